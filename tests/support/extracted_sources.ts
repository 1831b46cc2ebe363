import { assertEquals } from "@std/assert";
import { checkDatabase } from "../../src/db/check/check.ts";
import { violationLines } from "../../src/db/check/report.ts";
import type { DatabaseFile } from "../../src/db/database.ts";
import { openDatabaseFile } from "../../src/db/open.ts";
import { parseTree, type TreeNode } from "../../src/extract/tree/syntax_tree.ts";
import { DBSCHEMES } from "../../src/languages/dbschemes.ts";
import { extract } from "../../src/languages/extract.ts";
import { type GrammarName, loadGrammar } from "../../src/platform/tree_sitter.ts";
import { TempFolder } from "./temp_folder.ts";

/** Sources in a temporary folder, and their database. */
export interface ExtractedSources extends Disposable {
  /** The folder that holds the sources. */
  readonly root: string;
  readonly database: DatabaseFile;
  /** Each row of a query as its cells joined by spaces, with paths relative to `root`. */
  rows(sql: string): string[];
}

/** Extracts and imports Swift, Python or Go files, and asserts that the database passes `check`. */
export async function extractedSources(
  language: string,
  files: Readonly<Record<string, string | Uint8Array>>,
): Promise<ExtractedSources> {
  using cleanUp = new DisposableStack();
  const entries = Object.entries(files).map(([path, content]) => [`project/${path}`, content]);
  const folder = cleanUp.use(new TempFolder(Object.fromEntries(entries)));
  const root = folder.join("project");
  await extract({ paths: [root], database: folder.join("db"), threads: 1 });
  const database = cleanUp.use(await openDatabaseFile(folder.join("db"), { dbschemes: DBSCHEMES, language }));
  assertEquals(checkDatabase(database).violations.flatMap(violationLines), []);
  const kept = cleanUp.move();
  return {
    root,
    database,
    rows: (sql) => database.select(sql).rows.map((row) => row.map(String).join(" ").replaceAll(`${root}/`, "")),
    [Symbol.dispose]: () => kept.dispose(),
  };
}

/** The grammar's named node types that occur in none of the texts. */
export async function unusedNodeTypes(name: GrammarName, texts: readonly string[]): Promise<string[]> {
  const grammar = await loadGrammar(name);
  const unused = new Set(grammar.nodeTypes());
  const pending: TreeNode[] = texts.map((text) => parseTree(grammar, text, { comments: [] }).root);
  for (let node; (node = pending.pop());) {
    unused.delete(node.type);
    pending.push(...node.named);
  }
  return [...unused].sort();
}
