import { parseKotlin } from "../../../src/languages/kotlin/syntax/parse.ts";
import type { Random } from "../../support/random.ts";
import { nodesUnder } from "../../support/syntax_nodes.ts";

const STATEMENTS = ["println(java.util.BitSet().size())", "val added = listOf(1).map { it + 1 }", "// A remark."];

/** Adds to a function's braced body, or empties it. False if the file has none that cannot hold a contract. */
export function editBody(path: string, random: Random): boolean {
  const text = Deno.readTextFileSync(path);
  const bodies = [...nodesUnder(parseKotlin(text, { deferBodies: true }))]
    .filter(({ node, parent }) => node.kind === "DeferredBlock" && parent?.kind === "Function")
    .map(({ node }) => node).filter(({ start, end }) => !text.slice(start, end).includes("contract"));
  if (bodies.length === 0) return false;
  const { start, end } = random.pick(bodies);
  const rest = text.slice(random.chance(0.3) ? end - 1 : start + 1);
  Deno.writeTextFileSync(path, `${text.slice(0, start + 1)}\n${random.pick(STATEMENTS)}\n${rest}`);
  return true;
}
