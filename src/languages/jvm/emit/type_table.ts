import type { TrapDomain } from "../../../trap/domain.ts";
import { emitErrorType, emitPrimitives } from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaClassType, JavaType, JavaTypeArgument, JavaWildcard } from "../model/java_types.ts";
import { type ClassSymbol, Flag, type TypeParameterSymbol } from "../model/symbols.ts";
import { isDeclaredType, isRaw } from "../view/java_types.ts";
import type { JvmMethod, JvmOwner } from "../view/members.ts";
import { isLocalClass, splitClassId } from "../view/names.ts";
import type { JvmView } from "../view/view.ts";
import type { Spellings } from "./spellings.ts";

/** How much the database must hold of a type. Each level includes those before it. */
export const enum Detail {
  /** Nothing: the label only stands in a key. */
  Key,
  /** Its own rows. A library class may be a bare declaration. */
  Mentioned,
  /** Its supertypes too. A library class is written in full. */
  Inherited,
  /** The same of its arguments. */
  Used,
}

/** What a type's label stands for. */
export type Subject =
  | { readonly kind: "owner"; readonly owner: JvmOwner }
  /** A class type here is parameterised or raw. */
  | JavaTypeArgument;

/** A type in one TRAP file. */
export interface TypeEntry<Label extends Id<"type"> = Id<"type">> {
  readonly label: Label;
  /** As in `nodeName` columns: `List<? extends T>`. */
  readonly name: string;
  readonly subject: Subject;
  /** What has been provided for so far. */
  detail: Detail;
}

export type ClassEntry = TypeEntry<Id<"classorinterface">>;

export const ERROR_TYPE_NAME = "<CodeQL error type>";

/** Gives types their labels, in CodeQL's key formats. Apart from primitives and the error type, it writes no rows. */
export class TypeTable {
  readonly #byLabel = new Map<number, TypeEntry>();
  readonly #primitives = new Map<string, TypeEntry>();
  readonly #fresh = new Map<JvmOwner, Id<"classorinterface">>();
  readonly #owners = new Map<JvmOwner, ClassEntry>();
  readonly #raw = new Map<ClassSymbol, ClassEntry>();
  readonly #variables = new Map<TypeParameterSymbol, TypeEntry>();

  constructor(
    private readonly trap: TrapDomain,
    private readonly view: JvmView,
    private readonly spellings: Spellings,
    private readonly callableKey: (method: JvmMethod) => Id<"callable">,
  ) {}

  entry(type: JavaTypeArgument): TypeEntry {
    switch (type.kind) {
      case "class":
        return this.classEntry(type);
      case "primitive":
        return this.#primitives.get(type.name) ?? this.#primitive(type);
      case "variable":
        return this.#variables.get(type.symbol) ?? this.#variable(type.symbol);
      case "array":
        return this.#array(type);
      case "wildcard":
        return this.#wildcard(type);
      case "error": {
        const label = this.trap.keyed<"errortype">("errorType");
        if (this.trap.firstVisit(label)) emitErrorType(this.trap, label);
        return this.#known(label) ?? this.#add(label, ERROR_TYPE_NAME, type);
      }
    }
  }

  classEntry(type: JavaClassType): ClassEntry {
    const { symbol, args } = type;
    if (args.length === 0) return isRaw(type) ? this.#raw.get(symbol) ?? this.rawEntry(type) : this.owner(symbol);
    if (isDeclaredType(type)) return this.owner(symbol);
    const entries = args.map((argument) => this.entry(argument));
    const key = this.#classKey(symbol);
    for (const { label } of outermostFirst(symbol, entries)) key.text(";").label(label);
    const label = key.intern<"classorinterface">();
    const known = this.#known(label);
    if (known) return known;
    const own = entries.slice(0, ownArgumentCount(type)).map(({ name }) => name);
    return this.#add(label, `${this.owner(symbol).name}<${own.join(",")}>`, type);
  }

  /** A class as declared, a facade or a synthetic class. */
  owner(owner: JvmOwner): ClassEntry {
    let entry = this.#owners.get(owner);
    if (entry) return entry;
    const label = this.#ownerLabel(owner);
    entry = this.#known(label) ?? this.#add(label, simpleName(owner), { kind: "owner", owner });
    this.#owners.set(owner, entry);
    return entry;
  }

  /** Drops a local class's label, so that it gets a new one. False if it had none. */
  forget(owner: JvmOwner): boolean {
    if (!this.#fresh.delete(owner)) return false;
    for (const cache of [this.#owners, this.#raw, this.#variables]) cache.clear();
    return true;
  }

  /** Drops the labels of type variables whose method has been given another. */
  forgetVariables(variables: readonly TypeParameterSymbol[]): void {
    for (const variable of variables) this.#variables.delete(variable);
  }

  #ownerLabel(owner: JvmOwner): Id<"classorinterface"> {
    if (owner.kind === "unit") return this.trap.keyed(this.spellings.of(owner).key);
    if (owner.kind === "class" && !isLocalRoot(owner)) return this.#classKey(owner).intern();
    let label = this.#fresh.get(owner);
    if (label === undefined) this.#fresh.set(owner, label = this.trap.fresh());
    return label;
  }

  #classKey(symbol: ClassSymbol) {
    const { trap } = this;
    if (isLocalRoot(symbol)) return trap.key("class;").label(this.owner(symbol).label);
    if (!isLocalClass(symbol) || symbol.owner.kind !== "class") return trap.key(this.spellings.of(symbol).key);
    const repetition = this.spellings.namesakes.repetitionOf(symbol);
    return trap.key("class;").label(this.owner(symbol.owner).label).text(`$${symbol.name}${repetition}`);
  }

  rawEntry(type: JavaClassType): ClassEntry {
    const label = this.#classKey(type.symbol).text("<>").intern<"classorinterface">();
    const entry = this.#known(label) ?? this.#add(label, `${simpleName(type.symbol)}<>`, type);
    this.#raw.set(type.symbol, entry);
    return entry;
  }

  #primitive(type: JavaType & { kind: "primitive" }): TypeEntry {
    const label = this.trap.keyed<"primitive">(`type;${type.name}`);
    emitPrimitives(this.trap, label, type.name);
    const entry = this.#add(label, type.name, type);
    this.#primitives.set(type.name, entry);
    return entry;
  }

  #variable(symbol: TypeParameterSymbol): TypeEntry {
    const declarer = this.view.methods.declarerOf(symbol);
    if (!declarer) return this.entry(this.view.types.erase({ kind: "variable", symbol }));
    const parent = declarer.kind === "class" ? this.owner(declarer).label : this.callableKey(declarer);
    const label = this.trap.key("typevar;").label(parent).text(`;${symbol.name}`).intern<"typevariable">();
    const entry = this.#known(label) ?? this.#add(label, symbol.name, { kind: "variable", symbol });
    this.#variables.set(symbol, entry);
    return entry;
  }

  #array(type: JavaType & { kind: "array" }): TypeEntry {
    const [element, dimensions] = elementOf(type);
    const entry = this.entry(element);
    const label = this.trap.key(`array;${dimensions};`).label(entry.label).intern<"array">();
    return this.#known(label) ?? this.#add(label, entry.name + "[]".repeat(dimensions), type);
  }

  #wildcard(type: JavaWildcard): TypeEntry {
    const bound = type.bound && this.entry(type.bound);
    const key = bound ? this.trap.key(`wildcard;${type.relation}`).label(bound.label) : this.trap.key("wildcard;");
    const label = key.intern<"wildcard">();
    return this.#known(label) ?? this.#add(label, bound ? `? ${type.relation} ${bound.name}` : "?", type);
  }

  #known<Label extends Id<"type">>(label: Label): TypeEntry<Label> | undefined {
    return this.#byLabel.get(label) as TypeEntry<Label> | undefined;
  }

  #add<Label extends Id<"type">>(label: Label, name: string, subject: Subject): TypeEntry<Label> {
    const entry = { label, name, subject, detail: Detail.Key };
    this.#byLabel.set(label, entry);
    return entry;
  }
}

/** An array's innermost element type, and how deep it lies. */
export function elementOf(type: JavaType): [element: JavaType, dimensions: number] {
  let dimensions = 0;
  for (; type.kind === "array"; dimensions++) type = type.component;
  return [type, dimensions];
}

/** How many of the type's arguments are not its outer classes'. */
export function ownArgumentCount({ symbol, args }: JavaClassType): number {
  return symbol.flags & Flag.Inner ? symbol.typeParameters.length : args.length;
}

/** A class declared in code, as opposed to a member of such a class. */
function isLocalRoot(symbol: ClassSymbol): boolean {
  return symbol.visibility === "local" || (symbol.flags & Flag.Anonymous) !== 0;
}

function simpleName(owner: JvmOwner): string {
  if (owner.kind === "unit") return splitClassId(owner.facadeName)[1].join(".");
  if (owner.kind === "synthetic") return "";
  const isEntryBody = owner.owner.kind === "property" && owner.owner.flags & Flag.EnumEntry &&
    owner.supertypes[0]?.symbol === owner.owner.owner;
  if (isEntryBody) return owner.owner.kind === "property" ? owner.owner.name : "";
  return owner.flags & Flag.Anonymous ? "" : owner.name;
}

/** Arguments come with the class's own first, while keys list them as they are written. */
function outermostFirst<T>(symbol: ClassSymbol, args: readonly T[]): readonly T[] {
  const own = symbol.typeParameters.length;
  if (!(symbol.flags & Flag.Inner) || symbol.owner.kind !== "class" || args.length <= own) return args;
  return [...outermostFirst(symbol.owner, args.slice(own)), ...args.slice(0, own)];
}
