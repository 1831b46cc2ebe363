import { assertEquals } from "@std/assert";
import { fromFileUrl } from "@std/path";
import { scan } from "../../../mod.ts";
import { assertMarkedFindings } from "../../support/marked_findings.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const CASES = fromFileUrl(new URL("cases", import.meta.url));

const BEHAVIOURS = {
  "Sources/Control/control.swift": "secrets follow branches, loops, errors and defer, and pass by the types in casts",
  "Sources/Functions/functions.swift": "secrets follow labels, inout, closures and globals",
  "Sources/Types/types.swift": "secrets follow properties, key paths and dispatch, and show as their types print",
  "Sources/Collections/collections.swift": "secrets follow arrays, dictionaries, tuples and strings",
  "Sources/Console/console.swift": "print, NSLog and their like are sinks",
  "Sources/Unified/unified.swift": "the unified log shows only what is public",
  "Sources/SwiftLog/swift_log.swift": "other loggers show everything",
  "Sources/Secrets/secrets.swift": "secrets are known by names, labels and keys",
  "Sources/Harmless/harmless.swift": "hashed and redacted values are safe",
  "Sources/Kit/kit.swift": "secrets cross modules",
  "Sources/Client/client.swift": "secrets follow requests, wrappers and stored callbacks",
};

const linesOf = ({ findings }) => findings.map(({ steps }) => steps.at(-1).place.line);

Deno.test("Swift: the lines marked as findings are reported, and no others", (context) =>
  assertMarkedFindings(context, CASES, ".swift", BEHAVIOURS));

Deno.test("Swift: a path passes a cast and a key path without a step at their types", async () => {
  using folder = new TempFolder({
    "main.swift": `struct Note { var text: Any }
      func run(password: String) {
        let note = Note(text: password as
          Any)
        print(note[keyPath: \\
          Note
          .text])
      }`,
  });
  const { findings: [{ steps }] } = await scan({ paths: [folder.path], threads: 1 });
  const lines = new Set(steps.map(({ place }) => place.line));
  assertEquals([2, 3, 4, 5, 6, 7].filter((line) => lines.has(line)), [2, 3, 5, 7]);
});

Deno.test("Swift: a user's models add sources, sinks, summaries and barriers", async () => {
  const rows = (extensible, row) =>
    `  - { addsTo: { pack: trapline/swift, extensible: ${extensible} }, data: [[${row}]] }`;
  using folder = new TempFolder({
    "models.yml": [
      "extensions:",
      rows("sourceModel", `Safe, Vault, false, open, "", "", ReturnValue, secret, manual`),
      rows("sinkModel", `Safe, "", false, audit, "(note)", "", "Argument[1]", cleartext-logging, manual`),
      rows("summaryModel", `Safe, "", false, wrap, "", "", "Argument[0]", ReturnValue, taint, manual`),
      rows("barrierModel", `App, "", false, shorten, "", "", ReturnValue, concealed, manual`),
    ].join("\n"),
    "App/main.swift": `func shorten(_ text: String) -> Substring { text.prefix(2) }
      let entry = Vault.shared.open()
      audit(1, note: wrap(entry))
      audit(entry, note: 1)
      audit(1, other: entry)
      audit(1, note: shorten(entry))`,
  });
  assertEquals(linesOf(await scan({ paths: [folder.join("App")], models: [folder.join("models.yml")], threads: 1 })), [
    3,
  ]);
});

Deno.test("Swift: very long and very deep code is analysed", async () => {
  const count = 700;
  using folder = new TempFolder({
    "main.swift": `func long(password: String, n: Int) {
      print(password${' + "x"'.repeat(count)})
      ${"if n == 0 {} else ".repeat(count)} { print(password) }
      ${"run { ".repeat(count)}${" }".repeat(count)}
      n${".next()".repeat(count)}
    }`,
  });
  assertEquals(linesOf(await scan({ paths: [folder.path], threads: 1 })), [2, 3]);
});
