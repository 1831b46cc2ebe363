/** Patterns and conditions, which the grammar leaves as flat runs of children. */
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { isTypeNode, nameOf, spanOf, split, typeIn } from "./nodes.ts";
import { labelled, type Term, termOf } from "./terms.ts";

type Shape =
  | { readonly kind: "wildcard" }
  | { readonly kind: "variable"; readonly name: string; readonly isLet: boolean }
  | { readonly kind: "tuple"; readonly members: readonly PatternSyntax[] }
  | { readonly kind: "optional"; readonly operand: PatternSyntax }
  | { readonly kind: "cast"; readonly operand?: PatternSyntax; readonly type: TreeNode }
  | {
    readonly kind: "enum";
    readonly type?: TreeNode;
    readonly name: string;
    readonly members: readonly PatternSyntax[];
  }
  | { readonly kind: "expression"; readonly term: Term };

/** A pattern. */
export type PatternSyntax = Span & Shape;

/** The keyword under which a pattern's names are declarations. */
type Introducer = "let" | "var" | undefined;

/** The pattern that a run of nodes is. */
export function patternOf(run: readonly TreeNode[], introducer?: Introducer): PatternSyntax {
  const nodes = run.filter(({ type }) => type !== "case" && type !== "async" && type !== "ERROR");
  if (nodes.length === 0) return { ...spanOf(run), kind: "wildcard" };
  const [first, last, span] = [nodes[0], nodes.at(-1)!, spanOf(nodes)];
  const find = (type: string) => nodes.findIndex((node) => node.type === type);
  const membersFrom = (opening: number) =>
    split(nodes.slice(opening + 1, -1)).map((member) => patternOf([labelled(member).value], introducer));

  if (first.type === "value_binding_pattern" && nodes.length > 1) {
    return patternOf(nodes.slice(1), first.text === "var" ? "var" : "let");
  }
  if (last.type === "?") return { ...span, kind: "optional", operand: patternOf(nodes.slice(0, -1), introducer) };
  if (first.type === "is") return { ...span, kind: "cast", type: last };
  if (find("as") > 0) {
    return { ...span, kind: "cast", operand: patternOf(nodes.slice(0, find("as")), introducer), type: last };
  }
  if (first.type === "(") {
    const members = membersFrom(0);
    return members.length === 1 ? members[0] : { ...span, kind: "tuple", members };
  }
  if (find(".") >= 0) {
    const members = find("(") < 0 ? [] : membersFrom(find("("));
    const [type, name] = [isTypeNode(first) ? first : undefined, nameOf(nodes[find(".") + 1] ?? last)];
    return { ...span, kind: "enum", type, name, members };
  }
  if (first.type === "pattern" || first.type === "switch_pattern") return patternOf(first.children, introducer);
  return first.type === "wildcard_pattern" ? { ...span, kind: "wildcard" } : fromTerm(termOf(first), introducer);
}

/** What can be read as an expression is one to the grammar. */
function fromTerm(term: Term, introducer: Introducer): PatternSyntax {
  const span = { start: term.start, end: term.end };
  if (term.kind === "name" && term.name === "_") return { ...span, kind: "wildcard" };
  if (term.kind === "name" && introducer) {
    return { ...span, kind: "variable", name: term.name, isLet: introducer === "let" };
  }
  if (term.kind === "member" && !term.base) return { ...span, kind: "enum", name: term.name, members: [] };
  if (term.kind === "call" && term.base.kind === "member" && (!term.base.base || introducer)) {
    const members = term.args.map(({ value }) => patternOf([value], introducer));
    return { ...span, kind: "enum", name: term.base.name, members };
  }
  if (term.kind === "cast" && term.operator === "as") {
    return { ...span, kind: "cast", operand: fromTerm(term.operand, introducer), type: term.type };
  }
  if (term.kind === "atom" && term.node.type === "tuple_expression" && term.node.child(",")) {
    return patternOf(term.node.children, introducer);
  }
  return { ...span, kind: "expression", term };
}

/** One of the conditions of an `if`, `guard` or loop. */
export type ConditionSyntax =
  | { readonly kind: "test"; readonly node: TreeNode }
  | Span & {
    readonly kind: "match";
    readonly pattern: PatternSyntax;
    readonly type?: TreeNode;
    readonly value: Term;
    /** Whether it is `let x = …`, which unwraps an optional, rather than `case`. */
    readonly unwraps: boolean;
  };

/** The conditions of a statement. */
export function conditionsOf({ children }: TreeNode): ConditionSyntax[] {
  const start = children.findIndex(({ type }) => type === "if" || type === "guard" || type === "while") + 1;
  const end = children.findIndex(({ type }, index) => index >= start && (type === "{" || type === "else"));
  // The commas inside a pattern have a field name.
  const runs = split(children.slice(start, end < 0 ? undefined : end), (node) => node.type === "," && !node.fieldName);
  return runs.flatMap((run): ConditionSyntax[] => {
    const filter = run.at(-1)!.type === "where_clause" ? run.pop()!.named.at(-1) : undefined;
    return [conditionOf(run), ...filter ? [{ kind: "test", node: filter } as const] : []];
  });
}

function conditionOf(run: readonly TreeNode[]): ConditionSyntax {
  const span = spanOf(run);
  if (!run.some(({ type }) => type === "case" || type === "value_binding_pattern")) {
    return { kind: "test", node: run[0] };
  }
  const equals = run.findIndex(({ type }) => type === "=");
  const left = run.slice(0, equals < 0 ? undefined : equals).filter(({ type }) => type !== "type_annotation");
  return {
    ...span,
    kind: "match",
    pattern: patternOf(left),
    type: typeIn(run.find(({ type }) => type === "type_annotation")),
    value: termOf(run[equals + 1] && equals >= 0 ? run[equals + 1] : left.at(-1)!),
    unwraps: run[0].type !== "case",
  };
}
