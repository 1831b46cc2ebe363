/** The types that are written with Go's own syntax. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { baseOf, formOf, listed, parametersOf, partsOfParameter, unwrapped } from "../syntax/shapes.ts";
import { typeNamedBy } from "./operands.ts";
import type { Scope } from "./scope.ts";
import { type GoSymbol, lazily } from "./symbols.ts";
import { containerOf, type Shape, type Type, typeOf } from "./types.ts";

/** The type that a type literal stands for, or undefined if the node is none. */
export function literalType(node: TreeNode, scope: Scope): Type | undefined {
  const part = (field: string) => typeNamedBy(node.need(field), scope);
  const term = (child: TreeNode) => lazily(() => typeNamedBy(unwrapped(child), scope));
  switch (formOf(node)) {
    case "array_type":
      return containerOf("array", part("element"));
    case "slice_type":
      return containerOf("slice", part("element"));
    case "channel_type":
      return containerOf("chan", part("value"));
    case "map_type":
      return typeOf({ is: "map" }, [part("key"), part("value")]);
    case "function_type":
      return signatureOf(node, scope);
    case "struct_type":
      return shaped("struct", node, scope, fieldsOf(node, scope), []);
    case "interface_type": {
      const terms = node.named.filter(({ type }) => type === "type_elem").map(term);
      return shaped("interface", node, scope, methodsOf(node, scope), terms);
    }
    case "union":
      return shaped("interface", node, scope, [], node.named.map(term));
  }
}

/** The type of a function, or of a method without its receiver. */
export function signatureOf(node: TreeNode, scope: Scope, typeParameters: readonly GoSymbol[] = []): Type {
  const tuple = (field: string) => {
    const types = parametersOf(node, field).filter(({ hasError }) => !hasError).flatMap((parameter) => {
      return Array(partsOfParameter(parameter).names.length || 1).fill(parameterType(parameter, scope));
    });
    return typeOf({ is: "tuple" }, types);
  };
  const isVariadic = parametersOf(node, "parameters").at(-1)?.type === "variadic_parameter_declaration";
  return typeOf({ is: "func", isVariadic, typeParameters }, [tuple("parameters"), tuple("result")]);
}

/** The type of a parameter inside its function. */
export function parameterType(parameter: TreeNode, scope: Scope): Type {
  const { type, isVariadic } = partsOfParameter(parameter);
  return isVariadic ? containerOf("slice", typeNamedBy(type, scope)) : typeNamedBy(type, scope);
}

function shaped(
  is: "struct" | "interface",
  node: TreeNode,
  { file, typeParameters }: Scope,
  members: Shape["members"],
  terms: Shape["terms"],
): Type {
  const shape = { key: `${file.keyAt(node)}-${node.end}`, typeParameters, members, terms };
  return typeOf({ is, shape }, members.length + terms.length === 0 ? [] : typeParameters.map((each) => each.type()));
}

function fieldsOf(struct: TreeNode, scope: Scope): GoSymbol[] {
  const { file } = scope;
  const common = { kind: "field", package: file.home, owner: file.owners.get(struct) } as const;
  return (struct.child("field_declaration_list")?.named ?? []).flatMap((field) => {
    const written = field.field("type");
    if (written === undefined || written.hasError) return [];
    const named = () => typeNamedBy(written, scope);
    const type = lazily(field.child("*") ? () => containerOf("pointer", named()) : named);
    const names = listed(field, "name");
    if (names.length > 0) return names.map((name) => file.define(name, { ...common, type }));
    return [file.define(baseOf(written).name, { ...common, type, isEmbedded: true })];
  });
}

function methodsOf(node: TreeNode, scope: Scope): GoSymbol[] {
  const { file } = scope;
  const common = { kind: "func", package: file.home, owner: file.owners.get(node) ?? "?" } as const;
  return node.named.filter(({ type }) => type === "method_elem").map((method) => {
    return file.define(method.need("name"), { ...common, type: lazily(() => signatureOf(method, scope)) });
  });
}
