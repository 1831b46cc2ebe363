/** A baseline is a SARIF file that `scan` wrote. Only its fingerprints are read. */
import { decodeText } from "../../platform/decode_text.ts";
import { readNamedFile } from "../../platform/read_file.ts";
import { messageOf, reading, UserError } from "../../platform/user_error.ts";

/** Where a SARIF result keeps its fingerprint. The number is the version of how that is computed. */
export const FINGERPRINT_KEY = "trapline/v1";

/** The fingerprints in a baseline. Throws a `UserError` that names the file and the faulty line or result. */
export function readBaseline(path: string): Set<string> {
  const log = parseJson(reading(`the baseline ${path}`, () => decodeText(readNamedFile(path)).text), path);
  const runs = fieldOf(log, "runs");
  if (fieldOf(log, "version") !== "2.1.0" || !Array.isArray(runs)) {
    throw new UserError(`${path}: a baseline must be SARIF 2.1.0, as "trapline scan --format sarif" writes it`);
  }
  return new Set(runs.flatMap((run, runIndex) => {
    const results = fieldOf(run, "results");
    if (!Array.isArray(results)) throw new UserError(`${path}: run ${runIndex + 1} has no list "results"`);
    return results.map((result, index) => fingerprintOf(result, `${path}: run ${runIndex + 1}, result ${index + 1}`));
  }));
}

function fingerprintOf(result: unknown, where: string): string {
  const fingerprints = fieldOf(result, "partialFingerprints");
  const fingerprint = fieldOf(fingerprints, FINGERPRINT_KEY);
  if (typeof fingerprint === "string") return fingerprint;
  const other = Object.keys(fingerprints ?? {}).find((key) => key.startsWith("trapline/") && key !== FINGERPRINT_KEY);
  throw new UserError(
    other === undefined
      ? `${where} has no fingerprint "${FINGERPRINT_KEY}"; write the baseline with "trapline scan --format sarif"`
      : `${where} has the fingerprint "${other}", and this trapline reads "${FINGERPRINT_KEY}"; write it again`,
  );
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const line = text.slice(0, faultOffset(text)).split("\n").length;
    const cause = messageOf(thrown).replace(/( in JSON)? at position[^]*|, (\.\.\.)?"[^]*/, "");
    throw new UserError(`${path}:${line}: the baseline is not valid JSON: ${cause}`);
  }
}

/** The parser does not always say where it stopped, so this finds the longest start that only ends too soon. */
function faultOffset(text: string): number {
  const isViable = (length: number) => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (thrown) {
      const message = messageOf(thrown);
      return message.startsWith("Unexpected end") || Number(/ at position (\d+)/.exec(message)?.[1]) >= length;
    }
  };
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isViable(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}
