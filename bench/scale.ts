/** Threads, time per line and memory, on the open corpus as one tree and on nine copies of it in other packages. */
import { relative } from "@std/path";
import { corpus, filesUnder } from "../tests/conformance/corpus.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { TempFolder } from "../tests/support/temp_folder.ts";
import { buildExecutable, classpathFlags, observeExecutable, runExecutable } from "./executable.ts";
import { bestTimes, speedup } from "./timing.ts";

const COPIES = 9;
const OWN_PACKAGES = /\b(okhttp3|okio|org\.jetbrains\.exposed|kotlinx\.coroutines|io\.ktor\.server)\b/g;

export async function measure(): Promise<Figure[]> {
  buildExecutable();
  using folder = new TempFolder();
  const libraries = corpus(), classpath = classpathFlags(libraries.flatMap(({ dependencies }) => dependencies));
  let lines = 0;
  for (const { name, sources } of libraries) {
    for (const path of filesUnder(sources, ".kt")) {
      const text = Deno.readTextFileSync(path);
      lines += text.split("\n").length - 1;
      for (let copy = 0; copy < COPIES; copy++) {
        folder.write(`in/${copy}/${name}/${relative(sources, path)}`, text.replace(OWN_PACKAGES, `$1${copy}`));
      }
    }
  }
  let count = 0;
  const args = (
    command: string,
    tree: string,
  ) => [command, folder.join(tree), "--db", folder.join(`db-${count++}`), ...classpath];
  const threads = bestTimes({
    one: () => runExecutable(...args("extract", "in/0"), "--threads", "1"),
    two: () => runExecutable(...args("extract", "in/0"), "--threads", "2"),
  }, 3);
  const figures: Figure[] = [
    { name: "lines in the small tree", value: lines },
    { name: "lines in the large tree", value: lines * COPIES },
    speedup("two threads against one", threads.two, threads.one, 1.5),
  ];
  for (const command of ["extract", "scan"]) {
    const small = await observeExecutable(...args(command, "in/0")),
      large = await observeExecutable(...args(command, "in"));
    const detail = `${large.seconds.toFixed(1)} s against ${small.seconds.toFixed(1)} s`;
    figures.push(
      {
        name: `${command}: time per line, large against small`,
        value: large.seconds / COPIES / small.seconds,
        unit: "×",
        atMost: 1.3,
        detail,
      },
      { name: `${command}: peak memory on the large tree`, value: large.megabytes, unit: " MB", atMost: 3000 },
    );
  }
  return figures;
}
