import type { Argument, BinaryOperator, Expression, Lambda, TypeArgumentRef, TypeOperation, Unary } from "../ast.ts";
import { Token, UNMATCHED } from "../lexer/tokens.ts";
import { parseAnonymousClass } from "./classes.ts";
import { parseIf, parseJump, parseLabelReference, parseTry, parseWhen } from "./control_flow.ts";
import { type Cursor, Mode, NONE } from "./cursor.ts";
import { parseFunction, Place } from "./declarations.ts";
import { parseLiteral, parseString } from "./literals.ts";
import { afterLabels, afterModifiers, closingAngle, isLabel } from "./lookahead.ts";
import { parseLabels, parsePrefix } from "./modifiers.ts";
import { parseLambda } from "./statements.ts";
import { parseType, parseTypeArguments } from "./types.ts";

interface InfixOperator {
  readonly spelling: BinaryOperator | TypeOperation["operator"];
  readonly precedence: number;
  /** Whether it continues an expression from the start of the next line. */
  readonly crossesLines: boolean;
}

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly [Token, InfixOperator["spelling"]])[][] = [
  [[Token.Or, "||"]],
  [[Token.And, "&&"]],
  [[Token.Equal, "=="], [Token.NotEqual, "!="], [Token.Same, "==="], [Token.NotSame, "!=="]],
  [[Token.Less, "<"], [Token.Greater, ">"], [Token.LessEqual, "<="], [Token.GreaterEqual, ">="]],
  [[Token.In, "in"], [Token.NotIn, "!in"], [Token.Is, "is"], [Token.NotIs, "!is"]],
  [[Token.Elvis, "?:"]],
  [[Token.Identifier, "infix"]],
  [[Token.Range, ".."], [Token.RangeUntil, "..<"]],
  [[Token.Plus, "+"], [Token.Minus, "-"]],
  [[Token.Star, "*"], [Token.Slash, "/"], [Token.Percent, "%"]],
  [[Token.As, "as"], [Token.SafeAs, "as?"]],
];

const INFIX = new Array<InfixOperator | undefined>(Token.Identifier + 1).fill(undefined);
LEVELS.forEach((level, precedence) => {
  for (const [token, spelling] of level) {
    INFIX[token] = { spelling, precedence, crossesLines: ["||", "&&", "?:", "as", "as?"].includes(spelling) };
  }
});

const PREFIX = new Array<Unary["operator"] | undefined>(Token.Identifier).fill(undefined);
PREFIX[Token.Plus] = "+";
PREFIX[Token.Minus] = "-";
PREFIX[Token.PlusPlus] = "++";
PREFIX[Token.MinusMinus] = "--";
PREFIX[Token.Not] = PREFIX[Token.NotNot] = "!";

// deno-fmt-ignore
const PRIMARY_STARTS = new Set([
  Token.LParen, Token.LBracket, Token.LBrace, Token.StringOpen, Token.Integer, Token.Real, Token.Char, Token.True,
  Token.False, Token.Null, Token.ColonColon, Token.At, Token.This, Token.Super, Token.If, Token.When, Token.Try,
  Token.Object, Token.Fun, Token.Return, Token.Throw, Token.Break, Token.Continue,
]);

/** Whether an expression can start with the token. */
export function startsExpression(kind: Token): boolean {
  return kind >= Token.Identifier || PRIMARY_STARTS.has(kind) || PREFIX[kind] !== undefined;
}

/** Parses an expression. If none starts here, it consumes nothing and returns an error node. */
export function parseExpression(c: Cursor): Expression {
  return parseOperators(c, parseUnary(c), 0);
}

/** Parses the suffixes and operators that follow a primary expression. */
export function continueExpression(c: Cursor, primary: Expression): Expression {
  return parseOperators(c, parseSuffixes(c, primary), 0);
}

/** Parses one argument of a call or an annotation. */
export function parseArgument(c: Cursor): Argument {
  const start = c.start();
  let name: string | undefined;
  if (c.peek(1) === Token.Assign && c.atName()) {
    name = c.name();
    c.index++;
  }
  const spread = c.eat(Token.Star);
  const value = parseExpression(c);
  return { name, spread, value, start: Math.min(start, value.start), end: value.end };
}

function parseOperators(c: Cursor, first: Expression, loosest: number): Expression {
  const { start } = first;
  for (let left = first;;) {
    const infix = INFIX[Math.min(c.peek(), Token.Identifier)];
    if (infix === undefined || infix.precedence < loosest || (c.atBreak() && !infix.crossesLines)) return left;
    const operator = infix.spelling;
    const operatorStart = c.start();
    let name: string | undefined;
    if (operator === "infix") name = c.name();
    else c.index++;
    if (operator === "is" || operator === "!is" || operator === "as" || operator === "as?") {
      left = { kind: "TypeOperation", operator, operand: left, type: parseType(c), start, end: c.end(start) };
      continue;
    }
    const right = parseOperators(c, parseUnary(c), infix.precedence + 1);
    left = { kind: "Binary", operator, name, operatorStart, left, right, start, end: c.end(start) };
  }
}

function parseUnary(c: Cursor): Expression {
  if (!c.descend()) return c.missingExpression();
  const label = c.at(Token.At) || isLabel(c, c.index) ? parseLabels(c) : undefined;
  const operator = c.atName() ? undefined : PREFIX[c.peek()];
  let result: Expression;
  if (operator !== undefined) result = parsePrefixed(c, operator);
  else {
    result = parsePrimary(c, label);
    if (result.kind !== "Error") result = parseSuffixes(c, result);
  }
  c.depth--;
  return result;
}

function parsePrefixed(c: Cursor, operator: Unary["operator"]): Unary {
  const start = c.start();
  const isDouble = c.kinds[c.index++] === Token.NotNot;
  let operand = parseUnary(c);
  const end = c.end(start);
  if (isDouble) operand = { kind: "Unary", operator, postfix: false, operand, start: start + 1, end };
  return { kind: "Unary", operator, postfix: false, operand, start, end };
}

function parsePrimary(c: Cursor, label: string | undefined): Expression {
  const start = c.start();
  const kind = c.peek();
  if (kind >= Token.Identifier) {
    if (kind !== Token.Identifier && atAnonymousFunction(c)) return parseAnonymousFunction(c, label);
    return { kind: "Name", name: c.name(), start, end: c.end(start) };
  }
  switch (kind) {
    case Token.StringOpen:
      return parseString(c);
    case Token.Integer:
      return parseLiteral(c, "integer");
    case Token.Null:
      return parseLiteral(c, "null");
    case Token.True:
    case Token.False:
      return parseLiteral(c, "boolean");
    case Token.This:
      c.index++;
      return { kind: "This", label: parseLabelReference(c), start, end: c.end(start) };
    case Token.If:
      return parseIf(c);
    case Token.Return:
    case Token.Throw:
    case Token.Break:
    case Token.Continue:
      return parseJump(c);
    case Token.LParen:
      return parseParenthesized(c);
    case Token.LBrace:
      return parseLambda(c, label);
    case Token.When:
      return parseWhen(c);
    case Token.Try:
      return parseTry(c);
    case Token.Char:
      return parseLiteral(c, "char");
    case Token.Real:
      return parseLiteral(c, "real");
    case Token.ColonColon:
      return parseCallableReference(c, undefined, NONE);
    case Token.Super: {
      c.index++;
      const type = c.at(Token.Less) ? parseTypeArguments(c).at(0)?.type : undefined;
      return { kind: "Super", type, label: parseLabelReference(c), start, end: c.end(start) };
    }
    case Token.LBracket:
      return { kind: "CollectionLiteral", elements: c.list(parseExpression), start, end: c.end(start) };
    case Token.Object:
      // With a name it is the next declaration, and the expression is missing.
      if (c.atName(1)) return c.missingExpression();
      return { kind: "Object", declaration: parseAnonymousClass(c), start, end: c.end(start) };
    default:
      return atAnonymousFunction(c) ? parseAnonymousFunction(c, label) : c.missingExpression();
  }
}

/** Whether an anonymous function starts here. A named one is the next declaration, and the expression is missing. */
function atAnonymousFunction(c: Cursor): boolean {
  const { kinds } = c;
  const keyword = afterModifiers(c, c.index, true);
  if (kinds[keyword] !== Token.Fun) return false;
  // A word such as `value` at the end of a line is a name, whatever the next line declares.
  if (keyword > c.index && c.startsLine(c.index + 1)) return false;
  const first = kinds[keyword + 1];
  if (first < Token.Identifier) return first === Token.LParen || first === Token.At;
  const isNamedExtension = kinds[keyword + 3] >= Token.Identifier && kinds[keyword + 4] === Token.LParen;
  return kinds[keyword + 2] !== Token.LParen && !isNamedExtension;
}

function parseAnonymousFunction(c: Cursor, label: string | undefined): Expression {
  const prefix = parsePrefix(c);
  if (!c.at(Token.Fun)) return c.missingExpression();
  const declaration = parseFunction(c, prefix, Place.Local);
  return { kind: "AnonymousFunction", label, declaration, start: declaration.start, end: declaration.end };
}

function parseParenthesized(c: Cursor): Expression {
  const start = c.start();
  const opener = c.index;
  const outer = c.open();
  const inner = parseExpression(c);
  c.close(opener, outer);
  return { kind: "Parenthesized", inner, start, end: c.end(start) };
}

function parseSuffixes(c: Cursor, primary: Expression): Expression {
  const { start } = primary;
  for (let left = primary;;) {
    const kind = c.peek();
    if (kind === Token.Dot || kind === Token.SafeDot) left = parseSelector(c, left);
    else if (c.atBreak()) return left;
    else if (kind === Token.LParen || atTrailingLambda(c)) left = parseCall(c, left, NONE);
    else if (kind === Token.LBracket) {
      const indices = c.list(parseExpression);
      if (indices.length === 0) c.report("Expected an index", left.end, c.end(start));
      left = { kind: "Index", receiver: left, indices, start, end: c.end(start) };
    } else if (kind === Token.NotNot || kind === Token.PlusPlus || kind === Token.MinusMinus) {
      c.index++;
      const operator = kind === Token.NotNot ? "!!" : kind === Token.PlusPlus ? "++" : "--";
      left = { kind: "Unary", operator, postfix: true, operand: left, start, end: c.end(start) };
    } else if (isReferenceOperator(c, c.index)) left = parseCallableReference(c, left, NONE);
    else {
      const typeArguments = kind === Token.Less ? tryTypeArguments(c) : undefined;
      if (typeArguments === undefined) return left;
      if (isReferenceOperator(c, c.index)) left = parseCallableReference(c, left, typeArguments);
      // In `Outer<T>.Inner::f` the qualifier's type arguments leave no node.
      else if (!c.at(Token.Dot)) left = parseCall(c, left, typeArguments);
    }
  }
}

function parseSelector(c: Cursor, receiver: Expression): Expression {
  const { start } = receiver;
  const safe = c.kinds[c.index++] === Token.SafeDot;
  if (c.at(Token.LParen)) {
    const call = parseCall(c, parseParenthesized(c), NONE);
    const args = [{ name: undefined, spread: false, value: receiver, start, end: receiver.end }, ...call.args];
    return { ...call, args, start };
  }
  if (!c.atName()) {
    c.expected("a name");
    return { kind: "Error", start, end: c.end(start) };
  }
  const nameStart = c.start();
  return { kind: "Member", receiver, safe, name: c.name(), nameStart, start, end: c.end(start) };
}

function parseCall(c: Cursor, callee: Expression, typeArguments: readonly TypeArgumentRef[]) {
  const { start } = callee;
  const args = c.at(Token.LParen) ? c.list(parseArgument) : NONE;
  // After parentheses or type arguments, the lambda may start on the next line.
  const trailingLambda = atTrailingLambda(c) ? parseTrailingLambda(c) : undefined;
  return { kind: "Call", callee, typeArguments, args, trailingLambda, start, end: c.end(start) } as const;
}

function parseTrailingLambda(c: Cursor): Lambda | undefined {
  const label = parseLabels(c);
  return c.at(Token.LBrace) ? parseLambda(c, label) : undefined;
}

function atTrailingLambda(c: Cursor): boolean {
  const kind = c.peek();
  if (kind !== Token.LBrace && kind !== Token.At && c.peek(1) !== Token.At) return false;
  return (c.mode & Mode.NoTrailingLambda) === 0 && c.kinds[afterLabels(c, c.index)] === Token.LBrace;
}

function isReferenceOperator(c: Cursor, from: number): boolean {
  let index = from;
  while (c.kinds[index] === Token.Question) index++;
  return c.kinds[index] === Token.ColonColon;
}

function parseCallableReference(
  c: Cursor,
  receiver: Expression | undefined,
  receiverTypeArguments: readonly TypeArgumentRef[],
): Expression {
  const start = receiver?.start ?? c.start();
  const receiverNullable = c.at(Token.Question);
  while (!c.eat(Token.ColonColon)) c.index++;
  const name = c.eat(Token.Class) ? "class" : c.name();
  const end = c.end(start);
  return { kind: "CallableReference", receiver, receiverTypeArguments, receiverNullable, name, start, end };
}

/** Parses type arguments if the `<` at the cursor opens them. Otherwise it is a comparison, and stays. */
function tryTypeArguments(c: Cursor): readonly TypeArgumentRef[] | undefined {
  const less = c.index;
  const greater = closingAngle(c, less);
  if (greater === UNMATCHED) return undefined;
  const next = c.kinds[afterLabels(c, greater + 1)];
  if (next !== Token.LParen && next !== Token.LBrace && next !== Token.Dot && !isReferenceOperator(c, greater + 1)) {
    return undefined;
  }
  const problemCount = c.problems.length;
  const typeArguments = parseTypeArguments(c);
  if (c.index === greater + 1 && c.problems.length === problemCount) return typeArguments;
  // This is the grammar's only backtracking. Remembering the failure keeps nested attempts from multiplying.
  c.links[less] = UNMATCHED;
  c.problems.length = problemCount;
  c.index = less;
  return undefined;
}
