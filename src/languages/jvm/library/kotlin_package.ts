/** What one package holds besides class files of its classes: top-level members, built-ins and optional annotations. */
import type { BuiltIns } from "../metadata/built_ins.ts";
import { Facade, type Linker } from "../metadata/class_files.ts";
import type { MembersByName, MemberTable } from "../metadata/member_table.ts";
import type { ModuleFile } from "../metadata/module_file.ts";
import type { ClassSymbol, Declaration, FunctionSymbol, PropertySymbol, TypeAliasSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";

/** The members of one kind, from all of a package's parts. */
class TopLevel<T extends Declaration> {
  #holders: Map<string, MembersByName<T>[]> | undefined;
  readonly #found = new Map<string, readonly T[]>();

  constructor(private readonly parts: () => readonly MembersByName<T>[]) {}

  named(name: string): readonly T[] {
    let found = this.#found.get(name);
    const holders = found ? undefined : (this.#holders ??= this.#index()).get(name);
    if (!holders) return found ?? NONE;
    found = holders.flatMap((holder) => holder.named(name)).filter(({ visibility }) => visibility !== "private");
    this.#found.set(name, found);
    return found;
  }

  #index(): Map<string, MembersByName<T>[]> {
    const holders = new Map<string, MembersByName<T>[]>();
    for (const part of this.parts()) {
      for (const name of part.names()) holders.get(name)?.push(part) ?? holders.set(name, [part]);
    }
    return holders;
  }
}

export class KotlinPackage {
  readonly facades: readonly Facade[];
  readonly #modules: readonly ModuleFile[];
  readonly #builtIns: readonly (() => BuiltIns | undefined)[];
  readonly #functions = new TopLevel(() => this.#tables.map(({ functions }) => functions));
  readonly #properties = new TopLevel(() => this.#tables.map(({ properties }) => properties));
  readonly #aliases = new TopLevel(() => this.#tables.map(({ aliases }) => aliases));

  /** Modules and built-ins come in the order of the class path. A part that two modules list counts once. */
  constructor(
    name: string,
    modules: readonly ModuleFile[],
    builtIns: readonly (() => BuiltIns | undefined)[],
    linker: Linker,
  ) {
    const facades = new Map<string, Facade>();
    for (const { part, facade: facadeName } of modules.flatMap((module) => module.parts(name))) {
      let facade = facades.get(facadeName);
      if (!facade) facades.set(facadeName, facade = new Facade(name, facadeName, linker));
      if (!facade.partNames.includes(part)) facade.partNames.push(part);
    }
    this.facades = [...facades.values()];
    this.#modules = modules;
    this.#builtIns = builtIns;
  }

  functions(name: string): readonly FunctionSymbol[] {
    const compiled = this.#functions.named(name);
    const builtIn = this.#builtInMembers?.functions.named(name) ?? NONE;
    // A few built-ins, such as `emptyArray`, also have a class file.
    if (builtIn.length === 0 || compiled.some(({ receiver }) => !receiver)) return compiled;
    return [...builtIn, ...compiled];
  }

  properties(name: string): readonly PropertySymbol[] {
    return this.#properties.named(name);
  }

  alias(name: string): TypeAliasSymbol | undefined {
    return this.#aliases.named(name)[0];
  }

  /** A top-level class that has no class file. Each call makes a new symbol. */
  loadClass(id: string): ClassSymbol | undefined {
    for (const builtIns of this.#builtIns) {
      const symbol = builtIns()?.classes.load(id);
      if (symbol) return symbol;
    }
    for (const module of this.#modules) {
      const symbol = module.optionalAnnotations.load(id);
      if (symbol) return symbol;
    }
    return undefined;
  }

  get #builtInMembers(): MemberTable | undefined {
    for (const builtIns of this.#builtIns) if (builtIns()) return builtIns()?.members;
    return undefined;
  }

  get #tables(): readonly MemberTable[] {
    return this.facades.flatMap((facade) => facade.partNames.flatMap((part) => facade.members(part) ?? []));
  }
}
