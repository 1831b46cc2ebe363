/**
 * Declarations as Kotlin sees them, from Kotlin source, Java source or class files. There is one object for each
 * declaration, so symbols compare by identity. Implementations compute types, members and annotations on first use.
 */
import type { Annotated, AnnotationValue, Constant } from "./annotations.ts";
import type { Effect } from "./contracts.ts";
import type { JavaClassType, JavaType } from "./java_types.ts";
import type { Module } from "./module.ts";
import type { ClassType, Type, Variance } from "./types.ts";

/** UTF-16 offsets into a unit's text; `end` is exclusive. */
export interface SourceSpan {
  readonly start: number;
  readonly end: number;
}

/** A source file or a class file. It owns top-level declarations, and its annotations are the `@file:` ones. */
export interface Unit extends Annotated {
  readonly kind: "unit";
  readonly language: "kotlin" | "java";
  readonly isSource: boolean;
  /** A source's absolute path. For a class file, its binary name with `.class`, wherever it was found. */
  readonly path: string;

  /** With slashes, as Kotlin code imports it; empty for the default package. */
  readonly packageName: string;
  /** The binary name of the class that callers of top-level members name: `kotlin/collections/CollectionsKt`. */
  readonly facadeName: string;
  readonly module: Module;
  readonly declarations: readonly Declaration[];
  /** In a source, names the place of the declaration at this offset. Editing a body elsewhere leaves the name as it is. */
  placeOf?(offset: number): string;
}

export type Visibility = "public" | "protected" | "internal" | "package" | "private" | "local";
export type Modality = "final" | "open" | "abstract" | "sealed";

export const enum Flag {
  None = 0,
  /** A Java static member, an enum entry, or an enum's `values`, `valueOf` and `entries`. */
  Static = 1 << 0,
  Inner = 1 << 1,
  Companion = 1 << 2,
  Data = 1 << 3,
  Value = 1 << 4,
  /** Kotlin's `fun interface`. */
  FunInterface = 1 << 5,
  Record = 1 << 6,
  /** Known by name alone: nothing is known of its members, supertypes or type parameters. */
  NotLoaded = 1 << 7,
  /** An object expression, an enum entry's body, a lambda or an anonymous function. */
  Anonymous = 1 << 8,
  Suspend = 1 << 9,
  Inline = 1 << 10,
  Operator = 1 << 11,
  Infix = 1 << 12,
  Tailrec = 1 << 13,
  /** `external`, or Java's `native`. */
  External = 1 << 14,
  Primary = 1 << 15,
  /** An `expect` declaration with no `actual` in sight; the others are not in the model at all. */
  Expect = 1 << 16,
  /** Made by the compiler: data-class and enum members, a Java class's implicit constructor. */
  Synthesized = 1 << 17,
  /** Made by the compiler to forward to a `by` delegate of the class. */
  Forwarding = 1 << 18,
  /** An accessor with no body of its own. */
  DefaultAccessor = 1 << 19,
  Mutable = 1 << 20,
  Const = 1 << 21,
  Lateinit = 1 << 22,
  /** A property with a `by` delegate. */
  Delegated = 1 << 23,
  /** A Kotlin property with a backing field, and every Java field. */
  HasField = 1 << 24,
  EnumEntry = 1 << 25,
  Synchronized = 1 << 26,
  Volatile = 1 << 27,
  Transient = 1 << 28,
}

export type Declaration = ClassSymbol | FunctionSymbol | PropertySymbol | TypeAliasSymbol;
export type Callable = FunctionSymbol | PropertySymbol;

/** What a declaration stands in. A local one stands in a function, or in the property or class being initialised. */
export type Owner = Unit | ClassSymbol | FunctionSymbol | PropertySymbol;

interface Declared extends Annotated {
  readonly name: string;
  readonly owner: Owner;
  readonly unit: Unit;
  readonly visibility: Visibility;
  readonly flags: number;
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Absent outside source. What the compiler made has the span of what it was made from. */
  readonly span: SourceSpan | undefined;
}

export type ClassKind = "class" | "interface" | "enum" | "annotation" | "object";

export interface ClassSymbol extends Declared {
  readonly kind: "class";
  /** `kotlin/collections/Map.Entry`. A local class's id is `<local>/`, its name, `@` and its place. */
  readonly id: string;
  readonly classKind: ClassKind;
  readonly modality: Modality;
  /** Direct ones, as declared; `Any` alone where none is. Empty only for `Any`, `Nothing` and not-loaded classes. */
  readonly supertypes: readonly ClassType[];
  /** For a Java class, the same as Java wrote them. */
  readonly javaSupertypes: readonly JavaClassType[] | undefined;
  readonly constructors: readonly FunctionSymbol[];
  /** Everything declared here but constructors, static or not, in order. Nothing inherited. */
  readonly members: readonly Declaration[];
  readonly companion: ClassSymbol | undefined;
  readonly sealedSubclasses: readonly ClassSymbol[];
  /** The `members` of one name, found without loading the rest. */
  functions(name: string): readonly FunctionSymbol[];
  properties(name: string): readonly PropertySymbol[];
  nested(name: string): ClassSymbol | TypeAliasSymbol | undefined;
}

/** A name and descriptor as a class file has them. */
export interface JvmSignature {
  readonly name: string;
  readonly descriptor: string;
}

export const CONSTRUCTOR_NAME = "<init>";

/** A function, constructor, accessor or lambda. */
export interface FunctionSymbol extends Declared {
  readonly kind: "function";
  readonly modality: Modality;
  readonly contexts: readonly ParameterSymbol[];
  /** The extension receiver, named `<this>`. */
  readonly receiver: ParameterSymbol | undefined;
  readonly parameters: readonly ParameterSymbol[];
  /** A constructor returns its class's own type; its `typeParameters` do not include the class's. */
  readonly returnType: Type;
  readonly javaReturnType: JavaType | undefined;
  /** Java's `throws` clause. Kotlin's `@Throws` is an annotation. */
  readonly javaThrows: readonly JavaType[];
  /** Set on an accessor, `<get-x>` or `<set-x>`. It shares the property's owner, type parameters and receivers. */
  readonly property: PropertySymbol | undefined;
  readonly contract: readonly Effect[];
  /** The default of a Java annotation's element. */
  readonly annotationDefault: AnnotationValue | undefined;
  /** Known only when read from a class file. */
  readonly jvmSignature: JvmSignature | undefined;
}

/** A Kotlin property, a Java field or an enum entry. Its own annotations are those that target the property. */
export interface PropertySymbol extends Declared {
  readonly kind: "property";
  readonly modality: Modality;
  readonly contexts: readonly ParameterSymbol[];
  readonly receiver: ParameterSymbol | undefined;
  readonly type: Type;
  readonly javaType: JavaType | undefined;
  /** Every Kotlin property has one, even where the JVM has no method. Java fields and enum entries have none. */
  readonly getter: FunctionSymbol | undefined;
  readonly setter: FunctionSymbol | undefined;
  /** The annotations of the backing or delegate field, `@JvmField` among them. */
  readonly field: Annotated;
  readonly constant: Constant | undefined;
  /** The field, known only when read from a class file. */
  readonly jvmSignature: JvmSignature | undefined;
}

export interface TypeAliasSymbol extends Declared {
  readonly kind: "alias";
  readonly expansion: Type;
}

export const enum ParameterFlag {
  None = 0,
  Vararg = 1 << 0,
  /** It declares a default value, or its `expect` counterpart does. One inherited by overriding does not count. */
  HasDefault = 1 << 1,
  Noinline = 1 << 2,
  Crossinline = 1 << 3,
}

export interface ParameterSymbol extends Annotated {
  readonly kind: "parameter";
  /** `p0`, `p1`, … where a class file does not say. */
  readonly name: string;
  readonly flags: number;
  /** For a lambda's receiver, the name that `this@…` gives it. */
  readonly label?: string;
  /** For a `vararg`, the array type. */
  readonly type: Type;
  readonly varargElement: Type | undefined;
  readonly javaType: JavaType | undefined;
  readonly span: SourceSpan | undefined;
}

export interface TypeParameterSymbol extends Annotated {
  readonly kind: "typeParameter";
  readonly name: string;
  readonly owner: Declaration;
  /** Its place in the owner's `typeParameters`. */
  readonly index: number;
  readonly variance: Variance;
  readonly reified: boolean;
  /** Empty where the bound is `Any?`. */
  readonly bounds: readonly Type[];
  readonly javaBounds: readonly JavaType[] | undefined;
  readonly span: SourceSpan | undefined;
}
