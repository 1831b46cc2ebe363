/**
 * Protocol buffers, one message at a time. A library's metadata is mostly never looked at, so a message locates its
 * own fields and decodes nothing until asked, which a generated decoder cannot do.
 */
import { type DamageListener, decodeText, viewOf } from "../classfile/bytes.ts";
import { NONE } from "../model/types.ts";

const enum Wire {
  Varint = 0,
  Fixed64 = 1,
  Delimited = 2,
  Fixed32 = 5,
}

/** Encoded bytes, and who hears if they are damaged. */
export interface Encoded {
  readonly bytes: Uint8Array;
  readonly onDamage: DamageListener;
}

/** The low 32 bits of the varint at a position. */
export function varintAt(bytes: Uint8Array, at: number): number {
  let value = 0;
  for (let shift = 0; shift < 32; shift += 7) {
    const byte = bytes[at++];
    value |= (byte & 0x7f) << shift;
    if (!(byte & 0x80)) break;
  }
  return value;
}

/** The position after the varint at a position. */
export function afterVarint(bytes: Uint8Array, at: number): number {
  while (bytes[at++] & 0x80);
  return at;
}

/** Never throws: damage is reported, and the message then lacks the fields from there on. */
export class Message {
  /** Each field's number, start and end. */
  #located: number[] | undefined;

  constructor(readonly source: Encoded, private readonly start = 0, private readonly end = source.bytes.length) {}

  has(field: number): boolean {
    return this.#find(field) >= 0;
  }

  int(field: number): number | undefined {
    const slot = this.#find(field);
    return slot < 0 ? undefined : varintAt(this.source.bytes, this.#fields[slot + 1]);
  }

  /** A repeated number, packed or not. */
  ints(field: number): readonly number[] {
    const { bytes } = this.source, values: number[] = [];
    this.#each(field, (start, end) => {
      for (let at = start; at < end; at = afterVarint(bytes, at)) values.push(varintAt(bytes, at));
    });
    return values;
  }

  /** A zigzag-encoded `sint64`. */
  signed(field: number): bigint {
    const bytes = this.#bytes(field).subarray(0, 10);
    const zigzag = bytes.reduceRight((value, byte) => value << 7n | BigInt(byte & 0x7f), 0n);
    return zigzag >> 1n ^ -(zigzag & 1n);
  }

  /** A `float` or a `double`. */
  real(field: number): number {
    const view = viewOf(this.#bytes(field));
    return view.byteLength === 4 ? view.getFloat32(0, true) : view.byteLength === 8 ? view.getFloat64(0, true) : 0;
  }

  text(field: number): string | undefined {
    const slot = this.#find(field);
    return slot < 0 ? undefined : decodeText(this.source.bytes, this.#fields[slot + 1], this.#fields[slot + 2]);
  }

  texts(field: number): readonly string[] {
    return this.messages(field).map((message) => message.asText());
  }

  /** The bytes of a field that holds a string, not a message. */
  asText(): string {
    return decodeText(this.source.bytes, this.start, this.end);
  }

  message(field: number): Message | undefined {
    const slot = this.#find(field);
    return slot < 0 ? undefined : new Message(this.source, this.#fields[slot + 1], this.#fields[slot + 2]);
  }

  messages(field: number): readonly Message[] {
    if (!this.has(field)) return NONE;
    const messages: Message[] = [];
    this.#each(field, (start, end) => messages.push(new Message(this.source, start, end)));
    return messages;
  }

  /** The same as `int`, for a field near the start of a message that is otherwise left unread. */
  peekInt(field: number): number | undefined {
    const { bytes } = this.source;
    for (let at = this.start; at < this.end && bytes[at] < 0x80 && (bytes[at] & 7) === Wire.Varint;) {
      if (bytes[at] >> 3 === field) return varintAt(bytes, at + 1);
      at = afterVarint(bytes, at + 1);
    }
    return this.int(field);
  }

  #bytes(field: number): Uint8Array {
    const slot = this.#find(field);
    return slot < 0 ? new Uint8Array() : this.source.bytes.subarray(this.#fields[slot + 1], this.#fields[slot + 2]);
  }

  #find(field: number): number {
    const fields = this.#fields;
    for (let slot = 0; slot < fields.length; slot += 3) if (fields[slot] === field) return slot;
    return -1;
  }

  #each(field: number, visit: (start: number, end: number) => void): void {
    const fields = this.#fields;
    for (let slot = 0; slot < fields.length; slot += 3) {
      if (fields[slot] === field) visit(fields[slot + 1], fields[slot + 2]);
    }
  }

  get #fields(): readonly number[] {
    return this.#located ??= this.#locate();
  }

  #locate(): number[] {
    const { bytes } = this.source, fields: number[] = [];
    for (let at = this.start; at < this.end;) {
      const isShort = bytes[at] < 0x80;
      const key = isShort ? bytes[at] : varintAt(bytes, at), wire = key & 7;
      let start = isShort ? at + 1 : afterVarint(bytes, at);
      if (wire === Wire.Varint) at = afterVarint(bytes, start);
      else if (wire === Wire.Delimited) {
        const length = varintAt(bytes, start) >>> 0;
        at = (start = afterVarint(bytes, start)) + length;
      } else at = wire === Wire.Fixed32 ? start + 4 : wire === Wire.Fixed64 ? start + 8 : Infinity;
      if (at > this.end) {
        this.source.onDamage("its Kotlin metadata is malformed");
        break;
      }
      fields.push(key >>> 3, start, at);
    }
    return fields;
  }
}
