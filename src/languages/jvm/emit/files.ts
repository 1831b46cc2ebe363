/** Files, their folders, and locations in them. */
import { LineMap } from "../../../platform/line_map.ts";
import type { TrapDomain } from "../../../trap/domain.ts";
import { emitContainerparent, emitFiles, emitFolders, emitLocationsDefault } from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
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
  location: Id<"location_default"> = trap.location<"location_default">(file, line, column, endLine, endColumn),
): Id<"location_default"> {
  if (trap.firstVisit(location)) emitLocationsDefault(trap, location, file, line, column, endLine, endColumn);
  return location;
}

/** Locates spans of a source. One that starts below zero stands for the whole file. */
export function sourceSite(trap: TrapDomain, path: string, lines: LineMap): Site & { readonly file: Id<"file"> } {
  const file = fileLabel(trap, path);
  return {
    file,
    path,
    isSource: true,
    locate(span, label) {
      if (!span || span.start < 0) return locationLabel(trap, file, 0, 0, 0, 0, label);
      const last = Math.max(span.start, span.end - 1);
      const line = lines.lineOf(span.start);
      const endLine = lines.lineOf(last);
      return locationLabel(
        trap,
        file,
        line,
        lines.columnOf(span.start, line),
        endLine,
        lines.columnOf(last, endLine),
        label,
      );
    },
  };
}

/**
 * Where Kotlin source declares a generic class, and so its raw type. Other files may not depend on that source's lines,
 * so the location is keyed by the class.
 */
export function genericClassLocation(trap: TrapDomain, label: Id<"classorinterface">): Id<"location_default"> {
  return trap.key("loc;of;").label(label).intern();
}

/** Locates everything at the file of a class or a facade. */
export function classFileSite(trap: TrapDomain, path: string): Site {
  let location: Id<"location"> | undefined;
  const locateAs = (label?: Id<"location_default">) => locationLabel(trap, fileLabel(trap, path), 0, 0, 0, 0, label);
  return { isSource: false, locate: (_, label) => label === undefined ? location ??= locateAs() : locateAs(label) };
}

/** The location of what has none, such as a wildcard. */
export function unknownLocation(trap: TrapDomain): Id<"location"> {
  return locationLabel(trap, fileLabel(trap, ""), 0, 0, 0, 0);
}
