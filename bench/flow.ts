/** Data flow over real libraries against their extraction and import, with far more sources than real rules have. */
import { findFlows } from "../src/analysis/flow/find_flows.ts";
import { ModelSet } from "../src/analysis/flow/models/model_set.ts";
import type { FlowRule } from "../src/analysis/flow/rule.ts";
import { jvmProgram } from "../src/analysis/jvm/jvm_program.ts";
import { corpus } from "../tests/conformance/corpus.ts";
import { extractLibrary } from "../tests/conformance/database/extracted_library.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { importedJava } from "../tests/support/database.ts";
import { speedup } from "./timing.ts";

const SINKS = `extensions:
  - addsTo: { pack: trapline/java, extensible: sinkModel }
    data:
      - ["java.lang", "StringBuilder", true, "append", "", "", "Argument[0]", "text", "manual"]
      - ["java.lang", "IllegalArgumentException", false, "IllegalArgumentException", "", "", "Argument[0]", "text", "manual"]
      - ["kotlin", "PreconditionsKt", false, "error", "", "", "Argument[0]", "text", "manual"]
`;
const RULE: FlowRule = {
  id: "names",
  sourceKinds: [],
  sinkKinds: ["text"],
  isSourceName: (name) => /^(url|host|path|name|text|password|message)$/.test(name),
};

export async function measure(): Promise<Figure[]> {
  const models = new ModelSet();
  models.add(SINKS, "sinks.yml");
  const figures: Figure[] = [];
  for (const library of corpus()) {
    const start = performance.now();
    using folder = await extractLibrary(library, true);
    using database = await importedJava(folder.path);
    const imported = performance.now();
    const { flows, statistics: { sources, facts } } = findFlows(jvmProgram(database, models), [RULE]);
    const name = `${library.name} (${sources} sources, ${facts} facts, ${flows.length} flows)`;
    figures.push(speedup(name, (performance.now() - imported) / 1000, (imported - start) / 1000, 1));
  }
  return figures;
}
