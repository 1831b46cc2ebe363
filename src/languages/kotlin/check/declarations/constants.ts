/** The values of constant expressions. */
import type { Constant } from "../../../jvm/model/annotations.ts";
import type { Type } from "../../../jvm/model/types.ts";
import type { Call, Expr } from "../tree.ts";

type Value = Constant["value"];

/** Nothing for an expression that is not constant, or that would throw. */
export function evaluate(expr: Expr): Constant | undefined {
  // A long concatenation nests to the left, so that side is walked with a loop.
  const calls: Call[] = [];
  for (; expr.kind === "Call" && expr.dispatchReceiver; expr = expr.dispatchReceiver) calls.push(expr);
  return calls.reduceRight<Constant | undefined>(
    (receiver, call) => receiver && apply(call, receiver),
    evaluateOperand(expr),
  );
}

function evaluateOperand(expr: Expr): Constant | undefined {
  switch (expr.kind) {
    case "Literal":
      return expr.value;
    case "Property": {
      const receiver = expr.extensionReceiver ?? expr.dispatchReceiver, text = receiver && evaluate(receiver)?.value;
      if (typeof text !== "string") return expr.property.constant;
      return asType(
        expr.property.name === "code" ? text.charCodeAt(0) : expr.property.name === "length" ? text.length : undefined,
        expr.type,
      );
    }
    case "Template": {
      const parts = expr.parts.map(evaluate);
      return parts.every((part) => part !== undefined)
        ? { kind: "string", value: parts.map(textOf).join("") }
        : undefined;
    }
    case "Not": {
      const operand = evaluate(expr.operand);
      return operand && { kind: "boolean", value: !operand.value };
    }
    case "Logical":
    case "Equality": {
      const left = evaluate(expr.left)?.value, right = evaluate(expr.right)?.value;
      if (left === undefined || right === undefined) return undefined;
      const { operator } = expr;
      return asType(
        operator === "&&"
          ? left && right
          : operator === "||"
          ? left || right
          : (left === right) === (operator[0] === "="),
        expr.type,
      );
    }
    case "Comparison": {
      const order = evaluate(expr.compareTo)?.value as number | undefined, { operator } = expr;
      return order === undefined
        ? undefined
        : asType(order === 0 ? operator.length === 2 : order < 0 === (operator[0] === "<"), expr.type);
    }
    default:
      return undefined;
  }
}

function textOf({ kind, value }: Constant): string {
  if (kind !== "float" && kind !== "double") return String(value);
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => +value.toPrecision(n));
  const shortest = kind === "float" ? digits.find((n) => Math.fround(n) === value) ?? value : value;
  const isPlain = !isFinite(shortest) || shortest === 0 || Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  return (isPlain ? String(shortest) : shortest.toExponential().replace(/e\+?/, "E")).replace(
    /^(-?\d+)(E|$)/,
    "$1.0$2",
  );
}

function apply(call: Call, receiver: Constant): Constant | undefined {
  const [argument] = call.args, { name } = call.callee;
  if (!argument) {
    return asType(name === "toString" ? textOf(receiver) : applyUnary(name, numberOf(receiver)), call.type);
  }
  const operand = argument.kind === "Vararg" ? undefined : evaluate(argument);
  if (!operand) return undefined;
  if (name === "compareTo") {
    return asType(Number(receiver.value > operand.value) - Number(receiver.value < operand.value), call.type);
  }
  if (receiver.kind === "string") {
    return name === "plus" ? { kind: "string", value: receiver.value + textOf(operand) } : undefined;
  }
  const a = numberOf(receiver), b = numberOf(operand);
  if (typeof a === "bigint" && typeof b === "bigint") {
    return asType(applyToIntegers(name, a, b, receiver.kind === "long" ? 64 : 32), call.type);
  }
  return asType(applyToReals(name, Number(a), Number(b)), call.type);
}

/** Integers, characters and Booleans are exact; only `Float` and `Double` are numbers. */
function numberOf({ kind, value }: Constant): bigint | number {
  if (kind === "float" || kind === "double") return value;
  return BigInt(typeof value === "string" ? value.charCodeAt(0) || 0 : value);
}

function applyUnary(name: string, value: bigint | number): Value | undefined {
  if (name === "unaryMinus") return -value;
  if (name === "inv") return ~value;
  return name === "not" ? !value : name === "unaryPlus" || name.startsWith("to") ? value : undefined;
}

function applyToIntegers(name: string, a: bigint, b: bigint, width: number): bigint | undefined {
  const shift = b & BigInt(width - 1);
  const results: Record<string, () => bigint | undefined> = {
    plus: () => a + b,
    minus: () => a - b,
    times: () => a * b,
    div: () => b === 0n ? undefined : a / b,
    rem: () => b === 0n ? undefined : a % b,
    and: () => a & b,
    or: () => a | b,
    xor: () => a ^ b,
    shl: () => a << shift,
    shr: () => a >> shift,
    ushr: () => BigInt.asUintN(width, a) >> shift,
  };
  return results[name]?.();
}

function applyToReals(name: string, a: number, b: number): number | undefined {
  const results: Record<string, number> = { plus: a + b, minus: a - b, times: a * b, div: a / b, rem: a % b };
  return results[name];
}

const INTEGER_WIDTHS = { Byte: 8, Short: 16, Int: 32, Long: 64 } as const;

/** The value as a conversion to the type would leave it. */
export function asType(value: Value | undefined, type: Type): Constant | undefined {
  if (value === undefined || type.kind !== "class") return undefined;
  const name = type.symbol.id.replace(/^kotlin\/U?/, "");
  if (name === "String") return typeof value === "string" ? { kind: "string", value } : undefined;
  if (name === "Boolean") return { kind: "boolean", value: Boolean(value) };
  if (name === "Char") {
    return { kind: "char", value: typeof value === "string" ? value : String.fromCharCode(Number(value)) };
  }
  if (name === "Double") return { kind: "double", value: Number(value) };
  if (name === "Float") return { kind: "float", value: Math.fround(Number(value)) };
  if (!Object.hasOwn(INTEGER_WIDTHS, name) || typeof value === "string") return undefined;
  const width = INTEGER_WIDTHS[name as keyof typeof INTEGER_WIDTHS];
  const exact = BigInt.asIntN(width, typeof value === "number" ? saturated(value, Math.max(width, 32)) : BigInt(value));
  return width === 64
    ? { kind: "long", value: exact }
    : { kind: width === 32 ? "int" : width === 16 ? "short" : "byte", value: Number(exact) };
}

function saturated(value: number, width: number): bigint {
  const limit = 1n << BigInt(width - 1);
  return Number.isNaN(value) ? 0n : value >= limit ? limit - 1n : value < -limit ? -limit : BigInt(Math.trunc(value));
}
