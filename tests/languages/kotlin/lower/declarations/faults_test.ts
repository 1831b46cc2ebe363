import { assertEquals } from "@std/assert";
import { checkDatabase } from "../../../../../src/db/check/check.ts";
import { violationLines } from "../../../../../src/db/check/report.ts";
import type { Extractor } from "../../../../../src/extract/language.ts";
import { runExtraction } from "../../../../../src/extract/run_extraction.ts";
import { INSTALLATION } from "../../../../../src/languages/installation.ts";
import type { ProjectPlan } from "../../../../../src/languages/jvm/project/plan_project.ts";
import type { CheckedProgram } from "../../../../../src/languages/kotlin/check/checked_program.ts";
import type { Block } from "../../../../../src/languages/kotlin/check/tree.ts";
import { extractor } from "../../../../../src/languages/kotlin/extractor.ts";
import { openProject } from "../../../../../src/languages/kotlin/lower/project.ts";
import { ProjectSession } from "../../../../../src/languages/kotlin/lower/session.ts";
import { importedJava } from "../../../../support/database.ts";
import { TempFolder } from "../../../../support/temp_folder.ts";
import { rows } from "./rows.ts";

const SOURCES = {
  "src/Faulty.kt": `package p
class Faulty {
    val before = sound(1)
    private val brokenValue = object { fun f() = 1 }
    val after = sound(2)
    fun brokenBody() {
        val made = { sound(-1) }
        sound(-2)
    }
    fun overflowing() { sound(-3) }
    fun brokenSignature(): Int = sound(-4)
    fun brokenAnnotations(x: Int) = sound(3)
    fun outer() {
        fun brokenBody() {
            sound(-5)
            sound(-6)
        }
        brokenBody()
        sound(4)
    }
}
fun sound(n: Int) = n
`,
  "src/User.kt": "package p\nfun use(f: Faulty) { f.brokenBody(); f.brokenAnnotations(5) }\n",
};

function fail(): never {
  throw new Error("injected");
}

/** A real overflow would outgrow the test runner's thread, whose stack is smaller than the limit that V8 is given. */
function overflow(): never {
  throw new RangeError("Maximum call stack size exceeded");
}

/** The program, with a fault in each declaration that is named for one. */
function sabotaged(program: CheckedProgram): CheckedProgram {
  const faulty = program.symbols.classNamed("p/Faulty");
  Object.defineProperty(faulty.functions("brokenSignature")[0], "returnType", { get: fail });
  Object.defineProperty(faulty.functions("brokenAnnotations")[0], "javaThrows", { get: fail });
  return {
    symbols: program.symbols,
    file: (path) => program.file(path),
    defaultValueOf: (owner, parameter) => program.defaultValueOf(owner, parameter),
    delegationOf: (constructor) => program.delegationOf(constructor),
    bodyOf(symbol) {
      if (symbol.name === "overflowing") overflow();
      const body = program.bodyOf(symbol);
      if (symbol.name !== "brokenBody") return body;
      // The fault comes halfway, when rows have been written.
      const [first, second] = (body as Block).statements;
      return { ...body as Block, statements: [first, Object.defineProperty({ ...second }, "kind", { get: fail })] };
    },
    initializersOf: (owner) =>
      program.initializersOf(owner).map((step) =>
        step.kind === "property" && step.property.name === "brokenValue"
          ? Object.defineProperty({ ...step }, "value", { get: fail })
          : step
      ),
  };
}

Deno.test("an internal fault loses one declaration and nothing else", async (t) => {
  using folder = new TempFolder(SOURCES);
  const faulting: Extractor<ProjectPlan> = {
    ...extractor,
    async open(plan, host) {
      const project = await openProject(plan, host);
      return new ProjectSession({ ...project, program: sabotaged(project.program) }, plan.root, host);
    },
  };
  const languages = [{ ...INSTALLATION.languages[0], load: () => Promise.resolve({ extractor: faulting }) }];
  const options = { paths: [folder.join("src")], database: folder.join("db"), threads: 1 };
  const [{ diagnostics }] = await runExtraction({ ...INSTALLATION, languages }, options);
  using database = await importedJava(folder.join("db"));

  await t.step("each is reported once, as an error at its place", () => {
    const injected = "was not extracted: internal error: injected";
    assertEquals(diagnostics.map(({ severity, range, message }) => `${range?.startLine} ${severity}: ${message}`), [
      `4 error: the initialiser of brokenValue ${injected}`,
      `6 error: the body of brokenBody ${injected}`,
      "10 error: the body of overflowing was not extracted: it is nested too deeply",
      `11 error: the declaration brokenSignature ${injected}`,
      `12 error: the annotation list of brokenAnnotations ${injected}`,
      `14 error: the body of brokenBody ${injected}`,
    ]);
    assertEquals(rows(database, "SELECT line FROM messages WHERE severity = 'error'").length, 6);
  });

  await t.step("the code around it is whole, and none of its own is left", () => {
    const sql =
      "SELECT value FROM namestrings JOIN exprs e ON e.id = namestrings.parent JOIN callableEnclosingExpr USING (id)";
    assertEquals(rows(database, sql), ["1", "2", "3", "4", "5"]);
  });

  await t.step("a method without its body can still be called", () => {
    const sql = "SELECT name, status FROM calls WHERE caller = 'use'";
    assertEquals(rows(database, sql), ["brokenAnnotations bound", "brokenBody bound"]);
  });

  await t.step("no label dangles", () => assertEquals(checkDatabase(database).violations.flatMap(violationLines), []));
});
