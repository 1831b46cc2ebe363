import { type SyntaxTree, TreeNode } from "./syntax_tree.ts";

/** A node is four numbers: its traits, its start, its end and how many children it has. */
const CELLS_PER_NODE = 4;
const NAME_BITS = 14;
const NAME_MASK = (1 << NAME_BITS) - 1;
const IS_NAMED = 1 << 2 * NAME_BITS, HAS_ERROR = IS_NAMED << 1;
/** Room for the trees of about 300,000 lines. */
const MAX_BYTES = 64 * 2 ** 20;

interface Stored {
  readonly text: string;
  /** What the nodes read as. */
  readonly source: string;
  /** The root, the comments, and then each node's children in turn. */
  readonly cells: Int32Array;
  readonly comments: number;
  readonly errors: SyntaxTree["errors"];
}

/**
 * Keeps the trees of sources that were read for their declarations, until their own turn comes. They are packed, which
 * takes a seventh of the room and none of the garbage collector's time. When it is full, the oldest go.
 */
export class TreeStore {
  readonly #trees = new Map<string, Stored>();
  /** Of types and fields. */
  readonly #names: (string | null)[] = [];
  readonly #numbers = new Map<string | null, number>();
  #bytes = 0;

  constructor(private readonly maxBytes = MAX_BYTES) {}

  /** Passes over a tree that was put together from several texts. */
  keep(path: string, text: string, { root, comments, errors }: SyntaxTree): void {
    const nodes = [root, ...comments];
    for (const { children } of nodes) for (const child of children) nodes.push(child);
    if (nodes.some(({ source }) => source !== root.source)) return;
    const cells = new Int32Array(nodes.length * CELLS_PER_NODE);
    let at = 0;
    for (const { type, fieldName, isNamed, hasError, start, end, children } of nodes) {
      const flags = (isNamed ? IS_NAMED : 0) | (hasError ? HAS_ERROR : 0);
      cells[at++] = this.#numberOf(type) | this.#numberOf(fieldName) << NAME_BITS | flags;
      cells[at++] = start;
      cells[at++] = end;
      cells[at++] = children.length;
    }
    this.#remove(path);
    this.#trees.set(path, { text, source: root.source, cells, comments: comments.length, errors });
    this.#bytes += cells.byteLength + text.length;
    while (this.#bytes > this.maxBytes) this.#remove(this.#trees.keys().next().value!);
  }

  /** Gives a tree up, if it is there and is of this text. */
  take(path: string, text: string): SyntaxTree | undefined {
    const stored = this.#remove(path);
    if (stored?.text !== text) return undefined;
    const { source, cells, comments, errors } = stored;
    const nodes: TreeNode[] = [];
    for (let at = 0; at < cells.length; at += CELLS_PER_NODE) {
      const traits = cells[at];
      const type = this.#names[traits & NAME_MASK]!, field = this.#names[traits >> NAME_BITS & NAME_MASK];
      const node = new TreeNode(source, type, (traits & IS_NAMED) !== 0, field, cells[at + 1], cells[at + 2]);
      node.hasError = (traits & HAS_ERROR) !== 0;
      nodes.push(node);
    }
    let next = 1 + comments;
    nodes.forEach((node, index) => {
      const count = cells[(index + 1) * CELLS_PER_NODE - 1];
      if (count > 0) node.children = nodes.slice(next, next += count);
    });
    return { root: nodes[0], comments: nodes.slice(1, 1 + comments), errors };
  }

  #remove(path: string): Stored | undefined {
    const stored = this.#trees.get(path);
    if (this.#trees.delete(path)) this.#bytes -= stored!.cells.byteLength + stored!.text.length;
    return stored;
  }

  #numberOf(name: string | null): number {
    let number = this.#numbers.get(name);
    if (number === undefined) this.#numbers.set(name, number = this.#names.push(name) - 1);
    return number;
  }
}
