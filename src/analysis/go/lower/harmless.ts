/** A variable called `password` holds a secret, unless it was evidently given a hash or a mask. */
import { bare, calleeOf, type Expr, known, lastName, localOf, receiverOf, specified, symbolOf } from "../syntax.ts";
import { isMask } from "../../rules/secret_names.ts";
import { CONCEALED, conceals, isNamedHarmless } from "../secrets.ts";
import type { Body } from "./body.ts";

const MAX_DEPTH = 8;

/** Whether an expression is a hash, a mask or the like, or is made of nothing but those and constants. */
export function isHarmless(body: Body, written: Expr, depth = 0): boolean {
  const { declarations, models } = body.project;
  const expr = bare(written);
  const isMadeOf = (parts: readonly Expr[]) => {
    const variable = parts.filter((part) => bare(part).is !== "IntLiteral" && declarations.textOf(part) === undefined);
    return variable.length > 0 && depth < MAX_DEPTH && variable.every((part) => isHarmless(body, part, depth + 1));
  };
  switch (expr.is) {
    case "StringLiteral":
      return isMask(expr.value);
    case "Identifier":
    case "SelectorExpr": {
      const symbol = symbolOf(expr);
      if (symbol?.is === "ConstSymbol") return symbol.name === "nil" || isMask(declarations.textOf(expr));
      return isNamedHarmless(expr) || body.harmless.has(placeKey(expr) ?? "");
    }
    case "SliceExpr":
    case "StarExpr":
    case "UnaryExpr":
      return isMadeOf([expr.operand]);
    case "BinaryExpr":
      return isMadeOf([expr.left, expr.right]);
    case "CallExpr": {
      if (conceals(expr, declarations)) return true;
      if (known(expr.callee)?.isType) {
        return depth < MAX_DEPTH && expr.arguments.every((each) => isHarmless(body, each, depth + 1));
      }
      const symbol = symbolOf(calleeOf(expr));
      if (symbol === undefined) return false;
      const returned = declarations.returnedBy(symbol);
      if (returned !== undefined) {
        // A function that returns nothing but `""` is a stub.
        const telling = returned.filter((each) => declarations.textOf(each) !== "");
        return depth < MAX_DEPTH / 2 && telling.length > 0 &&
          telling.every((each) => isHarmless(body, each, depth + 2));
      }
      const effects = models.effectsOf(symbol, false);
      return effects.some((effect) => effect.role === "barrier" && effect.kind === CONCEALED) ||
        effects.some(({ role }) => role === "summary") && isMadeOf(expr.arguments);
    }
    default:
      return false;
  }
}

/** Notes whether a place, and the fields that a literal gives it, are harmless from now on. */
export function noteAssignment(body: Body, target: Expr, source: Expr | undefined, isSafe: boolean): void {
  const key = placeKey(target);
  if (key === undefined) return;
  for (const place of body.harmless) if (place === key || place.startsWith(`${key}.`)) body.harmless.delete(place);
  if (isSafe) body.harmless.add(key);
  const literal = source?.is === "UnaryExpr" ? source.operand : source;
  if (literal?.is !== "CompositeLiteral") return;
  for (const { key: name, value } of specified(literal.entries)) {
    if (name?.is === "Identifier" && isHarmless(body, value)) body.harmless.add(`${key}.${name.text}`);
  }
}

/** The key in `Body.harmless` of a variable, or of a field that is reached from one. */
export function placeKey(written: Expr): string | undefined {
  let [expr, fields] = [written, ""];
  for (let i = 0, receiver; i < MAX_DEPTH && (receiver = receiverOf(expr)); i++) {
    [expr, fields] = [receiver, `.${lastName(expr)?.text}${fields}`];
  }
  const root = localOf(expr) ?? (receiverOf(expr) ? undefined : symbolOf(expr));
  return root && `${root.id}${fields}`;
}
