import { type Grammar, ParseLimitError, type SyntaxNode } from "../../../platform/tree_sitter.ts";
import { NONE } from "../model/types.ts";
import { membersOf, readClasses } from "./syntax/class_reader.ts";
import { NodeReader } from "./syntax/node_reader.ts";
import { Outline } from "./syntax/outline.ts";
import type { ImportSyntax, JavaFile, JavaProblem } from "./syntax/tree.ts";

/** What `import module` brings in. Other modules' packages are not known, so their classes stay unresolved. */
const MODULE_PACKAGES: ReadonlyMap<string, readonly string[]> = new Map([
  [
    "java.base",
    // deno-fmt-ignore
    [
      "io", "lang.annotation", "lang.invoke", "lang.ref", "lang.reflect", "math", "net", "nio", "nio.channels",
      "nio.charset", "nio.file", "nio.file.attribute", "security", "text", "time", "time.format", "time.temporal",
      "util", "util.concurrent", "util.concurrent.atomic", "util.concurrent.locks", "util.function", "util.jar",
      "util.random", "util.regex", "util.stream", "util.zip",
    ].map((name) => `java.${name}`),
  ],
  ["java.sql", ["java.sql", "javax.sql"]],
]);

/** Reads the declarations of a Java file whose lines end with `\n`. It never throws on bad text. */
export function parseJava(grammar: Grammar, text: string): JavaFile {
  try {
    const outline = new Outline(text);
    return grammar.parse(outline.text, (root) => readFile(outline, root));
  } catch (thrown) {
    if (!(thrown instanceof RangeError || thrown instanceof ParseLimitError)) throw thrown;
    const cause = thrown instanceof ParseLimitError ? `not read: ${thrown.message}` : "nested too deeply to read";
    const problems = [{ message: `The code is ${cause}`, start: 0, end: 0 }];
    return { packageName: "", annotations: NONE, imports: NONE, classes: NONE, comments: NONE, problems };
  }
}

function readFile(outline: Outline, root: SyntaxNode): JavaFile {
  const reader = new NodeReader(outline);
  const nodes = membersOf(root);
  const header = nodes.find(({ type }) => type === "package_declaration")?.namedChildren ?? NONE;
  const moduleImports = outline.modules.flatMap((name) => MODULE_PACKAGES.get(name) ?? NONE)
    .map((name) => ({ path: name.split("."), isStatic: false, star: true }));
  const imports = nodes.filter((node) => node.type === "import_declaration").map((node) => readImport(reader, node));
  return {
    packageName: reader.path(header.at(-1)).join("/"),
    annotations: reader.annotations(header),
    imports: [...imports, ...moduleImports],
    classes: readClasses(reader, nodes),
    comments: outline.comments,
    problems: root.hasError ? problemsIn(reader, root) : looseMembers(reader, nodes),
  };
}

function readImport(reader: NodeReader, node: SyntaxNode): ImportSyntax {
  const types = node.children.map(({ type }) => type);
  const path = reader.path(node.firstNamedChild);
  return { path, isStatic: types.includes("static"), star: types.includes("asterisk") };
}

/** A compact source file has members outside any class. No other file can name them. */
function looseMembers(reader: NodeReader, nodes: readonly SyntaxNode[]): JavaProblem[] {
  return nodes.filter(({ type }) => type === "method_declaration" || type === "local_variable_declaration")
    .map((node) => ({ message: "A member outside a class is not extracted", ...reader.span(node) }));
}

function problemsIn(reader: NodeReader, node: SyntaxNode): JavaProblem[] {
  if (node.isMissing) {
    return [{ message: `Expected ${node.isNamed ? "a name" : `'${node.type}'`}`, ...reader.span(node) }];
  }
  if (node.isError) return [{ message: "This is not valid Java", ...reader.span(node) }];
  return node.hasError ? node.children.flatMap((child) => problemsIn(reader, child)) : [];
}
