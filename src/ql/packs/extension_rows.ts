import { join } from "@std/path";
import { type Extension, readExtensions } from "../../platform/data_extensions.ts";
import { tryList, tryStat } from "../../platform/paths.ts";
import { readText } from "../../platform/read_file.ts";
import { UserError } from "../../platform/user_error.ts";
import { counted } from "../../platform/wording.ts";
import type { Value, ValueType } from "../logic/formula.ts";
import type { Pack } from "./pack.ts";

/** The predicate that rows are wanted for. */
export interface Extensible {
  readonly pack: string | undefined;
  readonly name: string;
  readonly columns: readonly ValueType[];
  /** Whether a last column, not among `columns`, numbers the rows. */
  readonly isNumbered: boolean;
}

/** Reads the files of data extensions, each once and only if it mentions a predicate that is wanted. */
export class ExtensionFiles {
  readonly #filesOfPacks = new Map<Pack, string[]>();
  readonly #texts = new Map<string, string>();
  readonly #extensions = new Map<string, Extension[]>();
  readonly #numbers = new Map<object, number>();

  /** The files that a pack's `dataExtensions` match. */
  of(pack: Pack): string[] {
    if (!this.#filesOfPacks.has(pack)) {
      this.#filesOfPacks.set(pack, pack.dataExtensions.flatMap((glob) => matches(pack.root, glob.split("/"))));
    }
    return this.#filesOfPacks.get(pack)!;
  }

  /** Throws a `UserError` for a row that does not fit. */
  rows(files: readonly string[], { pack, name, columns, isNumbered }: Extensible): Value[][] {
    const extensions = files.flatMap((file) => this.#mentioning(file, name));
    const wanted = extensions.filter((extension) => extension.extensible === name && extension.pack === pack);
    return wanted.flatMap(({ rows }) => rows).map((row) => {
      const { cells, where } = row;
      if (!Array.isArray(cells) || cells.length !== columns.length) {
        throw new UserError(`${where}: expected a list of ${counted(columns.length, "value")}`);
      }
      const misfit = columns.findIndex((type, column) => !fits(cells[column], type));
      if (misfit >= 0) throw new UserError(`${where}: value ${misfit + 1} must be of type ${columns[misfit]}`);
      if (!this.#numbers.has(row)) this.#numbers.set(row, this.#numbers.size + 1);
      return isNumbered ? [...cells, this.#numbers.get(row)] : cells;
    });
  }

  #mentioning(file: string, name: string): Extension[] {
    if (!this.#texts.has(file)) this.#texts.set(file, readText(file));
    const text = this.#texts.get(file)!;
    if (!text.includes(name)) return [];
    if (!this.#extensions.has(file)) this.#extensions.set(file, readExtensions(text, file) ?? []);
    return this.#extensions.get(file)!;
  }
}

function fits(cell: unknown, type: ValueType): boolean {
  if (type === "int") return typeof cell === "number" && cell === (cell | 0);
  return type === "float"
    ? typeof cell === "number"
    : type === "string"
    ? typeof cell === "string"
    : type === "boolean" && typeof cell === "boolean";
}

function matches(path: string, [segment, ...rest]: readonly string[]): string[] {
  if (segment === undefined) return tryStat(path)?.isFile ? [path] : [];
  if (!segment.includes("*")) return matches(join(path, segment), rest);
  if (segment === "**") {
    const children = tryList(path).map((name) => join(path, name)).filter((child) => !Deno.lstatSync(child).isSymlink);
    return [...matches(path, rest), ...children.flatMap((child) => matches(child, [segment, ...rest]))];
  }
  const pattern = new RegExp(`^${segment.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`);
  return tryList(path).filter((name) => pattern.test(name)).flatMap((name) => matches(join(path, name), rest));
}
