import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { Flag, type SourceSpan } from "../../../../src/languages/jvm/model/symbols.ts";
import { filesUnder } from "../../../conformance/corpus.ts";
import { Random } from "../../../support/random.ts";
import { declarationText, javaTypeText, withContents } from "../library/symbol_text.ts";
import { readBothSides } from "./agreement.ts";
import { type JavaProject, javaProject } from "./java_project.ts";

const SAMPLE = join(import.meta.dirname!, "sample");

function declarations({ units }: JavaProject) {
  return units.flatMap((unit) => unit.declarations).flatMap((symbol) => [...withContents(symbol)]);
}

function fieldTypes(project: JavaProject): string[] {
  return declarations(project).filter((one) => one.kind === "property").map(({ javaType }) => javaTypeText(javaType!));
}

// After changing the sample: javac -d OUT sample/**/*.java && jar -cMf sample.jar -C OUT .
Deno.test("Java sources give the same symbols as the class files that javac made from them", () => {
  const { fromSource, fromBinary, problems } = readBothSides(SAMPLE, `${SAMPLE}.jar`);
  assertEquals(problems, []);
  assertEquals([...fromSource.difference(fromBinary)], [...fromBinary.difference(fromSource)]);
  assert(fromBinary.size > 100);
});

Deno.test("what javac adds is marked, and private members and parameter names are kept", () => {
  const project = javaProject({ "A.java": "record R(int size) { private R(String text) { this(1); } } enum E {}" });
  assertEquals(declarations(project).map(declarationText).filter((line) => /<init>| size/.test(line)), [
    "private fun <init>(text: String!): R",
    "package synthesized fun <init>(size: Int): R",
    "private synthesized val size: Int",
    "open synthesized fun size(): Int",
    "private synthesized fun <init>(): E",
  ]);
});

Deno.test("spans are those of the source, whatever comments, bodies and wide characters come before", () => {
  const text =
    `/** 😀 */ @Deprecated class A<T> { void f() { /* é */ } // c\n int g(/* d */ final T @N ... h) { a(); } }`;
  const [unit] = javaProject({ "A.java": text }).units;
  const [symbol] = unit.declarations;
  const [g] = symbol.functions("g");
  const written = (span: SourceSpan | undefined) => text.slice(span?.start, span?.end);
  assertEquals(symbol.span?.start, text.indexOf("A<T>"));
  assertEquals(
    [symbol.annotations[0], symbol.typeParameters[0], g, g.parameters[0]].map(({ span }) => written(span)),
    ["@Deprecated", "T", "g", "final T @N ... h"],
  );
  assertEquals(unit.syntax.comments.map((comment) => `${comment.style} ${written(comment)}`), [
    "doc /** 😀 */",
    "block /* é */",
    "line // c",
    "block /* d */",
  ]);
});

Deno.test("a missing class keeps the name that its import or its package gives it", () => {
  const project = javaProject({
    "A.java": `package p; import lib.Client; import lib.Outer.Inner; import static lib.Outer.Other; import java.util.*;
      class A { Client<String> a; Client.Builder b; Inner c; Other d; far.away.Thing.Part e; Generated f; }`,
  });
  assertEquals(fieldTypes(project), [
    "lib/Client<java/lang/String>",
    "lib/Client.Builder",
    "lib/Outer.Inner",
    "lib/Outer.Other",
    "far/away/Thing.Part",
    "p/Generated",
  ]);
  assert(project.classNamed("lib/Client").flags & Flag.NotLoaded);
  assertEquals(project.units[0].unresolved, []);
});

Deno.test("a name that could come from more than one missing place is reported, not guessed", () => {
  const project = javaProject({
    "A.java": "package p; import lib.*; class A { Starred a; }",
    "B.java": "package p; class B extends lib.Base { Inherited b; }",
  });
  assertEquals(fieldTypes(project), ["<unknown>", "<unknown>"]);
  assertEquals(project.units.flatMap(({ unresolved }) => unresolved.map(({ message }) => message)), [
    "Unresolved type Starred",
    "Unresolved type Inherited",
  ]);
});

Deno.test("Java sees Kotlin's nested classes, companions and their constants", () => {
  const project = javaProject({
    "A.java": `import kotlin.random.Random;
      abstract class A extends kotlin.collections.AbstractMutableMap<String, String> {
        Random.Default a; kotlin.text.Regex.Companion b; Entry<A, A> c; SimpleEntry<A, A> d;
        static final int e = kotlin.KotlinVersion.MAX_COMPONENT_VALUE;
      }`,
  });
  assertEquals(fieldTypes(project), [
    "kotlin/random/Random.Default",
    "kotlin/text/Regex.Companion",
    "java/util/Map.Entry<A, A>",
    "java/util/AbstractMap.SimpleEntry<A, A>",
    "int",
  ]);
  assertEquals(project.classNamed("A").properties("e")[0].constant, { kind: "int", value: 255 });
});

Deno.test("a module import brings in the classes of its packages", () => {
  const project = javaProject({ "A.java": "import module java.base; class A { List<Path> a; }" });
  assertEquals(project.units[0].syntax.problems, []);
  assertEquals(fieldTypes(project), ["java/util/List<java/nio/file/Path>"]);
});

Deno.test("a mistake in a body costs nothing, and one in a declaration is reported and costs no other", () => {
  const text = "class A { void f() { int = ; g( } int kept; int 1; void alsoKept() {} }";
  const project = javaProject({ "A.java": text });
  assertEquals(project.classNamed("A").members.map(({ name }) => name), ["kept", "f", "alsoKept"]);
  const { problems } = project.units[0].syntax;
  assertEquals(problems.map(({ start, end }) => text.slice(start, end).includes("1")), [true]);
});

Deno.test("cycles of classes, constants and annotations end", () => {
  const project = javaProject({
    "A.java": `class A extends B.C { static final int X = B.Y; } class B extends A { static final int Y = A.X; }
      @N @N @interface N { @N int value() default Z; int Z = Z; }`,
  });
  const constants = declarations(project).filter((one) => one.kind === "property").map(({ constant }) => constant);
  assertEquals(constants, [undefined, undefined, undefined]);
  assertEquals(declarations(project).map(declarationText).length, 10);
});

Deno.test("a constant of 10,000 terms has its value", () => {
  const project = javaProject({ "A.java": `interface A { int X = 0${" + 1".repeat(10_000)}; }` });
  assertEquals(project.classNamed("A").properties("X")[0].constant, { kind: "int", value: 10_000 });
});

Deno.test("every declaration of any mutation of a file can be read, and lies within it", () => {
  const random = new Random(2);
  const texts = filesUnder(SAMPLE, ".java").map((path) => Deno.readTextFileSync(path));
  const pieces = [..."{}()<>[]\"'@.,;=? ", '"""', "/*", "...", " class ", " extends ", " record R(", " default "];
  const files = Array.from({ length: 300 }, (_, index) => {
    let text = random.pick(texts).replace("package ", `package p${index}.`);
    for (let count = 1 + random.int(3); count > 0; count--) {
      const at = random.int(text.length);
      text = text.slice(0, at) + random.pick(pieces) + text.slice(at + random.int(8));
    }
    return text;
  });
  for (const declaration of declarations(javaProject(Object.fromEntries(files.entries())))) {
    const { span, unit } = declaration;
    const text = files[Number(unit.path)];
    assert(span && span.start <= span.end && span.end <= text.length, `${declarationText(declaration)} in:\n${text}`);
    declarationText(declaration);
  }
});
