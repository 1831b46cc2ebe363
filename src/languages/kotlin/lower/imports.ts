import { emitHasLocation, emitImports } from "../../jvm/generated/emitters.ts";
import type { FileContext } from "./context.ts";

/** The values of `imports.kind`. */
const SINGLE = 1, ON_DEMAND = 3;

/**
 * For a file with unbound names, whose imports are the only clue to what those mean. CodeQL's extractor writes none.
 * What is imported may be unknown, so the holder is always the package that all but the last name would be.
 */
export function lowerImports({ trap, entities, file, location }: FileContext): void {
  for (const entry of file.imports) {
    const { path, star } = entry;
    if (path.length === 0) continue;
    const id = trap.fresh<"import">();
    const holder = entities.package((star ? path : path.slice(0, -1)).join("/"));
    emitImports(trap, id, holder, star ? "*" : path.at(-1)!, star ? ON_DEMAND : SINGLE);
    emitHasLocation(trap, id, location(entry));
  }
}
