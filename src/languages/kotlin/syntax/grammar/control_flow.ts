import type {
  CatchClause,
  ControlBody,
  Expression,
  For,
  PropertyDecl,
  Try,
  When,
  WhenBranch,
  WhenCondition,
  While,
} from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { type Cursor, Mode, NONE } from "./cursor.ts";
import { parseProperty, Place } from "./declarations.ts";
import { continueExpression, parseExpression, startsExpression } from "./expressions.ts";
import { afterLabels, afterModifiers, hasLambdaParameters, isPropertyKeyword } from "./lookahead.ts";
import { parseLabels, parsePrefix } from "./modifiers.ts";
import { parseBinding, parseParameters } from "./parameters.ts";
import { parseBlock, parseStatement, startsStatement } from "./statements.ts";
import { parseType } from "./types.ts";

/** Parses what a keyword takes in parentheses. */
function parenthesized<T>(c: Cursor, content: (c: Cursor) => T): T {
  if (!c.at(Token.LParen)) {
    c.expected("'('");
    return content(c);
  }
  const opener = c.index;
  const outer = c.open();
  const result = content(c);
  c.close(opener, outer);
  return result;
}

/** Braces here are a block, unless they have a lambda's parameters. */
function parseControlBody(c: Cursor): ControlBody {
  const brace = afterLabels(c, c.index);
  if (c.kinds[brace] !== Token.LBrace || hasLambdaParameters(c, brace)) return parseStatement(c, Place.Local, true);
  parseLabels(c);
  return parseBlock(c);
}

function parseLoopBody(c: Cursor): ControlBody | undefined {
  return c.at(Token.Semicolon) ? undefined : parseControlBody(c);
}

/** Parses `for`, `while` or `do`. */
export function parseLoop(c: Cursor, label: string | undefined): For | While {
  const start = c.start();
  if (c.eat(Token.For)) {
    const { binding, iterable } = parenthesized(c, parseForHeader);
    return { kind: "For", label, binding, iterable, body: parseLoopBody(c), start, end: c.end(start) };
  }
  const doWhile = c.eat(Token.Do);
  let body = doWhile && !c.at(Token.While) ? parseLoopBody(c) : undefined;
  if (c.at(Token.Semicolon) && c.peek(1) === Token.While) c.index++;
  const condition = c.expect(Token.While, "while") ? parenthesized(c, parseExpression) : c.missingExpression();
  if (!doWhile) body = parseLoopBody(c);
  return { kind: "While", label, doWhile, condition, body, start, end: c.end(start) };
}

function parseForHeader(c: Cursor): Pick<For, "binding" | "iterable"> {
  const binding = parseBinding(c);
  return { binding, iterable: c.expect(Token.In, "in") ? parseExpression(c) : c.missingExpression() };
}

/** Parses `if`. A ladder of `else if` is read in a loop and nested afterwards, so its length costs no stack. */
export function parseIf(c: Cursor): Expression {
  const rungs: { start: number; condition: Expression; then: ControlBody | undefined }[] = [];
  let otherwise: ControlBody | undefined;
  for (;;) {
    const start = c.start();
    c.index++;
    const condition = parenthesized(c, parseExpression);
    const then = c.at(Token.Semicolon) || c.at(Token.Else) ? undefined : parseControlBody(c);
    rungs.push({ start, condition, then });
    if (!eatElse(c)) break;
    if (c.at(Token.If)) continue;
    if (!c.at(Token.Semicolon)) otherwise = parseControlBody(c);
    break;
  }
  for (;;) {
    const { start, condition, then } = rungs.pop()!;
    const node: Expression = { kind: "If", condition, then, otherwise, start, end: c.end(start) };
    if (rungs.length === 0) return node;
    // As in kotlinc, what follows the last brace (`else { a }.f()`) applies to the innermost `if`.
    otherwise = continueExpression(c, node);
  }
}

/** Consumes an `else`, unless it starts the next branch of an enclosing `when`. */
function eatElse(c: Cursor): boolean {
  const { kinds } = c;
  const index = c.at(Token.Semicolon) ? c.index + 1 : c.index;
  if (kinds[index] !== Token.Else || kinds[index + 1] === Token.Arrow) return false;
  c.index = index + 1;
  return true;
}

/** Parses `when`. */
export function parseWhen(c: Cursor): When {
  const start = c.start();
  c.index++;
  const subject = c.at(Token.LParen) ? parenthesized(c, parseSubject) : undefined;
  const branches: WhenBranch[] = [];
  if (c.expect(Token.LBrace, "{")) {
    const closer = c.links[c.index - 1];
    const outer = c.mode;
    c.mode = Mode.Statements;
    while (c.index < closer) {
      if (c.eat(Token.Semicolon)) continue;
      const first = c.index;
      const branch = parseBranch(c);
      if (branch !== undefined) branches.push(branch);
      else if (c.index === first || c.index < closer && !c.startsLine(c.index)) c.skipStatement(closer);
    }
    c.index = closer + 1;
    c.mode = outer;
  }
  return { kind: "When", subject, branches, start, end: c.end(start) };
}

function parseSubject(c: Cursor): Expression | PropertyDecl {
  if (!isPropertyKeyword(c.kinds[afterModifiers(c, c.index, true)])) return parseExpression(c);
  const prefix = parsePrefix(c);
  return isPropertyKeyword(c.peek()) ? parseProperty(c, prefix, Place.Local) : c.missingExpression();
}

function parseBranch(c: Cursor): WhenBranch | undefined {
  const start = c.start();
  const first = c.index;
  const conditions = c.eat(Token.Else) ? NONE : parseConditions(c);
  if (c.index === first) return undefined;
  const guard = c.eat(Token.If) ? parseExpression(c) : undefined;
  if (!c.expect(Token.Arrow, "->")) return undefined;
  const body = startsStatement(c.peek()) ? parseControlBody(c) : c.missingExpression();
  return { conditions, guard, body, start, end: c.end(start) };
}

function parseConditions(c: Cursor): readonly WhenCondition[] {
  const conditions = [parseCondition(c)];
  while (c.eat(Token.Comma) && !c.at(Token.Arrow)) conditions.push(parseCondition(c));
  return conditions;
}

function parseCondition(c: Cursor): WhenCondition {
  const start = c.start();
  const kind = c.peek();
  if (c.eat(Token.In) || c.eat(Token.NotIn)) {
    return { kind: "InCondition", negated: kind === Token.NotIn, range: parseExpression(c), start, end: c.end(start) };
  }
  if (c.eat(Token.Is) || c.eat(Token.NotIs)) {
    return { kind: "IsCondition", negated: kind === Token.NotIs, type: parseType(c), start, end: c.end(start) };
  }
  return parseExpression(c);
}

/** Parses `try`. */
export function parseTry(c: Cursor): Try {
  const start = c.start();
  c.index++;
  const body = parseBlock(c);
  const catches: CatchClause[] = [];
  let hasHandler = false;
  while (c.at(Token.Catch) && c.peek(1) === Token.LParen) {
    hasHandler = true;
    const start = c.start();
    c.index++;
    const parameters = parseParameters(c);
    if (parameters.length !== 1) c.report("Expected one parameter after 'catch'", start, c.end(start));
    const body = parseBlock(c);
    if (parameters.length > 0) catches.push({ parameter: parameters[0], body, start, end: c.end(start) });
  }
  const finalizer = c.eat(Token.Finally) ? parseBlock(c) : undefined;
  if (!hasHandler && finalizer === undefined) c.expected("'catch' or 'finally'");
  return { kind: "Try", body, catches, finalizer, start, end: c.end(start) };
}

/** Parses `return`, `break`, `continue` or `throw`. */
export function parseJump(c: Cursor): Expression {
  const start = c.start();
  const kind = c.kinds[c.index++];
  if (kind === Token.Throw) return { kind: "Throw", value: parseExpression(c), start, end: c.end(start) };
  const label = parseLabelReference(c);
  if (kind !== Token.Return) {
    return { kind: "Jump", keyword: kind === Token.Break ? "break" : "continue", label, start, end: c.end(start) };
  }
  const value = startsExpression(c.peek()) && !c.atBreak() ? parseExpression(c) : undefined;
  return { kind: "Return", label, value, start, end: c.end(start) };
}

/** Parses the `@label` of `return`, `this` and the like, if it is there. */
export function parseLabelReference(c: Cursor): string | undefined {
  return c.at(Token.At) && c.touches(c.index) && c.eat(Token.At) ? c.name() : undefined;
}
