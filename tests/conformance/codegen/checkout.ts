import { existsSync, walkSync } from "@std/fs";
import { join, relative } from "@std/path";

/** The text files of one version of CodeQL's repository. */
export interface Checkout {
  /** The paths of the files at or below a path. */
  list(path: string): string[];
  /** The texts of files, by path. */
  read(paths: readonly string[]): Promise<Map<string, string>>;
}

/** A commit of a git repository, if it has that commit. */
export function atCommit(repository: string, commit: string): Checkout | undefined {
  const git = (...args: string[]) => new Deno.Command("git", { args: ["-C", repository, ...args] }).outputSync();
  if (!git("cat-file", "-e", `${commit}^{commit}`).success) return undefined;
  const decoder = new TextDecoder();
  return {
    list: (path) => decoder.decode(git("ls-tree", "-rz", "--name-only", commit, path).stdout).split("\0").slice(0, -1),
    async read(paths) {
      const args = ["-C", repository, "cat-file", "--batch"];
      const child = new Deno.Command("git", { args, stdin: "piped", stdout: "piped" }).spawn();
      const requests = new Blob(paths.map((path) => `${commit}:${path}\n`)).stream();
      const [{ stdout }] = await Promise.all([child.output(), requests.pipeTo(child.stdin)]);
      let at = 0;
      return new Map(paths.map((path) => {
        const start = stdout.indexOf(0x0a, at) + 1;
        const size = Number(decoder.decode(stdout.subarray(at, start)).split(" ")[2]);
        if (Number.isNaN(size)) throw new Error(`${commit} has no ${path}`);
        at = start + size + 1;
        return [path, decoder.decode(stdout.subarray(start, start + size))];
      }));
    },
  };
}

/** The files of a folder as they stand. */
export function workTree(root: string): Checkout {
  return {
    list(path) {
      const entries = existsSync(join(root, path)) ? walkSync(join(root, path), { includeDirs: false }) : [];
      return Array.from(entries, (entry) => relative(root, entry.path));
    },
    read: (paths) => Promise.resolve(new Map(paths.map((path) => [path, Deno.readTextFileSync(join(root, path))]))),
  };
}
