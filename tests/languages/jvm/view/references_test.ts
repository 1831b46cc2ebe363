/** What the database holds of the things that sources refer to. */
import { assert, assertEquals } from "@std/assert";
import { extract } from "../../../../src/languages/extract.ts";
import { importedJava } from "../../../support/database.ts";
import { TempFolder } from "../../../support/temp_folder.ts";
import { violationsIn } from "./databases.ts";

const SOURCES = {
  "Specialised.kt": `
    package specialised
    class G<T> {
      val T.v get() = 1
      fun f(t: T) {}
      fun f(s: String, vararg more: Int) {}
      fun g(t: T) {}
      fun g(s: String) {}
    }
    fun extension(g: G<List<String>>, xs: List<String>) = with(g) { xs.v }
    fun put(m: HashMap<String, Int>) = m.put("", 1)
    fun projected(m: MutableList<out Number>) = m.get(0)
    fun meeting(g: G<String>) = g.g("")
    class Sized : Comparable<Sized> { override fun compareTo(other: Sized) = 0 }
    class Meeting : Both<String> { override fun take(s: String) {} }
    interface Both<T> { fun take(t: T) {}; fun take(s: String) }
    interface Link<T>
    class Growing<T> : Link<Growing<Growing<T>>>
    val growing = Growing<Int>()`,
  "BuiltIns.kt": `
    package builtins
    enum class E { A }
    fun length(s: String) = s.length
    fun character(s: String) = s[0]
    fun size(xs: List<String>) = xs.size
    fun inherited(xs: LinkedHashSet<String>) = xs.size
    fun removal(xs: MutableList<Int>) = xs.removeAt(0)
    fun text(x: Any) = x.toString()
    fun name(e: E) = e.name
    fun number(n: Number) = n.toInt()
    fun redeclared(p: java.nio.file.Path) = p.toString()
    suspend fun suspending(f: suspend (Int) -> String) = f(1)`,
  "Libraries.kt": `
    package libraries
    import com.example.Missing
    fun connection(c: java.sql.Connection) = c.isClosed
    fun first(xs: List<Int>) = xs.first()
    fun missing(m: Missing) = m.send(1, 2)
    typealias Plain = Map<String, Int>
    typealias Generic<T> = Map<String, T>`,
  "Annotated.kt": `
    package annotated
    annotation class Marked(val size: Long, val level: DeprecationLevel, val type: kotlin.reflect.KClass<*>, vararg val names: String)
    @Marked(1, DeprecationLevel.ERROR, String::class, "a", "b") class Holder`,
  "Clashes.kt": `
    package clashes
    fun unsigned(x: Int) {}
    fun unsigned(x: UInt) {}
    fun unknown(x: Nowhere1) {}
    fun unknown(x: Nowhere2) {}
    fun <T> twice(t: T) {}
    fun <T> twice(t: T) {}
    val Int.delegated by lazy { 1 }
    val Long.delegated by lazy { "" }
    class Cycle<T> : Cycle<List<T>>()
    class Fields { val x = 1; companion object { const val x = "" } }`,
  "one/Main.kt": `package app\nclass Same { fun f(): List<Int> = listOf() }\nfun main() {}`,
  "two/Main.kt": `package app\nclass Same { fun f(): List<String> = listOf() }\nfun main() {}`,
};

const folder = new TempFolder(SOURCES);
const output = new TempFolder();
await extract({ paths: [folder.path], database: output.path, threads: 1 });
const db = await importedJava(output.path);
globalThis.addEventListener("unload", () => [db, folder, output].forEach((resource) => resource[Symbol.dispose]()));

function column(sql: string, ...parameters: string[]): unknown[] {
  return db.query(sql, ...parameters).map((row) => Object.values(row)[0]);
}

/** The methods that a function calls, each with its declaring type. */
function callees(caller: string): unknown[] {
  return column(
    `SELECT c.nodeName || '.' || m.signature FROM callableBinding b JOIN methods m ON m.id = b.callee
     JOIN classes_or_interfaces c ON c.id = m.parentid JOIN callableEnclosingExpr e ON e.id = b.callerid
     JOIN methods caller ON caller.id = e.callable_id WHERE caller.nodeName = ?`,
    caller,
  );
}

/** The parameter types of each member of that name in a type, and those of its source declaration. */
function specialised(type: string, name: string): unknown[] {
  const parameters = (id: string) =>
    `(SELECT group_concat(t.nodeName, ',' ORDER BY pos) FROM params p JOIN
      (SELECT id, nodeName FROM classes_or_interfaces UNION SELECT id, nodeName FROM typeVars) t ON t.id = p.typeid
      WHERE p.parentid = ${id})`;
  return column(
    `SELECT ${parameters("m.id")} || ' from ' || ${parameters("m.sourceid")} FROM methods m
     JOIN classes_or_interfaces c ON c.id = m.parentid WHERE c.nodeName = ? AND m.nodeName = ? ORDER BY 1`,
    type,
    name,
  );
}

function methodsOf(type: string): unknown[] {
  const sql =
    "SELECT m.signature FROM methods m JOIN classes_or_interfaces c ON c.id = m.parentid WHERE c.nodeName = ?";
  return column(`${sql} ORDER BY 1`, type);
}

Deno.test("no label dangles or clashes, even where declarations are repeated or unresolved", () => {
  assertEquals(violationsIn(db), []);
  assertEquals(methodsOf("ClashesKt").filter((name) => /^(unsigned|unknown|twice)/.test(`${name}`)).length, 6);
});

Deno.test("a parameterised type has specialised members, whose source declarations are not erased", () => {
  assertEquals(specialised("G<List<String>>", "getV"), ["List<String> from T"]);
  assertEquals(specialised("HashMap<String,Integer>", "put"), ["String,Integer from K,V"]);
  assertEquals(callees("projected"), ["List<? extends Number>.get(int)"]);
});

Deno.test("members that meet in an instantiation keep their own source declarations", () => {
  assertEquals(specialised("Both<String>", "take"), ["String from String", "String from T"]);
});

Deno.test("a parameterised type has the members that are called or overridden, and no others", () => {
  assertEquals(methodsOf("Comparable<Sized>"), ["compareTo(specialised.Sized)"]);
  assertEquals(methodsOf("HashMap<String,Integer>"), ["put(java.lang.String,java.lang.Integer)"]);
});

Deno.test("a parameterised type has its supertypes, and expanding inheritance ends", () => {
  const sql = `SELECT s.nodeName FROM (SELECT * FROM extendsReftype UNION SELECT * FROM implInterface)
    JOIN classes_or_interfaces c ON c.id = id1 JOIN classes_or_interfaces s ON s.id = id2 WHERE c.nodeName = ? ORDER BY 1`;
  assertEquals(column(sql, "AbstractMap<String,Integer>"), ["Map<String,Integer>", "Object"]);
  assertEquals(column(sql, "Growing<Integer>"), ["Link<Growing<Growing<Integer>>>", "Object"]);
});

Deno.test("calls of built-in members name the JDK's methods", () => {
  assertEquals(["length", "character", "size", "removal", "text", "name", "number", "suspending"].flatMap(callees), [
    "String.length()",
    "String.charAt(int)",
    "List<String>.size()",
    "List<Integer>.remove(int)",
    "Object.toString()",
    "Enum<E>.name()",
    "Number.intValue()",
    "Function1<Integer,String>.invoke(java.lang.Integer)",
  ]);
});

Deno.test("a member that Java redeclares is called where Java would dispatch to it", () => {
  assertEquals(["inherited", "redeclared"].flatMap(callees), ["HashSet<String>.size()", "Path.toString()"]);
});

Deno.test("an alias is recorded unless it has type parameters", () => {
  assertEquals(column("SELECT name FROM kt_type_alias"), ["Plain"]);
});

Deno.test("a library class that a source uses is written in full, and those that it mentions are bare", () => {
  assert(methodsOf("Connection").includes("prepareStatement(java.lang.String)"));
  assert(methodsOf("Wrapper").includes("unwrap(java.lang.Class)"));
  assertEquals(column("SELECT count(*) FROM classes_or_interfaces WHERE nodeName = 'PreparedStatement'"), [1]);
  assertEquals(methodsOf("PreparedStatement"), []);
});

Deno.test("a library's multifile class has only the members that are used", () => {
  assertEquals(methodsOf("CollectionsKt"), ["first(java.util.List)", "listOf()"]);
});

Deno.test("a class known only from its import keeps its name, and calls on it get stand-ins", () => {
  const [missing] = db.query<{ id: number }>(
    `SELECT c.id FROM classes_or_interfaces c JOIN hasModifier ON id1 = c.id JOIN modifiers m ON m.id = id2
     WHERE m.nodeName = 'notloaded' AND c.nodeName = 'Missing'`,
  );
  assertEquals(db.keyOf(missing.id), "class;com.example.Missing");
  assertEquals(callees("missing"), ["Missing.send(<CodeQL error type>,<CodeQL error type>)"]);
});

Deno.test("source classes of one name stay apart, and the first has the usual key", () => {
  const keys = column("SELECT id FROM classes_or_interfaces WHERE nodeName = 'Same'").map((id) => db.keyOf(Number(id)));
  assertEquals(keys.map((key) => key?.replace(/;in;.*\/two/, ";in;two")).sort(), [
    "class;app.Same",
    "class;app.Same;in;two/Main.kt",
  ]);
});

Deno.test("an annotation's values are tied to its elements", () => {
  const values = column(
    `SELECT m.nodeName || ' = ' || coalesce(n.name, f.nodeName, (
       SELECT group_concat(coalesce(i.name, t.nodeName) ORDER BY idx) FROM exprs part
       LEFT JOIN namestrings i ON i.parent = part.id JOIN classes_or_interfaces t ON t.id = part.typeid
       WHERE part.parent = v.value))
     FROM annotValue v JOIN methods m ON m.id = v.id2 JOIN classes_or_interfaces c ON c.id = m.parentid
     LEFT JOIN namestrings n ON n.parent = v.value LEFT JOIN variableBinding b ON b.expr = v.value
     LEFT JOIN fields f ON f.id = b.variable WHERE c.nodeName = 'Marked' ORDER BY 1`,
  );
  assertEquals(values, ["level = ERROR", 'names = "a","b"', "size = 1", "type = String"]);
});
