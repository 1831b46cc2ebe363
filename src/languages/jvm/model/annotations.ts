import type { ClassSymbol, SourceSpan } from "./symbols.ts";
import type { Type } from "./types.ts";

export interface Annotation {
  readonly symbol: ClassSymbol;
  /** The arguments that were given, by parameter name. */
  readonly values: ReadonlyMap<string, AnnotationValue>;
  readonly span: SourceSpan | undefined;
}

/** A compile-time constant. A `char` is a string of one unit; unsigned values take the signed form of their width. */
export type Constant =
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "byte" | "short" | "int" | "float" | "double"; readonly value: number }
  | { readonly kind: "long"; readonly value: bigint }
  | { readonly kind: "char" | "string"; readonly value: string };

export type AnnotationValue =
  & { readonly span?: SourceSpan }
  & (
    | Constant
    | { readonly kind: "enum"; readonly symbol: ClassSymbol; readonly entry: string }
    | { readonly kind: "class"; readonly type: Type }
    | { readonly kind: "annotation"; readonly annotation: Annotation }
    | { readonly kind: "array"; readonly elements: readonly AnnotationValue[] }
    | { readonly kind: "unknown" }
  );

export interface Annotated {
  readonly annotations: readonly Annotation[];
}

/** The annotation of the class with this id, such as `kotlin/jvm/JvmName`. */
export function findAnnotation(target: Annotated, classId: string): Annotation | undefined {
  for (const annotation of target.annotations) if (annotation.symbol.id === classId) return annotation;
  return undefined;
}
