import { assert, assertEquals } from "@std/assert";
import { buildDbscheme } from "../../src/codegen/dbscheme.ts";
import { loadSchema } from "../../src/codegen/load/load_schema.ts";
import { generateQlLibrary } from "../../src/codegen/ql/library.ts";
import { generateQlTests } from "../../src/codegen/ql/tests.ts";
import { generateTypeScript } from "../../src/codegen/ts/bindings.ts";
import { Random } from "../support/random.ts";
import { TempFolder } from "../support/temp_folder.ts";
import { codeOf } from "./support/project.ts";

type Classes = [name: string, { extends: string[]; properties: Record<string, string> }][];

/** A hierarchy in which most classes have several bases, and so many diamonds. */
function randomClasses(random: Random): Classes {
  const names = random.shuffled("ABCDEFGHIJ").map((letter) => `${letter}x`);
  return names.map((name, i) => {
    const properties = Array.from({ length: random.int(4) }, (_, n) => {
      const type = random.pick(["child T", "child T?", "child list<T>", "child list<T?>", "set<T>", "T"]);
      return [`p${i}x${n}`, type.replace("T", random.pick(names))];
    });
    const bases = random.shuffled(names.slice(0, i)).slice(0, 1 + random.int(3));
    return [name, { extends: bases, properties: Object.fromEntries(properties) }];
  });
}

async function filesOf(classes: Classes) {
  using folder = new TempFolder({ "toy.yml": JSON.stringify({ classes: Object.fromEntries(classes) }) });
  const schema = await loadSchema(folder.join("toy.yml"));
  const dbscheme = buildDbscheme(schema);
  return [
    { path: "toy.dbscheme", text: dbscheme.text },
    ...generateQlLibrary(schema, "toy"),
    ...generateQlTests(schema, "toy", () => ["source.toy"]),
    ...generateTypeScript(schema, dbscheme, "trapline"),
  ];
}

Deno.test("shuffling the classes changes no byte", async () => {
  const random = new Random(4);
  for (let round = 0; round < 12; round++) {
    const classes = randomClasses(random);
    assertEquals(await filesOf(random.shuffled(classes)), await filesOf(classes));
  }
});

/** The indexes that generated QL gives to the children of a class whose lists have these lengths. */
function childIndexes(code: string, className: string, lengths: ReadonlyMap<string, number>): number[] {
  const spanOf = (name: string) => {
    const definition =
      `int ${name}\\([^)]*\\) { result = 1 \\+ max\\(int i \\| i = -1 or exists\\(e.getImmediate(\\w+)`;
    return lengths.get(new RegExp(definition).exec(code)![1].toLowerCase())!;
  };
  const body = new RegExp(`childOf${className}\\(Elements[^{]*{([^}]*)}`).exec(code)?.[1] ?? "";
  return [...body.matchAll(/result = e\.getImmediate(\w+)\(i?\) and index = (.*?) and/g)].flatMap(([, name, sum]) => {
    return Array.from({ length: lengths.get(name.toLowerCase())! }, (_, i) => {
      const valueOf = (term: string) =>
        term === "i" ? i : term.endsWith("(e)") ? spanOf(term.slice(0, -3)) : Number(term);
      return sum.split(" + ").reduce((total, term) => total + valueOf(term), 0);
    });
  });
}

Deno.test("the children of each final class count up from 0, without overlap, in any diamond", async () => {
  const random = new Random(5);
  let children = 0;
  for (let round = 0; round < 30; round++) {
    const classes = randomClasses(random);
    const code = codeOf((await filesOf(classes)).find(({ path }) => path.endsWith("ParentChild.qll"))!.text);
    const declared = new Map(classes);
    const lineage = (name: string): string[] => [name, ...declared.get(name)!.extends.flatMap(lineage)];
    for (const [name] of classes) {
      const lengths = new Map(
        lineage(name).flatMap((ancestor) => Object.entries(declared.get(ancestor)!.properties))
          .filter(([, type]) => type.startsWith("child"))
          .map(([property, type]) => [property, type.includes("list") ? random.int(4) : 1]),
      );
      const isFinal = classes.every(([, other]) => !other.extends.includes(name));
      assertEquals(code.includes(`result = childOf${name}(e, index, accessor)`), isFinal && lengths.size > 0);
      if (!isFinal) continue;
      const count = [...lengths.values()].reduce((sum, length) => sum + length, 0);
      assertEquals(childIndexes(code, name, lengths), Array.from({ length: count }, (_, index) => index));
      children += count;
    }
  }
  assert(children > 500);
});
