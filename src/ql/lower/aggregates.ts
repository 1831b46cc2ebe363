import type { Aggregate, Term, Variable } from "../logic/formula.ts";
import { QlError } from "../logic/position.ts";
import { isNumeric, primitiveOf, PRIMITIVES, type Type } from "../names/types.ts";
import type { Aggregation, Node } from "../syntax/tree.ts";
import { Conjunction, type Typed } from "./conjunction.ts";
import type { Environment } from "./environment.ts";
import { lowerExpression } from "./expressions.ts";
import { addFormula } from "./formulas.ts";

type Operator = Aggregate["operator"];

const ORDERED: readonly Operator[] = ["min", "max", "rank", "concat"];

/** Lowers an aggregate or an `any`. */
export function lowerAggregation(node: Aggregation, outer: Environment, into: Conjunction, target?: Term): Typed {
  const { at, variables, range, values, orderBy } = node;
  const operator = at.text.replace("strict", "") as Operator | "any";
  if (values.length > (operator === "concat" ? 2 : 1)) {
    throw new QlError(values.at(-1)!.value.at, `${at.text} has too many expressions`);
  }
  if (orderBy.length > 0 && !ORDERED.includes(operator as Operator)) {
    throw new QlError(at, `${at.text} takes no "order by"`);
  }
  if (values.length === 0 && variables.length !== 1 && operator !== "count") {
    throw new QlError(at, `${at.text} needs an expression, unless it declares exactly one variable`);
  }

  const tuples = operator === "any" ? into : new Conjunction(into.program);
  let [environment, declared] = outer.declare(variables, tuples);
  if (range !== undefined) addFormula(range, environment, tuples);
  const soleVariable = () => variables.length === 1 ? environment.find(variables[0].name.text) : undefined;
  if (operator === "any") {
    return values.length > 0 ? lowerExpression(values[0].value, environment, into, target) : soleVariable()!;
  }

  const isMonotonic = outer.home.hasMonotonicAggregates && (variables.length > 0 || range !== undefined) &&
    operator !== "unique" && values.length > 0 && values[0].value.kind !== "variable";
  const computed = isMonotonic ? new Conjunction(into.program) : tuples;
  const value = values.length > 0 ? lowerExpression(values[0].value, environment, computed) : soleVariable();
  if (values[0]?.label) environment = environment.withNew(values[0].label, value!);
  const keys = orderBy.map(({ key, descending }) => {
    const { term, type } = lowerExpression(key, environment, computed);
    if (primitiveOf(type) === undefined) throw new QlError(key.at, `values of type ${type.name} have no order`);
    return { key: term, descending };
  });

  const outputs = [value?.term, ...keys.map(({ key }) => key)];
  const held = computed.variables.filter((variable) => outputs.includes(variable) && !declared.includes(variable));
  const counted: Variable[] = isMonotonic ? declared : [...declared, ...held];
  const type = resultType(node, operator, value?.type);
  const result = into.slot(type, at, target);
  into.add({
    kind: "aggregate",
    operator,
    strict: at.text.startsWith("strict"),
    variables: counted,
    body: tuples.close(counted),
    value: operator === "count" ? undefined : value!.term,
    orderBy: keys,
    separator: values[1] && operand(values[1].value, PRIMITIVES.string, outer, into),
    rank: node.rank && operand(node.rank, PRIMITIVES.int, outer, into),
    monotonic: isMonotonic ? { variables: held, body: computed.close(held) } : undefined,
    result,
    at,
  });
  return { term: result, type };
}

function operand(node: Node, wanted: Type, environment: Environment, into: Conjunction): Term {
  if (node.kind === "dont-care") return into.slot(wanted, node.at, undefined);
  const { term, type } = lowerExpression(node, environment, into);
  if (primitiveOf(type) === wanted) return term;
  throw new QlError(node.at, `expected a value of type ${wanted.name}, but found one of type ${type.name}`);
}

function resultType({ at, orderBy }: Aggregation, operator: Operator, value: Type | undefined): Type {
  if (operator === "count" || value === undefined) return PRIMITIVES.int;
  const primitive = primitiveOf(value);
  if (operator === "unique") return value;
  if (operator === "concat" && primitive === PRIMITIVES.string) return primitive;
  if (operator === "avg" && isNumeric(value)) return PRIMITIVES.float;
  if (operator === "sum" && (isNumeric(value) || primitive === PRIMITIVES.bigint)) return primitive!;
  const isChoice = operator === "min" || operator === "max" || operator === "rank";
  if (isChoice && (primitive !== undefined || orderBy.length > 0)) return value;
  throw new QlError(
    at,
    `${at.text} cannot be applied to values of type ${value.name}${isChoice ? ' without "order by"' : ""}`,
  );
}
