import { emitHasLocation, emitTypeVars } from "../generated/emitters.ts";
import type { Id } from "../generated/tags.ts";
import type { TypeParameterSymbol } from "../model/symbols.ts";
import type { Entities } from "./entities.ts";
import type { Site } from "./site.ts";
import { emitBound } from "./type_rows.ts";

/** A class's or method's type variables, with their bounds. */
export function emitTypeVariables(
  e: Entities,
  variables: readonly TypeParameterSymbol[],
  parent: Id<"classorinterfaceorcallable">,
  site: Site,
): void {
  variables.forEach((symbol, index) => {
    const label = e.types.entry({ kind: "variable", symbol }).label as Id<"typevariable">;
    emitTypeVars(e.trap, label, symbol.name, index, parent);
    emitHasLocation(e.trap, label, site.locate(symbol.span));
    e.view.types.boundsOf(symbol).forEach((bound, i) => emitBound(e, label, i, e.javaType(bound).java));
    if (symbol.reified) e.addModifiers(label, ["reified"]);
    if (symbol.variance) e.addModifiers(label, [symbol.variance]);
  });
}
