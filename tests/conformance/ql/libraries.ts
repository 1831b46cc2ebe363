/** CodeQL's QL for Java goes through the front end: every file parses, and all that `import java` brings is sound. */
import { walkSync } from "@std/fs";
import { join } from "@std/path";
import { messageOf, UserError } from "../../../src/platform/user_error.ts";
import { Compiler } from "../../../src/ql/compiler.ts";
import { checkModule } from "../../../src/ql/lower/check_module.ts";
import { parseFile } from "../../../src/ql/syntax/parse_file.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { type Figure, percentage } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";
import { unpackedCodeql } from "./unpacked_codeql.ts";

/** Needs `--codeql`. */
export async function measure({ codeql }: SuiteOptions): Promise<Figure[]> {
  if (codeql === undefined) {
    console.log("  skipped: it needs --codeql PATH");
    return [];
  }
  const { root } = await unpackedCodeql(codeql);
  const files = ["java/ql", "shared"].flatMap((folder) => Array.from(walkSync(join(root, folder)), ({ path }) => path))
    .filter((path) => /\.qll?$/.test(path));
  const parsed = files.filter((path) => succeeds(() => parseFile(Deno.readTextFileSync(path), path)));

  using folder = new TempFolder({ "query.ql": "import java select 1" });
  const { modules, program } = new Compiler([root], new Map()).load(folder.join("query.ql"), { language: "java" });
  const sound = modules.filter((module) => succeeds(() => checkModule(module, program)));
  return [
    percentage("files parsed", parsed.length, files.length, { atLeast: 100 }),
    percentage('modules of "import java" whose every predicate compiles', sound.length, modules.length, {
      atLeast: 100,
    }),
  ];
}

function succeeds(run: () => unknown): boolean {
  try {
    run();
    return true;
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    console.log(`  ${messageOf(thrown)}`);
    return false;
  }
}
