/** Annotations as a class file holds them. */
import { type Annotation, type AnnotationValue, findAnnotation } from "../model/annotations.ts";
import type { ClassFinder } from "../model/provider.ts";
import { type ClassSymbol, Flag, type FunctionSymbol, type Unit } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";

/** What kotlinc adds to class files for its own use, or for Java's. */
const ADDED_BY_KOTLINC = new Set([
  "java/lang/Deprecated",
  "java/lang/annotation/Repeatable",
  "kotlin/Metadata",
  "kotlin/jvm/internal/SourceDebugExtension",
  "org/jetbrains/annotations/NotNull",
  "org/jetbrains/annotations/Nullable",
]);

/** Source annotations that leave a flag or a `throws` clause in a class file, and are read back from that. */
const RESTORED = new Set(["Synchronized", "Throws", "Transient", "Volatile"].map((name) => `kotlin/jvm/${name}`));

/**
 * Sorted by class, but those that a class file may lack come last. So each annotation has one position, whether it is
 * read from source or from a class file.
 */
export function inStoredOrder(annotations: readonly Annotation[], unit: Unit): readonly Annotation[] {
  const isKotlin = unit.language === "kotlin";
  const isAdded = ({ symbol }: Annotation) => isKotlin && ADDED_BY_KOTLINC.has(symbol.id);
  const kept = annotations.filter((annotation) => unit.isSource || !isAdded(annotation));
  const rank = (annotation: Annotation) => {
    const { symbol } = annotation;
    if (RESTORED.has(symbol.id) || (isKotlin && symbol.id === "java/lang/annotation/Documented")) return 1;
    return isAdded(annotation) || retentionOf(symbol) === "SOURCE" ? 2 : 0;
  };
  return kept.sort((a, b) => rank(a) - rank(b) || +(a.symbol.id > b.symbol.id) - +(a.symbol.id < b.symbol.id));
}

/** Puts the annotations of a class that is written more than once into one of its container class, as compilers do. */
export function withContainers(classes: ClassFinder, annotations: readonly Annotation[]): readonly Annotation[] {
  if (annotations.length < 2) return annotations;
  return [...Map.groupBy(annotations, ({ symbol }) => symbol)].flatMap(([symbol, repeats]) => {
    const container = repeats.length > 1 && containerOf(classes, symbol);
    if (!container) return repeats;
    const elements = repeats.map((annotation): AnnotationValue => ({ kind: "annotation", annotation }));
    const { span } = repeats[0];
    return { symbol: container, values: new Map([["value", { kind: "array", elements, span }]]), span };
  });
}

function containerOf(classes: ClassFinder, symbol: ClassSymbol): ClassSymbol | undefined {
  const named = findAnnotation(symbol, "java/lang/annotation/Repeatable")?.values.get("value");
  if (named?.kind === "class" && named.type.kind === "class") return named.type.symbol;
  return findAnnotation(symbol, "kotlin/annotation/Repeatable") && classes.findClass(`${symbol.id}.Container`);
}

interface Element {
  readonly name: string;
  readonly getter: FunctionSymbol;
}

const elementLists = new WeakMap<ClassSymbol, readonly Element[]>();

/** An annotation class's elements, in order. */
export function elementsOf(symbol: ClassSymbol): readonly Element[] {
  let elements = elementLists.get(symbol);
  if (!elements) elementLists.set(symbol, elements = findElements(symbol));
  return elements;
}

function findElements(symbol: ClassSymbol): Element[] {
  const elements = new Map<string, FunctionSymbol>();
  for (const member of symbol.members) {
    const getter = member.kind === "function" ? member : member.kind === "property" ? member.getter : undefined;
    if (getter && !(member.flags & Flag.Static) && !elements.has(member.name)) elements.set(member.name, getter);
  }
  // Metadata sorts properties by name, while the constructor keeps their order.
  const names = symbol.unit.language === "kotlin"
    ? symbol.constructors[0]?.parameters.map(({ name }) => name)
    : undefined;
  return (names ?? [...elements.keys()]).flatMap((name) => {
    const getter = elements.get(name);
    return getter ? { name, getter } : NONE;
  });
}

const JAVA_RETENTIONS: Readonly<Record<string, string>> = { BINARY: "CLASS" };

/** In the order of Java's `ElementType`, each with the Kotlin targets that need it. */
const JAVA_TARGETS = Object.entries({
  TYPE: ["CLASS"],
  FIELD: ["FIELD"],
  METHOD: ["FUNCTION", "PROPERTY_GETTER", "PROPERTY_SETTER"],
  PARAMETER: ["VALUE_PARAMETER"],
  CONSTRUCTOR: ["CONSTRUCTOR"],
  LOCAL_VARIABLE: ["LOCAL_VARIABLE"],
  ANNOTATION_TYPE: ["ANNOTATION_CLASS"],
  TYPE_PARAMETER: ["TYPE_PARAMETER"],
  TYPE_USE: ["TYPE"],
});

/** A class's annotations. A Kotlin annotation class also gets Java's counterparts of its meta-annotations. */
export function classAnnotations(classes: ClassFinder, symbol: ClassSymbol): readonly Annotation[] {
  if (symbol.classKind !== "annotation" || symbol.unit.language !== "kotlin") return symbol.annotations;
  const annotations = [...symbol.annotations];
  const named = (name: string) => classes.classNamed(`java/lang/annotation/${name}`);
  const add = (name: string, value?: AnnotationValue) => {
    if (findAnnotation(symbol, named(name).id)) return;
    annotations.push({ symbol: named(name), values: new Map(value && [["value", value]]), span: undefined });
  };
  const retention = retentionOf(symbol) ?? "RUNTIME";
  add("Retention", { kind: "enum", symbol: named("RetentionPolicy"), entry: JAVA_RETENTIONS[retention] ?? retention });
  if (findAnnotation(symbol, "kotlin/annotation/MustBeDocumented")) add("Documented");
  const target = findAnnotation(symbol, "kotlin/annotation/Target");
  if (target) {
    const allowed = entriesIn(target.values.get("allowedTargets"));
    const elements = JAVA_TARGETS.filter(([, needing]) => needing.some((name) => allowed.includes(name)))
      .map(([entry]): AnnotationValue => ({ kind: "enum", symbol: named("ElementType"), entry }));
    add("Target", { kind: "array", elements });
  }
  return annotations;
}

function retentionOf(symbol: ClassSymbol): string | undefined {
  const retention = findAnnotation(symbol, "kotlin/annotation/Retention") ??
    findAnnotation(symbol, "java/lang/annotation/Retention");
  return entriesIn(retention?.values.get("value"))[0];
}

function entriesIn(value: AnnotationValue | undefined): string[] {
  return value?.kind === "array" ? value.elements.flatMap(entriesIn) : value?.kind === "enum" ? [value.entry] : [];
}
