/** Tells the values that are named like secrets but are none. */
import { isMask as isMaskText, namesConcealment, namesDescription } from "../../rules/secret_names.ts";
import type * as py from "../generated/elements.ts";
import type { CodeBase } from "../meaning/code_base.ts";
import { type Expr, lastName } from "../syntax.ts";

/** The barrier that stops a secret, and no other taint. */
export const CONCEALED = "concealed";

const ADDRESS = /(^|_)(host|hostname|port|url|region|database)$/i;
const SECRET_PART = /^(value|text|data|raw|content|contents|key|token|stdout|args)$/;

/** Whether an expression is a hash, a row of stars, a flag or the like. */
export function isMask(expr: Expr | py.Variable | undefined): boolean {
  const value = expr?.is === "BinaryExpr" && expr.operator === "*" ? expr.left : expr;
  if (value?.is === "CallExpr") {
    return namesConcealment(lastName(value)) || /^(hexdigest|make_password|len|bool)$/.test(lastName(value));
  }
  return value?.is === "StringLiteral"
    ? isMaskText(value.value)
    : value?.is === "CompareExpr" || value?.is === "Literal" && value.kind !== "integer";
}

/** Whether nothing but such values is assigned to a variable. */
export function holdsOnlyMasks(base: CodeBase, variable: py.Variable): boolean {
  const values = base.assignedTo(variable);
  return values.length > 0 && values.every(isMask);
}

/** Whether an item of a secret is not one itself, as in `credentials["user"]`. */
export function isPublicKey(key: string): boolean {
  return namesDescription(key) || ADDRESS.test(key);
}

/** Whether an attribute of a secret is the secret, as in `password.value`. */
export function isSecretAttribute(name: string): boolean {
  return SECRET_PART.test(name);
}
