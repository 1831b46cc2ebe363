import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import { isCast, isConstantLiteral, isFunctionValue, isTypeAccess, Kind, STATEMENTS } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import { partsOfAddress } from "../security/addresses.ts";
import type { Body } from "./body.ts";
import { lowerCall, lowerCreation } from "./calls.ts";
import { branchOn, comparison } from "./conditions.ts";
import { placeOf } from "./places.ts";
import { instanceOf } from "./receivers.ts";
import { execute } from "./statements.ts";
import { lowerSwitch } from "./switches.ts";

/** Writes an expression's code, and gives its value. */
export function evaluate(body: Body, expression: Node): Value {
  const { ready, syntax, code } = body;
  if (expression === 0 || isTypeAccess(syntax.kind[expression])) return NO_VALUE;
  if (ready.has(expression)) {
    const value = ready.get(expression)!;
    ready.delete(expression);
    return value;
  }
  if (code.program.limits.isPast("nesting", body.depth + 1)) return NO_VALUE;
  // A chain of calls or additions may be thousands long, so it is evaluated from its innermost link outwards.
  const chain = [expression];
  for (let link; (link = firstOperandOf(body, chain.at(-1)!)) !== 0;) chain.push(link);
  body.depth++;
  while (chain.length > 1) ready.set(chain.at(-1)!, valueOf(body, chain.pop()!));
  const value = valueOf(body, expression);
  body.depth--;
  return value;
}

/** The operand that is evaluated before anything else, where chains are usual; otherwise 0. */
function firstOperandOf({ syntax }: Body, node: Node): Node {
  const kind = syntax.kind[node];
  if (kind === Kind.Add || kind === Kind.And || kind === Kind.Or || kind === Kind.NotNull) return syntax.child(node, 0);
  if (kind !== Kind.Call) return 0;
  const qualifier = syntax.child(node, -1);
  return qualifier === 0 || isTypeAccess(syntax.kind[qualifier]) ? syntax.child(node, 0) : qualifier;
}

function valueOf(body: Body, node: Node): Value {
  const { code, syntax, types } = body;
  const kind = syntax.kind[node];
  const operand = (index: number) => evaluate(body, syntax.child(node, index));
  const operands = () => syntax.children(node).map((child) => evaluate(body, child));
  switch (kind) {
    case Kind.Variable:
    case Kind.ArrayAccess:
    case Kind.Error:
      return placeOf(body, node).read();
    case Kind.Call:
      return lowerCall(body, node);
    case Kind.New:
      return lowerCreation(body, node);
    case Kind.This:
    case Kind.Super:
      return instanceOf(body, syntax.type[node], node);
    case Kind.BooleanLiteral:
      return code.boolean(syntax.text.get(node) === "true", node);
    case Kind.Assign:
    case Kind.AssignAdd: {
      const place = placeOf(body, syntax.child(node, 0));
      const value = kind === Kind.Assign ? operand(1) : sum(body, [place.read(), operand(1)], node);
      place.write(value, node);
      return value;
    }
    case Kind.Declaration:
      declare(body, node, operand(0));
      return NO_VALUE;
    case Kind.Add:
    case Kind.StringTemplate:
      return sum(body, partsOfAddress(body, node, operands()), node);
    case Kind.ArrayCreation:
      operands();
      return syntax.child(node, -2) === 0 ? code.unknown(node) : operand(-2);
    case Kind.ArrayInit:
      return arrayOf(body, syntax.children(node), operands(), syntax.type[node], node);
    case Kind.And:
    case Kind.Or:
      return code.logical(kind === Kind.And ? "and" : "or", operand(0), () => operand(1), node);
    case Kind.Not:
      return code.not(operand(0), node);
    case Kind.Equal:
    case Kind.ValueEqual:
    case Kind.NotEqual:
    case Kind.ValueNotEqual:
      return comparison(body, node, kind === Kind.Equal || kind === Kind.ValueEqual);
    case Kind.Conditional: {
      const [condition, ifTrue, ifFalse] = syntax.children(node);
      return choose(body, [[condition, ifTrue], [0, ifFalse]], true, node);
    }
    case Kind.When: {
      const branches = syntax.children(node).map((branch) =>
        [syntax.child(branch, 0), syntax.child(branch, 1)] as const
      );
      return choose(body, branches, types.nameOf(syntax.type[node]) !== "kotlin.Unit", node);
    }
    case Kind.SwitchExpression:
      return lowerSwitch(body, node, []);
    case Kind.StatementExpression:
      return execute(body, syntax.child(node, 0), true);
    case Kind.InstanceOf:
      bindPattern(body, syntax.child(node, 2), operand(0));
      return NO_VALUE;
    case Kind.Parenthesized:
      return operand(0);
  }
  if (isFunctionValue(kind)) return lowerCreation(body, node);
  if (isConstantLiteral(kind)) {
    return code.constant(kind === Kind.StringLiteral ? syntax.text.get(node) ?? "" : "", node);
  }
  const values = operands();
  if (values.length > 0) code.mayThrow();
  return isCast(kind) || kind === Kind.NotNull ? values.at(-1) ?? NO_VALUE : NO_VALUE;
}

function sum({ code, syntax, types }: Body, values: readonly Value[], node: Node): Value {
  const type = syntax.type[syntax.kind[node] === Kind.AssignAdd ? syntax.child(node, 0) : node];
  return types.isScalar(type) ? NO_VALUE : code.derive(values, node);
}

/** Declares the variable of a declaration, with a value. */
export function declare({ code, syntax, members }: Body, declaration: Node, value: Value): void {
  const variable = syntax.binding[declaration];
  const name = members.variableNames.get(variable) ?? "";
  code.write(code.declare(variable, /^(<|tmp\d+_)/.test(name) ? "" : name), value, declaration);
}

/** Binds the variables of a Java pattern. A record's components are its fields, in the order of their declaration. */
export function bindPattern(body: Body, pattern: Node, value: Value): void {
  const { code, syntax, types, members, project } = body;
  if (syntax.kind[pattern] === Kind.Declaration) return declare(body, pattern, value);
  if (syntax.kind[pattern] !== Kind.RecordPattern) return;
  const record = types.declarationOf(syntax.type[pattern]);
  const components = [...members.fields.values()].filter(({ id, owner }) =>
    owner === record && !members.has(id, "static")
  );
  syntax.children(pattern).forEach((part, i) =>
    bindPattern(body, part, components[i] ? code.load(value, project.fields.contentOf(components[i]), part) : NO_VALUE)
  );
}

/** Takes the first branch whose condition holds. A branch is a statement or an expression. */
export function choose(body: Body, branches: readonly (readonly [Node, Node])[], isUsed: boolean, site: Node): Value {
  const { code, syntax } = body;
  const [after, result] = [code.label(), code.temporary()];
  for (const [condition, branch] of branches) {
    const [taken, skipped] = [code.label(), code.label()];
    branchOn(body, condition, taken, skipped);
    code.place(taken);
    const value = syntax.kind[branch] >= STATEMENTS ? execute(body, branch, isUsed) : evaluate(body, branch);
    if (isUsed) code.write(result, value, site);
    code.jump(after);
    code.place(skipped);
  }
  if (isUsed) code.write(result, NO_VALUE, site);
  code.place(after);
  return isUsed ? code.read(result, site) : NO_VALUE;
}

/** A new array of a type. The dbscheme does not mark a spread, so an element that is such an array is taken as one. */
export function arrayOf(
  body: Body,
  elements: readonly Node[],
  values: readonly Value[],
  type: Type,
  site: Node,
): Value {
  const { code, syntax, types } = body;
  const array = code.unknown(site);
  const component = types.components.get(type) ?? 0;
  const holdsAnything = types.variables.has(component) || types.nameOf(component) === "java.lang.Object";
  elements.forEach((element, i) => {
    const dimensions = types.dimensionsOf(syntax.type[element]);
    const isSpread = dimensions > 0 && dimensions >= types.dimensionsOf(type);
    if (isSpread) code.add(array, ELEMENT, code.load(values[i], ELEMENT, element), element);
    if (!isSpread || holdsAnything) code.add(array, ELEMENT, values[i], element);
  });
  return array;
}
