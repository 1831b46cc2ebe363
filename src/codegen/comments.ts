/** Text that cannot end the block comment it stands in, split at everything that some tool takes for a line end. */
function commentLines(text: string): string[] {
  return text.replaceAll("*/", "*&#47;").split(/\r\n|[\r\n\u0085\u2028\u2029]/).map((line) => line.trimEnd());
}

/** The lines of a documentation comment, in the syntax that QL and TypeScript share. None for no text. */
export function docComment(text: string | undefined, width = 100): string[] {
  if (text === undefined || text.trim() === "") return [];
  const lines = commentLines(text.trim());
  if (lines.length === 1 && lines[0].length + 7 <= width) return [`/** ${lines[0]} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}
