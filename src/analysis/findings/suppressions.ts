/** Comments of the form `// trapline-ignore RULE, RULE: why`. */
import type { Checkout } from "./checkout.ts";
import type { Finding } from "./finding.ts";

/** A string, which is skipped, or a comment. */
const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|(\/\*.*?\*\/|(?:\/\/|\/\*|#).*)/g;
const DIRECTIVE = /(?:\/\/|\/\*|#)\s*trapline-ignore(?![\w-])[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)?/;
const ENDS_OPEN = /[(\[,+=]\s*$/;
const STARTS_CONTINUED = /^\s*(\??\.|\?:|\+)/;

/** Whether a comment on the lines of the sink's statement, or on the comment lines just above, silences a finding. */
export function isSuppressed({ rule, place }: Finding, checkout: Checkout): boolean {
  const lines = checkout.linesOf(place.file);
  const at = (line: number) => splitComment(lines[line - 1] ?? "");
  let first = place.line;
  while (first > 1 && (ENDS_OPEN.test(at(first - 1).code) || STARTS_CONTINUED.test(at(first).code))) {
    // A neighbouring argument's comment is its own.
    if (/,\s*$/.test(at(first - 1).code) && DIRECTIVE.test(at(first - 1).comment)) break;
    first--;
  }
  while (first > 1 && at(first - 1).code.trim() === "" && at(first - 1).comment !== "") first--;
  return lines.slice(first - 1, place.endLine).some((text) => {
    const directive = DIRECTIVE.exec(splitComment(text).comment);
    return directive !== null && (directive[1]?.split(/\s*,\s*/).includes(rule) ?? true);
  });
}

function splitComment(line: string): { code: string; comment: string } {
  let comment = "";
  const code = line.replace(STRING_OR_COMMENT, (text, found = "") => {
    comment += found;
    return found === "" ? text : "";
  });
  return { code, comment };
}
