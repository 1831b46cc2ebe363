import { assertEquals, assertStrictEquals } from "@std/assert";
import { Flag } from "../../../../src/languages/jvm/model/symbols.ts";
import { casesJar, JVM_DEFAULT_MODES } from "../agreement/cases.ts";
import { classIn, FIXTURE_JAR, memberTexts, soundLibrary } from "./fixture.ts";
import { declarationText } from "./symbol_text.ts";

const library = soundLibrary(FIXTURE_JAR);
const sample = (name: string) => classIn(library, `sample/${name}`);
const topLevel = (name: string) =>
  [...library.findFunctions("sample", name), ...library.findProperties("sample", name)].map(declarationText);

Deno.test("a Kotlin class keeps its kind, modifiers, type parameters and supertypes", () => {
  assertEquals(
    ["Tree", "Tree.Leaf", "Tree.Empty", "Outer.Inner", "Outer.Factory", "Colour", "Action", "Id", "Dollar$Name"]
      .map((name) => declarationText(sample(name))),
    [
      "sealed class Tree<out T : Comparable<T>> : Any permits Tree.Empty, Tree.Leaf",
      "data class Leaf : Tree<Int>",
      "data object Empty : Tree<Nothing>",
      "inner class Inner<B> : Any",
      "companion object Factory : Any",
      "enum Colour : Enum<Colour>",
      "abstract fun interface Action : Any",
      "@JvmInline value class Id : Any",
      "class Dollar$Name : Any",
    ],
  );
});

Deno.test("each declaration has one symbol, however it is reached", () => {
  const outer = sample("Outer");
  assertStrictEquals(outer.companion, sample("Outer.Factory"));
  assertStrictEquals(sample("Outer.Inner").owner, outer);
  assertStrictEquals(outer.properties("marked")[0], outer.members.find(({ name }) => name === "marked"));
  assertEquals(library.findClass("sample/Outer$Inner"), undefined);
  const [both] = sample("Outer.Inner").functions("both"), { type } = both.parameters[0];
  assertStrictEquals(type.kind === "parameter" && type.symbol, outer.typeParameters[0]);
  assertEquals(declarationText(both), "fun both(a: A, b: B & Any): Outer.Inner<out B, A>?");
});

Deno.test("annotations are joined from wherever the class file keeps them", () => {
  assertEquals(memberTexts(sample("Outer"), "marked"), [
    '@field:Mark(text = "field") @field:Volatile @get:Mark(text = "getter") @Mark(text = "property") var marked: Int',
  ]);
  assertEquals(memberTexts(sample("Action"), "described"), ["@Mark open val described: Int"]);
  assertEquals(memberTexts(sample("Colour"), "RED"), ["@Mark static entry val RED: Colour"]);
  assertEquals(memberTexts(sample("Outer.Factory"), "shared"), ["@field:JvmField val shared: Float"]);
  assertEquals(
    sample("Outer.Factory").functions("make")[0].annotations.map(({ symbol }) => symbol.name).sort(),
    ["JvmName", "JvmOverloads", "JvmStatic"],
  );
  assertEquals(topLevel("hidden"), [
    '@Deprecated(message = "gone", level = DeprecationLevel.HIDDEN) fun hidden(): Unit',
  ]);
  assertEquals(topLevel("throwing"), [
    "@Synchronized @Throws(exceptionClasses = [IOException::class]) fun throwing(): Unit",
  ]);
});

Deno.test("a parameter's annotations are its own, whatever parameters the compiler adds", () => {
  assertEquals(topLevel("everything"), [
    'context(@Mark(text = "context") prefix: String) suspend fun @Mark(text = "receiver") Int.everything(' +
    '@Mark(text = "first") a: Int = …, vararg rest: String): Unit',
  ]);
  assertEquals(memberTexts(sample("Outer.Inner"), "<init>"), ["fun <init>(@Mark b: B): Outer.Inner<B, A>"]);
  assertEquals(memberTexts(sample("TakesId"), "<init>"), ["fun <init>(@Mark id: Id, other: Int): TakesId"]);
});

Deno.test("a companion's constants are read from the outer class", () => {
  assertEquals(["LETTER", "BIG", "TEXT"].map((name) => sample("Outer.Factory").properties(name)[0].constant), [
    { kind: "char", value: "x" },
    { kind: "long", value: 1n << 40n },
    { kind: "string", value: "é\0😀" },
  ]);
});

Deno.test("a property tells its field, delegate and accessors apart", () => {
  const [marked, lazily, computed] = ["marked", "lazily", "computed"].map((name) =>
    sample("Outer").properties(name)[0]
  );
  assertEquals([marked, lazily, computed].map(({ flags }) => flags), [
    Flag.Mutable | Flag.HasField,
    Flag.Delegated,
    Flag.None,
  ]);
  assertEquals([marked.getter?.visibility, marked.setter?.visibility], ["public", "internal"]);
  assertEquals([marked.getter?.flags, computed.getter?.flags], [Flag.DefaultAccessor, Flag.None]);
  assertEquals(computed.setter, undefined);
  assertEquals(topLevel("second"), ["val <T> List<T>.second: T"]);
});

Deno.test("what the compiler made is flagged", () => {
  assertEquals(memberTexts(sample("Tree.Leaf"), "copy"), [
    "synthesized fun copy(weight: Int = …, label: String? = …): Tree.Leaf",
  ]);
  assertEquals(memberTexts(sample("Relay"), "run"), ["open forwarding fun run(): Unit"]);
  assertEquals(sample("Colour").members.map(({ name }) => name), ["RED", "GREEN", "values", "valueOf", "entries"]);
  assertEquals(sample("Outer").constructors.map(({ flags }) => flags), [Flag.Primary, Flag.None]);
});

Deno.test("function types, type annotations, aliases and types inferred from Java read as written", () => {
  assertEquals(topLevel("blocks"), [
    "inline fun <reified T> blocks(crossinline a: extension SuspendFunction2<String, Int, T>, " +
    "noinline b: context(2) Function2<Int, Long, Unit>, c: Map<wildcard String, keep List<suppress Number>>): Unit",
  ]);
  assertEquals(topLevel("fromJava"), ["val fromJava: flexible MutableList<String!>!"]);
  assertEquals(
    declarationText(library.findClassifier("sample", "Table")!),
    "typealias Table<V> = Map<String, List<V>>",
  );
});

Deno.test("a contract keeps its effects and conditions", () => {
  assertEquals(memberTexts(sample("Tree"), "isLeaf"), [
    "fun isLeaf(): Boolean contract { returns true implies this is Tree.Leaf }",
  ]);
  assertEquals(
    topLevel("isText")[0].split(" contract ")[1],
    "{ calls block, returns true implies " +
      "(<this> is String and (flag is not true or other is not null)) }",
  );
});

Deno.test("JVM signatures are those that javap prints", () => {
  const marked = sample("Outer").properties("marked")[0];
  const symbols = [
    marked,
    marked.setter!,
    sample("Outer.Factory").functions("make")[0],
    sample("Tree.Leaf").constructors[0],
    sample("Outer.Inner").constructors[0],
  ];
  assertEquals(symbols.map(({ jvmSignature }) => `${jvmSignature?.name} ${jvmSignature?.descriptor}`), [
    "marked I",
    "setMarked$sample_lib (I)V",
    "renamed (I)V",
    "<init> (ILjava/lang/String;)V",
    "<init> (Lsample/Outer;Ljava/lang/Object;)V",
  ]);
});

Deno.test("top-level members belong to their facade, which is no class and hides its private members", () => {
  const [{ unit }] = library.findFunctions("sample", "inside");
  assertEquals([unit.facadeName, unit.packageName, unit.module.name], [
    "sample/DeclarationsKt",
    "sample",
    "sample-lib",
  ]);
  assertEquals(library.findClassifier("sample", "DeclarationsKt"), undefined);
  assertEquals(topLevel("secret"), []);
});

Deno.test("the parts of a multifile class make one unit", () => {
  const [first, second] = library.findFunctions("sample/parts", "shared");
  assertStrictEquals(first.unit, second.unit);
  assertEquals(first.unit.facadeName, "sample/parts/Parts");
  assertEquals(first.unit.annotations.map(({ symbol }) => symbol.name), ["JvmMultifileClass"]);
  assertEquals(first.unit.declarations.map(declarationText), [
    'const val ONE: String = "one"',
    "fun shared(one: Int): Unit",
    'const val TWO: String = "two"',
    "fun shared(two: Long): Unit",
  ]);
});

Deno.test("an interface knows the -jvm-default mode that compiled it", () => {
  const modes = JVM_DEFAULT_MODES.map((mode) =>
    classIn(soundLibrary(casesJar(mode)), "shapes/Top").unit.module.jvmDefault
  );
  assertEquals(modes, [...JVM_DEFAULT_MODES]);
});

Deno.test("a class's mode tells whether it has forwarders", () => {
  const modeOf = (jar: string, id: string) => classIn(soundLibrary(jar), id).unit.module.jvmDefault;
  assertEquals(modeOf(casesJar("enable"), "shapes/Bottom"), "enable");
  assertEquals(modeOf(casesJar("no-compatibility"), "shapes/Bottom"), "no-compatibility");
  for (const id of ["collections/Words", "interfacedefaults/FromLibrary", "javaoverrides/Plain"]) {
    assertEquals(modeOf(casesJar("no-compatibility"), id), "no-compatibility");
  }
});
