import { emitFacade } from "../../jvm/emit/classes.ts";
import type { CheckedProgram } from "../check/checked_program.ts";
import { CallCount } from "./call_count.ts";
import { Comments } from "./comments/comments.ts";
import { lowerClass, lowerContents } from "./declarations/classes.ts";
import { lowerLocalFunction } from "./declarations/methods.ts";
import type { Faults } from "./faults.ts";
import { lowerImports } from "./imports.ts";
import type { Lowering } from "./lowering.ts";
import { distinct, type SourceOutput } from "./source_output.ts";

/** Writes a Kotlin source's facts, but for the parts that are known to fault. Adds to `faults` those that now do. */
export function lowerKotlinFile(output: SourceOutput, program: CheckedProgram, faults: Faults): CallCount {
  const cx = loweringOf(output, program, faults);
  const { unit } = cx.file;
  lowerContents(cx, unit, () => emitFacade(cx.entities, unit, cx.site));
  if (cx.calls.bound < cx.calls.all || cx.file.unresolvedTypes.length > 0) lowerImports(cx);

  output.reportSyntaxProblems(cx.file.syntaxProblems);
  for (const use of distinct(cx.file.unresolvedTypes)) {
    output.reportUnresolvedType(`Cannot resolve the type ${use.name}`, use);
  }
  for (const use of cx.file.unresolvedConstants) {
    const message = `\`${use.name}\` is not bound: it may come from a library that is not on the classpath`;
    output.report({ severity: "warning", code: "unresolved-constant", message, quiet: true }, use);
  }
  for (const { diagnostic, span } of faults.all) output.report(diagnostic, span);
  output.finish(unit);
  return cx.calls;
}

function loweringOf(output: SourceOutput, program: CheckedProgram, faults: Faults): Lowering {
  const { trap, entities, site } = output;
  const file = program.file(output.source.path);
  const location = site.locate;
  const cx: Lowering = {
    trap,
    entities,
    site,
    program,
    file,
    location,
    comments: new Comments({ trap, file, location }, output.lines, site.file),
    report: (diagnostic, span) => output.report(diagnostic, span),
    guard: (part, span, lower) => faults.guard(part, span, lower),
    calls: new CallCount(),
    lowerLocalClass(symbol) {
      entities.beginLocal(symbol);
      return lowerClass(cx, symbol);
    },
    lowerLocalFunction: (symbol) => lowerLocalFunction(cx, symbol),
  };
  return cx;
}
