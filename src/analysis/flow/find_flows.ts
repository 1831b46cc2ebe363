import { AccessPaths } from "./access_paths.ts";
import { CallGraph } from "./calls/call_graph.ts";
import { LinkedProgram } from "./ir/linked_program.ts";
import type { Program } from "./ir/program.ts";
import { LimitCounts } from "./limits.ts";
import type { Flow, FlowResult, FlowRule, Place } from "./rule.ts";
import type { Hit } from "./solver/facts.ts";
import { MAX_RULES, RuleMasks } from "./solver/rule_masks.ts";
import { findSeeds } from "./solver/seeds.ts";
import { Solver } from "./solver/solver.ts";
import { explain } from "./solver/steps.ts";

/** Solves all the rules together. Nothing may be added to the program afterwards, but it can be analysed again. */
export function findFlows(program: Program, rules: readonly FlowRule[]): FlowResult {
  const linked = LinkedProgram.of(program);
  const limits = new LimitCounts(program.limits);
  const paths = new AccessPaths(program.contents);
  let callGraph: CallGraph | undefined;
  const graph = () => callGraph ??= new CallGraph(linked, paths, limits);
  const flows: Flow[] = [];
  let [sources, sinks, facts] = [new Set<number>(), new Set<number>(), 0];
  for (let first = 0; first < rules.length; first += MAX_RULES) {
    const masks = new RuleMasks(rules.slice(first, first + MAX_RULES));
    const found = findSeeds(linked, graph, masks);
    [sources, sinks] = [sources.union(found.sources), sinks.union(found.sinks)];
    if (found.seeds.length === 0) continue;
    const solver = new Solver(linked, graph(), paths, masks, limits);
    solver.solve(found.seeds);
    masks.rules.forEach((rule, bit) => {
      for (const flow of flowsOf(program, rule, solver.hits.filter(({ mask }) => mask & 1 << bit))) flows.push(flow);
    });
    facts += solver.agenda.size;
  }
  flows.sort((a, b) => comparePlaces(a.steps.at(-1)!.place, b.steps.at(-1)!.place));
  const functions = linked.bodies.filter((body) => body !== undefined).length;
  return {
    flows,
    statistics: { functions, sources: sources.size, sinks: sinks.size, facts, limits: limits.reached() },
  };
}

/** The first path found to each place. One place may be several instructions: an initialiser, a `finally` block. */
function flowsOf(program: Program, rule: FlowRule, hits: readonly Hit[]): Iterable<Flow> {
  const flows = new Map<string, Flow>();
  const explained = new Set<string>();
  for (const hit of hits) {
    const { instance, origin } = hit.fact.scope;
    const { site, kind } = instance.body.instructions[hit.sink];
    if (explained.size === explained.add(`${site} ${origin}`).size) continue;
    const explanation = explain(program, hit);
    if (!explanation) continue;
    const { seed, steps } = explanation;
    const key = JSON.stringify([steps.at(-1)!.place, rule.eachSource && steps[0].place]);
    if (!flows.has(key)) flows.set(key, { rule: rule.id, sourceKind: seed.kind, sinkKind: kind, steps });
  }
  return flows.values();
}

function comparePlaces(a: Place, b: Place): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}
