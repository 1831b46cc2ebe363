import type { Diagnostic } from "../../../extract/language.ts";
import { decodeText } from "../../../platform/decode_text.ts";
import { tryList } from "../../../platform/paths.ts";
import { readProjectFile } from "../../../platform/read_file.ts";
import { causeOf } from "../../../platform/user_error.ts";

/** Reads build files and caches. One that cannot be understood costs a warning, and only what it would have told us. */
export class BuildFiles {
  readonly #listings = new Map<string, readonly string[]>();

  constructor(readonly report: (diagnostic: Diagnostic) => void) {}

  /** The names in a folder, remembered. */
  list(folder: string): readonly string[] {
    let names = this.#listings.get(folder);
    if (names === undefined) this.#listings.set(folder, names = tryList(folder));
    return names;
  }

  /** The path of the first of some names that is in a folder. */
  find(folder: string, names: readonly string[]): string | undefined {
    const name = names.find((each) => this.list(folder).includes(each));
    return name === undefined ? undefined : `${folder}/${name}`;
  }

  /** What `parse` makes of a file; undefined if it is absent or faulty. */
  read<Parsed>(path: string, parse: (text: string) => Parsed): Parsed | undefined {
    try {
      return parse(decodeText(readProjectFile(path)).text);
    } catch (thrown) {
      if (!(thrown instanceof Deno.errors.NotFound)) this.reportIgnored(path, thrown);
      return undefined;
    }
  }

  reportIgnored(path: string, thrown: unknown): void {
    const message = `ignored, as it cannot be read: ${causeOf(thrown).split("\n")[0]}`;
    this.report({ severity: "warning", code: "unreadable-build-file", message, path });
  }

  /** The entries of a Java `.properties` file. */
  properties(path: string): Map<string, string> {
    const lines = this.read(path, (text) => text.replace(/(?<!\\)\\\n\s*/g, "").split("\n")) ?? [];
    return new Map(lines.flatMap((line) => {
      const entry = /^\s*([^\s#!=:][^\s=:]*)\s*[=:\s]\s*(.*)/.exec(line);
      return entry === null ? [] : [[entry[1], entry[2].trim().replace(/\\(.)/g, "$1")]];
    }));
  }
}
