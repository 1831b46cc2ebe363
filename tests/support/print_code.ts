/** Prints the bodies of a source file, one node a line: its index, its kind, what it names and its type. */
import type { CodeCallable, CodeNode, CodeTree } from "./code_tree.ts";

/** What to print beyond the usual. */
export interface PrintOptions {
  /** Ends each line with `@line:column-line:column`. */
  readonly locations?: boolean;
  /** Also prints data-class members, default accessors and constructors that only call `super()`. */
  readonly routine?: boolean;
}

/** A callable of a local or generated class stands under the node that declares or first makes its class. */
export function printCode(tree: CodeTree, file: string, { locations, routine }: PrintOptions = {}): string {
  const lines: string[] = [];
  const anonymous = tree.pairs<number>("SELECT parent, classid FROM isAnonymClass");
  const nested = tree.pairs(
    "SELECT classid, parent FROM isAnonymClass UNION SELECT typeid, parent FROM isLocalClassOrInterface",
  );
  const generated = tree.pairs<number>("SELECT * FROM compiler_generated");
  const marks = tree.pairs<string>(MARKS);
  const inFile = [...tree.callables.values()]
    .filter(({ id }) =>
      tree.locations.get(id)?.file === file &&
      (routine ? tree.bodies.has(id) : isWorthPrinting(tree.bodies.get(id), generated.get(id)))
    )
    .map((callable) => ({ ...callable, title: titleOf(tree, callable), ...tree.locations.get(callable.id)! }))
    .sort((a, b) => a.line - b.line || a.column - b.column || (a.title < b.title ? -1 : 1));
  const unprinted = Map.groupBy(inFile, ({ owner }) => owner);

  const printCallable = ({ id, title }: (typeof inFile)[number], indent: string) => {
    lines.push(indent + title);
    for (const statement of tree.bodies.get(id)!.children) printNode(statement, `${indent}  `);
  };
  const printNode = (node: CodeNode, indent: string) => {
    const at = tree.locations.get(node.id);
    const place = locations && at ? `@${at.line}:${at.column}-${at.endLine}:${at.endColumn}` : undefined;
    lines.push(
      indent +
        [node.index, ...describe(tree, node), marks.get(node.id), place].filter((w) => w !== undefined).join(" "),
    );
    // The children of a type access only repeat its arguments.
    if (node.kind !== "unannotatedtypeaccess") { for (const child of node.children) printNode(child, `${indent}  `); }
    const owner = node.kind === "localtypedeclstmt" ? node.target : anonymous.get(node.id);
    const members = unprinted.get(owner ?? 0) ?? [];
    unprinted.delete(owner ?? 0);
    for (const member of members) printCallable(member, `${indent}  `);
  };
  for (const callable of inFile) if (!nested.has(callable.owner)) printCallable(callable, "");
  return lines.map((line) => `${line}\n`).join("");
}

const MARKS = `SELECT id, '(if)' FROM when_if UNION ALL SELECT id, '(else)' FROM when_branch_else
  UNION ALL SELECT id, '(initialiser)' FROM ktInitializerAssignment`;
/** In `compiler_generated`: data-class members and default accessors. */
const ROUTINE_KINDS = [2, 3];

/** Leaves out what every class has, such as a constructor that only calls `super()`. */
function isWorthPrinting(body: CodeNode | undefined, generatedKind = 0): boolean {
  if (!body || ROUTINE_KINDS.includes(generatedKind)) return false;
  return body.children.some(({ kind, children }) =>
    children.length > 0 || (kind !== "superconstructorinvocationstmt" && kind !== "block")
  );
}

function titleOf(tree: CodeTree, { owner, signature, name }: CodeCallable): string {
  const unqualified = (signature || `${name}()`).replace(/\w+\./g, "");
  return `${tree.typeNames.get(owner) || "_"}.${unqualified}`;
}

function describe(tree: CodeTree, { kind, type, name, target }: CodeNode): (string | undefined)[] {
  if (kind === "unannotatedtypeaccess") return ["type", type || "_"];
  const callee = tree.callables.get(target ?? 0);
  return [kind, callee ? titleOf(tree, callee) : name, type === undefined ? undefined : `: ${type || "_"}`];
}
