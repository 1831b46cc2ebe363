import { walkSync } from "@std/fs";
import { decodeText } from "../../../platform/decode_text.ts";
import { readNamedFile, readProjectFile } from "../../../platform/read_file.ts";
import { reading, UserError } from "../../../platform/user_error.ts";
import type { Model } from "./model.ts";
import { readExtensions } from "../../../platform/data_extensions.ts";
import { COLUMNS, readRow } from "./rows.ts";

/** Rows that are well formed but cannot be used, for one reason. */
export interface UnusableRows {
  readonly reason: string;
  readonly count: number;
  /** The file and row of the first. */
  readonly example: string;
}

/** CodeQL's models for dynamic languages have at most this many columns, and name members by paths. */
const DYNAMIC_COLUMNS = 5;
const DYNAMIC_PACK = /^codeql\/(python|javascript|ruby)-/;

/** Models in CodeQL's models-as-data format. A row's language is in its pack's name: `codeql/java-all` is `java`. */
export class ModelSet {
  readonly #byLanguage = new Map<string, Model[]>();
  readonly #unusable = new Map<string, UnusableRows>();

  /** How many rows can be used. */
  get size(): number {
    return this.#byLanguage.values().reduce((sum, models) => sum + models.length, 0);
  }

  get unusable(): UnusableRows[] {
    return [...this.#unusable.values()];
  }

  of(language: string): readonly Model[] {
    return this.#byLanguage.get(language) ?? [];
  }

  /** Adds the rows of one file's text. Throws a `UserError` that names the file and row if it is malformed. */
  add(text: string, path: string): void {
    if (!this.#addIfModels(text, path)) throw new UserError(`${path}: a model file needs a list "extensions"`);
  }

  /** Adds a file, or every `.yml` and `.yaml` file under a folder that has `extensions`. */
  load(path: string): void {
    if (!reading(`the models in ${path}`, () => Deno.statSync(path)).isDirectory) {
      return this.add(textOf(path, readNamedFile), path);
    }
    const files = reading(`the models in ${path}`, () => Array.from(walkSync(path, { exts: [".yml", ".yaml"] })))
      .filter(({ isDirectory }) => !isDirectory).map((file) => file.path).sort();
    if (files.filter((file) => this.#addIfModels(textOf(file, readProjectFile), file)).length === 0) {
      throw new UserError(`${path}: there is no model file in this folder`);
    }
  }

  #addIfModels(text: string, path: string): boolean {
    const extensions = readExtensions(text, path);
    for (const { pack, extensible, rows } of extensions ?? []) {
      const language = pack.replace(/^.*\//, "").replace(/-.*$/, "");
      const models = this.#byLanguage.get(language) ?? [];
      this.#byLanguage.set(language, models);
      for (const { cells, where } of rows) {
        const isDynamic = DYNAMIC_PACK.test(pack) && Array.isArray(cells) && cells.length <= DYNAMIC_COLUMNS;
        const model = !COLUMNS.has(extensible)
          ? `${extensible} is not interpreted`
          : isDynamic
          ? "rows that name members by paths are not interpreted"
          : readRow(extensible, cells, where);
        if (typeof model === "string") this.#countUnusable(model, where);
        else models.push(model);
      }
    }
    return extensions !== undefined;
  }

  #countUnusable(reason: string, where: string): void {
    const { count, example } = this.#unusable.get(reason) ?? { count: 0, example: where };
    this.#unusable.set(reason, { reason, count: count + 1, example });
  }
}

function textOf(path: string, read: (path: string) => Uint8Array): string {
  return reading(`the models in ${path}`, () => decodeText(read(path)).text);
}
