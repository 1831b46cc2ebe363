import { parse } from "smol-toml";
import { type LibraryRequest, parseLibraryNotation } from "../dependencies/library_request.ts";

/** Version catalogs, by the accessors that scripts use, such as `libs.kotlin.test`. */
export class VersionCatalogs {
  /** Libraries and bundles. */
  readonly libraries = new Map<string, LibraryRequest[]>();
  /** Versions, and plugins' ids. */
  readonly strings = new Map<string, string>();
  readonly pluginVersions = new Map<string, string | undefined>();

  /** Adds the catalog that scripts know as `name`. */
  add(name: string, toml: string): void {
    const document = parse(toml);
    const section = (title: string) => Object.entries(tableOf(document[title]));
    const versionOf = (value: unknown): string | undefined => {
      const { ref, strictly, require, prefer } = tableOf(value);
      return ref
        ? this.strings.get(accessor(`${name}.versions`, ref))
        : stringOf(prefer ?? strictly ?? require ?? value);
    };

    for (const [alias, value] of section("versions")) {
      this.strings.set(accessor(`${name}.versions`, alias), versionOf(value) ?? "$?");
    }
    for (const [alias, value] of section("libraries")) {
      const { module, group, name: artifact, version } = tableOf(value);
      const library = parseLibraryNotation(stringOf(module ?? value) ?? `${group}:${artifact}`);
      if (library === undefined) continue;
      this.libraries.set(accessor(name, alias), [{ ...library, version: versionOf(version) ?? library.version }]);
    }
    for (const [alias, members] of section("bundles")) {
      const libraries = [members].flat().flatMap((member) => this.libraries.get(accessor(name, member)) ?? []);
      this.libraries.set(accessor(`${name}.bundles`, alias), libraries);
    }
    for (const [alias, value] of section("plugins")) {
      const [id, version] = String(tableOf(value).id ?? value).split(":");
      this.strings.set(accessor(`${name}.plugins`, alias), id);
      this.pluginVersions.set(id, version ?? versionOf(tableOf(value).version));
    }
  }
}

/** How a script spells an alias. */
export function accessor(prefix: string, alias: unknown): string {
  return `${prefix}.${String(alias).replace(/[-_]/g, ".")}`;
}

function tableOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function stringOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
