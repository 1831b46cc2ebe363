/** Lowers calls of the code in the sources. */
import { matchArguments } from "../../../platform/argument_labels.ts";
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import type * as swift from "../generated/elements.ts";
import { CONCEALED, conceals, isHarmless, isSecret, SECRET, secretKeyOf } from "../secrets.ts";
import { allKnown, essenceOf, type Expr, hasCode, known, nominalOf, referenceOf, typeOf } from "../syntax.ts";
import { type Body, FUNCTION_SORT, INVOKE } from "./body.ts";
import { listOf, valueOf } from "./expressions.ts";
import { instantiate } from "./functions.ts";
import { libraryCall, withOwnModels } from "./library_calls.ts";
import { assign, MAX_GUESSES, named, readProperty, receiverOf, selfOf } from "./places.ts";

/** A call whose operands have been evaluated. */
export interface Operands {
  readonly call: swift.CallExpr;
  readonly name: string;
  readonly receiver: Value;
  readonly args: readonly swift.Argument[];
  readonly values: readonly Value[];
}

type Function = swift.FuncDecl | swift.InitDecl;

const NEVER_RETURNS = /^(fatalError|preconditionFailure|exit|abort)$/;

/** The value of a call. */
export function lowerCall(body: Body, call: swift.CallExpr): Value {
  const { code } = body;
  const site = call.id;
  const callee = referenceOf(call.operand);
  const name = callee?.name ?? "";
  const result = resultOf(body, call, callee);
  if (callee?.is === "NameExpr" && !callee.declaration && NEVER_RETURNS.test(name)) code.jump();
  if (conceals(call)) return code.barrier(result, CONCEALED, site);
  const isGetter = !/^[A-Z]/.test(name) && isSecret(name, typeOf(call)) && !ACTS_ON_SECRET.test(name) &&
    !givesHarmless(call);
  const secret = isGetter ? name : secretKeyOf(name, allKnown(call.arguments));
  return secret === undefined ? result : code.merge([result, code.source(SECRET, secret, site)], site);
}

/** Such a function gives a verdict or a response, not the secret that it is named for. */
const ACTS_ON_SECRET =
  /^(reset|change|update|save|store|delete|remove|clear|forgot|send|submit|confirm|compare|match|with|revoke|log)[A-Z]/;

function givesHarmless({ target }: swift.CallExpr): boolean {
  const [only, ...others] = target?.is === "FuncDecl" ? known(target.body)?.items ?? [] : [];
  const value = others.length > 0 ? undefined : only?.is === "ReturnStmt" ? only.value : only;
  // A stub that gives an empty string stands for code that gives more.
  return isHarmless(value as Expr | undefined) && !(value?.is === "StringLiteral" && value.value === "");
}

function resultOf(body: Body, call: swift.CallExpr, callee: swift.ReferenceExpr | undefined): Value {
  const { code, lowering: { declarations } } = body;
  const site = call.id;
  const args = allKnown(call.arguments);
  const target = known(call.target);
  const declaration = known(callee?.declaration);
  const operands = (receiver: Value): Operands => {
    return { call, name: callee?.name ?? "", receiver, args, values: args.map(({ value }) => valueOf(body, value)) };
  };
  const targets = allKnown([...target ? [target] : [], ...call.overloads]).filter((each) =>
    each.is === "FuncDecl" || each.is === "InitDecl"
  );

  if (
    target?.is === "EnumElementDecl" || !target && callee?.is === "MemberExpr" && !callee.base && callee.name !== "init"
  ) {
    return enumCase(body, operands(NO_VALUE), target?.params);
  }
  const made = callee?.name === "init" || typeOf(call.operand)?.is === "MetatypeType"
    ? nominalOf(typeOf(call))
    : undefined;
  const base = callee?.is === "MemberExpr" ? callee.base : undefined;
  if (
    callee?.name === "init" && (base?.is === "SelfExpr" || base?.is === "SuperExpr") && body.callable?.is === "InitDecl"
  ) {
    return construct(body, operands(selfOf(body, site)), body.nominal, targets);
  }
  const isFree = target?.is === "InitDecl" ||
    target?.is === "FuncDecl" && declarations.homes.get(target)?.typeName === "";
  const isStub = isFree && targets.every((each) => declarations.isStub(each)) &&
    body.lowering.models.effectsOf({ name: callee?.name ?? "", typeNames: [""], labels: [] }).length > 0;
  if (isStub) return libraryCall(body, call, NO_VALUE, () => NO_VALUE);
  if (made) return construct(body, operands(instantiate(body, made, site)), made, targets);

  const isValue = declaration?.is === "VarDecl" || declaration?.is === "ParamDecl" ||
    !callee && call.operand.is !== "TypeExpr";
  const isLocal = target?.is === "FuncDecl" && !declarations.homes.has(target);
  if (isValue && !target || isLocal) {
    const receiver = valueOf(body, call.operand);
    if (declaration?.is === "ParamDecl" && declaration.modifiers.includes("@autoclosure")) return receiver;
    const given = operands(receiver);
    if (isLocal) return callFunctions(body, given, target, { targets: [], selector: INVOKE });
    const selector = body.lowering.invocationOf(args);
    return code.call({ name: given.name, receiver, args: given.values, site, targets: [], selector });
  }

  const receiver = isValue ? valueOf(body, call.operand) : callee ? receiverOf(body, callee) : NO_VALUE;
  const isExact = base?.is === "SuperExpr";
  const groups = targets.map((each) => isExact ? [each] : declarations.implementationsOf(each)).filter((group) =>
    group.some(hasCode)
  );
  if (groups.length > 0) {
    const given = operands(target?.is === "InitDecl" ? code.unknown(site) : receiver);
    const result = code.merge(groups.map((group) => dispatch(body, given, group)), site);
    return withOwnModels(body, given, groups[0][0], target?.is === "InitDecl" ? given.receiver : result);
  }
  return libraryCall(
    body,
    call,
    receiver,
    (given) => target || callee?.is !== "MemberExpr" || typeOf(base) ? NO_VALUE : guess(body, given),
  );
}

/** A method of a receiver whose type is not known may be any that has its name and labels, or a stored closure. */
function guess(body: Body, given: Operands): Value {
  const { code, lowering } = body;
  const { name, receiver, values: args, call: { id: site } } = given;
  const namesakes = lowering.declarations.named(name);
  const methods = namesakes.filter((member) => member.is === "FuncDecl").filter((each) =>
    hasCode(each) && slotsFor(each, given.args)
  );
  const results = methods.length > MAX_GUESSES ? [] : methods.map((method) => dispatch(body, given, [method]));
  if (namesakes.some((member) => typeOf(member)?.is === "FunctionType")) {
    const closure = readProperty(body, receiver, name, site);
    results.push(code.call({ name, receiver: closure, args, site, targets: [], selector: INVOKE }));
  }
  return code.merge(results, site);
}

function dispatch(body: Body, given: Operands, group: readonly Function[]): Value {
  const [declared] = group;
  const targets = group.filter(hasCode).map((each) => body.lowering.functionOf(each));
  const selector = group.length > 1 && declared.is === "FuncDecl" ? body.lowering.selectorOf(declared) : undefined;
  return callFunctions(body, given, declared, { targets, selector });
}

function slotsFor({ params }: swift.Callable, args: readonly swift.Argument[]): number[] | undefined {
  const slots = allKnown(params).map(({ label, defaultValue, isVariadic, type }) => {
    return {
      label,
      isVariadic,
      hasDefault: defaultValue !== undefined,
      isFunction: essenceOf(type)?.is === "FunctionType",
    };
  });
  return matchArguments(slots, args.map(({ label, isTrailingClosure }) => ({ label, isTrailing: isTrailingClosure })));
}

function callFunctions(
  body: Body,
  given: Operands,
  declared: Function,
  callee: { targets: number[]; selector?: number },
): Value {
  const { code } = body;
  const { name, receiver, call: { id: site } } = given;
  const slots = slotsFor(declared, given.args) ?? given.args.map((_, index) => index);
  const params = allKnown(declared.params);
  const args = params.map(({ isVariadic }, index) => {
    const values = given.values.filter((_, at) => slots[at] === index);
    return isVariadic ? listOf(body, values, site) : values[0] ?? NO_VALUE;
  });
  const result = code.call({ name, receiver, args, site, ...callee });
  const inouts = params.flatMap(({ modifiers }, index) =>
    modifiers.includes("inout") ? [given.args[slots.indexOf(index)]] : []
  );
  const changed = inouts.map((_, index) => code.result(result, index + 1));
  inouts.forEach((argument, index) => argument && assign(body, argument.value, changed[index]));
  return result;
}

/** Without an initialiser that fits, the arguments are a structure's properties. */
function construct(
  body: Body,
  given: Operands,
  nominal: swift.NominalDecl | undefined,
  targets: readonly Function[],
): Value {
  const { code, lowering } = body;
  for (const target of targets) dispatch(body, given, [target]);
  if (targets.length > 0 || nominal === undefined) return given.receiver;
  given.args.forEach(({ label, value: from, id }, index) => {
    const property = label === undefined ? undefined : lowering.declarations.memberOf(nominal, label);
    const value = property?.is === "VarDecl"
      ? named(body, property, given.values[index], id, from)
      : given.values[index];
    if (label !== undefined) {
      code.store(
        given.receiver,
        property?.is === "VarDecl" ? lowering.property(property) : lowering.field(label),
        value,
        id,
      );
    }
  });
  return given.receiver;
}

function enumCase(body: Body, { call, name, args, values }: Operands, params: swift.Callable["params"] = []): Value {
  const { code, lowering } = body;
  if (name === "some" && params.length === 0) return values[0] ?? NO_VALUE;
  const made = code.unknown(call.id);
  args.forEach(({ value: from, id }, index) => {
    const param = known(params[index]);
    code.add(
      made,
      lowering.payload(name, index),
      param ? named(body, param, values[index], id, from) : values[index],
      id,
    );
  });
  return made;
}

/** A function as a value. A method keeps its receiver. */
export function functionValue({ code, lowering }: Body, target: swift.FuncDecl, receiver: Value, site: Site): Value {
  const { program, declarations } = lowering;
  if (!declarations.homes.get(target)?.isInstance) return code.allocate(lowering.functionType(target), site);
  const kept = code.temporary();
  code.write(kept, receiver, site);
  const parameters = target.params.map(() => ({ variable: program.newVariable(), name: "", site }));
  const id = program.declareFunction();
  program.define(id, { name: target.name, parameters, isHidden: true }, (inner) => {
    const args = parameters.map(({ variable }) => inner.read(variable, site));
    const targets = declarations.implementationsOf(target).map((each) => lowering.functionOf(each));
    inner.return([inner.call({ name: target.name, receiver: inner.read(kept, site), args, site, targets })], site);
  });
  return code.allocate(
    program.addType({ lookUp: () => [id], closures: [id], isTracked: true, sort: FUNCTION_SORT }),
    site,
  );
}
