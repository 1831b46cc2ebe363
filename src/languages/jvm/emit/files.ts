/** Files, their folders, and locations in them. */
import { LineMap } from "../../../platform/line_map.ts";
import type { TrapDomain } from "../../../trap/domain.ts";
import { emitContainerparent, emitFiles, emitFolders, emitLocationsDefault } from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import { binaryName } from "../view/names.ts";
import type { Site } from "./site.ts";

/** A file and the folders above it. The empty path is the file of what has no place. */
export function fileLabel(trap: TrapDomain, path: string): Id<"file"> {
  const file = trap.keyed<"file">(`${path};sourcefile`);
  if (trap.firstVisit(file)) {
    emitFiles(trap, file, path);
    linkToFolder(trap, file, path);
  }
  return file;
}

function linkToFolder(trap: TrapDomain, child: Id<"container">, path: string): void {
  const slash = path.lastIndexOf("/");
  if (slash < 0 || slash === path.length - 1) return;
  // A root keeps its slash: `/`, or `C:/`.
  const name = path.slice(0, slash === path.indexOf("/") ? slash + 1 : slash);
  const folder = trap.keyed<"folder">(`${name};folder`);
  emitContainerparent(trap, folder, child);
  if (!trap.firstVisit(folder)) return;
  emitFolders(trap, folder, name);
  linkToFolder(trap, folder, name);
}

/** Lines and columns count from 1, and the end is inclusive. All zeros stand for the whole file. */
export function locationLabel(
  trap: TrapDomain,
  file: Id<"file">,
  line: number,
  column: number,
  endLine: number,
  endColumn: number,
): Id<"location_default"> {
  const location = trap.location<"location_default">(file, line, column, endLine, endColumn);
  if (trap.firstVisit(location)) emitLocationsDefault(trap, location, file, line, column, endLine, endColumn);
  return location;
}

/** Locates spans of a source. One that starts below zero stands for the whole file. */
export function sourceSite(trap: TrapDomain, path: string, text: string): Site & { readonly file: Id<"file"> } {
  const file = fileLabel(trap, path);
  const lines = new LineMap(text);
  return {
    file,
    isSource: true,
    locate(span) {
      if (!span || span.start < 0) return locationLabel(trap, file, 0, 0, 0, 0);
      const last = Math.max(span.start, span.end - 1);
      const line = lines.lineOf(span.start);
      const endLine = lines.lineOf(last);
      return locationLabel(trap, file, line, lines.columnOf(span.start, line), endLine, lines.columnOf(last, endLine));
    },
  };
}

/** Locates everything at a class's file. The path leaves out the jar, so that it is the same on every machine. */
export function classFileSite(trap: TrapDomain, classId: string): Site {
  let location: Id<"location"> | undefined;
  const locateFile = () => fileLabel(trap, `/!unknown-binary-location/${binaryName(classId)}.class`);
  return { isSource: false, locate: () => location ??= locationLabel(trap, locateFile(), 0, 0, 0, 0) };
}

/** The location of what has none, such as a wildcard. */
export function unknownLocation(trap: TrapDomain): Id<"location"> {
  return locationLabel(trap, fileLabel(trap, ""), 0, 0, 0, 0);
}
