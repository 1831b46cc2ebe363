/** Annotations as javac would record them: on the declaration or its type, with values of their elements' types. */
import type { AnnotationDescription, TypeDescription, ValueDescription } from "../java/description.ts";
import { findAnnotation } from "../model/annotations.ts";
import { PRIMITIVE_BY_ARRAY_ID, PRIMITIVE_BY_KOTLIN_ID } from "../model/mapped_types.ts";
import { type ClassSymbol, Flag } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { convert } from "./arithmetic.ts";
import { evaluate } from "./constants.ts";
import type { Scope } from "./scope.ts";
import { annotatedElement } from "./syntax/node_reader.ts";
import type { AnnotationSyntax, TypeSyntax, ValueSyntax } from "./syntax/tree.ts";

/** The kinds of declaration that an annotation may skip, by their names in `ElementType`. */
export type Target = "FIELD" | "METHOD" | "PARAMETER";

/** Packages whose annotations are for types alone, which matters for nullability even when their jar is missing. */
const TYPE_USE_PACKAGES = ["org/jspecify/annotations/", "org/checkerframework/checker/nullness/qual/"];

/** The annotations that apply to a declaration. Given its kind, those meant only for something else are left out. */
export function describeAnnotations(
  written: readonly AnnotationSyntax[],
  scope: Scope,
  target?: Target,
): readonly AnnotationDescription[] {
  if (written.length === 0) return NONE;
  const described = written.flatMap((annotation) => describeAnnotation(annotation, scope) ?? NONE);
  return [...Map.groupBy(described, ({ id }) => id)].flatMap(([id, group]) => {
    const symbol = scope.file.classes.classNamed(id);
    if (target && targetsOf(symbol)?.includes(target) === false) return [];
    return group.length === 1 ? group : inContainer(symbol, group);
  });
}

/** A declaration's type, with those of the declaration's annotations that apply to types. */
export function declaredType(type: TypeSyntax, written: readonly AnnotationSyntax[], scope: Scope): TypeDescription {
  const onType = written.filter(({ path }) => {
    const symbol = scope.findClass(path);
    return symbol && targetsOf(symbol)?.includes("TYPE_USE");
  });
  return scope.type(annotatedElement(type, onType));
}

function targetsOf(symbol: ClassSymbol): readonly string[] | undefined {
  if (symbol.flags & Flag.NotLoaded) {
    return TYPE_USE_PACKAGES.some((prefix) => symbol.id.startsWith(prefix)) ? ["TYPE_USE"] : undefined;
  }
  const value = findAnnotation(symbol, "java/lang/annotation/Target")?.values.get("value");
  if (value?.kind !== "array") return undefined;
  return value.elements.flatMap((element) => element.kind === "enum" ? element.entry : NONE);
}

/** A repeated annotation is recorded as one of its container class. */
function inContainer(symbol: ClassSymbol, group: AnnotationDescription[]): AnnotationDescription[] {
  const container = findAnnotation(symbol, "java/lang/annotation/Repeatable")?.values.get("value");
  if (container?.kind !== "class" || container.type.kind !== "class") return group;
  const elements = group.map((annotation) => ({ kind: "annotation", annotation, span: annotation.span } as const));
  const values = new Map([["value", { kind: "array", elements } as const]]);
  return [{ id: container.type.symbol.id, values, span: group[0].span }];
}

function describeAnnotation({ path, values, span }: AnnotationSyntax, scope: Scope): AnnotationDescription | undefined {
  const symbol = scope.findClass(path);
  if (!symbol) {
    scope.file.reportUnresolved(path, span);
    return undefined;
  }
  return {
    id: symbol.id,
    get values() {
      return new Map([...values].map(([name, value]) => [name, elementValue(symbol, name, value, scope)]));
    },
    span,
  };
}

/** The value of an annotation class's element. One value where an array is declared becomes an array of one. */
export function elementValue(owner: ClassSymbol, name: string, value: ValueSyntax, scope: Scope): ValueDescription {
  const type = owner.functions(name).at(0)?.returnType ?? owner.properties(name).at(0)?.type;
  const id = type?.kind === "class" ? type.symbol.id : "";
  const primitive = (PRIMITIVE_BY_KOTLIN_ID.get(id) ?? PRIMITIVE_BY_ARRAY_ID.get(id))?.javaName;
  const isArray = id === "kotlin/Array" || PRIMITIVE_BY_ARRAY_ID.has(id);
  if (value.kind !== "array" && !isArray) return singleValue(value, primitive, scope);
  const elements = (value.kind === "array" ? value.elements : [value]).map((one) => singleValue(one, primitive, scope));
  return { kind: "array", elements, span: value.span };
}

function singleValue(value: ValueSyntax, primitive: string | undefined, scope: Scope): ValueDescription {
  const { span } = value;
  if (value.kind === "class") return { kind: "class", type: scope.type(value.type), span };
  const annotation = value.kind === "annotation" ? describeAnnotation(value.annotation, scope) : undefined;
  if (annotation) return { kind: "annotation", annotation, span };
  const field = value.kind === "name" ? scope.findField(value.path) : undefined;
  if (field && field.flags & Flag.EnumEntry && field.owner.kind === "class") {
    return { kind: "enum", id: field.owner.id, entry: field.name, span };
  }
  const written = evaluate(value, scope);
  const constant = written && primitive ? convert(written, primitive) : written;
  return constant ? { ...constant, span } : { kind: "unknown", span };
}
