import { assert, assertEquals } from "@std/assert";
import { Trunk, TypeList } from "../../../src/analysis/flow/calls/type_lists.ts";
import { kept } from "../../../src/analysis/flow/ir/shared_lists.ts";
import { Random } from "../../support/random.ts";

Deno.test("a kept list equals its original, and equal short lists are one", () => {
  const numbers = [-1, 0, 1, 126, 127, 128, 129, 16_639, 16_640, 16_641];
  const lists = [[], [1, 2, 3], ...numbers.flatMap((first) => [[first], ...numbers.map((second) => [first, second])])];
  assertEquals(lists.map(kept), lists);
  for (const list of [[], [-1], [300], [127, -1]]) assert(kept(list) === kept([...list]));
});

Deno.test("lists of types that share their memory do not see each other's types", () => {
  const random = new Random(7), root = new Trunk();
  const pairs = Array.from({ length: 200 }, () => ({ list: new TypeList(root), expected: new Set<number>() }));
  for (let step = 0; step < 3000; step++) {
    const { list, expected } = pairs[random.int(pairs.length)];
    const type = random.chance(0.7) ? expected.size : random.int(12);
    assertEquals(list.has(type), expected.has(type));
    if (!expected.has(type)) list.add(type);
    expected.add(type);
  }
  for (const { list, expected } of pairs) assertEquals([list.length, list.from(0)], [expected.size, [...expected]]);
});
