import { interned } from "../../../../platform/interned.ts";
import { Token, WORDS } from "./tokens.ts";

/** Folds one more character into a word's hash. */
export function hashStep(hash: number, char: number): number {
  return (Math.imul(hash, 31) + char) | 0;
}

const KEYWORD_MASK = 1023;
const keywordKinds = new Uint8Array(KEYWORD_MASK + 1);
const keywordHashes = new Int32Array(KEYWORD_MASK + 1);

WORDS.forEach((word, index) => {
  if (word === "") return;
  const hash = [...word].reduce((sum, char) => hashStep(sum, char.charCodeAt(0)), 0);
  let slot = hash & KEYWORD_MASK;
  while (keywordKinds[slot] !== 0) slot = (slot + 1) & KEYWORD_MASK;
  keywordKinds[slot] = Token.As + index;
  keywordHashes[slot] = hash;
});

function spells(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) !== word.charCodeAt(at - start)) return false;
  return true;
}

/** The keyword that the span spells, or else `Token.Identifier`. */
export function wordKind(text: string, start: number, end: number, hash: number): Token {
  for (let slot = hash & KEYWORD_MASK; keywordKinds[slot] !== 0; slot = (slot + 1) & KEYWORD_MASK) {
    const kind = keywordKinds[slot];
    if (keywordHashes[slot] === hash && spells(WORDS[kind - Token.As], text, start, end)) return kind;
  }
  return Token.Identifier;
}

const NAME_MASK = 8191;
const recentNames = new Array<string>(NAME_MASK + 1).fill("");

/** The span as a string. A name seen lately is neither copied nor interned again. */
export function sharedName(text: string, start: number, end: number, hash: number): string {
  const slot = (hash ^ (hash >>> 13)) & NAME_MASK;
  const recent = recentNames[slot];
  return spells(recent, text, start, end) ? recent : recentNames[slot] = interned(text.slice(start, end));
}

const LETTER = /[\p{L}\p{Nl}]/uy;
const LETTER_OR_DIGIT = /[\p{L}\p{Nl}\p{Nd}]/uy;

/** How many UTF-16 units the character beyond ASCII at `at` adds to a word: 0 when it is no part of one. */
export function wideWordCharLength(text: string, at: number, first: boolean): number {
  const pattern = first ? LETTER : LETTER_OR_DIGIT;
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex - at : 0;
}
