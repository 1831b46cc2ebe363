import type { Path } from "../access_paths.ts";
import type { Body } from "../ir/body.ts";
import { NO_VALUE, Op, type TypeId, type Value } from "../ir/instructions.ts";
import { NONE } from "../ir/shared_lists.ts";

/** Something about an argument that decides where a function's calls go: the types at a path, or its truth. */
export interface Demand {
  readonly parameter: Value;
  readonly path: Path | typeof TRUTH;
}

/** In place of a demand's path. The answer is `[0]` or `[1]`. */
export const TRUTH = -1;

/** For each demand of a function, what a caller knows. */
export type Answers = readonly (readonly TypeId[] | undefined)[];

/** A call in an instance. */
export interface CallSite {
  readonly instance: Instance;
  readonly call: Value;
}

/** A function as it behaves for the callers that give the same answers. */
export class Instance {
  /** By the number of the call. */
  targets: (readonly Instance[])[] = [];
  #callers: CallSite[] | undefined;
  /** For each block, whether it can run; undefined if all can. */
  readonly #runs: Uint8Array | undefined;

  constructor(
    readonly id: number,
    readonly body: Body,
    private readonly demands: readonly Demand[],
    private readonly answers: Answers,
  ) {
    this.#runs = this.#blocksThatRun();
  }

  get callers(): readonly CallSite[] {
    return this.#callers ?? NONE;
  }

  addCaller(site: CallSite): void {
    this.#callers?.push(site) ?? (this.#callers = [site]);
  }

  targetsOf(call: Value): readonly Instance[] {
    return this.targets[this.body.instructions[call].operand];
  }

  answerTo(parameter: Value, path: Path): readonly TypeId[] | undefined {
    const index = this.demands.findIndex((demand) => demand.parameter === parameter && demand.path === path);
    return index < 0 ? undefined : this.answers[index];
  }

  /** Whether a condition is always true or always false here. */
  truthOf(condition: Value): boolean | undefined {
    const { value, isNegated } = withoutNegation(this.body, condition);
    if (value === NO_VALUE) return undefined;
    const { op, operand } = this.body.instructions[value];
    const truth = op === Op.Boolean ? operand : op === Op.Parameter ? this.answerTo(value, TRUTH)?.[0] : undefined;
    return truth === undefined ? undefined : (truth === 1) !== isNegated;
  }

  runs(position: number): boolean {
    return this.#runs === undefined || this.#runs[this.body.blockAt(position)] === 1;
  }

  #blocksThatRun(): Uint8Array | undefined {
    const { body } = this;
    if (body.assumptions.length === 0) return undefined;
    const refuted = body.assumptions.map((value) => body.instructions[value])
      .filter(({ inputs, operand }) => this.truthOf(inputs[0]) === (operand === 0))
      .filter(({ position }) => body.instructions[position - 1].op === Op.Label);
    if (refuted.length === 0) return undefined;
    const closed = new Set(refuted.map(({ position }) => body.blockAt(position)));
    const runs = new Uint8Array(body.blocks.length);
    for (const pending = [0]; pending.length > 0;) {
      const block = pending.pop()!;
      if (runs[block] || closed.has(block)) continue;
      runs[block] = 1;
      pending.push(...body.blocks[block].successors);
    }
    return runs;
  }
}

/** A condition without the `Not`s and `Guard`s around it. */
export function withoutNegation({ instructions }: Body, condition: Value): { value: Value; isNegated: boolean } {
  let isNegated = false;
  for (let value = condition;;) {
    const op = value === NO_VALUE ? Op.Nothing : instructions[value].op;
    if (op !== Op.Not && op !== Op.Guard) return { value, isNegated };
    isNegated = isNegated !== (op === Op.Not);
    value = instructions[value].inputs.at(-1)!;
  }
}
