/** Programs in which a line that breaks a rule ends in `// RULE`, and one that only seems to in `// safe`. */
import { basename, join } from "@std/path";
import type { Finding } from "../../../mod.ts";
import { repositoryPath } from "../../support/trapline.ts";

export const CASES = repositoryPath("tests/analysis/scan/cases");

/** A marked line. `place` is as in `File.kt:12`. */
export interface Mark {
  readonly place: string;
  readonly word: string;
  readonly code: string;
}

export function marksIn(folder: string): Mark[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => name).filter((name) => name.endsWith(".kt")).sort().flatMap(
    (name) =>
      Deno.readTextFileSync(join(folder, name)).split("\n").flatMap((line, index) => {
        const [, code, word] = /^\s*(.*\S) \/\/ ([a-z-]+)$/.exec(line) ?? [];
        return word ? [{ place: `${name}:${index + 1}`, word, code }] : [];
      }),
  );
}

/** The marks that have no finding, and the findings that have no mark. */
export function disagreements(marks: readonly Mark[], findings: readonly Finding[]): string[] {
  const expected = new Set(marks.filter(({ word }) => word !== "safe").map(({ place, word }) => `${place} ${word}`));
  const found = new Set(findings.map(({ place, rule }) => `${basename(place.file)}:${place.line} ${rule}`));
  return Array.from(expected.symmetricDifference(found), (each) => {
    const code = marks.find(({ place }) => each.startsWith(`${place} `))?.code ?? "";
    return `${expected.has(each) ? "missed" : "extra"} ${each}: ${code}`;
  });
}
