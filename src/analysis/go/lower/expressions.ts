import { CONSTANT_GUARD, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import type * as go from "../generated/elements.ts";
import { splitsOffLabel } from "../secrets.ts";
import { bare, type Expr, kindOf, known, pointeeOf, specified, symbolOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { prepareCall } from "./calls.ts";
import { loadAt, storeAt } from "./collections.ts";
import { closureOf, functionValue } from "./function_values.ts";
import { isHarmless } from "./harmless.ts";
import { addressOf, heldAs, loadThrough, read, zeroOf } from "./places.ts";

/** The value of an expression, or its first if it has several. */
export function lower(body: Body, expr: Expr): Value {
  body.project.functions.noteSort(expr.id, typeOf(expr));
  return body.nested(NO_VALUE, () => known(expr)?.isType ? NO_VALUE : lowerValue(body, expr));
}

/** The `count` values that a list of expressions gives, one of which may have several. */
export function lowerAll(body: Body, exprs: readonly Expr[], count: number): Value[] {
  const only = exprs.length === 1 && count > 1 ? bare(exprs[0]) : undefined;
  const values = only?.is === "CallExpr" ? prepareCall(body, only, count)() : exprs.map((expr) => lower(body, expr));
  return Array.from({ length: count }, (_, i) => values[i] ?? NO_VALUE);
}

/** `left == right`, which confines either side if the other is a constant. */
export function equality(
  { code, project }: Body,
  [left, right]: readonly Expr[],
  values: readonly Value[],
  site: number,
): Value {
  const isConstant = (expr: Expr) => project.declarations.textOf(expr) !== undefined && !isVariable(expr);
  const subject = isConstant(right) ? values[0] : isConstant(left) ? values[1] : NO_VALUE;
  return subject === NO_VALUE ? NO_VALUE : code.guard(NO_VALUE, subject, true, CONSTANT_GUARD, site);
}

function isVariable(expr: Expr): boolean {
  return symbolOf(expr)?.is === "VarSymbol";
}

function lowerValue(body: Body, expr: Expr): Value {
  const { code, project: { declarations } } = body;
  switch (expr.is) {
    case "Identifier":
    case "SelectorExpr": {
      const symbol = symbolOf(expr);
      if (symbol?.is === "FuncSymbol") return functionValue(body, expr, symbol);
      if (symbol?.is !== "ConstSymbol") return read(body, expr);
      const isBoolean = symbol.name === "true" || symbol.name === "false";
      return isBoolean
        ? code.boolean(symbol.name === "true", expr.id)
        : symbol.name === "nil"
        ? NO_VALUE
        : code.constant("", expr.id);
    }
    case "StringLiteral":
      return code.constant(expr.value, expr.id);
    case "ParenExpr":
    case "TypeAssertExpr":
      return lower(body, expr.operand);
    case "SliceExpr": {
      const value = lower(body, expr.operand);
      for (const bound of [expr.low, expr.high, expr.capacity]) if (bound) lower(body, bound);
      return value;
    }
    case "IndexExpr": {
      const [collection, type, [key]] = [lower(body, expr.operand), typeOf(expr.operand), expr.arguments];
      if (kindOf(type) === "func") return collection;
      const isLabel = key?.is === "IntLiteral" && key.text === "0" && splitsOffLabel(expr.operand, declarations);
      return isLabel ? NO_VALUE : loadAt(body, collection, type, key, expr.id);
    }
    case "CallExpr":
      return prepareCall(body, expr, 1)()[0] ?? NO_VALUE;
    case "StarExpr":
      return loadThrough(body, lower(body, expr.operand), typeOf(expr), expr.id);
    case "UnaryExpr":
      return unary(body, expr);
    case "BinaryExpr":
      return binaryChain(body, expr);
    case "CompositeLiteral":
      return composite(body, expr);
    case "FuncLiteral":
      return closureOf(body, expr);
    default:
      return NO_VALUE;
  }
}

function unary(body: Body, { operator, operand, id }: go.UnaryExpr): Value {
  const { code } = body;
  if (operator === "&") return addressOf(body, operand, id);
  const value = lower(body, operand);
  return operator === "!" ? code.not(value, id) : operator === "<-" ? code.load(value, ELEMENT, id) : value;
}

/** From the left, so that a long chain costs no stack. */
function binaryChain(body: Body, last: go.BinaryExpr): Value {
  const chain = [last];
  for (let left = last.left; left.is === "BinaryExpr"; left = left.left) chain.push(left);
  return chain.reduceRight((left, link) => binary(body, link, left), lower(body, chain.at(-1)!.left));
}

function binary(body: Body, expr: go.BinaryExpr, left: Value): Value {
  const { code } = body;
  const { operator, id } = expr;
  const right = () => lower(body, expr.right);
  if (operator === "&&" || operator === "||") return code.logical(operator === "&&" ? "and" : "or", left, right, id);
  const values = [left, right()];
  if (operator === "+" && kindOf(typeOf(expr)) !== "number") return code.derive(values, id);
  if (operator !== "==" && operator !== "!=") return NO_VALUE;
  const isEqual = equality(body, [expr.left, expr.right], values, id);
  return operator === "==" || isEqual === NO_VALUE ? isEqual : code.not(isEqual, id);
}

function composite(body: Body, literal: go.CompositeLiteral): Value {
  const { code, project: { contents, declarations } } = body;
  const type = pointeeOf(typeOf(literal));
  const zero = zeroOf(body, type, literal.id);
  const object = zero === NO_VALUE ? code.unknown(literal.id) : zero;
  for (const { key, value: source, field, id } of specified(literal.entries)) {
    const value = lower(body, source);
    const symbol = known(field);
    const name = symbol?.name ?? (key?.is === "Identifier" && key.symbol === undefined ? key.text : undefined);
    if (name === undefined) {
      storeAt(body, object, type, key, value, id);
      continue;
    }
    const fieldType = (symbol && declarations.typeOf(symbol)) ?? typeOf(source);
    const held = isHarmless(body, source) ? value : heldAs(body, value, name, fieldType, id);
    code.add(object, symbol ? contents.field(symbol) : contents.fieldNamed(name), held, id);
  }
  return object;
}
