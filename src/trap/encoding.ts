/**
 * Puts TRAP's tokens into a buffer. Each function returns the position after what it wrote, and may scribble on up to
 * eight bytes beyond. Text moves eight bytes at a time as a float, the widest value that needs no allocation; ASCII
 * never makes a NaN, whose bits could change on the way.
 */

const SMALL_LABELS = 1 << 15;
const SMALL_INTS = 1 << 12;
const { words: LABEL_WORDS, lengths: LABEL_LENGTHS } = spellNumbers("#", SMALL_LABELS);
const { words: INT_WORDS, lengths: INT_LENGTHS } = spellNumbers("", SMALL_INTS);
const encoder = new TextEncoder();

/** `#12,` */
export function putLabel(view: DataView, at: number, label: number): number {
  if ((label & SMALL_LABELS - 1) !== label || label === 0) return putAnyLabel(view, at, label);
  view.setFloat64(at, LABEL_WORDS[label], true);
  return at + LABEL_LENGTHS[label];
}

/** `12,` */
export function putInt(view: DataView, at: number, value: number): number {
  if ((value & SMALL_INTS - 1) !== value) return putAnyInt(view, at, value);
  view.setFloat64(at, INT_WORDS[value], true);
  return at + INT_LENGTHS[value];
}

export function putAscii(view: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) view.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

/** Needs three bytes of room for each code unit. */
export function putUtf8(view: DataView, at: number, text: string): number {
  return at + encoder.encodeInto(text, new Uint8Array(view.buffer, at)).written;
}

/** A buffer of `size` bytes that starts with the content of `view`. */
export function enlarged(view: DataView, size: number): DataView<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  bytes.set(new Uint8Array(view.buffer));
  return new DataView(bytes.buffer);
}

/** The error for a value that has no spelling. */
export function unwritable(value: unknown, expected: string): RangeError {
  return new RangeError(`cannot write ${value} to TRAP: expected ${expected}`);
}

function putAnyLabel(view: DataView, at: number, label: number): number {
  if (!(label > 0)) throw unwritable(label, "a label");
  view.setUint8(at, 0x23);
  return putAnyInt(view, at + 1, label);
}

function putAnyInt(view: DataView, at: number, value: number): number {
  if ((value | 0) !== value) throw unwritable(value, "a 32-bit integer");
  if (value < 0) view.setUint8(at++, 0x2d);
  let rest = Math.abs(value);
  let digits = 1;
  for (let bound = 10; rest >= bound; bound *= 10) digits++;
  for (let i = digits - 1; i >= 0; i--, rest = rest / 10 | 0) view.setUint8(at + i, 0x30 + rest % 10);
  view.setUint8(at + digits, 0x2c);
  return at + digits + 1;
}

/** The token of each number below `count`, so that writing one is a load and a store, whatever its length. */
function spellNumbers(prefix: string, count: number): { words: Float64Array; lengths: Uint8Array } {
  const view = new DataView(new ArrayBuffer(count * 8));
  const lengths = new Uint8Array(count);
  for (let i = 0; i < count; i++) lengths[i] = putAnyInt(view, putAscii(view, i * 8, prefix), i) - i * 8;
  return { words: new Float64Array(view.buffer), lengths };
}
