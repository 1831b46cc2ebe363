/**
 * In the cases, `val x = … //: Type` says that kotlinc gives `x` that type. The `types` conformance suite asks kotlinc,
 * and writes the marks.
 */
import { join } from "@std/path";

const MARKED_LINE = /^(\s*val (\w+) = .*?) \/\/:(.*)$/;

export function casePaths() {
  const folder = join(import.meta.dirname, "cases");
  return [...Deno.readDirSync(folder)].map(({ name }) => join(folder, name)).sort();
}

/** Each mark's type, by line number. */
export function marksIn(text) {
  return new Map(
    text.split("\n").flatMap((line, i) => {
      const type = MARKED_LINE.exec(line)?.[3];
      return type === undefined ? [] : [[i + 1, type.trim()]];
    }),
  );
}

/** The text with each mark replaced by what `suffix(variable, lineNumber)` gives. */
export function replaceMarks(text, suffix) {
  return text.split("\n").map((line, i) => line.replace(MARKED_LINE, (_, code, name) => code + suffix(name, i + 1)))
    .join("\n");
}
