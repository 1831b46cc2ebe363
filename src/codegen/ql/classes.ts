import { isFinal, isIndexed, type Property, type Schema, type SchemaClass } from "../schema/model.ts";
import { accessorsOf, indexOf } from "./accessors.ts";
import { importsFor, type QlLayout, qlType } from "./layout.ts";
import { type Code, container, predicate, qlFile } from "./syntax.ts";
import { accessorDocs, classDoc } from "./wording.ts";

/** The module with a class's getters, which its stub extends. */
export function generatedClass(type: SchemaClass, schema: Schema, layout: QlLayout): string[] {
  const supertypes = [`Synth::T${type.name}`, ...type.bases.map((base) => qlType(base, "Elements"))];
  const mayBeHidden = schema.classes.some((other) => {
    return other.lineage.includes(type) && other.lineage.some(({ pragmas }) => pragmas.includes("ql.hideable"));
  });
  const primaryClass = isFinal(type) ? [`result = "${type.name}"`] : [];
  const members = [
    ...type === schema.root
      ? rootMembers(type, primaryClass)
      : primaryClass.map((body) => predicate(undefined, "override string getAPrimaryQlClass()", body)),
    ...type.properties.flatMap((property) => [...getters(property, mayBeHidden), ...conveniences(property)]),
  ];
  return qlFile(
    `INTERNAL: Do not use. Provides the generated part of \`${type.name}\`.`,
    [
      `private import ${layout.raw}`,
      `private import ${layout.synth}`,
      layout.importElements,
      ...importsFor(type.properties.map((property) => property.type)),
    ],
    container("Holds the generated class, so that its stub can have the same name.", "module Generated", [
      container(classDoc(type), `class ${type.name} extends ${supertypes.join(", ")}`, members),
    ]),
  );
}

/** The class that queries see, where the user adds to or overrides what was generated. */
export function classStub(type: SchemaClass, layout: QlLayout): string[] {
  return qlFile(
    `Provides the class \`${type.name}\`.`,
    [`private import ${layout.generatedClass(type)}`],
    container(classDoc(type), `class ${type.name} extends Generated::${type.name}`, []),
  );
}

function rootMembers(root: SchemaClass, primaryClass: readonly string[]): Code[] {
  const element = qlType(root, "Elements");
  return [
    predicate("Gets a short text that describes this element.", "string toString()", "result = this.toStringImpl()"),
    predicate(
      "Gets the text of `toString`. Override this to change it.",
      "string toStringImpl()",
      "result = this.getPrimaryQlClasses()",
    ),
    predicate(
      "Gets the name of a most specific class of this element.",
      "string getAPrimaryQlClass()",
      ...primaryClass,
    ),
    predicate(
      "Gets the names of the most specific classes of this element, joined by commas.",
      "final string getPrimaryQlClasses()",
      'result = concat(this.getAPrimaryQlClass(), ",")',
    ),
    predicate(
      "Gets the element that takes the place of this one. Override this to hide a node from getters.",
      `${element} getResolveStep()`,
    ),
    predicate(
      "Gets the visible element that `getResolveStep` leads to, which may be this one.",
      `final ${element} resolve()`,
      "result = this and not exists(this.getResolveStep())",
      "result = this.getResolveStep().resolve()",
    ),
  ];
}

function getters(property: Property, mayBeHidden: boolean): Code[] {
  const { get, immediate } = accessorsOf(property);
  const { parameter, argument } = indexOf(property);
  const docs = accessorDocs(property);
  const stored = `Synth::toRaw(this).(${qlType(property.owner, "Raw")}).${get}(${argument})`;
  // A synthetic property has no values until its stub overrides the getter.
  const read = (formula: string) => property.isSynth ? [] : [formula];
  if (property.type === undefined) return [predicate(docs.get, `predicate ${get}()`, ...read(stored))];

  const type = qlType(property.type, "Elements");
  if (immediate === undefined) {
    return [predicate(docs.get, `${type} ${get}(${parameter})`, ...read(`result = ${stored}`))];
  }
  const value = `this.${immediate}(${argument})`;
  // A hidden node keeps its immediate values: resolving them could lead back to what replaces the node itself.
  const resolved = mayBeHidden
    ? [
      `exists(this.getResolveStep()) and result = ${value}`,
      `not exists(this.getResolveStep()) and result = ${value}.resolve()`,
    ]
    : [`result = ${value}.resolve()`];
  return [
    predicate(docs.immediate, `${type} ${immediate}(${parameter})`, ...read(`result = Synth::fromRaw(${stored})`)),
    predicate(docs.get, `${type} ${get}(${parameter})`, ...resolved),
  ];
}

function conveniences(property: Property): Code[] {
  if (property.type === undefined) return [];
  const { get, has, any, count } = accessorsOf(property);
  const { parameter, argument } = indexOf(property);
  const docs = accessorDocs(property);
  const counted = isIndexed(property) ? `int index | exists(this.${get}(index))` : `this.${get}()`;
  return [
    has && predicate(docs.has, `final predicate ${has}(${parameter})`, `exists(this.${get}(${argument}))`),
    any && predicate(docs.any, `final ${qlType(property.type, "Elements")} ${any}()`, `result = this.${get}(_)`),
    count && predicate(docs.count, `final int ${count}()`, `result = count(${counted})`),
  ].filter((code) => typeof code === "function");
}
