/**
 * A Java class as plain data, from a class file or from source. Classes are named by id (`java/util/Map.Entry`), as
 * Java has them: `java/lang/String`, not `kotlin/String`. Only names, kinds, flags and visibility are read up front,
 * so a producer may put the rest behind getters. Implicit modifiers (an interface field's `static`) are spelt out.
 */
import type { Constant } from "../model/annotations.ts";
import type { JavaPrimitiveName } from "../model/java_types.ts";
import type { ClassKind, Modality, SourceSpan, Visibility } from "../model/symbols.ts";

interface Described {
  readonly name: string;
  readonly visibility: Visibility;
  /** `Flag` bits. */
  readonly flags: number;
  readonly annotations: readonly AnnotationDescription[];
  readonly span?: SourceSpan;
}

/** Its flags are `Inner` (a nested class that is not static) and `Record`. */
export interface ClassDescription extends Described {
  readonly id: string;
  readonly classKind: Exclude<ClassKind, "object">;
  readonly modality: Modality;
  readonly typeParameters: readonly TypeParameterDescription[];
  /** Superclass first. What is implicit (`Object`, `Enum<E>`, `Record`, `Annotation`) may be left out. */
  readonly supertypes: readonly ClassTypeDescription[];
  readonly fields: readonly FieldDescription[];
  /**
   * Constructors too, named `<init>`, without the parameters that javac adds. A source's implicit constructor and
   * record members are listed, flagged `Synthesized`; an enum's `values` and `valueOf` are not listed.
   */
  readonly methods: readonly MethodDescription[];
  /** The ids of a sealed class's direct subclasses. */
  readonly permits: readonly string[];
  readonly nestedNames: readonly string[];
  /** Asked at most once for each of `nestedNames`. */
  nested(name: string): ClassDescription | undefined;
}

/** Its flags are `Static`, `Mutable` (not `final`), `EnumEntry`, `Volatile`, `Transient` and `Synthesized`. */
export interface FieldDescription extends Described {
  readonly type: TypeDescription;
  readonly constant?: Constant;
  /** From a class file only. */
  readonly descriptor?: string;
}

/** Its flags are `Static`, `External` (`native`), `Synchronized` and `Synthesized`. */
export interface MethodDescription extends Described {
  readonly modality: Modality;
  readonly typeParameters: readonly TypeParameterDescription[];
  readonly parameters: readonly ParameterDescription[];
  /** The last parameter, whose type is the array, was written with `...`. */
  readonly isVarargs: boolean;
  /** `void` for a constructor. */
  readonly returnType: TypeDescription;
  readonly throws: readonly TypeDescription[];
  readonly annotationDefault?: ValueDescription;
  /** From a class file only. */
  readonly descriptor?: string;
}

export interface ParameterDescription {
  readonly name: string;
  readonly type: TypeDescription;
  readonly annotations: readonly AnnotationDescription[];
  readonly span?: SourceSpan;
}

export interface TypeParameterDescription {
  readonly name: string;
  /** Empty where none was written. */
  readonly bounds: readonly TypeDescription[];
  readonly span?: SourceSpan;
}

interface TypeUse {
  /** The ids of the annotations on this use of the type. */
  readonly annotationIds?: readonly string[];
}

export interface ClassTypeDescription extends TypeUse {
  readonly kind: "class";
  readonly id: string;
  /** The class's own, then each outer class's. Empty for a raw type. Outer ones that are in scope may be left out. */
  readonly args: readonly ArgumentDescription[];
}

export type TypeDescription =
  | ClassTypeDescription
  | TypeUse & { readonly kind: "primitive"; readonly name: JavaPrimitiveName }
  | TypeUse & { readonly kind: "array"; readonly component: TypeDescription }
  | TypeUse & { readonly kind: "variable"; readonly name: string }
  | TypeUse & { readonly kind: "error" };

export type ArgumentDescription =
  | TypeDescription
  | { readonly kind: "wildcard"; readonly relation: "extends" | "super"; readonly bound: TypeDescription | undefined };

export interface AnnotationDescription {
  readonly id: string;
  readonly values: ReadonlyMap<string, ValueDescription>;
  readonly span?: SourceSpan;
}

export type ValueDescription =
  & { readonly span?: SourceSpan }
  & (
    | Constant
    | { readonly kind: "enum"; readonly id: string; readonly entry: string }
    | { readonly kind: "class"; readonly type: TypeDescription }
    | { readonly kind: "annotation"; readonly annotation: AnnotationDescription }
    | { readonly kind: "array"; readonly elements: readonly ValueDescription[] }
    | { readonly kind: "unknown" }
  );
