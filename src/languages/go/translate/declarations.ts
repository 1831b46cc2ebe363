import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { declareAll, functionScope } from "../check/blocks.ts";
import { genericScope } from "../check/declarations.ts";
import { fieldsOf, methodSet } from "../check/members.ts";
import type { Scope } from "../check/scope.ts";
import * as go from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { baseOf, listed, operandOf, parametersOf, partsOfParameter, specsOf, statementsOf } from "../syntax/shapes.ts";
import { type Context, within } from "./context.ts";
import { expression, stringLiteral, typeExpression } from "./expressions.ts";
import { definition } from "./names.ts";
import { block } from "./statements.ts";

/** A declaration, or undefined if the node is none. */
export function declaration(node: TreeNode, cx: Context): Id<"decl"> | undefined {
  const { file } = cx;
  const specs = <Spec>(translate: (spec: TreeNode, cx: Context) => Spec) => () => {
    return { specs: specsOf(node).map((spec) => translate(spec, cx)) };
  };
  switch (node.type) {
    case "package_clause":
      return file.emit(go.PackageDecl, node, () => ({ name: operandOf(node).text }));
    case "import_declaration":
      return file.emit(go.ImportDecl, node, specs(importSpec));
    case "const_declaration":
      return file.emit(go.ConstDecl, node, specs(valueSpec));
    case "var_declaration":
      return file.emit(go.VarDecl, node, specs(valueSpec));
    case "type_declaration":
      return file.emit(go.TypeDecl, node, specs(typeSpec));
    case "function_declaration":
    case "method_declaration":
      return file.emit(go.FuncDecl, node, () => {
        const generic = within(cx, genericScope(node, cx.scope));
        const scope = functionScope(node, generic.scope);
        return {
          receiver: parameters(node, "receiver", generic)[0],
          name: definition(node.need("name"), cx),
          typeParameters: parameters(node, "type_parameters", generic),
          ...callable(node, scope, generic),
        };
      });
  }
}

/** What function declarations and literals share. `scope` is that of the parameters. */
export function callable(node: TreeNode, scope: Scope, cx: Context) {
  const body = node.field("body");
  return {
    parameters: parameters(node, "parameters", cx),
    results: parameters(node, "result", cx),
    body: body && block(body, within(cx, declareAll(statementsOf(body), scope))),
  };
}

/** The parameters and results of a function type or an interface's method. */
export function signature(node: TreeNode, cx: Context) {
  return callable(node, functionScope(node, cx.scope), cx);
}

/** A method of an interface. */
export function methodSpec(node: TreeNode, cx: Context): Id<"method_spec"> {
  return cx.file.emit(go.MethodSpec, node, () => ({ name: definition(node.need("name"), cx), ...signature(node, cx) }));
}

/** A line of a struct. */
export function fieldSpec(node: TreeNode, cx: Context): Id<"field_spec"> {
  return cx.file.emit(go.FieldSpec, node, () => {
    const [names, type, tag] = [listed(node, "name"), node.need("type"), node.field("tag")];
    const embedded = names.length === 0 ? cx.scope.file.definitions.get(baseOf(type).name.start) : undefined;
    return {
      names: names.map((name) => definition(name, cx)),
      typeExpr: typeExpression(type, cx),
      tag: tag && stringLiteral(tag, cx),
      embeddedField: embedded && cx.entities.symbol<"field_symbol">(embedded),
      isEmbeddedPointer: node.child("*") !== undefined,
    };
  });
}

function parameters(owner: TreeNode, field: string, cx: Context): Id<"parameter">[] {
  return parametersOf(owner, field).map((node) =>
    cx.file.emit(go.Parameter, node, () => {
      const { names, type, isVariadic } = partsOfParameter(node);
      return { names: names.map((name) => definition(name, cx)), typeExpr: typeExpression(type, cx), isVariadic };
    })
  );
}

function importSpec(node: TreeNode, cx: Context): Id<"import_spec"> {
  return cx.file.emit(go.ImportSpec, node, () => {
    const { symbol, origin } = cx.scope.file.importOf(node);
    const path = stringLiteral(node.need("path"), cx);
    return { alias: node.field("name")?.text, path, package: cx.entities.symbol<"package_symbol">(symbol), origin };
  });
}

function valueSpec(node: TreeNode, cx: Context): Id<"value_spec"> {
  return cx.file.emit(go.ValueSpec, node, () => {
    if (node.type === "ERROR") node.refuse("it cannot be parsed");
    const type = node.field("type");
    return {
      names: listed(node, "name").map((name) => definition(name, cx)),
      typeExpr: type && typeExpression(type, cx),
      values: listed(node, "value").map((value) => expression(value, cx)),
    };
  });
}

function typeSpec(node: TreeNode, outer: Context): Id<"type_spec"> {
  return outer.file.emit(go.TypeSpec, node, () => {
    const [name, written] = [node.need("name"), node.need("type")];
    const cx = within(outer, genericScope(node, outer.scope));
    const { entities, file: { trap } } = cx;
    const isAlias = node.type === "type_alias";
    const type = isAlias ? undefined : cx.scope.file.definitions.get(name.start)?.type();
    return {
      name: definition(name, cx),
      typeParameters: parameters(node, "type_parameters", cx),
      typeExpr: typeExpression(written, cx),
      isAlias,
      fields: type && entities.fields(fieldsOf(type).map(({ symbol }) => symbol)),
      methods: type && methodSet(type).map(({ symbol, steps }) => {
        return go.Selection.emit(trap, { method: entities.symbol(symbol), steps: entities.fields(steps) });
      }),
    };
  });
}
