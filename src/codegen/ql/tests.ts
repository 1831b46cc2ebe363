import { generatedFile, type OutputFile, stubFile } from "../output_file.ts";
import { allProperties, finalClassesOf, isFinal, isIndexed, type Schema, type SchemaClass } from "../schema/model.ts";
import { accessorsOf, indexOf } from "./accessors.ts";
import { importsFor, QlLayout, qlType } from "./layout.ts";
import { type Code, predicate, qlFile } from "./syntax.ts";

/** Everything that `generateQlTests` makes is below this. */
export const TEST_FOLDER = "ql/test/";

/** What a test's folder holds besides the sources that it extracts. */
const NOT_A_SOURCE = /^\.|^MISSING_SOURCE\.txt$|^options$|\.(ql|qll|qlref|expected|actual|testproj|tmp)$/;

/** A query for each tested class whose folder holds a source, and a marker for the others. */
export function generateQlTests(
  schema: Schema,
  language: string,
  namesIn: (folder: string) => readonly string[],
): OutputFile[] {
  if (schema.root === undefined) return [];
  const layout = new QlLayout(language);
  const tests = schema.classes.filter(isTested).map((type) => {
    const { group, name } = type.testWith ?? type;
    const folder = `${TEST_FOLDER}generated/${group === "" ? "" : `${group}/`}${name}`;
    return namesIn(folder).some((file) => !NOT_A_SOURCE.test(file))
      ? generatedFile(`${folder}/${type.name}.ql`, test(type, schema, layout))
      : generatedFile(`${folder}/MISSING_SOURCE.txt`, [
        "",
        `Put a source file that exercises ${name} in this folder.`,
        "Then run codegen again to get its test.",
      ]);
  });
  const filter = qlFile(
    "Chooses the elements that the generated tests show.",
    [layout.importElements],
    predicate(
      "Holds if tests should show `e`. Narrow this to leave out library code.",
      `predicate toBeTested(${qlType(schema.root, "Elements")} e)`,
      "any()",
    ),
  );
  // Classes that are tested together share one marker.
  return [stubFile(`${TEST_FOLDER}TestUtils.qll`, filter), ...new Map(tests.map((file) => [file.path, file])).values()];
}

function isTested(type: SchemaClass): boolean {
  if (type.pragmas.includes("qltest.skip") || isCoveredByAncestor(type)) return false;
  return isFinal(type) || type.pragmas.includes("qltest.collapse_hierarchy");
}

function isCoveredByAncestor(type: SchemaClass): boolean {
  return !type.pragmas.includes("qltest.uncollapse_hierarchy") &&
    type.bases.some((base) => base.pragmas.includes("qltest.collapse_hierarchy") || isCoveredByAncestor(base));
}

function test(type: SchemaClass, schema: Schema, layout: QlLayout): string[] {
  const properties = allProperties(type).filter(({ pragmas, owner }) => {
    return !pragmas.includes("qltest.skip") && (owner === type || !owner.pragmas.includes("qltest.skip"));
  });
  const showsClass = finalClassesOf(type, schema).length > 1;
  const query = (name: string, columns: readonly string[], conditions: readonly string[]): Code => {
    const all = [`${qlType(type, "Elements")} x`, ...(showsClass ? ["string primaryQlClasses"] : []), ...columns];
    const body = [
      "toBeTested(x)",
      ...(showsClass ? ["primaryQlClasses = x.getPrimaryQlClasses()"] : []),
      ...conditions,
    ];
    return predicate(undefined, `query predicate ${name}(${all.join(", ")})`, body.join(" and "));
  };
  return qlFile(
    `Shows each \`${type.name}\`, and the values of each of its properties.`,
    [layout.importElements, "private import test.TestUtils", ...importsFor(properties.map(({ type }) => type))],
    query("instances", [], []),
    ...properties.map((property) => {
      const { get } = accessorsOf(property);
      if (property.type === undefined) return query(get, [], [`x.${get}()`]);
      const columns = [...(isIndexed(property) ? ["int index"] : []), `${qlType(property.type, "Elements")} value`];
      return query(get, columns, [`value = x.${get}(${indexOf(property).argument})`]);
    }),
  );
}
