import { assertEquals, assertStrictEquals } from "@std/assert";
import { classIn, FIXTURE_JAR, memberTexts, soundLibrary } from "./fixture.ts";
import { declarationText, javaTypeText, typeText } from "./symbol_text.ts";

const library = soundLibrary(FIXTURE_JAR);
const box = classIn(library, "plain/Box");
const nested = (name: string) => classIn(library, `plain/Box.${name}`);
const parameterTypes = (name: string) => box.functions(name)[0].parameters.map(({ type }) => typeText(type));

Deno.test("Java's classes are read as Kotlin's built-in ones, with platform nullability", () => {
  assertEquals(
    declarationText(box),
    "open class Box<T : Number!, Comparable<T!>!> : Comparable<Box<T!>!>, MutableIterable<T!>",
  );
  assertEquals(parameterTypes("mapped"), [
    "Any!",
    "IntArray!",
    "flexible Array<flexible Array<String!>!>!",
    "flexible MutableMap.MutableEntry<Long!, Char!>!",
  ]);
  assertEquals(memberTexts(box, "function"), ["open fun function(): Function1<T!, String!>!"]);
  assertStrictEquals(box.supertypes[0].symbol, library.findClass("kotlin/Comparable"));
});

Deno.test("wildcards become projections, and raw types stars", () => {
  assertEquals(parameterTypes("wild"), [
    "flexible MutableList<*>!",
    "flexible MutableSet<out T!>!",
    "Comparable<T!>!",
    "Box<*>!",
  ]);
  assertEquals(memberTexts(box, "raw"), ["open fun raw(type: raw Class<*>!): flexible raw MutableList<*>!"]);
});

Deno.test("the Java signature is kept as it was written", () => {
  assertEquals(box.functions("wild")[0].parameters.map(({ javaType }) => javaTypeText(javaType!)), [
    "java/util/List<?>",
    "java/util/Set<? extends T>",
    "java/lang/Comparable<? super T>",
    "plain/Box<? extends java/lang/Object>",
  ]);
  assertEquals(box.javaSupertypes?.map(javaTypeText), ["java/lang/Comparable<plain/Box<T>>", "java/lang/Iterable<T>"]);
  assertEquals(memberTexts(box, "fail"), [
    "package open static synchronized fun <E : Exception!> fail(e: E!): Unit throws E, java/io/IOException",
  ]);
});

Deno.test("nullability annotations refine declarations and the types inside them", () => {
  assertEquals(memberTexts(box, "annotated"), [
    "@NotNull open fun annotated(@NotNull t: T & Any, @Nullable s: String?): boxed Int",
  ]);
  assertEquals(memberTexts(box, "onTypes"), [
    "open fun onTypes(texts: flexible Array<String>?): flexible MutableList<String?>",
  ]);
});

Deno.test("fields are properties, and constants are never null", () => {
  assertEquals(["NAME", "ON", "count"].flatMap((name) => memberTexts(box, name)), [
    'static const val NAME: String = "box"',
    "static const val ON: Boolean = true",
    "protected volatile var count: Int!",
  ]);
});

Deno.test("private members and bridges are left out", () => {
  assertEquals(memberTexts(box, "<init>"), ["fun <init>(first: T!, vararg labels: String!): Box<T>"]);
  assertEquals(typeText(box.constructors[0].parameters[1].type), "Array<out String!>!");
  assertEquals(memberTexts(box, "compareTo"), ["open fun compareTo(other: Box<T!>!): Int"]);
  assertEquals([box.properties("secret").length, box.nested("Secret")], [0, undefined]);
});

Deno.test("an inner class sees the outer type parameters, and its constructors lose the outer instance", () => {
  assertEquals(memberTexts(nested("Lid"), "<init>"), [
    "fun <init>(@NotNull name: String): Box.Lid<U, T>",
    "fun <init>(items: flexible MutableList<U!>!): Box.Lid<U, T>",
  ]);
  assertEquals(memberTexts(nested("Lid"), "again"), ["open fun again(): Box.Lid<String!, T!>!"]);
  assertEquals(library.findClass("plain/Box$Lid"), undefined);
});

Deno.test("enums, records and sealed types", () => {
  assertEquals(["Size", "Shape", "Point"].map((name) => declarationText(nested(name))), [
    "enum Size : Enum<Box.Size!>",
    "sealed interface Shape : Any permits Box.Point",
    "record class Point : Record, Box.Shape",
  ]);
  assertEquals(
    nested("Point").properties("x").map(({ visibility }) => visibility),
    ["private"],
    "it marks a component",
  );
  assertEquals(nested("Size").members.map(declarationText), [
    "static entry val SMALL: Box.Size",
    "static entry val LARGE: Box.Size",
    "synthesized static val entries: EnumEntries<Box.Size>",
    "synthesized static fun values(): Array<Box.Size>",
    "synthesized static fun valueOf(value: String): Box.Size",
  ]);
});

Deno.test("an annotation gets a constructor that begins with its value", () => {
  assertEquals(memberTexts(nested("Tag"), "<init>"), [
    "synthesized fun <init>(vararg value: String, type: KClass<out Number!> = …, size: Box.Size = …): Box.Tag",
  ]);
  assertEquals(memberTexts(nested("Tag"), "size"), ["abstract fun size(): Box.Size! default Box.Size.SMALL"]);
});

Deno.test("a class that is not on the class path keeps its name and arguments", () => {
  assertEquals(memberTexts(box, "missing"), ["open fun missing(nested: Missing.Nested!): Missing<String!>!"]);
  const missing = library.classNamed("plain/Missing.Nested");
  assertEquals(declarationText(missing), "open not-loaded class Nested");
  assertStrictEquals(missing.owner, library.classNamed("plain/Missing"));
  assertEquals(library.findClass("plain/Missing"), undefined);
});
