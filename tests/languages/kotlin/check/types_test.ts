import { assert, assertEquals } from "@std/assert";
import { basename } from "@std/path";
import { nodesOf, programOf, spelled } from "./checked.ts";
import { casePaths, marksIn, replaceMarks } from "./marked_cases.ts";

for (const path of casePaths()) {
  Deno.test(`expressions have the types that kotlinc gives them: ${basename(path, ".kt")}`, () => {
    const written = Deno.readTextFileSync(path), expected = marksIn(written);
    const text = replaceMarks(written, (name) => `; ${name}`);
    const lineOf = (offset) => text.slice(0, offset).split("\n").length;
    const nodes = nodesOf(programOf({ [path]: text }), path);
    const statements = nodes.filter(({ kind }) => kind === "Block").flatMap((block) => block.statements);
    const reads = statements.filter(({ start, end }) => text.startsWith("; ", start - 2) && text[end] === "\n");
    const actual = new Map(reads.map(({ start, type }) => [lineOf(start), spelled(type)]));
    const lines = (types) => [...expected.keys()].map((line) => `${line}: ${types.get(line)}`);
    assert(expected.size > 0);
    assertEquals(lines(actual), lines(expected));
    assertEquals(nodes.filter(({ reason }) => reason).map(({ name, start }) => `${lineOf(start)}: ${name}`), []);
  });
}
