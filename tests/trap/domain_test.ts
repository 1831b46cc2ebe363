import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { type Label, RowHead, TrapClass, TrapDomain } from "../../src/trap/mod.ts";
import { MemorySink } from "../../src/trap/sink.ts";
import { readTrap, type TrapRow } from "../support/database.ts";
import { Random } from "../support/random.ts";

const MEBIBYTE = 1 << 20;

function written(write: (trap: TrapDomain) => void, warn: (message: string, trap: TrapDomain) => void = () => {}) {
  const sink = new MemorySink();
  const trap: TrapDomain = new TrapDomain(sink, (message) => warn(message, trap));
  write(trap);
  trap.flush();
  return sink.text();
}

type Field = ["int" | "float" | "label", number] | ["string", string] | ["boolean", boolean];

function row({ writer }: TrapDomain, table: string, ...fields: Field[]): void {
  let at = writer.open(new RowHead(table));
  for (const [type, value] of fields) {
    if (type === "string") at = writer.string(at, value);
    else at = type === "boolean" ? writer.boolean(at, value) : writer[type](at, value);
  }
  writer.close(at);
}

Deno.test("a domain defines each fresh, keyed and location label once, numbering from 1", () => {
  const text = written((trap) => {
    const file = trap.keyed("a.kt;sourcefile");
    assertNotEquals(trap.fresh(), trap.fresh());
    assertEquals(trap.keyed("a.kt;sourcefile"), file);
    assertEquals(trap.location(file, 1, 20, 300, 40_000), trap.location(file, 1, 20, 300, 40_000));
  });
  assertEquals(text, '#1=@"a.kt;sourcefile"\n#2=*\n#3=*\n#4=@"loc,{#1},1,20,300,40000"\n');
});

Deno.test("a key embeds labels, and is the same key however its text was cut up", () => {
  const text = written((trap) => {
    const [owner, type] = [trap.keyed("class;A"), trap.keyed("type;int")];
    const method = trap.key("callable;").label(owner).text(".f(").labels([type, owner], ",").text(")").intern();
    const again = trap.key("call").text("able;").label(owner).text(".").text("f(").label(type).text(",").label(owner);
    assertEquals(again.text(")").text("").intern(), method);
  });
  assertEquals(text.split("\n").slice(2), ['#3=@"callable;{#1}.f({#2},{#1})"', ""]);
});

Deno.test("a part of a key may build keys of its own, even one that is abandoned", () => {
  const text = written((trap) => {
    const recovered = () => {
      assertThrows(() => trap.key("lost;").label(NaN as Label), RangeError);
      return trap.key("inner;").label(trap.keyed("core")).intern();
    };
    trap.key("outer;").label(recovered()).text(";end").intern();
  });
  assertEquals(text, '#1=@"core"\n#2=@"inner;{#1}"\n#3=@"outer;{#2};end"\n');
});

Deno.test("text in a key cannot pass for a label or end the key", () => {
  const rows = readTrap(written((trap) => {
    const first = trap.keyed("a");
    const keys = [
      trap.key("").label(first).intern(),
      ...["{#1}", "&lbrace;#1}", '"\n', '""\n'].map((key) => trap.keyed(key)),
    ];
    for (const key of [first, ...keys]) row(trap, "t", ["label", key]);
  }));
  assertEquals(rows.length, 6);
  assertEquals(new Set(rows.map((fields) => JSON.stringify(fields))).size, 6);
});

Deno.test("labels, and what has been visited, belong to one domain", () => {
  const visits: boolean[] = [];
  const specialise = (trap: TrapDomain) => {
    const list = () => trap.key("class;List;").label(trap.keyed("class;String")).intern();
    visits.push(trap.firstVisit(list()), trap.firstVisit(list()));
  };
  assertEquals(written(specialise), '#1=@"class;String"\n#2=@"class;List;{#1}"\n');
  assertEquals(
    written((trap) => [trap.fresh(), specialise(trap)]),
    '#1=*\n#2=@"class;String"\n#3=@"class;List;{#2}"\n',
  );
  assertEquals(visits, [true, false, true, false]);
});

Deno.test("the key of a schema class begins with its name", () => {
  const module = new TrapClass("ModuleDecl", () => {});
  const text = written((trap) => module.keyed(trap, "in ", module.keyed(trap, "main")));
  assertEquals(text, '#1=@"ModuleDecl_main"\n#2=@"ModuleDecl_in {#1}"\n');
});

Deno.test("lookups agree with a map, however many keys and locations there are", () => {
  const random = new Random(1);
  const labels = new Map<string, Label>();
  const text = written((trap) => {
    const files = [trap.fresh(), trap.fresh()];
    for (let i = 0; i < 40_000; i++) {
      const [file, name, other] = [random.pick(files), random.text(2), random.text(1)];
      const range = [random.int(30), random.int(8), random.int(3) * 1024, random.int(8)] as const;
      const [spelling, label] = random.chance(0.5)
        ? [`location ${file} ${range}`, trap.location(file, ...range)]
        : [`key ${file} ${name}${other}`, trap.key(name).text(other).label(file).intern()];
      assertEquals(trap.firstVisit(label), !labels.has(spelling));
      assertEquals(label, labels.get(spelling) ?? labels.size + 3);
      labels.set(spelling, label);
    }
  });
  assertEquals(text.match(/^#\d+=@/gm)?.length, labels.size);
});

Deno.test("any row is read back as it was written", () => {
  const random = new Random(2);
  const fields: (() => Field)[] = [
    () => ["int", random.pick([0, -1, 9999, 10_000, 100_000_000, 2 ** 31 - 1, -(2 ** 31)])],
    () => ["int", random.int(2 ** 32) >> random.int(32)],
    () => ["float", random.pick([0, 3, -1e21, 1e-7, Number.MAX_VALUE, Number.MIN_VALUE])],
    () => ["float", (random.next() - 0.5) * 10 ** (random.int(60) - 30)],
    () => ["boolean", random.chance(0.5)],
    () => ["string", random.text(12)],
    () => ["string", random.pick(["x", '"', "中", "😀"]).repeat(random.int(random.chance(0.003) ? 100_000 : 300))],
  ];
  const expected: TrapRow[] = [];
  const text = written((trap) => {
    for (let entity = 1; entity <= 11_000; entity++) {
      const table = "t".repeat(1 + random.int(40));
      const values = Array.from({ length: random.int(5) }, () => random.pick(fields)());
      row(
        trap,
        table,
        ["label", random.chance(0.5) ? trap.fresh() : trap.keyed(`${entity};${random.text(9)}`)],
        ...values,
      );
      expected.push([table, { entity }, ...values.map(([, value]) => value)]);
    }
  });
  assertEquals(readTrap(text), expected);
});

Deno.test("a string is cut at 1 MiB between characters, with a warning that may itself be written", () => {
  const cases = [
    ["x".repeat(MEBIBYTE), MEBIBYTE],
    ['"'.repeat(MEBIBYTE + 1), MEBIBYTE],
    ["中".repeat(MEBIBYTE / 2), Math.floor(MEBIBYTE / 3)],
    ["x".repeat(MEBIBYTE - 3) + "😀", MEBIBYTE - 3],
  ] as const;
  for (const [value, kept] of cases) {
    const rows = readTrap(written(
      (trap) => row(trap, "notes", ["string", value], ["int", 7]),
      (message, trap) => row(trap, "warnings", ["string", message]),
    ));
    assert(rows[0][1] === value.slice(0, kept) && rows[0][2] === 7);
    const warning: TrapRow = ["warnings", "a string in table notes was cut to TRAP's limit of 1 MiB"];
    assertEquals(rows.slice(1), kept === value.length ? [] : [warning]);
  }
});

Deno.test("numbers of every length are spelt in decimal", () => {
  const numbers = Array.from({ length: 31 }, (_, bit) => [2 ** bit, 2 ** (bit + 1) - 1]).flat();
  const text = written((trap) => numbers.forEach((n) => row(trap, "t", ["label", n], ["int", n], ["int", -n])));
  assertEquals(text, numbers.map((n) => `t(#${n},${n},-${n})\n`).join(""));
});

Deno.test("domains that are open at once do not mix their rows", () => {
  let inner = "";
  const outer = written((trap) => {
    row(trap, "first", ["int", 1]);
    trap.flush();
    row(trap, "second", ["int", 2]);
    inner = written((other) => row(other, "inner", ["int", 3]));
    row(trap, "third", ["int", 4]);
  });
  assertEquals([outer, inner], ["first(1)\nsecond(2)\nthird(4)\n", "inner(3)\n"]);
});

Deno.test("half of a surrogate pair is written as a replacement character", () => {
  const text = written((trap) => row(trap, "t", ["label", trap.keyed("\ud800")], ["string", "a\udc00"]));
  assertEquals(text, '#1=@"\ufffd"\nt(#1,"a\ufffd")\n');
});

Deno.test("a value that TRAP cannot hold is refused, and leaves no part of its row", () => {
  const text = written((trap) => {
    const faults: Field[] = [["int", 1.5], ["int", 2 ** 31], ["float", NaN], ["label", 0], ["label", 1.5]];
    for (const fault of faults) assertThrows(() => row(trap, "bad", ["string", "x"], fault), RangeError);
    const file = trap.fresh();
    for (let i = 0; i < 2; i++) assertThrows(() => trap.location(file, 1, NaN, 1, 1), RangeError);
    assertEquals(trap.location(file, 1, 0, 1, 1), 2);
  });
  assertEquals(text, '#1=*\n#2=@"loc,{#1},1,0,1,1"\n');
});
