import type { Diagnostic, SessionHost, SourceRange, SourceText } from "../../../extract/language.ts";
import { LineMap } from "../../../platform/line_map.ts";
import type { TrapDomain } from "../../../trap/domain.ts";
import type { Entities } from "../../jvm/emit/entities.ts";
import { sourceSite } from "../../jvm/emit/files.ts";
import type { JvmSession } from "../../jvm/emit/session.ts";
import { emitCupackage, emitHasLocation } from "../../jvm/generated/emitters.ts";
import type { SourceSpan, Unit } from "../../jvm/model/symbols.ts";
import { emitCompilation } from "./diagnostics.ts";

/** What the TRAP file of a source has in either language: the file itself, locations and diagnostics. */
export class SourceOutput {
  readonly entities: Entities;
  readonly site: ReturnType<typeof sourceSite>;
  readonly lines: LineMap;
  #hasErrors = false;

  constructor(readonly source: SourceText, readonly trap: TrapDomain, session: JvmSession, readonly host: SessionHost) {
    this.entities = session.entities(trap);
    this.lines = new LineMap(source.text);
    this.site = sourceSite(trap, source.path, this.lines);
  }

  report(diagnostic: Omit<Diagnostic, "path" | "range">, span: SourceSpan | undefined): void {
    this.#hasErrors ||= diagnostic.severity === "error";
    this.host.report({ ...diagnostic, range: span && span.start >= 0 ? this.#rangeOf(span) : undefined });
  }

  reportSyntaxProblems(problems: readonly (SourceSpan & { readonly message: string })[]): void {
    for (const problem of distinct(problems)) {
      this.report({ severity: "error", code: "syntax-error", message: problem.message }, problem);
    }
  }

  /** Stored, but not printed: a project without its dependencies has thousands. */
  reportUnresolvedType(message: string, span: SourceSpan): void {
    this.report({ severity: "warning", code: "unresolved-type", message, quiet: true }, span);
  }

  /** Call last. */
  finish(unit: Unit): void {
    const { trap, site, entities } = this;
    emitHasLocation(trap, site.file, site.locate(undefined));
    emitCupackage(trap, site.file, entities.package(unit.packageName));
    emitCompilation(trap, unit, site.file, this.#hasErrors);
    entities.finish();
  }

  #rangeOf({ start, end }: SourceSpan): SourceRange {
    const { lines } = this;
    const last = Math.max(start, end - 1);
    const [startLine, endLine] = [lines.lineOf(start), lines.lineOf(last)];
    return {
      startLine,
      startColumn: lines.columnOf(start, startLine),
      endLine,
      endColumn: lines.columnOf(last, endLine),
    };
  }
}

/** In source order, one for each place: the checker lists problems as it meets them, and may meet one again. */
export function distinct<T extends SourceSpan>(problems: readonly T[]): T[] {
  const sorted = problems.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.filter((problem, i) => problem.start !== sorted[i - 1]?.start);
}
