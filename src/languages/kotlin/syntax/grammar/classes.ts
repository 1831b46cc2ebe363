import {
  type ClassDecl,
  type ClassMember,
  type ConstructorDecl,
  type ConstructorDelegation,
  type EnumEntryDecl,
  type Expression,
  Modifier,
  type SupertypeEntry,
} from "../ast.ts";
import { Token } from "../lexer/tokens.ts";
import { type Cursor, Mode, NONE } from "./cursor.ts";
import { parseBodyBlock, parseDeclaration, Place } from "./declarations.ts";
import { parseArgument, parseExpression } from "./expressions.ts";
import { afterModifiers, isDeclarationKeyword, strayParenthesis } from "./lookahead.ts";
import { parsePrefix, type Prefix } from "./modifiers.ts";
import { parseConstraints, parseParameters, parseTypeParameters, parseUnopenedParameters } from "./parameters.ts";
import { parseType } from "./types.ts";

/** Parses a class, an interface or a named object. */
export function parseClass(c: Cursor, prefix: Prefix, place: Place): ClassDecl {
  const { start, modifiers, annotations } = prefix;
  const keyword = c.at(Token.Class) ? "class" : c.at(Token.Interface) ? "interface" : "object";
  c.index++;
  const isNameless = (modifiers & Modifier.Companion) !== 0 && !c.atName();
  const name = isNameless ? "Companion" : c.name();
  const typeParameters = parseTypeParameters(c);
  const primaryConstructor = keyword === "class" ? parsePrimaryConstructor(c, place) : undefined;
  const supertypes = parseSupertypes(c);
  parseConstraints(c, typeParameters);
  const memberPlace = place >= Place.LocalMember ? Place.LocalMember : Place.Member;
  const members = parseClassBody(c, memberPlace, (modifiers & Modifier.Enum) !== 0);
  return {
    kind: "Class",
    keyword,
    name,
    typeParameters,
    primaryConstructor,
    supertypes,
    members,
    modifiers,
    annotations,
    start,
    end: c.end(start),
  };
}

/** Parses the class of `object : Base { … }`. */
export function parseAnonymousClass(c: Cursor): ClassDecl {
  const start = c.start();
  c.index++;
  const supertypes = parseSupertypes(c);
  return objectOf("", supertypes, parseClassBody(c, Place.LocalMember, false), start, c.end(start));
}

function objectOf(
  name: string,
  supertypes: readonly SupertypeEntry[],
  members: readonly ClassMember[],
  start: number,
  end: number,
): ClassDecl {
  return {
    kind: "Class",
    keyword: "object",
    name,
    typeParameters: NONE,
    primaryConstructor: undefined,
    supertypes,
    members,
    modifiers: 0,
    annotations: NONE,
    start,
    end,
  };
}

function parsePrimaryConstructor(c: Cursor, place: Place): ConstructorDecl | undefined {
  const hasKeyword = c.kinds[afterModifiers(c, c.index, false)] === Token.Constructor;
  const strayCloser = place === Place.Member ? strayParenthesis(c) : undefined;
  if (!hasKeyword && !c.at(Token.LParen) && strayCloser === undefined) return undefined;
  const { start, modifiers, annotations } = hasKeyword
    ? parsePrefix(c)
    : { start: c.start(), modifiers: 0, annotations: NONE };
  c.eat(Token.Constructor);
  const lacksOpener = strayCloser !== undefined && !c.at(Token.LParen);
  const parameters = lacksOpener ? parseUnopenedParameters(c, strayCloser) : parseParameters(c);
  const end = c.end(start);
  return {
    kind: "Constructor",
    parameters,
    delegation: undefined,
    body: undefined,
    modifiers,
    annotations,
    start,
    end,
  };
}

function parseSupertypes(c: Cursor): readonly SupertypeEntry[] {
  if (!c.eat(Token.Colon)) return NONE;
  const entries = [parseSupertype(c)];
  while (c.eat(Token.Comma)) entries.push(parseSupertype(c));
  return entries;
}

function parseSupertype(c: Cursor): SupertypeEntry {
  const start = c.start();
  const type = parseType(c);
  const args = c.at(Token.LParen) ? c.list(parseArgument) : undefined;
  let delegate: Expression | undefined;
  if (c.eat(Token.By)) {
    const outer = c.mode;
    c.mode |= Mode.NoTrailingLambda;
    delegate = parseExpression(c);
    c.mode = outer;
  }
  return { type, args, delegate, start, end: c.end(start) };
}

function parseClassBody(c: Cursor, place: Place, isEnum: boolean): readonly ClassMember[] {
  if (!c.at(Token.LBrace)) return NONE;
  const closer = c.links[c.index++];
  const outer = c.mode;
  c.mode = Mode.Statements;
  const members: ClassMember[] = [];
  if (c.descend()) {
    if (isEnum) parseEnumEntries(c, members, place, closer);
    while (c.index < closer) {
      if (c.eat(Token.Semicolon)) continue;
      const member = parseMember(c, place, closer);
      if (member !== undefined) members.push(member);
    }
    c.depth--;
  }
  c.index = closer + 1;
  c.mode = outer;
  return members;
}

function parseMember(c: Cursor, place: Place, limit: number): ClassMember | undefined {
  const first = c.index;
  const prefix = parsePrefix(c);
  if (isDeclarationKeyword(c.peek())) return parseDeclaration(c, prefix, place);
  if (c.at(Token.Constructor)) return parseSecondaryConstructor(c, prefix, place);
  if (c.at(Token.Init) && c.peek(1) === Token.LBrace) {
    c.index++;
    return { kind: "Init", body: parseBodyBlock(c, place), start: prefix.start, end: c.end(prefix.start) };
  }
  skipNonDeclaration(c, first, limit);
  return undefined;
}

/** Reports that no declaration follows the modifiers that began at `first`, and skips what is there instead. */
export function skipNonDeclaration(c: Cursor, first: number, limit: number): void {
  if (c.index > first && (c.index >= limit || c.startsLine(c.index))) c.expected("a declaration");
  else {
    c.unexpected("a declaration");
    c.skipStatement(limit);
  }
}

function parseSecondaryConstructor(c: Cursor, prefix: Prefix, place: Place): ConstructorDecl {
  const { start, modifiers, annotations } = prefix;
  c.index++;
  const parameters = parseParameters(c);
  const delegation = c.eat(Token.Colon) ? parseDelegation(c) : undefined;
  const body = c.at(Token.LBrace) ? parseBodyBlock(c, place) : undefined;
  return { kind: "Constructor", parameters, delegation, body, modifiers, annotations, start, end: c.end(start) };
}

function parseDelegation(c: Cursor): ConstructorDelegation | undefined {
  const start = c.start();
  const target = c.eat(Token.This) ? "this" : c.eat(Token.Super) ? "super" : undefined;
  if (target !== undefined && c.at(Token.LParen)) {
    return { target, args: c.list(parseArgument), start, end: c.end(start) };
  }
  c.expected("'this(…)' or 'super(…)'");
  return undefined;
}

function parseEnumEntries(c: Cursor, members: ClassMember[], place: Place, limit: number): void {
  while (c.index < limit && !c.at(Token.Semicolon)) {
    if (atEnumEntry(c)) {
      members.push(parseEnumEntry(c, place));
      if (!c.eat(Token.Comma) && c.index < limit && !c.at(Token.Semicolon)) c.expected("',' or ';'");
    } else if (c.kinds[afterModifiers(c, c.index, false)] >= Token.Class) {
      c.expected("';' before the members of an enum class");
      return;
    } else {
      c.unexpected("an enum entry");
      c.skipStatement(limit);
    }
  }
}

function atEnumEntry(c: Cursor): boolean {
  const name = afterModifiers(c, c.index, false);
  const kind = c.kinds[name];
  const next = c.kinds[name + 1];
  const isMember = kind === Token.Init && next === Token.LBrace || kind === Token.Constructor && next === Token.LParen;
  return kind >= Token.Identifier && !isMember;
}

function parseEnumEntry(c: Cursor, place: Place): EnumEntryDecl {
  const { start, modifiers, annotations } = parsePrefix(c);
  const name = c.name();
  const args = c.at(Token.LParen) ? c.list(parseArgument) : NONE;
  const members = c.at(Token.LBrace) ? parseClassBody(c, place, false) : undefined;
  // To kotlinc, the separator is part of the entry.
  const end = c.at(Token.Comma) || c.at(Token.Semicolon) ? c.start() + 1 : c.end(start);
  const body = members && objectOf(name, NONE, members, start, end);
  return { kind: "EnumEntry", name, args, body, modifiers, annotations, start, end };
}
