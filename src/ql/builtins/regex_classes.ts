/** Java's named character classes, in the syntax of a JavaScript expression with the `v` flag. */

/** The characters that end a line. */
export const LINE_ENDS = String.raw`\n\r\x85\u2028\u2029`;

const UNICODE_WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;
const HORIZONTAL = String.raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;
const VERTICAL = String.raw`\v\f${LINE_ENDS}`;

/** Each class's members in ASCII, and with the flag `U`. */
const ESCAPES = new Map([
  ["d", ["0-9", String.raw`\p{Nd}`]],
  ["s", [String.raw` \t-\r`, String.raw`\p{White_Space}`]],
  ["w", ["a-zA-Z0-9_", UNICODE_WORD]],
  ["h", [HORIZONTAL, HORIZONTAL]],
  ["v", [VERTICAL, VERTICAL]],
]);

const POSIX = new Map([
  ["Lower", ["a-z", String.raw`\p{Lowercase}`]],
  ["Upper", ["A-Z", String.raw`\p{Uppercase}`]],
  ["ASCII", [String.raw`\x00-\x7f`, String.raw`\x00-\x7f`]],
  ["Alpha", ["a-zA-Z", String.raw`\p{Alphabetic}`]],
  ["Digit", ["0-9", String.raw`\p{Nd}`]],
  ["Alnum", ["a-zA-Z0-9", String.raw`\p{Alphabetic}\p{Nd}`]],
  ["Punct", [String.raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e`, String.raw`\p{P}`]],
  ["Graph", [String.raw`\x21-\x7e`, String.raw`[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]`]],
  ["Print", [String.raw`\x20-\x7e`, String.raw`[^\p{Zl}\p{Zp}\p{Cc}\p{Cs}\p{Cn}]`]],
  ["Blank", [String.raw` \t`, String.raw`\p{Zs}\t`]],
  ["Cntrl", [String.raw`\x00-\x1f\x7f`, String.raw`\p{Cc}`]],
  ["XDigit", ["0-9a-fA-F", String.raw`\p{Nd}\p{Hex_Digit}`]],
  ["Space", [String.raw` \t-\r`, String.raw`\p{White_Space}`]],
]);

const PROPERTIES = new Map([
  ["javaLowerCase", String.raw`\p{Lowercase}`],
  ["javaUpperCase", String.raw`\p{Uppercase}`],
  ["javaLetter", String.raw`\p{L}`],
  ["javaDigit", String.raw`\p{Nd}`],
  ["javaLetterOrDigit", String.raw`\p{L}\p{Nd}`],
  ["javaAlphabetic", String.raw`\p{Alphabetic}`],
  ["javaWhitespace", String.raw`[\p{Z}--[\xa0\u2007\u202f]]\t-\r\x1c-\x1f`],
  ["javaJavaIdentifierStart", String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`],
  ["javaJavaIdentifierPart", String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f`],
  ["IsDigit", String.raw`\p{Nd}`],
  ["IsWord", UNICODE_WORD],
]);

const CASED = /^(?:Is|java)?(?:L[ult]|(?:Lower|Upper)(?:[cC]ase)?)$/;

/** The class for an escape such as `\d` or `\S`, if the letter names one. */
export function escapeClass(letter: string, isUnicode: boolean): string | undefined {
  const members = /[a-z]/i.test(letter) ? ESCAPES.get(letter.toLowerCase())?.[Number(isUnicode)] : undefined;
  return members && `[${letter < "a" ? "^" : ""}${members}]`;
}

/** The members of `\p{name}`. Throws for one that we lack, such as a Unicode block. */
export function propertyMembers(name: string, isUnicode: boolean, ignoresCase: boolean): string {
  if (ignoresCase && CASED.test(name)) {
    if (POSIX.has(name) && !isUnicode) return "a-zA-Z";
    return /L[ult]$/.test(name) ? String.raw`\p{LC}` : String.raw`\p{Cased}`;
  }
  const listed = POSIX.get(name)?.[Number(isUnicode)] ?? PROPERTIES.get(name);
  if (listed !== undefined) return listed;
  const bare = name.replace(/^Is/, "");
  const members = /^[\w=]+$/.test(bare) && !name.startsWith("In")
    ? [bare.replace(/^script=/, "sc="), `sc=${bare}`].map((property) => `\\p{${property}}`).find(isValid)
    : undefined;
  if (members === undefined) throw new Error(`the property ${name} is not supported`);
  return members;
}

function isValid(source: string): boolean {
  try {
    new RegExp(source, "u");
    return true;
  } catch {
    return false;
  }
}
