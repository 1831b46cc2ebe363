import type { Cardinality, ClassDeclaration, PropertyDeclaration } from "../../schema/declarations.ts";
import { refuse, refuseUnknown } from "../../schema/schema_error.ts";
import { applyModifier } from "./markers.ts";
import { dedent, type PythonNode } from "./syntax.ts";

const CONTAINERS = new Map<string, Cardinality>([["optional", "optional"], ["list", "list"], ["set", "set"]]);

/** Reads a docstring and properties into `type`. Under `@annotate`, a property may amend or drop an earlier one. */
export function readClassBody(type: ClassDeclaration, body: PythonNode, isAnnotation: boolean): void {
  const spellings = new Map<string, string>();
  body.children.forEach((statement, position) => {
    const expression = statement.type === "expression_statement" ? statement.children[0] : statement;
    if (expression.type === "pass_statement" || expression.type === "ellipsis") return;
    if (expression.isString) {
      if (position === 0) type.doc = dedent(expression.string());
      return;
    }
    const name = expression.type === "assignment" ? expression.field("left") : undefined;
    if (name?.text === "__cfg__") return; // Steers only CodeQL's Rust output.
    const annotation = expression.field("type");
    if (name?.type !== "identifier" || annotation === undefined || expression.field("right")) {
      return statement.beyondDialect("a class holds only a docstring, `pass` and properties such as `name: string`");
    }
    // Python lets a line be repeated, and published schemas do it.
    if (spellings.get(name.text) === annotation.text) return;
    spellings.set(name.text, annotation.text);
    // A trailing underscore only gets a name such as `else` past Python.
    readProperty(type, name.text.replace(/_+$/, ""), annotation, isAnnotation);
  });
}

function readProperty(type: ClassDeclaration, name: string, annotation: PythonNode, isAnnotation: boolean): void {
  const where = `${annotation.where}: class ${type.name}, property ${name}`;
  const [head, ...modifiers] = alternatives(annotation);
  let property = type.properties.find((earlier) => earlier.name === name);
  if (isAnnotation && (head.text === "_" || head.text === "drop")) {
    property ??= refuseUnknown(where, "property", name, type.properties.map((known) => known.name), "give it a type");
    if (head.text === "drop") type.properties.splice(type.properties.indexOf(property), 1);
  } else {
    if (property) refuse(where, "it is declared twice; rename or remove one of them");
    type.properties.push(property = { name, where, pragmas: [], ...readType(head) });
  }
  for (const modifier of modifiers) applyModifier(property, modifier);
}

/** The operands of `a | b | c`, which the grammar reads as a type or as an expression. */
function alternatives(node: PythonNode): PythonNode[] {
  const isPipe = node.type === "union_type" || node.type === "binary_operator" && node.field("operator")?.text === "|";
  return isPipe ? node.children.flatMap(alternatives) : [node];
}

function readType(node: PythonNode): Pick<PropertyDeclaration, "cardinality" | "type"> {
  if (node.text === "predicate") return { cardinality: "predicate" };
  if (node.type !== "subscript" && node.type !== "generic_type") {
    return { cardinality: "single", type: node.typeName() };
  }
  const [container, ...rest] = node.children;
  const elements = node.type === "generic_type" ? rest[0].children : rest;
  const outer = CONTAINERS.get(container.text) ??
    refuseUnknown(node.where, "container", container.text, CONTAINERS.keys());
  const { cardinality, type } = readType(elements[0]);
  if (elements.length === 1 && cardinality === "single") return { cardinality: outer, type };
  if (elements.length === 1 && outer === "list" && cardinality === "optional") return { cardinality: "sparse", type };
  node.beyondDialect("write T, optional[T], list[T], list[optional[T]], set[T] or predicate");
}
