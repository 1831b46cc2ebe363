import type { PredicateDeclaration } from "../syntax/tree.ts";
import type { ClassType } from "./classes.ts";
import type { TablePredicate } from "./database_names.ts";
import { resolveType } from "./resolve.ts";
import type { Scope } from "./scope.ts";
import type { Branch, Type } from "./types.ts";

/** What a call without a receiver can name. */
export type Callable = DeclaredPredicate | Branch | TablePredicate;

/** A predicate written in QL, in one instantiation of its module. */
export class DeclaredPredicate {
  readonly kind = "predicate";
  #parameters?: readonly Type[];
  #result?: Type;

  constructor(readonly declaration: PredicateDeclaration, readonly scope: Scope) {}

  get name(): string {
    return this.declaration.name.text;
  }

  get parameters(): readonly Type[] {
    return this.#parameters ??= this.declaration.parameters.map(({ type }) => resolveType(type, this.scope));
  }

  get result(): Type | undefined {
    return this.#result ??= this.declaration.result && resolveType(this.declaration.result, this.scope);
  }

  /** Whether it has an annotation. */
  is(word: string): boolean {
    return this.declaration.annotations.words.has(word);
  }
}

/** A member predicate. */
export class Member extends DeclaredPredicate {
  #overridden?: readonly Member[];
  #ancestors?: ReadonlySet<Member>;

  constructor(declaration: PredicateDeclaration, readonly owner: ClassType) {
    super(declaration, owner.scope);
  }

  /** The members that it overrides with none in between. */
  get overridden(): readonly Member[] {
    return this.#overridden ??= this.is("override")
      ? this.owner.inherited(keyOf(this.declaration)).filter(({ isFinal }) => !isFinal).map(({ member }) => member)
      : [];
  }

  /** Every member that it overrides. */
  get ancestors(): ReadonlySet<Member> {
    return this.#ancestors ??= new Set(this.overridden.flatMap((member) => [member, ...member.ancestors]));
  }

  /** The first definitions of its family, which override nothing. */
  get roots(): Member[] {
    return [this, ...this.ancestors].filter((member) => member.overridden.length === 0);
  }
}

/** How a predicate is looked up: `name/arity`. */
export function keyOf({ name, parameters }: PredicateDeclaration): string {
  return `${name.text}/${parameters.length}`;
}

/** The types of a callable's parameters, and of its result if it has one. */
export function signatureOf(callable: Callable): { parameters: readonly Type[]; result?: Type } {
  if (callable.kind === "predicate") return callable;
  if (callable.kind === "table") return { parameters: callable.columns };
  const parameters = callable.declaration.parameters.map(({ type }) => resolveType(type, callable.scope));
  return { parameters, result: callable };
}

/** The types of a callable's columns: its parameters, then any result. */
export function columnsOf(callable: Callable): readonly Type[] {
  const { parameters, result } = signatureOf(callable);
  return result === undefined ? parameters : [...parameters, result];
}
