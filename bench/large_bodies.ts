import { extract } from "../mod.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { LARGE_BODIES } from "../tests/support/large_bodies.ts";
import { TempFolder } from "../tests/support/temp_folder.ts";

const GROWTH = 4;
const ROUNDS = 3;

/** Extraction of a body four times as large. Linear work gives at most 4×, and quadratic work 16×. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, { size, source }] of Object.entries(LARGE_BODIES)) {
    let [small, large] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      small = Math.min(small, await millisecondsFor(source(size)));
      large = Math.min(large, await millisecondsFor(source(size * GROWTH)));
    }
    const detail = `${large.toFixed(0)} ms against ${small.toFixed(0)} ms`;
    const title = `${name}, time for ${size * GROWTH} over time for ${size}`;
    figures.push({ name: title, value: large / small, unit: "×", atMost: GROWTH * 1.5, detail });
  }
  return figures;
}

async function millisecondsFor(source: string): Promise<number> {
  using folder = new TempFolder({ "Large.kt": source });
  const start = performance.now();
  const [{ diagnostics }] = await extract({
    paths: [folder.join("Large.kt")],
    database: folder.join("db"),
    threads: 1,
  });
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return performance.now() - start;
}
