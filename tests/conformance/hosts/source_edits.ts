import { parseKotlin } from "../../../src/languages/kotlin/syntax/parse.ts";
import type { Random } from "../../support/random.ts";
import { nodesUnder } from "../../support/syntax_nodes.ts";

const STATEMENTS = ["println(java.util.BitSet().size())", "val added = listOf(1).map { it + 1 }", "// A remark."];

/**
 * Edits a function's body, and keeps its type: a braced one grows or is emptied, and an expression gains a call.
 * False if the file has no body that cannot hold a contract.
 */
export function editBody(path: string, random: Random): boolean {
  const text = Deno.readTextFileSync(path);
  const bodies = [...nodesUnder(parseKotlin(text, { deferBodies: true }))]
    .filter(({ node, parent }) => parent?.kind === "Function" && parent.body === node)
    .map(({ node }) => node).filter(({ start, end }) => !text.slice(start, end).includes("contract"));
  if (bodies.length === 0) return false;
  const { kind, start, end } = random.pick(bodies), statement = random.pick(STATEMENTS);
  const edited = kind?.endsWith("Block")
    ? `{\n${statement}\n${text.slice(random.chance(0.3) ? end - 1 : start + 1, end)}`
    : `(${text.slice(start, end)}).also { _ ->\n${statement}\n}`;
  Deno.writeTextFileSync(path, text.slice(0, start) + edited + text.slice(end));
  return true;
}

/** Deletes a line, or puts one of the file's words in place of another, whatever that does to the program. */
export function editAnything(path: string, random: Random): void {
  const text = Deno.readTextFileSync(path),
    code = text.replace(/\/\*[^]*?\*\//g, (comment) => " ".repeat(comment.length));
  const pieces = [...code.matchAll(random.chance(0.3) ? /\S.*/g : /\w+/g)];
  if (pieces.length === 0) return;
  const { 0: piece, index } = random.pick(pieces);
  const replacement = /^\w+$/.test(piece) ? random.pick(pieces)[0] : "";
  Deno.writeTextFileSync(path, text.slice(0, index) + replacement + text.slice(index + piece.length));
}
