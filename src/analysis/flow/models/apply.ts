/** Writes what models say of a library call into the code of its caller, which keeps each call apart from the others. */
import type { CodeBuilder } from "../ir/code_builder.ts";
import { type Content, GLOBALS, NO_VALUE, type Site, type Value, type Variable } from "../ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE, type Program } from "../ir/program.ts";
import type { Effect, Summary } from "./model.ts";
import { type Spec, THIS, type Token } from "./spec.ts";

/** A call as models see it. */
export interface LibraryCall {
  readonly name: string;
  readonly site: Site;
  /** The receiver, or the object that a constructor fills. */
  readonly receiver: Value;
  /** By parameter, so that the arguments of a `vararg` are the elements of one value. */
  readonly args: readonly Value[];
  /** Where the argument at a position, or `THIS`, is written. */
  siteOf(position: number): Site;
  /** Calls the function value at a position. Its receiver, if `Parameter[this]` is given one, is not passed. */
  callBack(position: number, args: readonly Value[]): Value;
  /** The positions of function values that are called whether or not an effect names them. */
  readonly callbacks?: readonly number[];
  /** Whether each function value is called exactly once, rather than any number of times. */
  readonly callsOnce?: boolean;
  /** The results that the callee's own code gives, if it has any. */
  readonly results?: readonly Value[];
}

/** Gives the call's results. A result that no effect names is missing. */
export function applyEffects(code: CodeBuilder, call: LibraryCall, effects: readonly Effect[]): Value[] {
  return new Application(code, call, effects).run();
}

/** The content that a step names, if it names one. */
export function contentOf(program: Program, token: Token): Content | undefined {
  switch (token.kind) {
    case "Element":
      return ELEMENT;
    case "MapKey":
      return MAP_KEY;
    case "MapValue":
      return MAP_VALUE;
    case "Field":
    case "SyntheticGlobal":
      return program.content(
        token.name,
        () => ({ name: token.name.replace(/^.*\./, ""), isShown: true, inherits: true }),
      );
    default:
      return undefined;
  }
}

/** Something that a call hands to its caller's code or takes from it, and the contents below that. */
interface Port {
  /** `result 0`, `argument 1`, `parameter 0 of 1`, `result of 1` or `globals`. */
  readonly key: string;
  readonly kind: "result" | "argument" | "callback parameter" | "callback result" | "globals";
  /** Of the result or argument. */
  readonly position: number;
  /** Of a callback's parameter. */
  readonly index: number;
  readonly rest: Spec;
}

/** Data that an effect sends to a port. */
interface Transfer {
  readonly from: Port | undefined;
  readonly to: Port;
  readonly keepsValue: boolean;
  /** The kind of source, if there is no `from`. */
  readonly kind: string;
}

const ports = new WeakMap<Spec, Port | undefined>();

function portOf(spec: Spec): Port | undefined {
  if (!ports.has(spec)) ports.set(spec, readPort(spec));
  return ports.get(spec);
}

function readPort(spec: Spec): Port | undefined {
  const [first, second] = spec;
  const port = (kind: Port["kind"], position: number, index: number, rest: Spec) =>
    rest.some((token) => "index" in token)
      ? undefined
      : { key: `${kind} ${position} ${index}`, kind, position, index, rest };
  if (first?.kind === "SyntheticGlobal") return port("globals", 0, 0, spec);
  if (first?.kind === "ReturnValue") return port("result", first.index, 0, spec.slice(1));
  if (first?.kind !== "Argument") return undefined;
  if (second?.kind === "Parameter") return port("callback parameter", first.index, second.index, spec.slice(2));
  if (second?.kind === "ReturnValue") return port("callback result", first.index, 0, spec.slice(2));
  return port("argument", first.index, 0, spec.slice(1));
}

class Application {
  readonly #transfers: Transfer[] = [];
  /** The positions of the function values to call, and how many arguments each is given. */
  readonly #arities = new Map<number, number>();
  /** What each callback has been given and has returned so far, by `Port.key`. */
  readonly #exchanged = new Map<string, Variable>();
  readonly #results: Value[];

  constructor(
    private readonly code: CodeBuilder,
    private readonly call: LibraryCall,
    private readonly effects: readonly Effect[],
  ) {
    this.#results = [...call.results ?? []];
    for (const position of call.callbacks ?? []) this.#arities.set(position, 0);
    for (const effect of effects) {
      const from = "input" in effect ? this.#port(effect.input) : undefined;
      const to = "output" in effect ? this.#port(effect.output) : undefined;
      if (effect.role === "source" && to) this.#transfers.push({ from, to, keepsValue: true, kind: effect.kind });
      else if (effect.role === "summary" && from && to && !empties(effect)) {
        this.#transfers.push({ from, to, keepsValue: effect.keepsValue, kind: "" });
      }
    }
  }

  run(): Value[] {
    const { code, call, effects } = this;
    this.#markSinks((port) => port.kind === "argument");
    for (const effect of effects) {
      const emptied = effect.role === "summary" && empties(effect) && this.#port(effect.output);
      if (emptied) code.clear(this.#root(emptied), call.site);
    }
    this.#callBack();
    this.#markSinks((port) => port.kind.startsWith("callback"));

    // A result is read before the arguments change, as `put` returns the old value, unless it is an input itself.
    const toResults = this.#transfers.filter(({ to }) => to.kind === "result");
    for (const [position, transfers] of Map.groupBy(toResults, ({ to }) => to.position)) {
      this.#results[position] = code.merge([this.#results[position] ?? NO_VALUE, this.#build(transfers)], call.site);
    }
    for (const transfer of this.#transfers) {
      const { to, keepsValue } = transfer;
      if (to.kind === "argument" || to.kind === "globals") {
        this.#put(this.#root(to), to.rest, this.#take(transfer), keepsValue);
      }
    }
    for (const effect of effects) this.#markSafe(effect);
    return this.#results;
  }

  /** Undefined if this call has no such port. Notes the callbacks that are named. */
  #port(spec: Spec): Port | undefined {
    const port = portOf(spec);
    if (!port || port.kind === "result" || port.kind === "globals") return port;
    if (this.#argument(port.position) === NO_VALUE) return undefined;
    if (port.kind === "argument") return port;
    const arity = port.kind === "callback result" ? 0 : port.index + 1;
    this.#arities.set(port.position, Math.max(this.#arities.get(port.position) ?? 0, arity));
    if (!this.#exchanged.has(port.key)) {
      const variable = this.code.temporary();
      this.#exchanged.set(port.key, variable);
      this.code.write(variable, NO_VALUE, this.call.site);
    }
    return port;
  }

  #argument(position: number): Value {
    return position === THIS ? this.call.receiver : this.call.args[position] ?? NO_VALUE;
  }

  #root({ kind, key, position }: Port): Value {
    if (kind === "argument") return this.#argument(position);
    if (kind === "result") return this.#results[position] ?? NO_VALUE;
    return kind === "globals" ? GLOBALS : this.code.read(this.#exchanged.get(key)!, this.call.site);
  }

  #read(port: Port): Value {
    const { code, call: { site } } = this;
    let value = this.#root(port);
    for (const token of port.rest) {
      if (value === NO_VALUE) break;
      const content = contentOf(code.program, token);
      if (content !== undefined) value = code.load(value, content, site);
      else if (token.kind === "WithElement") {
        const elements = code.load(value, ELEMENT, site);
        code.add(value = code.unknown(site), ELEMENT, elements, site);
      }
    }
    return value;
  }

  #take({ from, to, kind }: Transfer): Value {
    const { code, call } = this;
    if (from) return this.#read(from);
    return code.source(
      kind,
      call.name,
      to.kind === "result" || to.kind === "globals" ? call.site : call.siteOf(to.position),
    );
  }

  /** The value that some transfers to one port make: one of those passed on whole, or a new object. */
  #build(transfers: readonly Transfer[]): Value {
    const { code, call: { site, name } } = this;
    const taken = transfers.map((transfer) => ({ ...transfer, value: this.#take(transfer) }));
    const whole = taken.filter(({ to }) => to.rest.length === 0);
    const choices = whole.filter(({ keepsValue }) => keepsValue).map(({ value }) => value);
    const ingredients = whole.filter(({ keepsValue }) => !keepsValue).map(({ value }) => value);
    if (ingredients.length === 0 && whole.length === taken.length) return code.merge(choices, site);
    const made = code.derive(ingredients, site, name);
    for (const { to, value, keepsValue } of taken) if (to.rest.length > 0) this.#put(made, to.rest, value, keepsValue);
    return code.merge([...choices, made], site);
  }

  /** Puts a value at a path in an object. The objects on the way are new, since models do not say which they are. */
  #put(object: Value, path: Spec, value: Value, keepsValue: boolean): void {
    const { code, call: { site, name } } = this;
    if (object === NO_VALUE || value === NO_VALUE) return;
    const contents = path.flatMap((token) => contentOf(code.program, token) ?? []);
    if (contents.length === 0) {
      if (!keepsValue) return code.absorb(object, value, site, name);
      // The object becomes like the value, which for a collection means that it gains the elements.
      code.add(object, ELEMENT, code.load(value, ELEMENT, site), site);
      return code.absorb(object, value, site, name);
    }
    let inner = keepsValue ? value : code.derive([value], site, name);
    for (let i = contents.length - 1; i > 0; i--) {
      const outer = code.unknown(site);
      code.add(outer, contents[i], inner, site);
      inner = outer;
    }
    code.add(object, contents[0], inner, site);
  }

  #callBack(): void {
    const { code, call } = this;
    const positions = [...this.#arities.keys()].sort((a, b) => a - b);
    if (call.callsOnce) positions.forEach((position) => this.#invoke(position));
    else if (positions.length === 1) code.repeat(() => this.#invoke(positions[0]));
    else if (positions.length > 1) code.repeat(() => positions.forEach((at) => code.maybe(() => this.#invoke(at))));
  }

  #invoke(position: number): void {
    const { code, call } = this;
    const exchange = (key: string, value: Value) => {
      const variable = this.#exchanged.get(key);
      if (variable === undefined) return;
      code.write(
        variable,
        code.merge([code.read(variable, call.site), value].slice(call.callsOnce ? 1 : 0), call.site),
        call.site,
      );
    };
    const args = Array.from({ length: this.#arities.get(position)! }, (_, index) => {
      const key = `callback parameter ${position} ${index}`;
      const transfers = this.#transfers.filter(({ to }) => to.key === key);
      const value = transfers.length > 0 ? this.#build(transfers) : code.unknown(call.site);
      exchange(key, value);
      return value;
    });
    exchange(`callback result ${position} 0`, call.callBack(position, args));
  }

  #markSinks(isDue: (port: Port) => boolean): void {
    for (const effect of this.effects) {
      const port = effect.role === "sink" && this.#port(effect.input);
      if (port && isDue(port)) {
        this.code.sink(this.#read(port), effect.kind, this.call.name, this.call.siteOf(port.position));
      }
    }
  }

  #markSafe(effect: Effect): void {
    const { code, call: { site } } = this;
    const results = this.#results;
    if (effect.role === "barrier") {
      const port = this.#port(effect.output);
      if (port?.kind === "result") results[port.position] = code.barrier(this.#root(port), effect.kind, site);
      // A method that vouches for its argument by returning.
      else if (port?.kind === "argument") {
        code.assume(code.guard(NO_VALUE, this.#read(port), true, effect.kind, site), true);
      }
    } else if (effect.role === "guard") {
      const port = this.#port(effect.input);
      if (port) results[0] = code.guard(results[0] ?? NO_VALUE, this.#read(port), effect.safeIf, effect.kind, site);
    }
  }
}

/** `Argument[this].WithoutElement` to `Argument[this]` */
function empties({ input, output }: Summary): boolean {
  return input.at(-1)?.kind === "WithoutElement" && JSON.stringify(input.slice(0, -1)) === JSON.stringify(output);
}
