import { assertEquals } from "@std/assert";
import { Relation } from "../../src/db/import/relation.ts";
import { Random } from "../support/random.ts";

const rowsOf = (cells, arity) =>
  Array.from({ length: cells.length / arity }, (_, row) => [...cells.subarray(row * arity, (row + 1) * arity)]);

Deno.test("rows come out distinct and in order, however many share a first column", () => {
  const random = new Random(4);
  for (const range of [1, 3, 300, 2 ** 32]) {
    const rows = Array.from({ length: 2000 }, () => [random.int(range) - (range >> 1) | 0, random.int(40)]);
    const relation = new Relation(2);
    for (const row of rows) relation.add(Int32Array.from(row));
    const expected = [...new Map(rows.map((row) => [String(row), row])).values()].sort((a, b) =>
      a[0] - b[0] || a[1] - b[1]
    );
    assertEquals(rowsOf(relation.distinctRows(), 2), expected);
  }
});

Deno.test("dropping duplicates while a large table grows loses no row", () => {
  const relation = new Relation(100);
  const row = new Int32Array(100);
  for (let n = 0; n < 200_000; n++) {
    row[0] = row[99] = n >> 2;
    relation.add(row);
  }
  const cells = relation.distinctRows();
  assertEquals([cells.length, cells.filter((_, at) => at % 100 === 99).every((value, n) => value === n)], [
    5_000_000,
    true,
  ]);
});
