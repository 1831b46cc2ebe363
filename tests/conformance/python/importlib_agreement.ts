/** On Python's standard library, imports resolve to the files that `importlib` finds. */
import { type Figure, percentage } from "../figures.ts";
import { runPython, withStandardLibrary } from "./cpython.ts";

const RESOLVED = `
  SELECT file, line, iif(name IS NULL, module, 'from ' || module || ' import ' || name) AS what, target_file FROM imports
  UNION ALL
  SELECT p.file, p.line, 'from ' || s.module_name, f.name FROM import_from_stmts s JOIN places p ON p.id = s.id
  JOIN import_from_stmt_importeds i ON i.id = s.id JOIN module_files m ON m.id = i.imported JOIN files f ON f.id = m.file`;

export function measure(): Promise<Figure[]> {
  return withStandardLibrary((database, folder) => {
    const ours = new Map(
      database.query(RESOLVED).map(({ file, line, what, target_file }) => [`${file}:${line} ${what}`, target_file]),
    );
    const expected: [string, number, string, string][] = JSON.parse(runPython("find_imports.py", folder));
    const misses = expected.filter(([file, line, what, target]) => ours.get(`${file}:${line} ${what}`) !== target);
    for (const [file, line, what, target] of misses) {
      console.log(`  ${file}:${line}: ${what} is ${target}, not ${ours.get(`${file}:${line} ${what}`)}`);
    }
    return [
      percentage("imports resolved to importlib's file", expected.length - misses.length, expected.length, {
        atLeast: 99,
      }),
    ];
  });
}
