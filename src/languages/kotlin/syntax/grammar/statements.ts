import type { Assignment, Block, DestructuringDecl, Expression, Lambda, Statement } from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { parseLoop } from "./control_flow.ts";
import { type Cursor, Mode, NONE } from "./cursor.ts";
import { parseDeclaration, Place } from "./declarations.ts";
import { continueExpression, parseExpression, startsExpression } from "./expressions.ts";
import {
  afterLabels,
  afterModifiers,
  continuesReceiver,
  hasLambdaParameters,
  isDeclarationKeyword,
  isLabel,
  isPropertyKeyword,
} from "./lookahead.ts";
import { parseLabels, parsePrefix } from "./modifiers.ts";
import { parseBinding, parsePattern } from "./parameters.ts";

/** In the order of the tokens from `Token.Assign`. */
const ASSIGNMENTS: readonly Assignment["operator"][] = ["=", "+=", "-=", "*=", "/=", "%="];

/** Parses statements in braces. Where the brace is missing, the block is empty. */
export function parseBlock(c: Cursor): Block {
  if (!c.at(Token.LBrace)) {
    c.expected("'{'");
    return { kind: "Block", statements: NONE, start: c.end(0), end: c.end(0) };
  }
  const start = c.start();
  const closer = c.links[c.index++];
  const statements = parseStatements(c, closer, Place.Local);
  c.index = closer + 1;
  return { kind: "Block", statements, start, end: c.end(start) };
}

/** Parses the lambda whose brace is at the cursor. */
export function parseLambda(c: Cursor, label: string | undefined): Lambda {
  const start = c.start();
  const hasParameters = hasLambdaParameters(c, c.index);
  const closer = c.links[c.index++];
  const parameters = hasParameters ? parseLambdaParameters(c) : undefined;
  const statements = parseStatements(c, closer, Place.Local);
  c.index = closer + 1;
  return { kind: "Lambda", label, parameters, statements, start, end: c.end(start) };
}

function parseLambdaParameters(c: Cursor): Lambda["parameters"] {
  if (c.eat(Token.Arrow)) return NONE;
  const parameters = [parseBinding(c)];
  while (c.eat(Token.Comma) && !c.at(Token.Arrow)) parameters.push(parseBinding(c));
  c.expect(Token.Arrow, "->");
  return parameters;
}

/** Parses the statements before the token at `limit`. Text that is no statement becomes an error node. */
export function parseStatements(c: Cursor, limit: number, place: Place): readonly Statement[] {
  const outer = c.mode;
  c.mode = Mode.Statements;
  const statements: Statement[] = [];
  while (c.index < limit) {
    if (c.eat(Token.Semicolon)) continue;
    const first = c.index;
    if (startsStatement(c.peek())) statements.push(parseStatement(c, place));
    if (c.index === first) c.unexpected("a statement");
    else if (c.index >= limit || c.startsLine(c.index) || c.at(Token.Semicolon)) continue;
    else if (isDeclarationKeyword(c.peek())) {
      c.unexpected("';' or a new line");
      continue;
    } else c.unexpected("the end of the statement");
    statements.push(c.skipStatement(limit));
  }
  c.mode = outer;
  return statements;
}

/** Whether a statement can start with the token. */
export function startsStatement(kind: Token): boolean {
  return startsExpression(kind) || isDeclarationKeyword(kind) || isLoopKeyword(kind);
}

function isLoopKeyword(kind: Token): boolean {
  return kind === Token.For || kind === Token.While || kind === Token.Do;
}

/** Parses one declaration, loop, assignment or expression. */
export function parseStatement(c: Cursor, place: Place, isControlBody = false): Statement {
  const kind = c.peek();
  // After `else`, a soft keyword such as `value` is a name, not a modifier of the declaration on the next line.
  const isName = isControlBody ? kind >= Token.Identifier : kind === Token.Identifier;
  const isPlain = isName && c.peek(1) !== Token.At;
  if (isPlain) return finishStatement(c, parseExpression(c));
  const afterLabel = afterLabels(c, c.index);
  const isLoop = isLoopKeyword(c.kinds[afterLabel]);
  if (isLoop || startsDeclaration(c, afterModifiers(c, afterLabel, true))) {
    if (!c.descend()) return c.missingExpression();
    const statement = isLoop ? parseLoop(c, parseLabels(c)) : parseLocalDeclaration(c, place);
    c.depth--;
    return statement;
  }
  const opensPattern = c.kinds[afterLabel] === Token.LParen || c.kinds[afterLabel] === Token.LBracket;
  if (opensPattern && isPropertyKeyword(c.kinds[afterLabel + 1])) {
    parseLabels(c);
    return parseDestructuring(c, c.start(), c.peek(1) === Token.Var);
  }
  return finishStatement(c, parseExpression(c));
}

function startsDeclaration(c: Cursor, keyword: number): boolean {
  const kind = c.kinds[keyword];
  return kind === Token.Object ? c.kinds[keyword + 1] >= Token.Identifier : isDeclarationKeyword(kind);
}

function parseLocalDeclaration(c: Cursor, place: Place): Statement {
  const label = isLabel(c, c.index) ? parseLabels(c) : undefined;
  const prefix = parsePrefix(c);
  if (!isDeclarationKeyword(c.peek())) return c.missingExpression();
  if (isPropertyKeyword(c.peek()) && opensPattern(c, c.index + 1)) {
    return parseDestructuring(c, prefix.start, c.kinds[c.index++] === Token.Var);
  }
  const declaration = parseDeclaration(c, prefix, place);
  if (declaration.kind !== "Function" || declaration.name !== "") return declaration;
  const { start, end } = declaration;
  return continueExpression(c, { kind: "AnonymousFunction", label, declaration, start, end });
}

function opensPattern(c: Cursor, index: number): boolean {
  const kind = c.kinds[index];
  return kind === Token.LBracket || kind === Token.LParen && !continuesReceiver(c.kinds[c.after(index)]);
}

function parseDestructuring(c: Cursor, start: number, mutable: boolean): DestructuringDecl {
  const pattern = parsePattern(c);
  const initializer = c.expect(Token.Assign, "=") ? parseExpression(c) : c.missingExpression();
  return { kind: "Destructuring", mutable, pattern, initializer, start, end: c.end(start) };
}

/** An expression is a statement by itself, or the target of the assignment that follows it. */
function finishStatement(c: Cursor, target: Expression): Statement {
  const kind = c.peek();
  if (kind < Token.Assign || kind > Token.PercentAssign || c.atBreak()) return target;
  c.index++;
  const value = parseExpression(c);
  const { start } = target;
  return { kind: "Assignment", operator: ASSIGNMENTS[kind - Token.Assign], target, value, start, end: c.end(start) };
}
