import { dirname, join, relative, SEPARATOR } from "@std/path";
import { tryStat } from "../../platform/paths.ts";
import { parseFile } from "../syntax/parse_file.ts";
import type { ModuleBody } from "../syntax/tree.ts";
import { type Pack, readText } from "./pack.ts";
import type { LibraryPath, PackIndex } from "./pack_index.ts";

/** A parsed `.ql` or `.qll` file. */
export interface SourceFile {
  readonly path: string;
  readonly pack: Pack;
  readonly body: ModuleBody;
}

/** Finds the files that imports name, and parses each once. */
export class SourceFiles {
  readonly #byPath = new Map<string, SourceFile | undefined>();

  constructor(private readonly packs: PackIndex) {}

  /** Throws a `UserError` if it cannot be read. */
  query(path: string): SourceFile {
    return { path, pack: this.packs.packOf(path), body: parseFile(readText(path), path) };
  }

  /** Looks beside the importing file, then in its pack, then along the library path. */
  imported(dottedName: string, importer: SourceFile, libraries: LibraryPath): SourceFile | undefined {
    const name = `${dottedName.replaceAll(".", "/")}.qll`;
    let file = this.#load(join(dirname(importer.path), name), importer.pack);
    for (const pack of [importer.pack, ...libraries.packs]) file ??= this.#load(join(pack.root, name), pack);
    return file;
  }

  #load(path: string, pack: Pack): SourceFile | undefined {
    if (!this.#byPath.has(path)) {
      const text = pack.embedded
        ? pack.embedded[relative(pack.root, path).replaceAll(SEPARATOR, "/")]
        : tryStat(path) && readText(path);
      this.#byPath.set(path, text === undefined ? undefined : { path, pack, body: parseFile(text, path) });
    }
    return this.#byPath.get(path);
  }
}
