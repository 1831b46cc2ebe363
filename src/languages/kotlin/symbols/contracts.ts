/** Reads the `contract { … }` that opens a function's body. Its language is fixed, so syntax is enough. */
import type { Condition, Effect, Operand, ReturnedValue } from "../../jvm/model/contracts.ts";
import { NONE } from "../../jvm/model/types.ts";
import type { Call, Expression, Statement } from "../syntax/ast.ts";
import { parseDeferredBlock } from "../syntax/parse.ts";
import type { SourceFunction } from "./source_function.ts";
import { resolveType } from "./type_resolver.ts";

export function readContract(owner: SourceFunction): readonly Effect[] {
  const { body } = owner.syntax, { text } = owner.unit;
  if (body?.kind !== "Block" && body?.kind !== "DeferredBlock") return NONE;
  if (!text.slice(body.start, body.end).includes("contract")) return NONE;
  const [first] = (body.kind === "Block" ? body : parseDeferredBlock(text, body).block).statements;
  if (first?.kind !== "Call" || calledName(first) !== "contract") return NONE;
  return first.trailingLambda?.statements.flatMap((statement) => readEffect(statement, owner) ?? []) ?? NONE;
}

function calledName({ callee }: Call): string | undefined {
  return callee.kind === "Name" || callee.kind === "Member" ? callee.name : undefined;
}

function readEffect(statement: Statement, owner: SourceFunction): Effect | undefined {
  if (statement.kind === "Call" && calledName(statement) === "callsInPlace" && statement.args[0]) {
    const parameter = readParameter(statement.args[0].value, owner);
    return typeof parameter === "object" ? { kind: "callsInPlace", parameter } : undefined;
  }
  if (statement.kind !== "Binary" || statement.name !== "implies" || statement.left.kind !== "Call") return undefined;
  const implies = readCondition(statement.right, owner, false);
  return implies && { kind: "returns", value: readReturnedValue(statement.left), implies };
}

function readReturnedValue(call: Call): ReturnedValue {
  if (calledName(call) === "returnsNotNull") return "notNull";
  const value = call.args[0]?.value;
  const text = value?.kind === "Literal" ? value.text : undefined;
  return text === "true" || text === "false" || text === "null" ? text : "anything";
}

function readParameter(expression: Expression, owner: SourceFunction): Operand | undefined {
  if (expression.kind === "This") return (expression.label ?? owner.name) === owner.name && owner.receiver || "this";
  return expression.kind === "Name" ? owner.parameters.find(({ name }) => name === expression.name) : undefined;
}

function readCondition(expression: Expression, owner: SourceFunction, negated: boolean): Condition | undefined {
  switch (expression.kind) {
    case "Parenthesized":
      return readCondition(expression.inner, owner, negated);
    case "Unary":
      return readCondition(expression.operand, owner, !negated);
    case "TypeOperation": {
      const parameter = readParameter(expression.operand, owner);
      const type = resolveType(expression.type, owner.signatureScope);
      return parameter && { kind: "is", parameter, type, negated: negated !== (expression.operator === "!is") };
    }
    case "Binary": {
      const { operator, left, right } = expression;
      if (operator === "&&" || operator === "||") {
        const a = readCondition(left, owner, negated), b = readCondition(right, owner, negated);
        return a && b && { kind: (operator === "&&") !== negated ? "and" : "or", operands: [a, b] };
      }
      const parameter = readParameter(left, owner) ?? readParameter(right, owner);
      return parameter && { kind: "null", parameter, negated: negated !== operator.startsWith("!") };
    }
    default: {
      const parameter = readParameter(expression, owner);
      return parameter && { kind: "true", parameter, negated };
    }
  }
}
