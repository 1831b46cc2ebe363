import { ControlFlowBuilder } from "./control_flow.ts";
import {
  type Callee,
  type Content,
  GLOBALS,
  NO_VALUE,
  NOTHING,
  Op,
  type Site,
  THROWN,
  type TypeId,
  type Value,
  type Variable,
} from "./instructions.ts";
import type { FunctionCode, FunctionHeader, Program } from "./program.ts";

/** A call as a front end writes it. To call a function value, make it the receiver and give a selector. */
export interface Call extends Callee {
  readonly name: string;
  readonly receiver: Value;
  readonly args: readonly Value[];
  readonly site: Site;
}

/** Stands for whoever calls the closures of an object, if nothing in the program does. It has no effects. */
export const OUTSIDE_CALLER: Callee = { targets: [] };

/**
 * Builds one function, in the order in which it runs. Values are references: a store through one is seen through its
 * aliases. Variables need no SSA form, and one that another function declared is captured.
 */
export class CodeBuilder extends ControlFlowBuilder {
  readonly #header: FunctionHeader;
  readonly #declared = new Set<Variable>();
  #calls = 0;

  /** Lays out the globals, the receiver, the parameters, and then a place for captured variables to be loaded. */
  constructor(readonly program: Program, header: FunctionHeader) {
    super(program.limits);
    this.#header = header;
    this.emit(Op.Globals, [], 0, 0);
    const receiver = this.emit(Op.Parameter, [], 0, 0, "this");
    const values = header.parameters.map(({ name, site }, i) => this.emit(Op.Parameter, [], i + 1, site, name));
    this.mark(NOTHING);
    if (header.receiver !== undefined) this.write(this.declare(header.receiver, ""), receiver, 0);
    header.parameters.forEach(({ variable, name, site }, i) =>
      this.write(this.declare(variable, name), values[i], site)
    );
  }

  /** Makes a variable this function's own, wherever in it the variable is used. */
  declare(variable: Variable, name: string): Variable {
    this.#declared.add(variable);
    if (name !== "") this.program.variableNames.set(variable, name);
    return variable;
  }

  /** A new variable of this function, as for the result of a conditional expression. */
  override temporary(): Variable {
    return this.declare(this.program.newVariable(), "");
  }

  override read(variable: Variable, site: Site): Value {
    return this.emit(Op.Read, [], variable, site);
  }

  override write(variable: Variable, value: Value, site: Site): void {
    this.emit(Op.Write, [value], variable, site);
  }

  /** A pointer whose `POINTEE` is the variable. */
  addressOf(variable: Variable, site: Site): Value {
    return this.emit(Op.Address, [], variable, site);
  }

  /** A literal. `text` is a string's value. */
  constant(text: string, site: Site): Value {
    return this.emit(Op.Constant, [], 0, site, text);
  }

  boolean(truth: boolean, site: Site): Value {
    return this.emit(Op.Boolean, [], Number(truth), site);
  }

  /** An untainted object of no known type. */
  unknown(site: Site): Value {
    return this.emit(Op.Unknown, [], 0, site);
  }

  /** A new object or function value, which captures what the type's closures need. No constructor is called. */
  allocate(type: TypeId, site: Site): Value {
    const object = this.emit(Op.Allocate, [], type, site);
    if (object !== NO_VALUE && this.program.types[type].closures?.length) {
      this.mark(NOTHING);
      this.#emitCall([object], OUTSIDE_CALLER, site, "");
    }
    return object;
  }

  /** Any one of the values. */
  merge(values: readonly Value[], site: Site): Value {
    const inputs = [...new Set(values)].filter((value) => value !== NO_VALUE);
    return inputs.length > 1 ? this.emit(Op.Merge, inputs, 0, site) : inputs[0] ?? NO_VALUE;
  }

  /** A new value that is tainted if an input, or a part that it shows, is. `name` is that of the call, if any. */
  derive(values: readonly Value[], site: Site, name = ""): Value {
    return this.emit(Op.Derive, values.filter((value) => value !== NO_VALUE), 0, site, name);
  }

  load(object: Value, content: Content, site: Site): Value {
    return this.emit(Op.Load, [object], content, site);
  }

  /** Replaces a content, unless it holds many values. */
  store(object: Value, content: Content, value: Value, site: Site): void {
    this.emit(this.program.contents[content].isMany ? Op.Add : Op.Store, [object, value], content, site);
  }

  /** Like `store`, but what was there may stay. It is cheaper, so it also suits a field's first value. */
  add(object: Value, content: Content, value: Value, site: Site): void {
    if (value !== NO_VALUE) this.emit(Op.Add, [object, value], content, site);
  }

  /** Taints an object as a whole if the value is tainted, as appending to a buffer does. */
  absorb(object: Value, value: Value, site: Site, name = ""): void {
    if (value !== NO_VALUE) this.emit(Op.Absorb, [object, value], 0, site, name);
  }

  /** Empties a collection or buffer. */
  clear(object: Value, site: Site): void {
    this.emit(Op.Clear, [object], 0, site);
  }

  loadGlobal(global: Content, site: Site): Value {
    return this.load(GLOBALS, global, site);
  }

  storeGlobal(global: Content, value: Value, site: Site): void {
    this.store(GLOBALS, global, value, site);
  }

  /** Gives the first result. */
  call({ name, receiver, args, site, targets, selector, names }: Call): Value {
    // It may throw before it has had any effect, or after.
    this.mayThrow();
    const call = this.#emitCall([receiver, ...args], { targets, selector, names }, site, name);
    if (call === NO_VALUE) return call;
    if (this.isInAttempt) this.maybe(() => this.throw(this.result(call, THROWN), site));
    return call;
  }

  /** A further result of what `call` gave. Ask at once. */
  result(call: Value, index: number): Value {
    if (index === 0 || call === NO_VALUE) return call;
    return this.emit(Op.Result, [call], index, this.instructions[call].site, this.instructions[call].text);
  }

  /** Lets rules that go by names see the name of a call that `call` did not build. */
  nameResult(value: Value, name: string, site: Site): void {
    this.emit(Op.Mention, [value], 1, site, name);
  }

  /** A value that is tainted for the rules that want this kind. `name` says where it comes from. */
  source(kind: string, name: string, site: Site): Value {
    return this.#withKind(kind, this.emit(Op.Source, [], 0, site, name));
  }

  /** `name` says what takes the value. */
  sink(value: Value, kind: string, name: string, site: Site): void {
    if (value !== NO_VALUE) this.#withKind(kind, this.emit(Op.Sink, [value], 0, site, name));
  }

  /** The value, made safe for the rules that accept this kind. */
  barrier(value: Value, kind: string, site: Site): Value {
    return this.#withKind(kind, this.emit(Op.Barrier, [value], 0, site));
  }

  /** The condition, now saying that `subject` is safe wherever it has the truth `safeIf`. See `CONSTANT_GUARD`. */
  guard(condition: Value, subject: Value, safeIf: boolean, kind: string, site: Site): Value {
    return this.#withKind(kind, this.emit(Op.Guard, [subject, condition], Number(safeIf), site));
  }

  not(condition: Value, site: Site): Value {
    return this.emit(Op.Not, [condition], 0, site);
  }

  /** `left && right` or `left || right`, where `right` builds the operand that may be skipped. */
  logical(operator: "and" | "or", left: Value, right: () => Value, site: Site): Value {
    const [second, after] = [this.label(), this.label()];
    if (operator === "and") this.branch(left, second, after);
    else this.branch(left, after, second);
    this.place(second);
    const operands = [left, right()];
    this.place(after);
    return this.emit(operator === "and" ? Op.And : Op.Or, operands, 0, site);
  }

  /** For `Program.define`. */
  finish(): FunctionCode {
    const blocks = this.close();
    return { header: this.#header, instructions: this.instructions, blocks, declared: this.#declared };
  }

  #emitCall(inputs: readonly Value[], callee: Callee, site: Site, name: string): Value {
    const call = this.emit(Op.Call, inputs, this.#calls, site, name);
    if (call === NO_VALUE) return call;
    this.instructions[call].callee = callee;
    this.#calls++;
    return call;
  }

  #withKind(kind: string, value: Value): Value {
    if (value !== NO_VALUE) this.instructions[value].kind = kind;
    return value;
  }
}
