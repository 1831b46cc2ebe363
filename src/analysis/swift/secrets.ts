/** Which Swift code gives a secret, and which gives a harmless form of one. */
import { isMask, isSecretKey, namesConcealedValue, namesConcealment, namesSecret } from "../rules/secret_names.ts";
import type * as swift from "./generated/elements.ts";
import { allKnown, bare, type Expr, referenceOf, textOf, typeOf } from "./syntax.ts";

/** The kinds of source and barrier that the rule asks for. */
export const SECRET = "secret", CONCEALED = "concealed";

const ALSO_SECRET =
  /(^|[a-z_])(auth_?key|bank_?account(_?(no|number))?|seed_?phrase|mnemonic|pass(word|code)(Text)?Field)\d*$/i;
const LOOKUP = /^(get|getenv|read|fetch|load|string|data|object|value|first)$|^get(String|Data|Value)$/;
const VERDICT = /^(count|isEmpty|length)$/;

/** Whether a variable, property or function of this name and type holds or gives a secret. */
export function isSecret(name: string, type: swift.Type | undefined): boolean {
  if (!namesSecret(name) && !(ALSO_SECRET.test(name) && !namesConcealedValue(name))) return false;
  return !/^(Bool|\(\)|Date|URL)$/.test(type?.name ?? "") && type?.is !== "FunctionType" && type?.is !== "MetatypeType";
}

/** The key by which a call looks up a secret, as in `defaults.string(forKey: "password")`. */
export function secretKeyOf(name: string, args: readonly swift.Argument[]): string | undefined {
  const key = LOOKUP.test(name) ? textOf(args[0]?.value) : undefined;
  return isSecretKey(key) ? key : undefined;
}

/** Whether a call's result hides its operands: by its name or its type's, or by putting a mask in their place. */
export function conceals({ operand, arguments: args }: swift.CallExpr): boolean {
  const callee = referenceOf(operand);
  if (callee === undefined) return false;
  const replacement = textOf(allKnown(args).find(({ label }) => label === "with")?.value);
  return namesConcealment(callee.name) ||
    callee.name.startsWith("replac") && replacement !== "" && /[*#•\w]/.test(replacement ?? "") && isMask(replacement);
}

/** Whether a value is no secret even in a variable that is named for one. */
export function isHarmless(expr: Expr | undefined): boolean {
  const inner = expr && bare(expr);
  const text = textOf(inner);
  // `let passwordKey = "user_password"` says where a secret is kept.
  if (text !== undefined) {
    return isMask(text) || /^[A-Za-z_.-]+$/.test(text) && isSecretKey(text) && !/^secret$/i.test(text);
  }
  if (inner?.is === "CallExpr") {
    return conceals(inner) || allKnown(inner.arguments)[0]?.label === "repeating";
  }
  const reference = referenceOf(inner);
  if (reference) return VERDICT.test(reference.name) || namesConcealedValue(reference.name);
  return inner?.is === "NilLiteral" || inner?.is === "BooleanLiteral" || inner?.is === "ClosureExpr" ||
    typeOf(inner)?.name === "Bool";
}
