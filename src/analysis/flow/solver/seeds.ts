import type { CallGraph } from "../calls/call_graph.ts";
import { type Instruction, NO_VALUE, Op } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { POINTEE, type Program } from "../ir/program.ts";
import type { Seed } from "./facts.ts";
import type { Mask, RuleMasks } from "./rule_masks.ts";

/** The sources of a run, in every instance, and how many places are sources and sinks. */
export function findSeeds({ bodies, program }: LinkedProgram, { instances }: CallGraph, masks: RuleMasks) {
  const seeds: Seed[] = [];
  const [sources, sinks] = [new Set<number>(), new Set<number>()];
  const wanted = new Map<string, Mask>();
  for (const body of bodies) {
    body?.instructions.forEach((instruction, at) => {
      const { op, kind, site, inputs, position } = instruction;
      if (op === Op.Sink && masks.ofSinkKind(kind) !== 0) {
        sinks.add(site);
        wanted.set(kind, masks.ofSinkKind(kind));
      }
      const mask = sourceMask(program, masks, instruction);
      const value = op === Op.Mention ? inputs[0] : at;
      if (mask === 0 || value === NO_VALUE || op !== Op.Source && !program.locate(site)) return;
      sources.add(site);
      const sourceKind = op === Op.Source ? kind : op === Op.Constant ? "constant" : "name";
      for (const instance of instances[body.id]) {
        if (instance.runs(position)) seeds.push({ instance, at, value, kind: sourceKind, mask });
      }
    });
  }
  // A rule that has no sink needs no work.
  const withSinks = wanted.values().reduce((all, mask) => all | mask, 0);
  const useful = seeds.map((seed) => ({ ...seed, mask: seed.mask & withSinks })).filter(({ mask }) => mask !== 0);
  return { seeds: useful, sources, sinks };
}

function sourceMask({ contents }: Program, masks: RuleMasks, { op, kind, text, operand }: Instruction): Mask {
  switch (op) {
    case Op.Source:
      return masks.ofSourceKind(kind);
    case Op.Constant:
      return masks.ofSourceConstant(text);
    case Op.Mention:
      return masks.ofSourceName[operand === 1 ? "call" : "variable"](text);
    case Op.Call:
    case Op.Result:
      return operand < 0 ? 0 : masks.ofSourceName.call(text);
    case Op.Load:
      if (operand === POINTEE) return masks.ofSourceName.variable(text);
      return contents[operand].isMany || contents[operand].isCapture
        ? 0
        : masks.ofSourceName.field(contents[operand].name);
    default:
      return 0;
  }
}
