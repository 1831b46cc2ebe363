import type { TrapDomain } from "../../../trap/domain.ts";
import * as rows from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaClassType, JavaType, JavaTypeArgument } from "../model/java_types.ts";
import { type ClassSymbol, Flag, type FunctionSymbol, type PropertySymbol, type Unit } from "../model/symbols.ts";
import type { Type } from "../model/types.ts";
import { isDeclaredType, javaClass, substituteArgument } from "../view/java_types.ts";
import type { JvmField, JvmMember, JvmMethod, JvmOwner, JvmProperty } from "../view/members.ts";
import { isLocalClass, isMultifile } from "../view/names.ts";
import { isListed, type JvmView, type Position } from "../view/view.ts";
import { emitFacade } from "./classes.ts";
import { classFileSite } from "./files.ts";
import { memberLabel, parameterLabel } from "./member_keys.ts";
import { emitFieldSignature, emitMethodSignature } from "./members.ts";
import type { Site } from "./site.ts";
import { specialisedCallable, specialiseSmallClass } from "./specialisations.ts";
import type { Spellings } from "./spellings.ts";
import { cloneLabel, emitArray, emitBareClass, emitInstantiation, emitWildcard, sharedLocation } from "./type_rows.ts";
import { type ClassEntry, Detail, type TypeEntry, TypeTable } from "./type_table.ts";
import { unconfirmedCallable } from "./unconfirmed.ts";

/** A type in the two columns that the database has for one. */
export interface TypeLabels {
  readonly java: Id<"type">;
  readonly kotlin: Id<"kt_type">;
}

/** Rewrites types for the body being lowered. */
type Scope = (type: JavaTypeArgument) => JavaTypeArgument;

/** The labels of one TRAP file. Asking for a label also writes whatever nobody else will, so none dangles. */
export class Entities {
  readonly types: TypeTable;
  /** The parameterised and raw ancestors of each class written so far, for the methods that follow it. */
  readonly genericAncestors = new Map<JvmOwner, readonly JavaClassType[]>();

  #scope: Scope | undefined;
  #kotlinType: Id<"kt_type"> | undefined;
  readonly #typeLabels = { value: new Map<Type, TypeLabels>(), return: new Map(), argument: new Map() };
  readonly #keys = new Map<JvmMember, Id<"callable" | "field" | "kt_property">>();
  /** For each label that a declaration has taken, the last that was given in its place, or itself. */
  readonly #claimed = new Map<number, Id<"callable" | "field" | "kt_property">>();
  readonly #provided = new Set<JvmMember>();
  readonly #specialised = new Map<ClassEntry, Map<JvmMethod, Id<"callable">>>();
  readonly #packages = new Map<string, Id<"package">>();
  readonly #modifiers = new Map<string, Id<"modifier">>();
  readonly #classFiles = new Map<ClassSymbol | Unit, Site>();
  readonly #begun = new Set<JvmOwner>();
  /** Classes that are not in another source's file, to be settled by `finish`. */
  readonly #unsettled = new Map<ClassEntry, ClassSymbol | Unit>();
  readonly #declared = new Set<ClassEntry>();

  /** `detail` is what this file provides for the types in its rows. */
  constructor(
    readonly trap: TrapDomain,
    readonly view: JvmView,
    readonly spellings: Spellings,
    public detail: Detail,
    private readonly writeLibrary: (owner: ClassSymbol | Unit) => void,
  ) {
    this.types = new TypeTable(trap, view, spellings, (method) => this.key(method));
  }

  /** `UNKNOWN` gives the error type. */
  type(type: Type, position: Position = "value"): TypeLabels {
    if (this.#scope) return this.javaType(this.view.javaType(type, position));
    const cache: Map<Type, TypeLabels> = this.#typeLabels[position];
    let labels = cache.get(type);
    if (!labels) cache.set(type, labels = this.javaType(this.view.javaType(type, position)));
    return labels;
  }

  javaType(type: JavaTypeArgument): TypeLabels {
    return { java: this.provide(this.scoped(type), this.detail).label, kotlin: this.kotlinType };
  }

  /** The qualifier of a static member: a facade, a synthetic class, or a class with no arguments, raw if generic. */
  ownerType(owner: JvmOwner): TypeLabels {
    if (owner.kind === "class") return this.javaType(javaClass(this.view.types.jvmClass(owner)));
    return { java: this.owner(owner), kotlin: this.kotlinType };
  }

  /** CodeQL gives everything this one placeholder as its Kotlin type, and its library expects no other. */
  get kotlinType(): Id<"kt_type"> {
    return this.#kotlinType ??= emitPlaceholderKotlinType(this.trap);
  }

  /** A class as declared, with no type arguments; a facade; or a synthetic class. */
  owner(owner: JvmOwner): Id<"classorinterface"> {
    return this.provideOwner(owner, this.detail).label;
  }

  /** With a `receiver` (for a constructor, the type made), the member of the parameterised type that declares it. */
  callable(method: JvmMethod, receiver?: Type): Id<"callable"> {
    const declaring = receiver && this.view.declaringType(method, receiver);
    if (declaring && !isDeclaredType(declaring)) {
      const type = this.scoped(declaring) as JavaClassType;
      specialiseSmallClass(this, type);
      return this.memberOf(type, method);
    }
    this.#provideMember(method);
    return this.key(method);
  }

  /** The method as a member of this instantiation of its class. */
  memberOf(type: JavaClassType, method: JvmMethod): Id<"callable"> {
    if (isDeclaredType(type)) return this.callable(method);
    const entry = this.provideClass(type, Detail.Inherited);
    let members = this.#specialised.get(entry);
    if (!members) this.#specialised.set(entry, members = new Map());
    let label = members.get(method);
    if (label === undefined) members.set(method, label = this.aside(() => specialisedCallable(this, method, type)));
    return label;
  }

  parameter(method: JvmMethod, index: number): Id<"param"> {
    return parameterLabel(this, this.callable(method), index);
  }

  field(field: JvmField): Id<"field"> {
    this.#provideMember(field);
    return this.key(field);
  }

  /** The label of a property declared in source. */
  property(symbol: PropertySymbol): Id<"kt_property"> {
    return this.key(this.view.propertyOf(symbol));
  }

  /** The `clone()` of an array type. */
  arrayClone(array: Type): Id<"method"> {
    return cloneLabel(this, this.type(array).java);
  }

  /** Stands in for a member of a class known by name alone. `<init>` names a constructor. */
  unconfirmedCallable(owner: ClassSymbol, name: string, arity: number): Id<"callable"> {
    return this.aside(() => unconfirmedCallable(this, owner, name, arity));
  }

  /** Takes a slashed name. */
  package(name: string): Id<"package"> {
    let label = this.#packages.get(name);
    if (label !== undefined) return label;
    const dotted = name.replaceAll("/", ".");
    this.#packages.set(name, label = this.trap.keyed<"package">(`package;${dotted}`));
    rows.emitPackages(this.trap, label, dotted);
    return label;
  }

  addModifiers(target: Id<"modifiable">, modifiers: readonly string[]): void {
    for (const modifier of modifiers) {
      let label = this.#modifiers.get(modifier);
      if (label === undefined) {
        this.#modifiers.set(modifier, label = this.trap.keyed<"modifier">(`modifier;${modifier}`));
        rows.emitModifiers(this.trap, label, modifier);
      }
      rows.emitHasModifier(this.trap, target, label);
    }
  }

  /** Runs `lower` with types as the body of `method` sees them: erased in a `$default`, its own type variables. */
  inside<T>(method: JvmMethod, lower: () => T): T {
    const outer = this.#scope;
    const inner = scopeOf(this.view, method);
    if (inner) this.#scope = outer ? (type) => outer(inner(type)) : inner;
    try {
      return lower();
    } finally {
      this.#scope = outer;
    }
  }

  /** The type as the body being lowered sees it. */
  scoped(type: JavaType): JavaType;
  scoped(type: JavaTypeArgument): JavaTypeArgument;
  scoped(type: JavaTypeArgument): JavaTypeArgument {
    return this.#scope ? this.#scope(type) : type;
  }

  /** Call before lowering a local class, local function or lambda: each time but the first, it gets new labels. */
  beginLocal(symbol: ClassSymbol | FunctionSymbol): void {
    const owner = symbol.kind === "class" ? symbol : this.view.methodOf(symbol).owner;
    if (this.#begun.has(owner) && this.types.forget(owner)) {
      for (const cache of [...Object.values(this.#typeLabels), this.#keys]) cache.clear();
    }
    this.#begun.add(owner);
  }

  /** Call last. Writes the library classes that were referred to, each into its own file. */
  finish(): void {
    // Settling one class may add its outer class, which a map's iterator then reaches too.
    for (const [entry, owner] of this.#unsettled) {
      if (this.#declared.has(entry)) continue;
      const hasOwnFile = owner.kind === "unit"
        ? !isMultifile(owner)
        : !(owner.flags & Flag.NotLoaded) && !isLocalClass(owner);
      if (hasOwnFile && entry.detail >= Detail.Inherited) this.writeLibrary(owner);
      else if (owner.kind === "unit") emitFacade(this, owner, this.classFile(owner));
      else {
        // No other file can give a local class the location that its raw type names.
        const label = isLocalClass(owner) ? sharedLocation(this, owner) : undefined;
        emitBareClass(this, entry, owner, this.classFile(owner).locate(undefined, label));
      }
    }
  }

  /** The label of a class whose declaration the caller is about to write. */
  declare(owner: JvmOwner): ClassEntry {
    const entry = this.types.owner(owner);
    this.#declared.add(entry);
    return entry;
  }

  /** A member's label, with no promise that anything is written of it. */
  key(member: JvmMethod): Id<"callable">;
  key(member: JvmField): Id<"field">;
  key(member: JvmProperty): Id<"kt_property">;
  key(member: JvmMember): Id<"callable" | "field" | "kt_property">;
  key(member: JvmMember): Id<"callable" | "field" | "kt_property"> {
    let label = this.#keys.get(member);
    if (label === undefined) this.#keys.set(member, label = memberLabel(this, member));
    return label;
  }

  /** Reserves a member's label for its declaration. In code that declares one thing twice, the second gets another. */
  claim(member: JvmMember): void {
    const wanted = this.key(member);
    let label = this.#claimed.get(wanted) ?? wanted;
    while (this.#claimed.has(label)) label = this.trap.key("redeclared;").label(label).intern();
    this.#claimed.set(label, label).set(wanted, label);
    if (label === wanted) return;
    this.#keys.set(member, label);
    if (member.kind === "method") this.types.forgetVariables(member.typeParameters);
  }

  /** A type's entry, once the database is sure to hold this much of it. */
  provide(type: JavaTypeArgument, detail: Detail): TypeEntry {
    return this.#raise(this.types.entry(type), detail);
  }

  provideClass(type: JavaClassType, detail: Detail): ClassEntry {
    return this.#raise(this.types.classEntry(type), detail);
  }

  /** The raw type of a class that has no type variables of its own, with its supertypes. */
  provideRaw(symbol: ClassSymbol): void {
    this.#raise(this.types.rawEntry(javaClass(symbol)), Detail.Inherited);
  }

  provideOwner(owner: JvmOwner, detail: Detail): ClassEntry {
    return this.#raise(this.types.owner(owner), detail);
  }

  /** Where a class's or facade's class file, its instantiations and their members are located. */
  classFile(owner: ClassSymbol | Unit): Site {
    let site = this.#classFiles.get(owner);
    if (!site) this.#classFiles.set(owner, site = classFileSite(this.trap, this.spellings.of(owner).classFile));
    return site;
  }

  /** Runs `write` for what is declared elsewhere: outside the body in hand, and only mentioning its types. */
  aside<T>(write: () => T): T {
    const scope = this.#scope, detail = this.detail;
    this.#scope = undefined;
    this.detail = Detail.Mentioned;
    try {
      return write();
    } finally {
      this.#scope = scope;
      this.detail = detail;
    }
  }

  #provideMember(member: JvmMethod | JvmField): void {
    if (this.#provided.has(member)) return;
    this.#provided.add(member);
    const { owner } = member;
    this.provideOwner(owner, Detail.Inherited);
    if (owner.kind === "synthetic" || isWrittenWithOwner(member, owner) || !this.trap.firstVisit(this.key(member))) {
      return;
    }
    const site = this.classFile(owner);
    this.aside(() =>
      member.kind === "method" ? emitMethodSignature(this, member, site) : emitFieldSignature(this, member, site)
    );
  }

  #raise<Entry extends TypeEntry>(entry: Entry, to: Detail): Entry {
    const { subject, detail: from } = entry;
    if (from >= to) return entry;
    entry.detail = to;
    switch (subject.kind) {
      case "owner":
        this.#raiseOwner(entry as ClassEntry, subject.owner);
        break;
      case "class":
        emitInstantiation(this, entry as ClassEntry, subject, from, to);
        break;
      case "array":
        emitArray(this, subject, from, to);
        break;
      case "wildcard":
        emitWildcard(this, subject, from, to);
        break;
      case "variable": {
        const declarer = this.view.methods.declarerOf(subject.symbol);
        if (declarer?.kind === "class") this.provideOwner(declarer, to);
        else if (declarer) this.callable(declarer);
      }
    }
    return entry;
  }

  #raiseOwner(entry: ClassEntry, owner: JvmOwner): void {
    if (owner.kind === "synthetic") return;
    const isWrittenElsewhere = owner.kind === "unit"
      ? owner.isSource
      : owner.unit.isSource && !isLocalClass(owner) && !(owner.flags & Flag.NotLoaded);
    if (!isWrittenElsewhere) this.#unsettled.set(entry, owner);
  }
}

/** Whether the file that declares the owner also declares this member. */
function isWrittenWithOwner(member: JvmMethod | JvmField, owner: ClassSymbol | Unit): boolean {
  if (!isListed(member)) return false;
  if ((owner.kind === "unit" ? owner : owner.unit).isSource) return true;
  if (member.modifiers[0] === "private") return false;
  return owner.kind === "unit" ? !isMultifile(owner) : !(owner.flags & Flag.NotLoaded);
}

function scopeOf(view: JvmView, { origin, typeParameters }: JvmMethod): Scope | undefined {
  if (origin.role === "defaults") return (type) => view.types.erase(type);
  const originals = origin.symbol?.typeParameters;
  if (!originals || typeParameters[0] === originals[0]) return undefined;
  return (type) =>
    substituteArgument(type, (variable) => {
      const symbol = typeParameters[originals.indexOf(variable)];
      return symbol && { kind: "variable", symbol };
    });
}

function emitPlaceholderKotlinType(trap: TrapDomain): Id<"kt_type"> {
  const inPackage = trap.keyed<"package">("FakeKotlinPackage");
  const ofClass = trap.keyed<"classorinterface">("FakeKotlinClass");
  const type = trap.keyed<"kt_nullable_type">("FakeKotlinType");
  rows.emitPackages(trap, inPackage, "fake.kotlin");
  rows.emitClassesOrInterfaces(trap, ofClass, "FakeKotlinClass", inPackage, ofClass);
  rows.emitKtNullableTypes(trap, type, ofClass);
  return type;
}
