import { assert, assertEquals } from "@std/assert";
import { classIn, memberTexts, soundLibrary } from "./fixture.ts";
import { declarationText, typeText } from "./symbol_text.ts";

const library = soundLibrary();
const supertypes = (id: string) => classIn(library, id).supertypes.map(typeText);
const annotationsOf = (packageName: string, name: string) =>
  library.findFunctions(packageName, name).flatMap(({ annotations }) => annotations.map(({ symbol }) => symbol.name));

Deno.test("with no class path, the JDK's String and Kotlin's are both there", () => {
  assertEquals(memberTexts(classIn(library, "java/lang/String"), "charAt"), ["open fun charAt(p0: Int): Char"]);
  assertEquals(memberTexts(classIn(library, "kotlin/String"), "charAt"), []);
  assertEquals(supertypes("kotlin/String"), ["Comparable<String>", "CharSequence", "Serializable"]);
  assertEquals(classIn(library, "java/sql/Statement").functions("executeQuery").length, 1);
});

Deno.test("the JDK has what is new in 25 and what was removed since 8, but nothing unexported", () => {
  assert(library.findClass("java/lang/ScopedValue"));
  assert(library.findClass("javax/xml/bind/JAXBContext"));
  assertEquals(classIn(library, "java/lang/Thread").functions("destroy").length, 1);
  assertEquals(library.findClass("jdk/internal/misc/Unsafe"), undefined);
});

Deno.test("packages are known with their parents", () => {
  const names = ["", "java", "java/sql", "kotlin/collections", "kotlin/native", "java/nowhere", "constructor"];
  assertEquals(names.map((name) => library.hasPackage(name)), [true, true, true, true, true, false, false]);
});

Deno.test("built-in top-level functions are found once, beside the compiled ones", () => {
  assertEquals(library.findFunctions("kotlin", "arrayOf").map(declarationText), [
    "inline fun <reified T> arrayOf(vararg elements: T): Array<T>",
  ]);
  assertEquals(library.findFunctions("kotlin", "emptyArray").length, 1);
  assertEquals(library.findFunctions("kotlin", "plus").map(({ receiver }) => typeText(receiver!.type)), [
    "String?",
    "BigDecimal",
    "BigInteger",
  ]);
});

Deno.test("a function is found in its Kotlin package although its class is in another", () => {
  assertEquals(library.findFunctions("kotlin", "use").map(({ unit }) => unit.facadeName), [
    "kotlin/jdk7/AutoCloseableKt",
  ]);
  assertEquals(library.findFunctions("kotlin/jdk7", "use"), []);
});

Deno.test("the annotations that steer overload resolution survive in the index", () => {
  assert(annotationsOf("kotlin", "let").includes("InlineOnly"));
  assert(annotationsOf("kotlin/collections", "forEach").includes("HidesMembers"));
  assert(annotationsOf("kotlin/collections", "sumOf").includes("OverloadResolutionByLambdaReturnType"));
});

Deno.test("built-in and compiled constants have their values", () => {
  const constant = (id: string, name: string) => classIn(library, id).properties(name)[0].constant;
  assertEquals(constant("kotlin/Long.Companion", "MIN_VALUE"), { kind: "long", value: -(2n ** 63n) });
  assertEquals(constant("kotlin/Double.Companion", "MAX_VALUE"), { kind: "double", value: Number.MAX_VALUE });
  assertEquals(library.findProperties("kotlin/math", "PI")[0].constant, { kind: "double", value: Math.PI });
});

Deno.test("arrays can be cloned and serialised", () => {
  assertEquals(supertypes("kotlin/IntArray"), ["Any", "Cloneable", "Serializable"]);
  assertEquals(memberTexts(classIn(library, "kotlin/Array"), "clone"), ["fun clone(): Array<T>"]);
  assertEquals([supertypes("kotlin/Any"), supertypes("kotlin/Nothing")], [[], []]);
});

Deno.test("function classes exist for any arity", () => {
  assertEquals(
    ["Function1", "coroutines/SuspendFunction0", "reflect/KFunction1", "reflect/KSuspendFunction0"]
      .map((name) => declarationText(classIn(library, `kotlin/${name}`))),
    [
      "abstract interface Function1<in P1, out R> : Function<R>",
      "abstract interface SuspendFunction0<out R> : Function<R>",
      "abstract interface KFunction1<in P1, out R> : KFunction<R>, Function1<P1, R>",
      "abstract interface KSuspendFunction0<out R> : KFunction<R>, SuspendFunction0<R>",
    ],
  );
  assertEquals(memberTexts(classIn(library, "kotlin/coroutines/SuspendFunction1"), "invoke"), [
    "abstract suspend operator fun invoke(p1: P1): R",
  ]);
  assertEquals(classIn(library, "kotlin/Function30").typeParameters.length, 31);
  assertEquals(library.findClass("kotlin/Function01"), undefined);
});

Deno.test("an annotation of another platform is known to common code", () => {
  assertEquals(memberTexts(classIn(library, "kotlin/js/JsName"), "<init>"), ["fun <init>(name: String): JsName"]);
});
