/** Lowers expressions to values. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY } from "../../flow/ir/program.ts";
import type * as swift from "../generated/elements.ts";
import { CONCEALED, isSecret, SECRET } from "../secrets.ts";
import { allKnown, bare, type Expr, known, typeOf } from "../syntax.ts";
import { type Body, nested } from "./body.ts";
import { lowerCall } from "./calls.ts";
import { lowerCallable } from "./functions.ts";
import { assign, copied, put, read, readProperty, selfOf, subscript } from "./places.ts";
import { shown } from "./printing.ts";
import { lowerBinding, lowerItem } from "./statements.ts";
import { isPublic } from "./unified_log.ts";

const COMPARISON = /^([<>]=?|[=!]==?|~=)$/;

/** The value of an expression. */
export function valueOf(body: Body, expr: Expr): Value {
  return nested(body, NO_VALUE, () => lower(body, bare(expr)));
}

function lower(body: Body, expr: Expr): Value {
  const { code, lowering } = body;
  const site = expr.id;
  switch (expr.is) {
    case "NameExpr":
    case "MemberExpr":
      return read(body, expr);
    case "SelfExpr":
    case "SuperExpr":
      return selfOf(body, site);
    case "BooleanLiteral":
      return code.boolean(expr.value === "true", site);
    case "NilLiteral":
      return NO_VALUE;
    case "InterpolatedStringExpr":
      return interpolate(body, expr, false);
    case "ArrayExpr":
      return listOf(body, expr.members.map((member) => valueOf(body, member)), site);
    case "DictionaryExpr": {
      const dictionary = code.unknown(site);
      expr.values.forEach((value, index) =>
        put(body, dictionary, expr.keys[index] ?? value, valueOf(body, value), value)
      );
      return dictionary;
    }
    case "TupleExpr":
      return recordOf(body, allKnown(expr.members).map(({ label, value }) => [label, valueOf(body, value)]), site);
    case "ClosureExpr":
      for (const capture of allKnown(expr.captures)) lowerBinding(body, capture);
      lowerCallable(body, expr, { name: "a closure" });
      return code.allocate(lowering.functionType(expr), site);
    case "KeyPathExpr":
      return keyPath(body, expr);
    case "MacroExpr": {
      const values = allKnown(expr.arguments).map(({ value }) => valueOf(body, value));
      return expr.name === "require" ? values[0] ?? NO_VALUE : code.unknown(site);
    }
    case "StmtExpr":
      return chosen(body, site, (give) => lowerItem(body, expr.stmt, give));
    case "TernaryExpr":
      return chosen(body, site, (give) => {
        const [first, second, after] = [code.label(), code.label(), code.label()];
        code.branch(valueOf(body, expr.condition), first, second);
        for (const [label, branch] of [[first, expr.consequence], [second, expr.alternative]] as const) {
          code.place(label);
          give(valueOf(body, branch), site);
          code.jump(after);
        }
        code.place(after);
      });
    case "CallExpr":
      return lowerCall(body, expr);
    case "SubscriptExpr":
      return subscript(body, expr);
    case "PrefixExpr":
    case "PostfixExpr":
      return expr.operator === "!"
        ? code.not(valueOf(body, expr.operand), site)
        : code.derive([valueOf(body, expr.operand)], site);
    case "BinaryExpr":
      return chain(body, expr);
    case "AssignExpr":
      if (expr.operator === "=") assign(body, expr.target, copied(body, expr.value), expr.value);
      else assign(body, expr.target, combine(body, expr, valueOf(body, expr.target), expr.value));
      return NO_VALUE;
    case "IsExpr":
      valueOf(body, expr.operand);
      return code.unknown(site);
    default:
      return code.unknown(site);
  }
}

function chosen({ code }: Body, site: Site, build: (give: (value: Value, site: Site) => void) => void): Value {
  const result = code.temporary();
  code.write(result, NO_VALUE, site);
  build((value, at) => code.write(result, value, at));
  return code.read(result, site);
}

/** A long run of operators leans to the left, and is walked without recursion. */
function chain(body: Body, last: swift.BinaryExpr): Value {
  const links = [last];
  for (let left; (left = links.at(-1)!.left).is === "BinaryExpr";) links.push(left);
  return links.reduceRight((left, link) => combine(body, link, left, link.right), valueOf(body, links.at(-1)!.left));
}

function combine(body: Body, expr: swift.BinaryExpr | swift.AssignExpr, left: Value, right: Expr): Value {
  const { code } = body;
  const { operator, id: site } = expr;
  if (operator === "&&" || operator === "||") {
    return code.logical(operator === "&&" ? "and" : "or", left, () => valueOf(body, right), site);
  }
  const operands = [left, valueOf(body, right)];
  if (operator === "??") return code.merge(operands, site);
  if (COMPARISON.test(operator)) return code.unknown(site);
  const isList = right.is === "ArrayExpr" || typeOf(right)?.is === "ArrayType";
  return isList
    ? listOf(body, operands.map((list) => code.load(list, ELEMENT, site)), site)
    : code.derive(operands, site);
}

/** A new array. */
export function listOf({ code }: Body, elements: readonly Value[], site: Site): Value {
  const list = code.unknown(site);
  for (const element of elements) code.add(list, ELEMENT, element, site);
  return list;
}

/** A new tuple, whose elements go by their positions and by their labels. */
function recordOf(
  { code, lowering }: Body,
  members: readonly (readonly [string | undefined, Value])[],
  site: Site,
): Value {
  const record = code.unknown(site);
  members.forEach(([label, value], index) => {
    for (const name of [`${index}`, ...label ? [label] : []]) code.add(record, lowering.field(name), value, site);
  });
  return record;
}

/** What a loop over a sequence is given. */
export function elementOf(body: Body, sequence: Value, type: swift.Type | undefined, site: Site): Value {
  const { code } = body;
  if (type?.is !== "DictionaryType") return code.load(sequence, ELEMENT, site);
  return recordOf(body, [["key", code.load(sequence, MAP_KEY, site)], ["value", code.derive([sequence], site)]], site);
}

/** A string. In a message for Apple's unified log, the values that are not public are concealed. */
export function interpolate(body: Body, expr: swift.InterpolatedStringExpr, isUnified: boolean): Value {
  const values = expr.segments.filter((segment) => segment.is === "Interpolation").flatMap((segment) => {
    const [first, ...options] = allKnown(segment.arguments);
    if (first === undefined) return [];
    const value = shown(body, valueOf(body, first.value), typeOf(first.value), first.id);
    return isPublic(first, options, isUnified) ? value : body.code.barrier(value, CONCEALED, first.id);
  });
  return body.code.derive(values, expr.id);
}

/** A key path is a function from its root to its last component. */
function keyPath(outer: Body, expr: swift.KeyPathExpr): Value {
  const { program } = outer.lowering;
  const root = program.newVariable();
  const header = { name: "a key path", parameters: [{ variable: root, name: "", site: expr.id }] };
  program.define(outer.lowering.functionOf(expr), header, (code) => {
    const body = { ...outer, code };
    let value = code.read(root, expr.id);
    for (const { name, declaration, id } of allKnown(expr.components)) {
      const property = declaration?.is === "VarDecl" ? declaration : undefined;
      if (name === "subscript") value = code.load(value, ELEMENT, id);
      else if (!/^([?!]|self)$/.test(name)) value = readProperty(body, value, name, id, known(property));
      if (isSecret(name, typeOf(property))) value = code.merge([value, code.source(SECRET, name, id)], id);
    }
    code.return([value], expr.id);
  });
  return outer.code.allocate(outer.lowering.functionType(expr), expr.id);
}
