/** Lowers patterns and conditions. */
import type { Label } from "../../flow/ir/control_flow.ts";
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type * as swift from "../generated/elements.ts";
import { type Expr, type Item, known } from "../syntax.ts";
import { type Body, nested } from "./body.ts";
import { valueOf } from "./expressions.ts";
import { declare, named } from "./places.ts";

/** Gives the variables of a pattern their parts of a value. `from` is the expression that gave all of it. */
export function bind(body: Body, pattern: swift.Pattern | swift.UnspecifiedElement, value: Value, from?: Expr): void {
  const { code, lowering } = body;
  nested(body, undefined, () => {
    switch (pattern.is) {
      case "VariablePattern": {
        const variable = known(pattern.variable);
        return variable && declare(body, variable, value, from);
      }
      case "OptionalPattern":
      case "CastPattern":
        return pattern.operand && bind(body, pattern.operand, value, from);
      case "TuplePattern":
        return pattern.members.forEach((member, index) => {
          bind(body, member, code.load(value, lowering.field(`${index}`), member.id));
        });
      case "EnumPattern":
        return pattern.members.forEach((member, index) => {
          const isOptional = pattern.name === "some" && !pattern.declaration;
          const part = isOptional ? value : code.load(value, lowering.payload(pattern.name, index), member.id);
          const param = pattern.declaration?.is === "EnumElementDecl"
            ? known(pattern.declaration.params[index])
            : undefined;
          bind(body, member, param ? named(body, param, part, member.id) : part);
        });
      case "ExprPattern":
        return void valueOf(body, pattern.value);
    }
  });
}

/** Goes on where all the conditions hold, and to `otherwise` where one does not. */
export function lowerConditions(body: Body, conditions: readonly Item[], otherwise: Label): void {
  const { code } = body;
  for (const condition of conditions) {
    const isTest = condition.is !== "PatternCondition" && condition.is !== "AvailabilityCondition";
    const value = isTest
      ? valueOf(body, condition as Expr)
      : "value" in condition
      ? valueOf(body, condition.value)
      : NO_VALUE;
    const holds = code.label();
    code.branch(isTest ? value : NO_VALUE, holds, otherwise);
    code.place(holds);
    if (condition.is === "PatternCondition") bind(body, condition.pattern, value, condition.value);
  }
}
