/** Value parameters, receivers and type parameters written in source. */
import type { Annotation } from "../../jvm/model/annotations.ts";
import { plainParameter } from "../../jvm/model/plain_symbols.ts";
import {
  type Declaration,
  ParameterFlag,
  type ParameterSymbol,
  type TypeParameterSymbol,
} from "../../jvm/model/symbols.ts";
import { isClass, NONE, Nullability, type Type, UNKNOWN, type Variance } from "../../jvm/model/types.ts";
import {
  type AnnotationEntry,
  Modifier,
  type ParameterDecl,
  type TypeParameterDecl,
  type TypeRef,
} from "../syntax/ast.ts";
import { annotationsOnPart, resolveAnnotations } from "./annotations.ts";
import type { Scope } from "./scope.ts";
import { resolveType, varargArrayType } from "./type_resolver.ts";

export class SourceParameter implements ParameterSymbol {
  readonly kind = "parameter";
  readonly name: string;
  readonly javaType = undefined;
  #declaredType: Type | undefined;
  #annotations: readonly Annotation[] | undefined;

  /** `expected` finds the same parameter of the `expect` declaration, if there is one. */
  constructor(
    readonly span: ParameterDecl,
    readonly scope: Scope,
    readonly expected?: () => ParameterSymbol | undefined,
  ) {
    this.name = span.name;
  }

  get flags(): number {
    const { modifiers, defaultValue } = this.span;
    return (modifiers & Modifier.Vararg ? ParameterFlag.Vararg : 0) |
      (modifiers & Modifier.Noinline ? ParameterFlag.Noinline : 0) |
      (modifiers & Modifier.Crossinline ? ParameterFlag.Crossinline : 0) |
      (defaultValue ? ParameterFlag.HasDefault : (this.expected?.()?.flags ?? 0) & ParameterFlag.HasDefault);
  }

  get #written(): Type {
    return this.#declaredType ??= this.span.type ? resolveType(this.span.type, this.scope) : UNKNOWN;
  }

  get varargElement(): Type | undefined {
    return this.span.modifiers & Modifier.Vararg ? this.#written : undefined;
  }

  get type(): Type {
    return this.varargElement ? varargArrayType(this.#written, this.scope.file.symbols) : this.#written;
  }

  get annotations(): readonly Annotation[] {
    const { annotations, property } = this.span;
    return this.#annotations ??= property
      ? annotationsOnPart(annotations, this.scope, "param")
      : resolveAnnotations(annotations, this.scope);
  }
}

export function sourceParameters(syntax: readonly ParameterDecl[], scope: Scope): readonly SourceParameter[] {
  return syntax.length === 0 ? NONE : syntax.map((parameter) => new SourceParameter(parameter, scope));
}

export const RECEIVER_NAME = "<this>";

export function receiverParameter(ref: TypeRef, entries: readonly AnnotationEntry[], scope: Scope): ParameterSymbol {
  const annotations = annotationsOnPart([...entries, ...ref.annotations], scope, "receiver");
  const span = { start: ref.annotations[0]?.start ?? ref.start, end: ref.end };
  return plainParameter(RECEIVER_NAME, resolveType(ref, scope), { span, annotations });
}

/** The owner's `scope` holds these parameters, since a bound may mention any of them. */
type GenericDeclaration = Declaration & { readonly signatureScope: Scope };

class SourceTypeParameter implements TypeParameterSymbol {
  readonly kind = "typeParameter";
  readonly name: string;
  readonly variance: Variance;
  readonly reified: boolean;
  readonly javaBounds = undefined;
  #bounds: readonly Type[] | undefined;

  constructor(readonly span: TypeParameterDecl, readonly owner: GenericDeclaration, readonly index: number) {
    this.name = span.name;
    this.variance = span.variance;
    this.reified = (span.modifiers & Modifier.Reified) !== 0;
  }

  get bounds(): readonly Type[] {
    if (this.#bounds) return this.#bounds;
    this.#bounds = NONE;
    this.#bounds = this.span.bounds
      .map((bound) => resolveType(bound, this.owner.signatureScope))
      .filter((bound) => !(isClass(bound, "kotlin/Any") && bound.nullability === Nullability.Nullable));
    if (this.#bounds.some((bound) => leadsTo(bound, this, new Set()))) this.#bounds = NONE;
    return this.#bounds;
  }

  get annotations(): readonly Annotation[] {
    return resolveAnnotations(this.span.annotations, this.owner.signatureScope);
  }
}

/** Finds the cycle in `<A : B, B : A>`, which every walk over bounds would otherwise follow for ever. */
function leadsTo(bound: Type, target: TypeParameterSymbol, seen: Set<TypeParameterSymbol>): boolean {
  if (bound.kind !== "parameter" || seen.has(bound.symbol)) return false;
  seen.add(bound.symbol);
  return bound.symbol === target || bound.symbol.bounds.some((next) => leadsTo(next, target, seen));
}

export function sourceTypeParameters(
  syntax: readonly TypeParameterDecl[],
  owner: GenericDeclaration,
): readonly TypeParameterSymbol[] {
  return syntax.length === 0 ? NONE : syntax.map((parameter, i) => new SourceTypeParameter(parameter, owner, i));
}
