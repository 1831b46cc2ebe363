import { join } from "@std/path";
import { extract, openDatabase } from "../../../mod.ts";
import type { Database } from "../../../mod.ts";
import { repositoryPath } from "../../support/trapline.ts";

/** The output of one of this folder's scripts. `python3` sees only its standard library, and writes no bytecode. */
export function runPython(script: string, ...args: string[]): string {
  return python(repositoryPath(`tests/conformance/python/${script}`), ...args);
}

function python(...args: string[]): string {
  const { success, stdout, stderr } = new Deno.Command("python3", { args: ["-I", "-S", "-B", ...args] }).outputSync();
  if (!success) throw new Error(`python3 failed: ${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

/** Extracts the standard library of `python3`, and lends out its database. */
export async function withStandardLibrary<T>(use: (database: Database, folder: string) => T): Promise<T> {
  const folder = python("-c", "import sysconfig; print(sysconfig.get_path('stdlib'))").trim();
  const scratch = Deno.makeTempDirSync();
  try {
    const exclude = ["site-packages", "dist-packages"];
    await extract({
      paths: [folder],
      database: join(scratch, "db"),
      languages: ["python"],
      exclude,
      compression: "none",
    });
    using database = await openDatabase(join(scratch, "db"));
    return use(database, folder);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
