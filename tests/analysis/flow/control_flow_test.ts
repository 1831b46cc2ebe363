/** A tiny language with three variables, whose state is the set of those that are tainted, a bit for each. */
import { assertEquals } from "@std/assert";
import type { CodeBuilder } from "../../../src/analysis/flow/ir/code_builder.ts";
import { NO_VALUE, type Value } from "../../../src/analysis/flow/ir/instructions.ts";
import { Random } from "../../support/random.ts";
import { Sample, sink, SITE, source } from "./sample.ts";

type Exit = "next" | "break" | "continue" | "throw" | "return";
type Statement =
  | { kind: "assign"; to: number; from: number | "source" | "safe" }
  | { kind: "sink"; variable: number; line: number }
  | { kind: "jump"; exit: Exit }
  | { kind: "if" | "loop" | "catch" | "finally"; first: Statement[]; second: Statement[] };

Deno.test("on random control flow, the sinks reached are exactly those that some execution reaches", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const statements = randomBlock(random, { line: 0 }, 3, false);
    const expected = new Set<number>();
    interpret(statements, 0, expected);
    // As fields, the variables test strong updates rather than SSA.
    for (const asFields of [false, true]) {
      const sample = new Sample();
      sample.define((code) => build(sample, code, statements, asFields));
      assertEquals(sample.reached(), [...expected].sort((a, b) => a - b), `seed ${seed}`);
    }
  }
});

const VARIABLES = 3;

function randomBlock(random: Random, counter: { line: number }, depth: number, inLoop: boolean): Statement[] {
  const variables = Array.from({ length: VARIABLES }, (_, i) => i);
  return Array.from({ length: random.pick([1, 2, 3, 4]) }, (): Statement => {
    if (depth > 0 && random.chance(0.4)) {
      const kind = random.pick(["if", "loop", "catch", "finally"] as const);
      const first = randomBlock(random, counter, depth - 1, inLoop || kind === "loop");
      return { kind, first, second: kind === "loop" ? [] : randomBlock(random, counter, depth - 1, inLoop) };
    }
    if (random.chance(0.12)) {
      return {
        kind: "jump",
        exit: random.pick<Exit>(["throw", "return", ...inLoop ? ["break", "continue"] as const : []]),
      };
    }
    if (random.chance(0.4)) return { kind: "sink", variable: random.pick(variables), line: ++counter.line };
    return { kind: "assign", to: random.pick(variables), from: random.pick(["source", "safe", ...variables] as const) };
  });
}

/** Every way in which the statements can end, from one state. */
function interpret(statements: readonly Statement[], start: number, reached: Set<number>): [Exit, number][] {
  return statements.reduce<[Exit, number][]>((ends, statement) => {
    const next = ends.flatMap(([exit, state]): [Exit, number][] =>
      exit === "next" ? step(statement, state, reached) : [[exit, state]]
    );
    return [...new Map(next.map((end) => [`${end}`, end])).values()];
  }, [["next", start]]);
}

function step(statement: Statement, state: number, reached: Set<number>): [Exit, number][] {
  if (statement.kind === "jump") return [[statement.exit, state]];
  if (statement.kind === "sink") {
    if (state >> statement.variable & 1) reached.add(statement.line);
    return [["next", state]];
  }
  if (statement.kind === "assign") {
    const { to, from } = statement;
    return [[
      "next",
      state & ~(1 << to) | (typeof from === "number" ? state >> from & 1 : Number(from === "source")) << to,
    ]];
  }
  const { kind, first, second } = statement;
  if (kind === "if") return [...interpret(first, state, reached), ...interpret(second, state, reached)];
  if (kind === "loop") {
    const [heads, ends] = [new Set([state]), [] as [Exit, number][]];
    for (const head of heads) {
      ends.push(["next", head]);
      for (const [exit, after] of interpret(first, head, reached)) {
        if (exit === "next" || exit === "continue") heads.add(after);
        else ends.push([exit === "break" ? "next" : exit, after]);
      }
    }
    return ends;
  }
  // A `try` may throw before its first statement.
  return [["throw", state] as [Exit, number], ...interpret(first, state, reached)].flatMap((
    [exit, after],
  ): [Exit, number][] =>
    kind === "finally"
      ? interpret(second, after, reached).map(([own, last]) => [own === "next" ? exit : own, last])
      : exit === "throw"
      ? interpret(second, after, reached)
      : [[exit, after]]
  );
}

function build(sample: Sample, code: CodeBuilder, program: readonly Statement[], asFields: boolean): void {
  const object = code.unknown(SITE);
  const slots = Array.from({ length: VARIABLES }, (_, i) => asFields ? sample.field(`v${i}`) : code.temporary());
  const read = (i: number) => asFields ? code.load(object, slots[i], SITE) : code.read(slots[i], SITE);
  const write = (i: number, value: Value) =>
    asFields ? code.store(object, slots[i], value, SITE) : code.write(slots[i], value, SITE);
  type Loop = Record<"break" | "continue", ReturnType<CodeBuilder["label"]>>;
  const block = (statements: readonly Statement[], loop?: Loop): void =>
    statements.forEach((statement) => {
      if (statement.kind === "sink") return sink(code, statement.line, read(statement.variable));
      if (statement.kind === "assign") {
        const { to, from } = statement;
        return write(to, typeof from === "number" ? read(from) : from === "source" ? source(code) : NO_VALUE);
      }
      if (statement.kind === "jump") {
        if (statement.exit === "break" || statement.exit === "continue") return code.jump(loop![statement.exit]);
        return statement.exit === "throw" ? code.throw(NO_VALUE, SITE) : code.return([], SITE);
      }
      const [body, other] = [statement.first, statement.second].map((part) => () => block(part, loop));
      if (statement.kind === "catch") return code.attempt({ body, catches: [other], catchesAll: true });
      if (statement.kind === "finally") return code.attempt({ body, finalizer: other });
      const [head, first, second, after] = [code.label(), code.label(), code.label(), code.label()];
      code.place(head);
      code.jump(first, second);
      code.place(first);
      block(statement.first, statement.kind === "loop" ? { break: after, continue: head } : loop);
      code.jump(statement.kind === "loop" ? head : after);
      code.place(second);
      other();
      code.place(after);
    });
  slots.forEach((_, i) => write(i, NO_VALUE));
  block(program);
}
