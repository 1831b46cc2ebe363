/** The user's class path, followed by the embedded index. Nothing here throws: each failure is one problem. */
import { causeOf } from "../../../platform/user_error.ts";
import { FormatError, unlessDamaged } from "../classfile/bytes.ts";
import { ClassFile } from "../classfile/class_file.ts";
import type { OpenedClass } from "../classfile/describe.ts";
import type { Encoded } from "../metadata/protobuf.ts";
import index from "./generated/platform.index" with { type: "bytes" };
import { IndexArchive } from "./index_archive.ts";
import { ArchiveRoot, openRoots, parentPackage, type Root } from "./roots.ts";

/** A jar or class that could not be read, in whole or in part. */
export interface LibraryProblem {
  /** The entry of the class path. */
  readonly path: string;
  /** A sentence that names the file and the cause. */
  readonly message: string;
}

export class ClassPath {
  readonly #entries: readonly string[];
  readonly #onProblem: (problem: LibraryProblem) => void;
  readonly #reported = new Set<string>();
  readonly #rootsByPackage = new Map<string, readonly Root[]>();
  #opened: readonly Root[] | undefined;
  #embedded: Root | undefined;

  constructor(entries: readonly string[], onProblem: (problem: LibraryProblem) => void) {
    this.#entries = entries;
    this.#onProblem = onProblem;
  }

  get embedded(): Root {
    return this.#embedded ??= new ArchiveRoot("the embedded index", new IndexArchive(index));
  }

  /** In order. Those that hold only packages below it count too. */
  rootsWith(packageName: string): readonly Root[] {
    let roots = this.#rootsByPackage.get(packageName);
    if (roots) return roots;
    const candidates = packageName === "" ? this.#roots : this.rootsWith(parentPackage(packageName));
    roots = candidates.filter((root) => this.#attempt(root.path, packageName, () => root.hasPackage(packageName)));
    this.#rootsByPackage.set(packageName, roots);
    return roots;
  }

  names(root: Root, packageName: string): Iterable<string> {
    return this.#attempt(root.path, packageName, () => root.names(packageName)) ?? [];
  }

  read(root: Root, packageName: string, name: string): Encoded | undefined {
    const entry = packageName ? `${packageName}/${name}` : name;
    const bytes = this.#attempt(root.path, entry, () => root.read(packageName, name));
    return bytes && { bytes, onDamage: (cause) => this.#report(root.path, entry, cause) };
  }

  /** The first readable class file of this binary name. */
  openClass(binaryName: string): OpenedClass | undefined {
    const packageName = parentPackage(binaryName);
    const name = `${binaryName.slice(binaryName.lastIndexOf("/") + 1)}.class`;
    for (const root of this.rootsWith(packageName)) {
      const source = this.read(root, packageName, name);
      const file = source && unlessDamaged(source.onDamage, undefined, () => outline(source.bytes, binaryName));
      if (file) return { file, onDamage: source.onDamage };
    }
    return undefined;
  }

  get #roots(): readonly Root[] {
    return this.#opened ??= [
      ...[...new Set(this.#entries)].flatMap((path) => this.#attempt(path, "", () => openRoots(path)) ?? []),
      this.embedded,
    ];
  }

  #attempt<T>(path: string, entry: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (thrown) {
      this.#report(path, entry, causeOf(thrown));
      return undefined;
    }
  }

  #report(path: string, entry: string, cause: string): void {
    const file = entry ? `${entry} in ${path}` : path;
    if (this.#reported.has(file)) return;
    this.#reported.add(file);
    this.#onProblem({ path, message: `cannot read ${file}: ${cause}` });
  }
}

function outline(bytes: Uint8Array, binaryName: string): ClassFile {
  const file = new ClassFile(bytes);
  if (file.name !== binaryName) throw new FormatError(`it holds the class ${file.name}`);
  return file;
}
