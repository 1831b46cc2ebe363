import type { Term } from "../logic/formula.ts";
import { type Position, QlError } from "../logic/position.ts";
import { type Member, signatureOf } from "../names/predicates.ts";
import { findPredicate, resolvePredicate, resolveType } from "../names/resolve.ts";
import {
  areCompatible,
  areDisjoint,
  isSubtype,
  primitiveOf,
  PRIMITIVES,
  type Type,
  valueTypeOf,
} from "../names/types.ts";
import type { Token } from "../syntax/tokens.ts";
import type { Call, Node, Reference } from "../syntax/tree.ts";
import { Conjunction, type Typed } from "./conjunction.ts";
import { equal, FALSE, or } from "./connectives.ts";
import type { Environment } from "./environment.ts";
import { cast, lowerExpression } from "./expressions.ts";
import type { LazyPredicate } from "./lazy_predicate.ts";
import { findBuiltin, findMember, onlyMember, unknownMember } from "./members.ts";

/** An argument, or `_`. */
export type Argument = Typed | null;

/** What a call resolves to. */
interface Callee {
  readonly receiver?: Typed;
  readonly member?: Member;
  readonly parameters: readonly Type[];
  readonly result?: Type;
  /** Adds the call, given the terms of all its columns. */
  add(terms: readonly (Term | null)[], into: Conjunction): void;
  /** The relation whose steps a closure takes, and the types of its columns. Absent for a built-in. */
  step?(): { predicate: LazyPredicate | undefined; types: readonly Type[] };
}

/** Adds a call to a conjunction, and gives its result if it has one. */
export function lowerCall(
  node: Call,
  environment: Environment,
  into: Conjunction,
  { wantsResult, target }: { wantsResult: boolean; target?: Term },
): Typed | undefined {
  const { at } = node;
  const given = lowerArguments(node.arguments, environment, into);
  const callee = resolveCallee(node, given, environment, into);
  if (callee.member?.is("deprecated")) {
    environment.home.scope.library.noteDeprecated("predicate", at, callee.member.declaration.name);
  }
  if (wantsResult !== (callee.result !== undefined)) {
    const cause = wantsResult
      ? "has no result, so it cannot be an expression"
      : "has a result, so it cannot be a formula";
    throw new QlError(at, `predicate ${at.text}/${given.length} ${cause}`);
  }
  given.forEach((argument, index) => {
    const wanted = callee.parameters[index];
    if (argument === null || areCompatible(argument.type, wanted)) return;
    const types = `must be of type ${wanted.name}, which is incompatible with ${argument.type.name}`;
    throw new QlError(node.arguments[index].at, `argument ${index + 1} of ${at.text} ${types}`);
  });
  return apply(callee, given, at, into, target, node.closure);
}

/** Adds what computes the arguments of a call to a conjunction. */
export function lowerArguments(nodes: readonly Node[], environment: Environment, into: Conjunction): Argument[] {
  return nodes.map((node) => node.kind === "dont-care" ? null : lowerExpression(node, environment, into));
}

/** What a value's `toString()` gives. */
export function stringOf(value: Typed, at: Position, environment: Environment, into: Conjunction): Typed {
  const text = callMember(value, "toString", [], at, environment, into);
  if (text?.term.type === "string") return { term: text.term, type: PRIMITIVES.string };
  throw new QlError(at, `toString() of type ${value.type.name} does not give a string`);
}

/** Adds a call that the compiler itself makes, and gives its result if it has one. */
export function callMember(
  receiver: Typed,
  name: string,
  given: readonly Argument[],
  at: Position,
  environment: Environment,
  into: Conjunction,
): Typed | undefined {
  return apply(memberCallee(receiver, { ...at, kind: "lower", text: name }, given, environment), given, at, into);
}

function apply(
  callee: Callee,
  given: readonly Argument[],
  at: Position,
  into: Conjunction,
  target?: Term,
  closure?: "+" | "*",
) {
  const { receiver, parameters, result: type } = callee;
  const result = type && { term: into.slot(type, at, target), type };
  const values = [...receiver ? [receiver] : [], ...given, ...result ? [result] : []];
  if (closure !== undefined) addClosure(callee, closure, values, at, into);
  else if (given.some((argument, index) => argument && areDisjoint(argument.type, parameters[index]))) into.add(FALSE);
  else callee.add(values.map((value) => value && value.term), into);
  return result;
}

function resolveCallee(node: Call, given: readonly Argument[], environment: Environment, into: Conjunction): Callee {
  const { at, qualifier, receiver } = node;
  const { program, scope, owner } = environment.home;
  if (receiver?.kind === "super") return superCallee(receiver.type, at, given, environment);
  if (receiver !== undefined) return memberCallee(lowerExpression(receiver, environment, into), at, given, environment);

  const reference = { qualifier, name: at, arity: given.length };
  if (qualifier === undefined && findPredicate(reference, scope) === undefined) {
    const self = environment.find("this");
    const isMember = self && (findMember(self.type, `${at.text}/${given.length}`, at, owner) ??
      findBuiltin(self.type, at.text, given.map((argument) => argument?.type)));
    if (isMember) return memberCallee(self, at, given, environment);
  }
  const callable = resolvePredicate(reference, scope);
  const predicate = program.predicateOf(callable);
  const { parameters, result } = signatureOf(callable);
  return {
    parameters,
    result,
    add: (terms, into) => into.call(predicate, terms, at),
    step: () => ({ predicate, types: predicate.types }),
  };
}

function memberCallee(receiver: Typed, at: Token, given: readonly Argument[], environment: Environment): Callee {
  const key = `${at.text}/${given.length}`;
  const member = findMember(receiver.type, key, at, environment.home.owner);
  if (member !== undefined) return declaredCallee(receiver, member, "dispatched", at, environment);
  if (key === "toString/0" && primitiveOf(receiver.type) === PRIMITIVES.string) {
    return { receiver, parameters: [], result: PRIMITIVES.string, add: ([a, b], into) => into.add(equal(a!, b!)) };
  }
  const { name, parameters, result } = findBuiltin(receiver.type, at.text, given.map((argument) => argument?.type)) ??
    unknownMember(receiver.type, key, at);
  return { receiver, parameters, result, add: (terms, into) => into.builtin(name, terms, at) };
}

function declaredCallee(
  receiver: Typed,
  member: Member,
  how: "direct" | "dispatched",
  at: Token,
  { home }: Environment,
): Callee {
  const { program } = home;
  const { parameters, result, owner } = member;
  const direct = () => member.is("abstract") ? undefined : program.predicateOf(member);
  return {
    receiver,
    member,
    parameters,
    result,
    add: (terms, into) =>
      into.call(how === "direct" ? direct() : program.dispatch.of(member, receiver.type), terms, at),
    step() {
      // The values along the way need not be in the subclass that the first receiver is known to be in.
      const [root, ...others] = member.roots;
      const general = how === "direct" || others.length > 0 ? member : root;
      const predicate = how === "direct" ? direct() : program.dispatch.of(general);
      return {
        predicate,
        types: [general === member ? owner : root.owner, ...parameters, ...result ? [general.result!] : []],
      };
    },
  };
}

/** A call through `super` runs the inherited body, but is dispatched if the type is final or follows `instanceof`. */
function superCallee(
  named: Reference | undefined,
  at: Token,
  given: readonly Argument[],
  environment: Environment,
): Callee {
  const { owner, scope } = environment.home;
  if (owner === undefined) throw new QlError(at, "super has no meaning outside a class");
  const key = `${at.text}/${given.length}`;
  const { term } = environment.find("this")!;
  const only = named && resolveType(named, scope);
  const bases = owner.bases.filter(({ type }) => only === undefined || type === only);
  const instanceOf = owner.instanceOf.filter((type) => only === undefined || type === only);
  if (bases.length + instanceOf.length === 0) {
    throw new QlError(named!.name, `${named!.name.text} is not a direct supertype of ${owner.name}`);
  }

  const inherited = only === undefined
    ? owner.inherited(key)
    : only.kind === "class" && bases.length > 0
    ? only.exported(key).map(({ member, isFinal }) => ({ member, isFinal: isFinal || bases[0].isFinal }))
    : [];
  const member = onlyMember(inherited, at);
  if (member !== undefined) {
    return declaredCallee(
      { term, type: owner.domain },
      member,
      inherited[0].isFinal ? "dispatched" : "direct",
      at,
      environment,
    );
  }
  const types = [...instanceOf, ...bases.map(({ type }) => type)];
  return memberCallee(
    { term, type: types.find((type) => findMember(type, key, at)) ?? types[0] },
    at,
    given,
    environment,
  );
}

function addClosure(
  callee: Callee,
  closure: "+" | "*",
  values: readonly Argument[],
  at: Position,
  into: Conjunction,
): void {
  const { predicate, types } = callee.step?.() ?? { types: [] };
  if (types.length !== 2 || valueTypeOf(types[0]) !== valueTypeOf(types[1]) || !areCompatible(types[0], types[1])) {
    throw new QlError(at, "a closure needs a declared predicate that relates two values of compatible types");
  }
  if (predicate?.bindingSets.length) throw new QlError(at, "a closure needs a predicate without binding sets");
  const [from, to] = values.map((value, column) => value?.term ?? into.fresh(valueTypeOf(types[column]), at));

  const steps = new Conjunction(into.program);
  steps.call(predicate && into.program.closureOf(predicate), [from, to], at);
  const choices = [steps.close()];
  if (closure === "*") {
    const none = new Conjunction(into.program);
    none.add(equal(from, to));
    // A result's type is not known until this call has given it.
    const known = (callee.result ? values.slice(0, 1) : values).flatMap((value) => value ? [value.type] : []);
    for (const type of types) {
      if (!known.some((one) => isSubtype(one, type))) none.require(none.convert(from, valueTypeOf(type), at), type, at);
    }
    choices.push(none.close());
  }
  into.add(or(choices));
  if (callee.result !== undefined) cast({ term: to, type: types[1] }, callee.result, at, into);
}
