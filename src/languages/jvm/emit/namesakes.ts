import type { Unit } from "../model/symbols.ts";
import { isMultifile } from "../view/names.ts";

/**
 * Tells apart source classes and facades of one name, as two modules may have. The first keeps the usual key, which
 * its class file would have too, and the others' keys end in their paths. A library's namesake, such as a released
 * version of the project that one module uses, is told apart too.
 */
export class Namesakes {
  #firsts: Map<string, Unit> | undefined;

  constructor(private readonly sources: readonly Unit[]) {}

  /** What to add to the key of a top-level class or facade, given by id, and to the keys of the classes in it. */
  suffixOf(id: string, unit: Unit): string {
    const first = (this.#firsts ??= this.#findFirsts()).get(id) ?? unit;
    if (first.path === unit.path) return "";
    if (!unit.isSource) return ";in;library";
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
