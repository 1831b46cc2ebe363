import type { LimitCounts } from "../limits.ts";
import {
  type Block,
  Instruction,
  JUMP,
  LABEL,
  NO_VALUE,
  Op,
  type Site,
  type Value,
  type Variable,
} from "./instructions.ts";
import { kept } from "./shared_lists.ts";

/** A point to jump to. It belongs to the `attempt`s that were open when it was made. */
export interface Label {
  readonly block: number;
  readonly depth: number;
}

/** The parts of a `try`. */
export interface Attempt {
  body(): void;
  /** Any of these may get the exception. */
  readonly catches?: readonly ((exception: Value) => void)[];
  /** Whether no exception gets past them. */
  readonly catchesAll?: boolean;
  /** Called once for each way of leaving, so that they stay apart. */
  finalizer?(): void;
}

/** An open `catch` or `finally`. */
interface Frame {
  readonly handler: Label;
  readonly exception: Variable;
  /** Of a `finally`: for each label outside that is jumped to, the copy of the finalizer that comes first. */
  readonly detours?: Map<Label, Label>;
}

/** A block that may still gain edges. */
interface OpenBlock extends Block {
  successors: number[];
  predecessors: number[];
}

const NOWHERE: Site = 0;
const UNREACHABLE = -1;

/** The half of `CodeBuilder` that makes blocks. Unreachable code is dropped as it comes. */
export abstract class ControlFlowBuilder {
  protected readonly instructions: Instruction[] = [];
  readonly #blocks: OpenBlock[] = [];
  readonly #limits: LimitCounts;
  readonly #frames: Frame[] = [];
  #current = UNREACHABLE;
  #openFinalizers = 0;
  /** Where a `return` goes that has finalizers to run first. */
  #lateReturn: { readonly label: Label; readonly results: Variable[] } | undefined;

  constructor(limits: LimitCounts) {
    this.#limits = limits;
    this.#current = this.label().block;
  }

  abstract temporary(): Variable;
  abstract read(variable: Variable, site: Site): Value;
  abstract write(variable: Variable, value: Value, site: Site): void;

  label(): Label {
    return this.#labelAt(this.#frames.length);
  }

  /** Goes on at a label, falling into it. Each label is placed once. */
  place(label: Label): void {
    this.jump(label);
    const block = this.#blocks[label.block];
    if (block.predecessors.length === 0) return;
    this.#current = label.block;
    block.start = this.mark(LABEL);
  }

  /** Goes to any one of the labels, through the finalizers on the way. */
  jump(...labels: Label[]): void {
    const from = this.#current;
    if (from === UNREACHABLE) return;
    for (const label of labels) {
      const { block } = this.#firstStop(label);
      this.#blocks[from].successors.push(block);
      this.#blocks[block].predecessors.push(from);
    }
    this.#end(this.mark(JUMP));
  }

  /** Goes by a condition, and remembers it on each side. With `NO_VALUE` it goes either way. */
  branch(condition: Value, ifTrue: Label, ifFalse: Label): void {
    if (condition === NO_VALUE) return this.jump(ifTrue, ifFalse);
    const { op, operand } = this.instructions[condition];
    if (op === Op.Boolean) return this.jump(operand ? ifTrue : ifFalse);
    const sides = [this.label(), this.label()];
    this.jump(...sides);
    sides.forEach((side, i) => {
      this.place(side);
      this.assume(condition, i === 0);
      this.jump(i === 0 ? ifTrue : ifFalse);
    });
  }

  /** Says that execution goes on only if the condition has this truth, as after an assertion. */
  assume(condition: Value, truth: boolean): void {
    if (condition !== NO_VALUE) this.emit(Op.Assume, [condition], Number(truth), NOWHERE);
  }

  /** Builds code that may be skipped. */
  maybe(build: () => void): void {
    const [taken, after] = [this.label(), this.label()];
    this.jump(taken, after);
    this.place(taken);
    build();
    this.place(after);
  }

  /** Builds code that runs any number of times, or never. */
  repeat(build: () => void): void {
    const head = this.label();
    this.place(head);
    this.maybe(() => {
      build();
      this.jump(head);
    });
  }

  return(results: readonly Value[], site: Site): void {
    if (!this.#frames.some(({ detours }) => detours)) return this.#end(this.emit(Op.Return, results, 0, site));
    const late = this.#lateReturn ??= { label: this.#labelAt(0), results: [] };
    results.forEach((result, i) => this.write(late.results[i] ??= this.temporary(), result, site));
    this.jump(late.label);
  }

  throw(exception: Value, site: Site): void {
    const frame = this.#frames.at(-1);
    if (!frame) return this.#end(this.emit(Op.Throw, [exception], 0, site));
    this.write(frame.exception, exception, site);
    this.jump(frame.handler);
  }

  /** Says that an exception may arise here. Calls say so themselves. */
  mayThrow(): void {
    const frame = this.#frames.at(-1);
    if (!frame) return;
    const next = this.label();
    this.jump(frame.handler, next);
    this.place(next);
  }

  /** Builds a `try`. */
  attempt({ body, catches = [], catchesAll = false, finalizer }: Attempt): void {
    const guarded = catches.length === 0 ? body : () => this.#withCatches(body, catches, catchesAll);
    if (finalizer) this.#withFinalizer(guarded, finalizer);
    else guarded();
  }

  protected get isInAttempt(): boolean {
    return this.#frames.length > 0;
  }

  protected emit(op: Op, inputs: readonly Value[], operand: number, site: Site, text = ""): Value {
    if (this.#current === UNREACHABLE) return NO_VALUE;
    const instruction = new Instruction(op, inputs, operand, site, text);
    return instruction.position = this.instructions.push(instruction) - 1;
  }

  /** Like `emit`, for an instruction that all functions share. */
  protected mark(marker: Instruction): Value {
    return this.#current === UNREACHABLE ? NO_VALUE : this.instructions.push(marker) - 1;
  }

  /** Ends the last block, and gives them all. */
  protected close(): Block[] {
    this.return([], NOWHERE);
    if (this.#lateReturn) {
      this.place(this.#lateReturn.label);
      this.return(this.#lateReturn.results.map((result) => this.read(result, NOWHERE)), NOWHERE);
    }
    return this.#blocks.map(({ start, end, successors, predecessors }) => {
      return { start, end, successors: kept(successors), predecessors: kept(predecessors) };
    });
  }

  #labelAt(depth: number): Label {
    return { block: this.#blocks.push({ start: 0, end: -1, successors: [], predecessors: [] }) - 1, depth };
  }

  #end(last: Value): void {
    if (this.#current === UNREACHABLE) return;
    this.#blocks[this.#current].end = last;
    this.#current = UNREACHABLE;
  }

  #firstStop(label: Label): Label {
    for (let depth = this.#frames.length - 1; depth >= label.depth; depth--) {
      const { detours } = this.#frames[depth];
      if (!detours) continue;
      if (!detours.has(label)) detours.set(label, this.#labelAt(depth));
      return detours.get(label)!;
    }
    return label;
  }

  #within(body: () => void, after: Label, detours?: Map<Label, Label>): Frame {
    const exception = this.temporary();
    this.write(exception, this.emit(Op.Unknown, [], 0, NOWHERE), NOWHERE);
    const frame = { handler: this.#labelAt(this.#frames.length + 1), exception, detours };
    this.#frames.push(frame);
    this.mayThrow();
    body();
    this.jump(after);
    this.#frames.pop();
    return frame;
  }

  #withCatches(body: () => void, catches: NonNullable<Attempt["catches"]>, catchesAll: boolean): void {
    const after = this.label();
    const frame = this.#within(body, after);
    this.place(frame.handler);
    const exception = this.read(frame.exception, NOWHERE);
    const clauses = catchesAll ? catches : [...catches, () => this.throw(exception, NOWHERE)];
    const labels = clauses.map(() => this.label());
    this.jump(...labels);
    clauses.forEach((clause, i) => {
      this.place(labels[i]);
      clause(exception);
      this.jump(after);
    });
    this.place(after);
  }

  #withFinalizer(body: () => void, finalizer: () => void): void {
    const [after, rethrow] = [this.label(), this.label()];
    const detours = new Map<Label, Label>();
    const frame = this.#within(body, after, detours);
    detours.set(rethrow, frame.handler);
    // Copies multiply when finalizers hold finalizers.
    const isShared = this.#limits.isPast("nestedFinalizers", ++this.#openFinalizers);
    for (const exits of isShared ? [[...detours]] : Array.from(detours, (exit) => [exit])) {
      for (const [, detour] of exits) this.place(detour);
      finalizer();
      this.jump(...exits.map(([destination]) => destination));
    }
    this.#openFinalizers--;
    this.place(rethrow);
    this.throw(this.read(frame.exception, NOWHERE), NOWHERE);
    this.place(after);
  }
}
