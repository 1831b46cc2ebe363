const TOKENS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|`[^`]*`?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\b(?:struct|interface)\s*\{|\bfunc\b|[{}\n]/g;

/**
 * A source with the bodies of its functions blanked, offsets unchanged. Most of a file is bodies, and other files need
 * only what it declares.
 */
export function withoutBodies(text: string): string {
  const pieces: string[] = [];
  let [depth, copied, bodyStart, isInHeader] = [0, 0, -1, false];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === "func") isInHeader ||= depth === 0 && (index === 0 || text[index - 1] === "\n");
    else if (token === "\n") isInHeader &&= depth > 0 || text[index + 1] === "\t" || text[index + 1] === ")";
    else if (token === "}") {
      depth = Math.max(0, depth - 1);
      if (depth > 0 || bodyStart < 0) continue;
      pieces.push(text.slice(copied, bodyStart), " ".repeat(index - bodyStart));
      [copied, bodyStart, isInHeader] = [index, -1, false];
    } else if (/^[{si]/.test(token) && depth++ === 0 && token === "{" && isInHeader) bodyStart = index + 1;
  }
  return pieces.join("") + text.slice(copied);
}
