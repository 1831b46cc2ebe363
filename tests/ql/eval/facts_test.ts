import { assertEquals, assertThrows } from "@std/assert";
import { openDatabaseFile } from "../../../src/db/open.ts";
import { UserError } from "../../../src/platform/user_error.ts";
import { openEvaluator } from "../../../src/ql/eval/open_evaluator.ts";
import type { ValueType } from "../../../src/ql/logic/formula.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { and, call, predicate, rule, sorted, variable } from "./logic.ts";

const DBSCHEME = `
pets(unique int id: @pet, int kind: int ref);
case @pet.kind of 1 = @cat | 2 = @dog;
stones(unique int id: @stone);
@quiet = @cat | @stone;
samples(string text: string ref, float size: float ref, boolean flag: boolean ref, date day: date ref);
`;
const TRAP = `
pets(*, 1) pets(*, 2) pets(*, 2) stones(*)
samples("a\0é", 0.30000000000000004, true, D"2024-01-31")
`;

Deno.test("tables and entity types are read exactly as the database has them", async () => {
  using folder = new TempFolder({ "trap/zoo/a.trap": TRAP });
  using database = await openDatabaseFile(folder.path, { dbschemes: new Map([["zoo", DBSCHEME]]) });
  using evaluator = openEvaluator(database.path);
  const table = (table: string, ...columns: ValueType[]) => predicate(table, columns, () => ({ kind: "table", table }));
  const entities = (type: string) => predicate(type, ["entity"], () => ({ kind: "entities", type }));

  assertEquals(evaluator.rows(table("samples", "string", "float", "boolean", "date")), [
    ["a\0é", 0.1 + 0.2, true, Date.UTC(2024, 0, 31)],
  ]);
  assertEquals(["@pet", "@dog", "@quiet", "@absent"].map((type) => evaluator.rows(entities(type)).length), [
    3,
    2,
    2,
    0,
  ]);
  const [pet, kind] = [variable("pet", "entity"), variable("kind")];
  const quietPets = and(call(table("pets", "entity", "int"), pet, kind), call(entities("@quiet"), pet));
  assertEquals(sorted(evaluator.rows(rule("query", [pet, kind], () => quietPets))).map(([, kind]) => kind), [1]);
  assertEquals(evaluator.rows(table("absent", "int")), []);
  assertThrows(() => evaluator.rows(table("pets", "entity")), UserError, "table pets has (entity,int)");
});
