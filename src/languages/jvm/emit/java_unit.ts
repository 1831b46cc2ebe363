import { emitCupackage, emitHasLocation } from "../generated/emitters.ts";
import type { Declaration, Unit } from "../model/symbols.ts";
import { emitClass } from "./classes.ts";
import type { Entities } from "./entities.ts";
import { fileLabel } from "./files.ts";
import { emitMember } from "./members.ts";
import type { Site } from "./site.ts";

/** A Java source's package and declarations. Its bodies are not extracted. */
export function emitJavaUnit(e: Entities, unit: Unit, site: Site): void {
  const file = fileLabel(e.trap, unit.path);
  emitHasLocation(e.trap, file, site.locate(undefined));
  emitCupackage(e.trap, file, e.package(unit.packageName));
  emitClassesAmong(e, unit.declarations, site);
}

function emitClassesAmong(e: Entities, declarations: readonly Declaration[], site: Site): void {
  for (const declaration of declarations) {
    if (declaration.kind !== "class") continue;
    emitClass(e, declaration, site);
    for (const member of e.view.membersOf(declaration)) emitMember(e, member, site);
    emitClassesAmong(e, declaration.members, site);
  }
}
