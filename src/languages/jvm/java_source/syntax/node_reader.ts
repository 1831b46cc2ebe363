import type { SyntaxNode } from "../../../../platform/tree_sitter.ts";
import type { JavaPrimitiveName } from "../../model/java_types.ts";
import type { SourceSpan } from "../../model/symbols.ts";
import { NONE } from "../../model/types.ts";
import { literalValue } from "./literals.ts";
import type { Outline } from "./outline.ts";
import type { AnnotationSyntax, ArgumentSyntax, NamedTypeSyntax, TypeSyntax, ValueSyntax } from "./tree.ts";

/** A part that broken code may lack. */
export type MaybeNode = SyntaxNode | null | undefined;

const ERROR_TYPE: TypeSyntax = { kind: "error", annotations: NONE };

/** Reads names, types, annotations and values from the nodes of an outline. */
export class NodeReader {
  constructor(private readonly outline: Outline) {}

  span(node: SyntaxNode): SourceSpan {
    return this.outline.sourceSpan(node.startIndex, node.endIndex);
  }

  text(node: MaybeNode): string {
    return node ? this.outline.text.slice(node.startIndex, node.endIndex) : "";
  }

  /** The names of `a.b.C`. */
  path(node: MaybeNode): string[] {
    return this.text(node).split(".").map((name) => name.trim());
  }

  /** The annotations among these nodes. */
  annotations(nodes: readonly SyntaxNode[]): readonly AnnotationSyntax[] {
    return nodes.filter(isAnnotation).map((node) => this.#annotation(node));
  }

  #annotation(node: SyntaxNode): AnnotationSyntax {
    const [name, list] = node.namedChildren;
    const values = new Map<string, ValueSyntax>();
    for (const argument of list?.namedChildren ?? NONE) {
      const [key, value] = argument.type === "element_value_pair" ? argument.namedChildren : [undefined, argument];
      if (value) values.set(key ? this.text(key) : "value", this.value(value));
    }
    return { path: this.path(name), values, span: this.span(node) };
  }

  type(node: MaybeNode): TypeSyntax {
    switch (node?.type) {
      case "void_type":
      case "boolean_type":
      case "integral_type":
      case "floating_point_type":
        return { kind: "primitive", name: this.text(node) as JavaPrimitiveName, annotations: NONE };
      case "type_identifier":
      case "scoped_type_identifier":
      case "generic_type":
        return this.#namedType(node);
      case "array_type":
        return this.withDimensions(this.type(node.firstNamedChild), node.lastNamedChild);
      case "annotated_type":
        return annotatedElement(this.type(node.lastNamedChild), this.annotations(node.namedChildren));
      default:
        return ERROR_TYPE;
    }
  }

  /** The type with the brackets of a `dimensions` node, of which the first is the outermost. */
  withDimensions(element: TypeSyntax, dimensions: MaybeNode): TypeSyntax {
    const levels: (readonly AnnotationSyntax[])[] = [];
    let pending: SyntaxNode[] = [];
    for (const part of dimensions?.children ?? NONE) {
      pending.push(part);
      if (part.type !== "]") continue;
      levels.push(this.annotations(pending));
      pending = [];
    }
    return levels.reduceRight<TypeSyntax>(
      (component, annotations) => ({ kind: "array", component, annotations }),
      element,
    );
  }

  #namedType(node: SyntaxNode): NamedTypeSyntax {
    const path: string[] = [];
    const args: (readonly ArgumentSyntax[])[] = [];
    let annotations: readonly AnnotationSyntax[] = NONE;
    const visit = (part: SyntaxNode): void => {
      const { type } = part;
      if (type === "type_identifier") {
        path.push(this.text(part));
        args.push(NONE);
      } else if (type === "type_arguments") {
        args[path.length - 1] = part.namedChildren.map((one) => this.#argument(one));
      } else if (isAnnotation(part)) annotations = [...annotations, this.#annotation(part)];
      else part.namedChildren.forEach(visit);
    };
    visit(node);
    return { kind: "named", path, args, annotations, span: this.span(node) };
  }

  #argument(node: SyntaxNode): ArgumentSyntax {
    if (node.type !== "wildcard") return this.type(node);
    const parts = node.namedChildren.filter((part) => !isAnnotation(part));
    const relation = parts[0]?.type === "super" ? "super" : "extends";
    return { kind: "wildcard", relation, bound: parts.length > 0 ? this.type(parts.at(-1)) : undefined };
  }

  value(node: SyntaxNode): ValueSyntax {
    const span = this.span(node);
    const { type } = node;
    const field = (name: string) => this.#valueOrOther(node.childForFieldName(name), span);
    switch (type) {
      case "identifier":
      case "field_access":
        return { kind: "name", path: this.path(node), span };
      case "parenthesized_expression":
        return this.#valueOrOther(node.firstNamedChild, span);
      case "unary_expression":
        return { kind: "unary", operator: this.text(node.firstChild), operand: field("operand"), span };
      case "binary_expression":
        return this.#chain(node, span);
      case "ternary_expression":
        return { kind: "choice", parts: [field("condition"), field("consequence"), field("alternative")], span };
      case "cast_expression":
        return { kind: "cast", type: this.type(node.childForFieldName("type")), operand: field("value"), span };
      case "class_literal":
        return { kind: "class", type: this.type(node.firstNamedChild), span };
      case "annotation":
      case "marker_annotation":
        return { kind: "annotation", annotation: this.#annotation(node), span };
      case "element_value_array_initializer":
        return { kind: "array", elements: node.namedChildren.map((element) => this.value(element)), span };
      default: {
        const constant = literalValue(type, this.text(node));
        return constant ? { kind: "literal", constant, span } : { kind: "other", span };
      }
    }
  }

  #valueOrOther(node: MaybeNode, span: SourceSpan): ValueSyntax {
    return node ? this.value(node) : { kind: "other", span };
  }

  #chain(last: SyntaxNode, span: SourceSpan): ValueSyntax {
    const operands: ValueSyntax[] = [];
    const operators: string[] = [];
    let node: MaybeNode = last;
    while (node?.type === "binary_expression") {
      const parts: readonly SyntaxNode[] = node.children;
      operators.push(this.text(parts[1]));
      operands.push(this.#valueOrOther(parts[2], span));
      node = parts[0];
    }
    operands.push(this.#valueOrOther(node, span));
    return { kind: "chain", operands: operands.reverse(), operators: operators.reverse(), span };
  }
}

/** The type with more annotations. In `@A String[]` the annotation is on `String`. */
export function annotatedElement(type: TypeSyntax, annotations: readonly AnnotationSyntax[]): TypeSyntax {
  if (annotations.length === 0) return type;
  if (type.kind === "array") return { ...type, component: annotatedElement(type.component, annotations) };
  return { ...type, annotations: [...annotations, ...type.annotations] };
}

/** Whether the node is an annotation, with or without arguments. */
export function isAnnotation({ type }: SyntaxNode): boolean {
  return type === "annotation" || type === "marker_annotation";
}
