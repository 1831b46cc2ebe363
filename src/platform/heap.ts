/**
 * Notices that this thread's heap is nearly full. V8 lets a worker's owner hear of that, but ends the whole process
 * with a crash report when it is the main thread's, and moving the work to a worker would slow every start.
 */
import process from "node:process";

const MEGABYTE = 2 ** 20;
const INTERVAL_MS = 5;
/** Below this, the limit is not worth the time that it takes to look up. */
const SMALL_HEAP = 64 * MEGABYTE;
/** Shares of the limit: garbage is collected past the first, and the heap is full if it then stays past the second. */
const SUSPECT = 0.9, FULL = 0.85;
/** V8 counts its young generation as this many times the space that is allocated in. */
const YOUNG_SPACES = 3;

let onFull: ((limitMegabytes: number) => never) | undefined;
let due = 0;
let collectGarbage: (() => void) | undefined;

/** Makes `checkHeap` act on this thread. */
export function watchHeap(end: (limitMegabytes: number) => never): void {
  onFull = end;
}

/** Call this between units of work that keep what they make. It is cheap enough for a unit of a microsecond. */
export function checkHeap(): void {
  if (onFull === undefined || performance.now() < due) return;
  const used = Deno.memoryUsage().heapUsed;
  const limit = used < SMALL_HEAP ? Infinity : heapLimit();
  if (used > limit * SUSPECT && liveBytes() > limit * FULL) onFull(Math.round(limit / MEGABYTE));
  due = performance.now() + INTERVAL_MS;
}

/** What `--max-old-space-size` sets. */
function heapLimit(): number {
  const v8 = process.getBuiltinModule("node:v8");
  const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space")!;
  const capacity = Math.ceil((young.space_used_size + young.space_available_size) / MEGABYTE) * MEGABYTE;
  return v8.getHeapStatistics().heap_size_limit - YOUNG_SPACES * capacity;
}

function liveBytes(): number {
  if (collectGarbage === undefined) {
    process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
    collectGarbage = process.getBuiltinModule("node:vm").runInNewContext("gc") as () => void;
  }
  collectGarbage();
  return Deno.memoryUsage().heapUsed;
}
