import { ensureDirSync } from "@std/fs";
import { dirname, join } from "@std/path";

/** File contents by path, relative to a folder. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A scratch folder that is removed with its scope: `using folder = new TempFolder({ "a/B.kt": "class B" })`. */
export class TempFolder implements Disposable {
  readonly path: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "trapline-test-" }));

  constructor(files: Files = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** The absolute path of something in the folder. */
  join(...parts: string[]): string {
    return join(this.path, ...parts);
  }

  /** Writes a file and its folders, and returns its absolute path. */
  write(name: string, content: string | Uint8Array): string {
    const path = this.join(name);
    ensureDirSync(dirname(path));
    Deno.writeFileSync(path, typeof content === "string" ? new TextEncoder().encode(content) : content);
    return path;
  }

  read(name: string): string {
    return Deno.readTextFileSync(this.join(name));
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}
