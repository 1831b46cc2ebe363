/** Loads packages when they are first needed, and keeps their declarations for the rest of the run. */
import type { SessionHost } from "../../../extract/language.ts";
import type { Parse } from "../../../extract/tree/tree_extractor.ts";
import { childPath, tryList } from "../../../platform/paths.ts";
import { FileScope } from "../check/file_scope.ts";
import { type Importer, Package, type PackageOrigin } from "../check/package.ts";
import { parseOutline } from "../syntax/outline.ts";
import STANDARD_LIBRARY from "./generated/standard_library.json" with { type: "json" };
import { importPathOf, type Layout } from "./modules.ts";
import { PackageFinder } from "./package_finder.ts";
import { ALL_PLATFORMS, platformsOf } from "./platforms.ts";

const UNSAFE = `package unsafe
type Pointer *struct{}
func Add(Pointer, int) Pointer
func Alignof(any) uintptr
func Offsetof(any) uintptr
func Sizeof(any) uintptr
func Slice[T any](*T, int) []T
func SliceData[T any]([]T) *T
func String(*byte, int) string
func StringData(string) *byte
`;
const OUTLINES: ReadonlyMap<string, string> = new Map(Object.entries({ ...STANDARD_LIBRARY, unsafe: UNSAFE }));
const COMMENTS_AND_CLAUSE = /\/\/.*|\/\*[^]*?\*\/|\bpackage\s+([\p{L}\p{N}_]+)/gu;

/** One thread's packages. */
export class Packages implements Importer {
  readonly #byKey = new Map<string, Package>();
  readonly #byImport = new Map<string, Package>();
  /** For each folder, the files of each package in it. */
  readonly #folders = new Map<string, Map<string, string[]>>();
  readonly #finder: PackageFinder;

  constructor(private readonly layout: Layout, private readonly host: SessionHost, private readonly parse: Parse) {
    this.#finder = new PackageFinder(layout);
  }

  /** The package that a source of the project belongs to. */
  around(folder: string, text: string): Package {
    return this.#inFolder(folder, packageNameIn(text), importPathOf(this.layout, folder), "project");
  }

  import(path: string, importer: Package): Package {
    const key = `${importer.folder}\n${path}`;
    if (!this.#byImport.has(key)) this.#byImport.set(key, this.#find(path, importer.folder));
    return this.#byImport.get(key)!;
  }

  #find(path: string, importer: string | undefined): Package {
    const outline = OUTLINES.get(path);
    const found = importer === undefined || path === "unsafe" ? undefined : this.#finder.find(path, importer) ??
      (outline === undefined ? this.#finder.findLoose(path) : undefined);
    if (found === undefined) return outline === undefined ? this.#absent(path) : this.#standard(path, outline);
    const { folder, origin } = found;
    // Beside the package there may be its external tests, and programs that generate it.
    const names = [...this.#filesIn(folder).keys()];
    const name = names.find((name) => !/^main$|_test$|^$/.test(name)) ?? names[0] ?? "";
    const isOwn = origin === "project" && (path.startsWith(".") || this.layout.looseFolders.has(folder) ||
      this.layout.modules.some(({ root }) => `${folder}/`.startsWith(`${root}/`)));
    return this.#inFolder(folder, name, isOwn ? importPathOf(this.layout, folder) : path, origin);
  }

  #inFolder(folder: string, name: string, path: string, origin: PackageOrigin): Package {
    const identity = { name, path: name.endsWith("_test") ? `${path}_test` : path, folder, origin };
    return this.#once(
      `${folder} ${name}`,
      (key) =>
        new Package({ ...identity, key }, this, (self) =>
          (this.#filesIn(folder).get(name) ?? []).map((file) => {
            const text = this.host.readSource(childPath(folder, file))?.text ?? "";
            return new FileScope(
              self,
              childPath(folder, file),
              parseOutline(text, this.parse),
              platformsOf(file, text),
            );
          })),
    );
  }

  #standard(path: string, outline: string): Package {
    const identity = { key: path, name: packageNameIn(outline), path, origin: "standard" } as const;
    const load = (self: Package) => [new FileScope(self, path, this.parse(outline).root, ALL_PLATFORMS)];
    return this.#once(path, () => new Package(identity, this, load));
  }

  #absent(path: string): Package {
    const key = `absent ${path}`;
    return this.#once(key, () => new Package({ key, name: likelyName(path), path, origin: "absent" }, this, () => []));
  }

  #once(key: string, make: (key: string) => Package): Package {
    if (!this.#byKey.has(key)) this.#byKey.set(key, make(key));
    return this.#byKey.get(key)!;
  }

  /** Tests come last, so that what they declare never hides what the package does. */
  #filesIn(folder: string): Map<string, string[]> {
    if (!this.#folders.has(folder)) {
      const files = tryList(folder).filter((file) => /^[^.].*\.go$/.test(file))
        .sort((a, b) => Number(a.endsWith("_test.go")) - Number(b.endsWith("_test.go")));
      const nameOf = (file: string) => packageNameIn(this.host.readSource(childPath(folder, file))?.text ?? "");
      this.#folders.set(folder, Map.groupBy(files, nameOf));
    }
    return this.#folders.get(folder)!;
  }
}

function packageNameIn(text: string): string {
  // A slice of a string keeps the whole of it alive, and a copy does not.
  for (const [, name] of text.matchAll(COMMENTS_AND_CLAUSE)) if (name !== undefined) return [...name].join("");
  return "";
}

/** By convention `gopkg.in/yaml.v3`, `k8s.io/klog/v2` and `github.com/a/go-redis` are `yaml`, `klog` and `redis`. */
function likelyName(path: string): string {
  const last = path.replace(/\/v([2-9]|\d\d+)$/, "").replace(/^.*\//, "");
  return last.replace(/^go-|[.-]go$|\.v\d+$/g, "").replaceAll("-", "");
}
