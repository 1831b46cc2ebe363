/** What a Kotlin function's `contract { … }` promises its callers. */
import type { ParameterSymbol } from "./symbols.ts";
import type { Type } from "./types.ts";

export type Effect =
  | { readonly kind: "returns"; readonly value: ReturnedValue; readonly implies: Condition }
  | { readonly kind: "callsInPlace"; readonly parameter: ParameterSymbol };

export type ReturnedValue = "anything" | "true" | "false" | "null" | "notNull";

/** A parameter, the extension receiver among them, or the instance that a member is called on. */
export type Operand = ParameterSymbol | "this";

export type Condition =
  | { readonly kind: "true" | "null"; readonly parameter: Operand; readonly negated: boolean }
  | { readonly kind: "is"; readonly parameter: Operand; readonly negated: boolean; readonly type: Type }
  | { readonly kind: "and" | "or"; readonly operands: readonly Condition[] };
