/** Java's operators and conversions on constants. Each gives nothing where Java would reject it or throw. */
import type { Constant } from "../model/annotations.ts";

type NumericKind = Exclude<Constant["kind"], "boolean" | "string">;

const WIDTHS = { byte: 8, short: 16, char: 16, int: 32, long: 64 } as const;

/** The constant as another kind, as a cast or an assignment makes it. */
export function convert(constant: Constant, kind: string): Constant | undefined {
  if (constant.kind === kind) return constant;
  const value = numberOf(constant);
  const isNumeric = kind === "float" || kind === "double" || Object.hasOwn(WIDTHS, kind);
  return value !== undefined && isNumeric ? numeric(kind as NumericKind, value) : undefined;
}

/** Applies `+`, `-`, `~` or `!`. */
export function applyUnary(operator: string, operand: Constant): Constant | undefined {
  if (operand.kind === "boolean") return operator === "!" ? truth(!operand.value) : undefined;
  const value = numberOf(operand);
  if (value === undefined || operator === "!" || operator === "~" && typeof value === "number") return undefined;
  return numeric(promoted(operand, operand), operator === "-" ? -value : operator === "~" ? ~value : value);
}

/** Applies any binary operator. */
export function applyBinary(operator: string, left: Constant, right: Constant): Constant | undefined {
  if (left.kind === "string" || right.kind === "string") {
    if (operator === "+") return { kind: "string", value: textOf(left) + textOf(right) };
    return left.kind === right.kind ? equality(operator, left.value === right.value) : undefined;
  }
  if (left.kind === "boolean" || right.kind === "boolean") {
    return left.kind === "boolean" && right.kind === "boolean" ? logic(operator, left.value, right.value) : undefined;
  }
  if (operator === "<<" || operator.startsWith(">>")) return shift(operator, left, right);
  const kind = promoted(left, right);
  const [a, b] = [left, right].map((operand) => numberOf(convert(operand, kind)!)!);
  const result = typeof a === "bigint" ? integral(operator, a, BigInt(b)) : real(operator, a, Number(b));
  return result === undefined ? comparison(operator, a, b) : numeric(kind, result);
}

/** Applies `?:`, whose result has the type that both branches share. */
export function choose(condition: Constant, then: Constant, otherwise: Constant): Constant | undefined {
  if (condition.kind !== "boolean") return undefined;
  const chosen = condition.value ? then : otherwise;
  if (then.kind === otherwise.kind) return chosen;
  if (numberOf(then) === undefined || numberOf(otherwise) === undefined) return undefined;
  const kind = promoted(then, otherwise);
  // An `int` that fits the other branch's narrower type takes that type.
  const [wide, narrow] = then.kind === "int" ? [then, otherwise] : [otherwise, then];
  const fits = kind === "int" && wide.kind === "int" && numberOf(convert(wide, narrow.kind)!) === numberOf(wide);
  return convert(chosen, fits ? narrow.kind : kind);
}

/** A `bigint` for the integral kinds, and a `number` for the floating ones. */
function numberOf(constant: Constant): bigint | number | undefined {
  switch (constant.kind) {
    case "boolean":
    case "string":
      return undefined;
    case "char":
      return BigInt(constant.value.charCodeAt(0) || 0);
    case "float":
    case "double":
      return constant.value;
    default:
      return BigInt(constant.value);
  }
}

function numeric(kind: NumericKind, value: bigint | number): Constant {
  if (kind === "float") return { kind, value: Math.fround(Number(value)) };
  if (kind === "double") return { kind, value: Number(value) };
  const whole = typeof value === "bigint" ? value : saturated(value, kind === "long" ? 64n : 32n);
  if (kind === "char") return { kind, value: String.fromCharCode(Number(BigInt.asUintN(16, whole))) };
  const wrapped = BigInt.asIntN(WIDTHS[kind], whole);
  return kind === "long" ? { kind, value: wrapped } : { kind, value: Number(wrapped) };
}

function saturated(value: number, bits: bigint): bigint {
  const bound = 1n << (bits - 1n);
  if (Number.isNaN(value)) return 0n;
  return value >= bound ? bound - 1n : value <= -bound ? -bound : BigInt(Math.trunc(value));
}

function promoted(left: Constant, right: Constant): NumericKind {
  return (["double", "float", "long"] as const).find((kind) => left.kind === kind || right.kind === kind) ?? "int";
}

function integral(operator: string, a: bigint, b: bigint): bigint | undefined {
  if (operator === "/" || operator === "%") return b === 0n ? undefined : operator === "/" ? a / b : a % b;
  return { "+": a + b, "-": a - b, "*": a * b, "&": a & b, "|": a | b, "^": a ^ b }[operator];
}

function real(operator: string, a: number, b: number): number | undefined {
  return { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b }[operator];
}

function shift(operator: string, left: Constant, right: Constant): Constant | undefined {
  const value = numberOf(left);
  const distance = numberOf(right);
  if (typeof value !== "bigint" || typeof distance !== "bigint") return undefined;
  const kind = left.kind === "long" ? "long" : "int";
  const by = distance & BigInt(WIDTHS[kind] - 1);
  if (operator === "<<") return numeric(kind, value << by);
  return numeric(kind, (operator === ">>" ? value : BigInt.asUintN(WIDTHS[kind], value)) >> by);
}

function comparison(operator: string, a: bigint | number, b: bigint | number): Constant | undefined {
  return truth({ "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator]) ?? equality(operator, a === b);
}

function logic(operator: string, a: boolean, b: boolean): Constant | undefined {
  const value = { "&": a && b, "&&": a && b, "|": a || b, "||": a || b, "^": a !== b }[operator];
  return truth(value) ?? equality(operator, a === b);
}

function equality(operator: string, equal: boolean): Constant | undefined {
  return truth(operator === "==" ? equal : operator === "!=" ? !equal : undefined);
}

function truth(value: boolean | undefined): Constant | undefined {
  return value === undefined ? undefined : { kind: "boolean", value };
}

/** As Java prints it: `1.0` and `1.0E10`, with the fewest digits that tell the value apart. */
function textOf(constant: Constant): string {
  if (constant.kind !== "float" && constant.kind !== "double") return String(constant.value);
  let { value } = constant;
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (constant.kind === "float") {
    let digits = 2;
    while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
    value = Number(value.toPrecision(digits));
  }
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
  const [mantissa, exponent] = (isPlain ? String(value) : value.toExponential()).split("e");
  return (mantissa.includes(".") ? mantissa : `${mantissa}.0`) + (isPlain ? "" : `E${Number(exponent)}`);
}
