import type { FunctionSymbol, ParameterSymbol } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import type { FileScope } from "../../symbols/file_scope.ts";
import { type ImplicitReceiver, Scope } from "../../symbols/scope.ts";
import type { LocalVariable } from "../tree.ts";

export type Variable = LocalVariable | ParameterSymbol;

/** The scope of a block or of a function's parameters. It gains declarations as checking passes them. */
export class BodyScope extends Scope {
  functions: readonly FunctionSymbol[] = NONE;
  contexts: readonly ParameterSymbol[] = NONE;
  /** Set in a lambda whose expected type is unknown, and which may therefore have a receiver that we cannot see. */
  mayHideReceiver = false;
  #variables: Map<string, Variable> | undefined;

  constructor(parent: Scope, receiver?: ImplicitReceiver, file: FileScope = parent.file) {
    super(file, parent, { receiver });
  }

  declare(variable: Variable): void {
    if (variable.name !== "_") (this.#variables ??= new Map()).set(variable.name, variable);
  }

  variable(name: string): Variable | undefined {
    return this.#variables?.get(name);
  }
}

/** The first answer that a body scope gives, from the inside out. */
export function searchBodyScopes<T>(from: Scope, ask: (scope: BodyScope) => T | undefined): T | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const answer = scope instanceof BodyScope ? ask(scope) : undefined;
    if (answer) return answer;
  }
  return undefined;
}

/** A local variable hides a member even of a class that is declared further in. */
export function findVariable(from: Scope, name: string): Variable | undefined {
  return searchBodyScopes(from, (scope) => scope.variable(name));
}
