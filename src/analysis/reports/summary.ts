/** Says how much a scan understood, so that "no findings" cannot hide "nothing was read". */
import { counted, grouped } from "../../platform/wording.ts";
import type { Coverage, ScanResult } from "../findings/finding.ts";
import { SEVERITIES } from "../rules/catalog.ts";

/** One line of a summary. A warning says that findings may be missing. */
export interface Notice {
  readonly level: "note" | "warning";
  readonly message: string;
}

/** `3 findings (1 critical, 2 low); 1 suppressed`. */
export function tallyLine({ findings, suppressed, known }: ScanResult): string {
  const bySeverity = Map.groupBy(findings, ({ severity }) => severity);
  const counts = SEVERITIES.toReversed().filter((severity) => bySeverity.has(severity))
    .map((severity) => `${grouped(bySeverity.get(severity)!.length)} ${severity}`);
  return [
    findings.length === 0 ? "No findings" : `${counted(findings.length, "finding")} (${counts.join(", ")})`,
    ...suppressed > 0 ? [`${grouped(suppressed)} suppressed`] : [],
    ...known > 0 ? [`${grouped(known)} in the baseline`] : [],
  ].join("; ");
}

/** What was read of each language, the limits that were reached, and what became of the user's models. */
export function noticesOf({ coverage, models }: ScanResult): Notice[] {
  const unusable = models.unusable.reduce((sum, { count }) => sum + count, 0);
  const loaded = `models: ${counted(models.used, "row")} loaded, ${grouped(unusable)} unusable`;
  return [
    ...coverage.flatMap(noticesOfLanguage),
    ...models.used + unusable > 0 ? [note(loaded)] : [],
    ...models.unusable.map(({ count, reason, example }) =>
      warning(`models: ${counted(count, "row")} unused, as ${reason} (first at ${example})`)
    ),
  ];
}

function noticesOfLanguage(coverage: Coverage): Notice[] {
  const { language, files, lines, filesWithErrors, remarks, rules, functions, sources, sinks, limits } = coverage;
  const read = `${counted(files, "file")} (${counted(lines, "line")}), ${grouped(filesWithErrors)} with errors`;
  const analysed = rules.length === 0 ? "no rule was run" : `${counted(rules.length, "rule")} over ` +
    `${counted(functions, "function")}, ${counted(sources, "source")} and ${counted(sinks, "sink")}`;
  return [
    (filesWithErrors > 0 ? warning : note)(`${language}: ${[read, ...remarks].join("; ")}`),
    note(`${language}: ${analysed}${rules.length > 0 && limits.length === 0 ? "; no limit reached" : ""}`),
    ...limits.map(({ count, description }) => warning(`${language}: limit reached: ${grouped(count)} ${description}`)),
  ];
}

function note(message: string): Notice {
  return { level: "note", message };
}

function warning(message: string): Notice {
  return { level: "warning", message };
}
