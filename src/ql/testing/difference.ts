import { structuredPatch } from "diff";

/** Beyond this many changed lines, finding the fewest takes too long. */
const MAX_CHANGES = 5000;

/** The lines of a unified diff from what was expected to what came. */
export function differenceLines(expected: string, actual: string): string[] {
  const [before, after] = [expected, actual].map((text) => text.trimEnd() === "" ? "" : `${text.trimEnd()}\n`);
  const patch = structuredPatch("", "", before, after, "", "", { context: 2, maxEditLength: MAX_CHANGES });
  const marked = (mark: string, text: string) => text.split("\n").slice(0, -1).map((line) => mark + line);
  const hunks = patch?.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => {
    return [`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`, ...lines];
  });
  return ["--- expected", "+++ actual", ...hunks ?? [...marked("-", before), ...marked("+", after)]];
}
