import { assertEquals } from "@std/assert";
import { extractedKotlin } from "../../../support/extracted_kotlin.ts";

Deno.test("of two modules with a class of one name, a call reaches the one that is depended on", async () => {
  const config = (result: string) => `package shared\nclass Config { internal fun own() {}\n fun read() = ${result} }`;
  using extracted = await extractedKotlin({
    "settings.gradle": "include 'app', 'blue', 'green'",
    "app/build.gradle": "dependencies { implementation project(':green') }",
    "app/src/main/kotlin/App.kt": "fun run() = shared.Config().read().uppercase()",
    "blue/src/main/kotlin/Config.kt": config("1"),
    "green/src/main/kotlin/Config.kt": config('"text"'),
  });
  assertEquals(extracted.problems(), []);
  const column = (sql: string) => extracted.database.query(sql).map((row) => Object.values(row)[0]);
  assertEquals(column("SELECT name FROM callables WHERE name LIKE 'own%' ORDER BY name"), ["own$blue", "own$green"]);
  assertEquals(column("SELECT status FROM calls WHERE name = 'uppercase'"), ["bound"]);
});

Deno.test("an expected class is extracted once, as the JVM's actual one", async () => {
  using extracted = await extractedKotlin({
    "build.gradle.kts": 'plugins { kotlin("multiplatform") }',
    "src/commonMain/kotlin/Clock.kt": "expect class Clock() { fun now(): Long }\nfun stamp() = Clock().now()",
    "src/jvmMain/kotlin/Clock.jvm.kt": "actual class Clock { actual fun now() = System.nanoTime() }",
    "src/jsMain/kotlin/Clock.js.kt": "actual class Clock { actual fun now() = 0L }",
  });
  assertEquals(extracted.problems().filter((problem) => !problem.includes("not-for-the-jvm")), []);
  assertEquals(extracted.database.query("SELECT severity, tag FROM messages"), [
    { severity: "note", tag: "not-for-the-jvm" },
  ]);
  const files = extracted.database.query("SELECT file FROM callables WHERE name = 'now'");
  assertEquals(files.map(({ file }) => String(file).split("/").at(-1)), ["Clock.jvm.kt"]);
  assertEquals(extracted.database.query("SELECT status FROM calls WHERE name = 'now'"), [{ status: "bound" }]);
});
