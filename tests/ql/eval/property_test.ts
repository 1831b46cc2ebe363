import { assert, assertEquals } from "@std/assert";
import { openEvaluator } from "../../../src/ql/eval/open_evaluator.ts";
import { QlError } from "../../../src/ql/logic/position.ts";
import { compile } from "../../../src/ql/plan/program.ts";
import { Random } from "../../support/random.ts";
import { sorted } from "./logic.ts";
import { evaluateNaively } from "./naive_evaluator.ts";
import { randomProgram } from "./random_program.ts";

const PROGRAMS = 300;

/** Tiny thresholds make tiny programs take the paths that large databases take. */
const THRESHOLDS = [undefined, { few: 0, many: 1000 }, { few: 2, many: 3 }, { few: 0, many: 0 }];

Deno.test("random programs give the same rows as a naive evaluator, however they are evaluated", () => {
  let [valid, recursive, partlyFilled] = [0, 0, 0];
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const random = new Random(seed);
    const layers = randomProgram(random);
    const predicates = layers.flat();
    try {
      recursive += predicates.filter((predicate) => compile(predicate).recursion !== undefined).length;
    } catch (thrown) {
      if (thrown instanceof QlError && thrown.message.endsWith("is not bound to a value")) continue;
      throw thrown;
    }
    valid++;
    const expected = evaluateNaively(layers);
    for (const thresholds of THRESHOLDS) {
      using evaluator = openEvaluator(undefined, thresholds);
      for (const predicate of thresholds?.many === 1000 ? random.shuffled(predicates) : predicates.toReversed()) {
        const where = `seed ${seed}, predicate ${predicates.indexOf(predicate)}, ${JSON.stringify(thresholds)}`;
        assertEquals(sorted(evaluator.rows(predicate)), sorted(expected.get(predicate)!), where);
      }
    }
    partlyFilled += layers[3].filter((one) => expected.get(one)!.length % 4 ** one.columns.length !== 0).length;
  }
  const counts = `${valid} valid programs, ${recursive} recursive predicates, ${partlyFilled} neither empty nor full`;
  assert(valid > 0.6 * PROGRAMS && recursive > valid && partlyFilled > valid / 2, counts);
});
