import { type AnnotationEntry, Modifier, type ParameterDecl } from "../ast.ts";
import { Token, UNMATCHED } from "../lexer/tokens.ts";
import { type Cursor, NONE } from "./cursor.ts";
import { parseArgument } from "./expressions.ts";
import { isContextList, isLabel, isModifier, startsType } from "./lookahead.ts";
import { parseContextParameter } from "./parameters.ts";
import { parseNamedType } from "./types.ts";

/** Everything written before a declaration's keyword. */
export interface Prefix {
  readonly start: number;
  readonly modifiers: number;
  readonly annotations: readonly AnnotationEntry[];
  readonly contexts: readonly ParameterDecl[];
}

/** Parses annotations, modifiers and context parameters, in any order. */
export function parsePrefix(c: Cursor): Prefix {
  const start = c.start();
  let modifiers = 0;
  let annotations: AnnotationEntry[] | undefined;
  let contexts: readonly ParameterDecl[] = NONE;
  for (;;) {
    if (isModifier(c, c.index)) modifiers |= 1 << (c.kinds[c.index++] - Token.FirstModifier);
    else if (c.at(Token.At)) parseAnnotation(c, annotations ??= [], false);
    else if (c.at(Token.Fun) && c.peek(1) === Token.Interface) {
      modifiers |= Modifier.Fun;
      c.index++;
    } else if (isContextList(c, c.index, false) && c.descend()) {
      c.index++;
      contexts = c.list(parseContextParameter);
      c.depth--;
    } else return { start, modifiers, annotations: annotations ?? NONE, contexts };
  }
}

/** Parses the annotations before a type. */
export function parseTypeAnnotations(c: Cursor): readonly AnnotationEntry[] {
  if (!c.at(Token.At) || !c.descend()) return NONE;
  const annotations: AnnotationEntry[] = [];
  while (c.at(Token.At)) parseAnnotation(c, annotations, true);
  c.depth--;
  return annotations;
}

/** Consumes the annotations and labels before an expression or a loop, and returns the last label. */
export function parseLabels(c: Cursor): string | undefined {
  let label: string | undefined;
  for (;;) {
    if (c.at(Token.At)) parseAnnotation(c, [], false);
    else if (isLabel(c, c.index)) {
      label = c.name();
      c.index++;
    } else return label;
  }
}

/** Parses `@A`, `@target:A(…)` or `@[A B]` and adds its entries to a list. */
export function parseAnnotation(c: Cursor, entries: AnnotationEntry[], onType: boolean): void {
  const start = c.start();
  c.index++;
  let target: string | undefined;
  if (c.atName() && c.peek(1) === Token.Colon) {
    target = c.name();
    c.index++;
  }
  if (!c.at(Token.LBracket)) {
    entries.push(parseEntry(c, start, target, onType));
    return;
  }
  const opener = c.index;
  const outer = c.open();
  while (c.atName()) entries.push(parseEntry(c, c.start(), target, false));
  c.close(opener, outer);
}

function parseEntry(c: Cursor, start: number, target: string | undefined, onType: boolean): AnnotationEntry {
  const type = parseNamedType(c, false);
  const args = hasArguments(c, onType) ? c.list(parseArgument) : NONE;
  return { target, type, args, start, end: c.end(start) };
}

/** In `@Composable () -> Unit` the parentheses belong to the type. */
function hasArguments(c: Cursor, onType: boolean): boolean {
  if (!c.at(Token.LParen) || c.startsLine(c.index)) return false;
  if (!onType || c.links[c.index] === UNMATCHED) return true;
  const next = c.kinds[c.after(c.index)];
  return c.touches(c.index) && (startsType(next) || next === Token.Star || next === Token.In);
}
