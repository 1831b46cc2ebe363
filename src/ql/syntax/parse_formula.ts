import type { Reader } from "./reader.ts";
import type { Token } from "./tokens.ts";
import type { Aggregation, Call, Labelled, Node, Ordering, Reference } from "./tree.ts";

const COMPARISONS = new Set(["=", "!=", "<", "<=", ">", ">="]);
const AGGREGATES = new Set(
  "any avg concat count max min rank strictconcat strictcount strictsum sum unique".split(" "),
);

/** Reads a formula, or an expression. */
export function parseFormula(reader: Reader): Node {
  const disjunction = () => joined(reader, "or", () => joined(reader, "and", () => simpleFormula(reader)));
  const left = disjunction();
  return reader.sees("implies") ? { kind: "implies", at: reader.next(), left, right: disjunction() } : left;
}

/** Reads an expression. */
export function parseExpression(reader: Reader): Node {
  return arithmetic(reader, ["+", "-"], () => arithmetic(reader, ["*", "/", "%"], () => prefixed(reader)));
}

/** Reads `a as x, b`. */
export function parseLabelled(reader: Reader): Labelled[] {
  return reader.list(() => {
    return { value: parseExpression(reader), label: reader.take("as") ? reader.lowerName("a label") : undefined };
  });
}

/** Reads `order by a desc, b`, if it is there. */
export function parseOrderBy(reader: Reader): Ordering[] {
  if (!reader.take("order")) return [];
  reader.expect("by");
  return reader.list(() => ({ key: parseExpression(reader), descending: !reader.take("asc") && reader.take("desc") }));
}

function joined(reader: Reader, kind: "and" | "or", operand: () => Node): Node {
  const at = reader.peek();
  const operands = reader.list(operand, kind);
  return operands.length === 1 ? operands[0] : { kind, at, operands };
}

function simpleFormula(reader: Reader): Node {
  const at = reader.peek();
  if (reader.take("not")) return { kind: "not", at, operand: reader.nested(() => simpleFormula(reader)) };
  if (reader.take("if")) return reader.nested(() => conditional(reader, at));

  const left = parseExpression(reader);
  const operator = reader.peek();
  if (operator.kind !== "fixed") return left;
  if (reader.take("instanceof")) return { kind: "instanceof", at: operator, operand: left, type: reader.type() };
  if (reader.take("in")) return { kind: "compare", at: { ...operator, text: "=" }, left, right: brackets(reader) };
  if (!COMPARISONS.has(operator.text)) return left;
  return { kind: "compare", at: reader.next(), left, right: parseExpression(reader) };
}

function conditional(reader: Reader, at: Token): Node {
  const condition = parseFormula(reader);
  reader.expect("then");
  const then = parseFormula(reader);
  reader.expect("else");
  return { kind: "if", at, condition, then, otherwise: simpleFormula(reader) };
}

function arithmetic(reader: Reader, operators: readonly string[], operand: () => Node): Node {
  return reader.chain(
    operand(),
    operators,
    (left) => ({ kind: "arithmetic", at: reader.next(), left, right: operand() }),
  );
}

function prefixed(reader: Reader): Node {
  const at = reader.peek();
  const operand = () => reader.nested(() => prefixed(reader));
  if (reader.take("-") || reader.take("+")) {
    const { kind, text } = reader.peek();
    // The sign is part of a literal, or the least int could not be written.
    const isLiteral = at.text === "-" && (kind === "int" || kind === "float");
    if (!isLiteral) return { kind: "sign", at, operand: operand() };
    reader.next();
    return suffixed(reader, { kind: "literal", at: { ...at, kind, text: `-${text}` } });
  }
  const typeLength = reader.sees("(") ? reader.typeLength(1) : 0;
  if (typeLength > 0 && reader.sees(")", typeLength + 1)) {
    return { kind: "cast", at, type: parenthesisedType(reader), operand: operand() };
  }
  return suffixed(reader, reader.nested(() => primary(reader)));
}

function parenthesisedType(reader: Reader): Reference {
  reader.expect("(");
  const type = reader.type();
  reader.expect(")");
  return type;
}

function suffixed(reader: Reader, start: Node): Node {
  return reader.chain(start, ["."], (operand): Node => {
    reader.next();
    if (reader.sees("(")) return { kind: "cast", at: reader.peek(), operand, type: parenthesisedType(reader) };
    return { ...call(reader, reader.lowerName("a predicate name")), receiver: operand };
  });
}

function primary(reader: Reader): Node {
  const at = reader.peek();
  if (at.kind === "int" || at.kind === "float" || at.kind === "string") return { kind: "literal", at: reader.next() };
  if (at.kind !== "fixed") return at.kind === "end" ? reader.fail("a formula or an expression") : named(reader);
  if (reader.take("true") || reader.take("false")) return { kind: "literal", at };
  if (reader.take("this") || reader.take("result")) return { kind: "variable", at };
  if (reader.take("_")) return { kind: "dont-care", at };
  if (reader.take("super")) return { kind: "super", at };
  if (reader.sees("(")) return inParentheses(reader, () => parseFormula(reader));
  if (reader.sees("[")) return brackets(reader);
  if (reader.take("exists") || reader.take("forall") || reader.take("forex")) {
    return inParentheses(reader, () => quantifier(reader, at));
  }
  if (reader.sees("none") || reader.sees("any") && reader.sees(")", 2)) {
    reader.next();
    return inParentheses(reader, () => ({ kind: at.text === "any" ? "any()" : "none()", at }));
  }
  if (AGGREGATES.has(at.text)) return aggregation(reader);
  return reader.sees("super", 2) ? named(reader) : reader.fail("a formula or an expression");
}

function inParentheses(reader: Reader, read: () => Node): Node {
  reader.expect("(");
  const node = read();
  reader.expect(")");
  return node;
}

function named(reader: Reader): Node {
  const at = reader.peek();
  if (reader.sees("pragma") && reader.sees("[", 1)) {
    reader.next();
    reader.next();
    if (!reader.take("only_bind_out") && !reader.take("only_bind_into")) reader.fail("only_bind_out or only_bind_into");
    reader.expect("]");
    return inParentheses(reader, () => parseExpression(reader));
  }
  if (at.kind === "lower" && !reader.sees("::", 1)) {
    reader.next();
    return reader.sees("(") || seesClosure(reader, at) ? call(reader, at) : { kind: "variable", at };
  }
  const reference = reader.reference();
  if (!reader.sees(".") || !reader.sees("super", 1)) {
    return { ...call(reader, reference.name), qualifier: reference.qualifier };
  }
  reader.next();
  return { kind: "super", at: reader.next(), type: reference };
}

/** `p+(` is a closure, and `x + (` is a sum. */
function seesClosure(reader: Reader, name: Token): boolean {
  return (reader.sees("+") || reader.sees("*")) && reader.sees("(", 1) &&
    reader.peek(1).column === name.column + name.text.length + 1;
}

function call(reader: Reader, at: Token): Call {
  const closure = reader.take("+") ? "+" : reader.take("*") ? "*" : undefined;
  return { kind: "call", at, closure, arguments: reader.parenthesised(() => parseExpression(reader)) };
}

function brackets(reader: Reader): Node {
  const at = reader.expect("[");
  const operands = [parseExpression(reader)];
  const high = reader.take("..") ? parseExpression(reader) : undefined;
  while (high === undefined && reader.take(",") && !reader.sees("]")) operands.push(parseExpression(reader));
  reader.expect("]");
  return high === undefined ? { kind: "set", at, operands } : { kind: "range", at, left: operands[0], right: high };
}

function quantifier(reader: Reader, at: Token): Node {
  if (at.text === "exists" && !reader.seesVariable() && !reader.sees("|")) {
    return { kind: "has-value", at, operand: parseExpression(reader) };
  }
  const variables = reader.sees("|") ? [] : reader.list(() => reader.variable());
  const formulas = [];
  while (formulas.length < 2 && reader.take("|")) formulas.push(parseFormula(reader));
  if (formulas.length === 0 && at.text !== "exists") reader.fail('"|"');
  return { kind: "quantifier", at, variables, formulas };
}

function aggregation(reader: Reader): Node {
  const at = reader.next();
  let rank: Node | undefined;
  if (at.text === "rank") {
    reader.expect("[");
    rank = parseExpression(reader);
    reader.expect("]");
  }
  return inParentheses(reader, (): Aggregation => {
    const isFull = reader.seesVariable() || reader.sees("|");
    const variables = reader.seesVariable() ? reader.list(() => reader.variable()) : [];
    const hasRange = isFull && reader.take("|") && !reader.sees("|") && !reader.sees(")");
    const range = hasRange ? parseFormula(reader) : undefined;
    const values = !isFull || reader.take("|") ? parseLabelled(reader) : [];
    return { kind: "aggregation", at, rank, variables, range, values, orderBy: parseOrderBy(reader) };
  });
}
