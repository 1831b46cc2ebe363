import type { Figure } from "../tests/conformance/figures.ts";

/** Each rival's best time in seconds. They take turns, so that warming up and a busy machine affect all alike. */
export function bestTimes<Name extends string>(rivals: Record<Name, () => unknown>, rounds = 5): Record<Name, number> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(rivals) as Name[]) {
      const start = performance.now();
      rivals[name]();
      best[name] = Math.min(best[name] ?? Infinity, (performance.now() - start) / 1000);
    }
  }
  return best;
}

/** How many times faster our time is than a rival's, both in seconds. */
export function speedup(name: string, ours: number, rival: number, atLeast?: number): Figure {
  const detail = `${(ours * 1000).toFixed(1)} ms against ${(rival * 1000).toFixed(1)} ms`;
  return { name, value: rival / ours, unit: "×", atLeast, detail };
}
