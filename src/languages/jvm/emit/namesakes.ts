import type { ClassSymbol, Unit } from "../model/symbols.ts";
import { isMultifile } from "../view/names.ts";

/**
 * Tells apart source classes and facades of one name, as two modules may have. The first keeps the usual key, which
 * its class file would have too, and the others' keys end in their paths. A library's namesake, such as a released
 * version of the project that one module uses, is told apart too.
 */
export class Namesakes {
  #firsts: Map<string, Unit> | undefined;
  readonly #topLevelClasses = new Map<Unit, ReadonlyMap<string, ClassSymbol>>();

  constructor(private readonly sources: readonly Unit[]) {}

  /** What to add to the key of a top-level class or facade, given by id, and to the keys of the classes in it. */
  suffixOf(id: string, unit: Unit): string {
    const first = (this.#firsts ??= this.#findFirsts()).get(id) ?? unit;
    if (first.path === unit.path) return "";
    if (!unit.isSource) return ";in;library";
    if (id !== unit.facadeName || !isMultifile(unit)) return `;in;${unit.path}`;
    return first.module === unit.module ? "" : `;in;${unit.module.name}`;
  }

  /** What to add to a class's key when one file declares it, or a class around it, more than once. */
  repetitionOf(symbol: ClassSymbol): string {
    const { owner, unit, name, span } = symbol;
    if (!unit.isSource) return "";
    const first = owner.kind === "class" ? owner.nested(name) : this.#topLevelClassesOf(unit).get(name);
    if (first && first !== symbol) return `;at;${span && unit.placeOf?.(span.start)}`;
    return owner.kind === "class" ? this.repetitionOf(owner) : "";
  }

  /** The first of each name. */
  #topLevelClassesOf(unit: Unit): ReadonlyMap<string, ClassSymbol> {
    let classes = this.#topLevelClasses.get(unit);
    if (classes) return classes;
    const declared = unit.declarations.filter((declaration) => declaration.kind === "class");
    this.#topLevelClasses.set(unit, classes = new Map(declared.reverse().map((symbol) => [symbol.name, symbol])));
    return classes;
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
