/** What other extractors wrote: every dbscheme of CodeQL's repository is read, and its JavaScript TRAP is imported. */
import { basename } from "@std/path";
import { importTrap } from "../../../src/db/import/import.ts";
import { parseDbscheme } from "../../../src/dbscheme/parser.ts";
import { messageOf } from "../../../src/platform/user_error.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { atCommit, type Checkout, workTree } from "../codegen/checkout.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

const CODEQL_2_21 = "663c83d8c68b";
const JAVASCRIPT_DBSCHEME = "javascript/ql/lib/semmlecode.javascript.dbscheme";

/** CodeQL 2.21 if the repository has it, or else the files as they stand. */
export function codeqlCheckout(repository: string): Checkout {
  return atCommit(repository, CODEQL_2_21) ?? workTree(repository);
}

/** Needs `--codeql`. */
export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) {
    console.log("  skipped: it needs --codeql PATH");
    return [];
  }
  const checkout = codeqlCheckout(codeql);
  const paths = checkout.list(".");
  const dbschemes = await checkout.read(paths.filter((path) => path.endsWith(".dbscheme")));
  const readable = [...dbschemes].filter(([path, text]) => {
    try {
      return parseDbscheme(text, path, { isFragment: basename(path) === "prefix.dbscheme" });
    } catch (thrown) {
      console.log(`  ${messageOf(thrown)}`);
    }
  });

  const trap = await checkout.read(paths.filter((path) => path.startsWith("javascript/") && path.endsWith(".trap")));
  using folder = new TempFolder(Object.fromEntries([...trap].map(([path, text]) => [`trap/${path}`, text])));
  const source = { path: JAVASCRIPT_DBSCHEME, text: dbschemes.get(JAVASCRIPT_DBSCHEME)!, isGiven: true };
  const { rows, faults, trapFiles } = await importTrap(folder.path, "javascript", source);
  for (const { examples } of faults) console.log(`  ${examples.join("\n  ")}`);
  return [percentage("dbschemes read", readable.length, dbschemes.size, { atLeast: 100 }), {
    name: "rows of JavaScript TRAP refused",
    value: faults.reduce((sum, { count }) => sum + count, 0),
    atMost: 0,
    detail: `${rows.toLocaleString("en")} stored from ${trapFiles} files`,
  }];
}
