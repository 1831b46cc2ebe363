import type { Diagnostic } from "../extract/language.ts";
import type { Extracted, Progress } from "../extract/options.ts";
import { childPath, portablePath } from "../platform/paths.ts";
import { counted, grouped } from "../platform/wording.ts";
import { terminalSafe } from "./terminal.ts";

const SHOWN_PER_FILE = 3;
const SHOWN_IN_ALL = 50;
const MAX_MESSAGE_LENGTH = 600;

/** The line that a terminal shows during extraction. */
export function progressLine({ language, isWaiting, done, total }: Progress): string {
  if (isWaiting) return "Waiting for another extraction into this database";
  return `Extracting ${language}: ${grouped(done)} of ${counted(total, "file")}`;
}

/** A line a diagnostic, up to a limit, with paths relative to `workingFolder`. */
export function diagnosticLines(
  diagnostics: readonly Diagnostic[],
  workingFolder: string,
  database?: string,
): string[] {
  const prefix = childPath(portablePath(workingFolder), "");
  // When there is not room for all, every file's first comes before any file's second, and errors before warnings.
  const ranked = [...Map.groupBy(diagnostics, ({ path }) => path).values()].flatMap((ofFile) =>
    ofFile.toSorted((a, b) => rankOf(a) - rankOf(b))
      .slice(0, ofFile[0].path === undefined ? undefined : SHOWN_PER_FILE)
      .map((diagnostic, index) => ({ diagnostic, rank: index * 2 + rankOf(diagnostic) }))
  );
  const shown = new Set(ranked.sort((a, b) => a.rank - b.rank).slice(0, SHOWN_IN_ALL).map((each) => each.diagnostic));
  const lines = diagnostics.filter((each) => shown.has(each)).map(({ path, range, severity, message }) => {
    const file = path?.startsWith(prefix) ? path.slice(prefix.length) : path ?? "trapline";
    const place = range === undefined ? file : `${file}:${range.startLine}:${range.startColumn}`;
    const relative = prefix === "/" ? message : message.replaceAll(` ${prefix}`, " ");
    return terminalSafe(`${place}: ${severity}: ${shortened(relative)}`);
  });
  const rest = diagnostics.length - lines.length;
  if (rest === 0) return lines;
  const listing = `trapline sql ${database ?? "DIR"} "SELECT * FROM messages"`;
  const advice = database === undefined ? `; to see them, give --db DIR and then run ${listing}` : `: ${listing}`;
  return [...lines, terminalSafe(`... and ${grouped(rest)} more${advice}`)];
}

/** A long message usually ends in a list, which is cut between its items. */
function shortened(message: string): string {
  if (message.length <= MAX_MESSAGE_LENGTH) return message;
  const end = message.lastIndexOf(", ", MAX_MESSAGE_LENGTH);
  if (end < MAX_MESSAGE_LENGTH / 2) return `${message.slice(0, MAX_MESSAGE_LENGTH)}...`;
  return `${message.slice(0, end)} and ${grouped(message.slice(end).split(", ").length - 1)} more`;
}

function rankOf({ severity }: Diagnostic): number {
  return severity === "error" ? 0 : 1;
}

/** The last line of a run. */
export function summaryLine(results: readonly Extracted[], database: string | undefined, seconds: number): string {
  const sum = (figure: (result: Extracted) => number) => results.reduce((total, each) => total + figure(each), 0);
  const ofSeverity = (wanted: string) => sum((each) => each.diagnostics.filter((it) => it.severity === wanted).length);
  const elsewhere = sum((each) => each.claimedElsewhere);
  const unchanged = sum((each) => each.unchanged);
  const remarks = [
    ...unchanged > 0 ? [`${grouped(unchanged)} unchanged`] : [],
    ...results.flatMap((each) => each.remarks),
    ...elsewhere > 0 ? [`${counted(elsewhere, "file")} extracted by another run`] : [],
    `${counted(ofSeverity("error"), "error")}, ${counted(ofSeverity("warning"), "warning")}`,
  ];
  const size = `${counted(sum((each) => each.files), "file")} (${counted(sum((each) => each.lines), "line")})`;
  const place = database === undefined ? "" : ` into ${database}`;
  return terminalSafe(`Extracted ${size}${place} in ${seconds.toFixed(1)} s: ${remarks.join("; ")}`);
}
