/** Kotlin's parser. It never throws: it returns a tree and the problems that it met. */
import type { Block, DeferredBlock, KotlinFile, SyntaxProblem } from "./ast.ts";
import { Cursor } from "./grammar/cursor.ts";
import { BODY_DEPTH } from "./grammar/declarations.ts";
import { parseFile } from "./grammar/file.ts";
import { parseBlock } from "./grammar/statements.ts";
import { repairBraces } from "./lexer/brace_repair.ts";
import { linkBrackets } from "./lexer/brackets.ts";
import { Lexer } from "./lexer/lexer.ts";
import { SPARE_ENDS, Tokens } from "./lexer/tokens.ts";

export interface ParseOptions {
  /** Whether it is a `.kts` file, which may have statements at the top. */
  readonly script?: boolean;
  /** Whether to leave the braced bodies of non-local declarations to `parseDeferredBlock`. */
  readonly deferBodies?: boolean;
}

/** No tree refers to its tokens, so one buffer serves every parse on this thread. */
const sharedTokens = new Tokens();

/** Parses a file whose lines end with `\n`. */
export function parseKotlin(text: string, options: ParseOptions = {}): KotlinFile {
  const lexer = new Lexer(text, text.length, sharedTokens);
  lexer.run(0);
  const damage = lexer.problems;
  let tokens = sharedTokens;
  if (!linkBrackets(tokens)) {
    tokens = repairBraces(text, tokens, damage);
    linkBrackets(tokens);
  }
  // A body in a damaged file might read differently on its own, so none is deferred.
  const cursor = new Cursor(text, tokens, options.deferBodies === true && damage.length === 0);
  const file = parseFile(cursor, tokens.count - SPARE_ENDS, options.script === true);
  return { ...file, comments: lexer.comments, problems: inOrder([...damage, ...cursor.problems]) };
}

/** Parses a body that `parseKotlin` skipped in the same text. */
export function parseDeferredBlock(
  text: string,
  deferred: DeferredBlock,
): { block: Block; problems: readonly SyntaxProblem[] } {
  new Lexer(text, deferred.end, sharedTokens).run(deferred.start);
  linkBrackets(sharedTokens);
  const cursor = new Cursor(text, sharedTokens, false);
  cursor.depth = BODY_DEPTH;
  return { block: parseBlock(cursor), problems: inOrder(cursor.problems) };
}

function inOrder(problems: SyntaxProblem[]): SyntaxProblem[] {
  return problems.sort((a, b) => a.start - b.start);
}
