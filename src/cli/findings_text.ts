/** Findings as a terminal shows them. */
import type { Checkout } from "../analysis/findings/checkout.ts";
import type { Finding } from "../analysis/findings/finding.ts";
import type { Place, Step } from "../analysis/flow/rule.ts";
import { RULES, type Severity } from "../analysis/rules/catalog.ts";
import { childPath, portablePath } from "../platform/paths.ts";
import { terminalSafe } from "./terminal.ts";

/** Where the text will be read. */
export interface TextStyle {
  /** Paths under it are shown relative to it. */
  readonly workingFolder: string;
  readonly hasColor: boolean;
}

interface Page {
  readonly checkout: Checkout;
  paint(code: string, text: string): string;
  nameOf(file: string): string;
}

const MAX_CODE_WIDTH = 110;
const MAX_FRAME_LINES = 4;
const [BOLD, DIM] = ["1", "2"];
const COLORS: Readonly<Record<Severity, string>> = { critical: "1;35", high: "1;31", medium: "1;33", low: "1;36" };

/** Each finding with a frame of its code, the steps from its source, and the remedy. */
export function findingsText(findings: readonly Finding[], checkout: Checkout, style: TextStyle): string {
  const prefix = childPath(portablePath(style.workingFolder), "");
  const page: Page = {
    checkout,
    paint: (code, text) => style.hasColor ? `\x1b[${code}m${text}\x1b[0m` : text,
    nameOf: (file) => terminalSafe(file.startsWith(prefix) ? file.slice(prefix.length) : file),
  };
  const { paint, nameOf } = page;
  return findings.flatMap((finding) => {
    const { rule, severity, message, place: { file, line, column } } = finding;
    const heading = [
      paint(BOLD, `${nameOf(file)}:${line}:${column}:`),
      paint(COLORS[severity], `${severity}:`),
      message,
      paint(DIM, `[${rule}, CWE-${RULES[rule].cwe[0]}]`),
    ];
    const fix = `  ${paint(BOLD, "Fix:")} ${RULES[rule].remedy}`;
    return [heading.join(" "), ...frameLines(finding, page), ...pathLines(finding, page), fix, ""];
  }).map((line) => `${line}\n`).join("");
}

function frameLines({ place, severity }: Finding, { checkout, paint }: Page): string[] {
  const gutter = (label: string) => paint(DIM, `${label.padStart(String(place.endLine).length + 2)} |`);
  return frameOf(place, checkout.linesOf(place.file)).flatMap(({ line, before, marked, after }) => {
    const carets = " ".repeat(widthOf(before)) + paint(COLORS[severity], "^".repeat(widthOf(marked)));
    return [
      `${gutter(`${line}`)} ${before}${marked}${after}`.trimEnd(),
      ...marked === "" ? [] : [`${gutter("")} ${carets}`],
    ];
  });
}

/** The steps on one line are told as one, by the first and the last of them. */
function pathLines({ steps }: Finding, { checkout, paint, nameOf }: Page): string[] {
  const isBeside = (a: Step | undefined, b: Step) => a?.place.file === b.place.file && a.place.line === b.place.line;
  const firsts = steps.filter((step, index) => !isBeside(steps[index - 1], step));
  const lasts = steps.filter((step, index) => !isBeside(steps[index + 1], step));
  return firsts.flatMap((first, index) => {
    const { file, line } = first.place;
    const where = file === firsts[index - 1]?.place.file ? `line ${line}` : `${nameOf(file)}:${line}`;
    const told = terminalSafe([...new Set([first.message, lasts[index].message])].join(", then "));
    const { before, marked, after } = excerptOf(checkout.linesOf(file)[line - 1]?.trim() ?? "", 0, 0);
    const code = index === firsts.length - 1 ? [] : [`       ${paint(DIM, before + marked + after)}`];
    return [`${String(index + 1).padStart(3)}. ${where}: ${told}`, ...code];
  });
}

function frameOf({ line, column, endLine, endColumn }: Place, lines: readonly string[]) {
  const shown = lines.slice(line - 1, Math.min(endLine, line + MAX_FRAME_LINES - 1));
  const indentOf = (text: string) => text.length - text.trimStart().length;
  const indent = Math.min(...shown.filter((text) => text.trim() !== "").map(indentOf));
  return shown.map((text, index) => {
    const start = index === 0 ? column - 1 : indentOf(text);
    const end = line + index === endLine ? endColumn : text.length;
    return {
      line: line + index,
      ...excerptOf(text.slice(indent), Math.max(start - indent, 0), Math.max(end - indent, 0)),
    };
  });
}

/** A line in three parts, made safe, and cut around the middle one if it is long. */
function excerptOf(text: string, start: number, end: number): { before: string; marked: string; after: string } {
  const first = text.length > MAX_CODE_WIDTH && end > MAX_CODE_WIDTH ? Math.max(start - MAX_CODE_WIDTH / 5, 0) : 0;
  const last = first + MAX_CODE_WIDTH;
  const safe = (from: number, to: number) =>
    terminalSafe(text.slice(from, Math.min(to, last)).replaceAll("\t", "    ").toWellFormed());
  return {
    before: (first > 0 ? "..." : "") + safe(first, start),
    marked: safe(start, end),
    after: safe(end, last) + (text.length > last ? "..." : ""),
  };
}

/** In a terminal's cells: none for a combining mark, two for an ideograph or emoji. */
function widthOf(text: string): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/\P{M}/gu) + count(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu);
}
