import type { Variable } from "../logic/formula.ts";
import { QlError } from "../logic/position.ts";
import type { ClassType } from "../names/classes.ts";
import { resolveType } from "../names/resolve.ts";
import type { Scope } from "../names/scope.ts";
import type { Token } from "../syntax/tokens.ts";
import type { VariableDeclaration } from "../syntax/tree.ts";
import type { Conjunction, Typed } from "./conjunction.ts";
import type { Program } from "./program.ts";

/** What stays the same throughout one body. */
export interface Home {
  readonly program: Program;
  readonly scope: Scope;
  readonly owner?: ClassType;
  readonly hasMonotonicAggregates?: boolean;
  field?(name: string): Typed | undefined;
}

/** The variables that are in scope at some point of a body. */
export class Environment {
  constructor(readonly home: Home, private readonly variables: ReadonlyMap<string, Typed> = new Map()) {}

  find(name: string): Typed | undefined {
    return this.variables.get(name) ?? this.home.field?.(name);
  }

  with(name: string, value: Typed): Environment {
    return new Environment(this.home, new Map(this.variables).set(name, value));
  }

  /** Like `with`, for a name that the user chose. */
  withNew(name: Token, value: Typed): Environment {
    if (this.variables.has(name.text)) throw new QlError(name, `the variable ${name.text} is already declared`);
    return this.with(name.text, value);
  }

  /** Declares variables in a conjunction, and gives the environment that has them. */
  declare(declarations: readonly VariableDeclaration[], into: Conjunction): [Environment, Variable[]] {
    const variables: Variable[] = [];
    const environment = declarations.reduce((outer: Environment, { name, type: reference }) => {
      const type = resolveType(reference, this.home.scope);
      const term = into.declare(name.text, type, name);
      variables.push(term);
      return outer.withNew(name, { term, type });
    }, this);
    return [environment, variables];
  }
}
