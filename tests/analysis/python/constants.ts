import { findFlows } from "../../../src/analysis/flow/find_flows.ts";
import { Op } from "../../../src/analysis/flow/ir/instructions.ts";
import { ModelSet } from "../../../src/analysis/flow/models/model_set.ts";
import { analysis } from "../../../src/analysis/python/analysis.ts";
import { extractedSources } from "../../support/extracted_sources.ts";
import { repositoryPath } from "../../support/trapline.ts";

/** A program that prints what it imports. */
export const PROGRAM = repositoryPath("tests/analysis/python/program");
/** What CPython prints for it. `deno task conformance python-import-flow` checks that. */
export const RECORD = `${PROGRAM}.record`;

/** `FILE:LINE TEXT` for each string or module that flows unchanged to an argument of a library's function. */
export async function constantsReaching(
  files: Record<string, string>,
  module: string,
  name: string,
  position: number,
): Promise<string[]> {
  using sources = await extractedSources("python", files);
  const models = new ModelSet();
  const row = [module, "", false, name, "", "", `Argument[${position}]`, "shown", "manual"];
  models.add(
    JSON.stringify({ extensions: [{ addsTo: { pack: "trapline/python", extensible: "sinkModel" }, data: [row] }] }),
    "probe",
  );
  const program = analysis.program(sources.database, models);
  const constants = program.functions.flatMap((code) => code?.instructions ?? []).filter(({ op }) =>
    op === Op.Constant
  );
  const rules = Array.from(new Set(constants.map(({ text }) => text)), (id) => {
    return {
      id,
      sourceKinds: [],
      sinkKinds: ["shown"],
      keepsValue: true,
      isSourceConstant: (text: string) => text === id,
    };
  });
  return findFlows(program, rules).flows.map(({ rule, steps }) => {
    const { file, line } = steps.at(-1)!.place;
    return `${file.slice(sources.root.length + 1)}:${line} ${rule}`;
  }).sort();
}
