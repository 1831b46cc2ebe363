const NEXT = 0;
const DONE = 1;
const FIRST_THREAD = 2;

/** Hands each source to one thread. It lives in shared memory, so no thread waits for another to pass a message. */
export class WorkQueue {
  readonly #slots: Int32Array;

  /** `memory` comes from `WorkQueue.allocate`. */
  constructor(private readonly sources: readonly string[], memory: SharedArrayBuffer) {
    this.#slots = new Int32Array(memory);
  }

  static allocate(threads: number): SharedArrayBuffer {
    const slots = new Int32Array(new SharedArrayBuffer((FIRST_THREAD + threads) * Int32Array.BYTES_PER_ELEMENT));
    return slots.fill(-1, FIRST_THREAD).buffer;
  }

  /** How many sources all threads together have finished. */
  get done(): number {
    return Atomics.load(this.#slots, DONE);
  }

  get isEmpty(): boolean {
    return Atomics.load(this.#slots, NEXT) >= this.sources.length;
  }

  /** The sources that fall to one thread, taken as it asks for them. */
  *takenBy(thread: number): Generator<string> {
    while (true) {
      const index = Atomics.add(this.#slots, NEXT, 1);
      Atomics.store(this.#slots, FIRST_THREAD + thread, index);
      if (index >= this.sources.length) return;
      yield this.sources[index];
      Atomics.add(this.#slots, DONE, 1);
    }
  }

  /** The source that a thread is working on. */
  inHandOf(thread: number): string | undefined {
    return this.sources[Atomics.load(this.#slots, FIRST_THREAD + thread)];
  }

  /** Makes every thread stop after its present source. */
  cancel(): void {
    Atomics.store(this.#slots, NEXT, this.sources.length);
  }
}
