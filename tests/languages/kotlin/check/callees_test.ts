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
