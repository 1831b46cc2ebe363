/** The entries of a class path: jars, Android archives and folders. */
import { readProjectFile } from "../../../platform/read_file.ts";
import { FormatError } from "../classfile/bytes.ts";
import { type Archive, fileSource, MAX_JAR_MEBIBYTES, memorySource, Zip } from "../classfile/zip.ts";

/** Packages have slashes. Reading throws where the file is damaged or unreadable. */
export interface Root {
  /** What to name in a message. */
  readonly path: string;
  /** True also for a package that holds only other packages. */
  hasPackage(packageName: string): boolean;
  names(packageName: string): Iterable<string>;
  read(packageName: string, name: string): Uint8Array | undefined;
}

/** Throws where the entry cannot be opened at all. */
export function openRoots(path: string): Root[] {
  const info = Deno.statSync(path);
  if (info.isDirectory) return [new FolderRoot(path)];
  // Opening a named pipe would wait for ever.
  if (!info.isFile) throw new FormatError("it is not a regular file");
  const zip = new Zip(fileSource(path, info.size));
  if (!path.toLowerCase().endsWith(".aar")) return [new ArchiveRoot(path, zip)];
  const libraries = [...zip.names("libs")].filter((name) => name.endsWith(".jar"));
  let room = MAX_JAR_MEBIBYTES * 2 ** 20;
  return [["", "classes.jar"], ...libraries.map((name) => ["libs", name])].flatMap(([folder, name]) => {
    const jar = zip.read(folder, name);
    if (jar === undefined) return [];
    if ((room -= jar.length) < 0) {
      throw new FormatError(`its jars are larger than the limit of ${MAX_JAR_MEBIBYTES} MiB`);
    }
    return new ArchiveRoot(path, new Zip(memorySource(jar)));
  });
}

const VERSIONED = /^META-INF\/versions\/\d+\/(.+)$/;

export class ArchiveRoot implements Root {
  readonly #archive: Archive;
  /**
   * The folders of each package. The versions in a multi-release jar must all have the same public API, so they serve
   * only for the classes that the base lacks.
   */
  readonly #folders = new Map<string, string[]>();

  constructor(readonly path: string, archive: Archive) {
    this.#archive = archive;
    for (const folder of archive.folders()) {
      const versioned = folder.startsWith("META-INF/") ? VERSIONED.exec(folder)?.[1] : undefined;
      if (versioned) this.#package(versioned).push(folder);
      else this.#package(folder).unshift(folder);
    }
  }

  hasPackage(packageName: string): boolean {
    return this.#folders.has(packageName);
  }

  names(packageName: string): Iterable<string> {
    return this.#folders.get(packageName)?.flatMap((folder) => [...this.#archive.names(folder)]) ?? [];
  }

  read(packageName: string, name: string): Uint8Array | undefined {
    for (const folder of this.#folders.get(packageName) ?? []) {
      const bytes = this.#archive.read(folder, name);
      if (bytes) return bytes;
    }
    return undefined;
  }

  #package(name: string): string[] {
    let folders = this.#folders.get(name);
    if (folders) return folders;
    this.#folders.set(name, folders = []);
    for (let parent = name; parent && !this.#folders.has(parent = parentPackage(parent));) {
      this.#folders.set(parent, []);
    }
    return folders;
  }
}

/** Empty for a name without a slash. It also gives the package of a class id or a binary name. */
export function parentPackage(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

/** Goes by listings, not by opening files, so that a file system that ignores case finds no false classes. */
class FolderRoot implements Root {
  readonly #listings = new Map<string, ReadonlySet<string> | undefined>();

  constructor(readonly path: string) {
    this.#listings.set("", list(path));
  }

  hasPackage(packageName: string): boolean {
    return this.#listing(packageName) !== undefined;
  }

  names(packageName: string): Iterable<string> {
    return this.#listing(packageName) ?? [];
  }

  read(packageName: string, name: string): Uint8Array | undefined {
    return this.#listing(packageName)?.has(name) ? readProjectFile(`${this.path}/${packageName}/${name}`) : undefined;
  }

  #listing(packageName: string): ReadonlySet<string> | undefined {
    if (this.#listings.has(packageName)) return this.#listings.get(packageName);
    const parent = this.#listing(parentPackage(packageName));
    const path = `${this.path}/${packageName}`;
    const exists = parent?.has(packageName.slice(packageName.lastIndexOf("/") + 1));
    // Noted first, so that a folder that cannot be read fails once.
    this.#listings.set(packageName, undefined);
    if (exists && Deno.statSync(path).isDirectory) this.#listings.set(packageName, list(path));
    return this.#listings.get(packageName);
  }
}

function list(folder: string): ReadonlySet<string> {
  return new Set([...Deno.readDirSync(folder)].map(({ name }) => name).sort());
}
