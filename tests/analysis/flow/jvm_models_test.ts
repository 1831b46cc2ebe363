import { assertEquals } from "@std/assert";
import type { FlowRule } from "../../../src/analysis/flow/rule.ts";
import { extractedKotlin } from "../../support/extracted_kotlin.ts";
import { caseSources, flowsIn, probeModels, RULE, sinkLine, wrongLines } from "./marks.ts";

const PROBE = { "Probe.kt": caseSources()["Probe.kt"] };
const SQL = "sql-injection";

/** `member` is `package Type name`, with `+` after the type for its subtypes, and then a signature or `@` if any. */
function row(member: string, ...cells: string[]): unknown[] {
  const [namespace, type, name, detail = ""] = member.split(" ");
  const [signature, ext] = detail === "@" ? ["", "Annotated"] : [detail, ""];
  return [namespace, type.replace("+", ""), type.endsWith("+"), name, signature, ext, ...cells, "manual"];
}

async function assertMarks(code: string, rows: Record<string, unknown[][]>, rule: FlowRule = RULE, java = "") {
  const sources = { ...PROBE, "A.kt": `package app\nimport probe.*\n${code}`, "Lib.java": `package lib;\n${java}` };
  using kotlin = await extractedKotlin(sources);
  assertEquals(wrongLines(sources, flowsIn(kotlin.database, probeModels(rows), [rule]).map(sinkLine)), []);
}

Deno.test("rows match by type, subtypes and signature, and every step of an access path is interpreted", async () => {
  const java = `public class Lib {
    public String field;
    public static class Base { public void run(String s) {} public void run(Object o) {} public void own(String s) {} }
    public static class Sub extends Base { public void run(String s) {} public void own(String s) {} }
    public native void put(String key, String value);
    public native String key();
    public native java.util.List<String> values();
    public native void reset();
    public native String quiet(String s);
    public native String plain(String s);
    public static native void remember(String s);
    public static native String recall();
    public static native void fill(StringBuilder into);
    public static native void listen(java.util.function.Consumer<String> listener);
    public static native void ask(java.util.function.Supplier<String> answer);
    public static native void all(int n, String... parts);
    public static native java.util.List<String> copy(java.util.List<String> list);
  }`;
  const code = `import lib.Lib
    fun withDefault(query: String, limit: Int = 1) {}
    fun f(lib: Lib, other: Lib, base: Lib.Base, sub: Lib.Sub) {
      base.run(source()) // flow
      sub.run(source()) // flow
      base.run(source() as Any) // clean
      base.own(source()) // flow
      sub.own(source()) // clean
      withDefault(source()) // flow
      lib.put("key", source())
      sink(lib.values()[0]) // flow
      sink(lib.key()) // clean
      lib.reset()
      sink(lib.values()) // clean
      sink(other.quiet(source())) // clean
      sink(other.plain(source())) // flow
      sink(other.field) // flow
      Lib.remember(source())
      sink(StringBuilder().also { Lib.fill(it) }) // flow
      Lib.listen { sink(it) } // flow
      Lib.ask { source() } // flow
      Lib.ask { "safe" } // clean
      Lib.all(1, "a", source()) // flow
      sink(Lib.copy(listOf(source()))[0]) // flow
    }
    fun g() = sink(Lib.recall()) // flow`;
  const rows = {
    sourceModel: [
      row("lib Lib field", "", "remote"),
      row("lib Lib fill", "Argument[0]", "remote"),
      row("lib Lib listen", "Argument[0].Parameter[0]", "remote"),
    ],
    sinkModel: [
      row("lib Lib$Base+ run (java.lang.String)", "Argument[0]", SQL),
      row("lib Lib$Base own", "Argument[0]", SQL),
      row("app AKt withDefault (String,int)", "Argument[0]", SQL),
      row("lib Lib ask", "Argument[0].ReturnValue", SQL),
      row("lib Lib all", "Argument[1].ArrayElement", SQL),
    ],
    summaryModel: [
      row("lib Lib put", "Argument[0]", "Argument[this].SyntheticField[lib.Lib.keys]", "value"),
      row("lib Lib put", "Argument[1]", "Argument[this].MapValue", "value"),
      row("lib Lib key", "Argument[this].SyntheticField[lib.Lib.keys]", "ReturnValue", "value"),
      row("lib Lib values", "Argument[this].MapValue", "ReturnValue.Element", "value"),
      row("lib Lib reset", "Argument[this].WithoutElement", "Argument[this]", "value"),
      row("lib Lib remember", "Argument[0]", "SyntheticGlobal[lib.memory]", "value"),
      row("lib Lib recall", "SyntheticGlobal[lib.memory]", "ReturnValue", "taint"),
      row("lib Lib copy", "Argument[0].WithElement", "ReturnValue", "value"),
    ],
    neutralModel: [["lib", "Lib", "quiet", "", "summary", "manual"], [
      "lib",
      "Lib",
      "plain",
      "",
      "summary",
      "df-generated",
    ]],
  };
  await assertMarks(code, rows, RULE, java);
});

Deno.test("annotations and overrides make sources of parameters and sinks of results", async () => {
  const code = `annotation class Input
    annotation class Page
    interface Servlet { fun serve(request: String, other: String) }
    class Mine : Servlet {
      override fun serve(request: String, other: String) {
        sink(request) // flow
        sink(other) // clean
      }
      fun search(@Input form: Form, @Input page: Int, plain: String) {
        sink(form.name) // flow
        sink(form.age) // clean
        sink(page) // clean
        sink(plain) // clean
      }
      @Page fun shown(name: String) = "<b>$name</b>" // flow
      fun hidden() = source() // clean
    }
    class Form(val name: String, val age: Int)`;
  await assertMarks(code, {
    sourceModel: [
      row("app Servlet+ serve", "Parameter[0]", "remote"),
      row("app Input  @", "", "remote"),
      row("app Page  @", "Parameter", "remote"),
    ],
    sinkModel: [row("app Page  @", "ReturnValue", SQL)],
  });
});

Deno.test("a barrier or guard serves only the rules of its kind", async () => {
  const code = `fun escapeSql(s: String) = s
    fun escapeHtml(s: String) = s
    fun isBad(s: String) = s.isEmpty()
    fun insist(s: String) {}
    fun f(text: String = source()) {
      sink(escapeSql(text)) // clean
      sink(escapeHtml(text)) // flow
      sink(text + escapeSql(text)) // flow
      if (isBad(text)) sink(text) // flow
      if (!isBad(text)) sink(text) // clean
      insist(text)
      sink(text) // clean
    }`;
  await assertMarks(code, {
    barrierModel: [
      row("app AKt escapeSql", "ReturnValue", SQL),
      row("app AKt escapeHtml", "ReturnValue", "html-injection"),
      row("app AKt insist", "Argument[0]", "validated"),
    ],
    barrierGuardModel: [row("app AKt isBad", "Argument[0]", "false", SQL)],
  }, { ...RULE, barrierKinds: ["validated"] });
});

Deno.test("rows match when the framework's jar is absent", async () => {
  const code = `import io.web.http.Request
    import io.web.db.Database
    import io.web.routing.*
    import io.web.annotation.*
    fun handle(request: Request, database: Database, @Param name: String, @Other plain: String) {
      database.query(request.header("a")) // flow
      database.query("safe", request.header("a")) // clean
      database.query(request.query.trim()) // flow
      database.query(request.header("a").toInt()) // clean
      database.query(request.method) // clean
      database.session().execute(name) // flow
      database.session().execute(plain) // clean
      database.session().get(name) // flow
      database.settings().get(name) // clean
      Statement(name) // flow
      request.header("a")?.let { sink("<$it>") } // flow
      request.header("a").parts().forEach { part -> sink(part) } // flow
      route("/a") {
        call.respondText(call.parameters["a"]) // flow
        call.respondText("safe") // clean
      }
      socket { message -> sink(message) } // flow
      unrelated(name) // clean
    }`;
  await assertMarks(code, {
    sourceModel: [
      row("io.web.http Request+ header (String)", "ReturnValue", "remote"),
      row("io.web.http BaseRequest+ getQuery ()", "ReturnValue", "remote"),
      row("io.web.http Call+ getParameters", "ReturnValue", "remote"),
      row("io.web.annotation Param  @", "", "remote"),
      row("io.web.routing SocketsKt socket", "Argument[2].Parameter[0]", "remote"),
    ],
    sinkModel: [
      row("io.web.db Database+ query", "Argument[0]", SQL),
      row("io.web.db Session+ execute", "Argument[0]", SQL),
      row("io.web.db Session+ get", "Argument[0]", SQL),
      row("io.web.routing Statement Statement", "Argument[0]", SQL),
      row("io.web.routing ResponsesKt respondText", "Argument[1]", SQL),
      row("org.elsewhere ToolsKt unrelated", "Argument[0..1]", SQL),
    ],
  });
});

Deno.test("a rule may go by the names of variables, fields and calls", async () => {
  const code = `class Account(val user: String, val password: String)
    fun hash(s: String) = s
    fun readPassword() = ""
    fun f(account: Account, password: String, name: String) {
      sink("is " + password) // flow
      sink(account.password) // flow
      sink(account.user + name) // clean
      sink(readPassword()) // flow
      sink(hash(password)) // clean
      sink(password.length) // clean
      run { sink(password) } // flow
    }`;
  const rule = {
    isSourceName: (name: string) => /password/i.test(name),
    isBarrierName: (name: string) => name === "hash",
  };
  await assertMarks(code, {}, { ...RULE, sourceKinds: [], ...rule });
});

Deno.test("a rule may follow a constant for as long as it stays itself", async () => {
  const code = `const val WEAK = "MD5"
    class Settings(val algorithm: String = "MD5")
    fun f() {
      sink(WEAK) // flow
      sink(Settings().algorithm) // flow
      sink(Settings("SHA-256").algorithm) // clean
      sink("not " + Settings().algorithm) // clean
      Settings().algorithm.let { if (it == "MD5") sink(it) } // flow
    }`;
  await assertMarks(code, {}, {
    ...RULE,
    sourceKinds: [],
    keepsValue: true,
    isSourceConstant: (text) => text === "MD5",
  });
});

Deno.test("a flow's steps lead from its source, through calls and fields, to its sink", async () => {
  const code = `import probe.*
    class Box(var text: String = "")
    fun quote(raw: String) =
      "'$raw'"
    fun run(box: Box) =
      sink(box.text)
    fun f(box: Box) {
      quote("safe")
      box.text =
        quote(source())
      run(box)
    }`;
  using kotlin = await extractedKotlin({ ...PROBE, "A.kt": code });
  const [flow] = flowsIn(kotlin.database);
  assertEquals([flow.rule, flow.sourceKind, flow.sinkKind], ["probe", "remote", SQL]);
  assertEquals(flow.steps.map(({ place, within, message }) => `${place.line} ${within}: ${message}`), [
    "10 f: comes from `source`",
    "10 f: is passed to `quote`",
    "3 quote: arrives as `raw`",
    "4 quote: becomes part of a new value",
    "4 quote: is returned",
    "10 f: comes out of `quote`",
    "9 f: is stored in `text`",
    "11 f: is passed to `run`",
    "5 run: arrives as `box`",
    "6 run: is read from `text`",
    "6 run: reaches `sink`",
  ]);
});

Deno.test("chains of thousands of calls, additions and conditions need no deep stack", async () => {
  const code = `fun f(b: Boolean) {
      sink(source()${".trim()".repeat(250)}) // flow
      sink(source()${' + "a"'.repeat(3000)}) // flow
      if (b${" && b".repeat(1000)}) sink(source()) // flow
    }`;
  await assertMarks(code, {});
});
