import type { Column, Table } from "../../dbscheme/model.ts";
import type { SqlValue } from "../database.ts";
import { quoteName } from "../format.ts";
import { type Inspection, shortened } from "./inspection.ts";

const MAX_VALUE_LENGTH = 80;

/** Checks what any dbscheme promises: types, definitions, kinds, keysets and unique columns. */
export function checkSchema(inspection: Inspection): void {
  const { database, types, violations, describe } = inspection;
  for (const { entity, table, type, earlier } of types.clashes) {
    violations.add("clashing definition", table, () => `${describe(entity)} is both ${earlier} and ${type}`);
  }
  for (const { entity, column, value } of types.unknownKinds) {
    violations.add("unknown kind", column, () => `${describe(entity)} has kind ${value}, which no case names`);
  }
  for (const table of database.dbscheme.tables) {
    for (const column of table.columns) {
      if (column.ref && column.type.startsWith("@")) checkReferences(inspection, table, column);
      if (!column.unique) continue;
      const isDefinition = !column.ref && column.type.startsWith("@");
      const kind = isDefinition ? "clashing definition" : "broken unique column";
      checkKey(inspection, table, [column.name], kind, `${table.name}.${column.name}`);
    }
    for (const keyset of table.keysets) {
      checkKey(inspection, table, keyset, "broken keyset", `${table.name}[${keyset.join(", ")}]`);
    }
  }
}

function checkReferences({ database, types, violations, describe }: Inspection, table: Table, column: Column): void {
  const [entities] = database.columns(table.name, column.name);
  if (entities.length === 0) return;
  const fits = types.test(column.type);
  const subject = `${table.name}.${column.name}`;
  for (const entity of new Set(entities.filter((entity) => !fits(entity)))) {
    if (types.nameOf(entity) === undefined) {
      violations.add("dangling label", subject, () => `no row defines ${describe(entity)}`);
    } else {
      violations.add("wrong type", subject, () => `expected ${column.type}, found ${describe(entity)}`);
    }
  }
}

/** Equal rows were merged on import, so rows that share a key differ in some other column. */
function checkKey(inspection: Inspection, table: Table, key: readonly string[], kind: string, subject: string): void {
  const groups = inspection.database.query<{ one: number; other: number; size: number }>(
    `SELECT min(_rowid_) AS one, max(_rowid_) AS other, count(*) AS size FROM ${quoteName(table.name)}
     GROUP BY ${key.map(quoteName).join(", ")} HAVING count(*) > 1`,
  );
  for (const { one, other, size } of groups) {
    inspection.violations.add(kind, subject, () => {
      const [a, b] = [one, other].map((id) => {
        return inspection.database.query(`SELECT * FROM ${quoteName(table.name)} WHERE _rowid_ = ?`, id)[0];
      });
      const show = (column: Column, row: Record<string, SqlValue>) => showValue(inspection, column, row[column.name]);
      const shared = table.columns.filter(({ name }) => key.includes(name))
        .map((column) => `${column.name} = ${show(column, a)}`);
      const differences = table.columns.filter(({ name }) => a[name] !== b[name])
        .map((column) => `\n  ${column.name} is ${show(column, a)}\n  or ${show(column, b)}`);
      return `${size} rows have ${shared.join(" and ")}:${differences.join("")}`;
    });
  }
}

function showValue({ describe }: Inspection, column: Column, value: SqlValue): string {
  if (column.type.startsWith("@")) return describe(Number(value));
  return typeof value === "string" ? JSON.stringify(shortened(value, MAX_VALUE_LENGTH)) : String(value);
}
