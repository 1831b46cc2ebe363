/** Where the bytes of a TRAP file go. */
export interface TrapSink {
  /** Takes whole lines. The caller reuses `bytes` as soon as this returns. */
  write(bytes: Uint8Array): void;
}

/** Keeps TRAP in memory. */
export class MemorySink implements TrapSink {
  readonly #chunks: Uint8Array[] = [];

  write(bytes: Uint8Array): void {
    this.#chunks.push(bytes.slice());
  }

  /** Everything written so far. */
  text(): string {
    const decoder = new TextDecoder();
    return this.#chunks.map((chunk) => decoder.decode(chunk)).join("");
  }
}
