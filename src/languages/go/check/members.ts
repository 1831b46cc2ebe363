/** Fields and methods, through pointers and embedding. */
import type { GoSymbol } from "./symbols.ts";
import { bind, type Bindings, coreOf, elementOf, substitute, termsOf, type Type, underlying } from "./types.ts";

/** A member of a type. */
export interface Member {
  readonly symbol: GoSymbol;
  /** The embedded fields that lead to it. */
  readonly steps: readonly GoSymbol[];
  /** The arguments for the type parameters that its type mentions. */
  readonly bindings: Bindings;
}

/** A type whose members a value has: its own, or one that it embeds. */
interface Holder {
  readonly type: Type;
  readonly steps: readonly GoSymbol[];
}

/** The type of a member, in the instance that it was found in. */
export function typeOfMember({ symbol, bindings }: Member): Type {
  return substitute(symbol.type(), bindings);
}

/** The shallowest member of a name. Failing that, one is assumed in the first type that cannot be seen into. */
export function findMember(type: Type, name: string): Member | undefined {
  let assumed: Member | undefined;
  for (const holder of holdersIn(type)) {
    const [member] = ownMembers(holder, name);
    if (member !== undefined) return member;
    assumed ??= assumedMember(holder, name);
  }
  return assumed;
}

/** The methods of a type and of pointers to it. */
export function methodSet(type: Type): Member[] {
  const byName = new Map<string, Member>();
  for (const holder of holdersIn(type)) {
    for (const member of ownMembers(holder)) {
      if (!byName.has(member.symbol.name)) byName.set(member.symbol.name, member);
    }
  }
  return [...byName.values()].filter(({ symbol }) => symbol.kind === "func");
}

/** The fields of a struct, in order, and none for any other type. */
export function fieldsOf(type: Type): Member[] {
  const core = coreOf(type);
  return core.is === "struct" ? ownMembers({ type: core, steps: [] }) : [];
}

/** Breadth first, as Go searches. */
function* holdersIn(start: Type): Iterable<Holder> {
  const holders: Holder[] = [{ type: start, steps: [] }];
  const seen = new Set<string>();
  for (const { type: written, steps } of holders) {
    const pointer = underlying(written);
    const type = pointer.is === "pointer" ? elementOf(pointer) : written;
    if ("symbol" in type && seen.size === seen.add(type.symbol.key).size) continue;
    yield { type, steps };
    const base = underlying(type);
    for (const term of termsOf(base)) holders.push({ type: term, steps });
    if (base.is !== "struct") continue;
    for (const symbol of base.shape.members) {
      if (!symbol.isEmbedded) continue;
      const embedded = substitute(symbol.type(), bind(base.shape.typeParameters, base.parts));
      holders.push({ type: embedded, steps: [...steps, symbol] });
    }
  }
}

function ownMembers({ type, steps }: Holder, name?: string): Member[] {
  const members: Member[] = [];
  const methods = type.is === "named" ? type.symbol.methods?.() : undefined;
  for (const symbol of name === undefined ? methods?.values() ?? [] : [methods?.get(name)]) {
    if (symbol !== undefined) members.push({ symbol, steps, bindings: bind(symbol.typeParameters, type.parts) });
  }
  const base = underlying(type);
  if (base.is !== "struct" && base.is !== "interface") return members;
  for (const symbol of base.shape.members) {
    if (name !== undefined && symbol.name !== name) continue;
    members.push({ symbol, steps, bindings: bind(base.shape.typeParameters, base.parts) });
  }
  return members;
}

function assumedMember({ type, steps }: Holder, name: string): Member | undefined {
  const base = underlying(type);
  if (base.is !== "unknown" || base.origin === undefined) return undefined;
  const owner = type.is === "named" && type.symbol.kind === "assumed" ? type.symbol.name : "?";
  return { symbol: base.origin.assume(name, owner), steps, bindings: new Map() };
}
