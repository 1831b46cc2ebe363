import { type DecodedText, decodeText } from "../../../platform/decode_text.ts";

/** The declaration is on the first line, or on the second if the first holds no code. */
const DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const MAX_HEAD = 1024;

/** Python's spellings that `TextDecoder` lacks or reads otherwise. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(utf-?8(-.*)?|u8|utf|(us-)?ascii|646)$/, "utf-8"],
  [/^((iso-)?latin(-?1)?|l1|iso-?8859-1|8859|cp819)(-unix|-dos|-mac)?$/, "iso-8859-1"],
  [/^(latin-?9|l9)$/, "iso-8859-15"],
  [/^latin-(\d)$/, "latin$1"],
  [/^iso-?8859-(\d+)$/, "iso-8859-$1"],
  [/^cp(874|125\d)$/, "windows-$1"],
  [/^(cp932|s-?jis|shiftjis|mskanji)$/, "shift_jis"],
  [/^(cp936|euc-?cn)$/, "gbk"],
  [/^(cp949|euckr|uhc)$/, "euc-kr"],
  [/^(cp950|big5hkscs)$/, "big5"],
  [/^(eucjp|ujis)$/, "euc-jp"],
  [/^iso2022-?jp$/, "iso-2022-jp"],
  [/^mac-?roman$/, "macintosh"],
  [/^mac-?cyrillic$/, "x-mac-cyrillic"],
];

/** Decodes a file as its `coding:` line says. Undefined if it has none, or has a byte-order mark, which wins. */
export function decodeAsDeclared(bytes: Uint8Array): DecodedText | undefined {
  const match = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, MAX_HEAD)));
  if (match === null) return undefined;
  const encoding = encodingNamed(match[1].toLowerCase().replaceAll("_", "-"));
  if (encoding !== undefined) return decodeText(bytes, encoding);
  const message = `the encoding ${JSON.stringify(match[1])} is not supported, so the file was read as UTF-8`;
  return { ...decodeText(bytes), flaw: { message, line: /[\r\n]/.test(match[0]) ? 2 : 1, column: 1 } };
}

function encodingNamed(name: string): string | undefined {
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(name));
  const label = spelling ? name.replace(...spelling) : name;
  if (label === "iso-8859-1") return label;
  try {
    const { encoding } = new TextDecoder(label);
    // A file whose first line could be read as ASCII is not in UTF-16.
    return encoding.startsWith("utf-16") ? undefined : encoding;
  } catch {
    return undefined;
  }
}
