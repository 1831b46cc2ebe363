import type { Unit } from "../model/symbols.ts";
import { isMultifile } from "../view/names.ts";

/**
 * Tells apart source classes and facades of one name, as two modules may have. The first keeps the usual key, which
 * its class file would have too, and the others' keys end in their paths.
 */
export class Namesakes {
  #firsts: Map<string, Unit> | undefined;

  constructor(private readonly sources: readonly Unit[]) {}

  /** What to add to the key of a top-level class or facade, given by id, and to the keys of the classes in it. */
  suffixOf(id: string, unit: Unit): string {
    if (!unit.isSource) return "";
    const first = (this.#firsts ??= this.#findFirsts()).get(id) ?? unit;
    if (first.path === unit.path) return "";
    if (id !== unit.facadeName || !isMultifile(unit)) return `;in;${unit.path}`;
    return first.module === unit.module ? "" : `;in;${unit.module.name}`;
  }

  #findFirsts(): Map<string, Unit> {
    const firsts = new Map<string, Unit>();
    for (const unit of this.sources) {
      for (const declaration of unit.declarations) {
        if (declaration.kind === "alias") continue;
        const id = declaration.kind === "class" ? declaration.id : unit.facadeName;
        if (!firsts.has(id)) firsts.set(id, unit);
      }
    }
    return firsts;
  }
}
