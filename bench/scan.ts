/** Analysis, with every rule and embedded model, against the extraction and import that it follows. */
import { ModelSet } from "../src/analysis/flow/models/model_set.ts";
import { analysis } from "../src/analysis/jvm/analysis.ts";
import { runQueries } from "../src/analysis/rules/run_queries.ts";
import { corpus } from "../tests/conformance/corpus.ts";
import { extractLibrary } from "../tests/conformance/database/extracted_library.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { importedJava } from "../tests/support/database.ts";
import { speedup } from "./timing.ts";

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const withDependencies of [false, true]) {
    for (const library of corpus()) {
      const start = performance.now();
      using folder = await extractLibrary(library, withDependencies);
      using database = await importedJava(folder.path);
      const imported = performance.now();
      const models = new ModelSet();
      for (const [name, text] of Object.entries(analysis.models)) models.add(text, name);
      const loaded = performance.now();
      runQueries(analysis.program(database, models), analysis.queries);
      const name = `${library.name}, ${withDependencies ? "with" : "without"} its dependencies`;
      if (figures.length === 0) figures.push({ name: "loading the models", value: loaded - imported, unit: " ms" });
      figures.push(speedup(name, (performance.now() - imported) / 1000, (imported - start) / 1000, 1));
    }
  }
  return figures;
}
