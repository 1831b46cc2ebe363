import { join } from "@std/path";
import { generate, type Target, TARGETS } from "../../codegen/generate.ts";
import type { Changes } from "../../codegen/render/render.ts";
import { REGISTRY_NAME } from "../../codegen/render/registry.ts";
import { counted } from "../../platform/wording.ts";
import { suggestion, UsageError } from "../arguments.ts";
import { type Command, ExitStatus } from "../command.ts";
import { printLine, printNote } from "../terminal.ts";

/** `trapline codegen` */
export const command: Command = {
  usage: "--schema FILE --out DIR [FLAGS]",
  description: "Generates a dbscheme, a QL library, its tests and typed TypeScript emitters from one schema, " +
    "written in YAML or in CodeQL's schema.py dialect. Only files that changed are written.",
  operands: [],
  flags: {
    "schema": { value: "FILE", help: "The schema: a .yml or .py file" },
    "out": { value: "DIR", help: "Where to put LANG.dbscheme, ql/ and ts/" },
    "name": { value: "LANG", help: "The language (default: the schema's name, or its folder's for schema.*)" },
    "generate": { value: "LIST", help: `Some of ${TARGETS.join(",")} (default: all)` },
    "ql-format": { value: "COMMAND", help: "A formatter to run with the QL files that changed" },
    "check": { help: "Change nothing; list stale files and exit 1 if there are any" },
    "force": { help: "Write every file again, even over edits made by hand" },
  },
  example: "trapline codegen --schema ini.yml --out generated",
  async run(args) {
    const [schema, out, check] = [args.required("schema"), args.required("out"), args.has("check")];
    const formatter = args.optional("ql-format");
    const changes = await generate({
      schema,
      out,
      check,
      name: args.optional("name"),
      targets: args.optional("generate")?.split(",").map((word) => target(word.trim())),
      force: args.has("force"),
      qlFormat: formatter === undefined ? undefined : commandWords(formatter),
    });
    if (check) return reportStale(changes, out);
    const written = changes.written.filter((path) => path !== REGISTRY_NAME).length;
    const removed = changes.removed.length;
    printNote(
      written + removed === 0
        ? `${out} is up to date.`
        : `Wrote ${counted(written, "file")} and removed ${removed} in ${out}.`,
    );
    return ExitStatus.done;
  },
};

function target(word: string): Target {
  const known = TARGETS.find((candidate) => candidate === word);
  if (known !== undefined) return known;
  throw new UsageError(`--generate takes some of ${TARGETS.join(", ")}, not "${word}".${suggestion(word, TARGETS)}`);
}

/** Splits at spaces outside quotes. */
function commandWords(command: string): string[] {
  const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
  const words = command.match(word);
  if (words === null || command.replace(word, "").trim() !== "") {
    throw new UsageError("--ql-format needs a command, with its quotes closed.");
  }
  return words.map((text) => text.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

function reportStale({ written, removed, edited }: Changes, out: string): ExitStatus {
  const stale = [...written, ...removed];
  for (const path of stale) {
    printLine(`${edited.includes(path) ? "edited" : removed.includes(path) ? "obsolete" : "stale"} ${join(out, path)}`);
  }
  printNote(stale.length === 0 ? `${out} is up to date.` : `${counted(stale.length, "file")} out of date.`);
  return stale.length === 0 ? ExitStatus.done : ExitStatus.problemsFound;
}
