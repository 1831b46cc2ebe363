import type { Formula } from "../logic/formula.ts";
import { QlError } from "../logic/position.ts";
import { resolveType } from "../names/resolve.ts";
import { primitiveOf } from "../names/types.ts";
import type { Token } from "../syntax/tokens.ts";
import type { ComparisonOperator, Node, Quantifier } from "../syntax/tree.ts";
import { lowerCall } from "./calls.ts";
import { Conjunction } from "./conjunction.ts";
import { and, equal, not, or } from "./connectives.ts";
import type { Environment } from "./environment.ts";
import { cast, checkCompatible, lowerExpression } from "./expressions.ts";
import { lowerHigherOrder } from "./higher_order.ts";

/** Lowers a formula to the core logic. Throws `QlError` for an unknown name or a type error. */
function lowerFormula(node: Node, environment: Environment): Formula {
  const lower = (operand: Node) => lowerFormula(operand, environment);
  switch (node.kind) {
    case "or":
      return or(node.operands.map(lower));
    case "not":
      return not(lower(node.operand));
    case "implies":
      return or([not(lower(node.left)), lower(node.right)]);
    case "if":
      return { kind: "if", condition: lower(node.condition), then: lower(node.then), otherwise: lower(node.otherwise) };
    case "any()":
      return and([]);
    case "none()":
      return or([]);
    case "quantifier":
      return lowerQuantifier(node, environment);
    default: {
      const conjunction = new Conjunction(environment.home.program);
      addFormula(node, environment, conjunction);
      return conjunction.close();
    }
  }
}

/** Adds a formula to a conjunction, where its type tests can be weighed against the other operands. */
export function addFormula(node: Node, environment: Environment, into: Conjunction): void {
  switch (node.kind) {
    case "and":
      return node.operands.forEach((operand) => addFormula(operand, environment, into));
    case "compare":
      return addComparison(node.at, node.left, node.right, environment, into);
    case "instanceof": {
      const type = resolveType(node.type, environment.home.scope);
      return void cast(lowerExpression(node.operand, environment, into), type, node.at, into);
    }
    case "has-value":
      return void lowerExpression(node.operand, environment, into);
    case "call":
      return void lowerCall(node, environment, into, { wantsResult: false });
    case "higher-order":
      return lowerHigherOrder(node, environment, into);
    case "or":
    case "not":
    case "implies":
    case "if":
    case "any()":
    case "none()":
    case "quantifier":
      return into.add(lowerFormula(node, environment));
    default:
      throw new QlError(node.at, "expected a formula, but found an expression");
  }
}

function addComparison(at: Token, first: Node, second: Node, environment: Environment, into: Conjunction): void {
  const operator = at.text as ComparisonOperator;
  if (operator === "=") {
    // The simpler side goes first, so that the other can put its result straight into it.
    const [simple, other] = second.kind === "variable" || second.kind === "literal" || first.kind === "dont-care"
      ? [second, first]
      : [first, second];
    const a = lowerExpression(simple, environment, into);
    if (other.kind === "dont-care") return;
    const b = lowerExpression(other, environment, into, a.term);
    if (simple === first) checkCompatible(a.type, b.type, at);
    else checkCompatible(b.type, a.type, at);
    if (a.term !== b.term) into.add(equal(a.term, b.term));
    return;
  }
  const [left, right] = [first, second].map((side) => lowerExpression(side, environment, into));
  checkCompatible(left.type, right.type, at);
  if (operator !== "!=" && primitiveOf(left.type) === undefined) {
    throw new QlError(at, `values of type ${left.type.name} have no order`);
  }
  into.add({ kind: "compare", operator, left: left.term, right: right.term });
}

function lowerQuantifier({ at, variables, formulas }: Quantifier, outer: Environment): Formula {
  const some = (holding: readonly Node[], failing?: Node) => {
    const conjunction = new Conjunction(outer.home.program);
    const [environment] = outer.declare(variables, conjunction);
    for (const formula of holding) addFormula(formula, environment, conjunction);
    if (failing !== undefined) conjunction.add(not(lowerFormula(failing, environment)));
    return conjunction.close();
  };
  if (at.text === "exists") return some(formulas);
  const all = not(some(formulas.slice(0, -1), formulas.at(-1)));
  return at.text === "forall" ? all : and([some(formulas), all]);
}
