/** What the lowering of a program, and of each of its functions, keeps track of. */
import type { CodeBuilder } from "../../flow/ir/code_builder.ts";
import type { Label } from "../../flow/ir/control_flow.ts";
import type { Content, FunctionId, TypeId, Variable } from "../../flow/ir/instructions.ts";
import type { Program } from "../../flow/ir/program.ts";
import type { Declarations } from "../declarations.ts";
import type * as swift from "../generated/elements.ts";
import type { ModelIndex } from "../models/model_index.ts";
import { fullNameOf, hasCode, type Item, nominalOf, typeOf } from "../syntax.ts";

/** The selector by which a function value is called. */
export const INVOKE = 0;
/** Function values come out of collections only where that is evident. Otherwise each would reach every loop. */
export const FUNCTION_SORT = 1;

/** These properties are their holder's very data. Others, such as `credentials.user`, are no secret because it is. */
const SAME_DATA = /^(\d+|value|wrappedValue|token|key|plain\w*|raw\w*|contents?|some)$/;

/** The lowering of a whole database. */
export class Lowering {
  readonly #functions = new Map<number, FunctionId>();
  readonly #types = new Map<number, TypeId>();
  readonly #selectors = new Map<string, number>();
  readonly #invocations = new Map<number, readonly string[]>();
  /** The stored properties that some code gives a harmless value, so that their names prove nothing. */
  readonly masked = new Set<swift.VarDecl>();

  constructor(readonly program: Program, readonly declarations: Declarations, readonly models: ModelIndex) {}

  /** The function of a callable, or the one that gives a type's properties their initial values. */
  functionOf({ id }: { readonly id: number }): FunctionId {
    if (!this.#functions.has(id)) this.#functions.set(id, this.program.declareFunction());
    return this.#functions.get(id)!;
  }

  /** The type of a closure, or of a function as a value. */
  functionType(callable: swift.Callable | swift.KeyPathExpr): TypeId {
    return this.#typeOf(callable, () => {
      const closures = [this.functionOf(callable)];
      const wanted = "params" in callable ? callable.params.map(shapeOf) : [];
      const takes = (given: readonly string[] | undefined) =>
        given?.every((shape, index) => !shape || !wanted[index] || shape === wanted[index]);
      const lookUp = (selector: number) =>
        selector === INVOKE || takes(this.#invocations.get(selector)) ? closures : [];
      return this.program.addType({ lookUp, closures, isTracked: true, sort: FUNCTION_SORT });
    });
  }

  /** Like `INVOKE`, but it passes over the functions that evidently cannot take these arguments. */
  invocationOf(args: readonly swift.Argument[]): number {
    const shapes = args.map(({ value }) => shapeOf(value));
    const selector = this.#selectorNamed(`(${shapes})`);
    this.#invocations.set(selector, shapes);
    return selector;
  }

  objectType(nominal: swift.NominalDecl): TypeId {
    return this.#typeOf(nominal, () => {
      const { declarations } = this;
      const methods = new Map<number, FunctionId[]>();
      // A class wins over the extensions of the protocols that it conforms to.
      const ancestors = declarations.ancestorsOf(nominal).toSorted((a, b) =>
        +(a.is === "ProtocolDecl") - +(b.is === "ProtocolDecl")
      );
      for (const ancestor of ancestors) {
        const own = declarations.membersOf(ancestor).filter((member) => member.is === "FuncDecl").filter(({ body }) =>
          body
        );
        for (const [selector, overloads] of Map.groupBy(own, (method) => this.selectorOf(method))) {
          if (!methods.has(selector)) {
            methods.set(
              selector,
              overloads.filter(hasCode).map((each) => this.functionOf(each)),
            );
          }
        }
      }
      return this.program.addType({ lookUp: (selector) => methods.get(selector) ?? [], isTracked: false });
    });
  }

  selectorOf(method: swift.FuncDecl): number {
    return this.#selectorNamed(fullNameOf(method));
  }

  #selectorNamed(name: string): number {
    if (!this.#selectors.has(name)) this.#selectors.set(name, this.#selectors.size + 1);
    return this.#selectors.get(name)!;
  }

  /** Types are often unknown, so all properties, tuple elements and constant keys of one name are one content. */
  field(name: string): Content {
    return this.program.content(name, () => ({ name, isShown: true, inherits: SAME_DATA.test(name) }));
  }

  /** A property that holds a function has a content of its own, since names such as `completion` are everywhere. */
  property(variable: swift.VarDecl): Content {
    return typeOf(variable)?.is === "FunctionType" ? this.global(variable) : this.field(variable.name);
  }

  /** An associated value of an enumeration's case. */
  payload(name: string, index: number): Content {
    return this.program.content(`.${name} ${index}`, () => ({ name, isShown: true, inherits: true }));
  }

  /** Nothing is stored in this, so loading it gives just the taint of the object as a whole. */
  get whole(): Content {
    return this.program.content(" whole", () => ({ name: "", isShown: false, inherits: true }));
  }

  /** The content of this variable alone. */
  global({ id, name }: swift.VarDecl): Content {
    return this.program.content(id, () => ({ name, isShown: false, inherits: false }));
  }

  #typeOf({ id }: { readonly id: number }, make: () => TypeId): TypeId {
    if (!this.#types.has(id)) this.#types.set(id, make());
    return this.#types.get(id)!;
  }
}

/** Tells apart the types that have no subtypes. It is empty for any other, and for one that is not known. */
function shapeOf(element: Item): string {
  const type = typeOf(element);
  const nominal = nominalOf(type);
  if (nominal) return nominal.is === "StructDecl" || nominal.is === "EnumDecl" ? nominal.name : "";
  if (type?.is === "ArrayType" || type?.is === "DictionaryType") return type.is;
  return /^(String|Int|Bool|Data)$/.test(type?.name ?? "") ? type!.name : "";
}

/** Where `break`, `continue` and `fallthrough` go. */
export interface JumpTargets {
  readonly label?: string;
  /** Whether a bare `break` leaves it, which is so for loops and `switch`. */
  readonly takesBreak: boolean;
  readonly break: Label;
  readonly continue?: Label;
  readonly fallthrough?: Label;
}

/** What a closure takes over from the code around it. */
export interface Surroundings {
  readonly lowering: Lowering;
  readonly unit: swift.SourceUnit | undefined;
  /** Holds `self`. */
  readonly self?: Variable;
  readonly nominal?: swift.NominalDecl;
  /** Shared, since closures are lowered within their function. */
  readonly nesting: { depth: number };
}

/** One function on its way into the engine. */
export interface Body extends Surroundings {
  readonly code: CodeBuilder;
  readonly callable?: swift.Callable;
  readonly jumps: JumpTargets[];
  /** The properties that it has masked so far. */
  readonly masked: Set<string>;
}

/** Gives `fallback` instead if the code is nested too deeply. */
export function nested<Result>({ nesting, lowering }: Body, fallback: Result, lower: () => Result): Result {
  if (lowering.program.limits.isPast("nesting", nesting.depth)) return fallback;
  nesting.depth += 2;
  const result = lower();
  nesting.depth -= 2;
  return result;
}
