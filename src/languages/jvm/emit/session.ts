import type { TrapDomain } from "../../../trap/domain.ts";
import type { ClassFinder } from "../model/provider.ts";
import type { Unit } from "../model/symbols.ts";
import type { JvmView } from "../view/view.ts";
import type { Entities } from "./entities.ts";

/** Writes a TRAP file that belongs to no source, unless another thread or process has claimed its name. */
export type SharedWriter = (name: string, write: (trap: TrapDomain) => void) => void;

/** What one thread's TRAP files have in common. */
export declare class JvmSession {
  /** `sources` is every source of the project in a fixed order, so that classes of one name can be told apart. */
  constructor(classes: ClassFinder, sources: readonly Unit[], writeShared: SharedWriter);
  readonly view: JvmView;
  /** The labels of a source's TRAP file. */
  entities(trap: TrapDomain): Entities;
}
