/** Calls whose type does not show which declaration they reach. The answers are those of kotlinc's bytecode. */
import { assertEquals } from "@std/assert";
import { nodesOf, programOf } from "./checked.ts";

/** Each call in the first file, as the class or file that declares its callee and the callee's parameter count. */
function calleesIn(files) {
  const calls = nodesOf(programOf(files), Object.keys(files)[0]).filter(({ kind }) => kind === "Call");
  return calls.sort((a, b) => a.nameStart - b.nameStart)
    .map(({ callee: { owner, name, parameters } }) => `${owner.id ?? owner.packageName}.${name}/${parameters.length}`);
}

Deno.test("overriding a map's `get` also overrides the Java method that takes any object", () => {
  const text = `class Counts : HashMap<String, Int>() { override fun get(key: String) = 0 }
    fun f(counts: Counts, key: Any) { counts[""]; counts[key] }`;
  assertEquals(calleesIn({ "/A.kt": text }), ["Counts.get/1", "kotlin/collections.get/1"]);
});

Deno.test("a string has the JDK's own `codePoints`", () => {
  assertEquals(calleesIn({ "/A.kt": `fun f() { "".codePoints() }` }), ["java/lang/String.codePoints/0"]);
});

Deno.test("common code does not see what a platform adds to an actual class", () => {
  const common = {
    "/commonMain/Disk.kt": "expect class Disk { fun open(create: Boolean = false) }\nfun f(disk: Disk) { disk.open() }",
  };
  const jvm = {
    "/jvmMain/Disk.kt": `actual class Disk { actual fun open(create: Boolean) {}\n fun open() {} }
      fun g(disk: Disk) { disk.open() }`,
  };
  assertEquals(calleesIn({ ...common, ...jvm }), ["Disk.open/1"]);
  assertEquals(calleesIn({ ...jvm, ...common }), ["Disk.open/0"]);
});

Deno.test("a Java field comes before the getter that this file overrides", () => {
  const text = `abstract class Context : javax.accessibility.AccessibleContext() {
    override fun getAccessibleName(): String = accessibleName.trim() }`;
  assertEquals(calleesIn({ "/A.kt": text }), ["kotlin/text.trim/0"]);
});

Deno.test("a key that may be null is not one that a Java map's own `get` takes", () => {
  const text = "fun f(map: HashMap<String, Int>, key: String?) { map[key]; map[key!!] }";
  assertEquals(calleesIn({ "/A.kt": text }), ["kotlin/collections.get/1", "java/util/HashMap.get/1"]);
});

Deno.test("a set's `contains` takes its elements, though it comes from a Java class that is only a collection", () => {
  const text = "fun f(set: java.util.EnumSet<Thread.State>, any: Any) { any in set; Thread.State.NEW in set }";
  assertEquals(calleesIn({ "/A.kt": text }), [
    "kotlin/collections.contains/1",
    "java/util/AbstractCollection.contains/1",
  ]);
});

Deno.test("a member that a type argument narrows is still named by the first supertype that has it", () => {
  const text = `interface Plain { val owner: CharSequence }
    interface Generic<O> { val owner: O }
    interface Both : Plain, Generic<String>
    fun f(both: Both) { both.owner.uppercase() }`;
  const [read] = nodesOf(programOf({ "/A.kt": text }), "/A.kt").filter(({ kind }) => kind === "Property");
  assertEquals([read.property.owner.id, read.type.symbol.id], ["Plain", "kotlin/String"]);
});
