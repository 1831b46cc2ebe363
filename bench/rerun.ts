/** The executable on the whole open corpus as one tree: a run after one body was edited, against a cold run. */
import { cpSync } from "node:fs";
import { runTool } from "../packaging/run_tool.ts";
import { corpus, filesUnder } from "../tests/conformance/corpus.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { editBody } from "../tests/conformance/hosts/source_edits.ts";
import { Random } from "../tests/support/random.ts";
import { TempFolder } from "../tests/support/temp_folder.ts";
import { buildExecutable, classpathFlags, EXECUTABLE } from "./executable.ts";
import { bestTimes, speedup } from "./timing.ts";

const ROUNDS = 3;
const EDITS = 7;

export function measure(): Figure[] {
  buildExecutable();
  using folder = new TempFolder();
  const libraries = corpus();
  for (const { name, sources } of libraries) cpSync(sources, folder.join("in", name), { recursive: true });
  const classpath = classpathFlags(libraries.flatMap(({ dependencies }) => dependencies));
  const extract = (database: string) =>
    runTool(EXECUTABLE, ["extract", "in", "--db", database, ...classpath], { cwd: folder.path });

  let count = 0;
  const { cold } = bestTimes({ cold: () => extract(`db-${count++}`) }, ROUNDS);
  const random = new Random(1), sources = filesUnder(folder.join("in"), ".kt");
  const reruns = Array.from({ length: EDITS }, () => {
    while (!editBody(random.pick(sources), random));
    return bestTimes({ edited: () => extract("db-0") }, 1).edited;
  }).sort((a, b) => a - b);
  const { unchanged } = bestTimes({ unchanged: () => extract("db-0") }, ROUNDS);
  return [
    speedup("after editing one body, the median", reruns[EDITS >> 1], cold, 4),
    speedup("after editing one body, the slowest", reruns[EDITS - 1], cold),
    speedup("with nothing changed", unchanged, cold),
  ];
}
