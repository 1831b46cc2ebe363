import type { Column, Dbscheme, Table } from "../../dbscheme/model.ts";
import { closest, counted } from "../../platform/wording.ts";
import { TrapReader } from "../../trap/reading/reader.ts";
import { type Row, type RowListener, ValueKind } from "../../trap/reading/row.ts";
import { readTrapFile } from "../../trap/reading/trap_file.ts";
import type { TrapFile } from "../folder.ts";
import { Violations } from "../violations.ts";
import { Relation } from "./relation.ts";

/** A table and the rows read for it. `kinds` holds each column's `ValueKind`. */
export interface TableFacts {
  readonly table: Table;
  readonly kinds: Uint8Array;
  readonly relation: Relation;
}

const KIND_NAMES = new Map<number, string>(Object.entries(ValueKind).map(([name, kind]) => [kind, name]));

/** Everything that a set of TRAP files states, held in memory. Rows that no table can hold become `faults`. */
export class Facts implements RowListener {
  readonly reader: TrapReader = new TrapReader(this);
  readonly tables: ReadonlyMap<string, TableFacts>;
  readonly faults = new Violations();
  /** Each file's name, and the number of the first entity that no earlier file mentions. */
  readonly files: { readonly name: string; readonly firstEntity: number }[] = [];
  readonly #byNumber: (TableFacts | undefined)[] = [];

  constructor(dbscheme: Dbscheme) {
    this.tables = new Map(dbscheme.tables.map((table) => [table.name, {
      table,
      kinds: Uint8Array.from(table.columns, kindOf),
      relation: new Relation(table.columns.length),
    }]));
  }

  async read(file: TrapFile): Promise<void> {
    this.files.push({ name: file.name, firstEntity: this.reader.entities.count + 1 });
    await readTrapFile(this.reader, file.path, file.size);
  }

  row(row: Row): void {
    const target = this.#byNumber[row.tableNumber] ??= this.tables.get(row.table);
    if (target === undefined) return this.#unknownTable(row);
    const { kinds } = target;
    if (row.arity !== kinds.length) return this.#wrongArity(row, kinds.length);
    for (let column = 0; column < kinds.length; column++) {
      if (row.kinds[column] === kinds[column] || this.#convert(row, column, kinds[column])) continue;
      return this.#wrongKind(row, column, target.table.columns[column]);
    }
    target.relation.add(row.values);
  }

  badLabel(fault: "undefined" | "redefined", label: string): void {
    if (fault === "undefined") this.#fault("dangling label", "TRAP", () => `${label} is used before any definition`);
    else this.#fault("clashing definition", "TRAP", () => `${label} is defined twice in one file`);
  }

  /** Accepts the spellings that lose nothing: `1` for a float or a boolean, and a string for a date. */
  #convert(row: Row, column: number, wanted: number): boolean {
    const value = row.values[column];
    if (row.kinds[column] !== ValueKind.int) return row.kinds[column] === ValueKind.string && wanted === ValueKind.date;
    if (wanted !== ValueKind.float) return wanted === ValueKind.boolean && (value === 0 || value === 1);
    row.values[column] = this.reader.internNumber(value);
    return true;
  }

  #unknownTable({ table }: Row): void {
    this.#fault("unknown table", table, () => {
      const meant = closest(table, this.tables.keys());
      return `the dbscheme has no table ${table}${meant ? `; did you mean ${meant}?` : ""}`;
    });
  }

  #wrongArity({ table, arity }: Row, columns: number): void {
    this.#fault("wrong arity", table, () => `${counted(arity, "value")} for ${counted(columns, "column")}`);
  }

  #wrongKind(row: Row, index: number, column: Column): void {
    this.#fault("wrong type", `${row.table}.${column.name}`, () => {
      const wanted = column.type === "int" ? "a 32-bit int" : column.type;
      return `expected ${wanted}, found ${this.#describeValue(row.kinds[index], row.values[index])}`;
    });
  }

  #describeValue(kind: number, value: number): string {
    if (kind === ValueKind.entity) return "a label";
    if (kind === ValueKind.boolean) return String(value === 1);
    if (kind === ValueKind.int) return `the number ${value}`;
    const text = this.reader.strings.text(value).slice(0, 60);
    return kind === ValueKind.float ? `the number ${text}` : `the ${KIND_NAMES.get(kind)} ${JSON.stringify(text)}`;
  }

  #fault(kind: string, subject: string, describe: () => string): void {
    this.faults.add(kind, subject, () => `${this.files.at(-1)!.name}:${this.reader.line}: ${describe()}`);
  }
}

function kindOf({ type }: Column): number {
  return type.startsWith("@") ? ValueKind.entity : ValueKind[type as keyof typeof ValueKind];
}
