import { basename, extname } from "@std/path";
import type { Dbscheme } from "../../dbscheme/model.ts";
import type { Position } from "../logic/position.ts";
import { barePack } from "../packs/pack.ts";
import type { LibraryPath } from "../packs/pack_index.ts";
import type { SourceFile, SourceFiles } from "../packs/source_files.ts";
import { parseFile } from "../syntax/parse_file.ts";
import type { Token } from "../syntax/tokens.ts";
import builtinsText from "./builtins.qll" with { type: "text" };
import { DatabaseNames } from "./database_names.ts";
import { Binding, type Entity, type Key, Scope } from "./scope.ts";
import { PRIMITIVES } from "./types.ts";

/** A use of something that is annotated `deprecated`. */
export interface Deprecation {
  readonly what: string;
  readonly name: Token;
}

const BUILTINS_PATH = "<QlBuiltins>";

/** The modules of one dbscheme and library path. They are resolved once, and serve any number of queries. */
export class Library {
  importsUnderWay = 0;
  readonly #database: DatabaseNames;
  readonly #modules = new Map<SourceFile, Scope>();
  readonly #imported = new Map<string, Scope | undefined>();
  readonly #numbers = new Map<object, number>();
  readonly #deprecations = new Map<Token, Deprecation>();
  readonly #builtins = this.#loadBuiltins();

  constructor(dbscheme: Dbscheme, stored: Dbscheme, readonly path: LibraryPath, private readonly files: SourceFiles) {
    this.#database = new DatabaseNames(dbscheme, stored);
  }

  moduleOf(file: SourceFile): Scope {
    if (!this.#modules.has(file)) {
      this.#modules.set(file, new Scope(basename(file.path, extname(file.path)), file.body, { library: this, file }));
    }
    return this.#modules.get(file)!;
  }

  importedFile(dottedName: string, importer: SourceFile): Scope | undefined {
    const key = `${dottedName} ${importer.path}`;
    if (!this.#imported.has(key)) {
      const file = this.files.imported(dottedName, importer, this.path);
      this.#imported.set(key, file && this.moduleOf(file));
    }
    return this.#imported.get(key);
  }

  whyNotImported(dottedName: string): string {
    const { missing } = this.path;
    const packs = missing.length === 0 ? "its pack" : `the packs that were not found: ${missing.join(", ")}`;
    return `cannot find module ${dottedName}; give --search-path a folder that holds ${packs}`;
  }

  /** What a name means that no module declares. */
  global(key: Key): Entity | undefined {
    const [namespace, name] = key.split(" ");
    if (key === "predicate toUrl/6") return this.#builtins.declared.get(key)!.entity;
    if (namespace === "predicate") return this.#database.tables.get(name);
    if (namespace === "module") return name === "QlBuiltins" ? this.#builtins : undefined;
    return name !== "bigint" && Object.hasOwn(PRIMITIVES, name)
      ? PRIMITIVES[name as keyof typeof PRIMITIVES]
      : this.#database.types.get(name);
  }

  /** A number that stands for an object's identity. */
  numberOf(entity: object): number {
    if (!this.#numbers.has(entity)) this.#numbers.set(entity, this.#numbers.size);
    return this.#numbers.get(entity)!;
  }

  /** A file may use what it has itself deprecated. */
  noteDeprecated(what: string, name: Token, declared: Position): void {
    if (name.file !== declared.file) this.#deprecations.set(name, { what, name });
  }

  deprecationsIn(file: SourceFile): Deprecation[] {
    return [...this.#deprecations.values()].filter(({ name }) => name.file === file.path)
      .sort((a, b) => a.name.line - b.name.line || a.name.column - b.name.column);
  }

  #loadBuiltins(): Scope {
    const body = parseFile(builtinsText, BUILTINS_PATH);
    const scope = new Scope("QlBuiltins", body, {
      library: this,
      file: { path: BUILTINS_PATH, pack: barePack(BUILTINS_PATH), body },
    });
    const { name, annotations } = scope.declared.get("type BigInt")!;
    scope.declared.set("type BigInt", new Binding(name, annotations, () => PRIMITIVES.bigint));
    return scope;
  }
}
