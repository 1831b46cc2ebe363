/** Types as Java writes them: what a Java declaration said, and what a Kotlin type becomes on the JVM. */
import type { ClassSymbol, TypeParameterSymbol } from "./symbols.ts";

export type JavaType = JavaPrimitive | JavaClassType | JavaArrayType | JavaTypeVariable | JavaErrorType;
export type JavaTypeArgument = JavaType | JavaWildcard;

export type JavaPrimitiveName = "boolean" | "byte" | "char" | "short" | "int" | "long" | "float" | "double" | "void";

export interface JavaPrimitive {
  readonly kind: "primitive";
  readonly name: JavaPrimitiveName;
}

export interface JavaClassType {
  readonly kind: "class";
  /** The JVM's class: `java/lang/String`, never `kotlin/String`. */
  readonly symbol: ClassSymbol;
  /** Ordered as in `ClassType`. Empty for a raw type. */
  readonly args: readonly JavaTypeArgument[];
}

export interface JavaArrayType {
  readonly kind: "array";
  readonly component: JavaType;
}

export interface JavaTypeVariable {
  readonly kind: "variable";
  readonly symbol: TypeParameterSymbol;
}

export interface JavaErrorType {
  readonly kind: "error";
}

export interface JavaWildcard {
  readonly kind: "wildcard";
  readonly relation: "extends" | "super";
  /** Absent for a bare `?`. */
  readonly bound: JavaType | undefined;
}
