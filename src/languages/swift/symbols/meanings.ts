/** What expressions refer to, and their types where those are evident. */
import { Untranslatable } from "../../../extract/tree/syntax_tree.ts";
import { fileMemo } from "../syntax/file_memo.ts";
import type { PatternSyntax } from "../syntax/patterns.ts";
import { type ArgumentSyntax, isAssignment, rootOf, type Term, type TermOf, termOf } from "../syntax/terms.ts";
import { typeOfAtom, typeOfOperation, typeOfStandardCall, typeOfStandardMember } from "./evident_types.ts";
import { type Found, genericValues, lookUp, membersOf } from "./lookup.ts";
import { type Entity, isType, type Scope } from "./model.ts";
import { once } from "./once.ts";
import { bestFits, parametersFor } from "./overloads.ts";
import { isModuleName, resolveType, selfTypeOf, typeNamedBy, typeOfParameter } from "./resolve_types.ts";
import { elementOf, formed, named, optional, substituted, type Type, unwrapped } from "./types.ts";

/** What is known of an expression. */
export interface Meaning {
  /** What it names or applies. There are several when only a type checker could choose. */
  readonly entities?: readonly Entity[];
  /** The type that has those as members. */
  readonly holder?: Type;
  /** As the next link of its chain sees it. The name of a type has its metatype. */
  readonly type?: Type;
  /** Whether a `?` earlier in its chain makes the whole optional. */
  readonly isChained?: boolean;
  readonly moduleName?: string;
}

type Application = TermOf<"call" | "subscript">;

/** An operand that lies deeper is not asked for its type. */
const MAX_DEPTH = 30;
let depth = 0;

const NOTHING: Meaning = {};
const meanings = fileMemo<Term, Meaning>();
const contexts = fileMemo<Term, Type>();

/** Says what type the context wants, which is what `.name` is a member of. */
export function expect(term: Term, type: Type | undefined): void {
  if (type !== undefined && isImplicit(term)) contexts.set(rootOf(term), type);
}

function isImplicit(term: Term): boolean {
  return rootOf(term).kind === "member";
}

/** A chain is worked out from its start, so its length costs no stack. */
export function meaningOf(term: Term, scope: Scope): Meaning {
  const chain: Term[] = [];
  for (let link: Term | undefined = term; link && !meanings.has(link); link = "base" in link ? link.base : undefined) {
    chain.push(link);
  }
  for (let at = chain.length - 1; at >= 0; at--) {
    const next = chain[at - 1];
    meanings.set(chain[at], workOut(chain[at], scope, next?.kind === "call" ? next.args : undefined) ?? NOTHING);
  }
  return meanings.get(term)!;
}

/** The type of an expression whose context is not known. A literal has its default type. */
export function typeOfTerm(term: Term, scope: Scope): Type | undefined {
  if (depth >= MAX_DEPTH || isImplicit(term) && !contexts.has(rootOf(term))) return undefined;
  depth++;
  try {
    return wholeTypeOf(meaningOf(term, scope));
  } finally {
    depth--;
  }
}

/** The type of an expression at the end of its chain. */
export function wholeTypeOf({ type, isChained }: Meaning): Type | undefined {
  return isChained ? optional(type) : type;
}

/** The type of a variable or parameter. */
export const typeOfVariable: (entity: Entity) => Type | undefined = once((entity: Entity) => {
  try {
    return entity.infer?.();
  } catch (thrown) {
    // Its own file reports the fault.
    if (!(thrown instanceof Untranslatable)) throw thrown;
  }
});

/** `args` are those that the term is called with. */
const workOut = once((term: Term, scope: Scope, args: readonly ArgumentSyntax[] | undefined): Meaning => {
  const base = "base" in term && term.base ? meanings.get(term.base)! : NOTHING;
  const { isChained } = base;
  switch (term.kind) {
    case "atom":
      return { type: typeOfAtom(term.node, scope) };
    case "name":
      return meaningOfName(term, scope, args);
    case "member":
      return { isChained, ...meaningOfMember(term, base, scope, args) };
    case "call":
      return { isChained, ...meaningOfCall(term, base, scope) };
    case "subscript":
      return { isChained, ...meaningOfSubscript(term, base, scope) };
    case "specialize": {
      const types = term.types.map((node) => resolveType(node, scope));
      const entity = base.entities?.[0];
      if (entity && !isType(entity) || !entity && term.base.kind !== "name") return base;
      const type = entity ? typeNamedBy(entity, types) : named((term.base as TermOf<"name">).name, types);
      return { type: formed("metatype", [type]) };
    }
    case "postfix":
      if (term.operator !== "?" && term.operator !== "!") return NOTHING;
      return { type: unwrapped(base.type), isChained: isChained || term.operator === "?" };
    default:
      return term.kind === "binary" && isAssignment(term.operator) ? NOTHING : { type: typeOfOperation(term, scope) };
  }
}, fileMemo<Term, Meaning | undefined>());

function meaningOfName({ name, start }: TermOf<"name">, scope: Scope, args?: readonly ArgumentSyntax[]): Meaning {
  if (name === "Self") return { type: metatypeOf(scope.owner && selfTypeOf(scope.owner)) };
  const meaning = chosen(lookUp(name, scope, start), scope, args);
  if (meaning) return meaning;
  // `$x` and `_x` are the projection and the storage of a wrapped property `x`.
  const wrapped = /^[$_][A-Za-z]/.test(name) ? chosen(lookUp(name.slice(1), scope, start), scope) : undefined;
  if (wrapped?.holder && wrapped.entities?.[0].kind === "var") return { entities: wrapped.entities };
  return !args && isModuleName(name, scope) ? { moduleName: name } : NOTHING;
}

function meaningOfMember(
  term: TermOf<"member">,
  base: Meaning,
  scope: Scope,
  args?: readonly ArgumentSyntax[],
): Meaning {
  const { unit } = scope;
  const { name } = term;
  if (name === "self") return { type: base.type };
  if (base.moduleName !== undefined) {
    const entities = unit.module.project.moduleNamed(base.moduleName, unit.path)?.named(name, unit) ?? [];
    return chosen([{ entities }], scope, args) ?? NOTHING;
  }
  const written = term.base?.kind === "name" && !base.entities && /^[A-Z]/.test(term.base.name)
    ? metatypeOf(named(term.base.name))
    : undefined;
  const type = term.base ? base.type ?? written : metatypeOf(unwrapped(contexts.get(term)));
  if (type === undefined) return NOTHING;
  if (type.kind === "tuple") {
    return { type: type.args[/^\d+$/.test(name) ? Number(name) : type.labels?.indexOf(name) ?? -1] };
  }
  const isStatic = type.kind === "metatype";
  // An optional that is declared with `!` shows the members of what it holds.
  for (const owner of isStatic ? type.args : new Set([type, unwrapped(type)!])) {
    const groups = Iterator.from(membersOf(owner, name, unit)).map(({ entities, holder }) => {
      const fitting = entities.filter((each) => name === "init" || isType(each) || !!each.isStatic === isStatic);
      return { holder, entities: fitting };
    });
    const meaning = chosen(groups, scope, args);
    if (name === "init") return { ...meaning, holder: owner, type: undefined };
    if (meaning) return meaning;
  }
  return { type: args ? undefined : typeOfStandardMember(type, name) };
}

function metatypeOf(type: Type | undefined): Type | undefined {
  return type && formed("metatype", [type]);
}

/** The nearest declarations that can be used with these arguments, or without any. */
function chosen(groups: Iterable<Found>, scope: Scope, args?: readonly ArgumentSyntax[]): Meaning | undefined {
  for (const { entities: all, holder } of groups) {
    const value = all.find(({ parameters, kind }) => !parameters || kind === "case" && !args);
    const callables = all.filter(({ parameters }) => parameters);
    const fitting = args ? bestFits(callables, args, ({ value }) => typeOfTerm(termOf(value), scope)) : callables;
    const isValue = value && (args ? fitting.length === 0 && mayBeCalled(value, args) : true);
    const entities = isValue ? [value] : withoutRivals(fitting, scope);
    if (entities.length > 0) return { entities, holder, type: typeOfReference(entities, holder) };
  }
}

/** A function of the user's own file wins over one elsewhere with the same signature, which cannot be of its program. */
function withoutRivals(entities: readonly Entity[], { unit }: Scope): readonly Entity[] {
  const signatureOf = ({ parameters }: Entity) => parameters!.map(({ label, type }) => `${label}:${type?.text}`).join();
  const own = new Set(entities.filter(({ scope }) => scope.unit === unit).map(signatureOf));
  return entities.filter((entity) => entity.scope.unit === unit || !own.has(signatureOf(entity)));
}

function mayBeCalled(entity: Entity, args: readonly ArgumentSyntax[]): boolean {
  if (isType(entity)) return true;
  const type = unwrapped(typeOfVariable(entity));
  return type?.entity?.body?.names.has("callAsFunction") ||
    args.every(({ label }) => label === undefined) && type?.kind !== "array" &&
      !/^(String|Int|Bool)$/.test(type?.name ?? "") ||
    entity.kind === "param" && args.length === 0;
}

function typeOfReference([entity, ...others]: readonly Entity[], holder: Type | undefined): Type | undefined {
  if (isType(entity)) return metatypeOf(typeNamedBy(entity));
  if (entity.kind === "case" && entity.parameters!.length === 0) return holder;
  if (entity.parameters === undefined) return specialised(typeOfVariable(entity), entity, holder);
  const parts = [...entity.parameters.map((each) => typeOfParameter(each, entity.scope)), resultOf(entity, holder)];
  const isKnown = others.length === 0 && parts.every((part) => part !== undefined);
  return isKnown ? specialised(formed("function", parts as Type[]), entity, holder) : undefined;
}

/** A function's own generic parameters are not inferred, so a type that needs one is not evident. */
function specialised(type: Type | undefined, entity: Entity, holder: Type | undefined): Type | undefined {
  const values = genericValues(holder);
  for (const parameter of entity.generics ?? []) values.set(parameter, undefined);
  return type && substituted(type, values);
}

function resultOf(entity: Entity, holder: Type | undefined): Type | undefined {
  if (entity.kind === "case" || entity.kind === "init") return entity.isFailable ? optional(holder) : holder;
  return specialised(entity.written ? resolveType(entity.written, entity.scope) : formed("tuple", []), entity, holder);
}

function applied(entities: readonly Entity[], holder: Type | undefined): Meaning {
  const [type, ...others] = entities.map((entity) => resultOf(entity, holder));
  return { entities, holder, type: others.every((other) => other?.name === type?.name) ? type : undefined };
}

function meaningOfCall({ base: callee, args }: Application, base: Meaning, scope: Scope): Meaning {
  if (base.entities?.[0].parameters) return applied(base.entities, base.holder);
  const type = unwrapped(base.type);
  if (type?.kind === "function") return { type: type.args.at(-1) };
  if (type?.kind === "metatype") {
    const [made] = type.args;
    const initialisers = chosen(membersOf(made, "init", scope.unit), scope, args)?.entities;
    return initialisers
      ? applied(initialisers, made)
      : { type: args[0]?.label === "rawValue" && made.entity?.kind === "enum" ? optional(made) : made };
  }
  if (callee.kind === "member" && callee.name === "init") return { type: base.holder };
  const called = type && chosen(membersOf(type, "callAsFunction", scope.unit), scope, args);
  if (called) return applied(called.entities!, called.holder);
  if (base.entities) return NOTHING;
  const receiver = callee.kind === "member" && callee.base ? meanings.get(callee.base)!.type : undefined;
  return { type: typeOfStandardCall(callee, receiver, args, scope) };
}

function meaningOfSubscript({ args }: Application, { type: given }: Meaning, scope: Scope): Meaning {
  const type = unwrapped(given);
  if (type === undefined) return NOTHING;
  const found = type.entity || args[0]?.label
    ? chosen(membersOf(type.kind === "metatype" ? type.args[0] : type, "subscript", scope.unit), scope, args)
    : undefined;
  if (found) return applied(found.entities!, found.holder);
  if (args[0]?.label !== undefined) return NOTHING;
  if (type.kind === "dictionary") return { type: args.length > 1 ? type.args[1] : formed("optional", [type.args[1]]) };
  const isElement = type.kind === "array" && args.length === 1 &&
    typeOfTerm(termOf(args[0].value), scope)?.name === "Int";
  return { type: isElement ? type.args[0] : undefined };
}

/** The type that each argument of a call or subscript should have, where that is known. */
export function wantedBy(term: Application, scope: Scope): (Type | undefined)[] {
  const { entities, holder } = meaningOf(term, scope);
  if (entities?.length === 1) {
    const [entity] = entities;
    return parametersFor(entity, term.args)?.map(({ type }) => {
      return specialised(type && resolveType(type, entity.scope), entity, holder);
    }) ?? [];
  }
  const { base: callee } = term;
  const type = unwrapped(meaningOf(callee, scope).type);
  if (type?.kind === "function") return type.args.slice(0, -1);
  if (type?.kind === "metatype" && type.args[0].entity?.kind === "struct") {
    const properties = term.args.map(({ label = "" }) => type.args[0].entity!.body!.names.get(label)?.[0]);
    return properties.map((each) => each && specialised(typeOfVariable(each), each, type.args[0]));
  }
  if (callee.kind !== "member" || !callee.base || !VISITS_ELEMENTS.test(callee.name)) return [];
  const element = elementOf(meaningOf(callee.base, scope).type);
  return element ? [formed("function", [element, named("_")])] : [];
}

const VISITS_ELEMENTS = /^(forEach|map|compactMap|flatMap|filter|first|last|firstIndex|contains|allSatisfy|removeAll)$/;

/** The case that a pattern names. */
export function caseOf(
  pattern: PatternSyntax & { kind: "enum" },
  matched: Type | undefined,
  scope: Scope,
): Found | undefined {
  const type = pattern.type ? resolveType(pattern.type, scope) : unwrapped(matched);
  for (const found of type ? membersOf(type, pattern.name, scope.unit) : []) {
    const entities = found.entities.filter(({ isStatic }) => isStatic);
    if (entities.length > 0) return { entities, holder: found.holder };
  }
}

/** The patterns directly inside a pattern, each with the type of what it matches. */
export function partsOf(
  pattern: PatternSyntax,
  matched: () => Type | undefined,
  scope: Scope,
): [PatternSyntax, () => Type | undefined][] {
  switch (pattern.kind) {
    case "optional":
      return [[pattern.operand, () => unwrapped(matched())]];
    case "cast": {
      const { operand, type } = pattern;
      return operand ? [[operand, () => resolveType(type, scope)]] : [];
    }
    case "tuple":
      return pattern.members.map((member, index) => [member, () => {
        const type = unwrapped(matched());
        return type?.kind === "tuple" ? type.args[index] : undefined;
      }]);
    case "enum":
      return pattern.members.map((member, index) => [member, () => {
        const type = matched();
        if (type?.kind === "optional" && pattern.name === "some") return type.args[0];
        if (type?.baseName === "Result" && !type.entity) return type.args[pattern.name === "success" ? 0 : 1];
        const { entities: [entity] = [], holder } = caseOf(pattern, type, scope) ?? {};
        if (entity?.parameters?.length !== pattern.members.length) return undefined;
        return specialised(typeOfParameter(entity.parameters[index], entity.scope), entity, holder);
      }]);
    default:
      return [];
  }
}
