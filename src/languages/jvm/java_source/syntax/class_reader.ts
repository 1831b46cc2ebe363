import type { SyntaxNode } from "../../../../platform/tree_sitter.ts";
import { CONSTRUCTOR_NAME } from "../../model/symbols.ts";
import { NONE } from "../../model/types.ts";
import { isAnnotation, type MaybeNode, type NodeReader } from "./node_reader.ts";
import type {
  ClassSyntax,
  DeclarationSyntax,
  FieldSyntax,
  MethodSyntax,
  NamedTypeSyntax,
  ParameterSyntax,
  TypeParameterSyntax,
  TypeSyntax,
} from "./tree.ts";

const KEYWORDS: ReadonlyMap<string, ClassSyntax["keyword"]> = new Map([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", "annotation"],
]);

/** The result type of constructors. */
export const VOID: TypeSyntax = { kind: "primitive", name: "void", annotations: NONE };

/** A declaration's named children, fetched once: every question to tree-sitter crosses into WebAssembly. */
class Parts {
  readonly all: readonly SyntaxNode[];
  readonly #types: readonly string[];

  constructor(readonly node: SyntaxNode) {
    this.all = node.namedChildren;
    this.#types = this.all.map(({ type }) => type);
  }

  first(type: string): SyntaxNode | undefined {
    return this.all[this.#types.indexOf(type)];
  }

  every(type: string): SyntaxNode[] {
    return this.all.filter((_, index) => this.#types[index] === type);
  }
}

/** Reads the named classes among these nodes. */
export function readClasses(reader: NodeReader, nodes: readonly SyntaxNode[]): ClassSyntax[] {
  return nodes.flatMap((node) => {
    const keyword = KEYWORDS.get(node.type);
    return keyword ? [readClass(reader, new Parts(node), keyword)] : [];
  }).filter(isNamed);
}

/** What tree-sitter could not fit into the grammar may still hold whole declarations. */
export function membersOf(body: MaybeNode): SyntaxNode[] {
  return (body?.namedChildren ?? NONE).flatMap((node) =>
    node.type === "ERROR" || node.type === "enum_body_declarations" ? membersOf(node) : [node]
  );
}

function isNamed({ name }: DeclarationSyntax): boolean {
  return name !== "";
}

function readClass(reader: NodeReader, parts: Parts, keyword: ClassSyntax["keyword"]): ClassSyntax {
  const components = readParameters(reader, parts);
  const members = membersOf(parts.node.childForFieldName("body"));
  const entries: DeclarationSyntax[] = [];
  const fields: FieldSyntax[] = [];
  const methods: MethodSyntax[] = [];
  for (const member of members) {
    switch (member.type) {
      case "enum_constant":
        entries.push(readDeclaration(reader, new Parts(member)));
        break;
      case "field_declaration":
      case "constant_declaration":
        for (const field of readFields(reader, new Parts(member))) fields.push(field);
        break;
      case "method_declaration":
      case "annotation_type_element_declaration":
        methods.push(readMethod(reader, new Parts(member)));
        break;
      case "constructor_declaration":
        methods.push({ ...readMethod(reader, new Parts(member)), name: CONSTRUCTOR_NAME });
        break;
      case "compact_constructor_declaration":
        methods.push({ ...readMethod(reader, new Parts(member)), name: CONSTRUCTOR_NAME, parameters: components });
    }
  }
  const listed = (type: string) => namedTypes(reader, parts.first(type)?.firstNamedChild);
  return {
    ...readDeclaration(reader, parts),
    keyword,
    typeParameters: readTypeParameters(reader, parts),
    supertypes: [
      ...namedTypes(reader, parts.first("superclass")),
      ...listed("super_interfaces"),
      ...listed("extends_interfaces"),
    ],
    permits: listed("permits"),
    components,
    entries: entries.filter(isNamed),
    fields: fields.filter(isNamed),
    methods: methods.filter(isNamed),
    classes: readClasses(reader, members),
  };
}

function namedTypes(reader: NodeReader, list: MaybeNode): NamedTypeSyntax[] {
  return (list?.namedChildren ?? NONE).map((node) => reader.type(node)).filter((type) => type.kind === "named");
}

function readDeclaration(reader: NodeReader, parts: Parts): DeclarationSyntax {
  const prefix = parts.first("modifiers")?.children ?? NONE;
  const name = parts.node.childForFieldName("name");
  return {
    name: reader.text(name),
    modifiers: prefix.filter((node) => !isAnnotation(node)).map(({ type }) => type),
    annotations: reader.annotations(prefix),
    span: reader.span(name ?? parts.node),
  };
}

function readFields(reader: NodeReader, parts: Parts): FieldSyntax[] {
  const declaration = readDeclaration(reader, parts);
  const shared = reader.type(parts.node.childForFieldName("type"));
  return parts.every("variable_declarator").map((declarator) => {
    const name = declarator.childForFieldName("name");
    const type = reader.withDimensions(shared, declarator.childForFieldName("dimensions"));
    const mayBeConstant = type.kind === "primitive" || type.kind === "named" && type.path.at(-1) === "String";
    const value = mayBeConstant ? declarator.childForFieldName("value") : null;
    const initializer = value ? reader.value(value) : undefined;
    return { ...declaration, name: reader.text(name), span: reader.span(name ?? declarator), type, initializer };
  });
}

function readMethod(reader: NodeReader, parts: Parts): MethodSyntax {
  const declaration = readDeclaration(reader, parts);
  const result = parts.node.childForFieldName("type");
  const value = parts.node.childForFieldName("value");
  const afterTypeParameters = reader.annotations(parts.all.filter((part) => part.id !== value?.id));
  return {
    ...declaration,
    annotations: [...declaration.annotations, ...afterTypeParameters],
    typeParameters: readTypeParameters(reader, parts),
    parameters: readParameters(reader, parts),
    returnType: result ? reader.withDimensions(reader.type(result), parts.first("dimensions")) : VOID,
    throws: namedTypes(reader, parts.first("throws")),
    annotationDefault: value ? reader.value(value) : undefined,
  };
}

function readParameters(reader: NodeReader, owner: Parts): ParameterSyntax[] {
  return (owner.first("formal_parameters")?.namedChildren ?? NONE).flatMap((node): ParameterSyntax[] => {
    const parts = new Parts(node);
    const declaration = { ...readDeclaration(reader, parts), span: reader.span(node) };
    if (node.type === "spread_parameter") {
      const component = reader.type(parts.all[parts.first("modifiers") ? 1 : 0]);
      const type = { kind: "array", component, annotations: reader.annotations(parts.all) } as const;
      return [{ ...declaration, name: reader.text(parts.first("variable_declarator")), type, isVarargs: true }];
    }
    // A receiver parameter, `Outer this`, only carries annotations.
    if (node.type !== "formal_parameter" || declaration.name === "this") return [];
    const type = reader.withDimensions(reader.type(node.childForFieldName("type")), parts.first("dimensions"));
    return [{ ...declaration, type, isVarargs: false }];
  });
}

function readTypeParameters(reader: NodeReader, owner: Parts): TypeParameterSyntax[] {
  return (owner.first("type_parameters")?.namedChildren ?? NONE).map((node) => {
    const parts = new Parts(node);
    const bounds = namedTypes(reader, parts.first("type_bound"));
    return { name: reader.text(parts.first("type_identifier")), bounds, span: reader.span(node) };
  });
}
