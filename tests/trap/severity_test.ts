import { assertEquals } from "@std/assert";
import { extractedKotlin } from "../support/extracted_kotlin.ts";

Deno.test("a warning's code is still extracted, an error's is not, and both reach the database", async () => {
  using extracted = await extractedKotlin({
    "Long.kt": `// ${"x".repeat(2 << 20)}\nfun whole() {}`,
    "Broken.kt": "fun broken() { val = }",
  });
  const { database } = extracted;
  const messages = database.query<{ severity: string; file: string }>("SELECT DISTINCT severity, file FROM messages");
  assertEquals(
    messages.map(({ severity, file }) => `${severity} ${file.split("/").at(-1)}`).sort(),
    ["error Broken.kt", "warning Long.kt"],
  );
  assertEquals(database.query("SELECT length(text) AS length FROM ktComments"), [{ length: 1 << 20 }]);
});
