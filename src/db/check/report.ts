import { counted, grouped } from "../../platform/wording.ts";
import type { Stamp } from "../format.ts";
import type { Resolution } from "../java/resolution.ts";
import type { Violation } from "../violations.ts";
import type { CheckReport } from "./check.ts";

const MAX_REASONS = 10;

/** A report in words: the violations with examples, how much was resolved, and a summary. */
export function reportLines(language: string, stamp: Stamp, { violations, resolution }: CheckReport): string[] {
  const total = violations.reduce((sum, { count }) => sum + count, 0);
  const verdict = total === 0 ? "no violations" : counted(total, "violation");
  return [
    ...violations.flatMap(violationLines),
    ...resolution === undefined ? [] : resolutionLines(resolution),
    `${language}: ${verdict} in ${counted(stamp.rows, "row")} from ${counted(stamp.trapFiles, "TRAP file")}.`,
  ];
}

/** A heading, then the examples. */
export function violationLines({ kind, subject, count, examples }: Violation): string[] {
  return [
    `${kind} in ${subject} (${grouped(count)})`,
    ...examples.flatMap((example) => example.split("\n")).map((line) => `  ${line}`),
    ...count > examples.length ? [`  and ${grouped(count - examples.length)} more`] : [],
  ];
}

function resolutionLines({ calls, bound, reasons }: Resolution): string[] {
  if (calls === 0) return [];
  // Rounded down, so that 100% means all.
  const share = (Math.floor(bound * 1000 / calls) / 10).toFixed(1);
  const rest = reasons.slice(MAX_REASONS).reduce((sum, reason) => sum + reason.calls.length, 0);
  const line = (count: number, text: string) => `${grouped(count).padStart(9)}  ${text}`;
  return [
    `${grouped(bound)} of ${counted(calls, "call")} bound (${share}%)${bound < calls ? ". The rest:" : "."}`,
    ...reasons.slice(0, MAX_REASONS).map(({ tag, calls }) => {
      return line(calls.length, `${tag}, as at ${calls[0].place.file}:${calls[0].place.line}`);
    }),
    ...rest > 0 ? [line(rest, "for other reasons")] : [],
  ];
}
