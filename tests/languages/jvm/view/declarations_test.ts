/** The fixtures' declarations, against what kotlinc and javac made of them. */
import { assert, assertEquals } from "@std/assert";
import type { DatabaseFile } from "../../../../src/db/database.ts";
import { extract } from "../../../../src/languages/extract.ts";
import { importedJava } from "../../../support/database.ts";
import { TempFolder } from "../../../support/temp_folder.ts";
import { PACKAGES, violationsIn, writeClassFiles } from "./databases.ts";
import { type Mode, MODES, oraclePath, sourcesFor } from "./fixtures.ts";
import { compiledMembers } from "./javap.ts";
import { extractedMembers } from "./members.ts";

/** What a database holds of the fixtures' members. */
interface Members {
  readonly violations: readonly string[];
  readonly texts: readonly string[];
  /** By text. */
  readonly keys: ReadonlyMap<string, string | undefined>;
}

function membersIn(db: DatabaseFile): Members {
  const members = extractedMembers(db, PACKAGES);
  return {
    violations: violationsIn(db),
    texts: members.map(({ text }) => text),
    keys: new Map(members.map(({ id, text }) => [text, db.keyOf(id)])),
  };
}

async function extractAllWays(mode: Mode): Promise<Record<"source" | "classFiles" | "both", Members>> {
  using sources = new TempFolder();
  using classFiles = new TempFolder();
  const classpath = [oraclePath("modes.jar")];
  await extract({
    paths: sourcesFor(mode),
    database: sources.path,
    classpath,
    moduleName: "main",
    jvmDefault: mode,
    threads: 1,
  });
  writeClassFiles(mode, classFiles.path);
  using fromSource = await importedJava(sources.path);
  using fromClassFiles = await importedJava(classFiles.path);
  const apart = { source: membersIn(fromSource), classFiles: membersIn(fromClassFiles) };
  Deno.renameSync(sources.join("trap/java"), classFiles.join("trap/java/sources"));
  using together = await importedJava(classFiles.path);
  return { ...apart, both: membersIn(together) };
}

const extractions = new Map<Mode, ReturnType<typeof extractAllWays>>();

function extracted(mode: Mode): ReturnType<typeof extractAllWays> {
  return extractions.get(mode) ?? extractions.set(mode, extractAllWays(mode)).get(mode)!;
}

/** The members whose text starts with `prefix`: ours, and those that only one side has. */
async function compared(prefix: string, mode: Mode = "enable") {
  const ours = (await extracted(mode)).source.texts.filter((text) => text.startsWith(prefix));
  const compiled = compiledMembers(mode).filter((text) => text.startsWith(prefix));
  assert(compiled.length > 0, `nothing was compiled under ${prefix}`);
  const onlyOurs = ours.filter((text) => !compiled.includes(text));
  return { ours, onlyOurs, onlyCompiled: compiled.filter((text) => !ours.includes(text)) };
}

async function assertAsCompiled(prefix: string, mode?: Mode): Promise<void> {
  const { onlyOurs, onlyCompiled } = await compared(prefix, mode);
  assertEquals({ onlyOurs, onlyCompiled }, { onlyOurs: [], onlyCompiled: [] });
}

Deno.test("default values give erased $default methods, marked constructors and overloads", () =>
  assertAsCompiled("defaults."));

Deno.test("internal members are mangled, but not constructors, top-level or published ones", () =>
  assertAsCompiled("names."));

Deno.test("the parts of a multifile class are one facade", () => assertAsCompiled("multifile."));

Deno.test("variance becomes wildcards where kotlinc writes them, and Nothing is Void where it goes raw", async () => {
  const { onlyOurs, onlyCompiled } = await compared("wildcards.");
  assertEquals(onlyOurs, [
    "wildcards.Parameters: public nothing(Out<Void>,In<?>,Inv<Void>,List<Out<Void>>,Void,Unit): void",
  ]);
  assertEquals(onlyCompiled, ["wildcards.Parameters: public nothing(Out,In<?>,Inv,List<Out>,Void,Unit): void"]);
});

Deno.test("Java declarations are as javac compiled them", () => assertAsCompiled("mixed.Java"));

Deno.test("an override of a Java method keeps the wildcards that Java wrote", async () => {
  const inJava = compiledMembers("enable").filter((text) =>
    /^mixed.JavaBase: public (invariant|needless|new)/.test(text)
  );
  assertEquals((await compared("mixed.Overrides:")).ours, inJava.map((text) => text.replace("JavaBase", "Overrides")));
});

Deno.test("collection members have their Java names and signatures, and no Kotlin twins", async () => {
  const { ours, onlyOurs } = await compared("collections.");
  assertEquals(onlyOurs, []);
  assertEquals(ours.filter((text) => !text.includes(" new(")).map((text) => text.replace(/^\w+\.|: public/g, "")), [
    "Ints addAll(int,Collection<? extends Integer>): boolean",
    "Ints indexOf(Object): int",
    "Ints remove(int): int",
    "Strings addAll(Collection<? extends String>): boolean",
    "Strings contains(Object): boolean",
    "Strings containsAll(Collection<?>): boolean",
    "Strings remove(Object): boolean",
    "Strings retainAll(Collection<?>): boolean",
    "Strings size(): int",
    "Table containsKey(Object): boolean",
    "Table entrySet(): Set<Entry<String,Integer>>",
    "Table keySet(): Set<String>",
    "Table putAll(Map<? extends String,? extends Integer>): void",
    "Text charAt(int): char",
    "Text length(): int",
    "Unrelated contains(String): boolean",
    "Unrelated getSize(): int",
    "Unrelated removeAt(int): void",
  ]);
});

Deno.test("const, lateinit, @JvmField and @JvmStatic give static members where kotlinc puts them", () =>
  assertAsCompiled("statics."));

for (const mode of MODES) {
  Deno.test(`classes forward to inherited default methods as under -jvm-default=${mode}`, () =>
    assertAsCompiled("interfaces.", mode));

  Deno.test(`sources and class files give each member one key under -jvm-default=${mode}`, async () => {
    const { source, classFiles, both } = await extracted(mode);
    assertEquals(classFiles.keys, source.keys);
    assertEquals([source, classFiles, both].flatMap(({ violations }) => violations), []);
    assertEquals(both.texts, source.texts);
  });
}

Deno.test("data, enum, annotation and delegating classes have kotlinc's members, and aliases are expanded", async () => {
  const { onlyOurs, onlyCompiled } = await compared("kinds.");
  // A class with its own type variables as arguments is the generic class itself.
  assertEquals(onlyOurs, ["kinds.Pair: public copy(A,List<? extends A>): Pair"]);
  assertEquals(onlyCompiled, [
    "kinds.Pair: public copy(A,List<? extends A>): Pair<A>",
    // What subclasses call in place of the sealed class's private constructor.
    "kinds.Shape: public new(int,DefaultConstructorMarker)",
  ]);
});

Deno.test("suspend functions take no continuation, and value classes are neither mangled nor unboxed", async () => {
  assertEquals((await compared("unmangled.UnmangledKt:")).ours, [
    "unmangled.UnmangledKt: public static byId(Id,int): Id",
    "unmangled.UnmangledKt: public static later(int): String",
  ]);
});

Deno.test("keys are CodeQL's", async () => {
  const { keys } = (await extracted("enable")).source;
  assertEquals(
    [
      "statics.Holder: public static LIMIT: int",
      "wildcards.Parameters: public new(List<? extends Op>)",
      "wildcards.Results: public covariant(): List<Op>",
      "defaults.Generic: public <U> loads(U,int,T): void",
      "defaults.DefaultsKt: public static top(String[],int): void",
      "interfaces.Top: public f(T): T",
    ].map((text) => keys.get(text)),
    [
      "field;{class;statics.Holder};LIMIT",
      "callable;{class;wildcards.Parameters}.<init>({class;java.util.List;{wildcard;extends{class;wildcards.Op}}}){type;void}",
      "callable;{class;wildcards.Results}.covariant(){class;java.util.List<>}",
      "callable;{class;defaults.Generic}.loads({class;java.lang.Object},{type;int},{class;defaults.Open}){type;void}<1>",
      "callable;{class;defaults.DefaultsKt}.top({array;1;{class;java.lang.String}},{type;int}){type;void}",
      "callable;{class;interfaces.Top}.f({typevar;{class;interfaces.Top};T}){class;java.lang.Object}",
    ],
  );
});
