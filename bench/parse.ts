import { join } from "@std/path";
import { Language, Parser } from "web-tree-sitter";
import { parseKotlin } from "../src/languages/kotlin/syntax/parse.ts";
import { npmPackage } from "../tests/conformance/corpus.ts";
import type { Figure } from "../tests/conformance/figures.ts";
import { kotlinSources } from "../tests/conformance/syntax/sources.ts";
import { bestTimes, speedup } from "./timing.ts";

/** Our parser against tree-sitter-kotlin, whose tree must also be walked before JavaScript can use it. */
export async function measure(): Promise<Figure[]> {
  const sources = kotlinSources();
  const grammar = join(npmPackage("@tree-sitter-grammars/tree-sitter-kotlin@1.1.0"), "tree-sitter-kotlin.wasm");
  await Parser.init();
  const rival = new Parser().setLanguage(await Language.load(Deno.readFileSync(grammar)));
  const times = bestTimes({
    eager: () => sources.forEach(({ text, script }) => parseKotlin(text, { script })),
    deferred: () => sources.forEach(({ text, script }) => parseKotlin(text, { script, deferBodies: true })),
    treeSitter: () => sources.forEach(({ text }) => parseAndWalk(rival, text)),
  }, 3);
  const megabytes = sources.reduce((sum, { text }) => sum + text.length, 0) / 1e6;
  return [
    speedup("whole files, against tree-sitter-kotlin with its walk", times.eager, times.treeSitter, 5),
    { name: "whole files", value: megabytes / times.eager, unit: " MB/s", detail: `${sources.length} files` },
    { name: "with bodies deferred", value: megabytes / times.deferred, unit: " MB/s" },
  ];
}

/** Reads each node's type and span through a cursor, the cheapest way that tree-sitter offers. */
function parseAndWalk(parser: Parser, text: string): number {
  const tree = parser.parse(text)!;
  const cursor = tree.walk();
  let checksum = 0;
  for (let more = true; more;) {
    checksum += cursor.nodeTypeId + cursor.startIndex + cursor.endIndex;
    if (cursor.gotoFirstChild()) continue;
    while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent();
  }
  cursor.delete();
  tree.delete();
  return checksum;
}
