import { assertEquals } from "@std/assert";
import { KeyTable } from "../../src/trap/key_table.ts";
import type { Label } from "../../src/trap/label.ts";
import { LocationTable } from "../../src/trap/location_table.ts";
import type { Figure } from "../../tests/conformance/figures.ts";
import { bestTimes, speedup } from "../timing.ts";
import { type Lookups, recordedExtraction } from "./recording.ts";

/** Keys end to end, so that replaying them costs little. */
interface Keys {
  /** A label, `TEXT` for the next text, or `END`. */
  readonly steps: Int32Array;
  readonly texts: readonly string[];
}
const [END, TEXT] = [0, -1];

/** Replays an extraction's lookups through our tables and through `Map<string>`, with a new one for each file. */
export async function measure(): Promise<Figure[]> {
  const { lookups } = await recordedExtraction();
  const locations = lookups.map((file) => Int32Array.from(file.locations));
  const keys = lookups.map((file) => keysOf(file.keys.filter((parts) => parts.length > 1)));
  return [
    compare("locations", locations, locationsByTable, locationsByMap, 5),
    compare("composite keys", keys, keysByTable, keysByMap, 2),
  ];
}

function keysOf(keys: Lookups["keys"]): Keys {
  const steps = keys.flatMap((parts) => [...parts.map((part) => typeof part === "string" ? TEXT : part), END]);
  // In extraction a text was touched just before its lookup. A copy is the nearest thing: it lays them side by side.
  const texts = structuredClone(keys.flat().filter((part) => typeof part === "string"));
  return { steps: Int32Array.from(steps), texts };
}

function compare<Tape>(
  name: string,
  files: readonly Tape[],
  ours: (tape: Tape) => number,
  rival: (tape: Tape) => number,
  atLeast: number,
): Figure {
  assertEquals(files.map(ours), files.map(rival));
  const times = bestTimes({ ours: () => files.map(ours), rival: () => files.map(rival) }, 15);
  return speedup(`${name}, against Map<string>`, times.ours, times.rival, atLeast);
}

// Each of these gives the sum of the labels that it found, which shows that both did the same work.

function locationsByTable(numbers: Int32Array): number {
  const table = new LocationTable();
  let [next, sum] = [1, 0];
  for (let i = 0; i < numbers.length; i += 5) {
    const label = table.intern(next, numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3], numbers[i + 4]);
    if (label === next) next++;
    sum += label;
  }
  return sum;
}

function locationsByMap(numbers: Int32Array): number {
  const labels = new Map<string, number>();
  let sum = 0;
  for (let i = 0; i < numbers.length; i += 5) {
    sum += labelIn(
      labels,
      `loc,{#${numbers[i]}},${numbers[i + 1]},${numbers[i + 2]},${numbers[i + 3]},${numbers[i + 4]}`,
    );
  }
  return sum;
}

function keysByTable({ steps, texts }: Keys): number {
  let [next, sum] = [1, 0];
  const table = new KeyTable(() => next++);
  for (let i = 0, t = 0; i < steps.length; i++) {
    const key = table.begin();
    for (; steps[i] !== END; i++) steps[i] === TEXT ? key.text(texts[t++]) : key.label(steps[i] as Label);
    sum += key.intern();
  }
  return sum;
}

function keysByMap({ steps, texts }: Keys): number {
  const labels = new Map<string, number>();
  let sum = 0;
  for (let i = 0, t = 0; i < steps.length; i++) {
    let key = "";
    for (; steps[i] !== END; i++) key += steps[i] === TEXT ? texts[t++] : `{#${steps[i]}}`;
    sum += labelIn(labels, key);
  }
  return sum;
}

function labelIn(labels: Map<string, number>, key: string): number {
  let label = labels.get(key);
  if (label === undefined) labels.set(key, label = labels.size + 1);
  return label;
}
