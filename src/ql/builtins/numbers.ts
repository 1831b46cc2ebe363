import { computing, fn } from "./operation.ts";

const FLOAT = new Float64Array(1);
const BITS = new BigInt64Array(FLOAT.buffer);
const MAX_CODE_POINT = 0x10ffff;

/** QL's order of floats: NaN equals itself and comes last, and -0 comes before 0. */
export function compareFloats(a: number, b: number): number {
  if (a !== b) return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return Number(Object.is(b, -0)) - Number(Object.is(a, -0));
}

/** Integers have 32 bits and wrap around. Division by zero has no result. */
export const INT_MODES = {
  "int.+": [
    ...fn((a: number, b: number) => (a + b) | 0),
    computing([0, 2], (a: number, sum: number) => (sum - a) | 0),
    computing([1, 2], (b: number, sum: number) => (sum - b) | 0),
  ],
  "int.-": [
    ...fn((a: number, b: number) => (a - b) | 0),
    computing([0, 2], (a: number, difference: number) => (a - difference) | 0),
    computing([1, 2], (b: number, difference: number) => (difference + b) | 0),
  ],
  "int.*": fn((a: number, b: number) => Math.imul(a, b)),
  "int./": fn((a: number, b: number) => b === 0 ? undefined : (a / b) | 0),
  "int.%": fn((a: number, b: number) => b === 0 ? undefined : (a % b) | 0),
  "int.bitAnd": fn((a: number, b: number) => a & b),
  "int.bitOr": fn((a: number, b: number) => a | b),
  "int.bitShiftLeft": fn((a: number, b: number) => a << b),
  "int.bitShiftRight": fn((a: number, b: number) => (a >>> b) | 0),
  "int.bitShiftRightSigned": fn((a: number, b: number) => a >> b),
  "int.bitXor": fn((a: number, b: number) => a ^ b),
  "int.gcd": fn((a: number, b: number) => Number(gcd(BigInt(a), BigInt(b))) | 0),
  "int.maximum": fn((a: number, b: number) => Math.max(a, b)),
  "int.minimum": fn((a: number, b: number) => Math.min(a, b)),
  "int.abs": fn((a: number) => Math.abs(a) | 0),
  "int.bitNot": fn((a: number) => ~a),
  "int.negate": [...fn((a: number) => -a | 0), computing([1], (a: number) => -a | 0)],
  "int.toBigInt": fn((a: number) => BigInt(a)),
  "int.toString": fn((a: number) => String(a)),
  "int.toUnicode": [
    ...fn((a: number) => a < 0 || a > MAX_CODE_POINT ? undefined : String.fromCodePoint(a)),
    computing([1], (text: string) => /^[^]$/u.test(text) ? text.codePointAt(0) : undefined),
  ],
};

/** Floats are IEEE 754 doubles. */
export const FLOAT_MODES = {
  "float.+": fn((a: number, b: number) => a + b),
  "float.-": fn((a: number, b: number) => a - b),
  "float.*": fn((a: number, b: number) => a * b),
  "float./": fn((a: number, b: number) => a / b),
  "float.%": fn((a: number, b: number) => a % b),
  "float.abs": fn(Math.abs),
  "float.acos": fn(Math.acos),
  "float.asin": fn(Math.asin),
  "float.atan": fn(Math.atan),
  "float.cos": fn(Math.cos),
  "float.cosh": fn(Math.cosh),
  "float.exp": fn(Math.exp),
  "float.log": fn(Math.log),
  "float.log10": fn(Math.log10),
  "float.log2": fn(Math.log2),
  "float.negate": [...fn((a: number) => -a), computing([1], (a: number) => -a)],
  "float.nextDown": fn((a: number) => nextAfter(a, -Infinity)),
  "float.nextUp": fn((a: number) => nextAfter(a, Infinity)),
  "float.signum": fn(Math.sign),
  "float.sin": fn(Math.sin),
  "float.sinh": fn(Math.sinh),
  "float.sqrt": fn(Math.sqrt),
  "float.tan": fn(Math.tan),
  "float.tanh": fn(Math.tanh),
  "float.ulp": fn((a: number) => ulp(Math.abs(a))),
  "float.copySign": fn((a: number, b: number) => b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a)),
  "float.log/1": fn((a: number, base: number) => Math.log(a) / Math.log(base)),
  "float.maximum": fn((a: number, b: number) => Math.max(a, b)),
  "float.minimum": fn((a: number, b: number) => Math.min(a, b)),
  "float.nextAfter": fn(nextAfter),
  "float.pow": fn(Math.pow),
  "float.ceil": fn((a: number) => asInt(Math.ceil(a))),
  "float.floor": fn((a: number) => asInt(Math.floor(a))),
  "float.toString": fn(floatText),
};

/** Big integers have any size. */
export const BIGINT_MODES = {
  "bigint.+": [
    ...fn((a: bigint, b: bigint) => a + b),
    computing([0, 2], (a: bigint, sum: bigint) => sum - a),
    computing([1, 2], (b: bigint, sum: bigint) => sum - b),
  ],
  "bigint.-": [
    ...fn((a: bigint, b: bigint) => a - b),
    computing([0, 2], (a: bigint, difference: bigint) => a - difference),
    computing([1, 2], (b: bigint, difference: bigint) => difference + b),
  ],
  "bigint.*": fn((a: bigint, b: bigint) => a * b),
  "bigint./": fn((a: bigint, b: bigint) => b === 0n ? undefined : a / b),
  "bigint.%": fn((a: bigint, b: bigint) => b === 0n ? undefined : a % b),
  "bigint.bitAnd": fn((a: bigint, b: bigint) => a & b),
  "bigint.bitOr": fn((a: bigint, b: bigint) => a | b),
  "bigint.bitXor": fn((a: bigint, b: bigint) => a ^ b),
  "bigint.gcd": fn(gcd),
  "bigint.maximum": fn((a: bigint, b: bigint) => a > b ? a : b),
  "bigint.minimum": fn((a: bigint, b: bigint) => a < b ? a : b),
  "bigint.bitShiftLeft": fn((a: bigint, b: number) => a << BigInt(b)),
  "bigint.bitShiftRightSigned": fn((a: bigint, b: number) => a >> BigInt(b)),
  "bigint.pow": fn((a: bigint, b: number) => b < 0 ? undefined : a ** BigInt(b)),
  "bigint.abs": fn((a: bigint) => a < 0n ? -a : a),
  "bigint.bitNot": fn((a: bigint) => ~a),
  "bigint.negate": [...fn((a: bigint) => -a), computing([1], (a: bigint) => -a)],
  "bigint.bitLength": fn((a: bigint) => a === 0n || a === -1n ? 0 : (a < 0n ? ~a : a).toString(2).length),
  "bigint.toInt": fn((a: bigint) => asInt(Number(a))),
  "bigint.toString": fn((a: bigint) => String(a)),
};

/** A whole number as an `int`, if it fits. */
export function asInt(whole: number): number | undefined {
  return (whole | 0) === whole ? whole | 0 : undefined;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

function nextAfter(from: number, towards: number): number {
  if (Number.isNaN(from) || Number.isNaN(towards)) return NaN;
  if (from === towards) return towards;
  if (from === 0) return Math.sign(towards) * Number.MIN_VALUE;
  FLOAT[0] = from;
  BITS[0] += (towards > from) === (from > 0) ? 1n : -1n;
  return FLOAT[0];
}

function ulp(size: number): number {
  if (!Number.isFinite(size)) return size;
  return size === Number.MAX_VALUE ? size - nextAfter(size, 0) : nextAfter(size, Infinity) - size;
}

/** As in CodeQL's expected files: no exponent, at most six decimals, and no zeros at the end. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  return Number.isInteger(value) ? String(BigInt(value)) : value.toFixed(6).replace(/\.?0+$/, "");
}
