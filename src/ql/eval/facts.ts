import { EntityTypes } from "../../db/check/entity_types.ts";
import type { DatabaseFile } from "../../db/database.ts";
import { quoteName } from "../../db/format.ts";
import { UserError } from "../../platform/user_error.ts";
import { parseDate } from "../builtins/dates.ts";
import type { Value, ValueType } from "../logic/formula.ts";
import type { Algebra } from "./algebra.ts";
import { EMPTY, type Table } from "./relation.ts";

/** A database's tables and entity types, each read when first needed. Without a database, all are empty. */
export class Facts {
  readonly entityCount: number;
  readonly rowCount: number;
  #types: EntityTypes | undefined;

  constructor(private readonly database: DatabaseFile | undefined) {
    this.entityCount = database?.stamp.entities ?? 0;
    this.rowCount = database?.stamp.rows ?? 0;
  }

  table(name: string, types: readonly ValueType[], { builder, pool }: Algebra): Table {
    const { database } = this;
    const table = database?.dbscheme.tables.find((table) => table.name === name);
    if (database === undefined || table === undefined) return EMPTY;
    const stored = table.columns.map(({ type }) => type.startsWith("@") ? "entity" : type);
    if (stored.join() !== types.join()) {
      throw new UserError(`${database.path}: table ${name} has (${stored}), but the QL library expects (${types})`);
    }
    const columns = table.columns.map((column, at) => this.#column(database, name, column.name, types[at]));
    // Two spellings of a float or a date are one value.
    const row = builder.start(types.length, types.includes("float") || types.includes("date"));
    for (let at = 0; at < columns[0].length; at++) {
      for (let i = 0; i < types.length; i++) row[i] = pool.encode(types[i], columns[i][at]);
      builder.add();
    }
    return builder.finish();
  }

  /** The entities of a type such as `@expr`. */
  entities(type: string, { builder }: Algebra): Table {
    if (this.database === undefined) return EMPTY;
    const hasType = (this.#types ??= new EntityTypes(this.database)).test(type);
    const row = builder.start(1, false);
    for (let entity = 0; entity <= this.entityCount; entity++) {
      if (!hasType(entity)) continue;
      row[0] = entity;
      builder.add();
    }
    return builder.finish();
  }

  #column(database: DatabaseFile, table: string, name: string, type: ValueType): ArrayLike<Value> {
    if (type === "float") {
      // As JSON, a float would lose digits.
      const sql = `SELECT ${quoteName(name)} AS value FROM ${quoteName(table)}`;
      return database.query<{ value: number | null }>(sql).map(({ value }) => value ?? NaN);
    }
    if (type === "string") return database.texts(table, name);
    if (type !== "date") return database.columns(table, name)[0];
    return database.texts(table, name).map((text) => {
      const date = parseDate(text);
      if (date === undefined) {
        throw new UserError(`${database.path}: ${JSON.stringify(text)} in ${table} is not a date`);
      }
      return date;
    });
  }
}
