/** Builds formulas, leaving out what is trivially true or false. */
import type { Constant, Formula, Term, Value, ValueType, Variable } from "../logic/formula.ts";

/** Truth and falsehood are recognised by identity. */
export const TRUE: Formula = { kind: "and", operands: [] };
export const FALSE: Formula = { kind: "or", operands: [] };

/** Nested conjunctions are flattened. */
export function and(formulas: readonly Formula[]): Formula {
  return formulas.includes(FALSE) ? FALSE : joined("and", formulas) ?? TRUE;
}

/** A true operand does not absorb the others, since they may bind variables. */
export function or(formulas: readonly Formula[]): Formula {
  return joined("or", formulas) ?? FALSE;
}

/** The negation of a formula. */
export function not(operand: Formula): Formula {
  return operand === TRUE ? FALSE : operand === FALSE ? TRUE : { kind: "not", operand };
}

/** The body alone, if there is nothing to quantify. */
export function exists(variables: readonly Variable[], body: Formula): Formula {
  return variables.length === 0 || body === FALSE ? body : { kind: "exists", variables, body };
}

/** An equation, which binds either side from the other. */
export function equal(left: Term, right: Term): Formula {
  return { kind: "compare", operator: "=", left, right };
}

/** A term for a value. */
export function constant(type: ValueType, value: Value): Constant {
  return { kind: "constant", type, value };
}

function joined(kind: "and" | "or", formulas: readonly Formula[]): Formula | undefined {
  const operands = formulas.flatMap((formula) => formula.kind === kind ? formula.operands : formula);
  return operands.length > 1 ? { kind, operands } : operands[0];
}
