/** Which Go code gives a secret, and which gives a harmless form of one. */
import { isMask, isSecretKey, namesConcealedValue, namesConcealment, namesSecret } from "../rules/secret_names.ts";
import type { Declarations } from "./declarations.ts";
import type * as go from "./generated/elements.ts";
import { calleeOf, type Expr, kindOf, lastName, pointeeOf, symbolOf } from "./syntax.ts";

/** The kinds of source and barrier that the rule asks for. */
export const SECRET = "secret", CONCEALED = "concealed";

const LOOKUP = /^(must)?(get|lookup|read|fetch)|(env|value)$|^(query|param|postform|cookie)$/i;
const OPAQUE_KINDS = new Set(["bool", "number", "func", "chan", "interface"]);
const NUMERIC_SECRET = /cv[vc]|ssn|card|pin|code/i;

/** Whether a variable, field or function of this name and type holds or gives a secret. */
export function isSecret(name: string, type: go.Type | undefined): boolean {
  return namesSecret(name) && (mayHoldText(type) || kindOf(type) === "number" && NUMERIC_SECRET.test(name));
}

/** Numbers, flags, errors and services are about secrets, however they are named. */
export function mayHoldText(type: go.Type | undefined): boolean {
  const target = pointeeOf(type);
  return !OPAQUE_KINDS.has(kindOf(target)) || target?.name === "any" || target?.is === "ParameterType";
}

/** The key by which a call looks up a secret, as in `os.Getenv("DB_PASSWORD")` or `flag.String("password", …)`. */
export function secretKeyOf(call: go.CallExpr, declarations: Declarations): string | undefined {
  const callee = calleeOf(call);
  const name = lastName(callee)?.text ?? "";
  if (!LOOKUP.test(name) && !(/^StringP?$/.test(name) && symbolOf(callee)?.packagePath.endsWith("flag"))) return;
  const key = declarations.textOf(call.arguments[0]);
  return isSecretKey(key) ? key : undefined;
}

/** Whether a call's result hides its arguments: by its name or package, or by putting a mask in their place. */
export function conceals(call: go.CallExpr, declarations: Declarations): boolean {
  const callee = calleeOf(call);
  const name = lastName(callee)?.text ?? "";
  if (namesConcealment(name)) return true;
  if (declarations.functionOf(symbolOf(callee))) return false;
  const masks = /^(Replace|Repeat)/.test(name) &&
    call.arguments.map((argument) => declarations.textOf(argument)).some((text) =>
      /[*#•\w]/.test(text ?? "") && isMask(text)
    );
  return masks || namesConcealment(symbolOf(callee)?.packagePath.replace(/^.*\//, "") ?? "");
}

/** Whether a call cuts `user:password`, `Bearer token` or `key=value` in pieces, of which the first is no secret. */
export function splitsOffLabel(expr: Expr, declarations: Declarations): boolean {
  const call = declarations.original(expr);
  if (call.is !== "CallExpr") return false;
  const symbol = symbolOf(call.callee);
  return symbol?.packagePath === "strings" && /^(SplitN?|Cut)$/.test(symbol.name) &&
    /^[ :=]$/.test(declarations.textOf(call.arguments[1]) ?? "");
}

/** Whether a type prints as a constant whatever it holds, as `type Secret string` may. */
export function printsAsConstant(type: go.Type | undefined, declarations: Declarations): boolean {
  const returned = declarations.returnedBy(declarations.methodOf(type, "String")?.method) ?? [];
  return returned.length > 0 && returned.every((expr) => declarations.textOf(expr) !== undefined);
}

/** Whether a name says that its value has been made harmless. */
export function isNamedHarmless(expr: Expr): boolean {
  return namesConcealedValue(lastName(expr)?.text ?? "");
}
