/** Builds formulas, leaving out what is trivially true or false. */
import type { Constant, Formula, Term, Value, ValueType, Variable } from "../logic/formula.ts";

export const TRUE: Formula = { kind: "and", operands: [] };
export const FALSE: Formula = { kind: "or", operands: [] };

export function and(formulas: readonly Formula[]): Formula {
  return formulas.includes(FALSE) ? FALSE : joined("and", formulas) ?? TRUE;
}

/** A true operand does not absorb the others, since they may bind variables. */
export function or(formulas: readonly Formula[]): Formula {
  return joined("or", formulas) ?? FALSE;
}

export function not(operand: Formula): Formula {
  return operand === TRUE ? FALSE : operand === FALSE ? TRUE : { kind: "not", operand };
}

export function exists(variables: readonly Variable[], body: Formula): Formula {
  return variables.length === 0 || body === FALSE ? body : { kind: "exists", variables, body };
}

export function equal(left: Term, right: Term): Formula {
  return { kind: "compare", operator: "=", left, right };
}

export function constant(type: ValueType, value: Value): Constant {
  return { kind: "constant", type, value };
}

function joined(kind: "and" | "or", formulas: readonly Formula[]): Formula | undefined {
  const operands = formulas.flatMap((formula) => formula.kind === kind ? formula.operands : formula);
  return operands.length > 1 ? { kind, operands } : operands[0];
}
