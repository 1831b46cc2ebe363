import type { DeferredBlock, KotlinFile, SyntaxProblem } from "../../../../src/languages/kotlin/syntax/ast.ts";
import { parseDeferredBlock, parseKotlin } from "../../../../src/languages/kotlin/syntax/parse.ts";
import { nodesUnder } from "../../../support/syntax_nodes.ts";

/** Parses with bodies deferred, then parses each into its place. */
export function parseInTwoSteps(text: string, script = false): KotlinFile {
  const file = parseKotlin(text, { script, deferBodies: true });
  const problems: SyntaxProblem[] = [...file.problems];
  for (const { node, parent } of [...nodesUnder(file)]) {
    if (node.kind !== "DeferredBlock") continue;
    const parsed = parseDeferredBlock(text, node as DeferredBlock);
    Object.assign(parent!, { body: parsed.block });
    problems.push(...parsed.problems);
  }
  return { ...file, problems: problems.sort((a, b) => a.start - b.start) };
}
