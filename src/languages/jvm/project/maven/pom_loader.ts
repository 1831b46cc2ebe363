import { dirname } from "@std/path";
import { portablePath } from "../../../../platform/paths.ts";
import type { BuildFiles } from "../build_files.ts";
import { type Coordinates, knownVersion, libraryKey, type LibraryRequest } from "../dependencies/library_request.ts";
import type { LocalCaches } from "../dependencies/local_caches.ts";
import { foldersUpFrom } from "../project_folders.ts";
import { parseRoot, select, textAt, type XmlElement } from "./xml.ts";

/** A dependency as a POM declares it. */
export interface PomDependency extends LibraryRequest {
  readonly scope?: string;
  readonly type?: string;
  readonly systemPath?: string;
}

/** A POM with its parents, properties and managed versions applied. */
export interface Pom extends Coordinates {
  readonly packaging: string;
  /** Its root element and default profiles, then its parents'. */
  readonly sections: readonly XmlElement[];
  readonly dependencies: readonly PomDependency[];
  /** By `group:artifact`. */
  readonly managed: ReadonlyMap<string, PomDependency>;
  /** Replaces each `${property}` that has a value. */
  expand(text: string): string;
}

/** Properties that refer to each other stop being expanded after this many rounds, or at this length. */
const MAX_EXPANSIONS = 10;
const MAX_EXPANDED_LENGTH = 10_000;

/** Loads POMs from the project and from the caches. */
export class PomLoader {
  readonly #roots = new Map<string, XmlElement | undefined>();
  readonly #poms = new Map<string, Pom | undefined>();
  /** The POMs of the builds being read, by `group:artifact`. */
  readonly #reactor = new Map<string, string>();

  constructor(private readonly files: BuildFiles, private readonly caches: LocalCaches) {}

  /** A POM of the project, whose sibling modules then become known. */
  local(path: string): Pom | undefined {
    for (const folder of foldersUpFrom(dirname(path), this.files)) this.#addToReactor(`${folder}/pom.xml`);
    return this.#load(path);
  }

  /** The POM of a sibling module or a cached library. */
  published(library: Coordinates): Pom | undefined {
    const path = this.#pathOf(library);
    return path === undefined ? undefined : this.#load(path);
  }

  /** The folder of the sibling module that makes a library. */
  folderOf(library: Coordinates): string | undefined {
    const path = this.#reactor.get(libraryKey(library));
    return path && dirname(path);
  }

  #pathOf(library: Coordinates): string | undefined {
    return this.#reactor.get(libraryKey(library)) ?? this.caches.findByEnding(library, ".pom");
  }

  #addToReactor(path: string): void {
    const root = this.#root(path);
    if (root === undefined || this.#reactor.has(libraryKey(coordinatesOf(root)))) return;
    this.#reactor.set(libraryKey(coordinatesOf(root)), path);
    for (const module of select([root, ...select([root], "profiles/profile")], "modules/module")) {
      this.#addToReactor(pomAt(dirname(path), module.text.trim()));
    }
  }

  #root(path: string): XmlElement | undefined {
    if (!this.#roots.has(path)) this.#roots.set(path, this.files.read(path, parseRoot));
    return this.#roots.get(path);
  }

  #load(path: string): Pom | undefined {
    if (this.#poms.has(path)) return this.#poms.get(path);
    // A POM that imports itself finds nothing.
    this.#poms.set(path, undefined);
    const lineage = this.#lineage(path);
    const pom = lineage.length === 0 ? undefined : this.#effective(lineage, dirname(path));
    this.#poms.set(path, pom);
    return pom;
  }

  #lineage(start: string): XmlElement[] {
    const lineage: XmlElement[] = [];
    for (let path: string | undefined = start; path !== undefined;) {
      const root = this.#root(path);
      if (root === undefined || lineage.includes(root)) break;
      lineage.push(root);
      const [element] = select([root], "parent");
      if (element === undefined) break;
      const parent = coordinatesOf(element);
      const nearby = pomAt(dirname(path), textAt([element], "relativePath") || "..");
      const found = this.#root(nearby);
      path = found && libraryKey(coordinatesOf(found)) === libraryKey(parent) ? nearby : this.#pathOf(parent);
    }
    return lineage;
  }

  #effective(lineage: readonly XmlElement[], folder: string): Pom {
    const isDefault = (profile: XmlElement) => textAt([profile], "activation/activeByDefault") === "true";
    const sections = lineage.flatMap((root) => [...select([root], "profiles/profile").filter(isDefault), root]);
    const expand = expander(lineage[0], sections, folder);
    const read = (path: string) => select(sections, path).map((element) => dependencyOf(element, expand));

    const listed = read("dependencyManagement/dependencies/dependency");
    const imported = listed.filter(({ scope }) => scope === "import")
      .flatMap((bom) => [...this.published(bom)?.managed.values() ?? []]);
    // What comes first wins: the POM itself, its parents, then the BOMs in order.
    const managed = new Map([...listed, ...imported].reverse().map((entry) => [libraryKey(entry), entry]));
    const dependencies = read("dependencies/dependency").map((declared) => {
      const defaults = managed.get(libraryKey(declared));
      return {
        ...declared,
        version: declared.version ?? defaults?.version,
        scope: declared.scope ?? defaults?.scope ?? "compile",
        exclusions: [...declared.exclusions ?? [], ...defaults?.exclusions ?? []],
      };
    });
    const packaging = textAt([lineage[0]], "packaging") ?? "jar";
    return { ...coordinatesOf(lineage[0], expand), packaging, sections, dependencies, managed, expand };
  }
}

function pomAt(folder: string, relative: string): string {
  return portablePath(folder, relative, relative.endsWith(".xml") ? "" : "pom.xml");
}

function coordinatesOf(element: XmlElement, expand = (text: string) => text): Coordinates {
  const inherited = (name: string) => expand(textAt([element], name) ?? textAt([element], `parent/${name}`) ?? "");
  return { group: inherited("groupId"), artifact: inherited("artifactId"), version: inherited("version") };
}

function expander(root: XmlElement, sections: readonly XmlElement[], folder: string): (text: string) => string {
  const properties = new Map(select(sections, "properties/*").reverse().map(({ name, text }) => [name, text.trim()]));
  const { group, artifact, version } = coordinatesOf(root);
  const own = new Map(Object.entries({ groupId: group, artifactId: artifact, version, basedir: folder }));
  const valueOf = (name: string) => {
    const field = name.replace(/^(project|pom)\./, "");
    return properties.get(name) ?? own.get(field) ?? textAt([root], field.replaceAll(".", "/"));
  };
  return (text) => {
    for (let round = 0; round < MAX_EXPANSIONS && text.includes("${") && text.length < MAX_EXPANDED_LENGTH; round++) {
      text = text.replace(/\$\{([^}]+)\}/g, (reference, name) => valueOf(name) ?? reference);
    }
    return text;
  };
}

function dependencyOf(element: XmlElement, expand: (text: string) => string): PomDependency {
  const field = (name: string) => expand(textAt([element], name) ?? "") || undefined;
  const type = field("type");
  return {
    ...coordinatesOf(element, expand),
    version: knownVersion(field("version")),
    classifier: field("classifier") ?? (type === "test-jar" ? "tests" : undefined),
    scope: field("scope"),
    type,
    systemPath: field("systemPath"),
    isOptional: field("optional") === "true",
    exclusions: select([element], "exclusions/exclusion").map((each) => libraryKey(coordinatesOf(each, expand))),
  };
}
