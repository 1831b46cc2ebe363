import type { TypeDescription } from "../java/description.ts";
import type { Constant } from "../model/annotations.ts";
import { applyBinary, applyUnary, choose, convert } from "./arithmetic.ts";
import type { Scope } from "./scope.ts";
import type { ValueSyntax } from "./syntax/tree.ts";

/** The value of a constant expression as the given type. Nothing if either is not a constant's. */
export function constantAs(type: TypeDescription, value: ValueSyntax, scope: Scope): Constant | undefined {
  const isString = type.kind === "class" && type.id === "java/lang/String";
  if (type.kind !== "primitive" && !isString) return undefined;
  const constant = evaluate(value, scope);
  return constant && convert(constant, type.kind === "primitive" ? type.name : "string");
}

/** The value of a constant expression. Nothing if it is not one, or names a constant that we cannot see. */
export function evaluate(value: ValueSyntax, scope: Scope): Constant | undefined {
  switch (value.kind) {
    case "literal":
      return value.constant;
    case "name":
      return scope.findField(value.path)?.constant;
    case "cast":
      return constantAs(scope.type(value.type), value.operand, scope);
    case "unary": {
      const operand = evaluate(value.operand, scope);
      return operand && applyUnary(value.operator, operand);
    }
    case "chain":
      return value.operators.reduce((left, operator, index) => {
        const right = left && evaluate(value.operands[index + 1], scope);
        return left && right && applyBinary(operator, left, right);
      }, evaluate(value.operands[0], scope));
    case "choice": {
      const [condition, then, otherwise] = value.parts.map((part) => evaluate(part, scope));
      return condition && then && otherwise && choose(condition, then, otherwise);
    }
    default:
      return undefined;
  }
}
