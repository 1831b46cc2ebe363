import { assert, assertEquals, assertFalse, assertRejects, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { UserError } from "../../src/platform/user_error.ts";
import { trapline } from "../support/trapline.ts";
import { Project } from "./support/project.ts";

const SCHEMA = "classes:\n  Root: {}\n  Kept: { extends: Root }\n";
const EXTRA = "  Extra: { extends: Root, group: more }\n";
const STUB = "out/ql/codeql/toy/elements/Kept.qll";
const EXTRA_STUB = "out/ql/codeql/toy/elements/more/Extra.qll";
const RAW = "out/ql/codeql/toy/generated/Raw.qll";
const REGISTRY = "out/.generated.list";
const NO_CHANGES = { written: [], removed: [], edited: [] };

async function generated(schema = SCHEMA): Promise<Project> {
  const project = new Project({ "toy.yml": schema });
  await project.generate();
  return project;
}

function edit(project: Project, path: string, change: (text: string) => string): void {
  project.write(path, change(project.read(path)));
}

/** A formatter that adds a line to each file, and logs it. */
function formatter(project: Project, status = 0): string[] {
  const script = `for file; do echo "// formatted" >> "$file"; echo "$file" >> "$0"; done; echo no >&2; exit ${status}`;
  return ["sh", "-c", script, project.join("log")];
}

Deno.test("an unchanged file is neither written nor formatted, and a missing one is written again", async () => {
  using project = new Project({ "toy.yml": SCHEMA });
  const qlFormat = formatter(project);
  await project.generate({ qlFormat });
  const hashes = (name: string) => new Set(new RegExp(`${name} (.*)`).exec(project.read(REGISTRY))![1].split(" ")).size;
  assertEquals([hashes("Raw.qll"), hashes("toy.dbscheme")], [2, 1]);

  project.write("log", "");
  const identities = () =>
    Object.keys(project.output()).map((path) => Deno.statSync(project.join("out", path)))
      .map(({ ino, mtime }) => [ino, mtime]);
  const before = identities();
  assertEquals(await project.generate({ qlFormat }), NO_CHANGES);
  assertEquals([identities(), project.read("log")], [before, ""]);

  Deno.removeSync(project.join(RAW));
  assertEquals((await project.generate({ qlFormat })).written, [RAW.slice(4), ".generated.list"]);
  assertEquals(project.read("log"), `${project.join(RAW)}\n`);
});

Deno.test("what is no longer generated is removed, with its empty folders", async () => {
  using project = await generated(SCHEMA + EXTRA);
  project.write("toy.yml", SCHEMA);
  await project.generate();
  using fresh = await generated();
  assertEquals(project.output(), fresh.output());
  assertFalse(existsSync(project.join("out/ql/codeql/toy/elements/more")));
});

Deno.test("generating one target leaves the files of the others alone", async () => {
  using project = await generated(SCHEMA + EXTRA);
  project.write("toy.yml", SCHEMA);
  assertEquals((await project.generate({ targets: ["dbscheme"] })).written, ["toy.dbscheme", ".generated.list"]);
  assert((await project.generate({ targets: ["ql"] })).removed.includes(EXTRA_STUB.slice(4)));
  assert(existsSync(project.join("out/ql/test/generated/more/Extra/MISSING_SOURCE.txt")));
});

Deno.test("an edit stops the run and is named, until it is forced", async () => {
  const edits: [string, (text: string) => string][] = [
    [RAW, (text) => `${text}// mine\n`],
    [RAW, (text) => text.slice(text.indexOf("\n") + 1)],
    [STUB, (text) => text.replace("Generated::Kept", "Generated::Kept, Other")],
    [EXTRA_STUB, (text) => text.replace("{ }", "{ int mine() { result = 1 } }")],
  ];
  using fresh = await generated();
  for (const [path, change] of edits) {
    using project = await generated(SCHEMA + EXTRA);
    edit(project, path, change);
    project.write("toy.yml", SCHEMA);
    const before = project.output();
    await assertRejects(() => project.generate(), UserError, project.join(path));
    assertEquals(project.output(), before);
    await project.generate({ force: true });
    assertEquals(project.output(), fresh.output());
  }
});

Deno.test("a wrapped stub, and a checkout with CRLF and byte-order marks, are no edits", async () => {
  using project = await generated();
  edit(
    project,
    STUB,
    (text) => text.replace(" extends ", "\n  extends ").replace("/** A kept. */", "/**\n * A kept.\n */"),
  );
  for (const path of Object.keys(project.output())) {
    edit(project, `out/${path}`, (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`);
  }
  assertEquals(await project.generate(), NO_CHANGES);
});

Deno.test("a stub without its header is never written or removed, even by force", async () => {
  using project = await generated(SCHEMA + EXTRA);
  for (const stub of [STUB, EXTRA_STUB]) project.write(stub, "class Mine { }");
  project.write("toy.yml", SCHEMA);
  await project.generate();
  await project.generate({ force: true });
  assertEquals([project.read(STUB), project.read(EXTRA_STUB)], ["class Mine { }", "class Mine { }"]);
  assertFalse(project.read(REGISTRY).includes(STUB.slice(4)));
});

Deno.test("without a registry, a stranger's file and an edited stub are still not overwritten", async () => {
  using project = await generated();
  Deno.removeSync(project.join(REGISTRY));
  project.write("out/toy.dbscheme", "mine(int a: int ref);");
  edit(project, STUB, (text) => text.replace("Generated::Kept", "Generated::Kept, Other"));
  const { message } = await assertRejects(() => project.generate(), UserError);
  assertEquals(message.match(/^ {2}.*/gm), [`  ${project.join("out/toy.dbscheme")}`, `  ${project.join(STUB)}`]);
});

Deno.test("a failed run removes nothing, and the next writes its files again", async () => {
  using project = await generated(SCHEMA + EXTRA);
  project.write("toy.yml", SCHEMA.replace("extends: Root", "extends: Root, doc: New."));
  await assertRejects(
    () => project.generate({ qlFormat: formatter(project, 3) }),
    UserError,
    "sh ended with status 3:\nno",
  );
  assert(existsSync(project.join(EXTRA_STUB)));
  const registry = project.read(REGISTRY);
  assertEquals([RAW, STUB, EXTRA_STUB].map((path) => registry.includes(path.slice(4))), [false, false, true]);

  const { written, removed } = await project.generate();
  assert(written.includes(RAW.slice(4)) && written.includes(STUB.slice(4)) && removed.includes(EXTRA_STUB.slice(4)));
  assertFalse(project.read(RAW).includes("// formatted"));
});

Deno.test("after a failed write, the files not yet reached are still guarded", async () => {
  using project = await generated();
  project.write("toy.yml", SCHEMA + EXTRA);
  project.write(`${RAW}.tmp/obstacle`, "");
  await assertRejects(() => project.generate(), UserError, `cannot write ${project.join(RAW)}`);
  const registry = project.read(REGISTRY);
  assertEquals(["toy.dbscheme", "Raw.qll", "classes.ts"].map((name) => registry.includes(name)), [false, true, true]);
});

Deno.test("no registry entry or link reaches a file that is not ours", async () => {
  using project = await generated();
  const registry = project.read(REGISTRY);
  const hashes = /^toy.dbscheme( .*)/m.exec(registry)![1];
  const outside = project.write("elsewhere/toy.dbscheme", project.read("out/toy.dbscheme"));
  Deno.symlinkSync(project.join("elsewhere"), project.join("out/link"));
  for (const path of ["../elsewhere/toy.dbscheme", outside, "ql/../../elsewhere/toy.dbscheme", "link/toy.dbscheme"]) {
    project.write(REGISTRY, `${path}${hashes}\n${registry}`);
    await assertRejects(
      () => project.generate(),
      UserError,
      path.startsWith("link") ? "leads out of" : ".generated.list:1",
    );
  }
  project.write("out/notes.txt", "mine");
  project.write(REGISTRY, `../elsewhere/toy.dbscheme${hashes}\nnotes.txt${hashes}\n${registry}`);
  await project.generate({ force: true });
  assertEquals([existsSync(outside), project.read("out/notes.txt"), project.read(REGISTRY)], [true, "mine", registry]);
});

Deno.test("--check changes nothing, lists what is stale and exits 1", async () => {
  using project = await generated(SCHEMA + EXTRA);
  const check = () => trapline(["codegen", "--schema=toy.yml", "--out=out", "--check"], { cwd: project.path });
  assertEquals((await check()).code, 0);
  project.write("toy.yml", SCHEMA);
  edit(project, RAW, (text) => `${text}// mine\n`);
  const before = project.output();
  const { code, stdout } = await check();
  assertEquals([code, project.output()], [1, before]);
  for (const line of ["stale out/toy.dbscheme", `edited ${RAW}`, `obsolete ${EXTRA_STUB}`]) {
    assertStringIncludes(stdout, `${line}\n`);
  }
});

Deno.test("--ql-format splits its command at spaces outside quotes, and a missing formatter is exit 2", async () => {
  using project = new Project({ "toy.yml": SCHEMA });
  const run = (command: string) => {
    return trapline(["codegen", "--schema=toy.yml", "--out=out", "--generate=ql", "--ql-format", command], {
      cwd: project.path,
    });
  };
  const missing = await run("./absent -i");
  assertEquals(missing.code, 2);
  assertStringIncludes(missing.stderr, "cannot run the formatter ./absent");
  assertEquals((await run(`sh -c 'echo "$0" > log' "a; b"`)).code, 0);
  assertEquals(project.read("log"), "a; b\n");
});
