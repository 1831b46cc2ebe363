import { type BuiltinName, BUILTINS } from "../logic/builtins.ts";
import type { Formula, Term, ValueType, Variable } from "../logic/formula.ts";
import type { Position } from "../logic/position.ts";
import type { Predicate } from "../logic/predicate.ts";
import { isSubtype, PRIMITIVES, type Type, valueTypeOf } from "../names/types.ts";
import { and, constant, equal, exists, FALSE, or } from "./connectives.ts";
import { LazyPredicate } from "./lazy_predicate.ts";
import type { Program } from "./program.ts";

/** A value, and a type that is sure to hold it wherever the term is used. */
export interface Typed {
  readonly term: Term;
  readonly type: Type;
}

interface TypeTest extends Typed {
  readonly at: Position;
}

/** A variable with a QL type, for which its conjunction vouches. */
interface Declared extends Variable {
  readonly declaredType: Type;
  readonly age: number;
}

let declarations = 0;

/** Collects formulas that must all hold, with their variables. Type tests that the others imply are left out. */
export class Conjunction {
  readonly variables: Variable[] = [];
  readonly #operands: Formula[] = [];
  readonly #tests: TypeTest[] = [];

  constructor(readonly program: Program) {}

  /** A variable for an intermediate value. */
  fresh(type: ValueType, at: Position, name = "_"): Variable {
    const variable: Variable = { kind: "variable", name, type, at };
    this.variables.push(variable);
    return variable;
  }

  /** A variable that ranges over a type. */
  declare(name: string, type: Type, at: Position): Variable {
    const variable: Declared = {
      kind: "variable",
      name,
      type: valueTypeOf(type),
      at,
      declaredType: type,
      age: declarations++,
    };
    this.variables.push(variable);
    this.require(variable, type, at);
    return variable;
  }

  /** The term to hold a result: `target`, which saves an equation, if it is stored alike. */
  slot(type: Type, at: Position, target: Term | undefined): Term {
    return target?.type === valueTypeOf(type) ? target : this.fresh(valueTypeOf(type), at);
  }

  add(formula: Formula): void {
    this.#operands.push(formula);
  }

  require(term: Term, type: Type, at: Position): void {
    if (type.kind !== "primitive" || type === PRIMITIVES.boolean) this.#tests.push({ term, type, at });
  }

  /** An absent predicate is one that holds for nothing. */
  call(predicate: Predicate | undefined, terms: readonly (Term | null)[], at: Position): void {
    if (predicate === undefined) return this.add(FALSE);
    const converted = terms.map((term, column) => term && this.convert(term, predicate.columns[column], at));
    this.add({ kind: "call", predicate, arguments: converted, at });
  }

  builtin(name: BuiltinName, terms: readonly (Term | null)[], at: Position): void {
    const converted = BUILTINS[name].map((type, index) => {
      return terms[index] ? this.convert(terms[index], type, at) : this.fresh(type, at);
    });
    this.add({ kind: "builtin", name, arguments: converted, at });
  }

  /** The same number as an `int` or a `float`. */
  convert(term: Term, type: ValueType, at: Position): Term {
    if (term.type === type) return term;
    if (term.kind === "constant" && type === "float") return constant(type, term.value);
    const converted = this.fresh(type, at);
    this.add(equal(converted, term));
    return converted;
  }

  /** The formula, in which `free` stay free and the other variables are quantified. */
  close(free: readonly Term[] = []): Formula {
    const operands = [...this.#operands];
    if (operands.includes(FALSE)) return FALSE;
    // A narrower test makes a wider one needless, so narrower ones go first.
    const width = (test: TypeTest) =>
      this.#tests.filter(({ term, type }) => term === test.term && isSubtype(type, test.type)).length;
    for (const test of this.#tests.toSorted((a, b) => width(a) - width(b))) {
      if (!operands.some((operand) => implies(operand, test))) operands.push(this.#formulaOf(test));
    }
    return exists(this.variables.filter((variable) => !free.includes(variable)), and(operands));
  }

  #formulaOf({ term, type, at }: TypeTest): Formula {
    if (type === PRIMITIVES.boolean) return or([true, false].map((value) => equal(term, constant("boolean", value))));
    return this.program.extents.test(type, term, at);
  }
}

/** Whether a formula holds only where the test does, and binds the term just as well. */
function implies(formula: Formula, test: TypeTest): boolean {
  switch (formula.kind) {
    case "and":
      return formula.operands.some((operand) => implies(operand, test));
    case "or":
      return formula.operands.every((operand) => implies(operand, test));
    case "exists":
      return implies(formula.body, test);
    case "if":
      return implies(formula.then, test) && implies(formula.otherwise, test);
    case "call": {
      const { predicate } = formula;
      if (!(predicate instanceof LazyPredicate) || predicate.bindingSets.length > 0) return false;
      return formula.arguments.some((term, column) => {
        return term === test.term && predicate.guarantees[column].every((type) => isSubtype(type, test.type));
      });
    }
    case "compare": {
      const { operator, left, right } = formula;
      return operator === "=" &&
        (left === test.term ? vouches(right, test) : right === test.term && vouches(left, test));
    }
    default:
      return false;
  }
}

/** Of two equal variables of one type, only the older vouches for the other, or neither would be tested. */
function vouches(other: Term, { term, type }: TypeTest): boolean {
  if (other.kind === "constant") return type.kind === "primitive";
  if (!isDeclared(other) || !isSubtype(other.declaredType, type)) return false;
  return !isSubtype(type, other.declaredType) || isDeclared(term) && other.age < term.age;
}

function isDeclared(term: Term): term is Declared {
  return "declaredType" in term;
}
