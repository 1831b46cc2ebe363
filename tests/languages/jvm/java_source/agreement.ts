/** Compares the symbols of Java sources with those of the class files that javac made from them. */
import { openLibrary } from "../../../../src/languages/jvm/library/library.ts";
import { type Annotated, type Annotation, findAnnotation } from "../../../../src/languages/jvm/model/annotations.ts";
import { type Declaration, Flag } from "../../../../src/languages/jvm/model/symbols.ts";
import { decodeText } from "../../../../src/platform/decode_text.ts";
import { filesUnder } from "../../../conformance/corpus.ts";
import { javaTypeText, typeText, valueText } from "../library/symbol_text.ts";
import { failOn, javaProject } from "./java_project.ts";

/** One line for each declaration that is not private, from either side. */
interface Agreement {
  readonly fromSource: Set<string>;
  readonly fromBinary: Set<string>;
  /** Syntax errors and unresolved names. */
  readonly problems: string[];
}

/** Reads a folder of sources, and the same classes from their jar. */
export function readBothSides(sources: string, binary: string, dependencies: readonly string[] = []): Agreement {
  const files = filesUnder(sources, ".java").map((path) => [path, decodeText(Deno.readFileSync(path)).text]);
  const { units } = javaProject(Object.fromEntries(files), dependencies);
  const compiled = openLibrary({ classpath: [binary, ...dependencies], onProblem: failOn });
  const classes = units.flatMap((unit) => unit.declarations);
  return {
    fromSource: new Set(classes.flatMap(linesOf)),
    fromBinary: new Set(classes.flatMap(({ id }) => compiled.findClass(id) ?? []).flatMap(linesOf)),
    problems: units.flatMap(({ path, syntax, unresolved }) =>
      [...syntax.problems, ...unresolved].map(({ message, start }) => `${path}, offset ${start}: ${message}`)
    ),
  };
}

/** Class files are read without their private members. */
function linesOf(declaration: Declaration): string[] {
  if (declaration.visibility === "private") return [];
  const inside = declaration.kind === "class" ? [...declaration.constructors, ...declaration.members] : [];
  return [lineOf(declaration), ...inside.flatMap(linesOf)];
}

/** All that a symbol says, as Java and as Kotlin see it, but for what javac drops: parameter names and implicitness. */
function lineOf(declaration: Declaration): string {
  const { owner, name, visibility, flags, typeParameters } = declaration;
  return [
    `${owner.kind === "class" ? owner.id : declaration.unit.packageName}#${name}`,
    annotationsOf(declaration),
    visibility,
    "modality" in declaration ? declaration.modality : "",
    `flags=${flags & ~Flag.Synthesized}`,
    typeParameters.map(({ name, javaBounds }) => `<${name}:${javaBounds?.map(javaTypeText)}>`),
    ...detailsOf(declaration),
  ].join(" ");
}

function detailsOf(declaration: Declaration): unknown[] {
  switch (declaration.kind) {
    case "class": {
      const { classKind, javaSupertypes, sealedSubclasses } = declaration;
      return [classKind, javaSupertypes?.map(javaTypeText), sealedSubclasses.map(({ id }) => id).sort()];
    }
    case "property": {
      const { type, javaType, constant } = declaration;
      return [
        javaType && javaTypeText(javaType),
        typeText(type),
        constant && `${constant.kind} ${valueText(constant)}`,
      ];
    }
    case "function": {
      const { parameters, javaReturnType, returnType, javaThrows, annotationDefault } = declaration;
      const described = parameters.map((parameter) => {
        const { flags, javaType, type } = parameter;
        return [annotationsOf(parameter), flags, javaType && javaTypeText(javaType), typeText(type)].join(" ");
      });
      const result = [javaReturnType && javaTypeText(javaReturnType), typeText(returnType)];
      return [
        `(${described})`,
        ...result,
        javaThrows.map(javaTypeText),
        annotationDefault && valueText(annotationDefault),
      ];
    }
    default:
      return [];
  }
}

function annotationsOf({ annotations }: Annotated): string {
  const kept = annotations.filter(reachesClassFile);
  return kept.map((annotation) => valueText({ kind: "annotation", annotation })).sort().join(" ");
}

/** The retention of an annotation class that is not loaded is unknown, so it is left out on both sides. */
function reachesClassFile({ symbol }: Annotation): boolean {
  const retention = findAnnotation(symbol, "java/lang/annotation/Retention")?.values.get("value");
  return !(symbol.flags & Flag.NotLoaded) && !(retention?.kind === "enum" && retention.entry === "SOURCE");
}
