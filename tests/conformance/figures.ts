/** What the conformance suites and the benchmarks share: named measurements, and their figures against targets. */

/** One measured number. Without a bound it only informs. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  /** Printed after the value and its bounds: `%`, `×`, ` MB/s`. */
  readonly unit?: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** What the value was computed from: `1,990 of 2,000`. */
  readonly detail?: string;
}

/** Measures something and returns its figures. It prints each miss itself. */
export type Measurement<Options> = (options: Options) => Figure[] | Promise<Figure[]>;

/** Measurements by name. Each is loaded only if it runs. */
export type Measurements<Options> = Record<string, () => Promise<{ measure: Measurement<Options> }>>;

/** A share as a percentage. Of nothing it is not a number, which misses any target. */
export function percentage(name: string, part: number, whole: number, target: Pick<Figure, "atLeast" | "atMost"> = {}) {
  const detail = `${part.toLocaleString("en")} of ${whole.toLocaleString("en")}`;
  return { name, value: 100 * part / whole, unit: "%", detail, ...target } satisfies Figure;
}

/** Runs the named measurements, or all, and returns the exit status: 1 for a miss, 2 if one could not run. */
export async function runMeasurements<Options>(
  all: Measurements<Options>,
  names: readonly string[],
  options: Options,
): Promise<number> {
  const unknown = names.find((name) => !Object.hasOwn(all, name));
  if (unknown !== undefined) {
    console.error(`There is no "${unknown}". Choose from: ${Object.keys(all).join(", ")}.`);
    return 2;
  }
  let status = 0;
  for (const name of names.length > 0 ? names : Object.keys(all)) {
    console.log(`\n${name}`);
    try {
      const figures = await (await all[name]()).measure(options);
      for (const figure of figures) console.log(describe(figure));
      if (!figures.every(meetsTarget)) status ||= 1;
    } catch (thrown) {
      console.error(`  ${name} could not run:`, thrown);
      status = 2;
    }
  }
  return status;
}

function meetsTarget({ value, atLeast, atMost }: Figure): boolean {
  return (atLeast === undefined || value >= atLeast) && (atMost === undefined || value <= atMost);
}

function describe(figure: Figure): string {
  const { name, value, unit = "", atLeast, atMost, detail } = figure;
  const amount = (number: number) => number.toLocaleString("en", { maximumFractionDigits: 2 }) + unit;
  const targets = [];
  if (atLeast !== undefined) targets.push(`at least ${amount(atLeast)}`);
  if (atMost !== undefined) targets.push(`at most ${amount(atMost)}`);
  const verdict = targets.length === 0 ? "" : meetsTarget(figure) ? "ok" : "MISS";
  const notes = [detail ?? [], targets.map((target) => `target: ${target}`)].flat().join("; ");
  return `  ${verdict.padEnd(4)} ${name}: ${amount(value)}${notes === "" ? "" : ` (${notes})`}`;
}
