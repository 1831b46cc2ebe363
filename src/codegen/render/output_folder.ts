import { existsSync } from "@std/fs";
import { dirname, join, SEPARATOR } from "@std/path";
import { causeOf, UserError } from "../../platform/user_error.ts";
import { TargetFile } from "../../trap/target_file.ts";

/** The folder that codegen writes to. Paths are relative to it, and no link is followed out of it. */
export class OutputFolder {
  readonly #confined = new Set(["."]);

  constructor(readonly root: string) {}

  /** A path as the user would type it. */
  locate(path: string): string {
    return join(this.root, path);
  }

  /** A file's text as it was before a checkout added a byte-order mark or CRLF, or nothing if it is absent. */
  read(path: string): string | undefined {
    this.#confine(dirname(path));
    const text = this.#unlessAbsent("read", path, (file) => Deno.readTextFileSync(file));
    return text?.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  }

  /** The names in a folder, or none if it is absent. */
  list(folder: string): string[] {
    return this.#unlessAbsent("list", folder, (path) => [...Deno.readDirSync(path)].map(({ name }) => name)) ?? [];
  }

  /** Replaces a file in one step. */
  write(path: string, text: string): void {
    this.#confine(dirname(path));
    using file = TargetFile.claim(this.locate(path), { isStale: () => true });
    if (file === undefined) throw new UserError(`cannot write ${this.locate(path)}: another run is writing it`);
    file.write(new TextEncoder().encode(text));
    file.commit();
  }

  /** Removes a file, and the folders that this leaves empty. */
  remove(path: string): void {
    this.#confine(dirname(path));
    for (let doomed = path; doomed !== "."; doomed = dirname(doomed)) {
      if (doomed !== path && this.list(doomed).length > 0) return;
      this.#unlessAbsent("remove", doomed, (file) => Deno.removeSync(file));
    }
  }

  #confine(folder: string): void {
    if (this.#confined.has(folder)) return;
    this.#confine(dirname(folder));
    const path = this.locate(folder);
    if (existsSync(path) && !Deno.realPathSync(path).startsWith(join(Deno.realPathSync(this.root), SEPARATOR))) {
      throw new UserError(`${path} is a link that leads out of ${this.root}; replace it with a folder`);
    }
    this.#confined.add(folder);
  }

  #unlessAbsent<Result>(verb: string, path: string, action: (path: string) => Result): Result | undefined {
    try {
      return action(this.locate(path));
    } catch (thrown) {
      if (thrown instanceof Deno.errors.NotFound) return undefined;
      throw new UserError(`cannot ${verb} ${this.locate(path)}: ${causeOf(thrown)}`);
    }
  }
}
