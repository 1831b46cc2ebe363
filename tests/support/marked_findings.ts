import { assertEquals } from "@std/assert";
import { walkSync } from "@std/fs";
import { relative } from "@std/path";
import { scan } from "../../mod.ts";

/** Scans a folder, and asserts in a step for each source that just its lines that end in `// finding` are reported. */
export async function assertMarkedFindings(
  { step }: Deno.TestContext,
  folder: string,
  extension: string,
  behaviours: Readonly<Record<string, string>>,
): Promise<void> {
  const { findings } = await scan({ paths: [folder], threads: 1 });
  for (const { path } of walkSync(folder, { exts: [extension] })) {
    const name = relative(folder, path).replaceAll("\\", "/");
    await step(behaviours[name] ?? name, () => {
      const lines = Deno.readTextFileSync(path).split("\n").map((text, i) => `${i + 1}: ${text.trim()}`);
      const found = findings.map(({ steps }) => steps.at(-1)!.place).filter(({ file }) => file.endsWith(name));
      assertEquals(found.map(({ line }) => lines[line - 1]), lines.filter((line) => line.endsWith("// finding")));
    });
  }
}
