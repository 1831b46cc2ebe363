import type { TrapDomain } from "../../trap/domain.ts";
import type { Label } from "../../trap/label.ts";
import type { Diagnostic, SourceRange } from "../language.ts";
import * as classes from "./generated/classes.ts";
import { emitLocations } from "./generated/emitters.ts";

const WHOLE_FILE: SourceRange = { startLine: 0, startColumn: 0, endLine: 0, endColumn: 0 };

/** The label of any file, with its row written. */
export function fileLabel(trap: TrapDomain, path: string): Label<"file"> {
  const id = classes.File.keyed(trap, path);
  return trap.firstVisit(id) ? classes.File.emit(trap, { name: path }, id) : id;
}

/** The label of a range of a file, or of the whole file, with its row written. */
export function locationLabel(trap: TrapDomain, file: Label<"file">, range = WHOLE_FILE): Label<"location"> {
  const { startLine, startColumn, endLine, endColumn } = range;
  const id = trap.location<"location">(file, startLine, startColumn, endLine, endColumn);
  if (trap.firstVisit(id)) emitLocations(trap, id, file, startLine, startColumn, endLine, endColumn);
  return id;
}

/** Stores diagnostics. One about no file in particular is located in the file with the empty name. */
export function writeDiagnostics(trap: TrapDomain, diagnostics: readonly Diagnostic[]): void {
  for (const { severity, code, message, path = "", range } of diagnostics) {
    const location = locationLabel(trap, fileLabel(trap, path), range);
    classes.Diagnostic.emit(trap, { severity, tag: code, message, location });
  }
}
