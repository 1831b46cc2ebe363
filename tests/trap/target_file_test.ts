import { assertEquals, assertExists, assertStringIncludes, assertThrows } from "@std/assert";
import { OutputError, TargetFile } from "../../src/trap/target_file.ts";
import { Random } from "../support/random.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { denoArguments, outcomeOf, spawnScript } from "../support/trapline.ts";

const CLAIMANT = "tests/trap/support/claimant.ts";
const bytes = (text: string) => new TextEncoder().encode(text);
const namesIn = (folder: string) => Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();

Deno.test("a file is granted once, and appears only on commit", () => {
  using folder = new TempFolder();
  const path = folder.join("a/b.trap");
  using file = TargetFile.claim(path)!;
  file.write(bytes("rows"));
  assertEquals(TargetFile.claim(path), undefined);
  assertEquals(namesIn(folder.join("a")), ["b.trap.tmp"]);
  file.commit();
  assertEquals(TargetFile.claim(path), undefined);
  assertEquals(namesIn(folder.join("a")), ["b.trap"]);
  assertEquals(folder.read("a/b.trap"), "rows");
});

Deno.test("a stale file stays until its replacement is committed, and an abandoned claim leaves nothing", () => {
  using folder = new TempFolder({ "a.trap": "old" });
  for (const isCommitted of [false, true]) {
    {
      using file = TargetFile.claim(folder.join("a.trap"), { isStale: ({ size }) => size === 3 })!;
      file.write(bytes("newer"));
      assertEquals(folder.read("a.trap"), "old");
      if (isCommitted) file.commit();
    }
    assertEquals(namesIn(folder.path), ["a.trap"]);
  }
  assertEquals(folder.read("a.trap"), "newer");
});

Deno.test("any number of writes make one gzip stream", async () => {
  using folder = new TempFolder();
  const random = new Random(3);
  for (const chunks of [[], [bytes("a"), bytes(""), random.bytes(200_000), bytes("b".repeat(300_000))]]) {
    using file = TargetFile.claim(folder.join(`${chunks.length}.gz`), { compression: "gzip" })!;
    chunks.forEach((chunk) => file.write(chunk));
    file.commit();
    const inflated = Deno.openSync(file.path).readable.pipeThrough(new DecompressionStream("gzip"));
    assertEquals(await new Response(inflated).bytes(), new Uint8Array(chunks.flatMap((chunk) => [...chunk])));
  }
});

Deno.test("eight threads of four processes race, and each file is written once and whole", async () => {
  using folder = new TempFolder();
  Deno.mkdirSync(folder.join("ready"));
  const racers = Array.from({ length: 4 }, () => outcomeOf(spawnScript(CLAIMANT, ["race", folder.path, "300"])));
  for (const { code, stderr } of await Promise.all(racers)) assertEquals([code, stderr], [0, ""]);
  const all = Array.from({ length: 300 }, (_, i) => i);
  assertEquals(folder.read("wins").trim().split("\n").map(Number).sort((a, b) => a - b), all);
  assertEquals(namesIn(folder.join("out")), all.map((i) => `${i}.trap`).sort());
  assertEquals(new Set(all.map((i) => folder.read(`out/${i}.trap`))), new Set(["first half, second half"]));
});

Deno.test("a winner that is killed neither blocks nor fools the next claimant", async () => {
  using folder = new TempFolder();
  const path = folder.join("a.trap");
  const winner = spawnScript(CLAIMANT, ["stall", path]);
  const output = winner.stdout.getReader();
  await output.read();
  output.releaseLock();
  assertEquals(TargetFile.claim(path), undefined);
  winner.kill("SIGKILL");
  await winner.output();

  using file = TargetFile.claim(path);
  assertExists(file);
  file.write(bytes("clean"));
  file.commit();
  assertEquals([namesIn(folder.path), folder.read("a.trap")], [["a.trap"], "clean"]);
});

Deno.test("a write that the system refuses gives the path and cause, and leaves no file", async () => {
  using folder = new TempFolder();
  const limited = ["-c", 'trap "" XFSZ; ulimit -f 8; exec "$@"', "sh", Deno.execPath()];
  const args = [
    ...limited,
    ...denoArguments(CLAIMANT).toSpliced(1, 0, "--no-code-cache"),
    "stall",
    folder.join("a.trap"),
  ];
  const { stderr } = await outcomeOf(new Deno.Command("sh", { args, stdout: "piped", stderr: "piped" }).spawn());
  assertStringIncludes(stderr, `cannot write ${folder.join("a.trap")}: file too large`);
  assertEquals(namesIn(folder.path), []);
});

Deno.test("what is in the way of a file is named, and a failure cannot be committed later", () => {
  using folder = new TempFolder({ "file": "", "taken.trap/inner": "" });
  assertThrows(() => TargetFile.claim(folder.join("file/a.trap")), OutputError, folder.join("file/a.trap"));
  assertThrows(() => TargetFile.claim(folder.join("taken.trap")), OutputError, "a folder is in its place");
  using file = TargetFile.claim(folder.join("late.trap"))!;
  folder.write("late.trap/inner", "");
  const failure = assertThrows(() => file.commit(), OutputError, folder.join("late.trap"));
  Deno.removeSync(folder.join("late.trap"), { recursive: true });
  assertEquals(assertThrows(() => file.commit()), failure);
  assertEquals(namesIn(folder.path), ["file", "taken.trap"]);
});
