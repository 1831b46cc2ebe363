/** What the readers of binary formats share. */

/** The bytes are not what their format requires. The message is the cause; whoever catches it knows the file. */
export class FormatError extends Error {
  override name = "FormatError";
}

/** Hears why a file that is already in use turned out to be damaged. */
export type DamageListener = (cause: string) => void;

const CHUNK = 4096;

/** Decodes UTF-8, and the JVM's variant that spells out surrogates and the zero character. */
export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  let units: number[] = [];
  for (let at = start; at < end;) {
    const lead = bytes[at++];
    if (lead < 0x80) units.push(lead);
    else if (lead < 0xe0) units.push((lead & 0x1f) << 6 | bytes[at++] & 0x3f);
    else if (lead < 0xf0) units.push((lead & 0x0f) << 12 | (bytes[at++] & 0x3f) << 6 | bytes[at++] & 0x3f);
    else {
      const point = (lead & 0x07) << 18 | (bytes[at++] & 0x3f) << 12 | (bytes[at++] & 0x3f) << 6 | bytes[at++] & 0x3f;
      units.push(0xd7c0 + (point >> 10), 0xdc00 | point & 0x3ff);
    }
    if (units.length >= CHUNK) {
      text += String.fromCharCode.apply(null, units);
      units = [];
    }
  }
  return text + String.fromCharCode.apply(null, units);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Reads big-endian numbers from a range, and fails at its end. */
export class Cursor {
  constructor(readonly bytes: Uint8Array, public at: number, readonly end: number) {}

  u1(): number {
    return this.bytes[this.skip(1)];
  }

  u2(): number {
    const at = this.skip(2);
    return this.bytes[at] << 8 | this.bytes[at + 1];
  }

  u4(): number {
    return this.u2() * 0x10000 + this.u2();
  }

  /** Gives the position before the skip. */
  skip(count: number): number {
    const at = this.at;
    if (at + count > this.end) throw new FormatError("it ends too early");
    this.at = at + count;
    return at;
  }

  /** A two-byte count, then that many items. */
  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u2(); count > 0; count--) items.push(read());
    return items;
  }
}

/** What `read` gives, or else `fallback` once the listener has heard of the damage. */
export function unlessDamaged<T, F>(onDamage: DamageListener, fallback: F, read: () => T): T | F {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof FormatError)) throw thrown;
    onDamage(thrown.message);
    return fallback;
  }
}
