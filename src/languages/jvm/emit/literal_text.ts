/** How constants are spelled in `namestrings`, in bodies and in annotations alike. */
import { ExprKind } from "../generated/kinds.ts";
import type { Constant } from "../model/annotations.ts";

/** The kind of expression for each kind of constant. */
export const LITERAL_KINDS = {
  boolean: ExprKind.booleanliteral,
  byte: ExprKind.integerliteral,
  short: ExprKind.integerliteral,
  int: ExprKind.integerliteral,
  long: ExprKind.longliteral,
  float: ExprKind.floatingpointliteral,
  double: ExprKind.doubleliteral,
  char: ExprKind.characterliteral,
  string: ExprKind.stringliteral,
} as const;

const ESCAPED = /[\r\n\t\\"]/g;
const ESCAPES: Record<string, string> = { "\r": "\\r", "\n": "\\n", "\t": "\\t", "\\": "\\\\", '"': '\\"' };

/** The constant as the JVM's `toString` prints it. */
export function valueText(constant: Constant): string {
  if (constant.kind === "double") return floatingText(constant.value, constant.value.toExponential());
  if (constant.kind !== "float") return String(constant.value);
  const value = Math.fround(constant.value);
  let digits = 0;
  while (digits < 8 && Math.fround(Number(value.toExponential(digits))) !== value) digits++;
  return floatingText(value, value.toExponential(digits));
}

/** The constant as source might spell it: a string is quoted and escaped. */
export function literalText(constant: Constant): string {
  return constant.kind === "string" ? `"${constant.value.replace(ESCAPED, (c) => ESCAPES[c])}"` : valueText(constant);
}

function floatingText(value: number, exponential: string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const [mantissa, exponent] = exponential.split("e");
  const withPoint = (digits: string) => digits.includes(".") ? digits : `${digits}.0`;
  const isPlain = Number(exponent) >= -3 && Number(exponent) < 7;
  return isPlain ? withPoint(String(Number(exponential))) : `${withPoint(mantissa)}E${Number(exponent)}`;
}
