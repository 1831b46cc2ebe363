/** The corpus passes `check`, against our dbscheme and against CodeQL's own. */
import { checkDatabase } from "../../../src/db/check/check.ts";
import { violationLines } from "../../../src/db/check/report.ts";
import { importTrap } from "../../../src/db/import/import.ts";
import type { Dbscheme, Table } from "../../../src/dbscheme/model.ts";
import { printDbscheme } from "../../../src/dbscheme/printer.ts";
import { importedJava } from "../../support/database.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { codeqlCheckout } from "./codeql_files.ts";
import { chosenLibraries, extractLibrary } from "./extracted_library.ts";

const JAVA_DBSCHEME = "java/ql/lib/config/semmlecode.dbscheme";

/** A dbscheme as JSON. `kinds` is keyed by `@type.column`, then by number. */
interface Reference {
  readonly tables: Record<string, Omit<Table, "name">>;
  readonly unions: Record<string, string[]>;
  readonly kinds: Record<string, Record<string, string>>;
}

/** Counts each library's violations, with its dependencies and without. */
export async function measure(options: SuiteOptions): Promise<Figure[]> {
  const others = await otherDbschemes(options);
  const figures: Figure[] = [];
  for (const library of chosenLibraries(options)) {
    for (const withDependencies of [true, false]) {
      using folder = await extractLibrary(library, withDependencies);
      const name = `${library.name}${withDependencies ? "" : " with no classpath"}`;
      figures.push(await countViolations(name, folder.path));
      for (const source of withDependencies ? others : []) {
        await importTrap(folder.path, "java", { ...source, isGiven: true });
        figures.push(await countViolations(`${name} against ${source.path}`, folder.path));
      }
    }
  }
  return figures;
}

async function countViolations(name: string, folder: string): Promise<Figure> {
  using database = await importedJava(folder);
  const { violations, resolution } = checkDatabase(database);
  if (resolution === undefined) throw new Error(`${name}: the dbscheme is not Java's`);
  for (const violation of violations) console.log(`${name}: ${violationLines(violation).join("\n")}`);
  const value = violations.reduce((sum, { count }) => sum + count, 0);
  return {
    name: `${name}, violations`,
    value,
    atMost: 0,
    detail: `in ${database.stamp.rows.toLocaleString("en")} rows`,
  };
}

async function otherDbschemes({ codeql, reference }: SuiteOptions): Promise<{ path: string; text: string }[]> {
  const sources = [];
  if (reference !== undefined) {
    sources.push({
      path: "the reference",
      text: printDbscheme(dbschemeOf(JSON.parse(Deno.readTextFileSync(reference)))),
    });
  }
  if (codeql !== undefined) {
    const texts = await codeqlCheckout(codeql).read([JAVA_DBSCHEME]);
    sources.push({ path: "CodeQL's dbscheme", text: texts.get(JAVA_DBSCHEME)! });
  }
  return sources;
}

function dbschemeOf({ tables, unions, kinds }: Reference): Dbscheme {
  return {
    tables: Object.entries(tables).map(([name, table]) => ({ name, ...table })),
    unions: Object.entries(unions).map(([name, members]) => ({ name, members })),
    cases: Object.entries(kinds).map(([key, names]) => {
      const [type, column] = key.split(".");
      return { type, column, kinds: Object.entries(names).map(([value, name]) => ({ value: Number(value), name })) };
    }),
  };
}
