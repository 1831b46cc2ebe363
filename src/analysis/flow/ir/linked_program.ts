import { checkHeap } from "../../../platform/heap.ts";
import { Body, isStore } from "./body.ts";
import { convertCaptures } from "./captures.ts";
import { type Content, type Instruction, Op, type Value } from "./instructions.ts";
import type { Program } from "./program.ts";
import { convertToSsa } from "./ssa.ts";

/** An instruction, with the function that it is in. */
export interface Occurrence {
  readonly body: Body;
  readonly value: Value;
  readonly instruction: Instruction;
}

const linked = new WeakMap<Program, LinkedProgram>();

/** A finished program in SSA form, indexed by content. */
export class LinkedProgram {
  /** By `FunctionId`. */
  readonly bodies: readonly (Body | undefined)[];
  readonly loads: Occurrence[][];
  readonly stores: Occurrence[][];
  /** The contents whose value some instruction replaces. */
  readonly replaced = new Set<Content>();

  /** Linking takes the program's functions from it, so it is done once. */
  static of(program: Program): LinkedProgram {
    if (!linked.has(program)) linked.set(program, new LinkedProgram(program));
    return linked.get(program)!;
  }

  private constructor(readonly program: Program) {
    convertCaptures(program);
    this.loads = program.contents.map(() => []);
    this.stores = program.contents.map(() => []);
    this.bodies = program.functions.map((code, id) => {
      if (!code) return undefined;
      checkHeap();
      convertToSsa(code, program.variableNames);
      const body = new Body(id, code);
      program.functions[id] = undefined;
      body.instructions.forEach((instruction, value) => {
        const { op, operand } = instruction;
        if (op === Op.Load) this.loads[operand].push({ body, value, instruction });
        else if (isStore(op)) this.stores[operand].push({ body, value, instruction });
        if (op === Op.Store) this.replaced.add(operand);
      });
      return body;
    });
  }
}
