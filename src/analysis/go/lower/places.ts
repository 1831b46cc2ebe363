/**
 * Reading and writing variables, fields and what pointers point to. Values are references, so a pointer to a struct is
 * the struct itself, and a struct is copied only where the copy could be told apart.
 */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { POINTEE } from "../../flow/ir/program.ts";
import { namesConcealedValue } from "../../rules/secret_names.ts";
import type * as go from "../generated/elements.ts";
import { CONCEALED, isSecret, SECRET } from "../secrets.ts";
import { bare, type Expr, kindOf, lastName, localOf, receiverOf, specified, symbolOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import { storeAt } from "./collections.ts";
import { lower } from "./expressions.ts";
import { isHarmless, noteAssignment, placeKey } from "./harmless.ts";
import { withFieldModels } from "./library_calls.ts";

const MAX_COPY_DEPTH = 2;

/** A value as something of this name and type holds it: a secret, made harmless, or just as it was. */
export function heldAs(body: Body, value: Value, name: string, type: go.Type | undefined, site: Site): Value {
  const { code } = body;
  if (namesConcealedValue(name)) return code.barrier(value, CONCEALED, site);
  return isSecret(name, type) ? code.merge([value, code.source(SECRET, name, site)], site) : value;
}

/** Reads a variable or field. Where locals get their value is so they become secrets there and not here. */
export function read(body: Body, expr: go.Identifier | go.SelectorExpr): Value {
  const { code, project: { contents, declarations } } = body;
  const [name, symbol, local] = [lastName(expr)?.text ?? "", symbolOf(expr), localOf(expr)];
  if (local !== undefined) return code.read(local.id, expr.id);
  let value: Value;
  if (receiverOf(expr) !== undefined) {
    const object = lowerReceiver(body, expr);
    value = withFieldModels(body, expr, object, code.load(object, fieldOf(body, expr), expr.id));
  } else {
    value = symbol ? code.loadGlobal(contents.global(symbol), expr.id) : code.unknown(expr.id);
    // What an absent package exports may as well be a constant, such as the name of a key.
    if (symbol?.is !== "VarSymbol") return value;
    const original = declarations.original(expr);
    if (original !== expr && original.is === "CallExpr" && isHarmless(body, original)) return value;
  }
  return body.harmless.has(placeKey(expr) ?? "") ? value : heldAs(body, value, name, typeOf(expr), expr.id);
}

/** The object that a selector's member belongs to, past any embedded fields. */
export function lowerReceiver(body: Body, written: Expr): Value {
  const expr = bare(written);
  if (expr.is !== "SelectorExpr") return NO_VALUE;
  const { code, project: { contents } } = body;
  return specified(expr.steps).reduce(
    (outer, step) => code.load(outer, contents.field(step), expr.id),
    lower(body, expr.operand),
  );
}

/** Gives a place a value. `source` is the expression that it came from, if there is just one. */
export function assign(body: Body, written: Expr, given: Value, source?: Expr): void {
  const { code, project: { contents, declarations } } = body;
  const target = bare(written);
  if (target.is === "IndexExpr") {
    return storeAt(body, lower(body, target.operand), typeOf(target.operand), target.arguments[0], given, target.id);
  }
  if (target.is === "StarExpr") {
    return storeThrough(body, lower(body, target.operand), typeOf(target), given, target.id);
  }
  const [name, symbol, local] = [lastName(target), symbolOf(target), localOf(target)];
  if (name === undefined || name.text === "_") return;
  const isSafe = source !== undefined && isHarmless(body, source);
  noteAssignment(body, target, source, isSafe);
  const isFresh = source?.is === "CompositeLiteral";
  const isCopied = !isFresh && (declarations.isEdited(local) || source && declarations.isEdited(localOf(source)));
  const copy = isCopied ? copyOf(body, given, typeOf(target), target.id) : given;
  const value = isSafe ? copy : heldAs(body, copy, name.text, typeOf(target), target.id);
  if (local !== undefined) {
    code.write(name.isDefinition ? code.declare(local.id, name.text) : local.id, value, target.id);
  } else if (receiverOf(target)) code.store(lowerReceiver(body, target), fieldOf(body, target), value, target.id);
  else if (symbol !== undefined) code.storeGlobal(contents.global(symbol), value, target.id);
}

/** The value of a variable that is declared without one. */
export function zeroOf({ code, project }: Body, type: go.Type | undefined, site: Site): Value {
  if (!isAggregate(type)) return NO_VALUE;
  const objectType = project.functions.objectType(type);
  return objectType === undefined ? code.unknown(site) : code.allocate(objectType, site);
}

/** `&operand`. Whoever is given the pointer may fill what it points to. */
export function addressOf(body: Body, operand: Expr, site: Site): Value {
  const { code } = body;
  const local = localOf(operand);
  const isOwnPointer = isAggregate(typeOf(operand));
  if (local !== undefined && !isOwnPointer) {
    const isEmpty = body.project.declarations.startsEmpty(local);
    if (isEmpty && isSecret(local.name, typeOf(operand))) assign(body, operand, lower(body, operand));
    return code.addressOf(local.id, site);
  }
  const value = lower(body, operand);
  if (isOwnPointer) return value;
  const pointer = code.unknown(site);
  code.add(pointer, POINTEE, value, site);
  return pointer;
}

/** `*pointer`, whose type is `type`. */
export function loadThrough({ code }: Body, pointer: Value, type: go.Type | undefined, site: Site): Value {
  return isAggregate(type) ? pointer : code.load(pointer, POINTEE, site);
}

/** Whether a pointer to a value of this type is that value itself. */
export function isAggregate(type: go.Type | undefined): boolean {
  const kind = kindOf(type);
  return kind === "struct" || kind === "array" || kind === "unknown";
}

function storeThrough(body: Body, pointer: Value, type: go.Type | undefined, value: Value, site: Site): void {
  if (!isAggregate(type)) body.code.store(pointer, POINTEE, value, site);
  else if (!copyFields(body, value, pointer, type, site, 0)) body.code.absorb(pointer, value, site);
}

function copyOf(body: Body, value: Value, type: go.Type | undefined, site: Site, depth = 0): Value {
  if (kindOf(type) !== "struct" || depth > MAX_COPY_DEPTH || !body.project.declarations.specOf(type)) return value;
  const copy = zeroOf(body, type, site);
  copyFields(body, value, copy, type, site, depth);
  return copy;
}

/** Gives whether the fields are known. */
function copyFields(body: Body, from: Value, to: Value, type: go.Type | undefined, site: Site, depth: number): boolean {
  const { code, project: { contents, declarations } } = body;
  const fields = specified(declarations.specOf(type)?.fields ?? []);
  for (const field of fields) {
    const content = contents.field(field);
    code.add(
      to,
      content,
      copyOf(body, code.load(from, content, site), declarations.typeOf(field), site, depth + 1),
      site,
    );
  }
  return fields.length > 0;
}

function fieldOf({ project: { contents } }: Body, selector: Expr) {
  const symbol = symbolOf(selector);
  return symbol ? contents.field(symbol) : contents.fieldNamed(lastName(selector)?.text ?? "");
}
