/** What the extractor recorded about the calls and names that it could not bind. */
import type { Locations, Place } from "../../../db/java/locations.ts";
import type { Node } from "./syntax.ts";
import type { Tables } from "./tables.ts";

/** The name that was written, and the qualified name of the class that it was used on, if that is known. */
export interface UnboundName {
  readonly name: string;
  readonly owner: string | undefined;
}

const MESSAGE = /^(the call of )?`(?:([^`]*)\.)?([^`.]+)` is not bound/;
const TYPE_MESSAGE = /^Cannot resolve the type (\S+)$/;

/** The names of unbound calls, which only diagnostics hold, and the imports that may explain them. */
export class Unbound {
  readonly #calls = new Map<number, UnboundName>();
  readonly #names = new Map<number, UnboundName>();
  /** By file. */
  readonly #types = new Map<string, { name: string; place: Place }[]>();
  readonly #imports = new Map<string, string[]>();

  constructor(tables: Tables, private readonly locations: Locations) {
    const locationOf = tables.map("diagnostics", "id", "location");
    for (const [id, message] of tables.texts("diagnostics", "id", "error_message")) {
      const [, isCall, owner, name] = MESSAGE.exec(message) ?? [];
      const place = !name && TYPE_MESSAGE.test(message) && locations.place(locationOf.get(id)!);
      if (place) {
        if (!this.#types.has(place.file)) this.#types.set(place.file, []);
        this.#types.get(place.file)!.push({ name: TYPE_MESSAGE.exec(message)![1], place });
      }
      const known = isCall ? this.#calls : this.#names;
      if (name && !known.has(locationOf.get(id)!)) known.set(locationOf.get(id)!, { name, owner });
    }
    const packages = tables.texts("packages", "id", "nodeName");
    const holders = tables.map("imports", "id", "holder");
    for (const [id, name] of tables.texts("imports", "id", "name")) {
      const [file, holder] = [locations.fileOf(id), packages.get(holders.get(id)!)];
      if (holder !== undefined) this.#imports.set(file, [...this.#imports.get(file) ?? [], `${holder}.${name}`]);
    }
  }

  callAt(node: Node): UnboundName | undefined {
    return this.#calls.get(this.locations.of(node));
  }

  nameAt(node: Node): UnboundName | undefined {
    return this.#names.get(this.locations.of(node));
  }

  /** The names of the unresolved types that are written in an entity, before the start of `end` if that is not 0. */
  typesWithin(entity: number, end: Node): string[] {
    const [whole, limit] = [entity, end].map((each) => this.locations.place(this.locations.of(each)));
    if (!whole) return [];
    const [lastLine, lastColumn] = limit ? [limit.line, limit.column] : [whole.endLine, whole.endColumn];
    return (this.#types.get(whole.file) ?? []).filter(({ place: { line, column } }) =>
      (line - whole.line || column - whole.column) >= 0 && (line - lastLine || column - lastColumn) <= 0
    ).map(({ name }) => name);
  }

  /** Those of every file that has unbound names. */
  allImports(): string[] {
    return [...this.#imports.values()].flat();
  }

  /** Of the file that an entity is in, as written: `a.b.C` or `a.b.*`. */
  importsAround(entity: number): readonly string[] {
    return this.#imports.get(this.locations.fileOf(entity)) ?? [];
  }
}
