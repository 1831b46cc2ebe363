import { DatabaseSync, type StatementSync } from "node:sqlite";
import type { Dbscheme } from "../dbscheme/model.ts";
import { parseDbscheme } from "../dbscheme/parser.ts";
import { checkHeap } from "../platform/heap.ts";
import { messageOf, UserError } from "../platform/user_error.ts";
import { APPLICATION_ID, FORMAT_VERSION, quoteName, type Stamp } from "./format.ts";
import { EntityKeys } from "./keys.ts";
import { allowOnlyReading } from "./sqlite/authorizer.ts";

/** A value that SQL gives or takes. Entities are numbers. */
export type SqlValue = number | bigint | string | Uint8Array | null;

/** An open database, which can only be read. Close it with `using` or `close()`. */
export interface Database extends Disposable {
  /** Runs one `SELECT`, with `parameters` for its `?`s, and gives an object for each row. */
  query<Row = Record<string, SqlValue>>(sql: string, ...parameters: SqlValue[]): Row[];
  /** The key that an entity had in TRAP, with the keys of embedded entities spelt out; undefined if it had none. */
  keyOf(entity: number): string | undefined;
  close(): void;
}

/** The columns of a query, and its rows. */
export interface Selection {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly SqlValue[])[];
}

const ROWS_IN_SLICE = 4096;
const BLANKS = /\s+|;|--.*|\/\*[^]*?(\*\/|$)/g;

/** A database file, with what the rest of the program needs beyond the public `Database`. */
export class DatabaseFile implements Database {
  readonly path: string;
  readonly stamp: Stamp;
  readonly #connection: DatabaseSync;
  readonly #keys: EntityKeys;
  #dbscheme: Dbscheme | undefined;
  #isOpen = true;

  /** Throws a `UserError` unless the file is a database of the version that we know. */
  constructor(path: string) {
    this.path = path;
    let connection: DatabaseSync | undefined;
    try {
      this.#connection = connection = new DatabaseSync(path, { readOnly: true });
      this.stamp = readStamp(connection);
      const keys = this.#keys = new EntityKeys(connection);
      connection.function("entity_key", { deterministic: true }, (id) => keys.expanded(Number(id)) ?? null);
      connection.exec("PRAGMA cache_size = -65536");
      allowOnlyReading(connection);
    } catch (thrown) {
      connection?.close();
      throw new UserError(`cannot open ${path}: ${messageOf(thrown)}; rebuild it with "trapline import DIR"`);
    }
  }

  get dbscheme(): Dbscheme {
    return this.#dbscheme ??= parseDbscheme(this.stamp.dbscheme, `the dbscheme in ${this.path}`);
  }

  query<Row = Record<string, SqlValue>>(sql: string, ...parameters: SqlValue[]): Row[] {
    return explained(() => this.#prepare(sql).all(...parameters).map((row) => ({ ...row }) as Row));
  }

  /** Like `query`, for columns of any name. Integers are `bigint`s, so none loses digits. */
  select(sql: string): Selection {
    return explained(() => {
      const statement = this.#prepare(sql) as StatementSync & { setReturnArrays(enabled: boolean): void };
      statement.setReturnArrays(true);
      statement.setReadBigInts(true);
      // Not `iterate`, which in Deno ends quietly when a row fails.
      const rows = statement.all() as unknown as SqlValue[][];
      return { columns: statement.columns().map(({ name }) => name), rows };
    });
  }

  /** Whole columns of entities, ints or booleans, in the table's order. This is several times faster than rows. */
  columns(table: string, ...names: string[]): Int32Array[] {
    const { rows, slices } = this.#sliced<number>(table, names);
    const columns = names.map(() => new Int32Array(rows));
    let filled = 0;
    for (const slice of slices) {
      columns.forEach((column, index) => column.set(slice[index], filled));
      filled += slice[0].length;
    }
    return columns;
  }

  /** A whole column of strings, in the table's order. */
  texts(table: string, name: string): string[] {
    const texts: string[] = [];
    for (const [slice] of this.#sliced<string>(table, [name]).slices) for (const text of slice) texts.push(text);
    return texts;
  }

  keyOf(entity: number): string | undefined {
    return this.#keys.expanded(entity);
  }

  /** The first TRAP file that mentions an entity. */
  trapFileOf(entity: number): string {
    const sql = "SELECT name FROM trapline_trap_files WHERE first_entity <= ? ORDER BY rowid DESC LIMIT 1";
    return this.query<{ name: string }>(sql, entity)[0].name;
  }

  close(): void {
    if (this.#isOpen) this.#connection.close();
    this.#isOpen = false;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** Columns as JSON, a range of row ids at a time, so that the text and its arrays die young. */
  #sliced<Value>(table: string, names: readonly string[]): { rows: number; slices: Iterable<Value[][]> } {
    const from = `FROM ${quoteName(table)}`;
    const [{ rows, last }] = this.query<{ rows: number; last: number }>(
      `SELECT (SELECT count(*) ${from}) AS rows, (SELECT max(_rowid_) ${from}) AS last`,
    );
    if (rows === 0) return { rows, slices: [] };
    const arrays = names.map((name, index) => `json_group_array(${quoteName(name)}) AS c${index}`);
    const statement = explained(() => this.#prepare(`SELECT ${arrays} ${from} WHERE _rowid_ > ? AND _rowid_ <= ?`));
    const count = Math.ceil(rows / ROWS_IN_SLICE), step = Math.ceil(last / count);
    const slices = Array(count).keys().map((slice) => {
      checkHeap();
      const row = explained(() => statement.get(slice * step, (slice + 1) * step)!);
      return names.map((_, index): Value[] => JSON.parse(row[`c${index}`] as string));
    });
    return { rows, slices };
  }

  /** SQLite would run the first of several statements and ignore the rest. */
  #prepare(sql: string): StatementSync {
    if (sql.replace(BLANKS, "") === "") throw new Error("there is no statement");
    const statement = this.#connection.prepare(sql);
    const rest = sql.slice(sql.indexOf(statement.sourceSQL) + statement.sourceSQL.length);
    if (rest.replace(BLANKS, "") !== "") throw new Error("only one statement can be run at a time");
    return statement;
  }
}

function readStamp(connection: DatabaseSync): Stamp {
  const scalar = (sql: string) => Object.values(connection.prepare(sql).get() ?? {})[0];
  if (scalar("PRAGMA application_id") !== APPLICATION_ID) throw new Error("it is not a trapline database");
  const version = scalar("PRAGMA user_version");
  if (version !== FORMAT_VERSION) {
    throw new Error(`it has format version ${version}, and this trapline reads version ${FORMAT_VERSION}`);
  }
  return JSON.parse(String(scalar("SELECT json FROM trapline_stamp")));
}

function explained<T>(run: () => T): T {
  try {
    return run();
  } catch (thrown) {
    const message = messageOf(thrown);
    const isRefusal = /^(not authorized|authorization denied)/.test(message);
    throw new UserError(`SQL: ${isRefusal ? "the database is read-only; only SELECT is allowed" : message}`);
  }
}
