/** From types as they are written to types. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { isTypeNode, nameOf, type ParameterSyntax, resultIn, typeIn } from "../syntax/nodes.ts";
import { type Found, lookUp, membersOf } from "./lookup.ts";
import { type Entity, isType, type Scope } from "./model.ts";
import { once } from "./once.ts";
import { formed, named, qualified, substituted, type Type } from "./types.ts";

/** The type that a node spells. A name that the sources do not declare gives a type without an entity. */
export function resolveType(node: TreeNode, scope: Scope): Type {
  const parts = () => node.children.filter(isTypeNode).map((part) => resolveType(part, scope));
  switch (node.type) {
    case "user_type":
    case "identifier":
      return resolvePath(node.named, scope);
    case "optional_type":
      return node.children.slice(1).reduce((type) => formed("optional", [type]), parts()[0]);
    case "array_type":
      return formed("array", parts());
    case "dictionary_type":
      return formed("dictionary", parts());
    case "metatype":
      return formed("metatype", parts());
    case "protocol_composition_type":
      return formed("composition", parts().flatMap((part) => part.kind === "composition" ? part.args : part));
    case "tuple_type": {
      const items = itemsOfTuple(node, scope);
      const labels = node.named.map((item) => item.child("simple_identifier")).map((label) => label && nameOf(label));
      return items.length === 1 && !labels[0] ? items[0] : formed("tuple", items, labels);
    }
    case "function_type": {
      const list = typeIn(node)!;
      const parameters = list.type === "tuple_type" ? itemsOfTuple(list, scope) : [resolveType(list, scope)];
      return formed("function", [...parameters, resolveType(resultIn(node) ?? node.refuse("it has no result"), scope)]);
    }
    case "suppressed_constraint":
      return qualified("~", resolvePath(node.named, scope));
  }
  return isTypeNode(node) ? qualified(node.children[0].text, parts()[0]) : resolvePath([node], scope);
}

function itemsOfTuple(tuple: TreeNode, scope: Scope): Type[] {
  return tuple.named.flatMap((item) => isTypeNode(item) ? item : typeIn(item) ?? []).map((n) => resolveType(n, scope));
}

/** `parts` are names, each perhaps followed by its generic arguments. */
export function resolvePath(parts: readonly TreeNode[], scope: Scope): Type {
  const { unit } = scope;
  let type: Type | undefined;
  let moduleName: string | undefined;
  parts.forEach((part, index) => {
    if (part.type === "type_arguments") return;
    const name = nameOf(part);
    const list = parts[index + 1]?.type === "type_arguments" ? parts[index + 1].children : [];
    const args = list.filter(isTypeNode).map((arg) => resolveType(arg, scope));
    if (type && (name === "Type" || name === "Protocol")) return type = formed("metatype", [type]);
    if (!type && name === "Self" && scope.owner) return type = selfTypeOf(scope.owner) ?? named(name);
    const module = moduleName === undefined ? undefined : unit.module.project.moduleNamed(moduleName, unit.path);
    const entity = firstType(
      type
        ? membersOf(type, name, unit)
        : moduleName === undefined
        ? lookUp(name, scope, part.start)
        : [{ entities: module?.named(name, unit) ?? [] }],
    );
    if (entity) type = typeNamedBy(entity, args);
    else if (index === 0 && parts.length > 1 && args.length === 0 && isModuleName(name, scope)) moduleName = name;
    else type = named(type ? `${type.name.replace(/<.*/s, "")}.${name}` : name, args);
  });
  return type ?? named(moduleName ?? "_");
}

/** Whether a name that nothing declares is that of a module. */
export function isModuleName(name: string, { unit }: Scope): boolean {
  return name === "Swift" || name === unit.module.target.name || unit.imports.some((each) => each.name === name);
}

function firstType(groups: Iterable<Found>): Entity | undefined {
  for (const { entities } of groups) for (const entity of entities) if (isType(entity)) return entity;
}

const expansionOf = once(({ written, scope }: Entity) => written && resolveType(written, scope));

/** The type that a type's name stands for, with these generic arguments. */
export function typeNamedBy(entity: Entity, args: readonly Type[] = []): Type {
  const expansion = entity.kind === "alias" ? expansionOf(entity) : undefined;
  if (expansion && args.length === 0) return expansion;
  if (expansion && !entity.generics) return named(expansion.name.replace(/<.*/s, ""), args, expansion.entity);
  const values = new Map(entity.generics?.map((parameter, index) => [parameter, args[index]]));
  return (expansion && substituted(expansion, values)) ?? named(pathOf(entity) ?? entity.name, args, entity);
}

const pathOf = once(({ kind, name, scope: { owner } }: Entity): string => {
  const outer = kind !== "generic" && owner && selfTypeOf(owner);
  return outer ? `${outer.name.replace(/<.*/s, "")}.${name}` : name;
});

/** The type of `self` in the body of a type or extension. */
export const selfTypeOf: (owner: Entity) => Type | undefined = once((owner: Entity) => {
  if (owner.kind !== "extension") return typeNamedBy(owner, owner.generics?.map((generic) => typeNamedBy(generic)));
  const extended = resolveType(owner.written!, owner.scope);
  return extended.entity && extended.args.length === 0 ? selfTypeOf(extended.entity) : extended;
});

/** What a type, an extension or a generic parameter is declared to inherit from or conform to. */
export const supertypesOf: (entity: Entity) => Type[] | undefined = once(({ supertypes, scope }: Entity) =>
  supertypes?.map((node) => resolveType(node, scope))
);

/** The type of a parameter inside its function. */
export function typeOfParameter({ type, isVariadic }: ParameterSyntax, scope: Scope): Type | undefined {
  return type && (isVariadic ? formed("array", [resolveType(type, scope)]) : resolveType(type, scope));
}
