import type { Invocation } from "../invocation.ts";
import type { CodeBase } from "../meaning/code_base.ts";
import { type Expr, lastName } from "../syntax.ts";
import type { LibraryObject } from "./library.ts";
import { CURSOR, USUAL_NAMES } from "./types.ts";

const SQL = /^\s*(select|insert|update|delete|drop|create|alter|with|replace)\s/i;

/** The library method that a call probably reaches, when nothing is known of its receiver. */
export function guessCallee(base: CodeBase, { callee, args }: Invocation): LibraryObject | undefined {
  if (callee.is !== "AttributeExpr") return undefined;
  const names = [callee.object, base.definitionOf(callee.object)].map(lastName);
  const usual = USUAL_NAMES.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1];
  const runsSql = callee.name.startsWith("execute") && args.length > 0 && SQL.test(openingText(base, args[0].value));
  const type = runsSql ? CURSOR : usual;
  return type === undefined ? undefined : base.meanings.library.named(`${type}.${callee.name}`);
}

/** The literal that a string is built from first. */
function openingText(base: CodeBase, text: Expr): string {
  const seen = new Set<Expr>();
  for (let part: Expr | undefined = text; part !== undefined && !seen.has(part);) {
    seen.add(part);
    const written: Expr = base.definitionOf(part);
    if (written.is === "StringLiteral") return written.value;
    if (written.is === "BinaryExpr") part = written.left;
    else if (written.is === "FormatString") part = written.parts[0];
    else part = written.is === "CallExpr" && written.callee.is === "AttributeExpr" ? written.callee.object : undefined;
  }
  return "";
}
