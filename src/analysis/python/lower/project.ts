import type { Content, FunctionId, TypeId } from "../../flow/ir/instructions.ts";
import type { Program } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import { findViews } from "../library/views.ts";
import type { CodeBase } from "../meaning/code_base.ts";
import { cached } from "../meaning/heap.ts";
import { known, methodKind, ownerOf } from "../syntax.ts";
import { Contents } from "./contents.ts";
import { Globals } from "./globals.ts";

/** The selector with which a function value is called. */
export const CALL = 0;

/** What the lowering of all functions shares. */
export class Project {
  readonly contents: Contents;
  readonly globals: Globals;
  readonly remoteParameters: ReadonlySet<py.Parameter>;
  /** The functions that have been met and are yet to be lowered. */
  readonly pending: (() => void)[] = [];
  readonly lowered = new Set<py.Callable>();
  readonly #functions = new Map<py.Callable, FunctionId>();
  readonly #types = new Map<py.Element, TypeId>();
  readonly #selectors = new Map<string, number>();
  readonly #selectorNames = ["__call__"];
  readonly #methodsByName: Map<string, py.FunctionDef[]>;

  constructor(readonly base: CodeBase, readonly program: Program) {
    this.contents = new Contents(program);
    this.globals = new Globals(base, program);
    this.remoteParameters = findViews(base);
    this.#methodsByName = Map.groupBy(
      base.functions.keys().filter((method) => methodKind(method) === "instance"),
      ({ name }) => name,
    );
  }

  functionId(callable: py.Callable): FunctionId {
    return cached(this.#functions, callable, () => this.program.declareFunction());
  }

  selector(name: string): number {
    return cached(this.#selectors, name, () => this.#selectorNames.push(name) - 1);
  }

  /** The type of a function's values. No type is tracked, as every call lists all its targets. */
  functionType(callable: py.Callable): TypeId {
    return cached(this.#types, callable, () => {
      const targets = [this.functionId(callable)];
      return this.program.addType({
        lookUp: () => targets,
        closures: isTopLevel(callable) ? [] : targets,
        isTracked: false,
      });
    });
  }

  instanceType(definition: py.ClassDef): TypeId {
    return cached(this.#types, definition, () => {
      const { classes } = this.base.meanings;
      const ids = (name: string) => this.methodsOf(definition, name).map((method) => this.functionId(method));
      const closures = isTopLevel(definition) ? [] : [...classes.variablesOf(definition).keys()].flatMap(ids);
      return this.program.addType({
        lookUp: (selector) => ids(this.#selectorNames[selector]),
        closures,
        isTracked: false,
      });
    });
  }

  /** The definitions of a method that a class has or inherits: two for a property with a setter. */
  methodsOf(definition: py.ClassDef, name: string, after?: py.ClassDef): py.FunctionDef[] {
    const { meanings } = this.base;
    const variable = meanings.classes.member(definition, name, after);
    return variable
      ? meanings.settled(meanings.heap.cellOf(variable)).filter((meaning) => meaning.is === "FunctionDef")
      : [];
  }

  /** The one method that has a name of several words, which an unknown receiver probably has too. */
  onlyMethodNamed(name: string): py.FunctionDef | undefined {
    const methods = /[a-z]_[a-z]/.test(name) ? this.#methodsByName.get(name) : undefined;
    return methods?.length === 1 ? methods[0] : undefined;
  }

  /** Where an attribute of a class is kept. */
  classAttribute(definition: py.ClassDef, name: string): Content {
    const variable = this.base.meanings.classes.member(definition, name);
    return variable ? this.globals.current(variable) : this.globals.undeclared(definition, name);
  }
}

/** Whether a definition has no function around it whose variables it could use. */
export function isTopLevel(definition: py.Callable | py.ClassDef): boolean {
  if (definition.is === "LambdaExpr") return false;
  const owner = definition.is === "FunctionDef" ? ownerOf(definition) : undefined;
  return known((owner ?? definition).variable)?.scope.is === "Module";
}
