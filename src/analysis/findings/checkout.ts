import { dirname, relative, SEPARATOR } from "@std/path";
import { isWithin, portablePath, tryStat } from "../../platform/paths.ts";

/** The sources that findings point into. */
export class Checkout {
  readonly #lines = new Map<string, readonly string[]>();

  /** `read` gives a source as it was extracted, or undefined. Each file is read once. */
  constructor(readonly root: string, private readonly read: (file: string) => string | undefined) {}

  /** A file's path from the root, with `/` separators. */
  nameOf(file: string): string {
    return relative(this.root, file).replaceAll(SEPARATOR, "/");
  }

  /** Line `n` is at `n - 1`. */
  linesOf(file: string): readonly string[] {
    let lines = this.#lines.get(file);
    if (!lines) this.#lines.set(file, lines = this.read(file)?.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/) ?? []);
    return lines;
  }
}

/** The Git work tree that holds all the paths, or else the deepest folder that does. */
export function rootOf(paths: readonly string[]): string {
  const folders = paths.map((path) =>
    portablePath(Deno.realPathSync(tryStat(path)?.isDirectory ? path : dirname(path)))
  );
  const ancestors = [folders[0]];
  while (dirname(ancestors.at(-1)!) !== ancestors.at(-1)) ancestors.push(dirname(ancestors.at(-1)!));
  const common = ancestors.filter((ancestor) => folders.every((folder) => isWithin(folder, ancestor)));
  return common.find((folder) => tryStat(`${folder}/.git`)) ?? common[0] ?? folders[0];
}
