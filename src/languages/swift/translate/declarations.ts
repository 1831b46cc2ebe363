/** Translates declarations. Their entities exist already. */
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import * as classes from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { patternIn, supertypesIn, typesAfterColon } from "../symbols/declarations.ts";
import { typeOfTerm, typeOfVariable } from "../symbols/meanings.ts";
import type { Entity, Scope } from "../symbols/model.ts";
import { resolveType, typeOfParameter } from "../symbols/resolve_types.ts";
import type { Type } from "../symbols/types.ts";
import {
  after,
  attributesOf,
  bindingsOf,
  blockIn,
  casesOf,
  isTypeNode,
  itemsOf,
  modifiersOf,
  nameOf,
  parametersOf,
  type ParameterSyntax,
  resultIn,
  split,
  typeIn,
} from "../syntax/nodes.ts";
import { labelled, termOf } from "../syntax/terms.ts";
import type { Context } from "./context.ts";
import { argument, expressionAt } from "./expressions.ts";
import { pattern } from "./patterns.ts";
import { block, items } from "./statements.ts";

const NOMINALS = {
  class: classes.ClassDecl,
  struct: classes.StructDecl,
  enum: classes.EnumDecl,
  actor: classes.ActorDecl,
  protocol: classes.ProtocolDecl,
};
const ACCESSORS: Readonly<Record<string, readonly [name: string, parameter?: string]>> = {
  computed_getter: ["get"],
  getter_specifier: ["get"],
  computed_setter: ["set", "newValue"],
  setter_specifier: ["set"],
  computed_modify: ["_modify"],
  willset_clause: ["willSet", "newValue"],
  didset_clause: ["didSet", "oldValue"],
};

/** Undefined if the node is no declaration. */
export function declaration(cx: Context, node: TreeNode, scope: Scope): Id<"ast_node_or_none"> | undefined {
  const { file } = cx;
  switch (node.type) {
    case "import_declaration":
      return file.emit(classes.ImportDecl, node, () => {
        const path = (node.child("identifier") ?? node.refuse("it has no module")).named.map(nameOf);
        return { ...prefixOf(cx, node, scope), path: path.join("."), moduleDecl: cx.module(path[0]) };
      });
    case "property_declaration":
    case "protocol_property_declaration":
      return file.emit(
        classes.BindingDecl,
        node,
        () => ({ ...prefixOf(cx, node, scope), bindings: bindings(cx, node, scope) }),
      );
    case "enum_entry":
      return file.emit(classes.EnumCaseDecl, node, () => ({
        ...prefixOf(cx, node, scope),
        members: casesOf(node).map((each) => {
          const entity = cx.entityAt(each);
          return cx.declare(classes.EnumElementDecl, entity, each, () => ({
            name: entity.name,
            params: parameters(cx, each.parameters, scope.child()),
            rawValue: each.rawValue && expressionAt(cx, each.rawValue, scope),
          }));
        }),
      }));
    case "deinit_declaration":
      return file.emit(
        classes.DeinitDecl,
        node,
        () => ({ ...prefixOf(cx, node, scope), ...callable(cx, node, scope), name: "deinit" }),
      );
    case "operator_declaration":
      return file.emit(classes.OperatorDecl, node, () => ({
        name: after(node.children, "operator")!.text,
        fixity: node.children[0].text,
        precedenceGroup: after(node.children, ":")?.text,
      }));
    case "precedence_group_declaration":
      return file.emit(classes.PrecedenceGroupDecl, node, () => ({
        name: nameOf(node.children[1]),
        settings: node.child("precedence_group_attributes")?.named.map(({ named }) => named.map(nameOf).join(": ")),
      }));
  }
  return node.type.endsWith("_declaration") ? file.guard(node, () => named(cx, node, cx.entityAt(node))) : undefined;
}

function named(cx: Context, node: TreeNode, entity: Entity): Id<"decl"> {
  const { name, kind, scope } = entity;
  const header = () => ({ ...prefixOf(cx, node, scope), ...genericsOf(cx, node, scope), name });
  const signed = () => ({ ...header(), ...callable(cx, node, scope, entity.isStatic) });
  const reprs = (nodes: readonly TreeNode[]) => nodes.map((each) => cx.typeRepr(each, scope));
  const withMembers = () => ({
    ...header(),
    supertypes: reprs(supertypesIn(node)),
    members: items(cx, itemsOf(node.need("body")), entity.body!),
  });
  switch (kind) {
    case "func":
      return cx.declare(classes.FuncDecl, entity, node, signed);
    case "init":
      return cx.declare(classes.InitDecl, entity, node, () => ({ ...signed(), isFailable: entity.isFailable }));
    case "macro":
      return cx.declare(classes.MacroDecl, entity, node, () => {
        const definition = node.field("definition")?.field("body");
        return { ...signed(), definition: definition && expressionAt(cx, definition, scope) };
      });
    case "subscript":
      return cx.declare(classes.SubscriptDecl, entity, node, () => {
        const inner = functionScope(scope, entity.written, entity.isStatic);
        return {
          ...header(),
          params: parameters(cx, parametersOf(node), inner),
          resultRepr: cx.typeRepr(entity.written, scope),
          accessors: accessors(cx, node.child("computed_property"), inner, inner.result),
        };
      });
    case "alias":
      return cx.declare(classes.TypeAliasDecl, entity, node, () => {
        return { ...header(), aliased: cx.typeRepr(entity.written ?? node.refuse("it has no type"), scope) };
      });
    case "associated":
      return cx.declare(classes.AssociatedTypeDecl, entity, node, () => ({
        ...header(),
        supertypes: reprs(typesAfterColon(node)),
        defaultRepr: cx.typeRepr(after(node.children, "="), scope),
      }));
    case "extension":
      return cx.declare(classes.ExtensionDecl, entity, node, () => {
        return { ...withMembers(), extended: cx.typeRepr(entity.written!, scope) };
      });
    default:
      return cx.declare(NOMINALS[kind as "class"], entity, node, withMembers);
  }
}

function prefixOf(cx: Context, node: TreeNode, scope: Scope) {
  return { modifiers: modifiersOf(node), attributes: attributesOf(node).map((each) => attribute(cx, each, scope)) };
}

/** The arguments of the compiler's own attributes are words and versions, not code. */
function attribute(cx: Context, node: TreeNode, scope: Scope): Id<"attribute"> {
  return cx.file.emit(classes.Attribute, node, () => {
    const name = typeIn(node)?.text ?? "";
    const runs = /^[A-Z]/.test(name) ? split(node.children.slice(3, -1)) : [];
    const values = runs.filter((run) => run.length === 1 || run.length === 3 && run[1].type === ":");
    return { name, arguments: values.map((run) => argument(cx, labelled(run), scope)) };
  });
}

function genericsOf(cx: Context, node: TreeNode, scope: Scope) {
  const list = node.child("type_parameters");
  const constraints = [node, list].flatMap((holder) => holder?.child("type_constraints")?.named ?? []);
  return {
    genericParams: list?.named.filter(({ type }) => type === "type_parameter").map((parameter) => {
      const entity = cx.entityAt(parameter);
      return cx.declare(classes.GenericParamDecl, entity, parameter, () => ({
        name: entity.name,
        supertypes: typesAfterColon(parameter).map((bound) => cx.typeRepr(bound, scope)),
        isPack: parameter.child("type_parameter_pack") !== undefined,
      }));
    }),
    requirements: constraints.filter(({ type }) => type === "type_constraint").map(({ children: [constraint] }) =>
      cx.file.emit(classes.Requirement, constraint, () => ({
        subject: cx.typeRepr(constraint.named.find(({ type }) => type !== "attribute")!, scope),
        constraint: cx.typeRepr(constraint.children.findLast(isTypeNode) ?? constraint.refuse("it has no type"), scope),
        isEquality: constraint.type === "equality_constraint",
      }))
    ),
  };
}

function functionScope(outer: Scope, result: TreeNode | undefined, isStatic = false): Scope {
  const scope = outer.child();
  scope.result = result && resolveType(result, outer);
  scope.isStatic ||= isStatic;
  return scope;
}

/** Whether a function, accessor or closure signature has the keywords `async` and `throws`. */
export function effectsOf(node: TreeNode | undefined): { isAsync: boolean; isThrowing: boolean } {
  return { isAsync: node?.child("async") !== undefined, isThrowing: node?.child("throws") !== undefined };
}

function callable(cx: Context, node: TreeNode, outer: Scope, isStatic = false) {
  const scope = functionScope(outer, resultIn(node), isStatic);
  const body = blockIn(node.child("function_body")?.children ?? []);
  return {
    ...effectsOf(node),
    params: parameters(cx, parametersOf(node), scope),
    resultRepr: cx.typeRepr(resultIn(node), outer),
    body: body && block(cx, body, scope, scope.result),
  };
}

/** Declares parameters in a scope, and writes them. `given` are the types of those that have none written. */
export function parameters(
  cx: Context,
  list: readonly ParameterSyntax[],
  scope: Scope,
  given: readonly (Type | undefined)[] = [],
): Id<"param_decl">[] {
  const outer = scope.parent!;
  return list.map((parameter, index) => {
    const entity = cx.declarations.declareParameter(parameter, scope, () => given[index]);
    const { name, label, type, defaultValue, isVariadic, node } = parameter;
    return cx.declare(classes.ParamDecl, entity, parameter, () => ({
      name,
      label,
      isVariadic,
      modifiers: node && modifiersOf(node),
      attributes: parameter.attribute && [attribute(cx, parameter.attribute, outer)],
      type: cx.type(typeOfVariable(entity)),
      typeRepr: cx.typeRepr(type, outer),
      defaultValue: defaultValue && expressionAt(cx, defaultValue, outer, typeOfParameter(parameter, outer)),
    }));
  });
}

/** A parameter that is not written, or is only a name. */
export function implicitParameter(name: string, { start, end }: Span): ParameterSyntax {
  return { name, start, end, isVariadic: false };
}

function bindings(cx: Context, node: TreeNode, outer: Scope): Id<"binding">[] {
  const scope = functionScope(
    outer,
    undefined,
    modifiersOf(node).some((word) => word === "static" || word === "class"),
  );
  return bindingsOf(node).map((binding) =>
    cx.file.emit(classes.Binding, binding, () => {
      const { type: written, value } = binding;
      const type = written ? resolveType(written, scope) : value && typeOfTerm(termOf(value), scope);
      return {
        pattern: pattern(cx, patternIn(node, binding), scope, () => type),
        typeRepr: cx.typeRepr(written, scope),
        initializer: value && expressionAt(cx, value, scope, type),
        accessors: accessors(cx, binding.accessors, scope, type),
      };
    })
  );
}

function accessors(cx: Context, holder: TreeNode | undefined, outer: Scope, type?: Type): Id<"accessor_decl">[] {
  const written = holder?.children.filter((child) => Object.hasOwn(ACCESSORS, child.type)) ?? [];
  return (holder && written.length === 0 ? [holder] : written).map((node) =>
    cx.file.emit(classes.AccessorDecl, node, () => {
      const [name, implicit] = ACCESSORS[node.type] ?? ["get"];
      const [body, given, scope] = [blockIn(node.children), node.child("simple_identifier"), outer.child()];
      scope.result = name === "get" ? type : undefined;
      const list = implicit && body ? [implicitParameter(given ? nameOf(given) : implicit, given ?? node)] : [];
      return {
        ...prefixOf(cx, node, outer),
        ...effectsOf(node.child("getter_specifier") ?? node),
        name,
        params: parameters(cx, list, scope, [type]),
        body: body && block(cx, body, scope, scope.result),
      };
    })
  );
}
