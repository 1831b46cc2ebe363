import type { JavaType } from "../model/java_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import type { ClassSymbol, FunctionSymbol, PropertySymbol, Unit } from "../model/symbols.ts";
import type { Type } from "../model/types.ts";
import type { JvmField, JvmMember, JvmMethod, JvmProperty } from "./members.ts";

/** Where a type stands: `Unit` is `void` only as a `return` type, and primitives are boxed as an `argument`. */
export type Position = "value" | "return" | "argument";

/** Declarations as the JVM sees them. One for each thread; every answer is computed once. */
export declare class JvmView {
  constructor(classes: ClassFinder);
  readonly classes: ClassFinder;
  /** The type of an expression or a local: projections become wildcards, declared variance does not. */
  javaType(type: Type, position?: Position): JavaType;
  /** A function, accessor, constructor, lambda or local function. The last two are owned by a synthetic class. */
  methodOf(symbol: FunctionSymbol): JvmMethod;
  /** What a call names. For a built-in such as `List.size`, that is the JDK member nearest to the receiver's type. */
  callTarget(callee: FunctionSymbol, receiver?: Type): JvmMethod;
  /** The `$default` that serves calls of this function: its own, or that of the function it overrides. */
  defaultsOf(symbol: FunctionSymbol): JvmMethod | undefined;
  /** A property's accessors and field. Java fields and enum entries have only the field. */
  propertyOf(symbol: PropertySymbol): JvmProperty;
  /** An object's `INSTANCE`, or a companion's field in the class around it. */
  instanceFieldOf(symbol: ClassSymbol): JvmField;
  /** `<clinit>`, which `membersOf` leaves out since only bodies tell whether there is one. */
  staticInitializerOf(owner: ClassSymbol | Unit): JvmMethod;
  /** Everything that a class or facade has on the JVM, derived members included, but for nested classes. */
  membersOf(owner: ClassSymbol | Unit): readonly JvmMember[];
}
