import type { TrapDomain } from "../../../trap/domain.ts";
import type { ClassFinder } from "../model/provider.ts";
import type { ClassSymbol, Unit } from "../model/symbols.ts";
import { JvmView } from "../view/view.ts";
import { emitClass, emitFacade } from "./classes.ts";
import { Entities } from "./entities.ts";
import { classFileSite } from "./files.ts";
import { emitMember } from "./members.ts";
import { Namesakes } from "./namesakes.ts";
import { Spellings } from "./spellings.ts";
import { Detail } from "./type_table.ts";

/** Writes a TRAP file that belongs to no source, unless its name has been claimed. Calls may nest. */
export type SharedWriter = (name: string, write: (trap: TrapDomain) => void) => void;

/** What one thread's TRAP files have in common. */
export class JvmSession {
  readonly view: JvmView;
  readonly #spellings: Spellings;

  /** `sources` is every source of the project in a fixed order, so that classes of one name can be told apart. */
  constructor(classes: ClassFinder, sources: readonly Unit[], private readonly writeShared: SharedWriter) {
    this.view = new JvmView(classes);
    this.#spellings = new Spellings(new Namesakes(sources));
  }

  /** The labels of a source's TRAP file. */
  entities(trap: TrapDomain): Entities {
    return this.#entities(trap, Detail.Used);
  }

  /** Writes a library's class or facade into a file of its own, and asks for the classes that it needs in full. */
  writeLibrary(owner: ClassSymbol | Unit): void {
    if (owner.kind === "unit" && owner.declarations.every(({ kind }) => kind === "alias")) return;
    const spelling = this.#spellings.of(owner);
    this.writeShared(spelling.sharedName, (trap) => {
      const entities = this.#entities(trap, Detail.Mentioned);
      const site = classFileSite(trap, spelling.classFile);
      if (owner.kind === "unit") emitFacade(entities, owner, site);
      else emitClass(entities, owner, site);
      for (const member of this.view.membersOf(owner)) emitMember(entities, member, site);
      entities.finish();
    });
  }

  #entities(trap: TrapDomain, detail: Detail): Entities {
    return new Entities(trap, this.view, this.#spellings, detail, (owner) => this.writeLibrary(owner));
  }
}
