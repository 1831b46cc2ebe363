/** Lowers calls of code that is not in the sources, by its models. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { applyEffects } from "../../flow/models/apply.ts";
import type { Effect } from "../../flow/models/model.ts";
import { isSecretKey } from "../../rules/secret_names.ts";
import type { Member } from "../declarations.ts";
import type * as swift from "../generated/elements.ts";
import { CONCEALED, isHarmless, SECRET } from "../secrets.ts";
import { allKnown, bare, type Expr, holdsFunctions, known, referenceOf, textOf, typeOf } from "../syntax.ts";
import { type Body, INVOKE } from "./body.ts";
import type { Operands } from "./calls.ts";
import { elementOf, interpolate, listOf, valueOf } from "./expressions.ts";
import { assign, keyOf, put } from "./places.ts";
import { type Manner, shown } from "./printing.ts";
import { isStandardStream, originOf, typeNamesOf } from "./receivers.ts";
import { hiddenByFormat, isUnifiedLogger } from "./unified_log.ts";

const MANNERS = new Map<string, Manner>([["dump", "reflect"], ["encode", "reflect"], ["debugPrint", "debug"], [
  "reflecting",
  "debug",
]]);
const VISITS_ENTRIES = /^(forEach|map|compactMap|flatMap)$/;

/** What a model is applied to. */
interface Use {
  readonly name: string;
  readonly site: Site;
  readonly receiver: Value;
  readonly args: readonly swift.Argument[];
  readonly values: readonly Value[];
}

/** `fallback` gives the result of a call that has no model. */
export function libraryCall(
  body: Body,
  call: swift.CallExpr,
  given: Value,
  fallback: (given: Operands) => Value,
): Value {
  const { code, lowering } = body;
  const site = call.id;
  const args = allKnown(call.arguments);
  const { name, base } = calleeOf(call);
  const typeNames = base ? typeNamesOf(body, base) : [""];
  const labels = args.flatMap(({ label }) => label ?? []);
  let effects = lowering.models.effectsOf({ name, typeNames, labels });
  if (effects.length === 0 && !base && body.self !== undefined) {
    const ownTypes = body.nominal ? lowering.declarations.namesOf(body.nominal) : ["?"];
    effects = lowering.models.effectsOf({ name, typeNames: ownTypes, labels });
  }
  // `print(…, to: &text)` writes to no log, and `removeAll(where:)` leaves some elements.
  const stream = args.find(({ label, value }) => label === "to" && isInout(value));
  if (stream && !isStandardStream(body, stream.value)) effects = effects.filter(({ role }) => role !== "sink");
  if (name === "removeAll" && args.some(({ label }) => label !== "keepingCapacity")) effects = [];

  const isLog = effects.some(({ role }) => role === "sink");
  const isUnified = isLog && (name.startsWith("os_") || typeNames.includes("OSSignposter") ||
    typeNames.includes("Logger") && isUnifiedLogger(body, call, base && originOf(body, base)));
  const hidden = name.startsWith("os_") ? hiddenByFormat(args) : [];
  const values = args.map((argument) => {
    const { value: expr, label, id } = argument;
    if (isUnified && expr.is === "InterpolatedStringExpr") return interpolate(body, expr, true);
    const value = valueOf(body, expr);
    if (hidden.includes(argument)) return code.barrier(value, CONCEALED, id);
    if (isLog && expr.is === "ClosureExpr") return invoke(body, value, [], name, id);
    const isPrinted = isLog || stream || name === "String" || name === "encode";
    return isPrinted ? shown(body, value, typeOf(expr), id, MANNERS.get(label ?? "") ?? MANNERS.get(name)) : value;
  });

  const type = typeOf(base);
  const receiver = type?.is === "DictionaryType" && VISITS_ENTRIES.test(name)
    ? listOf(body, [elementOf(body, given, type, site)], site)
    : given;
  const key = args.findIndex(({ label }) => label === "forKey");
  if (/^(updateValue|removeValue)$/.test(name) && key >= 0 && keyOf(body, args[key].value) !== undefined) {
    const old = code.load(receiver, lowering.field(keyOf(body, args[key].value)!), site);
    put(body, receiver, args[key].value, key > 0 ? values[0] : NO_VALUE, key > 0 ? args[0].value : args[key].value);
    return old;
  }

  const use = { name, site, receiver, args, values };
  const result = applied(body, use, effects);
  for (const { value } of args) {
    if (isInout(value) && !isLog) assign(body, value, code.derive([receiver, ...values], site, name));
  }
  if (effects.length > 0) return result === NO_VALUE ? code.unknown(site) : result;
  if (!base && /^[A-Z]/.test(name)) {
    // An unknown type is taken to keep its arguments as properties of the same names.
    const made = code.unknown(site);
    args.forEach(({ label, value }, index) => {
      if (label !== undefined && !holdsFunctions(value)) code.add(made, lowering.field(label), values[index], site);
    });
    return made;
  }
  const own = fallback({ call, ...use });
  return code.merge([own, type?.name === "String" ? code.derive([receiver], site, name) : code.unknown(site)], site);
}

/** `Swift.print` and `Data.init` are the free `print` and `Data`. */
function calleeOf({ operand }: swift.CallExpr): { name: string; base?: Expr } {
  const callee = referenceOf(operand);
  const base = callee?.is === "MemberExpr" ? callee.base : undefined;
  if (callee?.name === "init" && base) return { name: referenceOf(base)?.name ?? "init" };
  return {
    name: callee?.name ?? (operand.is === "TypeExpr" ? "Array" : ""),
    base: base?.is === "ModuleExpr" ? undefined : base,
  };
}

function isInout(expr: Expr): boolean {
  return expr.is === "PrefixExpr" && expr.operator === "&";
}

function invoke({ code }: Body, closure: Value, args: readonly Value[], name: string, site: Site): Value {
  return code.call({ name, receiver: closure, args, site, targets: [], selector: INVOKE });
}

/** Closures are called whether or not a model says so. */
function applied(
  body: Body,
  { name, site, receiver, args, values }: Use,
  effects: readonly Effect[],
  result?: Value,
): Value {
  const { code, lowering } = body;
  const closures = args.map(({ value }) => bare(value)).map((value) => value.is === "ClosureExpr" ? value : undefined);
  const callBack = (position: number, given: readonly Value[]) => {
    const count = closures[position]?.params.length ?? 0;
    // `{ key, value in … }` takes one tuple apart.
    const parts = given.length === 1 && count > 1 && name !== "sorted"
      ? Array.from({ length: count }, (_, index) => code.load(given[0], lowering.field(`${index}`), site))
      : given;
    return invoke(body, values[position], parts, name, site);
  };
  const callbacks = result === undefined ? closures.flatMap((closure, index) => closure ? [index] : []) : [];
  const siteOf = (position: number) => args[position]?.value.id ?? site;
  const results = result === undefined ? undefined : [result];
  return applyEffects(code, { name, site, receiver, args: values, siteOf, callBack, callbacks, results }, effects)[0] ??
    NO_VALUE;
}

/** Adds what the user's models say of a function that has code in the sources. */
export function withOwnModels(body: Body, given: Operands, target: Member, result: Value): Value {
  const { declarations, models } = body.lowering;
  const { unit, nominal, typeName } = declarations.homes.get(target)!;
  const effects = models.effectsOf({
    name: given.name,
    typeNames: target.is === "InitDecl" ? [""] : nominal ? declarations.namesOf(nominal) : [typeName],
    labels: given.args.flatMap(({ label }) => label ?? []),
    module: known(unit?.moduleDecl)?.name ?? "",
  });
  return effects.length === 0 ? result : applied(body, { ...given, site: given.call.id }, effects, result);
}

/** The value of a library's property, if it has a model. */
export function modelledProperty(body: Body, reference: swift.ReferenceExpr, receiver: Value): Value | undefined {
  if (reference.is !== "MemberExpr" || !reference.base) return undefined;
  const { code, lowering } = body;
  const { name, id: site, base } = reference;
  const effects = lowering.models.effectsOf({ name, typeNames: typeNamesOf(body, base), labels: [] });
  if (effects.length === 0) return undefined;
  // A name such as `text` may as well be a stored property of a type that is not known.
  const isStored = !typeOf(base) && lowering.declarations.named(name).length > 0 && name !== "description" &&
    !/^(first|last|count)$/.test(name);
  if (isStored) {
    return code.merge([lowering.field(name), lowering.whole].map((part) => code.load(receiver, part, site)), site);
  }
  return applied(body, { name, site, receiver, args: [], values: [] }, effects);
}

/** What the models of a library's subscript give. The value to store, if any, is its last argument. */
export function modelledSubscript(
  body: Body,
  expr: swift.SubscriptExpr,
  receiver: Value,
  given: readonly Value[],
  from?: Expr,
): Value {
  const args = allKnown(expr.arguments);
  const labels = args.flatMap(({ label }) => label ?? []);
  const effects = body.lowering.models.effectsOf({
    name: "subscript",
    typeNames: typeNamesOf(body, expr.operand),
    labels,
  });
  if (effects.length === 0) return NO_VALUE;
  const key = textOf(args[0]?.value);
  const values = from && isSecretKey(key) && !isHarmless(from)
    ? given.with(-1, body.code.merge([given.at(-1)!, body.code.source(SECRET, key!, from.id)], from.id))
    : given;
  return applied(body, { name: "subscript", site: expr.id, receiver, args, values }, effects);
}
