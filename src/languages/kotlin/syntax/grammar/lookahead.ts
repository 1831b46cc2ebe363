/** Questions about the tokens ahead. They build nothing and jump over brackets, so the grammar need not backtrack. */
import { Token, UNMATCHED } from "../lexer/tokens.ts";
import type { Cursor } from "./cursor.ts";

/** More modifier keywords than any declaration has. Stopping here keeps a long run of such words linear. */
const MAX_MODIFIERS = 32;

/** Whether the token is a keyword that starts a declaration. */
export function isDeclarationKeyword(kind: Token): boolean {
  return kind >= Token.Class && kind <= Token.Var;
}

/** Whether the token is `val` or `var`. */
export function isPropertyKeyword(kind: Token): boolean {
  return kind === Token.Val || kind === Token.Var;
}

/** Whether a type can start with the token. */
export function startsType(kind: Token): boolean {
  return kind >= Token.Identifier || kind === Token.LParen || kind === Token.At;
}

/** Whether `name@` stands at the index. */
export function isLabel(c: Cursor, index: number): boolean {
  return c.kinds[index + 1] === Token.At && c.kinds[index] >= Token.Identifier && c.touches(index + 1);
}

/** Whether the word at the index is used as a modifier, rather than as a name. */
export function isModifier(c: Cursor, index: number): boolean {
  if (c.kinds[index] < Token.FirstModifier) return false;
  const next = c.kinds[index + 1];
  return next >= Token.Class || (next === Token.At && !c.touches(index + 1));
}

/** Whether `context(…)` at the index declares parameters. Among statements it could also be a call. */
export function isContextList(c: Cursor, index: number, amongStatements: boolean): boolean {
  if (c.kinds[index] !== Token.Context || c.kinds[index + 1] !== Token.LParen) return false;
  const after = c.after(index + 1);
  if (c.kinds[after] < Token.Class && c.kinds[after] !== Token.At) return false;
  if (!amongStatements || c.kinds[index + 3] === Token.Colon || c.kinds[index + 2] === Token.At) return true;
  return c.kinds[after] === Token.Fun && !c.startsLine(after);
}

/** The index of the `>` that closes the `<` at the index if only tokens of types lie between, or `UNMATCHED`. */
export function closingAngle(c: Cursor, less: number): number {
  const { kinds, links } = c;
  if (links[less] !== 0) return links[less];
  // The answer for each nested `<` is kept too, so `a < b < c < …` is scanned once.
  const open = [less];
  for (let index = less + 1; open.length > 0; index = c.after(index)) {
    const kind: Token = kinds[index];
    if (kind === Token.Less) open.push(index);
    else if (kind === Token.Greater) links[open.pop()!] = index;
    else if (!mayBeInTypeArguments(kind)) break;
  }
  for (const index of open) links[index] = UNMATCHED;
  return links[less];
}

function mayBeInTypeArguments(kind: Token): boolean {
  return startsType(kind) || kind === Token.Comma || kind === Token.Star || kind === Token.In ||
    (kind >= Token.Dot && kind <= Token.Ampersand);
}

/** The index after the annotation whose `@` is at the index. */
function afterAnnotation(c: Cursor, at: number): number {
  const { kinds } = c;
  let index = at + 1;
  if (kinds[index] >= Token.Identifier && kinds[index + 1] === Token.Colon) index += 2;
  if (kinds[index] === Token.LBracket) return c.after(index);
  while (kinds[index] >= Token.Identifier) {
    index++;
    if (kinds[index] === Token.Less) index = Math.max(index, closingAngle(c, index) + 1);
    if (kinds[index] !== Token.Dot) break;
    index++;
  }
  return kinds[index] === Token.LParen && !c.startsLine(index) ? c.after(index) : index;
}

/** The index after any annotations, modifiers and context parameters. */
export function afterModifiers(c: Cursor, from: number, amongStatements: boolean): number {
  let index = from;
  for (let keywords = 0; keywords < MAX_MODIFIERS;) {
    if (c.kinds[index] === Token.At) index = afterAnnotation(c, index);
    else if (isContextList(c, index, amongStatements)) index = c.after(index + 1);
    else if (isModifier(c, index)) {
      index++;
      keywords++;
    } else break;
  }
  return index;
}

/** The index after any annotations and labels. */
export function afterLabels(c: Cursor, from: number): number {
  for (let index = from;;) {
    if (c.kinds[index] === Token.At) index = afterAnnotation(c, index);
    else if (isLabel(c, index)) index += 2;
    else return index;
  }
}

/** Whether the `{` at the index is followed by a lambda's parameters or arrow. */
export function hasLambdaParameters(c: Cursor, brace: number): boolean {
  const { kinds } = c;
  if (kinds[brace + 1] === Token.Arrow) return true;
  const first = kinds[brace + 1] === Token.At ? afterLabels(c, brace + 1) : brace + 1;
  if (kinds[first] < Token.Identifier && kinds[first] !== Token.LParen && kinds[first] !== Token.LBracket) return false;
  const next = kinds[c.after(first)];
  return next === Token.Arrow || next === Token.Comma || next === Token.Colon;
}

/** The index of a `)` that nothing opened, if one comes before the next brace, class or function. */
export function strayParenthesis(c: Cursor): number | undefined {
  for (let index = c.index;; index = c.after(index)) {
    const kind: Token = c.kinds[index];
    if (kind === Token.RParen) return index;
    const isBoundary = kind === Token.LBrace || kind === Token.RBrace || kind === Token.End;
    if (isBoundary || isDeclarationKeyword(kind) && !isPropertyKeyword(kind)) return undefined;
  }
}

/** Whether a receiver type comes before the name of the function or property at the cursor. */
export function hasReceiver(c: Cursor): boolean {
  if (c.at(Token.At)) return true;
  return (c.atName() || c.at(Token.LParen)) && continuesReceiver(c.kinds[c.after(c.index)]);
}

/** Whether a name followed by this token is part of a receiver type, and not the declaration's own name. */
export function continuesReceiver(next: Token): boolean {
  return next === Token.Dot || next === Token.SafeDot || next === Token.Less || next === Token.Question;
}
