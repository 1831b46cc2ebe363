/** Annotations from their descriptions. */
import type { Annotation, AnnotationValue } from "../model/annotations.ts";
import { kotlinClassId, PRIMITIVE_BY_JAVA_NAME } from "../model/mapped_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import { starType } from "../model/substitution.ts";
import type { ClassSymbol } from "../model/symbols.ts";
import { classType, NONE, type Type, UNKNOWN } from "../model/types.ts";
import type { AnnotationDescription, TypeDescription, ValueDescription } from "./description.ts";

/** Most readers only ask which class an annotation has, so its values, and the classes they name, wait. */
class DescribedAnnotation implements Annotation {
  readonly symbol: ClassSymbol;
  readonly #description: AnnotationDescription;
  readonly #classes: ClassFinder;
  #values: ReadonlyMap<string, AnnotationValue> | undefined;

  constructor(description: AnnotationDescription, classes: ClassFinder) {
    this.symbol = classes.classNamed(description.id);
    this.#description = description;
    this.#classes = classes;
  }

  get span() {
    return this.#description.span;
  }

  get values(): ReadonlyMap<string, AnnotationValue> {
    return this.#values ??= new Map(
      [...this.#description.values].map(([name, value]) => [name, resolveValue(value, this.#classes)]),
    );
  }
}

export function resolveAnnotation(description: AnnotationDescription, classes: ClassFinder): Annotation {
  return new DescribedAnnotation(description, classes);
}

export function resolveAnnotations(
  descriptions: readonly AnnotationDescription[],
  classes: ClassFinder,
): readonly Annotation[] {
  return descriptions.length === 0 ? NONE : descriptions.map((description) => resolveAnnotation(description, classes));
}

export function resolveValue(value: ValueDescription, classes: ClassFinder): AnnotationValue {
  const { span } = value;
  switch (value.kind) {
    case "enum":
      return { kind: "enum", symbol: classes.classNamed(value.id), entry: value.entry, span };
    case "class":
      return { kind: "class", type: literalType(value.type, classes), span };
    case "annotation":
      return { kind: "annotation", annotation: resolveAnnotation(value.annotation, classes), span };
    case "array":
      return { kind: "array", elements: value.elements.map((element) => resolveValue(element, classes)), span };
    default:
      return value;
  }
}

/** The type that Kotlin would write before `::class`. */
function literalType(type: TypeDescription, classes: ClassFinder): Type {
  switch (type.kind) {
    case "primitive":
      return classType(classes.classNamed(PRIMITIVE_BY_JAVA_NAME.get(type.name)?.kotlinId ?? "kotlin/Unit"));
    case "class":
      return starType(classes.classNamed(kotlinClassId(type.id) ?? type.id));
    case "array": {
      const primitive = type.component.kind === "primitive" && PRIMITIVE_BY_JAVA_NAME.get(type.component.name);
      if (primitive) return classType(classes.classNamed(primitive.arrayId));
      return classType(classes.classNamed("kotlin/Array"), [literalType(type.component, classes)]);
    }
    default:
      return UNKNOWN;
  }
}
