import { counted, grouped, percent } from "../../platform/wording.ts";
import type { Stamp } from "../format.ts";
import type { Resolution } from "../java/resolution.ts";
import type { NameResolution } from "../source/names.ts";
import type { Violation } from "../violations.ts";
import type { CheckReport } from "./check.ts";

const MAX_REASONS = 10;

/** A report in words: the violations with examples, how much was resolved, and a summary. */
export function reportLines(language: string, stamp: Stamp, { violations, resolution, names }: CheckReport): string[] {
  const total = violations.reduce((sum, { count }) => sum + count, 0);
  const verdict = total === 0 ? "no violations" : counted(total, "violation");
  return [
    ...violations.flatMap(violationLines),
    ...resolution === undefined ? [] : resolutionLines("call", callResolution(resolution)),
    ...names === undefined ? [] : resolutionLines("name", names),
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

function callResolution({ calls, bound, reasons }: Resolution): NameResolution {
  return {
    total: calls,
    bound,
    reasons: reasons.map(({ tag, calls }) => ({ tag, count: calls.length, ...calls[0].place })),
  };
}

function resolutionLines(noun: string, { total, bound, reasons }: NameResolution): string[] {
  if (total === 0) return [];
  const rest = reasons.slice(MAX_REASONS).reduce((sum, { count }) => sum + count, 0);
  const row = (count: number, text: string) => `${grouped(count).padStart(9)}  ${text}`;
  const share = percent(bound, total).toFixed(1);
  return [
    `${grouped(bound)} of ${counted(total, noun)} bound (${share}%)${bound < total ? ". The rest:" : "."}`,
    ...reasons.slice(0, MAX_REASONS).map(({ tag, count, file, line }) => row(count, `${tag}, as at ${file}:${line}`)),
    ...rest > 0 ? [row(rest, "for other reasons")] : [],
  ];
}
