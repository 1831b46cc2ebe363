/** Calls and fields whose code is not in the sources: models, and the conventions that stand in for them. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { applyEffects } from "../../flow/models/apply.ts";
import type { Effect } from "../../flow/models/model.ts";
import { THIS } from "../../flow/models/spec.ts";
import { CALL } from "../functions.ts";
import type * as go from "../generated/elements.ts";
import { isSecret, SECRET } from "../secrets.ts";
import { bare, type Expr, kindOf, lastName, pointeeOf, receiverOf, specified, symbolOf, typeOf } from "../syntax.ts";
import type { Body } from "./body.ts";
import type { Invocation } from "./calls.ts";
import { loadAt, storeAt } from "./collections.ts";
import { asPrinted, loggerEffects, toConsole } from "./printing.ts";

const GETTER = /^Get\p{Lu}/u;
const DECODER = /^(Unmarshal|Decode|(Should|Must)?Bind)/;
const MAX_DECODED_DEPTH = 2;

/** Adds what a library does to the results that a call has from the sources. */
export function libraryCall(body: Body, invocation: Invocation, results: Value[], hasBody: boolean): Value[] {
  const { code, project: { contents, models } } = body;
  const { call, callee, receiver, args, sources } = invocation;
  const [name, operand] = [lastName(callee)!.text, receiverOf(callee)];
  const member = symbolOf(callee) ?? { packagePath: "?", owner: operand ? "?" : "", name };
  let effects = models.effectsOf(member, hasBody);
  if (effects.length === 0 && hasBody) return results;
  if (effects.length === 0) {
    // A protobuf getter gives its own field and no other, whether or not the generated code is at hand.
    if (operand && args.length === 0 && GETTER.test(name)) {
      return [
        code.merge([results[0] ?? NO_VALUE, code.load(receiver, contents.fieldNamed(name.slice(3)), call.id)], call.id),
      ];
    }
    if (operand && kindOf(typeOf(operand)) === "map") return [mapMethod(body, name, invocation, typeOf(operand))];
    if (DECODER.test(name)) {
      args.forEach((target, i) => fillSecretFields(body, target, typeOf(sources[i]), sources[i].id, 0));
    }
  }
  const sourceAt = (position: number) => position === THIS ? operand : sources[position];
  if (!hasBody && !effects.some(({ role }) => role === "sink")) {
    effects = [...effects, ...loggerEffects(callee, args.length)];
  }
  effects = effects.map((effect) => toConsole(body, effect, sourceAt));
  const given = applyEffects(code, {
    name,
    site: call.id,
    receiver,
    args: asPrinted(body, invocation, effects),
    siteOf: (position) => (sourceAt(position) ?? call).id,
    callBack: (at, args) =>
      code.call({ name: "", receiver: invocation.args[at], args, site: call.id, targets: [], selector: CALL }),
    callbacks: hasBody ? [] : sources.flatMap((source, i) => bare(source).is === "FuncLiteral" ? i : []),
    results,
  }, effects);
  return Array.from(given, (value, i) => isMeasure(call, i) && !effects.some(isAboutResults) ? results[i] : value);
}

/** The value of a field, with what models say of it. They treat it as a call without arguments. */
export function withFieldModels({ code, project }: Body, expr: Expr, receiver: Value, value: Value): Value {
  const symbol = symbolOf(expr);
  const effects = symbol && symbol.owner !== "?" ? project.models.effectsOf(symbol, true) : [];
  const relevant = effects.filter(({ role }) => role === "source" || role === "barrier");
  if (relevant.length === 0) return value;
  const call = {
    name: symbol!.name,
    site: expr.id,
    receiver,
    args: [],
    siteOf: () => expr.id,
    callBack: () => NO_VALUE,
  };
  return applyEffects(code, { ...call, results: [value] }, relevant)[0];
}

/** A number or truth that is worked out from a secret does not give it away. */
function isMeasure(call: go.CallExpr, index: number): boolean {
  const type = typeOf(call);
  const kind = kindOf(type?.is === "TupleType" ? type.members[index] : type);
  return kind === "bool" || kind === "number";
}

function isAboutResults({ role }: Effect): boolean {
  return role === "source" || role === "guard";
}

/** The methods of `http.Header`, `url.Values` and the like. */
function mapMethod(
  body: Body,
  name: string,
  { call, receiver, args, sources: [key] }: Invocation,
  type: go.Type | undefined,
): Value {
  if (name === "Get" || name === "Values") return loadAt(body, receiver, type, key, call.id);
  const kept = name === "Add" ? loadAt(body, receiver, type, key, call.id) : NO_VALUE;
  if (/^(Set|Add|Del)$/.test(name)) {
    storeAt(body, receiver, type, key, body.code.merge([kept, args[1] ?? NO_VALUE], call.id), call.id);
  }
  return NO_VALUE;
}

/** Decoding into a struct fills its fields, and those that are named for secrets then hold them. */
function fillSecretFields(body: Body, object: Value, type: go.Type | undefined, site: number, depth: number): void {
  const { code, project: { contents, declarations } } = body;
  if (depth > MAX_DECODED_DEPTH || depth === 0 && type === pointeeOf(type)) return;
  for (const field of specified(declarations.specOf(type)?.fields ?? [])) {
    const [content, fieldType] = [contents.field(field), declarations.typeOf(field)];
    if (!/^\p{Lu}/u.test(field.name)) continue;
    if (declarations.specOf(fieldType)?.fields.length) {
      fillSecretFields(body, code.load(object, content, site), fieldType, site, depth + 1);
    } else if (isSecret(field.name, fieldType)) code.add(object, content, code.source(SECRET, field.name, site), site);
  }
}
