/** Short ways to write programs in the core logic. */
import { openEvaluator } from "../../../src/ql/eval/open_evaluator.ts";
import type { BuiltinName } from "../../../src/ql/logic/builtins.ts";
import type { Limits } from "../../../src/ql/logic/evaluator.ts";
import type {
  Aggregate,
  Comparison,
  Formula,
  Term,
  Value,
  ValueType,
  Variable,
} from "../../../src/ql/logic/formula.ts";
import type { Definition, Predicate } from "../../../src/ql/logic/predicate.ts";

export const at = { file: "test.ql", line: 1, column: 1 };

/** A term, or the value of a constant. A number is an `int`. */
type Written = Term | Value;

export function term(written: Written): Term {
  if (typeof written === "object") return written;
  return { kind: "constant", type: typeof written === "number" ? "int" : typeof written as ValueType, value: written };
}

export function variable(name: string, type: ValueType = "int", line = 1): Variable {
  return { kind: "variable", name, type, at: { ...at, line } };
}

export const and = (...operands: Formula[]): Formula => ({ kind: "and", operands });
export const or = (...operands: Formula[]): Formula => ({ kind: "or", operands });
export const not = (operand: Formula): Formula => ({ kind: "not", operand });

export function exists(variables: Variable[], ...body: Formula[]): Formula {
  return { kind: "exists", variables, body: and(...body) };
}

export function call(predicate: Predicate, ...terms: (Written | null)[]): Formula {
  return { kind: "call", predicate, arguments: terms.map((written) => written === null ? null : term(written)), at };
}

export function compare(left: Written, operator: Comparison["operator"], right: Written): Formula {
  return { kind: "compare", operator, left: term(left), right: term(right) };
}

export function range(value: Written, low: Written, high: Written): Formula {
  return { kind: "range", value: term(value), low: term(low), high: term(high) };
}

export function builtin(name: BuiltinName, ...terms: Written[]): Formula {
  return { kind: "builtin", name, arguments: terms.map(term), at };
}

export function aggregate(parts: Pick<Aggregate, "operator" | "variables" | "body" | "result"> & Partial<Aggregate>) {
  return { kind: "aggregate", strict: false, orderBy: [], at, ...parts } satisfies Aggregate;
}

/** A predicate that is defined on first use, so that it can refer to itself. */
export function predicate(name: string, columns: ValueType[], define: () => Definition): Predicate {
  let definition: Definition | undefined;
  return { name, at, columns, bindingSets: [], definition: () => definition ??= define() };
}

export function rule(name: string, parameters: Variable[], body: () => Formula): Predicate {
  return predicate(name, parameters.map(({ type }) => type), () => ({ kind: "rule", parameters, body: body() }));
}

/** A table of at least one row. */
export function table(...rows: Value[][]): Predicate {
  return predicate("table", rows[0].map((value) => term(value).type), () => ({ kind: "rows", rows }));
}

const ORDER = new Intl.Collator("en", { numeric: true });

export function sorted(rows: Value[][]): Value[][] {
  return rows.sort((first, second) => ORDER.compare(first.join("\t"), second.join("\t")));
}

/** The sorted rows of a predicate, with no database. */
export function rowsOf(predicate: Predicate, limits?: Limits): Value[][] {
  using evaluator = openEvaluator(undefined);
  return sorted(evaluator.rows(predicate, limits));
}

/** The sorted values of `parameters` that satisfy all the formulas. */
export function select(parameters: Variable[], ...formulas: Formula[]): Value[][] {
  return rowsOf(rule("select", parameters, () => and(...formulas)));
}
