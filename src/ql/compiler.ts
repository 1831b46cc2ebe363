import { resolve } from "@std/path";
import type { Dbscheme } from "../dbscheme/model.ts";
import { parseDbscheme } from "../dbscheme/parser.ts";
import { readText } from "../platform/read_file.ts";
import { UserError } from "../platform/user_error.ts";
import type { Value } from "./logic/formula.ts";
import { checkModule } from "./lower/check_module.ts";
import { memoised } from "./lower/lazy_predicate.ts";
import { type Output, outputsOf } from "./lower/outputs.ts";
import { Program } from "./lower/program.ts";
import { activeModules, influentialClasses } from "./names/active_modules.ts";
import { type Deprecation, Library } from "./names/library.ts";
import type { Scope } from "./names/scope.ts";
import { ExtensionFiles } from "./packs/extension_rows.ts";
import { type EmbeddedLibraries, PackIndex } from "./packs/pack_index.ts";
import { SourceFiles } from "./packs/source_files.ts";

/** What a query is compiled for. */
export interface Target {
  /** The database's language. Its library is found without a `qlpack.yml`. */
  readonly language?: string;
  /** The text of the database's dbscheme, whose names queries use unless a pack brings its own. */
  readonly dbscheme?: string;
  /** Files of data extensions, besides those of the packs. */
  readonly extensions?: readonly string[];
  /** The rows of external predicates, by name. */
  readonly externals?: ReadonlyMap<string, Value[][]>;
}

/** A query whose own code is checked. What it reaches in libraries is compiled as the evaluator asks for it. */
export interface CompiledQuery {
  readonly outputs: readonly Output[];
  readonly deprecations: readonly Deprecation[];
  /** Dependencies that were not found, and that no import needed. */
  readonly missingPacks: readonly string[];
}

/** A file's modules and all that they import, with what they mean together. */
interface Loaded {
  readonly scope: Scope;
  readonly modules: readonly Scope[];
  readonly program: Program;
}

const NO_TABLES: Dbscheme = { tables: [], unions: [], cases: [] };
/** Older programs are dropped beyond this, since each holds a lowered copy of what it reached. */
const KEPT_PROGRAMS = 4;

/** Compiles queries, and keeps their libraries for the next. */
export class Compiler {
  readonly packs: PackIndex;
  readonly #files: SourceFiles;
  readonly #extensions = new ExtensionFiles();
  readonly #libraries = new Map<string, Library>();
  readonly #programs = new Map<string, Program>();

  constructor(searchPath: readonly string[], embedded: EmbeddedLibraries) {
    this.packs = new PackIndex(searchPath, embedded);
    this.#files = new SourceFiles(this.packs);
  }

  /** Throws a `UserError`, with a position where there is one. */
  compile(path: string, target: Target): CompiledQuery {
    const { scope, modules, program } = this.load(path, target);
    const { file, library } = scope;
    for (const module of modules) {
      if (module.file === file || module.file.pack === file.pack && !file.pack.isLibrary) checkModule(module, program);
    }
    const outputs = outputsOf(scope, program);
    if (outputs.length === 0) throw new UserError(`${path}: a query needs a select clause or a query predicate`);
    return { outputs, deprecations: library.deprecationsIn(file), missingPacks: library.path.missing };
  }

  /** Resolves a file's imports and instantiations. */
  load(path: string, target: Target): Loaded {
    const file = this.#files.query(path);
    // With no database to tell the language, `import java` does.
    const firstImport = file.body.declarations.find((declaration) => declaration.kind === "import")?.target.name.text;
    const libraryPath = this.packs.libraryPath(path, target.language ?? firstImport);
    const packs = [file.pack, ...libraryPath.packs];
    const dbschemePath = packs.find((pack) => pack.dbscheme)?.dbscheme;

    const libraryKey = JSON.stringify([
      libraryPath.packs.map(({ root }) => root),
      libraryPath.missing,
      dbschemePath,
      target.dbscheme,
    ]);
    const library = memoised(this.#libraries, libraryKey, () => {
      const parse = (text: string | undefined, name: string) =>
        text === undefined ? undefined : parseDbscheme(text, name);
      const stored = parse(target.dbscheme, "the database's dbscheme");
      const declared = parse(dbschemePath && readText(dbschemePath), dbschemePath!) ?? stored ?? NO_TABLES;
      return new Library(declared, stored ?? declared, libraryPath, this.#files);
    });
    const scope = library.moduleOf(file);
    const modules = activeModules(scope);
    const classes = influentialClasses(modules);
    const extensions = [
      ...packs.flatMap((pack) => this.#extensions.of(pack)),
      ...(target.extensions ?? []).map((one) => resolve(one)),
    ];

    const { externals } = target;
    const create = () =>
      new Program(classes, { extensionRows: (wanted) => this.#extensions.rows(extensions, wanted), externals });
    if (externals !== undefined) return { scope, modules, program: create() };

    const key = [libraryKey, ...extensions, ...classes.map((type) => library.numberOf(type)).sort()].join();
    const program = this.#programs.get(key) ?? create();
    this.#programs.delete(key);
    this.#programs.set(key, program);
    if (this.#programs.size > KEPT_PROGRAMS) this.#programs.delete(this.#programs.keys().next().value!);
    return { scope, modules, program };
  }
}
