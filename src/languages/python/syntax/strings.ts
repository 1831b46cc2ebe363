import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";

const ESCAPE = /\\(?:[0-7]{1,3}|x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8}|[^])/gu;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  ...{ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
  ...{ "\n": "", "\\": "\\", "'": "'", '"': '"' },
};

/** The letters before a `string` node's quote, in lower case. */
export function prefixOf(string: TreeNode): string {
  return string.children[0].text.replace(/["'`]+$/, "").toLowerCase();
}

/** What a stretch of a string's text stands for. `\N{…}` stays as it is written. */
export function decodeString(text: string, prefix: string): string {
  const plain = /[ft]/.test(prefix) ? text.replace(/([{}])\1/g, "$1") : text;
  if (prefix.includes("r") || !plain.includes("\\")) return plain;
  return plain.replace(ESCAPE, (escape) => {
    const letter = escape[1];
    if (letter >= "0" && letter <= "7") return String.fromCharCode(parseInt(escape.slice(1), 8));
    if (escape.length <= 3) return SIMPLE_ESCAPES[letter] ?? escape;
    const code = parseInt(escape.slice(2), 16);
    return letter !== "x" && prefix.includes("b") || code > 0x10ffff ? escape : String.fromCodePoint(code);
  }).toWellFormed();
}

/** The value of a `string` node that has no interpolations. */
export function stringValue(string: TreeNode, source: string): string {
  return decodeString(source.slice(string.children[0].end, string.children.at(-1)!.start), prefixOf(string));
}
