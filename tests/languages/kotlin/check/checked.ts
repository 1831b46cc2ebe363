import { openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import { functionClassOf } from "../../../../src/languages/jvm/model/mapped_types.ts";
import { Nullability, TypeFlag } from "../../../../src/languages/jvm/model/types.ts";
import { checkProgram } from "../../../../src/languages/kotlin/check/program.ts";

const MAIN = { name: "main", jvmDefault: "enable", dependsOn: [] };

/** The program of these files, each a text or `{ text, module }`. */
export function programOf(files) {
  const sources = Object.entries(files).map(([path, file]) => ({
    path,
    module: MAIN,
    ...file.text ? file : { text: file },
  }));
  return checkProgram({ sources, library: (sources) => openLibrary({ classpath: [], onProblem() {}, sources }) });
}

const NOT_CHILDREN = new Set([
  "type",
  "symbol",
  "callee",
  "property",
  "owner",
  "variable",
  "method",
  "tested",
  "literal",
]);

/** Every node in the bodies of a file's functions and methods. */
export function nodesOf(program, path) {
  const functions = (each) =>
    each.kind === "class" ? each.members.flatMap(functions) : each.kind === "function" ? [each] : [];
  const nodes = new Set(
    program.file(path).unit.declarations.flatMap(functions).flatMap((each) => program.bodyOf(each) ?? []),
  );
  for (const node of nodes) {
    for (const [key, child] of Object.entries(node)) {
      const isSymbol = NOT_CHILDREN.has(key) || key === "typeArguments" || key === "target" && node.kind !== "Assign";
      if (!isSymbol && typeof child === "object") nodes.add(child);
    }
  }
  return [...nodes].filter((node) => node.kind);
}

const MARKS = { [Nullability.Nullable]: "?", [Nullability.Platform]: "!", [Nullability.DefinitelyNotNull]: " & Any" };

/** A type as kotlinc's messages spell it. */
export function spelled(type) {
  if (type.kind === "star") return "*";
  if (type.kind === "unknown") return "<unknown>";
  if (type.kind === "projection") return `${type.variance} ${spelled(type.type)}`;
  const mark = MARKS[type.nullability] ?? "";
  if (type.kind === "intersection") return type.parts.map(spelled).sort().join(" & ") + mark;
  if (type.kind === "parameter") return type.symbol.name + mark;
  const args = type.args.map(spelled), functionClass = functionClassOf(type.symbol.id);
  if (functionClass && !functionClass.isReflective) return `(${args.slice(0, -1).join(", ")}) -> ${args.at(-1)}${mark}`;
  const name = type.flags & TypeFlag.Flexible ? type.symbol.name.replace("Mutable", "(Mutable)") : type.symbol.name;
  return name + (args.length > 0 ? `<${args.join(", ")}>` : "") + mark;
}
