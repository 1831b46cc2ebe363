/** Annotations written in source, and which part of a declaration each one lands on. */
import { type Annotation, type AnnotationValue, findAnnotation } from "../../jvm/model/annotations.ts";
import type { ClassSymbol } from "../../jvm/model/symbols.ts";
import { NONE } from "../../jvm/model/types.ts";
import type { AnnotationEntry } from "../syntax/ast.ts";
import type { Scope } from "./scope.ts";
import { resolveType } from "./type_resolver.ts";

const NO_VALUES: ReadonlyMap<string, AnnotationValue> = new Map();

class SourceAnnotation implements Annotation {
  #values: ReadonlyMap<string, AnnotationValue> | undefined;

  constructor(readonly symbol: ClassSymbol, readonly span: AnnotationEntry, readonly scope: Scope) {}

  get values(): ReadonlyMap<string, AnnotationValue> {
    if (this.#values) return this.#values;
    // An argument can lead back here, as in `@Deprecated(MESSAGE) const val MESSAGE`.
    this.#values = NO_VALUES;
    if (this.span.args.length === 0) return NO_VALUES;
    return this.#values = this.scope.file.unit.inferrer.annotationValues(this.symbol, this.span.args, this.scope);
  }
}

function resolve(entries: readonly AnnotationEntry[], scope: Scope): SourceAnnotation[] {
  return entries.flatMap((entry) => {
    const type = resolveType(entry.type, scope);
    if (type.kind === "class") return [new SourceAnnotation(type.symbol, entry, scope)];
    // Which `*` import it comes from is unknown, but its name still tells an analysis what a framework will do.
    const isStarred = !entry.type.qualifier && entry.type.name !== "" && scope.file.hasMissingStarImport;
    return isStarred ? [new SourceAnnotation(scope.file.symbols.classNamed(entry.type.name), entry, scope)] : [];
  });
}

export function resolveAnnotations(entries: readonly AnnotationEntry[], scope: Scope): readonly Annotation[] {
  return entries.length === 0 ? NONE : resolve(entries, scope);
}

/** The parts of a property, named as use-site targets name them. */
export type PropertyPart = "param" | "property" | "field" | "get" | "set" | "setparam" | "receiver";

/** Those of a property's annotations that land on one part of it. */
export function annotationsOnPart(entries: readonly AnnotationEntry[], scope: Scope, part: PropertyPart): Annotation[] {
  return resolve(entries, scope).filter(({ symbol, span: { target } }) => {
    if (target === "all") return part !== "set" && part !== "receiver" && mayTarget(symbol, part);
    if (target) return part === (target === "delegate" ? "field" : target);
    if (part === "field") return !mayTarget(symbol, "property") && mayTarget(symbol, "field");
    return (part === "param" || part === "property") && mayTarget(symbol, part);
  });
}

const TARGET_NAMES: Partial<Record<PropertyPart, readonly string[]>> = {
  param: ["VALUE_PARAMETER", "PARAMETER"],
  setparam: ["VALUE_PARAMETER", "PARAMETER"],
  property: ["PROPERTY"],
  field: ["FIELD"],
  get: ["PROPERTY_GETTER", "METHOD"],
};

function mayTarget(symbol: ClassSymbol, part: PropertyPart): boolean {
  const target = findAnnotation(symbol, "kotlin/annotation/Target") ??
    findAnnotation(symbol, "java/lang/annotation/Target");
  if (!target) return true;
  return [...target.values.values()]
    .flatMap((value) => value.kind === "array" ? value.elements : [value])
    .some((value) => value.kind === "enum" && TARGET_NAMES[part]?.includes(value.entry));
}
