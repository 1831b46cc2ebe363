/** Finds the declarations of a name. */
import type { Entity, Scope, Unit } from "./model.ts";
import { isVisible, nearestFirst } from "./modules.ts";
import { selfTypeOf, supertypesOf } from "./resolve_types.ts";
import { substituted, type Type } from "./types.ts";

/** Declarations that are equally near to a use. */
export interface Found {
  readonly entities: readonly Entity[];
  /** The type that has them as members. */
  readonly holder?: Type;
}

/** What a bare name at an offset may stand for, from the innermost scope outwards. */
export function* lookUp(name: string, from: Scope, offset: number): Iterable<Found> {
  const { unit } = from;
  for (let scope = from; scope.parent; scope = scope.parent) {
    if (scope.owner?.body === scope) {
      const holder = selfTypeOf(scope.owner);
      if (holder) yield* membersOf(holder, name, unit);
      // An extension also sees the generic parameters of its type, and the types beside it.
      const extended = scope.owner.kind === "extension" ? holder?.entity : undefined;
      for (let outer = extended?.scope; outer?.parent; outer = outer.parent) {
        yield { entities: outer.names.get(name) ?? [] };
      }
      continue;
    }
    offset = Math.min(offset, scope.horizon);
    const entities = scope.names.get(name)?.filter(({ visibleFrom = 0 }) => visibleFrom <= offset);
    if (entities?.length) yield { entities: entities[0].kind === "var" ? entities.reverse() : entities };
  }
  yield { entities: unit.module.named(name, unit) };
  for (const module of unit.module.importedBy(unit)) yield { entities: module.named(name, unit) };
}

/** The members of a type that have a name: first its own and its extensions', then those of each supertype. */
export function* membersOf(type: Type, name: string, user: Unit): Iterable<Found> {
  const seen = new Set<Entity | string>();
  const pending = [type];
  for (const holder of pending) {
    const { entity, baseName, kind } = holder;
    if (kind === "qualified" || kind === "composition") pending.push(...holder.args);
    if (kind === "qualified" || baseName === "" || seen.has(entity ?? baseName)) continue;
    seen.add(entity ?? baseName);
    const extensions = user.module.extensionsNamed(baseName).filter((each) =>
      selfTypeOf(each)?.entity === entity && (each.body?.names.has(name) || each.supertypes?.length)
    );
    const parts = [...entity ? [entity] : [], ...nearestFirst(extensions, user.path, ({ scope }) => scope.unit.path)];
    const entities = parts.flatMap(({ body }) => body?.names.get(name) ?? []).filter((each) => isVisible(each, user));
    if (entities.length > 0) yield { entities, holder };
    for (const supertype of parts.flatMap((part) => supertypesOf(part) ?? [])) {
      pending.push(substituted(supertype, genericValues(holder)) ?? supertype);
    }
  }
}

/** What a type's generic parameters stand for. */
export function genericValues(type: Type | undefined): Map<Entity, Type | undefined> {
  return new Map(type?.entity?.generics?.map((parameter, index) => [parameter, type.args[index]]));
}
