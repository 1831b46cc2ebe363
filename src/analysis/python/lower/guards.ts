/** Tests that confine a value to harmless text. */
import { CONSTANT_GUARD, NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import type * as py from "../generated/elements.ts";
import { invocationOf } from "../invocation.ts";
import { type Expr, isLiteral, lastName } from "../syntax.ts";
import type { Body } from "./body.ts";
import type { Evaluated } from "./calls.ts";
import { expression } from "./expressions.ts";

/** The barrier for text that can hold no quote, space or operator. */
export const PLAIN_TEXT = "plain-text";

const CHARACTER_TEST = /^is(alnum|alpha|digit|decimal|numeric|identifier)$/;
const RAISES_UNLESS_PLAIN =
  /^(int|float|UUID|ip_address|ip_network|IPv[46]Address|inet_aton|validate_(slug|ipv\d+_address))$/;
const ALLOW_LIST = /^_*[A-Z][A-Z\d_]*$|allow|white_?list|valid|permitted/;
/** Letters, digits and harmless signs, alone or in classes, with groups and repetition. */
const PLAIN_PATTERN =
  /^(\[(\\[wd._\-/:@+,]|[\w.\-/:@+,=])+\]|\\[wd.\-/_:@]|[\w\-/:@,=]|\(\?:|\(\?P<\w+>|[()|*+?]|\{[\d,]+\})+$/;

/** The truth of a comparison, which may vouch for an operand. */
export function comparison(body: Body, { id, operators, operands }: py.CompareExpr, values: readonly Value[]): Value {
  const { code } = body;
  const [operator] = operators;
  const truth = code.unknown(id);
  if (operands.length !== 2) return truth;
  const holds = !/not|!=/.test(operator);
  if (operator.endsWith("in")) {
    return isAllowList(body, operands[1]) ? code.guard(truth, values[0], holds, CONSTANT_GUARD, id) : truth;
  }
  if (!/^(==|!=|is)/.test(operator)) return truth;
  const constant = operands.findLastIndex((operand) => isLiteral(body.project.base.definitionOf(operand)));
  if (constant < 0) return truth;
  const [literal, subject] = [operands[constant], values[1 - constant]];
  // `match is None` says what `not match` does.
  const isFalsy = literal.is === "Literal" && (literal.kind === "none" || literal.kind === "false");
  return code.guard(isFalsy ? holds ? code.not(subject, id) : subject : truth, subject, holds, CONSTANT_GUARD, id);
}

/** The result of a library call, now vouching for its subject if it is such a test, or safe if it strips all else. */
export function withGuard(
  body: Body,
  callee: Expr,
  receiver: Value,
  args: readonly Evaluated[],
  result: Value,
  site: Site,
): Value {
  const { code, project: { base } } = body;
  const name = lastName(callee);
  if (CHARACTER_TEST.test(name)) return code.guard(result, receiver, true, PLAIN_TEXT, site);
  if (name === "isinstance" && args.length === 2 && /^(int|float|bool)$/.test(lastName(args[1].value))) {
    return code.guard(result, args[0].result, true, CONSTANT_GUARD, site);
  }
  if (!/^(fullmatch|match|search|sub)$/.test(name)) return result;
  const compiled = callee.is === "AttributeExpr" ? base.definitionOf(callee.object) : undefined;
  const given = compiled?.is === "CallExpr" && lastName(compiled) === "compile"
    ? invocationOf(compiled).args
    : undefined;
  const pattern = base.textOf((given ?? args)[0]?.value);
  const [subject, ...rest] = args.slice(given ? 0 : 1);
  if (pattern === undefined || subject === undefined) return result;
  if (name === "sub") {
    const stripsOthers = rest.length === 1 && /^\w*$/.test(base.textOf(subject.value) ?? " ") &&
      matchesAllButPlainText(pattern);
    return stripsOthers ? code.barrier(result, PLAIN_TEXT, site) : result;
  }
  const hasFlags = (given?.slice(1) ?? rest).some(({ value }) => !/^(I|IGNORECASE|A|ASCII)$/.test(lastName(value)));
  return !hasFlags && allowsOnlyPlainText(pattern, name)
    ? code.guard(result, subject.result, true, PLAIN_TEXT, site)
    : result;
}

function matchesAllButPlainText(pattern: string): boolean {
  return /^\\[WD]\+?$/.test(pattern) ||
    /^\[\^[^\]]*\]\+?$/.test(pattern) && PLAIN_PATTERN.test(pattern.replace("^", ""));
}

/** Lowers a call such as `int(text)` whose result is dropped, as it is made only to check the text. */
export function check(body: Body, expr: Expr): boolean {
  const args = expr.is === "CallExpr" && RAISES_UNLESS_PLAIN.test(lastName(expr)) ? invocationOf(expr).args : [];
  if (args.length !== 1) return false;
  const { code } = body;
  const subject = expression(body, args[0].value);
  code.mayThrow();
  code.assume(code.guard(NO_VALUE, subject, true, PLAIN_TEXT, expr.id), true);
  return true;
}

function allowsOnlyPlainText(pattern: string, method: string): boolean {
  const [, start, inner, end] = /^(\^|\\A)?(.*?)(\$|\\[Zz])?$/s.exec(pattern)!;
  // `^a|b$` anchors neither alternative at both ends.
  const hasBareChoice = inner.replace(/\(.*\)/, "").includes("|");
  const isWhole = method === "fullmatch" ||
    end !== undefined && (method === "match" || start !== undefined) && !hasBareChoice;
  return isWhole && PLAIN_PATTERN.test(inner);
}

function isAllowList(body: Body, collection: Expr): boolean {
  const meanings = body.meaningsOf(collection);
  if (meanings.length > 0) return meanings.every((meaning) => meaning.is === "collection" && meaning.isConstant);
  return collection.is !== "CallExpr" && ALLOW_LIST.test(lastName(collection)) &&
    body.project.base.definitionOf(collection) === collection;
}
