import { type GrammarName, loadGrammar, ParseLimitError } from "../../platform/tree_sitter.ts";
import { counted, percent } from "../../platform/wording.ts";
import type { Extractor, SessionHost } from "../language.ts";
import { writeDiagnostics } from "./rows.ts";
import { SourceFile } from "./source_file.ts";
import { type Extras, parseTree, type SyntaxTree, type TreeNode } from "./syntax_tree.ts";
import { TreeStore } from "./tree_store.ts";

/** Parses any text, such as that of another file. If it is patched, `original` is what its nodes are to read as. */
export type Parse = (text: string, original?: string) => SyntaxTree;

/** Reads and parses a source before its turn, which then needs no second parse. One that is unreadable is empty. */
export type ReadAhead = (path: string) => { readonly text: string; readonly root: TreeNode };

/** What a language with a tree-sitter grammar has to supply. Its schema includes `schema/source.yml`. */
export interface TreeLanguage<Plan> extends Pick<Extractor<Plan>, "plan" | "decode"> {
  readonly grammar: GrammarName;
  readonly extras: Extras;
  /** Wraps the parser, to work round the grammar's faults. Offsets must stay those of `text`. */
  parse?(text: string, parse: Parse): SyntaxTree;
  /** All of a source that other files' facts can depend on. With it, an edit that leaves this alone redoes one file. */
  outline?(root: TreeNode, text: string): string;
  /** Called once on each thread. Gives the function that translates a file. */
  open(plan: Plan, host: SessionHost, parse: Parse, readAhead: ReadAhead): (file: SourceFile) => void;
}

/** Binary data has one control character in nine, and code next to none. */
const BINARY = { share: 0.05, count: 1000 };

/** Makes an extractor of a translator. Files, comments, syntax errors, diagnostics and the summary are seen to. */
export function treeExtractor<Plan>(language: TreeLanguage<Plan>): Extractor<Plan> {
  const loadParser = async (): Promise<Parse> => {
    const grammar = await loadGrammar(language.grammar);
    const plainly: Parse = (text, original) => parseTree(grammar, text, language.extras, original);
    return withinLimits((text) => language.parse?.(text, plainly) ?? plainly(text));
  };
  const { outline } = language;
  return {
    plan: language.plan,
    decode: language.decode,
    incremental: outline && { outline: async ({ text }) => outline((await loadParser())(text).root, text) },
    async open(plan, host) {
      const parse = await loadParser();
      const store = new TreeStore();
      const translate = language.open(plan, host, parse, (path) => {
        const text = host.readSource(path)?.text ?? "";
        const tree = parse(text);
        store.keep(path, text, tree);
        return { text, root: tree.root };
      });
      return {
        extract(source, trap) {
          const tree = store.take(source.path, source.text) ?? parse(source.text);
          const file = new SourceFile(source, tree, trap, host);
          translate(file);
          file.finish();
          host.expose("");
        },
      };
    },
    writeDiagnostics,
    summarize: ({ names = 0, boundNames = 0, filesWithSyntaxErrors = 0, unspecified = 0 }) => [
      ...names > 0 ? [`${percent(boundNames, names)}% of ${counted(names, "name")} bound`] : [],
      ...filesWithSyntaxErrors > 0 ? [`syntax errors in ${counted(filesWithSyntaxErrors, "file")}`] : [],
      ...unspecified > 0 ? [counted(unspecified, "unspecified element")] : [],
    ],
  };
}

/** A text that is past a limit reads as an empty one with an error, so that the files which import it are not lost. */
function withinLimits(parse: Parse): Parse {
  const refusal = (cause: string): SyntaxTree => ({
    ...parse(""),
    errors: [{ start: 0, end: 0, message: `the file was not extracted: ${cause}` }],
  });
  return (text) => {
    // The parser's recovery from errors takes minutes for a megabyte of it.
    if (isBinary(text)) return refusal("it is binary data, not text");
    try {
      return parse(text);
    } catch (thrown) {
      if (thrown instanceof ParseLimitError) return refusal(thrown.message);
      throw thrown;
    }
  };
}

function isBinary(text: string): boolean {
  // deno-lint-ignore no-control-regex -- these are what is counted
  const count = text.length - text.replace(/[\x00-\x08\x0e-\x1f]+/g, "").length;
  return count > Math.max(BINARY.count, BINARY.share * text.length);
}
