/** Threads, time per line and memory, on the open corpus as one tree and on nine copies of it in other packages. */
import { relative } from "@std/path";
import { corpus, filesUnder } from "../tests/conformance/corpus.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { TempFolder } from "../tests/support/temp_folder.ts";
import { buildExecutable, classpathFlags, observeExecutable, type Usage } from "./executable.ts";
import { speedup } from "./timing.ts";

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
  const figures: Figure[] = [
    { name: "lines in the small tree", value: lines },
    { name: "lines in the large tree", value: lines * COPIES },
    ...await compareThreads("small", () => args("extract", "in/0"), 5, 1.5),
    ...await compareThreads("large", () => args("extract", "in"), 1),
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

/** V8 compiles and collects on threads of its own, so even one of ours keeps more than one core busy. */
async function compareThreads(tree: string, args: () => string[], rounds: number, atLeast?: number): Promise<Figure[]> {
  const best: Usage[] = [];
  for (let round = 0; round < rounds; round++) {
    for (const threads of [1, 2]) {
      const usage = await observeExecutable(...args(), "--threads", String(threads));
      if (usage.seconds < (best[threads]?.seconds ?? Infinity)) best[threads] = usage;
    }
  }
  const [, one, two] = best;
  return [
    speedup(`${tree} tree: two threads against one`, two.seconds, one.seconds, atLeast),
    { name: `${tree} tree: cores kept busy by one thread`, value: one.processorSeconds / one.seconds },
    { name: `${tree} tree: cores kept busy by two`, value: two.processorSeconds / two.seconds },
    {
      name: `${tree} tree: work of two threads against one`,
      value: two.processorSeconds / one.processorSeconds,
      unit: "×",
    },
  ];
}
