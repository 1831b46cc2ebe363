/**
 * English number, as CodeQL applies it to name tables and getters. Those names must match, so this keeps its oddities
 * (`bases` has the singular `basis`), which the inflection libraries on npm correct.
 */
import { pascalCase } from "./names.ts";

/** Where `ending` matches, the word's last `drop` letters give way to `add`. The first match decides. */
type Rule = readonly [ending: RegExp, drop: number, add: string];

const INVARIANT = /\b(equipment|fish|information|jeans|money|rice|series|sheep|species)$/i;

const TO_PLURAL: readonly Rule[] = [
  [/(people|children|kine|[ml]ice|octopi|viri|[ti]a|^oxen)$/i, 0, ""],
  [/person$/i, 4, "ople"],
  [/passersby$/i, 0, ""],
  [/passerby$/i, 2, "sby"],
  [/human$/i, 0, "s"],
  [/m[ae]n$/i, 2, "en"],
  [/child$/i, 0, "ren"],
  [/cow$/i, 3, "kine"],
  [/quiz$/i, 0, "zes"],
  [/^ox$/i, 0, "en"],
  [/[ml]ouse$/i, 4, "ice"],
  [/(matr|vert|ind)[ie]x$/i, 2, "ices"],
  [/(x|ch|ss|sh|buffalo|potato|tomato|bus|alias|bias|status)$/i, 0, "es"],
  [/([^aeiouy]|qu)y$/i, 1, "ies"],
  [/[lr]f$/i, 1, "ves"],
  [/[^f]fe$/i, 2, "ves"],
  [/(sis|^axis|^testis)$/i, 2, "es"],
  [/[ti]um$/i, 2, "a"],
  [/(octop|vir)us$/i, 2, "i"],
  [/s$/i, 0, ""],
  [/$/, 0, "s"],
];

const TO_SINGULAR: readonly Rule[] = [
  [/(database|zombie|move|movie|shoe|preserve|[th]ive)s$/i, 1, ""],
  [/(ss|news|series|alias|bias|status|bus|octopus|virus|^axis)$/i, 0, ""],
  [/(cris|test|thes|synops|prognos|diagnos|bas|analys|^ax)[ie]s$/i, 2, "is"],
  [/people$/i, 4, "rson"],
  [/passersby$/i, 3, "by"],
  [/children$/i, 3, ""],
  [/men$/i, 2, "an"],
  [/kine$/i, 4, "cow"],
  [/quizzes$/i, 3, ""],
  [/^oxen$/i, 2, ""],
  [/matrices$/i, 3, "x"],
  [/(vert|ind)ices$/i, 4, "ex"],
  [/(octop|vir)i$/i, 1, "us"],
  [/(alias|bias|status|bus|o|x|ch|ss|sh)es$/i, 2, ""],
  [/[ml]ice$/i, 3, "ouse"],
  [/([^aeiouy]|qu)ies$/i, 3, "y"],
  [/[lr]ves$/i, 3, "f"],
  [/[^f]ves$/i, 3, "fe"],
  [/[ti]a$/i, 1, "um"],
  [/s$/i, 1, ""],
];

/** `index` becomes `indices`. A plural stays as it is. */
export function plural(word: string): string {
  return inflect(word, TO_PLURAL);
}

/** `children` becomes `child`. A singular stays as it is. */
export function singular(word: string): string {
  return inflect(word, TO_SINGULAR);
}

function inflect(word: string, rules: readonly Rule[]): string {
  const rule = INVARIANT.test(word) ? undefined : rules.find(([ending]) => ending.test(word));
  if (rule === undefined) return word;
  const [, drop, add] = rule;
  const end = word.length - drop;
  return word.slice(0, end) + (/^[A-Z]/.test(word.slice(end)) ? pascalCase(add) : add);
}
