import type { ClassSymbol, Declaration, Unit } from "../../jvm/model/symbols.ts";
import { NameTable } from "./name_table.ts";

const EMPTY = new NameTable();

/** The top-level declarations of all the project's sources, by package. */
export class SourceIndex {
  readonly #packages = new Map<string, NameTable>();
  readonly #classes: ClassSymbol[] = [];

  add(unit: Unit, declarations: readonly Declaration[]): void {
    const table = this.#open(unit.packageName);
    for (const declaration of declarations) {
      table.add(declaration);
      if (declaration.kind === "class") this.#classes.push(declaration);
    }
  }

  #open(packageName: string): NameTable {
    let table = this.#packages.get(packageName);
    if (table) return table;
    this.#packages.set(packageName, table = new NameTable());
    if (packageName) this.#open(packageName.slice(0, Math.max(0, packageName.lastIndexOf("/"))));
    return table;
  }

  hasPackage(packageName: string): boolean {
    return this.#packages.has(packageName);
  }

  in(packageName: string): NameTable {
    return this.#packages.get(packageName) ?? EMPTY;
  }

  /** The top-level classes of one package. */
  classesIn(packageName: string): ClassSymbol[] {
    return this.#classes.filter((symbol) => symbol.unit.packageName === packageName);
  }
}
