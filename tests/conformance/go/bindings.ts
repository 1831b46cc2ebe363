/** Names and types in packages of Go's standard library, against `go/types`. Needs `go`. */
import { fromFileUrl, join } from "@std/path";
import { runTool } from "../../../packaging/run_tool.ts";
import { checkDatabase } from "../../../src/db/check/check.ts";
import { openDatabaseFile } from "../../../src/db/open.ts";
import { DBSCHEMES } from "../../../src/languages/dbschemes.ts";
import { extract } from "../../../src/languages/extract.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { type Figure, percentage } from "../figures.ts";

const PACKAGES = "net/http go/types text/template encoding/json database/sql log/slog os slices maps sync".split(" ");
const ORACLE = fromFileUrl(new URL("uses.go", import.meta.url));
const MISSES_SHOWN = 15;

/** Embedded fields have no definition of their own: the name of their type serves. */
const USES = `WITH declared AS MATERIALIZED (
    SELECT symbol, file || ':' || line || ':' || col AS place FROM definitions
    UNION ALL SELECT e.embedded_field, p.file || ':' || p.line || ':' || p.col
    FROM field_spec_embedded_fields e JOIN field_specs f ON f.id = e.id
    LEFT JOIN index_exprs i ON i.id = f.type_expr LEFT JOIN selector_exprs s ON s.id = coalesce(i.operand, f.type_expr)
    JOIN places p ON p.id = coalesce(s.member, i.operand, f.type_expr))
  SELECT n.file || ':' || n.line || ':' || n.col AS place, declared.place AS declaration, n.type,
    iif(s.package_path = '' OR s.id IN package_symbols, '', s.package_path || '.') || s.name AS name
  FROM names n JOIN symbols s ON s.id = n.symbol LEFT JOIN declared ON declared.symbol = n.symbol
  WHERE n.status = 'bound'`;

/** Compares every use of a name in the files that are built for linux/amd64. */
export async function measure(): Promise<Figure[]> {
  const sources = Deno.realPathSync(join(runTool("go", ["env", "GOROOT"]).trim(), "src"));
  const expected = runTool("go", ["run", ORACLE, ...PACKAGES]).trimEnd().split("\n").map((line) => line.split("\t"));
  const paths = [...new Set(expected.map(([place]) => place.replace(/:\d+:\d+$/, "")))];
  using folder = new TempFolder({});
  await extract({ paths, database: folder.path });
  using database = await openDatabaseFile(folder.path, { dbschemes: DBSCHEMES, language: "go" });
  const uses = new Map(database.query<Record<string, string>>(USES).map((use) => [use.place, use]));

  const share = (name: string, rows: string[][], column: number, found: (use: Record<string, string>) => string[]) => {
    const misses = rows.map((row) => [row[0], row[column], ...found(uses.get(row[0]) ?? {})])
      .filter(([, wanted, ...actual]) => !actual.includes(wanted)).map((miss) => miss.join("  ")).sort();
    for (const miss of misses.slice(0, MISSES_SHOWN)) console.log(`  ${miss.replaceAll(`${sources}/`, "")}`);
    return percentage(name, rows.length - misses.length, rows.length, { atLeast: 99 });
  };
  return [
    share("names bound as go/types binds them", expected, 1, ({ declaration, name }) => [declaration, name]),
    share("variables and fields with go/types' type", expected.filter((row) => row[2]), 2, ({ type }) => [type]),
    { name: "kinds of violation", value: checkDatabase(database).violations.length, atMost: 0 },
  ];
}
