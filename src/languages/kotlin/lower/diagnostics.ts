/** Diagnostics and the compilations they belong to. */
import type { Diagnostic } from "../../../extract/language.ts";
import type { TrapDomain } from "../../../trap/domain.ts";
import { fileLabel, locationLabel } from "../../jvm/emit/files.ts";
import {
  emitCompilationArgs,
  emitCompilationCompilingFiles,
  emitCompilationCompilingFilesCompleted,
  emitCompilationFinished,
  emitCompilationInfo,
  emitCompilations,
  emitCompilationStarted,
  emitDiagnosticFor,
  emitDiagnostics,
} from "../../jvm/generated/emitters.ts";
import { CompilationKind } from "../../jvm/generated/kinds.ts";
import type { Id } from "../../jvm/generated/tags.ts";
import type { Unit } from "../../jvm/model/symbols.ts";

const SEVERITIES = { note: 0, warning: 2, error: 5 } as const;
const SUCCEEDED = 0;
const RECOVERED_FROM_ERRORS = 1;

const compilations = new WeakMap<TrapDomain, Id<"compilation">>();

/** Each source is a compilation of its own, with no times, so that its rows depend on nothing but the project. */
export function emitCompilation(trap: TrapDomain, unit: Unit, file: Id<"file">, hasErrors: boolean): void {
  const kind = unit.language === "kotlin" ? CompilationKind.kotlincompilation : CompilationKind.javacompilation;
  const id = trap.key("compilation;").label(file).intern<"kotlincompilation" | "javacompilation">();
  const result = hasErrors ? RECOVERED_FROM_ERRORS : SUCCEEDED;
  emitCompilations(trap, id, kind, "", unit.path);
  emitCompilationArgs(trap, id, 0, unit.path);
  emitCompilationStarted(trap, id);
  emitCompilationInfo(trap, id, "Module", unit.module.name);
  emitCompilationCompilingFiles(trap, id, 0, file);
  emitCompilationCompilingFilesCompleted(trap, id, 0, result);
  emitCompilationFinished(trap, id, 0, 0, result);
  compilations.set(trap, id);
}

/** Stores diagnostics, as those of the file's compilation if it has one. */
export function writeDiagnostics(trap: TrapDomain, diagnostics: readonly Diagnostic[]): void {
  const compilation = compilations.get(trap);
  diagnostics.forEach(({ severity, code, message, path, range }, index) => {
    const { startLine = 0, startColumn = 0, endLine = 0, endColumn = 0 } = range ?? {};
    const location = locationLabel(trap, fileLabel(trap, path ?? ""), startLine, startColumn, endLine, endColumn);
    const id = trap.fresh<"diagnostic">();
    emitDiagnostics(trap, id, "trapline", SEVERITIES[severity], code, message, "", location);
    if (compilation !== undefined) emitDiagnosticFor(trap, id, compilation, 0, index);
  });
}
