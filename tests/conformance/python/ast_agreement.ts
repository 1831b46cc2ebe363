/** On Python's standard library, the elements and variables are those of CPython's `ast` and `symtable`. */
import { type Figure, percentage } from "../figures.ts";
import { runPython, withStandardLibrary } from "./cpython.ts";

interface Description {
  readonly tables: string[];
  readonly files: Record<string, { nodes: string[]; locals: string[] }>;
}

const MAX_SHOWN = 30;
const LOCALS = `SELECT f.file || ' ' || f.name || ':' || f.line || ' ' || v.name AS fact
  FROM variables v JOIN functions f ON f.id = v.scope WHERE instr(v.name, '__') = 0`;

export function measure(): Promise<Figure[]> {
  return withStandardLibrary((database, folder) => {
    const { tables, files }: Description = JSON.parse(runPython("describe_trees.py", folder));
    const facts = (sql: string) => database.query<{ fact: string }>(sql).map(({ fact }) => fact);
    const expected = (part: "nodes" | "locals") =>
      new Set(Object.entries(files).flatMap(([path, file]) => file[part].map((fact) => `${path} ${fact}`)));
    const nodes = tables.flatMap((table) =>
      facts(`SELECT file || ' ${table} ' || line || ':' || col || '-' || end_line || ':' || end_col AS fact
        FROM ${table} JOIN places USING (id)`)
    );
    const locals = new Set(facts(LOCALS).filter((fact) => fact.split(" ")[0] in files));
    return [
      agreement("CPython's nodes that we have, with the same range", expected("nodes"), new Set(nodes)),
      agreement("CPython's local variables that we have", expected("locals"), locals),
      agreement("our local variables that CPython has", locals, expected("locals")),
    ];
  });
}

function agreement(name: string, wanted: ReadonlySet<string>, found: ReadonlySet<string>): Figure {
  const misses = [...wanted.difference(found)];
  for (const miss of misses.slice(0, MAX_SHOWN)) console.log(`  unmatched: ${miss}`);
  return percentage(name, wanted.size - misses.length, wanted.size, { atLeast: 99.9 });
}
