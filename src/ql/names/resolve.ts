/** Turns written references into the modules, types and predicates that they name. */
import { closest } from "../../platform/wording.ts";
import { QlError } from "../logic/position.ts";
import type { Token } from "../syntax/tokens.ts";
import type * as Tree from "../syntax/tree.ts";
import { NO_ANNOTATIONS } from "../syntax/tree.ts";
import type { Base } from "./classes.ts";
import { lookUp, lookUpExport } from "./look_up.ts";
import type { Callable } from "./predicates.ts";
import { Binding, type Entity, type FinalAlias, type Key, type Module, Scope, type Template } from "./scope.ts";
import type { Type, Union } from "./types.ts";

/** Only a module that instantiates itself with ever new arguments comes near this. */
const MAX_GENERATIONS = 50;

/** The type that a reference names, through any aliases. */
export function resolveType(reference: Tree.Reference, scope: Scope): Type {
  const entity = typeOrAlias(reference, scope);
  return entity.kind === "final" ? entity.type : entity;
}

/** A type after `extends`. */
export function resolveBase(reference: Tree.Reference, scope: Scope): Base {
  const entity = typeOrAlias(reference, scope);
  if (entity.kind === "final") return { type: entity.type, isFinal: true };
  return { type: entity, isFinal: entity.kind === "class" && entity.declaration.annotations.words.has("final") };
}

/** The predicate that a reference with an arity names. */
export function resolvePredicate(reference: Tree.Reference, scope: Scope): Callable {
  return findPredicate(reference, scope) ?? unknown(reference, predicateKey(reference), scope);
}

/** Like `resolvePredicate`, for a name that need not be there. */
export function findPredicate(reference: Tree.Reference, scope: Scope): Callable | undefined {
  const entity = find(reference, predicateKey(reference), scope);
  if (entity?.kind === "signature") throw new QlError(reference.name, `${reference.name.text} is only a signature`);
  return entity as Callable | undefined;
}

/** The module that a reference names, instantiated if it has arguments. */
export function resolveModule(reference: Tree.Reference, scope: Scope): Module {
  const entity = moduleOrTemplate(reference, scope);
  const { name } = reference;
  if (entity.kind !== "template") {
    if (reference.arguments === undefined) return entity;
    throw new QlError(name, `module ${name.text} has no parameters`);
  }
  if (entity.declaration.annotations.words.has("signature")) {
    throw new QlError(name, `${name.text} is only a signature`);
  }
  return instantiate(entity, reference, scope);
}

/** The body of a module signature, as `implementer` fills it. */
export function resolveSignature(reference: Tree.Reference, scope: Scope, implementer: Scope): Scope {
  const entity = moduleOrTemplate(reference, scope);
  if (entity.kind === "template" && entity.declaration.annotations.words.has("signature")) {
    return instantiate(entity, reference, scope, implementer);
  }
  throw new QlError(reference.name, `${reference.name.text} is not a module signature`);
}

/** What an alias stands for. */
export function resolveAlias({ of, target, annotations }: Tree.AliasDeclaration, scope: Scope): Entity {
  if (of === "module") {
    if (target.arguments !== undefined) return resolveModule(target, scope);
    // An alias of a file imports it.
    const isFile = target.qualifier === undefined && find(target, `module ${target.name.text}`, scope) === undefined;
    return moduleOrTemplate({ ...target, isImported: isFile }, scope);
  }
  const key: Key = of === "type" ? `type ${target.name.text}` : predicateKey(target);
  if (of === "type" && annotations.words.has("final")) return { kind: "final", type: resolveType(target, scope) };
  return find(target, key, scope) ?? unknown(target, key, scope);
}

/** The type that `class A = B or C;` declares. */
export function resolveUnion(declaration: Tree.UnionDeclaration, scope: Scope): Union {
  const members = declaration.members.map((reference) => resolveType(reference, scope));
  const { universe } = members[0].bound;
  const stranger = members.findIndex(({ kind, bound }) => {
    return kind === "class" || kind === "primitive" || bound.universe !== universe;
  });
  if (stranger >= 0) {
    throw new QlError(declaration.members[stranger].name, "a union joins database types, or branches of one newtype");
  }
  const leaves = members.reduce((all, { bound }) => all | bound.leaves, 0n);
  const bound = { universe, leaves, isExact: members.every(({ bound }) => bound.isExact) };
  return { kind: "union", name: declaration.name.text, declaration, members, bound };
}

/** What a module parameter's signature names: a module signature, or a type or predicate signature. */
export function parameterSignature(reference: Tree.Reference, heading: Scope): Entity {
  const key: Key = reference.arity === undefined ? `type ${reference.name.text}` : predicateKey(reference);
  const entity = find(reference, key, heading);
  if (entity?.kind === "signature") return entity;
  const template = find(reference, `module ${reference.name.text}`, heading);
  if (template?.kind === "template") return template;
  throw new QlError(reference.name, `unknown signature ${reference.name.text}`);
}

function predicateKey({ name, arity }: Tree.Reference): Key {
  if (arity !== undefined) return `predicate ${name.text}/${arity}`;
  throw new QlError(name, `expected a predicate with the number of its parameters, such as ${name.text}/1`);
}

function typeOrAlias(reference: Tree.Reference, scope: Scope): Type | FinalAlias {
  const key: Key = `type ${reference.name.text}`;
  const entity = find(reference, key, scope) ?? unknown(reference, key, scope);
  if (entity.kind === "signature") throw new QlError(reference.name, `${reference.name.text} is only a signature`);
  return entity as Type | FinalAlias;
}

function moduleOrTemplate(reference: Tree.Reference, scope: Scope): Module | Template {
  const { name } = reference;
  const key: Key = `module ${name.text}`;
  const mayBeFile = reference.isImported && reference.arguments === undefined;
  const entity = mayBeFile && scope.library.importedFile(name.text, scope.file) ||
    find(reference, key, scope);
  return (entity ?? unknown(reference, key, scope)) as Module | Template;
}

function find({ qualifier, name }: Tree.Reference, key: Key, scope: Scope): Entity | undefined {
  if (qualifier === undefined && (name.kind === "fixed" || name.kind === "database")) return scope.library.global(key);
  const binding = qualifier === undefined
    ? lookUp(scope, key, name)
    : lookUpExport(resolveModule(qualifier, scope), key, name);
  if (binding === undefined) return qualifier === undefined ? scope.library.global(key) : undefined;
  if (binding.annotations.words.has("deprecated")) scope.library.noteDeprecated(key.split(" ")[0], name, binding.name);
  return binding.entity;
}

function unknown({ qualifier, name, isImported }: Tree.Reference, key: Key, scope: Scope): never {
  const module = qualifier && resolveModule(qualifier, scope);
  const home = module?.kind === "argument" ? module.signature : module ?? scope;
  if (module?.kind === "module" && module.declared.has(key)) {
    throw new QlError(name, `${key} is private to ${home.name}`);
  }
  if (isImported) throw new QlError(name, scope.library.whyNotImported(name.text));
  const [namespace, wanted] = key.split(" ");
  const names = [...keysAround(home)].filter((other) => other.startsWith(namespace)).map((other) =>
    other.split(" ")[1]
  );
  const guess = closest(wanted, names.filter((other) => other !== wanted));
  const where = qualifier === undefined ? "" : ` in module ${qualifier.name.text}`;
  throw new QlError(name, `unknown ${key}${where}${guess === undefined ? "" : `. Did you mean ${guess}?`}`);
}

/** The public names that a scope is likely to see, for suggestions. */
function keysAround(scope: Scope): Set<Key> {
  const scopes = new Set([scope]);
  for (const { surroundings, imports } of scopes) {
    if (surroundings.parent) scopes.add(surroundings.parent);
    for (const { target } of imports) if (target?.kind === "module") scopes.add(target);
  }
  const keys = (one: Scope) =>
    [...one.declared].flatMap(([key, { isPrivate }]) => isPrivate && one !== scope ? [] : key);
  return new Set([...scopes].flatMap(keys));
}

function instantiate(template: Template, reference: Tree.Reference, scope: Scope, implementer?: Scope): Scope {
  const { declaration, scope: parent, instances } = template;
  const { library, file } = parent;
  const written = reference.arguments ?? [];
  if (written.length !== declaration.parameters.length) {
    const counts = `${declaration.parameters.length} in <…>, and is given ${written.length}`;
    throw new QlError(reference.name, `module ${reference.name.text} takes ${counts}`);
  }

  // A parameter's signature may name the parameters before it.
  const bindings = new Map<Key, Binding>();
  const surroundings = { library, file, parent, arguments: bindings };
  const heading = new Scope(parent.name, { declarations: [], instantiations: [] }, surroundings);
  const bind = (key: Key, name: Token, resolve: () => Entity) =>
    bindings.set(key, new Binding(name, NO_ANNOTATIONS, resolve));
  const given = declaration.parameters.map(({ name, signature }, index): Entity => {
    if (signature.arity !== undefined) {
      const predicate = resolvePredicate(written[index], scope);
      bind(`predicate ${name.text}/${signature.arity}`, name, () => predicate);
      return predicate;
    }
    if (parameterSignature(signature, heading).kind === "signature") {
      const type = typeOrAlias(written[index], scope);
      bind(`type ${name.text}`, name, () => type);
      return type;
    }
    const argument = resolveModule(written[index], scope);
    const module = argument.kind === "argument" ? argument.module : argument;
    bind(`module ${name.text}`, name, () => {
      return { kind: "argument", module, signature: resolveSignature(signature, heading, module) };
    });
    return module;
  });

  const identity = [...given, ...implementer ? [implementer] : []].map((entity) => library.numberOf(entity)).join();
  if (!instances.has(identity)) {
    const generation = scope.generation + 1;
    if (generation > MAX_GENERATIONS) throw new QlError(reference.name, "this module is instantiated without end");
    const name = `${declaration.name.text}<${written.map(({ name }) => name.text).join(", ")}>`;
    instances.set(
      identity,
      new Scope(name, declaration.body, { ...surroundings, declaration, implementer, generation }),
    );
  }
  return instances.get(identity)!;
}
