import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import { type Expr, known } from "../syntax.ts";
import type { Body } from "./body.ts";
import { call, callMethods } from "./calls.ts";
import { concatenate, iterate, loadItemAt, slice } from "./collections.ts";
import { comprehension, dictionary, sequence } from "./displays.ts";
import { functionValue } from "./functions.ts";
import { comparison } from "./guards.ts";
import { assign, moduleValue, readAttribute, readName } from "./places.ts";

/** The operators that can put their operands' text in their result. */
const KEEPS_TEXT = /^[+%*/|]$/;

/** Evaluates an expression. */
export function expression(body: Body, expr: Expr | undefined): Value {
  return expr === undefined ? NO_VALUE : body.tested.valueOf(expr) ?? body.nested(() => evaluate(body, expr));
}

function evaluate(body: Body, expr: Expr): Value {
  const { code } = body;
  const site = expr.id;
  const of = (part: Expr | undefined) => expression(body, part);
  switch (expr.is) {
    case "NameExpr":
      return readName(body, expr);
    case "AttributeExpr": {
      const submodule = known(expr.submodule);
      return submodule ? moduleValue(body, submodule, site) : readAttribute(body, expr, of(expr.object));
    }
    case "SubscriptExpr":
      return subscript(body, expr);
    case "CallExpr":
      return call(body, expr);
    case "StringLiteral":
      return code.constant(expr.value, site);
    case "Literal":
      return expr.kind === "true" || expr.kind === "false"
        ? code.boolean(expr.kind === "true", site)
        : code.unknown(site);
    case "FormatString":
      return code.derive(expr.parts.filter(({ is }) => is !== "StringLiteral").map(of), site);
    case "Interpolation":
      return interpolation(body, expr);
    case "SequenceExpr":
      return sequence(body, expr);
    case "DictExpr":
      return dictionary(body, expr);
    case "Comprehension":
      return comprehension(body, expr);
    case "LambdaExpr":
      return functionValue(body, expr);
    case "UnaryExpr": {
      const operand = of(expr.operand);
      return expr.operator === "not" ? code.not(operand, site) : code.unknown(site);
    }
    case "BinaryExpr":
      return chain(body, expr).value;
    case "CompareExpr":
      return comparison(body, expr, expr.operands.map(of));
    case "ConditionalExpr":
      return body.oneOf([() => of(expr.whenTrue), () => of(expr.whenFalse)], site, condition(body, expr.condition));
    case "AssignExpr": {
      const value = of(expr.value);
      assign(body, expr.target, value, expr.value);
      return value;
    }
    case "YieldExpr": {
      const value = of(expr.value);
      code.add(body.generator, ELEMENT, expr.isFrom ? iterate(body, value, site) : value, site);
      return code.unknown(site);
    }
    case "AwaitExpr":
    case "StarredExpr":
      return of(expr.value);
    case "SliceExpr":
      [expr.lower, expr.upper, expr.step].forEach(of);
      return code.unknown(site);
    case "UnspecifiedElement":
      return code.unknown(site);
  }
}

/** Evaluates an expression for its truth. */
export function condition(body: Body, expr: Expr): Value {
  if (expr.is === "BinaryExpr") return body.nested(() => chain(body, expr).truth);
  if (expr.is !== "UnaryExpr" || expr.operator !== "not") return expression(body, expr);
  return body.nested(() => body.code.not(condition(body, expr.operand), expr.id));
}

/** Applies an operator other than `and` and `or`. `operands` are the expressions that gave the values. */
export function operate(
  body: Body,
  operator: string,
  operands: readonly Expr[],
  left: Value,
  right: Value,
  site: Site,
): Value {
  const { code } = body;
  const isList = (operand: Expr) =>
    body.meaningsOf(operand).some((meaning) => meaning.is === "collection" && meaning.isSequence);
  if (operator === "+" && operands.some(isList)) return concatenate(body, left, right, site);
  // `"%d" % text` fails.
  const format = operator === "%" ? body.project.base.textOf(operands[0]) : undefined;
  const takesOnlyNumbers = format !== undefined && !/%(\([^)]*\))?[-+ #\d.*]*[srab]/.test(format.replaceAll("%%", ""));
  return KEEPS_TEXT.test(operator) && !takesOnlyNumbers ? code.derive([left, right], site) : code.unknown(site);
}

/** Operators nest to the left, as deeply as a chain is long, so this takes them in a loop. */
function chain(body: Body, last: py.BinaryExpr): { value: Value; truth: Value } {
  const { code } = body;
  const links = [last];
  for (let left = last.left; left.is === "BinaryExpr"; left = left.left) links.push(left);
  let value = expression(body, links.at(-1)!.left);
  let truth = value;
  for (const { id, operator, left, right } of links.reverse()) {
    if (operator !== "and" && operator !== "or") {
      truth = value = operate(body, operator, [left, right], value, expression(body, right), id);
      continue;
    }
    // What `and` gives of its left operand is empty.
    const result = code.temporary();
    code.write(result, operator === "or" ? value : NO_VALUE, id);
    truth = code.logical(operator, truth, () => {
      let second = { value: NO_VALUE, truth: NO_VALUE };
      if (right.is === "BinaryExpr") body.nested(() => void (second = chain(body, right)));
      else second.value = second.truth = right.is === "UnaryExpr" ? condition(body, right) : expression(body, right);
      code.write(result, second.value, id);
      return second.truth;
    }, id);
    value = code.read(result, id);
  }
  return { value, truth };
}

function subscript(body: Body, expr: py.SubscriptExpr): Value {
  const object = expression(body, expr.object);
  const key = expression(body, expr.key);
  if (expr.key.is === "SliceExpr") return slice(body, object, expr.id);
  const own = callMethods(body, expr.object, object, "__getitem__", [key], expr.id);
  return body.code.merge([own, loadItemAt(body, object, expr.key, expr.id)], expr.id);
}

function interpolation(body: Body, { id, value, format }: py.Interpolation): Value {
  const shown = printed(body, value, expression(body, value));
  const last = format?.is === "FormatString" ? format.parts.at(-1) : undefined;
  const takesOnlyNumbers = last?.is === "StringLiteral" && /[bdeEfFgGnoxX%]$/.test(last.value);
  expression(body, format);
  return takesOnlyNumbers ? body.code.unknown(id) : shown;
}

/** A value, or the text that its class gives for it. */
export function printed(body: Body, expr: Expr, value: Value): Value {
  const texts = ["__str__", "__repr__"].map((name) => callMethods(body, expr, value, name, [], expr.id));
  return body.code.merge([value, ...texts], expr.id);
}
