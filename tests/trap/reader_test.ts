import { assertEquals, assertInstanceOf, assertMatch, assertThrows } from "@std/assert";
import { UserError } from "../../src/platform/user_error.ts";
import { readTrap } from "../support/database.ts";
import { Random } from "../support/random.ts";

const entity = (number) => ({ entity: number });

const EVERYTHING = `\ufeff// a comment with "a quote
#1=* #ff = @"k""1"\r
/* several
   lines */ .implementation "x"
#0017=@"{#1}.{#ff}{#"
t(#1, #ff, /* between */ #0017, @"k""1", *,
  "two
lines ""quoted"" // not a comment", "")
.push @"section"
#2=*
.pop
u(-2147483648, 2147483647, 2147483648, -1.5e3, .5, 007, true, false, D"2020-01-02") v(#2) // the end`;

Deno.test("every form of TRAP is read", () => {
  assertEquals(readTrap(EVERYTHING), [
    ["t", entity(1), entity(2), entity(3), entity(2), entity(4), 'two\nlines "quoted" // not a comment', ""],
    ["u", -2147483648, 2147483647, 2147483648, -1500, 0.5, 7, true, false, { date: "2020-01-02" }],
    ["v", entity(6)],
  ]);
});

Deno.test("where chunks end makes no difference", () => {
  for (let size = 1; size < EVERYTHING.length; size++) assertEquals(readTrap(EVERYTHING, size), readTrap(EVERYTHING));
});

Deno.test("keys are equal when their embedded labels are the same entities", () => {
  const [[, a, b, c]] = readTrap('#1=@"x" #2=@"x" #3=* t(@"[{#1}]", @"[{#2}]", @"[{#3}]")');
  assertEquals([a, b, c], [entity(3), entity(3), entity(4)]);
});

Deno.test("labels that differ only in leading zeros, or beyond 32 bits, are distinct", () => {
  const trap = "#1=* #01=* #4294967297=* #99999999=* t(#1, #01, #4294967297, #99999999)";
  assertEquals(readTrap(trap), [["t", entity(1), entity(2), entity(3), entity(4)]]);
});

Deno.test("an undefined label costs its row, and a second definition is reported", () => {
  assertEquals(readTrap('t(#9) #1=* #1=* #2=@"a" #2=@"a" u(1)'), [["undefined", "#9"], ["redefined", "#1"], ["u", 1]]);
});

Deno.test("a syntax error gives the line, column and cause, however the file is chunked", () => {
  for (
    const [trap, message] of [
      ['t(1)\nt("a\nb")\n t(1 2)\n', 'test.trap:4:6: expected "," or ")", found "2"'],
      ["t(1,)", 'test.trap:1:5: expected a value, found ")"'],
      ["t(1x)", "test.trap:1:3: 1x is not a number"],
      ["t(yes)", "test.trap:1:3: expected a value"],
      ['t(1)\nt("open\n\n', "test.trap:2:3: this string never ends"],
      ["t(1)\nt(1,", "test.trap:2:1: the file ends in this statement"],
      ["/* open", "test.trap:1:1: this comment never ends"],
      ["#1=5", 'test.trap:1:4: expected * or @"key"'],
      ["\n.pop", "test.trap:2:1: .pop has no .push"],
      [".other", "unknown directive .other"],
      ["t(1)\0", "test.trap:1:5: expected a row, a label or a directive, found byte 0x0"],
      [`t(${"1,".repeat(1000)}1)`, "more than 1000 values"],
    ]
  ) for (const size of [1, 5, Infinity]) assertThrows(() => readTrap(trap, size), UserError, message);
});

Deno.test("any damage gives the same rows or the same error in any chunks", () => {
  const random = new Random(2);
  const outcome = (trap, size) => {
    try {
      return readTrap(trap, size);
    } catch (thrown) {
      assertInstanceOf(thrown, UserError);
      assertMatch(thrown.message, /^test\.trap:\d+:\d+: /);
      return thrown.message;
    }
  };
  for (let round = 0; round < 500; round++) {
    const at = random.int(EVERYTHING.length);
    const trap = EVERYTHING.slice(0, at) + random.text(3) + EVERYTHING.slice(at + random.int(8));
    assertEquals(outcome(trap, 1 + random.int(20)), outcome(trap, Infinity), trap);
  }
});
