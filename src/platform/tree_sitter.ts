import type { Node, Parser, TreeCursor } from "web-tree-sitter";
import { grouped } from "./wording.ts";

export type { Node as SyntaxNode, TreeCursor };

const GRAMMARS = {
  go: () => import("./grammars/go.wasm", { with: { type: "bytes" } }),
  java: () => import("./grammars/java.wasm", { with: { type: "bytes" } }),
  python: () => import("./grammars/python.wasm", { with: { type: "bytes" } }),
  swift: () => import("./grammars/swift.wasm", { with: { type: "bytes" } }),
};

/** The embedded grammars. */
export type GrammarName = keyof typeof GRAMMARS;

/** The parser reports its progress after this many steps. */
const STEPS_PER_REPORT = 100;
/** About 13 MB of ordinary code. A limit on time would let the load on a machine change what is extracted. */
const MAX_STEPS = 8_000_000;

/** A text is past one of the limits that keep its tree within memory. The message says which. */
export class ParseLimitError extends Error {}

/** A parser for one language. */
export interface Grammar {
  /** The types of named node that a tree may hold. */
  nodeTypes(): string[];
  /**
   * Parses `text` and lends its tree to `read`. The tree lives outside the garbage collector's reach and is freed on
   * return, so no node may be kept. Offsets and columns count UTF-16 code units, as strings do. Throws a
   * `ParseLimitError` if the text takes too many steps.
   */
  parse<Result>(text: string, read: (root: Node) => Result): Result;
}

let runtime: ReturnType<typeof startRuntime> | undefined;
const loaded = new Map<GrammarName, Promise<Grammar>>();

/** Loads a grammar, and the tree-sitter runtime, the first time that this thread asks for it. */
export function loadGrammar(name: GrammarName): Promise<Grammar> {
  let grammar = loaded.get(name);
  if (grammar === undefined) loaded.set(name, grammar = compileGrammar(name));
  return grammar;
}

async function startRuntime() {
  const [treeSitter, wasm] = await Promise.all([
    import("web-tree-sitter"),
    import("web-tree-sitter/web-tree-sitter.wasm", { with: { type: "bytes" } }),
  ]);
  await treeSitter.Parser.init({ wasmBinary: wasm.default });
  return treeSitter;
}

async function compileGrammar(name: GrammarName): Promise<Grammar> {
  const [treeSitter, wasm] = await Promise.all([runtime ??= startRuntime(), GRAMMARS[name]()]);
  const language = await treeSitter.Language.load(wasm.default);
  const parser: Parser = new treeSitter.Parser().setLanguage(language);
  return {
    nodeTypes: () => language.types.filter((_, id) => language.nodeTypeIsNamed(id) && language.nodeTypeIsVisible(id)),
    parse(text, read) {
      let steps = 0;
      const tree = parser.parse(text, null, { progressCallback: () => (steps += STEPS_PER_REPORT) > MAX_STEPS });
      if (tree === null) {
        // Otherwise the next text would be taken for the rest of this one.
        parser.reset();
        throw new ParseLimitError(`it is past the parser's limit of ${grouped(MAX_STEPS)} steps`);
      }
      try {
        return read(tree.rootNode);
      } finally {
        tree.delete();
      }
    },
  };
}
