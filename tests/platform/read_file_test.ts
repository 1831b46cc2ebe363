import { assertEquals, assertThrows } from "@std/assert";
import { readNamedFile } from "../../src/platform/read_file.ts";
import { TempFolder } from "../support/temp_folder.ts";

Deno.test("a pipe is read to its end, unless that lies past the limit", async () => {
  using folder = new TempFolder();
  const pipe = folder.join("pipe");
  await new Deno.Command("mkfifo", { args: [pipe] }).output();
  const feed = (bytes: number) =>
    new Deno.Command("sh", { args: ["-c", `head -c ${bytes} /dev/zero > "$0"`, pipe], stderr: "null" }).spawn().status;

  const short = feed(3_000_001);
  assertEquals(readNamedFile(pipe).length, 3_000_001);
  await short;
  const long = feed(300_000_000);
  assertThrows(() => readNamedFile(pipe), Error, "larger than the limit of 256 MiB");
  await long;
});
