/** Symbols from compiled code. Everything is read on first use and kept. */
import { unlessDamaged } from "../classfile/bytes.ts";
import { CompiledClass, type OpenedClass } from "../classfile/describe.ts";
import { JavaClass } from "../java/java_class.ts";
import { type BuiltIns, builtInsFileName, readBuiltIns, STANDARD_LIBRARY } from "../metadata/built_ins.ts";
import { type Facade, type Linker, readKotlinClass } from "../metadata/class_files.ts";
import { MetadataKind, readHeader } from "../metadata/header.ts";
import { ModuleFile } from "../metadata/module_file.ts";
import { ClassFileUnit, JAVA_MODULE } from "../model/class_file_unit.ts";
import { functionClassOf } from "../model/mapped_types.ts";
import type { JvmDefault, Module } from "../model/module.ts";
import type { SymbolProvider } from "../model/provider.ts";
import type { ClassSymbol, FunctionSymbol, PropertySymbol, TypeAliasSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { ClassPath, type LibraryProblem } from "./class_path.ts";
import { type Catalogue, cataloguePlace, parseJson } from "./index_archive.ts";
import { KotlinPackage } from "./kotlin_package.ts";
import { functionClass, notLoadedClass } from "./plain_classes.ts";
import { parentPackage, type Root } from "./roots.ts";

export interface LibraryOptions {
  /** Jars, `.aar` files and folders of classes. The first to hold a class wins, and the embedded index comes last. */
  readonly classpath: readonly string[];
  /** Hears once of each file that cannot be read, when it is first needed. */
  readonly onProblem: (problem: LibraryProblem) => void;
  /** Asked first when compiled code refers to a class, so that sources override jars. Lookups do not ask it. */
  readonly sources?: (id: string) => ClassSymbol | undefined;
}

export interface Library extends SymbolProvider {
  /** The classes that hold a package's top-level members. */
  facades(packageName: string): readonly Facade[];
}

/** The class path, the Kotlin standard library and the JDK. It opens no file until the first lookup. */
export function openLibrary(options: LibraryOptions): Library {
  return new CompiledLibrary(options);
}

const MODULE_SUFFIX = ".kotlin_module";

class CompiledLibrary implements Library {
  readonly #classPath: ClassPath;
  readonly #linker: Linker;
  /** `null` for a miss. */
  readonly #classes = new Map<string, ClassSymbol | null>();
  /** The same by package and name, which spares the many misses of star imports from building an id. */
  readonly #classifiers = new Map<string, Map<string, ClassSymbol | TypeAliasSymbol | null>>();
  readonly #notLoaded = new Map<string, ClassSymbol>();
  readonly #packages = new Map<string, KotlinPackage>();
  readonly #moduleFiles = new Map<Root, readonly ModuleFile[]>();
  readonly #modules = new Map<string, Module>();

  constructor({ classpath, onProblem, sources }: LibraryOptions) {
    this.#classPath = new ClassPath(classpath, onProblem);
    this.#linker = {
      classes: {
        findClass: (id) => sources?.(id) ?? this.findClass(id),
        classNamed: (id) => sources?.(id) ?? this.classNamed(id),
      },
      open: (binaryName) => this.#classPath.openClass(binaryName),
      module: (name, jvmDefault) => this.#module(name, jvmDefault),
    };
  }

  findClass(id: string): ClassSymbol | undefined {
    let symbol = this.#classes.get(id);
    if (symbol === undefined) this.#classes.set(id, symbol = this.#load(id) ?? null);
    return symbol ?? undefined;
  }

  classNamed(id: string): ClassSymbol {
    let symbol = this.findClass(id) ?? this.#notLoaded.get(id);
    if (symbol) return symbol;
    const dot = id.lastIndexOf(".");
    const outer = dot > id.lastIndexOf("/") ? this.#linker.classes.classNamed(id.slice(0, dot)) : undefined;
    this.#notLoaded.set(id, symbol = notLoadedClass(id, outer));
    return symbol;
  }

  hasPackage(packageName: string): boolean {
    if (this.#classPath.rootsWith(packageName).length > 0) return true;
    return this.#modulesAround(packageName).some((module) => module.hasPackage(packageName));
  }

  findClassifier(packageName: string, name: string): ClassSymbol | TypeAliasSymbol | undefined {
    let inPackage = this.#classifiers.get(packageName);
    if (!inPackage) this.#classifiers.set(packageName, inPackage = new Map());
    let symbol = inPackage.get(name);
    if (symbol === undefined) {
      symbol = this.findClass(packageName ? `${packageName}/${name}` : name) ?? this.#package(packageName).alias(name);
      inPackage.set(name, symbol ?? null);
    }
    return symbol ?? undefined;
  }

  findFunctions(packageName: string, name: string): readonly FunctionSymbol[] {
    return this.#package(packageName).functions(name);
  }

  findProperties(packageName: string, name: string): readonly PropertySymbol[] {
    return this.#package(packageName).properties(name);
  }

  facades(packageName: string): readonly Facade[] {
    return this.#package(packageName).facades;
  }

  #load(id: string): ClassSymbol | undefined {
    const dot = id.lastIndexOf(".");
    if (dot >= 0) {
      const nested = this.findClass(id.slice(0, dot))?.nested(id.slice(dot + 1));
      return nested?.kind === "class" ? nested : undefined;
    }
    const family = functionClassOf(id);
    if (family) return functionClass(family, this.#linker);
    const opened = this.#classPath.openClass(id);
    if (!opened) return this.#package(parentPackage(id)).loadClass(id);
    return unlessDamaged(opened.onDamage, undefined, () => this.#readClass(id, opened));
  }

  #readClass(id: string, opened: OpenedClass): ClassSymbol | undefined {
    if (id.includes("$") && opened.file.nestings.has(id)) return undefined;
    const header = readHeader(opened.file);
    // A shrinker may empty the annotation, and the class can then still be used as Java would.
    const isEmptied = header?.kind === MetadataKind.Class && header.data.length === 0;
    if (header && !isEmptied) return readKotlinClass(id, header, opened, this.#linker);
    const unit = new ClassFileUnit(id, "java", JAVA_MODULE);
    const symbol = new JavaClass(new CompiledClass(opened, this.#linker.open), unit, this.#linker.classes);
    unit.declarations.push(symbol);
    return symbol;
  }

  #package(name: string): KotlinPackage {
    let found = this.#packages.get(name);
    if (found) return found;
    const modules = this.#modulesAround(name).filter((module) => module.hasPackage(name));
    const builtIns = this.#builtIns(name), catalogue = this.#catalogue(name, modules);
    this.#packages.set(name, found = new KotlinPackage(name, { modules, builtIns, catalogue }, this.#linker));
    return found;
  }

  /** It describes the embedded parts only, so it serves only where no jar adds to the package or overrides it. */
  #catalogue(packageName: string, modules: readonly ModuleFile[]): Catalogue {
    const { embedded } = this.#classPath;
    if (modules.length === 0 || !modules.every((module) => this.#modulesOf(embedded).includes(module))) return {};
    const source = this.#classPath.read(embedded, ...cataloguePlace(packageName));
    return source ? parseJson<Catalogue>(source.bytes) : {};
  }

  #builtIns(packageName: string): readonly (() => BuiltIns | undefined)[] {
    if (packageName !== "kotlin" && !packageName.startsWith("kotlin/")) return NONE;
    return this.#classPath.rootsWith(packageName).map((root) => {
      let builtIns: BuiltIns | undefined | null = null;
      return () => {
        if (builtIns !== null) return builtIns;
        const source = this.#classPath.read(root, packageName, builtInsFileName(packageName));
        return builtIns = source && readBuiltIns(packageName, source, this.#linker);
      };
    });
  }

  /**
   * The modules that may declare something in a package. Only Kotlin's own libraries do so without a folder for it,
   * through `@JvmPackageName` and optional annotations.
   */
  #modulesAround(packageName: string): readonly ModuleFile[] {
    const isKotlin = packageName.startsWith("kotlin/");
    const modules = this.#classPath.rootsWith(isKotlin ? "kotlin" : packageName).flatMap((root) =>
      this.#modulesOf(root)
    );
    // Members move between the standard library's parts from release to release, so the first copy hides the rest.
    return modules.filter(({ name }, i) =>
      !name.startsWith(STANDARD_LIBRARY) || modules.findIndex((m) => m.name === name) === i
    );
  }

  #modulesOf(root: Root): readonly ModuleFile[] {
    let modules = this.#moduleFiles.get(root);
    if (modules) return modules;
    const names = [...this.#classPath.names(root, "META-INF")].filter((name) => name.endsWith(MODULE_SUFFIX));
    modules = names.flatMap((name) => {
      const source = this.#classPath.read(root, "META-INF", name);
      return source ? new ModuleFile(name.slice(0, -MODULE_SUFFIX.length), source, this.#linker) : [];
    });
    this.#moduleFiles.set(root, modules);
    return modules;
  }

  #module(name: string, jvmDefault: JvmDefault): Module {
    const key = `${jvmDefault} ${name}`;
    let module = this.#modules.get(key);
    if (!module) this.#modules.set(key, module = { name, jvmDefault, dependsOn: NONE });
    return module;
  }
}
