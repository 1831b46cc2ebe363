import type { FunctionTypeRef, NamedTypeRef, TypeArgumentRef, TypeRef } from "../ast.ts";
import { SUSPEND, Token } from "../lexer/tokens.ts";
import { type Cursor, type Draft, Mode, NONE } from "./cursor.ts";
import { continuesReceiver, startsType } from "./lookahead.ts";
import { parseTypeAnnotations } from "./modifiers.ts";

/** Parses a type. Its span leaves out its annotations. */
export function parseType(c: Cursor): TypeRef {
  if (!c.descend()) return errorType(c);
  let annotations = parseTypeAnnotations(c);
  const start = c.start();
  let suspend = false;
  let contexts: readonly TypeRef[] = NONE;
  for (;;) {
    if (c.at(SUSPEND) && startsType(c.peek(1))) {
      c.index++;
      suspend = true;
    } else if (c.at(Token.Context) && c.peek(1) === Token.LParen && startsType(c.kinds[c.after(c.index + 1)])) {
      c.index++;
      contexts = c.list(parseFunctionTypeParameter);
    } else break;
    if (c.at(Token.At)) annotations = [...annotations, ...parseTypeAnnotations(c)];
  }
  const type: Draft<TypeRef> = parseBareType(c);
  if (annotations.length > 0) type.annotations = [...annotations, ...type.annotations];
  if (suspend || contexts.length > 0) {
    if (type.kind === "FunctionType") {
      type.start = start;
      type.suspend ||= suspend;
      if (contexts.length > 0) type.contexts = contexts;
    } else c.report("Expected a function type", type.start, type.end);
  }
  c.depth--;
  return type;
}

/** Parses `: Type`, if it is there. */
export function parseOptionalType(c: Cursor): TypeRef | undefined {
  return c.eat(Token.Colon) ? parseType(c) : undefined;
}

/** Parses a declaration's receiver type and the dot after it. */
export function parseReceiverType(c: Cursor): TypeRef {
  const annotations = parseTypeAnnotations(c);
  const type = parseSimpleType(c, true);
  if (annotations.length > 0) type.annotations = [...annotations, ...type.annotations];
  eatReceiverDot(c, type);
  return type;
}

function parseBareType(c: Cursor): TypeRef {
  const start = c.start();
  if (opensFunctionType(c, c.index)) return parseFunctionType(c, start, undefined);
  const type = parseSimpleType(c, false);
  if ((c.at(Token.Dot) || c.at(Token.SafeDot)) && opensFunctionType(c, c.index + 1)) {
    eatReceiverDot(c, type);
    return parseFunctionType(c, start, type);
  }
  if (!c.eat(Token.Ampersand)) return type;
  parseType(c);
  return { kind: "NonNullType", type, nullable: false, annotations: NONE, start, end: c.end(start) };
}

/** In `T?.name` the lexer joined the type's question mark to the dot. */
function eatReceiverDot(c: Cursor, receiver: Draft<TypeRef>): void {
  if (c.at(Token.SafeDot)) {
    receiver.nullable = true;
    receiver.end = c.start() + 1;
    c.index++;
  } else c.expect(Token.Dot, ".");
}

function opensFunctionType(c: Cursor, index: number): boolean {
  return c.kinds[index] === Token.LParen && c.kinds[c.after(index)] === Token.Arrow;
}

function parseFunctionType(c: Cursor, start: number, receiver: TypeRef | undefined): FunctionTypeRef {
  const parameters = c.list(parseFunctionTypeParameter);
  c.expect(Token.Arrow, "->");
  const result = parseType(c);
  return {
    kind: "FunctionType",
    suspend: false,
    contexts: NONE,
    receiver,
    parameters,
    result,
    nullable: false,
    annotations: NONE,
    start,
    end: c.end(start),
  };
}

function parseFunctionTypeParameter(c: Cursor): TypeRef {
  const annotations = parseTypeAnnotations(c);
  if (c.atName() && c.peek(1) === Token.Colon) {
    c.index += 2;
    return parseType(c);
  }
  const type: Draft<TypeRef> = parseType(c);
  if (annotations.length > 0) type.annotations = [...annotations, ...type.annotations];
  return type;
}

/** A named or parenthesised type, with its question marks. */
function parseSimpleType(c: Cursor, isReceiver: boolean): Draft<TypeRef> {
  const start = c.start();
  let type: Draft<TypeRef>;
  if (c.atName()) type = parseNamedType(c, isReceiver);
  else if (c.at(Token.LParen)) {
    const opener = c.index;
    const outer = c.open();
    type = parseType(c);
    c.close(opener, outer);
  } else {
    c.expected("a type");
    return errorType(c);
  }
  while (c.eat(Token.Question)) {
    type.nullable = true;
    type.start = start;
    type.end = c.end(start);
  }
  return type;
}

/** Parses `a.b.C<X>`. In a receiver, the last name is left for the declaration. */
export function parseNamedType(c: Cursor, isReceiver: boolean): NamedTypeRef {
  const start = c.start();
  let qualifier: NamedTypeRef | undefined;
  for (;; c.index++) {
    const name = c.name();
    const args = c.at(Token.Less) ? parseTypeArguments(c) : NONE;
    const end = c.end(start);
    qualifier = { kind: "NamedType", qualifier, name, args, nullable: false, annotations: NONE, start, end };
    if (!c.at(Token.Dot) || !c.atName(1) || (isReceiver && !continuesReceiver(c.peek(2)))) return qualifier;
  }
}

/** Parses the comma-separated items between the `<` at the cursor and its `>`. */
export function parseAngleList<T>(c: Cursor, item: (c: Cursor) => T): T[] {
  const outer = c.mode;
  c.mode = Mode.IgnoreBreaks;
  c.index++;
  const items = [item(c)];
  while (c.eat(Token.Comma) && !c.at(Token.Greater)) items.push(item(c));
  c.expect(Token.Greater, ">");
  c.mode = outer;
  return items;
}

/** Parses `<A, out B, *>`. */
export function parseTypeArguments(c: Cursor): readonly TypeArgumentRef[] {
  return parseAngleList(c, parseTypeArgument);
}

/** Parses `in` or `out`, if it is there. */
export function parseVariance(c: Cursor): "in" | "out" | undefined {
  if (c.eat(Token.In)) return "in";
  return c.at(Token.Out) && startsType(c.peek(1)) && c.eat(Token.Out) ? "out" : undefined;
}

function parseTypeArgument(c: Cursor): TypeArgumentRef {
  const start = c.start();
  const annotations = parseTypeAnnotations(c);
  if (c.eat(Token.Star)) return { variance: undefined, type: undefined, start, end: c.end(start) };
  const variance = parseVariance(c);
  const type: Draft<TypeRef> = parseType(c);
  if (annotations.length > 0) type.annotations = [...annotations, ...type.annotations];
  return { variance, type, start, end: c.end(start) };
}

function errorType(c: Cursor): TypeRef {
  const start = c.end(0);
  return { kind: "ErrorType", nullable: false, annotations: NONE, start, end: start };
}
