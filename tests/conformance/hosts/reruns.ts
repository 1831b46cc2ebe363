/** On real libraries, threads, shards and reruns after random edits must all give a clean run's files, byte for byte. */
import { cpSync } from "node:fs";
import { extract, type ExtractOptions } from "../../../mod.ts";
import { finishedExtractionStamp } from "../../../src/trap/database_folder.ts";
import { filesUnder } from "../../support/files_under.ts";
import { Random } from "../../support/random.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { corpus, filesUnder as pathsUnder, type Library } from "../corpus.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { editAnything, editBody } from "./source_edits.ts";

const SHARDS = 3;
/** Edits are made a few at a time, so that many a file is extracted by a session that has seen little else. */
const ROUNDS = 8, EDITS = 5;
const BLIND_EDITS = 20;

export async function measure({ libraries, only }: SuiteOptions): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const library of corpus(libraries)) {
    for (const classpath of [library.dependencies, []]) {
      const name = `${library.name}, ${classpath === library.dependencies ? "with" : "without"} its dependencies`;
      if (only?.test(name) !== false) figures.push(...await measureOne(name, library, classpath));
    }
  }
  return figures;
}

async function measureOne(name: string, library: Library, classpath: readonly string[]): Promise<Figure[]> {
  using folder = new TempFolder();
  cpSync(library.sources, folder.join("in"), { recursive: true });
  const run = async (database: string, options: Partial<ExtractOptions> = {}) => {
    const common = { paths: [folder.join("in")], classpath, compression: "none", threads: 1 } as const;
    return (await extract({ ...common, database: folder.join(database), ...options }))[0];
  };

  const random = new Random(1), sources = pathsUnder(folder.join("in"), ".kt");
  await run("edited");
  let edits = 0, redone = 0;
  for (let round = 0; round < ROUNDS; round++) {
    edits += random.shuffled(sources).slice(0, EDITS).filter((path) => editBody(path, random)).length;
    const { files, unchanged } = await run("edited");
    redone += files - unchanged;
  }
  await run("clean");
  await run("threads", { threads: 3 });
  for (let index = 1; index <= SHARDS; index++) {
    await run(`shard-${index}`, { shard: { index, count: SHARDS } });
    cpSync(folder.join(`shard-${index}`), folder.join("shards"), { recursive: true });
  }
  finishedExtractionStamp(folder.join("shards"), "java");

  const differences = (database: string) => {
    const clean = filesUnder(folder.join("clean/trap")), other = filesUnder(folder.join(database, "trap"));
    const differing = Object.keys({ ...clean, ...other }).filter((file) => clean[file] !== other[file]);
    for (const file of differing.slice(0, 5)) console.log(`  ${file}: ${firstDifference(clean[file], other[file])}`);
    return differing.length;
  };
  const differing = (what: string, value: number, detail?: string): Figure => (
    { name: `${name}: files that differ ${what}`, value, atMost: 0, detail }
  );
  const figures = [
    differing("on three threads", differences("threads")),
    differing(`in ${SHARDS} shards`, differences("shards")),
    differing("after edits to bodies", differences("edited")),
    { name: `${name}: sources extracted again`, value: redone, atMost: edits, detail: `for ${edits} edited bodies` },
  ];

  let partialRuns = 0, stale = 0;
  for (let edit = 0; edit < BLIND_EDITS; edit++) {
    editAnything(random.pick(sources), random);
    if ((await run("edited")).unchanged === 0) continue;
    partialRuns++;
    Deno.removeSync(folder.join("clean"), { recursive: true });
    await run("clean");
    stale += differences("edited");
  }
  return [...figures, differing("after blind edits", stale, `${partialRuns} of ${BLIND_EDITS} reruns kept files`)];
}

function firstDifference(clean = "(no file)", other = "(no file)"): string {
  const [ours, theirs] = [clean.split("\n"), other.split("\n")];
  const line = Math.max(0, ours.findIndex((text, index) => text !== theirs[index]));
  return `line ${line + 1} is ${theirs[line]}, not ${ours[line]}`;
}
