import { dirname, join } from "@std/path";
import { parseYaml } from "../../platform/parse_yaml.ts";
import { tryStat } from "../../platform/paths.ts";
import { readText } from "../../platform/read_file.ts";
import { UserError } from "../../platform/user_error.ts";

/** A folder of QL code, as its `qlpack.yml` describes it. */
export interface Pack {
  readonly name: string | undefined;
  readonly root: string;
  readonly dependencies: readonly string[];
  readonly isLibrary: boolean;
  /** The language of the databases that it is for. */
  readonly extractor?: string;
  /** The path of its dbscheme. */
  readonly dbscheme?: string;
  /** Globs, relative to the root. */
  readonly dataExtensions: readonly string[];
  /** For a pack inside the program: its files, by `/`-separated path. */
  readonly embedded?: Readonly<Record<string, string>>;
}

const MANIFESTS = ["qlpack.yml", "codeql-pack.yml"];

/** The document in a YAML file. Throws a `UserError` that names it. */
export function readYaml(path: string): unknown {
  return parseYaml(readText(path), path);
}

/** The pack whose root is a folder, if it is one. */
export function readPack(root: string): Pack | undefined {
  const path = MANIFESTS.map((name) => join(root, name)).find((path) => tryStat(path)?.isFile);
  if (path === undefined) return undefined;
  const manifest = readYaml(path) ?? {};
  if (typeof manifest !== "object" || Array.isArray(manifest)) throw new UserError(`${path}: expected a mapping`);
  const fields = manifest as Record<string, unknown>;

  const texts = (key: string): string[] => {
    const values = [fields[key] ?? []].flat();
    if (values.every((value) => typeof value === "string")) return values;
    throw new UserError(`${path}: "${key}" must be text`);
  };
  const dependencies = fields.dependencies ?? {};
  if (typeof dependencies !== "object" || Array.isArray(dependencies)) {
    throw new UserError(`${path}: "dependencies" must map names of packs to versions`);
  }
  return {
    name: texts("name")[0],
    root,
    dependencies: [...Object.keys(dependencies), ...texts("libraryPathDependencies")],
    isLibrary: fields.library === true,
    extractor: texts("extractor")[0],
    dbscheme: texts("dbscheme").map((name) => join(root, name))[0],
    dataExtensions: texts("dataExtensions"),
  };
}

/** Stands for a folder that has no `qlpack.yml`. */
export function barePack(root: string): Pack {
  return { name: undefined, root, dependencies: [], isLibrary: false, dataExtensions: [] };
}

/** A folder and those above it, nearest first. */
export function foldersAbove(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAbove(parent)];
}
