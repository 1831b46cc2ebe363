import type {
  AccessorDecl,
  BackingFieldDecl,
  Block,
  Declaration,
  DeferredBlock,
  FunctionBody,
  FunctionDecl,
  PropertyDecl,
  TypeAliasDecl,
} from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { parseClass } from "./classes.ts";
import type { Cursor, Draft } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import { afterModifiers, hasReceiver } from "./lookahead.ts";
import { parsePrefix, type Prefix } from "./modifiers.ts";
import { parseConstraints, parseParameters, parseTypeParameters } from "./parameters.ts";
import { parseBlock } from "./statements.ts";
import { parseOptionalType, parseReceiverType, parseType } from "./types.ts";

/** Where a declaration stands. */
export const enum Place {
  /** At the top of a file, or in a class that is not local. */
  Member,
  /** At the top of a script, among statements. */
  Script,
  /** In a local class or an object expression. */
  LocalMember,
  Local,
}

/**
 * The nesting at which every deferrable body starts, whether it is parsed now or later, so that both meet the limit at
 * the same place. Bodies in classes nested deeper than this are not deferred.
 */
export const BODY_DEPTH = 8;

/** Parses the declaration whose keyword is at the cursor. */
export function parseDeclaration(c: Cursor, prefix: Prefix, place: Place): Declaration {
  switch (c.peek()) {
    case Token.Fun:
      return parseFunction(c, prefix, place);
    case Token.Val:
    case Token.Var:
      return parseProperty(c, prefix, place);
    case Token.Typealias:
      return parseTypeAlias(c, prefix);
    default:
      return parseClass(c, prefix, place);
  }
}

/** Parses a function. Only among statements may it lack a name. */
export function parseFunction(c: Cursor, prefix: Prefix, place: Place): FunctionDecl {
  const { start, modifiers, annotations, contexts } = prefix;
  c.index++;
  const typeParameters = parseTypeParameters(c);
  const receiver = hasReceiver(c) ? parseReceiverType(c) : undefined;
  const name = c.at(Token.LParen) && (place === Place.Local || place === Place.Script) ? "" : c.name();
  const parameters = parseParameters(c);
  const returnType = parseOptionalType(c);
  parseConstraints(c, typeParameters);
  const body = parseFunctionBody(c, name === "" ? Place.Local : place);
  return {
    kind: "Function",
    name,
    contexts,
    typeParameters,
    receiver,
    parameters,
    returnType,
    body,
    modifiers,
    annotations,
    start,
    end: c.end(start),
  };
}

function parseFunctionBody(c: Cursor, place: Place): FunctionBody | undefined {
  if (c.at(Token.LBrace)) return parseBodyBlock(c, place);
  return c.eat(Token.Assign) ? parseExpression(c) : undefined;
}

/** Parses the braces of a declaration's body, or skips them if they can be deferred. */
export function parseBodyBlock(c: Cursor, place: Place): Block | DeferredBlock {
  const { depth } = c;
  if (place >= Place.LocalMember || depth > BODY_DEPTH) return parseBlock(c);
  if (c.deferBodies) {
    const start = c.start();
    c.index = c.after(c.index);
    return { kind: "DeferredBlock", start, end: c.end(start) };
  }
  c.depth = BODY_DEPTH;
  const block = parseBlock(c);
  c.depth = depth;
  return block;
}

/** Parses a `val` or `var` with a name, and its accessors. */
export function parseProperty(c: Cursor, prefix: Prefix, place: Place): PropertyDecl {
  const { start, modifiers, annotations, contexts } = prefix;
  const mutable = c.at(Token.Var);
  c.index++;
  const typeParameters = parseTypeParameters(c);
  const receiver = hasReceiver(c) ? parseReceiverType(c) : undefined;
  const nameStart = c.atName() ? c.start() : c.end(start);
  const name = c.name();
  const nameSpan = { start: nameStart, end: c.end(nameStart) };
  const type = parseOptionalType(c);
  parseConstraints(c, typeParameters);
  const initializer = c.eat(Token.Assign) ? parseExpression(c) : undefined;
  const delegate = initializer === undefined && c.eat(Token.By) ? parseExpression(c) : undefined;
  const property: Draft<PropertyDecl> = {
    kind: "Property",
    mutable,
    name,
    nameSpan,
    contexts,
    typeParameters,
    receiver,
    type,
    initializer,
    delegate,
    getter: undefined,
    setter: undefined,
    backingField: undefined,
    modifiers,
    annotations,
    start,
    end: start,
  };
  if (place !== Place.Local) parseAccessors(c, property, place);
  property.end = c.end(start);
  return property;
}

function parseAccessors(c: Cursor, property: Draft<PropertyDecl>, place: Place): void {
  for (;;) {
    const first = c.at(Token.Semicolon) ? c.index + 1 : c.index;
    const keyword = afterModifiers(c, first, false);
    const kind = c.kinds[keyword];
    const part = kind === Token.Get ? "getter" : kind === Token.Set ? "setter" : "backingField";
    if (part === "backingField" && kind !== Token.Field || property[part] !== undefined) return;
    c.index = first;
    const prefix = parsePrefix(c);
    if (!c.eat(kind)) return;
    if (part === "backingField") property.backingField = parseBackingField(c, prefix);
    else property[part] = parseAccessor(c, prefix, place);
  }
}

function parseAccessor(c: Cursor, { start, modifiers, annotations }: Prefix, place: Place): AccessorDecl {
  const hasSignature = c.at(Token.LParen);
  const parameter = hasSignature ? parseParameters(c).at(0) : undefined;
  const returnType = hasSignature ? parseOptionalType(c) : undefined;
  const body = hasSignature ? parseFunctionBody(c, place) : undefined;
  return { parameter, returnType, body, modifiers, annotations, start, end: c.end(start) };
}

function parseBackingField(c: Cursor, { start, modifiers, annotations }: Prefix): BackingFieldDecl {
  const type = parseOptionalType(c);
  const initializer = c.eat(Token.Assign) ? parseExpression(c) : undefined;
  return { type, initializer, modifiers, annotations, start, end: c.end(start) };
}

function parseTypeAlias(c: Cursor, { start, modifiers, annotations }: Prefix): TypeAliasDecl {
  c.index++;
  const name = c.name();
  const typeParameters = parseTypeParameters(c);
  c.expect(Token.Assign, "=");
  const type = parseType(c);
  return { kind: "TypeAlias", name, typeParameters, type, modifiers, annotations, start, end: c.end(start) };
}
