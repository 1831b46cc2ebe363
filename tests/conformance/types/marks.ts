import { basename } from "@std/path";
import { casePaths, marksIn, replaceMarks } from "../../languages/kotlin/check/marked_cases.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { kotlinCompiler } from "../corpus.ts";
import { type Figure, percentage } from "../figures.ts";

const MISMATCH = /^.*?([\w.]+\.kt):(\d+):\d+: error: initializer type mismatch: expected 'Probe', actual '(.*)'\.$/;

/**
 * Asks kotlinc for the type of each marked variable in the checker's cases, by giving it where no type fits and reading
 * the complaint. Marks that differ are rewritten.
 */
export function measure(): Figure[] {
  const cases = casePaths().map((path) => ({ path, name: basename(path), text: Deno.readTextFileSync(path) }));
  using folder = new TempFolder({ "probe.kt": "package probe\nclass Probe" });
  for (const { name, text } of cases) {
    folder.write(name, replaceMarks(text, (variable, line) => `; val probe${line}: probe.Probe = ${variable}`));
  }
  const args = [folder.path, "-nowarn", "-d", folder.join("out")];
  const messages = new TextDecoder().decode(new Deno.Command(kotlinCompiler().kotlinc, { args }).outputSync().stderr);
  const types = new Map<string, string>();
  for (const message of messages.split("\n").filter((line) => line.includes(": error: "))) {
    const [, name, line, type] = MISMATCH.exec(message) ?? [];
    if (!type) throw new Error(`a case is not valid Kotlin: ${message}`);
    types.set(`${name}:${line}`, type.replace(/\b(\w+\.)+| \(of [^)]*\)/g, "").replace(/^[^<]* & .*/, sortedParts));
  }
  let marks = 0, confirmed = 0;
  for (const { path, name, text } of cases) {
    for (const [line, type] of marksIn(text)) {
      marks++;
      if (types.get(`${name}:${line}`) === type) confirmed++;
    }
    Deno.writeTextFileSync(path, replaceMarks(text, (_, line) => ` //: ${types.get(`${name}:${line}`)}`));
  }
  return [percentage("marked types that kotlinc confirms", confirmed, marks, { atLeast: 100 })];
}

function sortedParts(intersection: string): string {
  return intersection.split(" & ").sort().join(" & ");
}
