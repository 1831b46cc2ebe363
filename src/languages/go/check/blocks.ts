/** The scopes inside functions. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { listed, parametersOf, partsOfParameter } from "../syntax/shapes.ts";
import { declarationsIn } from "./declarations.ts";
import { assignedType, evaluate, typeNamedBy } from "./operands.ts";
import type { Scope } from "./scope.ts";
import { type GoSymbol, lazily } from "./symbols.ts";
import { parameterType } from "./type_literals.ts";
import { basic, coreOf, defaultOf, elementOf, kindOf, type Type, UNKNOWN } from "./types.ts";
import { INT } from "./universe.ts";

/** Adds what some statements declare to a scope, and gives that scope. */
export function declareAll(statements: readonly (TreeNode | undefined)[], scope: Scope): Scope {
  for (let statement of statements) {
    while (statement?.type === "labeled_statement") statement = statement.named[1];
    if (statement === undefined) continue;
    if (!statement.child(":=")) declarationsIn(statement, scope);
    else if (statement.type === "short_var_declaration" || statement.type === "receive_statement") {
      const values = listed(statement, "right");
      declareLeft(statement, scope, (i, count) => defaultOf(assignedType(values, i, count, scope)));
    } else if (statement.type === "range_clause") {
      const operand = statement.field("right");
      declareLeft(statement, scope, (i) => (operand && rangeTypes(evaluate(operand, scope).type)[i]) ?? UNKNOWN);
    }
  }
  return scope;
}

/** The scope of a signature's parameters, which is also that of the body, if there is one. */
export function functionScope(signature: TreeNode, outer: Scope): Scope {
  const scope = outer.inner();
  for (const parameter of ["receiver", "parameters", "result"].flatMap((field) => parametersOf(signature, field))) {
    if (parameter.field("type") === undefined) continue;
    const type = lazily(() => parameterType(parameter, outer));
    for (const name of partsOfParameter(parameter).names) scope.add(scope.file.define(name, { kind: "var", type }), 0);
  }
  let labels: Map<string, GoSymbol> | undefined;
  scope.labels = () => labels ??= labelsIn(signature, scope);
  return scope;
}

/** Declares a type switch's alias, and gives the function that makes the scope of each clause. */
export function clauseScopes(typeSwitch: TreeNode, outer: Scope): (clause: TreeNode) => Scope {
  const [name] = listed(typeSwitch, "alias");
  const alias = name &&
    outer.file.define(name, { kind: "var", type: () => evaluate(typeSwitch.need("value"), outer).type });
  return (clause) => {
    const scope = outer.inner();
    const [only, second] = listed(clause, "type");
    const isNarrowed = only !== undefined && second === undefined && only.text !== "nil";
    if (alias) scope.add(isNarrowed ? { ...alias, type: () => typeNamedBy(only, outer) } : alias, only?.end ?? 0);
    return scope;
  };
}

function declareLeft(statement: TreeNode, scope: Scope, typeAt: (index: number, count: number) => Type): void {
  listed(statement, "left").forEach((name, i, { length }) => {
    if (name.children.length > 0 || scope.has(name.text)) return;
    scope.add(scope.file.define(name, { kind: "var", type: lazily(() => typeAt(i, length)) }), statement.end);
  });
}

function rangeTypes(operand: Type): readonly Type[] {
  let core = coreOf(operand);
  if (core.is === "pointer") core = coreOf(elementOf(core));
  switch (kindOf(core)) {
    case "string":
      return [INT, basic("int32")];
    case "number":
      return [defaultOf(operand)];
    case "slice":
    case "array":
      return [INT, elementOf(core)];
    case "map":
    case "chan":
      return core.parts;
    case "func":
      return coreOf(core.parts[0].parts[0] ?? UNKNOWN).parts[0]?.parts ?? [];
    default:
      return [elementOf(core), elementOf(core)];
  }
}

function labelsIn(callable: TreeNode, { file }: Scope): Map<string, GoSymbol> {
  const labels = new Map<string, GoSymbol>();
  const pending = [...callable.children];
  for (let node; (node = pending.pop());) {
    const name = node.type === "labeled_statement" ? node.field("label") : undefined;
    if (name !== undefined) labels.set(name.text, file.define(name, { kind: "label", type: () => UNKNOWN }));
    if (node.type !== "func_literal") { for (const child of node.children) pending.push(child); }
  }
  return labels;
}
