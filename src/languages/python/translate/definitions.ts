/** Translates what opens a scope: functions, lambdas, classes and type aliases. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as py from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { bindingOf, declaredTypeName, namesIn, targetNames } from "../scopes/bindings.ts";
import type { Scope } from "../scopes/scope.ts";
import type { Context } from "./context.ts";
import { argumentsOf, expression, type ExprId, optional, partsOf } from "./expressions.ts";
import { block, type StmtId } from "./statements.ts";

/** Translates a `def` or `class`, with any decorators. */
export function definition(cx: Context, written: TreeNode, outer: Scope): StmtId {
  const { file } = cx;
  const node = written.field("definition") ?? written;
  const common = (id: Id<"scope">) => {
    const name = cx.nameOf(node.need("name"));
    const decorators = written.children.filter(({ type }) => type === "decorator")
      .map((decorator) => expression(cx, partsOf(decorator)[0], outer));
    const { scope, typeParameters } = generic(cx, node.field("type_parameters"), id, outer);
    return { header: scope, entry: { name, variable: cx.target(outer, name), decorators, typeParameters } };
  };
  if (node.type === "class_definition") {
    const id = py.ClassDef.fresh(file.trap);
    return file.emit(py.ClassDef, node, () => {
      const { header, entry } = common(id);
      const [bases, body] = [node.field("superclasses"), node.need("body")];
      const { bindings, declared } = namesIn(body);
      const scope = header.nested("class", id, bindings, declared);
      return { ...entry, arguments: bases && argumentsOf(cx, bases, header), statements: block(cx, body, scope) };
    }, id);
  }
  const id = py.FunctionDef.fresh(file.trap);
  return file.emit(py.FunctionDef, node, () => {
    const { header, entry } = common(id);
    const { scope, parameters } = callable(cx, node, id, header);
    return {
      ...entry,
      isAsync: node.child("async") !== undefined,
      parameters,
      returnAnnotation: optional(cx, node.field("return_type"), header),
      statements: block(cx, node.need("body"), scope),
    };
  }, id);
}

/** Translates a `lambda`. */
export function lambda(cx: Context, node: TreeNode, outer: Scope): ExprId {
  const id = py.LambdaExpr.fresh(cx.file.trap);
  return cx.file.emit(py.LambdaExpr, node, () => {
    const { scope, parameters } = callable(cx, node, id, outer);
    return { parameters, value: expression(cx, node.need("body"), scope) };
  }, id);
}

/** Translates a `type` statement. */
export function typeAlias(cx: Context, node: TreeNode, outer: Scope): StmtId {
  const id = py.TypeAliasStmt.fresh(cx.file.trap);
  return cx.file.emit(py.TypeAliasStmt, node, () => {
    const left = node.need("left");
    const name = cx.nameOf(declaredTypeName(left) ?? node.refuse("it has no name"));
    const { scope, typeParameters } = generic(cx, left.child("generic_type")?.child("type_parameter"), id, outer);
    return { variable: cx.target(outer, name), typeParameters, value: expression(cx, node.need("right"), scope) };
  }, id);
}

function generic(cx: Context, list: TreeNode | undefined, owner: Id<"scope">, outer: Scope) {
  if (list === undefined) return { scope: outer, typeParameters: [] };
  const nodes = partsOf(list);
  const names = nodes.map((node) => bindingOf(declaredTypeName(node) ?? list.refuse("a type parameter has no name")));
  const scope = outer.nested("annotation", owner, names);
  const typeParameters = nodes.map((node, index) =>
    cx.file.emit(py.TypeParameter, node, () => ({
      variable: cx.target(scope, names[index].name),
      kind: /^\*+/.exec(node.text)?.[0] ?? "plain",
      bound: optional(cx, node.child("constrained_type")?.named[1], scope),
    }))
  );
  return { scope, typeParameters };
}

function callable(cx: Context, node: TreeNode, owner: Id<"scope">, outer: Scope) {
  const list = node.field("parameters");
  const nodes = list ? partsOf(list) : [];
  const heads = nodes.map((parameter) =>
    parameter.field("name") ?? (parameter.type === "typed_parameter" ? parameter.children[0] : parameter)
  );
  const { bindings, declared } = namesIn(node.need("body"));
  const own = heads.flatMap(targetNames).map((name) => bindingOf(name));
  const scope = outer.nested("function", owner, [...own, ...bindings], declared);
  const slash = nodes.findIndex(({ type }) => type === "positional_separator");
  const star = heads.findIndex(({ type }) => type === "keyword_separator" || type === "list_splat_pattern");
  const kindAt = (index: number) => {
    if (heads[index].type.endsWith("splat_pattern")) return heads[index].children[0].type;
    return index < slash ? "positional-only" : star >= 0 && index > star ? "keyword-only" : "plain";
  };
  // Each name of a Python 2 tuple parameter counts as a parameter.
  const parameters = nodes.flatMap((parameter, index) =>
    targetNames(heads[index]).map((name, position) =>
      cx.file.emit(py.Parameter, parameter, () => ({
        variable: cx.target(scope, cx.nameOf(name)),
        kind: kindAt(index),
        annotation: optional(cx, parameter.field("type"), outer),
        defaultValue: position === 0 ? optional(cx, parameter.field("value"), outer) : undefined,
      }))
    )
  );
  return { scope, parameters };
}
