import { assertEquals } from "@std/assert";
import { qlBundleOf } from "../../schema/ql_bundle.ts";
import { extractForTest } from "../../src/cli/test_database.ts";
import { DBSCHEMES } from "../../src/languages/dbschemes.ts";
import { QL_LIBRARIES } from "../../src/languages/ql_libraries.ts";
import { Compiler } from "../../src/ql/compiler.ts";
import { checkModule } from "../../src/ql/lower/check_module.ts";
import { differenceLines } from "../../src/ql/testing/difference.ts";
import { runTests } from "../../src/ql/testing/run_tests.ts";
import { findTests } from "../../src/ql/testing/test_files.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { repositoryPath } from "../support/trapline.ts";

for (const language of [...DBSCHEMES.keys()].filter((language) => language !== "java")) {
  const pack = repositoryPath(`src/languages/${language}/generated/ql`);

  Deno.test(`the embedded library for ${language} is fresh, and all of it compiles`, () => {
    assertEquals(
      QL_LIBRARIES.get(language) === qlBundleOf(pack),
      true,
      "run deno task generate, and list it in QL_LIBRARIES",
    );
    using folder = new TempFolder({ "q.ql": `import ${language} select 1` });
    const target = { language, dbscheme: DBSCHEMES.get(language) };
    const { modules, program } = new Compiler([], QL_LIBRARIES).load(folder.join("q.ql"), target);
    for (const module of modules) checkModule(module, program);
  });

  Deno.test(`the QL tests for ${language} give their reviewed results`, async () => {
    const setting = { compiler: new Compiler([], new Map()), limits: {}, extract: extractForTest };
    const failures = [];
    for await (const outcome of runTests(findTests(`${pack}/test`), setting)) {
      const { test, expected = "", passed } = outcome;
      if (!passed) {
        failures.push(
          test,
          ...outcome.actual === undefined ? [outcome.error] : differenceLines(expected, outcome.actual),
        );
      }
    }
    assertEquals(failures.join("\n"), "");
  });
}
