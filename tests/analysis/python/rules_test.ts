import { assert, assertEquals } from "@std/assert";
import { scan } from "../../../mod.ts";
import { filesUnder } from "../../support/files_under.ts";
import { type Files, TempFolder } from "../../support/temp_folder.ts";
import { repositoryPath } from "../../support/trapline.ts";

const RULES = ["command-injection", "sql-injection", "cleartext-logging"];

/** Each line that breaks a rule ends in `# RULE`, and no other line may be reported. */
async function assertMarksAreFound(files: Record<string, string>, models: Files = {}) {
  using project = new TempFolder(files);
  using modelFolder = new TempFolder(models);
  const { findings } = await scan({
    paths: [project.path],
    models: Object.keys(models).map((name) => modelFolder.join(name)),
    threads: 1,
  });
  const marks = Object.entries(files).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) =>
      RULES.filter((rule) => line.endsWith(`# ${rule}`)).map((rule) => `${name}:${index + 1} ${rule}`)
    )
  );
  const found = findings.map(({ place, rule }) => `${place.file.slice(project.path.length + 1)}:${place.line} ${rule}`);
  assert(marks.length > 0);
  assertEquals([...new Set(found)].sort(), marks.sort());
}

Deno.test("the rules report the unsafe lines of Flask, Django and plain programs, and none of the safe ones", () =>
  assertMarksAreFound(filesUnder(repositoryPath("tests/analysis/python/cases"))));

Deno.test("a folder that is named after a framework does not hide it", () =>
  assertMarksAreFound({
    "flask/app.py": "import os\nfrom flask import request\nos.system(request.args['a'])  # command-injection\n",
    "django/page.py":
      "from django.db import connection as c\ndef page(request):\n  c.cursor().execute(request.body)  # sql-injection\n",
  }));

Deno.test("without Django, a parameter called request is a source only through Django's own attributes", () =>
  assertMarksAreFound({
    "app.py":
      "import os\ndef page(request):\n  os.system(request.GET['a'])  # command-injection\n  os.system(request.path)\n",
  }));

Deno.test("users' models add sources, sinks and barriers, in libraries and in the sources", () => {
  const extension = (extensible: string, ...data: unknown[][]) => ({
    addsTo: { pack: "trapline/python", extensible },
    data,
  });
  const extensions = [
    extension("sourceModel", ["queue_client", "Inbox", false, "take", "", "", "ReturnValue", "remote", "manual"]),
    extension("sinkModel", [
      "remote.shell",
      "",
      false,
      "run",
      "(host,line)",
      "",
      "Argument[1]",
      "command-injection",
      "manual",
    ]),
    extension("barrierModel", ["checks", "", false, "clean", "", "", "ReturnValue", "command-injection", "manual"]),
  ];
  return assertMarksAreFound({
    "checks.py": "def clean(text):\n  return text.replace(';', '')\n",
    "app.py": [
      "import queue_client, remote.shell",
      "from checks import clean",
      "text = queue_client.Inbox().take()",
      "remote.shell.run(line=text, host='a')  # command-injection",
      "remote.shell.run(text, 'true')",
      "remote.shell.run('a', clean(text))",
    ].join("\n"),
  }, { "own.yml": JSON.stringify({ extensions }) });
});

Deno.test("long chains are followed, and neither deep nesting nor a syntax error stops the analysis", () =>
  assertMarksAreFound({
    "app.py": [
      "import os",
      "from flask import request",
      `deep = ${"[".repeat(3000)}${"]".repeat(3000)}`,
      `chained = deep${".a()".repeat(2000)}`,
      "def broken(:",
      "  oops = (1 +",
      `  os.system(request.args['a']${" + 'x'".repeat(3000)})  # command-injection`,
    ].join("\n"),
  }));
