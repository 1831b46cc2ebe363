import { assertEquals } from "@std/assert";
import { fromFileUrl } from "@std/path";
import { scan } from "../../../mod.ts";
import { assertMarkedFindings } from "../../support/marked_findings.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const CASES = fromFileUrl(new URL("cases", import.meta.url));

const BEHAVIOURS: Record<string, string> = {
  "language/control.go": "secrets follow branches, loops, jumps, channels and collections",
  "language/functions.go": "secrets follow results, closures, pointers, globals and iterators",
  "structs/fields.go": "a tainted field taints its struct, and a tainted struct no field",
  "structs/methods.go": "secrets follow methods through embedding, interfaces and generics",
  "protobuf/getters.go": "a protobuf getter gives its own field, with or without generated source",
  "loggers/standard.go": "log, slog and the console are sinks",
  "loggers/absent.go": "logging libraries are sinks without their source",
  "secrets/sources.go": "secrets are known by names, keys and headers",
  "secrets/harmless.go": "hashed and redacted values are safe",
};

Deno.test("Go: the lines marked as findings are reported, and no others", (context) =>
  assertMarkedFindings(context, CASES, ".go", BEHAVIOURS));

Deno.test("Go: a path names each step from the secret to the log", async () => {
  using folder = new TempFolder({
    "main.go": `package main
      import "log"
      type Config struct{ Host, Note string }
      func show(config Config) { log.Print(config) }
      func run(password string) { show(Config{Note: "is " + password}) }`,
  });
  const { findings: [{ steps }] } = await scan({ paths: [folder.path], threads: 1 });
  assertEquals(steps.map(({ within, message }) => `${within}: ${message}`), [
    "run: comes from `password`",
    "run: becomes part of a new value",
    "run: is stored in `Note`",
    "run: is passed to `show`",
    "show: arrives as `config`",
    "show: reaches `Print`",
  ]);
});

Deno.test("Go: a user's models add sources, sinks, summaries and barriers", async () => {
  const rows = (extensible: string, row: string) =>
    `  - { addsTo: { pack: trapline/go, extensible: ${extensible} }, data: [[${row}]] }`;
  using folder = new TempFolder({
    "models.yml": [
      "extensions:",
      rows(
        "sourceModel",
        `example.com/vault, Client, false, Open, "", "", "ReturnValue.Field[example.com/vault.Entry.Value]", secret, manual`,
      ),
      rows("sinkModel", `example.com/vault, "", false, Audit, "", "", "Argument[1]", cleartext-logging, manual`),
      rows("summaryModel", `example.com/vault, "", false, Wrap, "", "", "Argument[0]", ReturnValue, taint, manual`),
      rows("barrierModel", `example.com/vault, "", false, Wrap, "", "", ReturnValue, other-kind, manual`),
      rows("barrierModel", `example.com/app, "", false, shorten, "", "", ReturnValue, concealed, manual`),
    ].join("\n"),
    "go.mod": "module example.com/app",
    "main.go": `package main
      import "example.com/vault/v2"
      func shorten(text string) string { return text[:2] }
      func run(client *vault.Client) {
        entry := client.Open()
        vault.Audit(1, vault.Wrap(entry.Value))
        vault.Audit(entry.Value, entry.Name)
        vault.Audit(1, shorten(entry.Value))
      }`,
  });
  const { findings } = await scan({ paths: [folder.path], models: [folder.join("models.yml")], threads: 1 });
  assertEquals(findings.map(({ steps }) => steps.at(-1)!.place.line), [6]);
});

Deno.test("Go: very long and very deep code is analysed", async () => {
  const count = 3000;
  using folder = new TempFolder({
    "main.go": `package main
      import "log"
      func long(password string, n int) {
        log.Print(password${' + "x"'.repeat(count)})
        ${"if n == 0 {} else ".repeat(count)} { log.Print(password) }
        log.Print(${"(".repeat(count)}n${")".repeat(count)})
        ${"func() { ".repeat(count)}${" }()".repeat(count)}
        log.Default()${".Writer()".repeat(count)}
      }`,
  });
  const { findings } = await scan({ paths: [folder.path], threads: 1 });
  assertEquals(findings.map(({ steps }) => steps.at(-1)!.place.line), [4, 5]);
});
