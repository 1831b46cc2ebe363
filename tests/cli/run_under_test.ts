import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { TempFolder } from "../support/temp_folder.ts";
import { spawnScript, trapline } from "../support/trapline.ts";

const RUN_UNDER = "CODEQL_EXTRACTOR_JAVA_RUN_UNDER";

/** An extraction that, if it runs, fails with status 2 for want of sources. */
const extraction = (folder: TempFolder) => ["extract", folder.path, "--db", folder.join("my db")];

function wrapper(folder: TempFolder, script: string): Record<string, string> {
  return { [RUN_UNDER]: ` bash  ${folder.write("wrapper.sh", script)} --option` };
}

Deno.test("the extractor hands over once to the wrapper, with its own command line, streams and status", async () => {
  using folder = new TempFolder();
  const script = `echo "$1 [$${RUN_UNDER}] \${@: -1}"; shift; "$@"; exit $(($? + 40))`;
  const env = { ...wrapper(folder, script), [`${RUN_UNDER}_FILTER`]: "extr.ct .* --db" };
  const { code, stdout, stderr } = await trapline(extraction(folder), { env, cwd: folder.path });
  assertEquals([code, stdout], [42, `--option [] ${folder.join("my db")}\n`]);
  assertMatch(stderr, /^trapline: no source files/m);
});

Deno.test("a filter that does not match keeps the wrapper out, and a faulty setting is named", async () => {
  using folder = new TempFolder();
  const run = (env: Record<string, string>) => trapline(extraction(folder), { env });
  const [unmatched, malformed, missing] = await Promise.all([
    run({ ...wrapper(folder, "exit 9"), [`${RUN_UNDER}_FILTER`]: "^nothing" }),
    run({ ...wrapper(folder, "exit 9"), [`${RUN_UNDER}_FILTER`]: "(" }),
    run({ [RUN_UNDER]: folder.join("absent") }),
  ]);
  assertEquals([unmatched.code, malformed.code, missing.code], [2, 2, 2]);
  assertStringIncludes(unmatched.stderr, "no source files");
  assertStringIncludes(malformed.stderr, `${RUN_UNDER}_FILTER: Invalid regular expression`);
  assertStringIncludes(missing.stderr, "absent: no such program");
});

Deno.test("a signal reaches the wrapper, and the wrapper's death by a signal is ours", async () => {
  using folder = new TempFolder();
  const script = "trap 'kill -HUP $$' TERM; echo ready; for i in {1..600}; do sleep 0.05; done";
  const child = spawnScript("src/cli/main.ts", extraction(folder), { env: wrapper(folder, script) });
  const output = child.stdout.getReader();
  await output.read();
  child.kill("SIGTERM");
  assertEquals((await child.status).signal, "SIGHUP");
  await Promise.all([output.cancel(), child.stderr.cancel()]);
});
