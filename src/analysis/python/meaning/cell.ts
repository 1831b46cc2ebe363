import { checkHeap } from "../../../platform/heap.ts";
import type { LimitCounts } from "../../flow/limits.ts";
import type { Meaning } from "./meaning.ts";

/** The work that is left. Nothing here recurses, so no depth of code overflows the stack. */
export class Agenda {
  readonly #soon: (() => void)[] = [];
  #late: (() => void)[] = [];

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
      for (const task of this.#soon) {
        checkHeap();
        task();
      }
      this.#soon.length = 0;
      const late = this.#late;
      this.#late = [];
      for (const task of late) task();
    }
  }
}

/** The growing set of what an expression, variable or attribute may stand for. */
export class Cell {
  readonly meanings: Meaning[] = [];
  /** Most cells have one or none, and an array that is pushed to makes room for seventeen. */
  #listeners: ((meaning: Meaning) => void)[] | undefined;

  constructor(private readonly agenda: Agenda) {}

  add(meaning: Meaning | undefined): void {
    if (meaning === undefined || this.meanings.includes(meaning)) return;
    if (this.agenda.limits.isPast("meanings", this.meanings.length + 1)) return;
    this.meanings.push(meaning);
    this.#listeners?.forEach((listener) => this.agenda.soon(() => listener(meaning)));
  }

  /** Hears of each meaning once, those that are yet to come too. */
  each(listener: (meaning: Meaning) => void): void {
    this.#listeners?.push(listener) ?? (this.#listeners = [listener]);
    for (const meaning of this.meanings) this.agenda.soon(() => listener(meaning));
  }

  /** Makes this cell hold whatever another does. */
  include(other: Cell): void {
    other.each((meaning) => this.add(meaning));
  }
}
