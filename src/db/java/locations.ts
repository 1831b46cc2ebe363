import type { Inspection } from "../check/inspection.ts";
import type { DatabaseFile } from "../database.ts";
import type { JavaProgram } from "./program.ts";
import { SOURCE_ENDINGS } from "./schema.ts";

/** A range of a file. Lines and columns count from 1; all four are 0 for a whole file. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Where the entities of a Kotlin and Java database are. */
export class Locations {
  /** Every location entity. */
  readonly all: Int32Array;
  readonly #columns: readonly Int32Array[];
  readonly #fileNames: ReadonlyMap<number, string>;
  /** For a location, its row plus one. */
  readonly #rowOf: Int32Array;
  readonly #locationOf: Int32Array;

  constructor(database: DatabaseFile) {
    const names = ["id", "file", "beginLine", "beginColumn", "endLine", "endColumn"];
    [this.all, ...this.#columns] = database.columns("locations_default", ...names);
    const [files] = database.columns("files", "id");
    const fileNames = database.texts("files", "name");
    this.#fileNames = new Map(Array.from(files, (file, row) => [file, fileNames[row]]));
    this.#rowOf = new Int32Array(database.stamp.entities + 1);
    this.all.forEach((location, row) => this.#rowOf[location] = row + 1);

    this.#locationOf = new Int32Array(this.#rowOf.length);
    const [entities, locations] = database.columns("hasLocation", "locatableid", "id");
    entities.forEach((entity, row) => {
      // A declaration seen both in source and in a class file has two locations, and only the source's has a line.
      const earlier = this.#locationOf[entity];
      if (earlier === 0 || this.place(earlier)?.line === 0) this.#locationOf[entity] = locations[row];
    });
  }

  /** An entity's location, or 0. */
  of(entity: number): number {
    return this.#locationOf[entity];
  }

  place(location: number): Place | undefined {
    const row = this.#rowOf[location] - 1;
    if (row < 0) return undefined;
    const [files, lines, columns, endLines, endColumns] = this.#columns;
    const file = this.#fileNames.get(files[row]) ?? "";
    return { file, line: lines[row], column: columns[row], endLine: endLines[row], endColumn: endColumns[row] };
  }

  /** The name of the file that an entity is in; empty if that is not known. */
  fileOf(entity: number): string {
    const row = this.#rowOf[this.of(entity)] - 1;
    return row < 0 ? "" : this.#fileNames.get(this.#columns[0][row]) ?? "";
  }

  isInSource(entity: number): boolean {
    const file = this.fileOf(entity);
    return SOURCE_ENDINGS.some((ending) => file.endsWith(ending));
  }

  isInKotlin(entity: number): boolean {
    return /\.kts?$/.test(this.fileOf(entity));
  }

  /** `file:line:column`, or the file alone. */
  describe(entity: number): string | undefined {
    const place = this.place(this.of(entity));
    if (place === undefined || place.file === "") return undefined;
    return place.line === 0 ? place.file : `${place.file}:${place.line}:${place.column}`;
  }
}

/** Every statement and expression has a location, and every location is a whole file or a range that runs forwards. */
export function checkLocations({ types, violations, describe }: Inspection, { locations, nodes }: JavaProgram): void {
  for (const node of nodes) {
    if (locations.of(node) === 0) violations.add("no location", types.nameOf(node)!, () => describe(node));
  }
  for (const location of locations.all) {
    const { file, line, column, endLine, endColumn } = locations.place(location)!;
    if (line === 0 && column === 0 && endLine === 0 && endColumn === 0) continue;
    const isForwards = line < endLine || line === endLine && column <= endColumn;
    if (isForwards && line > 0 && column > 0 && endColumn > 0) continue;
    violations.add("bad location", "locations_default", () => `${file}:${line}:${column}:${endLine}:${endColumn}`);
  }
}
