/** Lists, tuples, sets and dictionaries. Items under constant keys and indices are kept apart. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE } from "../../flow/ir/program.ts";
import { isSecretKey, namesSecret } from "../../rules/secret_names.ts";
import { allKnown, type Expr } from "../syntax.ts";
import type { Body } from "./body.ts";
import { CONCEALED, isPublicKey } from "./secrets.ts";

/** A constant key or index; undefined for any other. */
export type Key = string | number | undefined;

/** Higher indices are not kept apart. */
export const MAX_INDEX = 16;

/** The key that an expression certainly is. */
export function keyOf(body: Body, expr: Expr | undefined): Key {
  const index = expr?.is === "Literal" && expr.kind === "integer" ? Number(expr.text) : NaN;
  return index < MAX_INDEX ? index : body.project.base.textOf(expr);
}

/** `object[key]` */
export function loadItem({ code, project: { contents } }: Body, object: Value, key: Key, site: Site): Value {
  const load = (content: number) => code.load(object, content, site);
  if (key === undefined) return code.merge([contents.someKey, contents.someIndex, ELEMENT, MAP_VALUE].map(load), site);
  if (typeof key === "number") return code.merge([contents.item(key), ELEMENT, MAP_VALUE].map(load), site);
  const any = isPublicKey(key) ? code.barrier(load(MAP_VALUE), CONCEALED, site) : load(MAP_VALUE);
  const credential = isSecretKey(key) && !namesSecret(key) ? code.source("secret", key, site) : NO_VALUE;
  return code.merge([load(contents.item(key)), any, credential], site);
}

/** Like `loadItem`. A function that looks up whichever setting it is asked for is not taken to pick the secret one. */
export function loadItemAt(body: Body, object: Value, key: Expr | undefined, site: Site): Value {
  const item = loadItem(body, object, keyOf(body, key), site);
  const isAsked = key?.is === "NameExpr" &&
    allKnown(body.callable?.parameters ?? []).some(({ variable }) => variable === key.variable);
  if (!isAsked) return item;
  const { code, project: { contents } } = body;
  return code.merge([code.barrier(item, CONCEALED, site), code.load(object, contents.whole, site)], site);
}

/** `object[key] = value`, for a key of any kind. `isNew` says that nothing is there to replace. */
export function storeItem(
  { code, tested, project: { contents } }: Body,
  object: Value,
  key: Key,
  value: Value,
  site: Site,
  isNew = false,
): void {
  if (!isNew) tested.forget();
  if (key === undefined) return code.add(object, MAP_VALUE, value, site);
  if (isNew) code.add(object, contents.item(key), value, site);
  else code.store(object, contents.item(key), value, site);
  code.add(object, typeof key === "string" ? contents.someKey : contents.someIndex, value, site);
  if (key === 0) code.add(object, contents.program, value, site);
}

/** Any of what iterating gives: an element, or a dictionary's key. */
export function iterate({ code, project: { contents } }: Body, iterable: Value, site: Site): Value {
  return code.merge([ELEMENT, contents.someIndex, MAP_KEY].map((content) => code.load(iterable, content, site)), site);
}

/** Any of a dictionary's values. */
export function anyValue({ code, project: { contents } }: Body, map: Value, site: Site): Value {
  return code.merge([MAP_VALUE, contents.someKey].map((content) => code.load(map, content, site)), site);
}

/** A new collection of these, in no known order. */
export function listOf({ code }: Body, elements: readonly Value[], site: Site): Value {
  const list = code.unknown(site);
  for (const element of elements) code.add(list, ELEMENT, element, site);
  return list;
}

/** A new tuple of these. */
export function tupleOf(body: Body, elements: readonly Value[], site: Site): Value {
  const tuple = body.code.unknown(site);
  elements.forEach((element, index) => storeItem(body, tuple, index, element, site, true));
  return tuple;
}

/** Adds the entries of one dictionary to another. */
export function addEntries(body: Body, map: Value, from: Value, site: Site): void {
  const { code } = body;
  body.tested.forget();
  code.add(map, MAP_KEY, code.load(from, MAP_KEY, site), site);
  code.add(map, MAP_VALUE, anyValue(body, from, site), site);
}

/** `first + second`, for lists. As a command, it runs what the first would. */
export function concatenate(body: Body, first: Value, second: Value, site: Site): Value {
  const { code, project: { contents } } = body;
  const list = listOf(body, [first, second].map((part) => iterate(body, part, site)), site);
  code.add(list, contents.program, code.load(first, contents.program, site), site);
  return list;
}

/** `object[a:b]`, of a string or a list. */
export function slice(body: Body, object: Value, site: Site): Value {
  const { code, project: { contents } } = body;
  return code.merge([code.load(object, contents.whole, site), listOf(body, [iterate(body, object, site)], site)], site);
}
