/** Each way of installing trapline from the last commit. Needs `git`, `npm` and an npm registry. */
import { ensureDirSync } from "@std/fs";
import { dirname, toFileUrl } from "@std/path";
import { runTool } from "../../../packaging/run_tool.ts";
import { messageOf } from "../../../src/platform/user_error.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath } from "../../support/trapline.ts";
import type { Figure } from "../figures.ts";
import type { SuiteOptions } from "../options.ts";

const PROGRAM = `
  import { extract, openDatabase, scan } from "../trapline/mod.ts";
  const paths = ["../trapline/docs/sample"];
  await extract({ paths, database: "db", threads: 2 });
  using database = await openDatabase("db");
  const calls = database.query("SELECT * FROM calls WHERE name = 'executeQuery'");
  const { findings } = await scan({ paths, rules: ["sql-injection"] });
  console.log(calls.length, findings.length);`;

const WAYS: Readonly<Record<string, (folder: TempFolder, checkout: string) => void>> = {
  "npm install of the packed tarball"(folder, checkout) {
    const tarball = runTool("npm", ["pack", "--silent"], { cwd: checkout }).trim().split("\n").at(-1);
    installAndRun(folder, `${checkout}/${tarball}`);
  },
  "npm install of a git URL": (folder, checkout) => installAndRun(folder, `git+${toFileUrl(checkout)}`),
  "mod.ts from another Deno project"(folder) {
    folder.write("user/deno.json", JSON.stringify({ links: ["../trapline"], unstable: ["raw-imports"] }));
    folder.write("user/main.ts", PROGRAM);
    const args = ["run", "--check", "--allow-read", "--allow-write", "--allow-env", "main.ts"];
    const answer = runTool(Deno.execPath(), args, { cwd: folder.join("user"), env: { NO_COLOR: "1" } });
    if (answer !== "2 1\n") throw new Error(`it printed ${answer}`);
  },
};

export function measure({ only }: SuiteOptions): Figure[] {
  return Object.entries(WAYS).filter(([name]) => only?.test(name) !== false).map(([name, install]) => {
    using folder = new TempFolder();
    runTool("git", ["clone", "--quiet", repositoryPath("."), folder.join("trapline")]);
    try {
      install(folder, folder.join("trapline"));
      return { name: `${name}: failures`, value: 0, atMost: 0 };
    } catch (thrown) {
      console.log(messageOf(thrown));
      return { name: `${name}: failures`, value: 1, atMost: 0 };
    }
  });
}

function installAndRun(folder: TempFolder, specifier: string): void {
  const project = dirname(folder.write("user/package.json", "{}"));
  runTool("npm", ["install", "--no-audit", "--no-fund", specifier], { cwd: project });
  ensureDirSync(folder.join("bin"));
  Deno.symlinkSync(runTool("node", ["-p", "process.execPath"]).trim(), folder.join("bin/node"));
  runTool("bash", [folder.join("trapline/.ci/every_command"), "node_modules/.bin/trapline"], {
    cwd: project,
    env: { BARE_PATH: folder.join("bin") },
  });
}
