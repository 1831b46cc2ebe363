import type { ClassDeclaration, ClassPragma, PropertyDeclaration, PropertyPragma } from "../../schema/declarations.ts";
import { refuse, refuseUnknown } from "../../schema/schema_error.ts";
import { dedent, type PythonNode } from "./syntax.ts";

type Marker<Target> = (target: Target, node: PythonNode) => void;

/** A marker that is written without parentheses. */
function bare<Target>(apply: (target: Target) => void): Marker<Target> {
  return (target, node) => {
    if (node.type === "call") refuse(node.where, `${node.application().name} takes no arguments; drop the parentheses`);
    apply(target);
  };
}

const classPragma = (pragma: ClassPragma) => bare<ClassDeclaration>((type) => type.pragmas.push(pragma));
const propertyPragma = (pragma: PropertyPragma) => bare<PropertyDeclaration>(({ pragmas }) => pragmas.push(pragma));
/** For markers that steer only CodeQL's Rust output. */
const ignored = () => {};

const DECORATORS = new Map<string, Marker<ClassDeclaration>>([
  ["group", (type, node) => type.group = node.onlyArgument().string()],
  ["use_for_null", bare((type) => type.isNull = true)],
  ["cpp.skip", classPragma("ts.skip")],
  ["ql.internal", classPragma("ql.internal")],
  ["ql.hideable", classPragma("ql.hideable")],
  ["ql.default_doc_name", (type, node) => type.docName = node.onlyArgument().string()],
  ["qltest.skip", classPragma("qltest.skip")],
  ["qltest.collapse_hierarchy", classPragma("qltest.collapse_hierarchy")],
  ["qltest.uncollapse_hierarchy", classPragma("qltest.uncollapse_hierarchy")],
  ["qltest.test_with", (type, node) => type.testWith = node.onlyArgument().typeName()],
  ["synth.from_class", (type, node) => type.synth = { fromClass: node.onlyArgument().typeName() }],
  ["synth.on_arguments", (type, node) => {
    const { positional, keywords } = node.application();
    if (positional?.length !== 0) refuse(node.where, "name each argument, as in synth.on_arguments(index=int)");
    type.synth = { onArguments: keywords.map(([name, value]) => [name, value.typeName()]) };
  }],
  ["rust.doc_test_signature", ignored],
  ["rust.skip_doc_test", ignored],
]);

const MODIFIERS = new Map<string, Marker<PropertyDeclaration>>([
  ["child", bare((property) => property.isChild = true)],
  ["synth", bare((property) => property.isSynth = true)],
  ["doc", (property, node) => property.doc = node.onlyArgument().string()],
  ["desc", (property, node) => property.description = dedent(node.onlyArgument().string())],
  ["cpp.skip", propertyPragma("ts.skip")],
  ["ql.internal", propertyPragma("ql.internal")],
  ["ql.name", (property, node) => property.qlName = node.onlyArgument().string()],
  ["ql.db_table_name", (property, node) => property.tableName = node.onlyArgument().string()],
  ["qltest.skip", propertyPragma("qltest.skip")],
  ["rust.detach", ignored],
]);

/** Applies what follows an `@` to a class. */
export function applyDecorator(type: ClassDeclaration, node: PythonNode): void {
  markerFor(node, "decorator", DECORATORS)(type, node);
}

/** Applies what follows a `|` to a property. */
export function applyModifier(property: PropertyDeclaration, node: PythonNode): void {
  markerFor(node, "modifier", MODIFIERS)(property, node);
}

function markerFor<Target>(node: PythonNode, what: string, known: ReadonlyMap<string, Marker<Target>>): Marker<Target> {
  const { name } = node.application();
  return known.get(name) ?? refuseUnknown(node.where, what, name, known.keys());
}
