/** Feeds our parsers mutated input, each for `--seconds`. What makes one crash or stall is kept in `.cache/fuzz/`. */
import { ensureDirSync } from "@std/fs";
import { createContext, Script } from "node:vm";
import { messageOf } from "../../../src/platform/user_error.ts";
import { Random } from "../../support/random.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath } from "../../support/trapline.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { TARGETS, type Trial } from "./targets.ts";

const DEFAULT_SECONDS = 10;
const STALL_MS = 5000;
const KEPT = repositoryPath(".cache/fuzz");

/** Only a script can be stopped in an endless loop. */
const RUN = new Script("run()");

export async function measure({ only, seconds = DEFAULT_SECONDS }: SuiteOptions): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, target] of Object.entries(TARGETS)) {
    if (only?.test(name) === false) continue;
    using folder = new TempFolder();
    figures.push(fuzz(name, await target(folder), seconds));
  }
  return figures;
}

function fuzz(name: string, trial: Trial, seconds: number): Figure {
  const context = createContext({}), faults = new Set<string>();
  const firstSeed = Date.now() | 0, deadline = Date.now() + seconds * 1000;
  let count = 0;
  for (; Date.now() < deadline; count++) {
    const { input, run } = trial(new Random(firstSeed + count));
    try {
      RUN.runInContext(Object.assign(context, { run }), { timeout: STALL_MS });
    } catch (thrown) {
      const kind = messageOf(thrown).split("\n")[0].replace(/\d+/g, "N").slice(0, 200);
      if (faults.size === faults.add(kind).size) continue;
      const path = `${KEPT}/${name}-${firstSeed + count}`;
      ensureDirSync(KEPT);
      Deno.writeFileSync(path, typeof input === "string" ? new TextEncoder().encode(input) : input);
      console.log(`  ${path}: ${String((thrown as Error).stack).split("\n", 6).join("\n")}`);
    }
  }
  const detail = `${count.toLocaleString("en")} inputs in ${seconds} s`;
  return { name: `${name}: kinds of crash or stall`, value: faults.size, atMost: 0, detail };
}
