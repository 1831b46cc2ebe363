/** What one package holds besides class files of its classes: top-level members, built-ins and optional annotations. */
import type { BuiltIns } from "../metadata/built_ins.ts";
import { Facade, type Linker } from "../metadata/class_files.ts";
import type { MembersByName, MemberTable } from "../metadata/member_table.ts";
import type { ModuleFile } from "../metadata/module_file.ts";
import type { ClassSymbol, Declaration, FunctionSymbol, PropertySymbol, TypeAliasSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import type { Catalogue } from "./index_archive.ts";

/** Modules and built-ins come in the order of the class path. */
export interface PackageFiles {
  readonly modules: readonly ModuleFile[];
  /** For each entry of the class path, its built-ins for this package if it has any. */
  readonly builtIns: readonly (() => BuiltIns | undefined)[];
  readonly catalogue: Catalogue;
}

interface Part {
  readonly facade: Facade;
  readonly name: string;
}

/** The parts that declare a name, and once they are loaded, its members. */
interface Entry<T> {
  readonly parts: Part[];
  members: readonly T[] | undefined;
}

/** The members of one kind, from all of a package's parts. Private ones are left out. */
class TopLevel<T extends Declaration> {
  #entries: Map<string, Entry<T>> | undefined;

  constructor(
    private readonly parts: readonly Part[],
    private readonly catalogued: (part: Part) => Iterable<string> | undefined,
    private readonly ofKind: (table: MemberTable) => MembersByName<T>,
  ) {}

  named(name: string): readonly T[] {
    const entry = (this.#entries ??= this.#index()).get(name);
    if (!entry) return NONE;
    return entry.members ??= entry.parts.flatMap((part) => this.#members(part)?.named(name) ?? NONE)
      .filter(({ visibility }) => visibility !== "private");
  }

  #members({ facade, name }: Part): MembersByName<T> | undefined {
    const table = facade.members(name);
    return table && this.ofKind(table);
  }

  #index(): Map<string, Entry<T>> {
    const entries = new Map<string, Entry<T>>();
    for (const part of this.parts) {
      for (const name of this.catalogued(part) ?? this.#members(part)?.names() ?? NONE) {
        const known = entries.get(name);
        if (known) known.parts.push(part);
        else entries.set(name, { parts: [part], members: undefined });
      }
    }
    return entries;
  }
}

export class KotlinPackage {
  readonly facades: readonly Facade[];
  readonly #files: PackageFiles;
  readonly #functions: TopLevel<FunctionSymbol>;
  readonly #properties: TopLevel<PropertySymbol>;
  readonly #aliases: TopLevel<TypeAliasSymbol>;
  /** `null` until it is looked for. */
  #builtInMembers: MemberTable | undefined | null = null;

  constructor(name: string, files: PackageFiles, linker: Linker) {
    const facades = new Map<string, Facade>();
    for (const { part, facade: facadeName } of files.modules.flatMap((module) => module.parts(name))) {
      let facade = facades.get(facadeName);
      if (!facade) facades.set(facadeName, facade = new Facade(name, facadeName, linker));
      // Two releases of one library list the same parts.
      if (!facade.partNames.includes(part)) facade.partNames.push(part);
    }
    this.facades = [...facades.values()];
    this.#files = files;
    const parts = this.facades.flatMap((facade) => facade.partNames.map((name) => ({ facade, name })));
    const { catalogue } = files;
    this.#functions = new TopLevel(parts, ({ name }) => catalogue[name]?.functions, (table) => table.functions);
    this.#properties = new TopLevel(parts, ({ name }) => catalogue[name]?.properties, (table) => table.properties);
    this.#aliases = new TopLevel(parts, ({ name }) => catalogue[name]?.aliases, (table) => table.aliases);
  }

  functions(name: string): readonly FunctionSymbol[] {
    const compiled = this.#functions.named(name);
    const builtIn = this.#builtIn?.functions.named(name) ?? NONE;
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
    for (const builtIns of this.#files.builtIns) {
      const symbol = builtIns()?.classes.load(id);
      if (symbol) return symbol;
    }
    for (const module of this.#files.modules) {
      const symbol = module.optionalAnnotations.load(id);
      if (symbol) return symbol;
    }
    return undefined;
  }

  get #builtIn(): MemberTable | undefined {
    if (this.#builtInMembers !== null) return this.#builtInMembers;
    return this.#builtInMembers = this.#files.builtIns.find((builtIns) => builtIns())?.()?.members;
  }
}
