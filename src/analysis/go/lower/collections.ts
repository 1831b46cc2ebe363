/** Slices, arrays and maps. A map of plain values keeps each constant key apart, as a struct keeps its fields. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE } from "../../flow/ir/program.ts";
import type * as go from "../generated/elements.ts";
import { isSecretKey } from "../../rules/secret_names.ts";
import { SECRET } from "../secrets.ts";
import { elementOf, type Expr, kindOf, lastName, localOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { lower } from "./expressions.ts";

/** Some headers are credentials, and one that is asked for by name is known to be one or not. */
const HEADERS = "net/http.Header";

/** `collection[key]`, or without a key any element. */
export function loadAt(
  body: Body,
  collection: Value,
  type: go.Type | undefined,
  key: Expr | undefined,
  site: Site,
): Value {
  const { code } = body;
  if (key !== undefined) lower(body, key);
  if (!mayBeMap(type)) return code.load(collection, ELEMENT, site);
  const text = constantKey(body, type, key);
  const values = text !== undefined && type?.name === HEADERS ? [] : [code.load(collection, MAP_VALUE, site)];
  if (text !== undefined) {
    values.push(code.load(collection, body.project.contents.entry(text), site));
    if (isSecretKey(text)) values.push(code.source(SECRET, text, site));
  } else if (kindOf(type) !== "map") values.push(code.load(collection, ELEMENT, site));
  else if (holdsPlainValues(body, type)) values.push(code.derive([collection], site));
  return code.merge(values, site);
}

/** `collection[key] = value` */
export function storeAt(
  body: Body,
  collection: Value,
  type: go.Type | undefined,
  key: Expr | undefined,
  value: Value,
  site: Site,
): void {
  const { code } = body;
  const [text, index] = [constantKey(body, type, key), key ? lower(body, key) : NO_VALUE];
  if (text !== undefined) return code.store(collection, body.project.contents.entry(text), value, site);
  if (kindOf(type) !== "map") return code.add(collection, ELEMENT, value, site);
  code.add(collection, MAP_KEY, index, site);
  code.add(collection, MAP_VALUE, value, site);
}

/** A new slice of some elements. */
export function sliceOf({ code }: Body, elements: readonly Value[], site: Site): Value {
  const slice = code.unknown(site);
  for (const element of elements) code.add(slice, ELEMENT, element, site);
  return slice;
}

function constantKey(body: Body, type: go.Type | undefined, key: Expr | undefined): string | undefined {
  const text = mayBeMap(type) && holdsPlainValues(body, type) ? body.project.declarations.textOf(key) : undefined;
  return type?.name === HEADERS && key ? text?.toLowerCase() ?? headerNamedBy(body, key) : text;
}

/** `http.CanonicalHeaderKey("Accept")`, or a constant, global or field that is named for its header. */
function headerNamedBy({ project: { declarations } }: Body, key: Expr): string | undefined {
  const original = declarations.original(key);
  const inner = original.is === "CallExpr" && original.arguments.length === 1 ? original.arguments[0] : key;
  const name = localOf(inner) ? undefined : lastName(inner)?.text.replace(/header(key|name)?/i, "");
  return declarations.textOf(inner)?.toLowerCase() ?? (name && !/auth|token/i.test(name) ? name : undefined);
}

function mayBeMap(type: go.Type | undefined): boolean {
  return kindOf(type) === "map" || kindOf(type) === "unknown";
}

/** Reading by a key that is not constant blurs the parts of what is read, which only plain values can afford. */
function holdsPlainValues({ project }: Body, type: go.Type | undefined): boolean {
  const written = project.declarations.specOf(type)?.typeExpr;
  const element = elementOf(written ? typeOf(written) : type);
  const inner = element?.is === "SliceType" ? elementOf(element) : element;
  return inner === undefined || inner.name === "any" || inner.kind === "string" || inner.kind === "number";
}
