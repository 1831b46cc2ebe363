import { type Grammar, ParseLimitError, type TreeCursor } from "../../platform/tree_sitter.ts";
import { grouped } from "../../platform/wording.ts";

/** Offsets into a source. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Thrown for a node that lacks a part, or whose shape the translator does not know. */
export class Untranslatable extends Error {}

/** Each operator of a chain is a level too, and generated code has chains of thousands. */
const MAX_DEPTH = 100_000;
const NO_CHILDREN: readonly TreeNode[] = [];

/** A node of a tree-sitter tree, copied out of WebAssembly so that reading it is cheap and it can be kept. */
export class TreeNode implements Span {
  /** Keywords and punctuation included, comments left out. */
  children = NO_CHILDREN;
  /** Whether a syntax error is at or below this node. */
  hasError = false;

  constructor(
    /** The whole text that its offsets are in. */
    readonly source: string,
    /** The grammar's name for it, or `ERROR`. That of a keyword or punctuation is its text. */
    readonly type: string,
    readonly isNamed: boolean,
    /** The field of its parent that it fills. */
    readonly fieldName: string | null,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The children that are not keywords or punctuation. `ERROR` nodes are among them. */
  get named(): TreeNode[] {
    return this.children.filter((child) => child.isNamed);
  }

  field(name: string): TreeNode | undefined {
    for (const child of this.children) if (child.fieldName === name) return child;
  }

  fields(name: string): TreeNode[] {
    return this.children.filter((child) => child.fieldName === name);
  }

  /** A field that must be there. */
  need(name: string): TreeNode {
    return this.field(name) ?? this.refuse(`it has no ${name}`);
  }

  /** The first child of a type, which may be a keyword or punctuation. */
  child(type: string): TreeNode | undefined {
    for (const child of this.children) if (child.type === type) return child;
  }

  /** A node to use instead of this one, where the grammar has grouped things wrongly. It spans its children, if any. */
  withChildren(children: readonly TreeNode[], type = this.type, fieldName = this.fieldName): TreeNode {
    const node = new TreeNode(
      this.source,
      type,
      true,
      fieldName,
      (children[0] ?? this).start,
      (children.at(-1) ?? this).end,
    );
    node.children = children;
    node.hasError = children.some(({ hasError }) => hasError);
    return node;
  }

  /** Gives up on the element that is being translated. */
  refuse(cause: string): never {
    throw new Untranslatable(cause);
  }
}

/** A place where the parser skipped text or made up a token. */
export interface SyntaxProblem extends Span {
  readonly message: string;
}

/** A parsed source. */
export interface SyntaxTree {
  readonly root: TreeNode;
  readonly comments: readonly TreeNode[];
  /** The outermost ones, in order. */
  readonly errors: readonly SyntaxProblem[];
}

/** The node types that a grammar allows anywhere, which are taken out of the tree. */
export interface Extras {
  readonly comments: readonly string[];
  readonly ignored?: readonly string[];
}

/** Parses a text, whose nodes then read as `shown` does. It fails only with a `ParseLimitError`. */
export function parseTree(grammar: Grammar, text: string, extras: Extras, shown = text): SyntaxTree {
  return grammar.parse(text, (root) => {
    const cursor = root.walk();
    try {
      const tree = copyTree(cursor, shown, extras);
      if (!root.hasError || tree.errors.length > 0) return tree;
      // A missing token that the grammar hides, such as a line end, shows only in the nodes above it.
      let holder = root;
      for (let next; (next = holder.children.find((child) => child.hasError));) holder = next;
      return { ...tree, errors: [{ start: holder.startIndex, end: holder.endIndex, message: "this is incomplete" }] };
    } finally {
      cursor.delete();
    }
  });
}

function copyTree(cursor: TreeCursor, text: string, extras: Extras): SyntaxTree {
  const comments: TreeNode[] = [];
  const errors: SyntaxProblem[] = [];
  const kinds = new Map<number, { type: string; isNamed: boolean; isComment: boolean; isKept: boolean }>();
  const open: TreeNode[] = [];
  // The children of all open nodes, end to end. A list that is cut from it has no spare room, which a grown one has.
  const gathered: TreeNode[] = [];
  const firstChildren: number[] = [];
  let openErrors = 0;
  for (;;) {
    const typeId = cursor.nodeTypeId;
    let kind = kinds.get(typeId);
    if (kind === undefined) {
      const { nodeType: type, nodeIsNamed: isNamed } = cursor;
      const isComment = isNamed && extras.comments.includes(type);
      kinds.set(typeId, kind = { type, isNamed, isComment, isKept: !isComment && !extras.ignored?.includes(type) });
    }
    const node = new TreeNode(
      text,
      kind.type,
      kind.isNamed,
      cursor.currentFieldName,
      cursor.startIndex,
      cursor.endIndex,
    );
    node.hasError = node.type === "ERROR" || node.start === node.end && cursor.nodeIsMissing;
    if (node.hasError && openErrors === 0) errors.push({ start: node.start, end: node.end, message: problemOf(node) });
    if (kind.isComment) comments.push(node);
    if (kind.isKept) gathered.push(node);
    if (kind.isKept && cursor.gotoFirstChild()) {
      if (node.type === "ERROR") openErrors++;
      if (open.length === MAX_DEPTH) {
        throw new ParseLimitError(`it is nested more than ${grouped(MAX_DEPTH)} levels deep`);
      }
      open.push(node);
      firstChildren.push(gathered.length);
      continue;
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return { root: gathered[0], comments, errors };
      const children = gathered.splice(firstChildren.pop()!);
      const parent = open.pop()!;
      parent.children = children;
      parent.hasError ||= children.some((child) => child.hasError);
      if (parent.type === "ERROR") openErrors--;
    }
  }
}

const MAX_QUOTED = 40;

function problemOf({ type, isNamed, text }: TreeNode): string {
  if (type !== "ERROR") return `expected ${isNamed ? type.replaceAll("_", " ") : JSON.stringify(type)}`;
  const [quoted] = text.slice(0, MAX_QUOTED).split("\n");
  return `cannot parse ${JSON.stringify(quoted.length < text.length ? `${quoted}…` : quoted)}`;
}
