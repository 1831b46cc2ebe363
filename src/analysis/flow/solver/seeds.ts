import type { CallGraph } from "../calls/call_graph.ts";
import type { Body } from "../ir/body.ts";
import { type Instruction, NO_VALUE, Op } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { POINTEE, type Program } from "../ir/program.ts";
import type { Seed } from "./facts.ts";
import type { Mask, RuleMasks } from "./rule_masks.ts";

/** The sources of a run, in every instance, and which sites are sources and sinks. The graph is made only if needed. */
export function findSeeds({ bodies, program }: LinkedProgram, graph: () => CallGraph, masks: RuleMasks) {
  const starts: (Omit<Seed, "instance"> & { readonly body: Body })[] = [];
  const [sources, sinks] = [new Set<number>(), new Set<number>()];
  // A rule that has no sink needs no work.
  let withSinks = 0;
  for (const body of bodies) {
    body?.instructions.forEach((instruction, at) => {
      const { op, kind, site, inputs } = instruction;
      if (op === Op.Sink && masks.ofSinkKind(kind) !== 0) {
        sinks.add(site);
        withSinks |= masks.ofSinkKind(kind);
      }
      const mask = sourceMask(program, masks, instruction);
      const value = op === Op.Mention ? inputs[0] : at;
      if (mask === 0 || value === NO_VALUE || op !== Op.Source && !program.locate(site)) return;
      sources.add(site);
      const sourceKind = op === Op.Source ? kind : op === Op.Constant ? "constant" : "name";
      starts.push({ body, at, value, kind: sourceKind, mask });
    });
  }
  const seeds = starts.filter(({ mask }) => mask & withSinks).flatMap(({ body, ...start }) =>
    graph().instances[body.id].filter((instance) => instance.runs(body.instructions[start.at].position))
      .map((instance): Seed => ({ ...start, instance, mask: start.mask & withSinks }))
  );
  return { seeds, sources, sinks };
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
