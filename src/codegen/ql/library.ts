import { generatedFile, type OutputFile, stubFile } from "../output_file.ts";
import { isFinal, type Schema, type SchemaClass } from "../schema/model.ts";
import { classStub, generatedClass } from "./classes.ts";
import { modulePath, QlLayout } from "./layout.ts";
import { parentChildModule } from "./parent_child.ts";
import { rawModule } from "./raw.ts";
import { branchArguments, constructorStub, synthModule } from "./synth.ts";
import { qlFile } from "./syntax.ts";

/** The QL library of a schema's classes, as a pack rooted at `ql/`. */
export function generateQlLibrary(schema: Schema, language: string): OutputFile[] {
  const { root, classes } = schema;
  if (root === undefined) return [];
  const layout = new QlLayout(language);
  const imports = (types: readonly SchemaClass[]) => types.map((type) => `import ${layout.stub(type)}`).sort();
  const visible = classes.filter((type) => !type.pragmas.includes("ql.internal"));
  const constructed = classes.filter((type) => isFinal(type) && branchArguments(type).length > 0);
  return [
    stubFile("ql/qlpack.yml", [
      `name: local/${language.toLowerCase().replaceAll("_", "-")}-all`,
      "version: 0.0.0",
      "library: true",
      `extractor: ${language}`,
      `dbscheme: ../${language}.dbscheme`,
    ]),
    generatedFile(modulePath(layout.publicElements), qlFile("Provides every public class.", imports(visible))),
    generatedFile(
      modulePath(layout.allElements),
      qlFile("INTERNAL: Do not use. Provides every class.", imports(classes)),
    ),
    generatedFile(modulePath(layout.raw), rawModule(schema)),
    generatedFile(modulePath(layout.synth), synthModule(schema, root, layout)),
    generatedFile(modulePath(layout.parentChild), parentChildModule(schema, root, layout)),
    ...classes.map((type) =>
      generatedFile(modulePath(layout.generatedClass(type)), generatedClass(type, schema, layout))
    ),
    ...classes.map((type) => stubFile(modulePath(layout.stub(type)), classStub(type, layout))),
    ...constructed.map((type) => stubFile(modulePath(layout.constructorStub(type)), constructorStub(type, layout))),
  ];
}
