/** The instructions that every front end's functions are made of. */
import { kept, NONE } from "./shared_lists.ts";

/** The result of an instruction: its index in its function. */
export type Value = number;
/** Any non-negative integer that is unique in the program, such as a database entity. */
export type Variable = number;
/** A front end's own number for a place in the source. */
export type Site = number;
/** A field, a global, or the elements of a collection. */
export type Content = number;
export type FunctionId = number;
export type TypeId = number;

/** Stands for what can hold no data: `null`, a unit, the result of unreachable code. Accepted wherever a value is. */
export const NO_VALUE: Value = -1;
/** The object whose fields are the program's globals. */
export const GLOBALS: Value = 0;
/** The receiver of a method, or the closure of a function value. */
export const RECEIVER: Value = 1;
/** The index among a call's results of the exception that it throws. */
export const THROWN = -1;
/** The kind of guard that confines a value to constants. It serves every rule. */
export const CONSTANT_GUARD = "constant";

/** `a` and `b` are the inputs, and `n` is the operand. */
export const enum Op {
  Nothing,
  Globals,
  /** Parameter `n`, where 0 is the receiver or closure. */
  Parameter,
  /** A string or other literal. */
  Constant,
  /** `true` if `n` is 1. */
  Boolean,
  /** An object of unknown class. */
  Unknown,
  /** A new object of type `n`. */
  Allocate,
  /** These three name variable `n`, and are gone once a function is in SSA form. */
  Read,
  Write,
  Address,
  /** One input for each predecessor of its block. */
  Phi,
  /** Any one of the inputs. */
  Merge,
  /** A new value that is computed from the inputs. */
  Derive,
  /** `a.n` */
  Load,
  /** `a.n = b`, replacing what was there. */
  Store,
  /** `a.n` gains `b`. */
  Add,
  /** `a` itself takes on the taint of `b`. */
  Absorb,
  /** `a` loses its elements and its own taint. */
  Clear,
  /** The function's call number `n`. The inputs are the receiver and the arguments. Its value is the first result. */
  Call,
  /** Result `n` of the call `a`. */
  Result,
  Return,
  Throw,
  /** A tainted value. */
  Source,
  Sink,
  /** `a`, made safe. */
  Barrier,
  /** The condition `b`, which says that `a` is safe when it equals `n`. */
  Guard,
  Not,
  And,
  Or,
  /** From here on, the condition `a` equals `n`. */
  Assume,
  /** `a` is referred to by a name, which is a call's if `n` is 1 and otherwise a variable's. */
  Mention,
  /** Starts a block. */
  Label,
  /** Ends a block, whose successors are the program's choice. */
  Jump,
}

/** Which functions a call may reach, and how its arguments are passed. */
export interface Callee {
  /** The functions that it reaches whatever its receiver is, or, with a selector, when that is of unknown type. */
  readonly targets: readonly FunctionId[];
  /** Makes the receiver's type choose the function: see `ObjectType.lookUp`. */
  readonly selector?: number;
  /** For each argument, the name of the parameter that it is for, unless it is positional. */
  readonly names?: readonly (string | undefined)[];
}

/** One step of a function. All have one shape, which keeps the engine's loops monomorphic. */
export class Instruction {
  /** When it runs: its own index, or for one that was added later, the index of the one that it runs with. */
  position = 0;
  /** The kind of a source, sink, barrier or guard. */
  kind = "";
  callee: Callee | undefined = undefined;
  inputs: readonly Value[];

  constructor(
    public op: Op,
    inputs: readonly Value[],
    public operand: number,
    readonly site: Site,
    /** The name of what is called or read, or the text of a constant. */
    public text: string,
  ) {
    this.inputs = kept(inputs);
  }
}

/** Half of all instructions are these, which say no more than their `op`. Every function shares them. */
export const NOTHING = marker(Op.Nothing), LABEL = marker(Op.Label), JUMP = marker(Op.Jump);

function marker(op: Op): Instruction {
  return new Instruction(op, NONE, 0, 0, "");
}

/** A run of instructions from a `Label` to a `Jump`, `Return` or `Throw`. */
export interface Block {
  start: number;
  end: number;
  successors: readonly number[];
  predecessors: readonly number[];
}
