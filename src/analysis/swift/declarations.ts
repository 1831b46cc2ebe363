/** Where the declarations of a Swift database stand, and how they relate. */
import type { Elements } from "../source/read_elements.ts";
import type * as swift from "./generated/elements.ts";
import { allKnown, essenceOf, fullNameOf, type Item, known, nominalOf, typeOf, variablesOf } from "./syntax.ts";

/** What a type or extension declares. */
export type Member = swift.VarDecl | swift.FuncDecl | swift.InitDecl | swift.SubscriptDecl | swift.DeinitDecl;

/** The place of a declaration that is not local. */
export interface Home {
  readonly unit: swift.SourceUnit | undefined;
  /** The type that has it as a member, if the sources declare that. */
  readonly nominal?: swift.NominalDecl;
  /** Of that type, or of the library's type that is extended. It is empty at the top level. */
  readonly typeName: string;
  readonly isInstance: boolean;
}

/** An index of the declarations. */
export class Declarations {
  readonly homes = new Map<Member, Home>();
  readonly bindings = new Map<swift.VarDecl, swift.Binding>();
  readonly #members = new Map<swift.NominalDecl, Member[]>();
  readonly #supertypes = new Map<swift.NominalDecl, swift.Type[]>();
  readonly #ancestors = new Map<swift.NominalDecl, readonly swift.NominalDecl[]>();
  readonly #byName = new Map<string, Member[]>();
  #used: ReadonlySet<unknown> | undefined;

  constructor(readonly elements: Elements<swift.Element>) {
    for (const binding of elements.all("Binding")) {
      for (const variable of variablesOf(binding.pattern)) this.bindings.set(variable, binding);
    }
    const placed = new Set<Item>();
    for (const unit of elements.all("SourceUnit")) {
      this.#place(unit.items, { unit, typeName: "", isInstance: false }, placed);
    }
    const types = (["ClassDecl", "StructDecl", "EnumDecl", "ActorDecl"] as const).flatMap<Item>((is) =>
      elements.all(is)
    );
    for (const local of types) {
      if (!placed.has(local)) this.#place([local], { unit: undefined, typeName: "", isInstance: false }, placed);
    }
  }

  /** Its own members and its extensions'. */
  membersOf(nominal: swift.NominalDecl): readonly Member[] {
    return this.#members.get(nominal) ?? [];
  }

  /** The instance members of any type that have a name. */
  named(name: string): readonly Member[] {
    return this.#byName.get(name) ?? [];
  }

  /** The type itself, then all that it inherits from or conforms to in the sources. */
  ancestorsOf(nominal: swift.NominalDecl): readonly swift.NominalDecl[] {
    if (!this.#ancestors.has(nominal)) {
      const found = new Set([nominal]);
      for (const each of found) {
        for (const type of this.#supertypes.get(each) ?? []) found.add(nominalOf(type) ?? nominal);
      }
      this.#ancestors.set(nominal, [...found]);
    }
    return this.#ancestors.get(nominal)!;
  }

  /** The names of a type and of all its supertypes, a library's included. */
  namesOf(nominal: swift.NominalDecl): string[] {
    const supertypes = this.ancestorsOf(nominal).flatMap((each) => this.#supertypes.get(each) ?? []);
    return [nominal.name, ...supertypes.flatMap((type) => type.is === "NamedType" ? type.baseName : [])];
  }

  /** The nearest instance member of a type that has a name. */
  memberOf(nominal: swift.NominalDecl, name: string): Member | undefined {
    for (const each of this.ancestorsOf(nominal)) {
      const member = this.membersOf(each).find((member) => member.name === name && this.homes.get(member)!.isInstance);
      if (member) return member;
    }
  }

  /** A member, and those that override it or satisfy it. */
  implementationsOf<Kind extends Member>(member: Kind): Kind[] {
    const { nominal } = this.homes.get(member) ?? {};
    if (nominal === undefined || member.is === "InitDecl") return [member];
    const key = (each: Member) => "params" in each ? fullNameOf(each) : each.name;
    const others = this.named(member.name).filter((other): other is Kind => {
      const owner = this.homes.get(other)!.nominal;
      if (other === member || other.is !== member.is || owner === undefined || key(other) !== key(member)) return false;
      return owner === nominal ? nominal.is === "ProtocolDecl" : this.ancestorsOf(owner).includes(nominal);
    });
    return [member, ...others];
  }

  /** The properties that an instance stores, inherited ones included, in the order of their declarations. */
  storedPropertiesOf(nominal: swift.NominalDecl): swift.VarDecl[] {
    return this.ancestorsOf(nominal).filter(({ is }) => is !== "ProtocolDecl").flatMap((each) => this.membersOf(each))
      .filter((member) => member.is === "VarDecl")
      .filter((variable) => this.homes.get(variable)!.isInstance && !this.accessorOf(variable, "get"));
  }

  /** Whether a function only stands in for a library's: it has parameters, and uses none. */
  isStub({ params }: swift.Callable): boolean {
    this.#used ??= new Set(this.elements.all("NameExpr").map(({ declaration }) => declaration));
    return params.length > 0 && !params.some((param) => this.#used!.has(param));
  }

  accessorOf(owner: swift.VarDecl | swift.SubscriptDecl, name: string): swift.AccessorDecl | undefined {
    const accessors = (owner.is === "VarDecl" ? this.bindings.get(owner) : owner)?.accessors ?? [];
    return allKnown(accessors).find((accessor) => accessor.name === name);
  }

  #place(items: readonly Item[], outer: Home, placed: Set<Item>): void {
    const pending = [{ items, home: outer }];
    for (const { items, home } of pending) {
      for (const item of items) {
        if ("supertypes" in item && "members" in item) {
          placed.add(item);
          pending.push({ items: item.members, home: this.#enter(item, home) });
        } else if (item.is === "BindingDecl") {
          const variables = allKnown(item.bindings).flatMap(({ pattern }) => variablesOf(pattern));
          for (const variable of variables) this.#add(variable, item.modifiers, home);
        } else if (
          item.is === "FuncDecl" || item.is === "InitDecl" || item.is === "SubscriptDecl" || item.is === "DeinitDecl"
        ) {
          this.#add(item, item.modifiers, home);
        }
      }
    }
  }

  #enter(type: swift.NominalDecl | swift.ExtensionDecl, { unit }: Home): Home {
    const extended = type.is === "ExtensionDecl" ? essenceOf(known(type.extended)?.type) : undefined;
    const nominal = type.is === "ExtensionDecl" ? nominalOf(extended) : type;
    if (nominal) {
      const supertypes = allKnown(type.supertypes).flatMap((repr) => typeOf(repr) ?? []);
      this.#supertypes.set(nominal, [...this.#supertypes.get(nominal) ?? [], ...supertypes]);
    }
    return { unit, nominal, typeName: nominal?.name ?? extended?.name ?? "?", isInstance: true };
  }

  #add(member: Member, modifiers: readonly string[], home: Home): void {
    const isStatic = modifiers.includes("static") || modifiers.includes("class");
    this.homes.set(member, isStatic ? { ...home, isInstance: false } : home);
    if (home.nominal) this.#members.get(home.nominal)?.push(member) ?? this.#members.set(home.nominal, [member]);
    if (home.isInstance && !isStatic) {
      this.#byName.get(member.name)?.push(member) ?? this.#byName.set(member.name, [member]);
    }
  }
}
