import type { Span } from "../../../extract/tree/syntax_tree.ts";

/** A statement, or the header of a block, from its first token to its last. */
export interface LogicalLine extends Span {
  readonly indent: number;
  /** The line ends and comments inside its brackets. */
  readonly breaks: readonly Span[];
}

const BLANK = /(?:[ \t\f]*(?:#.*)?\n)*/y;
const INDENT = /[ \t\f]*/y;
const TOKEN = /#[^\n]*|\\\n|"""|'''|\w+|[^]/y;
/** No expression goes on with one of these. */
const STATEMENT =
  /(?:def|class|return|import|while|try|except|finally|with|raise|pass|break|continue|del|assert|elif|global)\b/y;

/** Splits a text that may not parse. A bracket or string that is never closed ends where the next statement seems to begin. */
export function logicalLines(text: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  for (let at = skip(BLANK, text, 0); at < text.length; at = skip(BLANK, text, at)) {
    const start = skip(INDENT, text, at);
    const line = scanLine(text, start, start - at);
    if (line.end > start) lines.push(line);
    at = text.indexOf("\n", line.end) + 1 || text.length;
  }
  return lines;
}

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function scanLine(text: string, start: number, indent: number): LogicalLine {
  const breaks: Span[] = [];
  let [end, depth] = [start, 0];
  /** Where the line ends if its brackets turn out never to close. */
  let fallback: number | undefined;
  for (let at = start, next; at < text.length; at = next) {
    next = skip(TOKEN, text, at);
    const token = text.slice(at, next);
    if (token === "\n" || token[0] === "#") {
      if (depth <= 0) break;
      breaks.push({ start: at, end: next });
      if (token !== "\n") continue;
      const lineStart = skip(BLANK, text, next);
      const first = skip(INDENT, text, lineStart);
      const isOutside = first - lineStart <= indent && !")]}".includes(text[first]);
      if (
        isOutside ||
        text[end - 1] === ":" && depth === 1 && /^(def|class|if|for|while|with)\b/.test(text.slice(start, end))
      ) {
        fallback ??= end;
      }
      if (skip(STATEMENT, text, first) > first) break;
      continue;
    }
    if (token[0] === '"' || token[0] === "'") {
      const close = endOfString(text, next, token);
      // What is left of the line is in the string, closing brackets too.
      if (close === undefined) return { start, end: endOfLine(text, at), indent, breaks };
      next = close;
    } else if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    if (token.trim() !== "") end = next;
  }
  return { start, end: depth > 0 ? fallback ?? end : end, indent, breaks };
}

function endOfString(text: string, from: number, quote: string): number | undefined {
  for (let at = from; at < text.length && (quote.length === 3 || text[at] !== "\n"); at++) {
    if (text[at] === "\\") at++;
    else if (text.startsWith(quote, at)) return at + quote.length;
  }
}

function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}
