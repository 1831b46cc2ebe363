import { emitJavaUnit } from "../../jvm/emit/java_unit.ts";
import { emitNumlines } from "../../jvm/generated/emitters.ts";
import type { JavaSourceUnit } from "../../jvm/java_source/java_unit.ts";
import { LineCounts } from "./comments/line_counts.ts";
import { distinct, type SourceOutput } from "./source_output.ts";

/** Writes a Java source's declarations. Its bodies are not extracted. */
export function lowerJavaFile(output: SourceOutput, unit: JavaSourceUnit): void {
  const { trap, entities, site, lines, source } = output;
  emitJavaUnit(entities, unit, site);
  const { total, code, comment } = new LineCounts(source.text, unit.syntax.comments, lines).between(1, lines.lineCount);
  emitNumlines(trap, site.file, total, code, comment);
  output.reportSyntaxProblems(unit.syntax.problems);
  for (const use of distinct(unit.unresolved)) output.reportUnresolvedType(use.message, use);
  output.finish(unit);
}
