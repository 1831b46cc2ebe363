const TAKEN_COUNT = 0;
const DONE_COUNT = 1;
/** Then come, for each thread, the index of the source in its hand; and for each source, whether it is taken. */
const FIRST_THREAD = 2;

/** A source larger than this could keep one thread busy long after the others have finished. */
const LARGE_SOURCE_BYTES = 100_000;

/** A queue as data that can be sent to a thread. */
export interface SharedQueue {
  readonly sources: readonly string[];
  /** Where each thread's stretch of the sources begins. */
  readonly starts: readonly number[];
  readonly memory: SharedArrayBuffer;
}

/**
 * Gives each thread a stretch of the sources. Neighbours in a tree use the same declarations and libraries, so fewer of
 * those are then read by several threads.
 */
export function shareOut(sources: readonly { path: string; size: number }[], threads: number): SharedQueue {
  const total = sources.reduce((sum, { size }) => sum + size + 1, 0);
  const stretches = Array.from({ length: threads }, () => ({ large: [] as string[], rest: [] as string[] }));
  let before = 0;
  for (const { path, size } of sources) {
    stretches[Math.floor(before / total * threads)][size > LARGE_SOURCE_BYTES ? "large" : "rest"].push(path);
    before += size + 1;
  }
  const ordered: string[] = [], starts: number[] = [];
  for (const { large, rest } of stretches) {
    starts.push(ordered.length);
    for (const path of large.concat(rest)) ordered.push(path);
  }
  const slotCount = FIRST_THREAD + threads + ordered.length;
  const slots = new Int32Array(new SharedArrayBuffer(slotCount * Int32Array.BYTES_PER_ELEMENT));
  slots.fill(-1, FIRST_THREAD, FIRST_THREAD + threads);
  return { sources: ordered, starts, memory: slots.buffer };
}

/** Hands each source to one thread. It lives in shared memory, so no thread waits for another to pass a message. */
export class WorkQueue {
  readonly #slots: Int32Array;
  readonly #taken: Int32Array;

  constructor(private readonly shared: SharedQueue) {
    this.#slots = new Int32Array(shared.memory);
    this.#taken = this.#slots.subarray(FIRST_THREAD + shared.starts.length);
  }

  /** How many sources all threads together have finished. */
  get done(): number {
    return Atomics.load(this.#slots, DONE_COUNT);
  }

  get isEmpty(): boolean {
    return Atomics.load(this.#slots, TAKEN_COUNT) >= this.shared.sources.length;
  }

  /** The sources that fall to one thread, taken as it asks for them: its own stretch, then the others' from their ends. */
  *takenBy(thread: number): Generator<string> {
    const { sources, starts } = this.shared;
    const start = starts[thread], own = (starts[thread + 1] ?? sources.length) - start;
    for (let step = 0; step < sources.length && !this.isEmpty; step++) {
      const index = step < own ? start + step : (start + own - 1 - step + sources.length) % sources.length;
      if (Atomics.exchange(this.#taken, index, 1) === 1) continue;
      Atomics.add(this.#slots, TAKEN_COUNT, 1);
      Atomics.store(this.#slots, FIRST_THREAD + thread, index);
      yield sources[index];
      Atomics.store(this.#slots, FIRST_THREAD + thread, -1);
      Atomics.add(this.#slots, DONE_COUNT, 1);
    }
  }

  /** The source that a thread is working on. */
  inHandOf(thread: number): string | undefined {
    return this.shared.sources[Atomics.load(this.#slots, FIRST_THREAD + thread)];
  }

  /** Makes every thread stop after its present source. */
  cancel(): void {
    Atomics.store(this.#slots, TAKEN_COUNT, this.shared.sources.length);
  }
}
