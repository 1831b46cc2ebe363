import { checkHeap } from "../../../platform/heap.ts";
import type { LimitCounts } from "../../flow/limits.ts";
import type { Meaning } from "./meaning.ts";

/** The work that is left. Nothing here recurses, so no depth of code overflows the stack. */
export class Agenda {
  readonly #soon: (() => void)[] = [];
  readonly #late: (() => void)[] = [];

  constructor(readonly limits: LimitCounts) {}

  soon(task: () => void): void {
    this.#soon.push(task);
  }

  /** For work that is more exact once the rest has settled. */
  late(task: () => void): void {
    this.#late.push(task);
  }

  run(): void {
    while (this.#soon.length + this.#late.length > 0) {
      // A round at a time, so that the tasks that are done can be freed.
      const round = this.#soon.length > 0 ? this.#soon.splice(0) : this.#late.splice(0);
      for (const task of round) {
        checkHeap();
        task();
      }
    }
  }
}

/** A cell hears of a meaning by adding it, which spares a closure. */
type Listener = Cell | ((meaning: Meaning) => void);

const NONE: readonly never[] = [];
/** A list is copied to grow until it is this long, since an array that is pushed to makes room for seventeen. */
const SHORT_LIST = 8;

/** The growing set of what an expression, variable or attribute may stand for. There are several for each line. */
export class Cell {
  meanings: readonly Meaning[] = NONE;
  #listeners: Listener[] | undefined;

  constructor(private readonly agenda: Agenda) {}

  add(meaning: Meaning | undefined): void {
    if (meaning === undefined || this.meanings.includes(meaning)) return;
    if (this.agenda.limits.isPast("meanings", this.meanings.length + 1)) return;
    this.meanings = this.meanings.concat([meaning]);
    this.#listeners?.forEach((listener) => this.#tell(listener, meaning));
  }

  /** Tells of each meaning once, those that are yet to come too. */
  each(listener: Listener): void {
    if (this.#listeners !== undefined && this.#listeners.length >= SHORT_LIST) this.#listeners.push(listener);
    else this.#listeners = this.#listeners?.concat([listener]) ?? [listener];
    for (const meaning of this.meanings) this.#tell(listener, meaning);
  }

  /** Makes this cell hold whatever another does. */
  include(other: Cell): void {
    other.each(this);
  }

  #tell(listener: Listener, meaning: Meaning): void {
    this.agenda.soon(() => listener instanceof Cell ? listener.add(meaning) : listener(meaning));
  }
}
