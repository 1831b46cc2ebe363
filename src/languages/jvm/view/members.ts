/** What the JVM sees of a declaration, as plain data. The view makes one object for each member. */
import type { JavaType } from "../model/java_types.ts";
import type {
  ClassSymbol,
  FunctionSymbol,
  ParameterSymbol,
  PropertySymbol,
  SourceSpan,
  TypeParameterSymbol,
  Unit,
} from "../model/symbols.ts";
import type { ClassType } from "../model/types.ts";

/** The nameless class around a lambda, a local function or a reference. Each object is a class of its own. */
export interface SyntheticClass {
  readonly kind: "synthetic";
}

/** What holds members. A unit stands for its facade class. */
export type JvmOwner = ClassSymbol | Unit | SyntheticClass;

export type JvmMember = JvmMethod | JvmField | JvmProperty;

/** Where a method comes from, which decides its body. */
export type MethodOrigin =
  /** The function, accessor or constructor itself, whether written or made by the compiler. */
  | { readonly role: "declared"; readonly symbol: FunctionSymbol }
  /** `f$default`, or the constructor with masks and a marker. It fills in arguments and calls `target`. */
  | { readonly role: "defaults"; readonly symbol: FunctionSymbol; readonly target: JvmMethod }
  /** Takes some of the parameters and calls `target`, the `defaults` method. */
  | { readonly role: "overload"; readonly symbol: FunctionSymbol; readonly target: JvmMethod }
  /** For `@JvmStatic` in a companion: calls `target`, a declared method or an overload, on the companion. */
  | { readonly role: "proxy"; readonly symbol: FunctionSymbol; readonly target: JvmMethod }
  /** Calls the interface's default method `target` on `super`, through the direct supertype `via`. */
  | { readonly role: "forwarder"; readonly symbol: FunctionSymbol; readonly target: JvmMethod; readonly via: ClassType }
  /** Has no declaration behind it: `<clinit>`, or a member of a synthetic class. */
  | { readonly role: "synthetic"; readonly symbol?: undefined };

/** A method or a constructor. */
export interface JvmMethod {
  readonly kind: "method";
  readonly owner: JvmOwner;
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly origin: MethodOrigin;
  /** A method that shares a declaration with another, such as a setter or an overload, has copies. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** In order: the dispatch receiver of a `$default`, contexts, the extension receiver, values, masks, the marker. */
  readonly parameters: readonly JvmParameter[];
  /** `void` for a constructor. */
  readonly returnType: JavaType;
  readonly isStatic: boolean;
  /** As the database spells them. */
  readonly modifiers: readonly string[];
  readonly span: SourceSpan | undefined;
}

export interface JvmParameter {
  /** A `mask` holds the bits of 32 value parameters. */
  readonly role: "dispatch" | "context" | "receiver" | "value" | "mask" | "marker";
  /** Absent where no name was written. */
  readonly name: string | undefined;
  readonly type: JavaType;
  /** The declaration's parameter that this one stands for. */
  readonly symbol: ParameterSymbol | undefined;
}

export type FieldOrigin =
  /** A backing field, a delegate's `x$delegate`, a Java field or an enum entry. */
  | { readonly role: "property"; readonly symbol: PropertySymbol }
  /** An object's `INSTANCE`, or a companion's field in the class around it. */
  | { readonly role: "instance"; readonly symbol: ClassSymbol }
  | { readonly role: "synthetic"; readonly symbol?: undefined };

export interface JvmField {
  readonly kind: "field";
  readonly owner: JvmOwner;
  readonly name: string;
  readonly origin: FieldOrigin;
  readonly type: JavaType;
  readonly isStatic: boolean;
  readonly modifiers: readonly string[];
  readonly span: SourceSpan | undefined;
}

/** A Kotlin property: what ties its accessors and its field together. Those are members in their own right. */
export interface JvmProperty {
  readonly kind: "property";
  readonly owner: JvmOwner;
  readonly symbol: PropertySymbol;
  /** Absent for `const` and `@JvmField` properties, which are used through their field. */
  readonly getter: JvmMethod | undefined;
  readonly setter: JvmMethod | undefined;
  readonly field: JvmField | undefined;
  readonly span: SourceSpan | undefined;
}

/** A method with no declaration behind it. */
export function syntheticMethod(
  owner: JvmOwner,
  name: string,
  parameters: readonly { readonly name?: string; readonly type: JavaType }[],
  returnType: JavaType,
  modifiers: readonly string[],
  span?: SourceSpan,
): JvmMethod {
  return {
    kind: "method",
    owner,
    name,
    origin: { role: "synthetic" },
    typeParameters: [],
    parameters: parameters.map(({ name, type }) => ({ role: "value", name, type, symbol: undefined })),
    returnType,
    isStatic: modifiers.includes("static"),
    modifiers,
    span,
  };
}

/** A field with no declaration behind it, such as `$$delegate_0` or a bound reference's receiver. */
export function syntheticField(
  owner: JvmOwner,
  name: string,
  type: JavaType,
  modifiers: readonly string[],
  span?: SourceSpan,
): JvmField {
  const isStatic = modifiers.includes("static");
  return { kind: "field", owner, name, origin: { role: "synthetic" }, type, isStatic, modifiers, span };
}
