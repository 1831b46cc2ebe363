import {
  type Cardinality,
  CLASS_PRAGMAS,
  type ClassDeclaration,
  PROPERTY_PRAGMAS,
  type PropertyDeclaration,
} from "../../schema/declarations.ts";
import { refuse } from "../../schema/schema_error.ts";
import { YamlValue } from "./value.ts";

const TYPE_SHAPES: readonly (readonly [RegExp, Cardinality])[] = [
  [/^predicate$/, "predicate"],
  [/^(\w+)$/, "single"],
  [/^(\w+)\?$/, "optional"],
  [/^list<(\w+)>$/, "list"],
  [/^list<(\w+)\?>$/, "sparse"],
  [/^set<(\w+)>$/, "set"],
];

/** Reads one entry of `classes`. */
export function readClass(name: string, body: YamlValue): ClassDeclaration {
  const fields = body.fields(
    ["extends", "properties", "doc", "doc_name", "group", "pragmas", "synth", "test_with", "use_for_null"],
  );
  return {
    name,
    where: body.where,
    bases: fields.extends.strings(),
    properties: fields.properties.entries("property", `${body.where},`).map(([key, value]) => readProperty(key, value)),
    pragmas: fields.pragmas.words("pragma", CLASS_PRAGMAS),
    doc: fields.doc.optionalString(),
    docName: fields.doc_name.optionalString(),
    group: fields.group.optionalString(),
    testWith: fields.test_with.optionalString(),
    synth: fields.synth.isAbsent ? undefined : readSynth(fields.synth),
    isNull: fields.use_for_null.flag(),
  };
}

function readSynth(synth: YamlValue): ClassDeclaration["synth"] {
  const { from_class, on_arguments } = synth.fields(["from_class", "on_arguments"]);
  if (from_class.isAbsent === on_arguments.isAbsent) refuse(synth.where, "give either from_class or on_arguments");
  if (!from_class.isAbsent) return { fromClass: from_class.string() };
  return { onArguments: on_arguments.entries("argument", synth.where).map(([name, type]) => [name, type.string()]) };
}

function readProperty(name: string, body: YamlValue): PropertyDeclaration {
  const longForm = typeof body.value === "string" ? new YamlValue({ type: body.value }, body.where) : body;
  const fields = longForm.fields(["type", "doc", "desc", "pragmas", "synth", "ql_name", "table_name"]);
  return {
    name,
    where: body.where,
    ...readType(fields.type.string(), body.where),
    pragmas: fields.pragmas.words("pragma", PROPERTY_PRAGMAS),
    isSynth: fields.synth.flag(),
    doc: fields.doc.optionalString(),
    description: fields.desc.optionalString(),
    qlName: fields.ql_name.optionalString(),
    tableName: fields.table_name.optionalString(),
  };
}

function readType(spelling: string, where: string): Pick<PropertyDeclaration, "cardinality" | "type" | "isChild"> {
  const bare = spelling.replace(/^child +/, "");
  for (const [shape, cardinality] of TYPE_SHAPES) {
    const match = shape.exec(bare);
    if (match) return { cardinality, type: match[1], isChild: bare !== spelling };
  }
  const shapes = "T, T?, list<T>, list<T?>, set<T> or predicate, after `child` for a child";
  refuse(where, `${JSON.stringify(spelling)} is not a type; write ${shapes}`);
}
