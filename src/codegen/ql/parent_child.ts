import { allProperties, isFinal, isIndexed, type Property, type Schema, type SchemaClass } from "../schema/model.ts";
import { accessorsOf } from "./accessors.ts";
import { type QlLayout, qlType } from "./layout.ts";
import { type Code, predicate, qlFile } from "./syntax.ts";

/**
 * The predicates that number an element's children. Each final class lays out all of its child properties itself,
 * inherited ones once each, so no two can claim an index however its bases are related.
 */
export function parentChildModule(schema: Schema, root: SchemaClass, layout: QlLayout): string[] {
  const element = qlType(root, "Elements");
  const parents = schema.classes.filter((type) => isFinal(type) && childrenOf(type).length > 0);
  const followed = new Set(parents.flatMap((type) => childrenOf(type).slice(0, -1).filter(isIndexed)));
  const withAccessor = `(${element} e, int index, string accessor)`;
  return qlFile(
    "Provides the parent and child relations between elements.",
    [layout.importElements],
    predicate(
      "Gets the child of `e` at `index`, counting from 0, without skipping hidden nodes.",
      `${element} getImmediateChild(${element} e, int index)`,
      "result = getImmediateChildAndAccessor(e, index, _)",
    ),
    predicate(
      "Gets the element that has `e` as an immediate child, if there is exactly one.",
      `${element} getImmediateParent(${element} e)`,
      `result = unique(${element} parent | e = getImmediateChild(parent, _) | parent)`,
    ),
    predicate(
      "Gets the visible child of `e` at `index`, counting from 0.",
      `${element} getChild(${element} e, int index)`,
      "result = getImmediateChild(e, index).resolve()",
    ),
    predicate(
      "Gets the visible child of `e` at `index`, which the call `accessor` also gives.",
      `${element} getChildAndAccessor${withAccessor}`,
      "result = getImmediateChildAndAccessor(e, index, accessor).resolve()",
    ),
    predicate(
      "Gets the immediate child of `e` at `index`. `accessor` is the call that reads its property.",
      `${element} getImmediateChildAndAccessor${withAccessor}`,
      ...parents.map((type) => `result = childOf${type.name}(e, index, accessor)`),
    ),
    ...[...followed].map(span),
    ...parents.map((type) => {
      const head = `private ${element} childOf${type.name}(${qlType(type, "Elements")} e, int index, string accessor)`;
      return predicate(undefined, head, ...childrenOf(type).map((child, i, all) => placement(child, all.slice(0, i))));
    }),
  );
}

function childrenOf(type: SchemaClass): Property[] {
  return allProperties(type).filter((property) => property.isChild);
}

function spanName(list: Property): string {
  return `span${list.owner.name}_${list.name}`;
}

/** How many indexes a list takes up, gaps included. */
function span(list: Property): Code {
  return predicate(
    undefined,
    `private int ${spanName(list)}(${qlType(list.owner, "Elements")} e)`,
    `result = 1 + max(int i | i = -1 or exists(e.${accessorsOf(list).immediate}(i)) | i)`,
  );
}

function placement(child: Property, earlier: readonly Property[]): string {
  const { get, immediate } = accessorsOf(child);
  const fixed = earlier.filter((other) => !isIndexed(other)).length;
  const terms = [...(fixed > 0 ? [fixed] : []), ...earlier.filter(isIndexed).map((list) => `${spanName(list)}(e)`)];
  if (!isIndexed(child)) {
    return `result = e.${immediate}() and index = ${terms.join(" + ") || 0} and accessor = "${get}()"`;
  }
  const index = [...terms, "i"].join(" + ");
  return `exists(int i | result = e.${immediate}(i) and index = ${index} and accessor = "${get}(" + i + ")")`;
}
