import { cataloguePlace, type MemberKind } from "../../src/languages/jvm/library/index_archive.ts";
import { openLibrary } from "../../src/languages/jvm/library/library.ts";
import { parentPackage } from "../../src/languages/jvm/library/roots.ts";

/** A `Catalogue` for each package of a jar that has top-level members, by path. `entries` are the jar's paths. */
export function catalogues(jar: string, entries: Iterable<string>): Map<string, Uint8Array> {
  const problems: string[] = [];
  const library = openLibrary({ classpath: [jar], onProblem: ({ message }) => problems.push(message) });
  // `@JvmPackageName` puts a package's parts in a folder below it.
  const packages = new Set([...entries].map(parentPackage).flatMap((folder) => [folder, parentPackage(folder)]));
  const files = new Map<string, Uint8Array>();
  for (const packageName of packages) {
    const parts = library.facades(packageName).flatMap((facade) =>
      facade.partNames.map((part) => {
        const names = (kind: MemberKind) => [...facade.members(part)?.[kind].names() ?? []];
        return [part, { functions: names("functions"), properties: names("properties"), aliases: names("aliases") }];
      })
    );
    const json = JSON.stringify(Object.fromEntries(parts));
    if (parts.length > 0) files.set(cataloguePlace(packageName).join("/"), new TextEncoder().encode(json));
  }
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return files;
}
