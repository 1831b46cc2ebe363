import { dirname, join, relative, resolve, SEPARATOR } from "@std/path";
import { tryStat } from "../../platform/paths.ts";
import { readDecoded } from "../../platform/read_file.ts";
import { QlError } from "../logic/position.ts";
import { parseFile } from "../syntax/parse_file.ts";
import { tokenize } from "../syntax/tokens.ts";
import type { ModuleBody } from "../syntax/tree.ts";
import type { Pack } from "./pack.ts";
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
    return { path, pack: this.packs.packOf(path), body: parseFile(readQl(path), path) };
  }

  /** Looks beside the importing file, then in its pack, then along the library path. */
  imported(dottedName: string, importer: SourceFile, libraries: LibraryPath): SourceFile | undefined {
    const names = spellingsOf(dottedName.split("."));
    const roots = [importer.pack, ...libraries.packs].map((pack) => ({ folder: pack.root, pack }));
    for (const { folder, pack } of [{ folder: dirname(importer.path), pack: importer.pack }, ...roots]) {
      for (const name of names) {
        const file = this.#load(join(folder, `${name}.qll`), pack);
        if (file !== undefined) return file;
      }
    }
  }

  #load(path: string, pack: Pack): SourceFile | undefined {
    if (!pack.embedded) path = resolve(path);
    if (!this.#byPath.has(path)) {
      const text = pack.embedded
        ? pack.embedded[relative(pack.root, path).replaceAll(SEPARATOR, "/")]
        : tryStat(path) && readQl(path);
      this.#byPath.set(path, text === undefined ? undefined : { path, pack, body: parseFile(text, path) });
    }
    return this.#byPath.get(path);
  }
}

/** Invalid bytes do no harm in a comment, but would silently change a string. */
function readQl(path: string): string {
  const { text, flaw } = readDecoded(path);
  const damaged = flaw && tokenize(text, path).find((token) => token.text.includes("\ufffd"));
  if (damaged) throw new QlError(damaged, "this string is not valid text; save the file as UTF-8");
  return text;
}

/** In an import, `_` also stands for the spaces in the name of a folder or file. */
function spellingsOf([first, ...rest]: readonly string[]): string[] {
  const names = [...new Set([first, first.replaceAll("_", " ")])];
  return rest.length === 0 ? names : spellingsOf(rest).flatMap((path) => names.map((name) => `${name}/${path}`));
}
