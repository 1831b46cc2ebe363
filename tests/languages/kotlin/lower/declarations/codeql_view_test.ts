/** Details that CodeQL's own library tests fix. The expected values are those of their `.expected` files. */
import { assertEquals } from "@std/assert";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { NAMED, rows } from "./rows.ts";

const DECLARED = `package p
class Box<T>(val item: T) {
    fun unused() {}
    private val hidden = object { val held = item }
}
annotation class Tag(@get:JvmName("level") val depth: Int = 7)
@Tag class Tagged
const val LIMIT = 3
fun getLIMIT() = 4
class Host {
    fun run() {
        fun local() {
            class Deep<U>
            Deep<Int>()
        }
        "".apply { length }
    }
}
`;

const USING = `package p
fun open(box: Box<String>) = box.item + getLIMIT() + listOf(-1L)
fun mixed() = arrayOf(intArrayOf(1), arrayOf(1))
`;

Deno.test("the database is as CodeQL's library tests expect", async (t) => {
  const files = { "Declared.kt": DECLARED, "Using.kt": USING, "J.java": "package p;\n@Tag(level = 1) class J {}" };
  using extracted = await extractedKotlin(files);
  const { database } = extracted;
  const placesOf = (...names: string[]) =>
    rows(
      database,
      `SELECT n.name, f.name AS path, beginLine, beginColumn FROM ${NAMED} n LEFT JOIN hasLocation h ON locatableid = n.id
       LEFT JOIN locations_default l ON l.id = h.id LEFT JOIN files f ON f.id = l.file
       WHERE n.kind = 'class' AND n.name IN ('${names.join("', '")}')`,
    ).map((row) => row.replace(/\S*\/sources\//, ""));

  await t.step("it is consistent", () => assertEquals(extracted.problems(), []));

  await t.step("a raw type stands at its class's declaration, and a Java class at its name", () => {
    assertEquals(placesOf("Box<>", "J"), ["Box<> Declared.kt 2 1", "J J.java 2 23"]);
  });

  await t.step("a JDK class lies in its module, and a library's facade nowhere", () => {
    assertEquals(placesOf("String", "CollectionsKt"), [
      "CollectionsKt",
      "String /modules/java.base/java/lang/String.class 0 0",
    ]);
  });

  await t.step("a local class belongs to the nearest class that was written", () => {
    const sql = `SELECT c.name, p.name AS holder FROM enclInReftype JOIN ${NAMED} c ON c.id = child
      JOIN ${NAMED} p ON p.id = parent WHERE c.name LIKE 'Deep%'`;
    assertEquals(rows(database, sql), ["Deep Host", "Deep<Integer> Host"]);
    assertEquals(placesOf("Deep<Integer>"), ["Deep<Integer> /!unknown-binary-location/p/Host$Deep.class 0 0"]);
  });

  await t.step("an instantiation of a small source class has the members that nothing calls too", () => {
    const sql = `SELECT m.nodeName FROM methods m JOIN ${NAMED} c ON c.id = m.parentid WHERE c.name = 'Box<String>'`;
    assertEquals(rows(database, sql), ["getItem", "unused"]);
  });

  await t.step("an annotation takes its defaults, and Java names an element by its @JvmName", () => {
    const sql = `SELECT c.name, s.value FROM annotValue v JOIN exprs a ON a.id = v.parentid
      JOIN ${NAMED} c ON c.id = a.parent JOIN namestrings s ON s.parent = v.value WHERE c.name IN ('Tagged', 'J')`;
    assertEquals(rows(database, sql), ["J 1", "Tagged 7"]);
  });

  await t.step("a constant's getter is private, and apart from a function of the same name", () => {
    const sql = `SELECT m.id IN (SELECT getter FROM ktPropertyGetters), m.id IN (SELECT callee FROM callableBinding),
      o.nodeName FROM methods m JOIN hasModifier ON id1 = m.id JOIN modifiers o ON o.id = id2
      WHERE m.nodeName = 'getLIMIT' AND o.nodeName IN ('public', 'private')`;
    assertEquals(rows(database, sql), ["0 1 public", "1 0 private"]);
  });

  await t.step("a lambda's receiver is named after the function that takes the lambda", () => {
    assertEquals(rows(database, "SELECT nodeName FROM paramName WHERE nodeName LIKE '$this%'"), ["$this$apply"]);
  });

  await t.step("an array of values that share only interfaces is one of objects", () => {
    const sql = "SELECT a.nodeName FROM methods m JOIN arrays a ON a.id = m.typeid WHERE m.nodeName = 'mixed'";
    assertEquals(rows(database, sql), ["Object[]"]);
  });
});
