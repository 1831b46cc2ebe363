import type { BuiltinName } from "../logic/builtins.ts";
import type { Term } from "../logic/formula.ts";
import { type Position, QlError } from "../logic/position.ts";
import { resolveType } from "../names/resolve.ts";
import {
  areCompatible,
  areDisjoint,
  isNumeric,
  isSubtype,
  type Primitive,
  primitiveOf,
  PRIMITIVES,
  type Type,
  valueTypeOf,
} from "../names/types.ts";
import type { Token } from "../syntax/tokens.ts";
import type { Node } from "../syntax/tree.ts";
import { lowerAggregation } from "./aggregates.ts";
import { lowerCall, stringOf } from "./calls.ts";
import { Conjunction, type Typed } from "./conjunction.ts";
import { constant, equal, FALSE, or } from "./connectives.ts";
import type { Environment } from "./environment.ts";
import { LazyPredicate } from "./lazy_predicate.ts";

/** From this size on, a set of constants is a relation and not a disjunction. */
const TABULATED_SET_SIZE = 5;

/** Adds what computes an expression to a conjunction. The value goes into `target` where that is easy. */
export function lowerExpression(node: Node, environment: Environment, into: Conjunction, target?: Term): Typed {
  const lower = (operand: Node) => lowerExpression(operand, environment, into);
  const { at } = node;
  switch (node.kind) {
    case "literal":
      return literal(at);
    case "variable":
      return environment.find(at.text) ?? unknownVariable(at);
    case "call":
      return lowerCall(node, environment, into, { wantsResult: true, target })!;
    case "aggregation":
      return lowerAggregation(node, environment, into, target);
    case "cast": {
      const type = resolveType(node.type, environment.home.scope);
      if (node.operand.kind === "dont-care") return { term: into.declare("_", type, at), type };
      const passed = target?.type === valueTypeOf(type) ? target : undefined;
      return cast(lowerExpression(node.operand, environment, into, passed), type, at, into);
    }
    case "sign": {
      const operand = lower(node.operand);
      const type = numberType(at, operand, operand);
      return at.text === "+" ? { ...operand, type } : apply(`${type.name}.negate`, [operand], type, at, into, target);
    }
    case "arithmetic": {
      const [left, right] = [lower(node.left), lower(node.right)];
      if (at.text === "+" && (isString(left) || isString(right))) {
        const parts = [left, right].map((part) => isString(part) ? part : stringOf(part, at, environment, into));
        return apply("string.+", parts, PRIMITIVES.string, at, into, target);
      }
      const type = numberType(at, left, right);
      return apply(`${type.name}.${at.text}`, [left, right], type, at, into, target);
    }
    case "range":
      return range(lower(node.left), lower(node.right), at, into, target);
    case "set":
      return set(node.operands, at, environment, into, target);
    case "dont-care":
      throw new QlError(at, "_ can stand only for an argument of a call");
    case "super":
      throw new QlError(at, "super can stand only before a call");
    default:
      throw new QlError(at, "expected an expression, but found a formula");
  }
}

/** Keeps the values that are of a type. */
export function cast(value: Typed, type: Type, at: Position, into: Conjunction): Typed {
  checkCompatible(value.type, type, at);
  const term = into.convert(value.term, valueTypeOf(type), at);
  if (areDisjoint(value.type, type)) into.add(FALSE);
  else if (!isSubtype(value.type, type)) into.require(term, type, at);
  return { term, type };
}

/** Throws unless some value could be of both types. */
export function checkCompatible(a: Type, b: Type, at: Position): void {
  if (!areCompatible(a, b)) throw new QlError(at, `the types ${a.name} and ${b.name} are incompatible`);
}

function unknownVariable(name: Token): never {
  if (name.text === "this") throw new QlError(name, "this has no meaning outside a class");
  if (name.text === "result") throw new QlError(name, "result has no meaning in a predicate without a result type");
  throw new QlError(name, `unknown variable ${name.text}`);
}

function literal(token: Token): Typed {
  const { kind, text } = token;
  if (kind === "string") return { term: constant(kind, text), type: PRIMITIVES.string };
  if (kind !== "int" && kind !== "float") {
    return { term: constant("boolean", text === "true"), type: PRIMITIVES.boolean };
  }
  const value = Number(text);
  if (kind === "int" && value !== (value | 0)) throw new QlError(token, `${text} does not fit an int of 32 bits`);
  return { term: constant(kind, kind === "int" ? value | 0 : value), type: PRIMITIVES[kind] };
}

function isString({ type }: Typed): boolean {
  return primitiveOf(type) === PRIMITIVES.string;
}

function numberType(operator: Token, left: Typed, right: Typed): Primitive {
  const [a, b] = [primitiveOf(left.type), primitiveOf(right.type)];
  if (a === b && (a === PRIMITIVES.int || a === PRIMITIVES.bigint)) return a;
  if (isNumeric(left.type) && isNumeric(right.type)) return PRIMITIVES.float;
  const types = left === right ? left.type.name : `${left.type.name} and ${right.type.name}`;
  throw new QlError(operator, `${operator.text} cannot be applied to ${types}`);
}

function apply(
  name: string,
  operands: readonly Typed[],
  type: Type,
  at: Position,
  into: Conjunction,
  target?: Term,
): Typed {
  const term = into.slot(type, at, target);
  into.builtin(name as BuiltinName, [...operands.map(({ term }) => term), term], at);
  return { term, type };
}

function range(low: Typed, high: Typed, at: Token, into: Conjunction, target?: Term): Typed {
  const areDates = [low, high].every(({ type }) => primitiveOf(type) === PRIMITIVES.date);
  if (!areDates && !(isNumeric(low.type) && isNumeric(high.type))) {
    throw new QlError(at, `a range cannot run from ${low.type.name} to ${high.type.name}`);
  }
  const type = areDates ? PRIMITIVES.date : numberType(at, low, high);
  const value = into.slot(type, at, target);
  const [from, to] = [low, high].map(({ term }) => into.convert(term, type.name, at));
  into.add({ kind: "range", value, low: from, high: to });
  return { term: value, type };
}

function set(elements: readonly Node[], at: Token, environment: Environment, into: Conjunction, target?: Term): Typed {
  const choices = elements.map((element) => {
    const conjunction = new Conjunction(into.program);
    return { conjunction, ...lowerExpression(element, environment, conjunction, target) };
  });
  choices.forEach(({ type }, index) => checkCompatible(choices[0].type, type, elements[index].at));
  const type = commonSupertype(choices.map(({ type }) => type), at);
  const value = into.slot(type, at, target);

  const rows = choices.flatMap(({ term }) => term.kind === "constant" ? [[term.value]] : []);
  if (rows.length >= TABULATED_SET_SIZE && elements.every(({ kind }) => kind === "literal")) {
    into.call(new LazyPredicate({ name: "[…]", at, types: [type] }, () => ({ kind: "rows", rows })), [value], at);
  } else {
    into.add(or(choices.map(({ conjunction, term }) => {
      if (term !== value) conjunction.add(equal(value, term));
      return conjunction.close();
    })));
  }
  return { term: value, type };
}

function commonSupertype(types: readonly Type[], at: Position): Type {
  const [first] = types;
  const { universe } = first.bound;
  if (types.some(({ bound }) => bound.universe !== universe)) return PRIMITIVES.float;
  const above = first.kind === "class" || first.kind === "domain" ? first.supertypes : [];
  const candidates = [...new Set(types), ...above, ...universe === "entity" ? [] : [universe]];
  const common = candidates.find((candidate) => types.every((type) => isSubtype(type, candidate)));
  if (common === undefined) throw new QlError(at, "the elements of this set have no common type");
  return common;
}
