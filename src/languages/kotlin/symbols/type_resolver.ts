/** From a written type to the type that it means. */
import { ancestors } from "../../jvm/model/hierarchy.ts";
import { functionClassId, PRIMITIVE_BY_KOTLIN_ID } from "../../jvm/model/mapped_types.ts";
import type { ClassFinder } from "../../jvm/model/provider.ts";
import { allTypeParameters, ownType, substitute, substitutionOf } from "../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag } from "../../jvm/model/symbols.ts";
import {
  type ClassType,
  classType,
  CONTEXT_COUNT_SHIFT,
  NONE,
  Nullability,
  parameterType,
  projection,
  STAR,
  type Type,
  type TypeArgument,
  TypeFlag,
  UNKNOWN,
  withAttributes,
  withNullability,
} from "../../jvm/model/types.ts";
import type { AnnotationEntry, FunctionTypeRef, NamedTypeRef, TypeArgumentRef, TypeRef } from "../syntax/ast.ts";
import { classBehind, classIdOf, isCapitalized } from "./file_scope.ts";
import type { Classifier, Scope } from "./scope.ts";

export function resolveType(ref: TypeRef, scope: Scope): Type {
  const type = resolveBare(ref, scope);
  if (!ref.nullable && ref.annotations.length === 0) return type;
  const flags = ref.annotations.reduce((all, entry) => all | flagOf(entry), type.flags);
  return withAttributes(type, ref.nullable ? Nullability.Nullable : type.nullability, flags);
}

function resolveBare(ref: TypeRef, scope: Scope): Type {
  switch (ref.kind) {
    case "NamedType":
      return resolveNamed(ref, scope);
    case "FunctionType":
      return resolveFunctionType(ref, scope);
    case "NonNullType":
      return withNullability(resolveType(ref.type, scope), Nullability.DefinitelyNotNull);
    case "ErrorType":
      return UNKNOWN;
  }
}

function flagOf({ type, args }: AnnotationEntry): number {
  switch (type.name) {
    case "JvmWildcard":
      return TypeFlag.JvmWildcard;
    case "JvmSuppressWildcards": {
      const value = args[0]?.value;
      return value?.kind === "Literal" && value.text === "false"
        ? TypeFlag.JvmKeepWildcards
        : TypeFlag.JvmSuppressWildcards;
    }
    case "NoInfer":
      return TypeFlag.NoInfer;
    case "Exact":
      return TypeFlag.Exact;
    default:
      return TypeFlag.None;
  }
}

export function resolveTypeArguments(refs: readonly TypeArgumentRef[], scope: Scope): readonly TypeArgument[] {
  if (refs.length === 0) return NONE;
  return refs.map(({ type, variance }) => {
    if (!type) return STAR;
    return variance ? projection(variance, resolveType(type, scope)) : resolveType(type, scope);
  });
}

function resolveFunctionType(ref: FunctionTypeRef, scope: Scope): Type {
  const inputs = [...ref.contexts, ...ref.receiver ? [ref.receiver] : [], ...ref.parameters];
  const flags = (ref.receiver ? TypeFlag.ExtensionFunction : 0) | ref.contexts.length << CONTEXT_COUNT_SHIFT;
  const args = [...inputs, ref.result].map((part) => resolveType(part, scope));
  const id = functionClassId({ arity: inputs.length, isSuspend: ref.suspend, isReflective: false });
  return classType(scope.file.symbols.classNamed(id), args, Nullability.NotNull, flags);
}

function resolveNamed(ref: NamedTypeRef, scope: Scope): Type {
  const found = findNamed(ref, scope) ?? notLoadedByFullName(ref, scope);
  const args = resolveTypeArguments(ref.args, scope);
  if (!found) {
    scope.file.unit.reportUnresolvedType(ref, pathOf(ref).join("."));
    return UNKNOWN;
  }
  if (found.kind !== "class" || !(found.flags & Flag.Inner) || found.owner.kind !== "class") {
    return applyArguments(found, args);
  }
  const outer = ref.qualifier?.args.length ? resolveNamed(ref.qualifier, scope) : outerInSight(found.owner, scope);
  const own = found.typeParameters.map((_, i) => args[i] ?? STAR);
  return applyArguments(found, outer?.kind === "class" ? [...own, ...outer.args] : own);
}

/** The type that a classifier and its arguments make. Arguments that are left out become stars. */
export function applyArguments(classifier: Classifier, args: readonly TypeArgument[]): Type {
  if (classifier.kind === "typeParameter") return parameterType(classifier);
  if (classifier.kind === "alias") {
    return substitute(classifier.expansion, substitutionOf(classifier.typeParameters, args));
  }
  if (classifier.flags & Flag.NotLoaded) return classType(classifier, args);
  const parameters = allTypeParameters(classifier);
  if (parameters.length === 0) return ownType(classifier);
  return classType(classifier, args.length === parameters.length ? args : parameters.map((_, i) => args[i] ?? STAR));
}

/** Inside `Outer<T>` or a subclass of it, a bare `Inner` means `Outer<T>.Inner`. */
function outerInSight(outer: ClassSymbol, scope: Scope): ClassType | undefined {
  if (allTypeParameters(outer).length === 0) return undefined;
  for (let at: Scope | undefined = scope; at; at = at.parent) {
    const source = at.receiver?.source;
    if (source === outer) return ownType(outer);
    const inherited = source?.kind === "class" && ancestors(source).get(outer);
    if (inherited) return inherited;
  }
  return undefined;
}

function findNamed(ref: NamedTypeRef, scope: Scope): Classifier | undefined {
  if (!ref.qualifier) return scope.findClassifier(ref.name);
  const outer = findNamed(ref.qualifier, scope);
  const outerClass = outer && outer.kind !== "typeParameter" ? classBehind(outer) : undefined;
  const nested = outerClass && nestedClassifier(outerClass, ref.name, scope.file.symbols);
  return nested ?? scope.file.symbols.findClassifier(pathOf(ref.qualifier).join("/"), ref.name);
}

/** A class's nested class. In a class known by name alone, any capitalised name is taken for one. */
export function nestedClassifier(outer: ClassSymbol, name: string, classes: ClassFinder): Classifier | undefined {
  if (!(outer.flags & Flag.NotLoaded)) return outer.nested(name);
  return isCapitalized(name) ? classes.classNamed(`${outer.id}.${name}`) : undefined;
}

function notLoadedByFullName(ref: NamedTypeRef, scope: Scope): ClassSymbol | undefined {
  const path = pathOf(ref), id = isCapitalized(path[0]) ? undefined : classIdOf(path);
  return id === undefined ? undefined : scope.file.symbols.classNamed(id);
}

function pathOf(ref: NamedTypeRef): string[] {
  return ref.qualifier ? [...pathOf(ref.qualifier), ref.name] : [ref.name];
}

const UNSIGNED = new Set(["kotlin/UByte", "kotlin/UShort", "kotlin/UInt", "kotlin/ULong"]);

/** The type that a `vararg` parameter has inside its function. */
export function varargArrayType(element: Type, classes: ClassFinder): Type {
  if (element.kind === "class" && element.nullability === Nullability.NotNull) {
    const { id } = element.symbol;
    if (PRIMITIVE_BY_KOTLIN_ID.has(id) || UNSIGNED.has(id)) return classType(classes.classNamed(`${id}Array`));
  }
  return classType(classes.classNamed("kotlin/Array"), [projection("out", element)]);
}
