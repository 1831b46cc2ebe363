import { type Block, type FunctionId, type Instruction, NO_VALUE, Op, THROWN, type Value } from "./instructions.ts";
import type { FunctionCode, FunctionHeader } from "./program.ts";
import { kept, NONE } from "./shared_lists.ts";

/** A guard that lies deeper in a condition is not seen, which loses only precision. */
const MAX_CONDITION_PARTS = 128;

/** A function in SSA form, with the indexes that the analyses share. */
export class Body {
  readonly header: FunctionHeader;
  readonly instructions: readonly Instruction[];
  readonly blocks: readonly Block[];
  /** By their `operand`. */
  readonly calls: readonly Value[];
  readonly assumptions: readonly Value[];
  readonly returns: readonly Value[];
  readonly throws: readonly Value[];
  readonly #gathers: boolean;
  #users: (readonly Value[])[] | undefined;
  #assumptionsAbout: Map<Value, Value[]> | undefined;
  #blockAt: Int32Array | undefined;

  constructor(readonly id: FunctionId, { header, instructions, blocks }: FunctionCode) {
    this.header = header;
    this.instructions = instructions.slice();
    this.blocks = blocks;
    this.#gathers = header.parameters.some(({ gathers }) => gathers);
    const calls: Value[] = [], assumptions: Value[] = [], returns: Value[] = [], throws: Value[] = [];
    instructions.forEach(({ op }, value) => {
      if (op === Op.Call) calls.push(value);
      else if (op === Op.Assume) assumptions.push(value);
      else if (op === Op.Return) returns.push(value);
      else if (op === Op.Throw) throws.push(value);
    });
    this.calls = kept(calls);
    this.assumptions = kept(assumptions);
    this.returns = kept(returns);
    this.throws = kept(throws);
  }

  /** The instructions that have a value as an input, each once. */
  usersOf(value: Value): readonly Value[] {
    return (this.#users ??= this.#findUsers())[value] ?? NONE;
  }

  /** The assumptions whose condition passes a value to a guard or a call, and so may vouch for it. */
  assumptionsAbout(value: Value): readonly Value[] {
    return (this.#assumptionsAbout ??= this.#indexAssumptions()).get(value) ?? NONE;
  }

  /** One number for a value, which may be `NO_VALUE`, and a path from it. */
  keyOf(value: Value, path: number): number {
    return path * (this.instructions.length + 1) + value + 1;
  }

  blockAt(position: number): number {
    if (!this.#blockAt) {
      const blockAt = this.#blockAt = new Int32Array(this.instructions.length);
      this.blocks.forEach(({ start, end }, block) => blockAt.fill(block, start, end + 1));
    }
    return this.#blockAt[position];
  }

  /** When an input is used. A phi takes each at the end of the block that it comes from. */
  positionOfUse(user: Instruction, input: number): number {
    if (user.op !== Op.Phi) return user.position;
    return this.blocks[this.blocks[this.blockAt(user.position)].predecessors[input]].end;
  }

  /** The last position that may run before this one: itself, unless it is in a loop. */
  horizonOf(position: number): number {
    let horizon = position;
    for (const { end, successors } of this.blocks) {
      if (end > horizon && successors.some((block) => this.blocks[block].start <= position)) horizon = end;
    }
    return horizon;
  }

  /** The value of a call's result, or `NO_VALUE` if it is not taken. */
  resultOf(call: Value, index: number): Value {
    if (index === 0) return call;
    const isWanted = ({ op, operand }: Instruction) => op === Op.Result && operand === index;
    return this.usersOf(call).find((user) => isWanted(this.instructions[user])) ?? NO_VALUE;
  }

  /** The values that it may give as a result. */
  returned(index: number): Value[] {
    const exits = index === THROWN ? this.throws : this.returns;
    return exits.map((exit) => this.instructions[exit].inputs[Math.max(index, 0)] ?? NO_VALUE);
  }

  /** The parameter that takes an input of a call of this function, or `NO_VALUE`. */
  parameterFor({ callee }: Instruction, input: number): Value {
    if (input === 0) return parameterValue(0);
    const { parameters } = this.header;
    const name = callee!.names?.[input - 1];
    if (name === undefined && !this.#gathers) return input > parameters.length ? NO_VALUE : parameterValue(input);
    let index = name === undefined
      ? parameters.findIndex(({ gathers }, i) => gathers === "positional" || i === input - 1 && !gathers)
      : parameters.findIndex((parameter) => parameter.name === name && !parameter.gathers);
    if (index < 0 && name !== undefined) index = parameters.findIndex(({ gathers }) => gathers === "named");
    return index < 0 ? NO_VALUE : parameterValue(index + 1);
  }

  /** How a parameter gathers arguments, if it does. */
  gatheringOf(parameter: Value): "positional" | "named" | undefined {
    if (!this.#gathers || parameter <= parameterValue(0)) return undefined;
    return this.header.parameters[parameter - parameterValue(1)].gathers;
  }

  /** The front end's number for the declared type of a parameter, if it gave one. */
  typeOf(parameter: Value): number | undefined {
    return parameter === parameterValue(0)
      ? this.header.receiverType
      : this.header.parameters[parameter - parameterValue(1)].type;
  }

  /** Like `parameterFor`, but only if the parameter is the argument itself. */
  exactParameterFor(call: Instruction, input: number): Value {
    const parameter = this.parameterFor(call, input);
    return this.gatheringOf(parameter) ? NO_VALUE : parameter;
  }

  /** The caller's value that a parameter is, or `NO_VALUE`. The globals are an argument of every call. */
  argumentFor(call: Instruction, parameter: Value): Value {
    if (this.instructions[parameter].op === Op.Globals) return parameter;
    for (let input = 0; input < call.inputs.length; input++) {
      if (this.exactParameterFor(call, input) === parameter) return call.inputs[input];
    }
    return NO_VALUE;
  }

  /** Whether the caller knows the value too. */
  isShared(value: Value): boolean {
    return value <= parameterValue(this.header.parameters.length);
  }

  #indexAssumptions(): Map<Value, Value[]> {
    const index = new Map<Value, Value[]>();
    for (const assumption of this.assumptions) {
      const parts = new Set(this.instructions[assumption].inputs);
      for (const part of parts) {
        if (part === NO_VALUE || parts.size > MAX_CONDITION_PARTS) continue;
        const { op, inputs } = this.instructions[part];
        const subjects = op === Op.Call ? inputs : op === Op.Guard ? inputs.slice(0, 1) : NONE;
        for (const subject of subjects) index.get(subject)?.push(assumption) ?? index.set(subject, [assumption]);
        if (op === Op.Guard) parts.add(inputs[1]);
        else if (op === Op.Not || op === Op.And || op === Op.Or || op === Op.Phi) {
          inputs.forEach((input) => parts.add(input));
        }
      }
    }
    return index;
  }

  #findUsers(): (readonly Value[])[] {
    const users = new Array<Value[] | undefined>(this.instructions.length).fill(undefined);
    this.instructions.forEach(({ op, inputs }, user) => {
      if (op === Op.Mention) return;
      for (const input of inputs) {
        if (input !== NO_VALUE && users[input]?.at(-1) !== user) (users[input] ??= []).push(user);
      }
    });
    return users.map((list) => kept(list ?? NONE));
  }
}

function parameterValue(index: number): Value {
  return index + 1;
}

/** Whether an instruction's value is one of its inputs. */
export function isCopy(op: Op): boolean {
  return op === Op.Phi || op === Op.Merge || op === Op.Barrier;
}

/** Whether an instruction puts its second input in a content of its first. */
export function isStore(op: Op): boolean {
  return op === Op.Store || op === Op.Add;
}
