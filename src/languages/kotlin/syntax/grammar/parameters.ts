import type { Binding, NameBinding, ParameterDecl, PatternBinding, TypeParameterDecl } from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { type Cursor, type Draft, NONE } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import { afterModifiers, isPropertyKeyword } from "./lookahead.ts";
import { parseLabels, parsePrefix, parseTypeAnnotations } from "./modifiers.ts";
import { parseAngleList, parseOptionalType, parseType, parseVariance } from "./types.ts";

/** Parses the parameters of a function, a constructor, a setter or a `catch`. */
export function parseParameters(c: Cursor): readonly ParameterDecl[] {
  if (c.at(Token.LParen)) return c.list(parseParameter);
  c.expected("'('");
  return NONE;
}

/** Parses parameters whose `(` is missing, and their `)` at the given index. */
export function parseUnopenedParameters(c: Cursor, closer: number): readonly ParameterDecl[] {
  c.expected("'('");
  const parameters: ParameterDecl[] = [];
  while (c.index < closer) {
    parameters.push(parseParameter(c));
    if (!c.eat(Token.Comma)) break;
  }
  c.index = Math.max(c.index, closer + 1);
  return parameters;
}

function parseParameter(c: Cursor): ParameterDecl {
  const { start, modifiers, annotations } = parsePrefix(c);
  const property = c.eat(Token.Val) ? "val" : c.eat(Token.Var) ? "var" : undefined;
  const name = c.name();
  const type = parseOptionalType(c);
  const defaultValue = c.eat(Token.Assign) ? parseExpression(c) : undefined;
  return { kind: "Parameter", property, name, type, defaultValue, modifiers, annotations, start, end: c.end(start) };
}

/** Parses `name: Type`, or the bare type of a context receiver. */
export function parseContextParameter(c: Cursor): ParameterDecl {
  const nameIndex = afterModifiers(c, c.index, false);
  if (c.kinds[nameIndex] >= Token.Identifier && c.kinds[nameIndex + 1] === Token.Colon) return parseParameter(c);
  const start = c.start();
  parseLabels(c);
  const type = parseType(c);
  return {
    kind: "Parameter",
    property: undefined,
    name: "_",
    type,
    defaultValue: undefined,
    modifiers: 0,
    annotations: NONE,
    start,
    end: c.end(start),
  };
}

/** Parses `<T : Bound, …>`, if it is there. */
export function parseTypeParameters(c: Cursor): readonly Draft<TypeParameterDecl>[] {
  return c.at(Token.Less) ? parseAngleList(c, parseTypeParameter) : NONE;
}

function parseTypeParameter(c: Cursor): TypeParameterDecl {
  const prefix = parsePrefix(c);
  const variance = parseVariance(c);
  const rest = parsePrefix(c);
  const name = c.name();
  const bounds = c.eat(Token.Colon) ? [parseType(c)] : NONE;
  const modifiers = prefix.modifiers | rest.modifiers;
  const annotations = rest.annotations.length > 0 ? [...prefix.annotations, ...rest.annotations] : prefix.annotations;
  return { name, variance, bounds, modifiers, annotations, start: prefix.start, end: c.end(prefix.start) };
}

/** Parses a `where` clause, if it is there, into the bounds of the parameters that it names. */
export function parseConstraints(c: Cursor, parameters: readonly Draft<TypeParameterDecl>[]): void {
  if (parameters.length === 0 || !c.at(Token.Where) || !(c.atName(1) || c.peek(1) === Token.At)) return;
  do {
    c.index++;
    parseTypeAnnotations(c);
    const start = c.start();
    const name = c.name();
    const parameter = parameters.find((candidate) => candidate.name === name);
    if (parameter === undefined) c.report("Expected one of the declaration's type parameters", start, c.end(start));
    c.expect(Token.Colon, ":");
    const bound = parseType(c);
    if (parameter !== undefined) parameter.bounds = [...parameter.bounds, bound];
  } while (c.at(Token.Comma));
}

/** Parses what a lambda parameter or a `for` variable binds. */
export function parseBinding(c: Cursor): Binding {
  parseLabels(c);
  if (c.at(Token.LParen) || c.at(Token.LBracket)) return parsePattern(c);
  const start = c.start();
  const name = c.name();
  return { kind: "NameBinding", name, type: parseOptionalType(c), property: undefined, start, end: c.end(start) };
}

/** Parses `(a, b)`, `[a, b]` or `(val a = x, val b)`. */
export function parsePattern(c: Cursor): PatternBinding {
  const start = c.start();
  const inParentheses = c.at(Token.LParen);
  const entries = c.list(() => parsePatternEntry(c, inParentheses));
  return { kind: "PatternBinding", entries, type: parseOptionalType(c), start, end: c.end(start) };
}

function parsePatternEntry(c: Cursor, inParentheses: boolean): NameBinding {
  parseLabels(c);
  const start = c.start();
  const hasKeyword = isPropertyKeyword(c.peek());
  if (hasKeyword) c.index++;
  const name = c.name();
  const type = parseOptionalType(c);
  const property = !inParentheses ? undefined : c.eat(Token.Assign) ? c.name() : hasKeyword ? name : undefined;
  return { kind: "NameBinding", name, type, property, start, end: c.end(start) };
}
