import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { Arguments, UsageError } from "../../src/cli/arguments.ts";
import { COMMANDS } from "../../src/cli/command_list.ts";
import { commandHelp } from "../../src/cli/help.ts";
import { terminalSafe } from "../../src/cli/terminal.ts";
import { DENO_FLAGS } from "../../src/platform/deno_flags.ts";
import { VERSION } from "../../src/platform/version.ts";
import { repositoryPath, spawnScript, trapline } from "../support/trapline.ts";

const FLAGS = {
  format: { help: "", value: "NAME" },
  output: { help: "", value: "FILE", short: "o" },
  exclude: { help: "", value: "PATTERN", repeatable: true },
  force: { help: "" },
};
const parse = (line: string, operands = ["PATH..."]) => new Arguments(line.split(" "), FLAGS, operands);

Deno.test("flags and operands may be mixed and spelled in the usual ways", () => {
  const args = parse("--force 007 --exclude=a=b -o out --exclude c -- --format");
  assertEquals(args.operands, ["007", "--format"]);
  assertEquals([args.has("force"), args.required("output"), args.optional("format")], [true, "out", undefined]);
  assertEquals(args.list("exclude"), ["a=b", "c"]);
});

Deno.test("SQL that starts with a comment is no flag", () => {
  const sql = "-- all of them\nSELECT 1";
  assertEquals(new Arguments(["db", sql, "--force"], FLAGS, ["DIR", "SQL"]).operands, ["db", sql]);
});

Deno.test("each mistake on a command line is named", () => {
  const mistakes = {
    "x --exlcude a": "unknown flag --exlcude. Did you mean --exclude?",
    "x -format a": "unknown flag -format. Did you mean --format?",
    "x --output-file a": "Did you mean --output?",
    "x -fmt a": "Did you mean --format?",
    "x --constructor": "unknown flag --constructor.",
    "x --format": "--format needs a value",
    "x --format --force": "--format needs a value",
    "x --format a --format b": "--format was given more than once",
    "--force": "PATH is missing",
    "x --format jsno": 'takes one of csv, json, not "jsno". Did you mean json?',
  };
  for (const [line, message] of Object.entries(mistakes)) {
    assertThrows(() => parse(line).choice("format", ["csv", "json"]), UsageError, message);
  }
  assertThrows(() => parse("a b", ["DIR"]), UsageError, 'unexpected argument "b"');
});

Deno.test("text cannot steer the terminal", () => {
  assertEquals(terminalSafe("é\x1b[2J\r\n\x9b\u202e中"), "é\\u001b[2J\\r\\n\\u009b\\u202e中");
});

Deno.test("every command's help has an example, and the manual has every flag", async () => {
  const manual = Deno.readTextFileSync(repositoryPath("docs/commands.md"));
  for (const [name, entry] of COMMANDS) {
    const { command } = await entry.load();
    assertStringIncludes(commandHelp(name, command), `Example:\n  trapline ${name} `);
    const section = manual.split("\n## ").find((text) => text.startsWith(name));
    for (const flag of Object.keys(command.flags)) assert(section?.includes(`--${flag}`), `${name} --${flag}`);
  }
});

Deno.test("answers go to standard output with status 0, and mistakes to standard error with status 2", async () => {
  const [version, help, typo] = await Promise.all(
    [["--version"], ["extract", "-h"], ["extrat"]].map((args) => trapline(args)),
  );
  assertMatch(version.stdout, /^trapline \d+\.\d+\.\d+\n$/);
  assertStringIncludes(help.stdout, "Usage: trapline extract PATH...");
  assertStringIncludes(typo.stderr, "Did you mean extract?");
  assertEquals([version.code, help.code, help.stderr, typo.code, typo.stdout], [0, 0, "", 2, ""]);
});

Deno.test("a closed pipe ends the program with one line", async () => {
  const child = spawnScript("src/cli/main.ts", ["--help"]);
  await child.stdout.cancel();
  const line = "trapline: cannot write to standard output: its reader has closed the pipe\n";
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], [line, 2]);
});

Deno.test("the npm package has the program's version, and the Deno that the checks use", () => {
  const read = (path: string) => Deno.readTextFileSync(repositoryPath(path));
  const { version, scripts, optionalDependencies: { deno }, dependencies } = JSON.parse(read("package.json"));
  assertEquals(version, VERSION);
  assert([scripts.prepare, read(".ci/run")].every((text) => text.includes(`deno@${deno} `)));
  // Deno would take these for ours to import.
  assertEquals(dependencies, undefined);
});

Deno.test("running from source has the executable's flags, and no network", () => {
  const { tasks } = JSON.parse(Deno.readTextFileSync(repositoryPath("deno.json")));
  assertEquals(tasks.trapline, `deno run ${DENO_FLAGS.join(" ")} src/cli/main.ts`);
  assert(!DENO_FLAGS.some((flag) => /net|all$/.test(flag)));
});
