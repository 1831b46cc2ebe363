import { assertEquals } from "@std/assert";
import { checkDatabase } from "../../src/db/check/check.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { openToy } from "./sample.ts";

const SOUND = '#1=@"f" files(#1,"f") #2=@"{#1};call" nodes(#2,1,#1,0) #3=* nodes(#3,2,#2,0) targets(#2,#1)\n';

async function violations(trap) {
  using folder = new TempFolder({ "trap/toy/a.trap": SOUND + trap, "trap/toy/b.trap": '#1=@"f" files(#1,"f")' });
  using database = await openToy(folder);
  return checkDatabase(database).violations;
}

const FROM = "(from trap/toy/a.trap)";
const CASES = {
  "a sound database has no violations": ['tags(#1,"x") tags(#3,"x")'],
  "an entity of another type, or of another kind, is a wrong type": [
    "targets(#3,#2)",
    `wrong type in targets.call: expected @call, found @name 3 ${FROM}`,
    `wrong type in targets.target: expected @file, found @call 2 @"{f};call" ${FROM}`,
  ],
  "a value that its column cannot hold is a wrong type": [
    'tags("x","x")\ntags(#1,#1)\nnumbers(2147483648,1.0,true,"")',
    'wrong type in tags.owner: trap/toy/a.trap:2: expected @parent, found the string "x"',
    "wrong type in tags.tag: trap/toy/a.trap:3: expected string, found a label",
    "wrong type in numbers.whole: trap/toy/a.trap:4: expected a 32-bit int, found the number 2147483648",
  ],
  "rows that fit no table are reported": [
    'tag(#1,"x")\ntags(#1)',
    "unknown table in tag: trap/toy/a.trap:2: the dbscheme has no table tag; did you mean tags?",
    "wrong arity in tags: trap/toy/a.trap:3: 1 value for 2 columns",
  ],
  "a label without a definition, and an entity without a defining row, dangle": [
    'tags(#8,"x") tags(@"ghost","x")',
    "dangling label in TRAP: trap/toy/a.trap:2: #8 is used before any definition",
    `dangling label in tags.owner: no row defines entity 5 @"ghost" ${FROM}`,
  ],
  "two rows with one key break a keyset": [
    "nodes(*,2,#2,0)",
    `broken keyset in nodes[parent, idx]: 2 rows have parent = @call 2 @"{f};call" ${FROM} and idx = 0:\n` +
    `  id is @name 3 ${FROM}\n  or @name 4 ${FROM}`,
  ],
  "two rows with one value break a unique column": [
    '#4=@"g" files(#4,"g") targets(#2,#4)',
    `broken unique column in targets.call: 2 rows have call = @call 2 @"{f};call" ${FROM}:\n` +
    `  target is @file 1 @"f" ${FROM}\n  or @file 4 @"g" ${FROM}`,
  ],
  "one key defined in two ways clashes": [
    'files(#1,"other")',
    `clashing definition in files.id: 2 rows have id = @file 1 @"f" ${FROM}:\n  name is "f"\n  or "other"`,
  ],
  "one key defined by two tables clashes": [
    "nodes(#1,1,#2,1)",
    `clashing definition in nodes: @call 1 @"f" ${FROM} is both @file and @node`,
  ],
  "a kind that no case names is reported": [
    "nodes(*,9,#1,1)",
    `unknown kind in nodes.kind: @node 4 ${FROM} has kind 9, which no case names`,
  ],
};

for (const [name, [trap, ...expected]] of Object.entries(CASES)) {
  Deno.test(name, async () => {
    const found = await violations(trap);
    assertEquals(found.map(({ kind, subject, examples }) => `${kind} in ${subject}: ${examples.join("|")}`), expected);
  });
}

Deno.test("violations are all counted, and the first five are shown", async () => {
  const [{ count, examples }] = await violations('tags(*,"x")'.repeat(40));
  assertEquals([count, examples.length], [40, 5]);
});
