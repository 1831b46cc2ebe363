/** The command's SARIF against the schema of SARIF 2.1.0, as Microsoft's SARIF tools ship it. */
import { join } from "@std/path";
import { HOSTILE_FILES } from "../../analysis/scan/hostile_text.ts";
import { CASES } from "../../analysis/scan/marks.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { trapline } from "../../support/trapline.ts";
import { npmPackage } from "../corpus.ts";
import { type Figure, percentage } from "../figures.ts";

type Validator = ((log: unknown) => boolean) & { errors?: unknown };

export async function measure(): Promise<Figure[]> {
  const isValid = validator();
  using hostile = new TempFolder(HOSTILE_FILES);
  using clean = new TempFolder({ "A.kt": "class A" });
  const logs = [];
  for (const path of [CASES, hostile.path, clean.path]) {
    logs.push(JSON.parse((await trapline(["scan", path, "--format", "sarif"])).stdout));
  }
  const valid = logs.filter((log) => isValid(log) || console.log(isValid.errors));
  const damaged = structuredClone(logs[0]);
  damaged.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = "a b";
  return [
    percentage("valid logs", valid.length, logs.length, { atLeast: 100 }),
    { name: "results in them", value: logs.reduce((sum, log) => sum + log.runs[0].results.length, 0), atLeast: 1 },
    { name: "damaged logs that pass", value: Number(isValid(damaged)), atMost: 0 },
  ];
}

function validator(): Validator {
  const module = { exports: undefined as unknown as new (options: object) => { compile(schema: object): Validator } };
  new Function("module", "exports", Deno.readTextFileSync(join(npmPackage("ajv@6.12.6"), "dist/ajv.bundle.js")))(
    module,
    {},
  );
  const path = join(npmPackage("@microsoft/jest-sarif@1.0.0-beta.0"), "lib/schemas/sarif-2.1.0-rtm.5.json");
  const schema = JSON.parse(Deno.readTextFileSync(path));
  return new module.exports({ format: "full", schemaId: "auto", meta: false, validateSchema: false }).compile(schema);
}
