import type { TrapDomain } from "../../../trap/domain.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaTypeArgument } from "../model/java_types.ts";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../model/symbols.ts";
import type { Type } from "../model/types.ts";
import type { JvmField, JvmMethod, JvmOwner } from "../view/members.ts";
import type { JvmView, Position } from "../view/view.ts";

/** A type in the two columns that the database has for one. */
export interface TypeLabels {
  readonly java: Id<"type">;
  readonly kotlin: Id<"kt_type">;
}

/** The labels of one TRAP file. Asking for a label also writes whatever nobody else will, so none dangles. */
export declare class Entities {
  readonly trap: TrapDomain;
  readonly view: JvmView;
  /** `UNKNOWN` gives the error type. */
  type(type: Type, position?: Position): TypeLabels;
  javaType(type: JavaTypeArgument): TypeLabels;
  /** A class as declared, with no type arguments; a facade; or a synthetic class. */
  owner(owner: JvmOwner): Id<"classorinterface">;
  /** With a `receiver` (for a constructor, the type made), the member of the parameterised type that declares it. */
  callable(method: JvmMethod, receiver?: Type): Id<"callable">;
  parameter(method: JvmMethod, index: number): Id<"param">;
  field(field: JvmField): Id<"field">;
  property(symbol: PropertySymbol): Id<"kt_property">;
  /** The `clone()` of an array type. */
  arrayClone(array: Type): Id<"method">;
  /** Stands in for a member of a class known by name alone. `<init>` names a constructor. */
  unconfirmedCallable(owner: ClassSymbol, name: string, arity: number): Id<"callable">;
  /** Takes a slashed name. */
  package(name: string): Id<"package">;
  addModifiers(target: Id<"modifiable">, modifiers: readonly string[]): void;
  /** Runs `lower` with types as the body of `method` sees them: erased in a `$default`, its own type variables. */
  inside<T>(method: JvmMethod, lower: () => T): T;
  /** Call before lowering a local class, local function or lambda: each time but the first, it gets new labels. */
  beginLocal(symbol: ClassSymbol | FunctionSymbol): void;
  /** Call last. Writes the library classes that were referred to, each into its own file. */
  finish(): void;
}
