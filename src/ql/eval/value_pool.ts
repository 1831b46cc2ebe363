import { compareFloats } from "../builtins/numbers.ts";
import type { Value, ValueType } from "../logic/formula.ts";
import type { Meter } from "./meter.ts";

/** A `Map` takes -0 for 0, and QL does not. */
const NEGATIVE_ZERO = Symbol("-0");
/** A `Map` holds no more. */
const MAX_VALUES = 2 ** 24 - 1;
const BYTES_PER_VALUE = 64;

/** Codes values as 32-bit integers. Within a type, equal values have equal codes. */
export class ValuePool {
  bytes = 0;
  readonly #values: Value[] = [];
  readonly #codes = new Map<Value | symbol, number>();

  constructor(private readonly meter: Meter) {}

  encode(type: ValueType, value: Value): number {
    if (isOwnCode(type)) return value as number;
    if (type === "boolean") return value ? 1 : 0;
    const key = value === 0 && Object.is(value, -0) ? NEGATIVE_ZERO : value;
    let code = this.#codes.get(key);
    if (code === undefined) {
      if (this.#values.length === MAX_VALUES) throw this.meter.outOfMemory();
      const size = typeof value === "string" ? value.length : typeof value === "bigint" ? value.toString(16).length : 0;
      this.#codes.set(key, code = this.#values.push(value) - 1);
      this.bytes += BYTES_PER_VALUE + size;
      this.meter.spend(size);
    }
    return code;
  }

  decode(type: ValueType, code: number): Value {
    return isOwnCode(type) ? code : type === "boolean" ? code !== 0 : this.#values[code];
  }

  /** Orders the codes of a type as QL orders their values. */
  comparator(type: ValueType): (first: number, second: number) => number {
    if (isOwnCode(type) || type === "boolean") return subtract;
    const values = this.#values;
    if (type === "float") return (first, second) => compareFloats(values[first] as number, values[second] as number);
    return (first, second) => first === second ? 0 : values[first] < values[second] ? -1 : 1;
  }
}

function isOwnCode(type: ValueType): boolean {
  return type === "entity" || type === "int" || type === "newtype";
}

function subtract(first: number, second: number): number {
  return first - second;
}
