/** What is known of values at a point in a body. A flow is immutable and shares its past with those it came from. */
import { sameType } from "../inference/same_type.ts";
import type { Type } from "../../../jvm/model/types.ts";
import { commonSupertype } from "../inference/lattice.ts";
import type { Solver } from "../inference/solver.ts";
import type { Subject } from "./subjects.ts";

export class Flow {
  readonly #depth: number;

  /** Each step states one subject's narrowed type, or that it has none. An assignment also voids what lies within it. */
  private constructor(
    readonly previous: Flow | undefined,
    readonly subject: Subject | undefined,
    readonly type: Type | undefined,
    readonly isAssignment: boolean,
    readonly isDead: boolean,
  ) {
    this.#depth = previous ? previous.#depth + 1 : 0;
  }

  static readonly START: Flow = new Flow(undefined, undefined, undefined, false, false);

  narrowed(subject: Subject, type: Type): Flow {
    subject.markNarrowed();
    return new Flow(this, subject, type, false, this.isDead);
  }

  assigned(subject: Subject): Flow {
    return subject.wasNarrowed ? new Flow(this, subject, undefined, true, this.isDead) : this;
  }

  /** The flow after a jump, which no merge takes into account. */
  dead(): Flow {
    return this.isDead ? this : new Flow(this, undefined, undefined, false, true);
  }

  typeOf(subject: Subject): Type | undefined {
    if (!subject.wasNarrowed) return undefined;
    // deno-lint-ignore no-this-alias
    for (let step: Flow | undefined = this; step; step = step.previous) {
      if (step.subject === subject) return step.type;
      if (step.isAssignment && subject.isWithin(step.subject!)) return undefined;
    }
    return undefined;
  }

  /** What holds wherever control came from. */
  static merge(solver: Solver, all: readonly Flow[]): Flow {
    const flows = [...new Set(all)].filter((flow) => !flow.isDead);
    if (flows.length < 2) return flows[0] ?? all[0];
    const base = flows.reduce((a, b) => Flow.#sharedPast(a, b));
    let merged = base;
    const assigned = new Set<Subject>(), touched = new Set<Subject>();
    for (const flow of flows) {
      for (let step = flow; step !== base; step = step.previous!) {
        if (step.isAssignment) assigned.add(step.subject!);
        if (step.subject && (step.isAssignment || flow === flows[0])) touched.add(step.subject);
      }
    }
    for (const subject of assigned) merged = merged.assigned(subject);
    for (const subject of touched) {
      const types: Type[] = [];
      for (const flow of flows) {
        const type = flow.typeOf(subject);
        if (!type) break;
        types.push(type);
      }
      if (types.length < flows.length) continue;
      const joined = commonSupertype(solver, types), known = merged.typeOf(subject);
      if (joined.kind !== "unknown" && !(known && sameType(known, joined))) merged = merged.narrowed(subject, joined);
    }
    return merged;
  }

  static #sharedPast(a: Flow, b: Flow): Flow {
    while (a !== b) {
      if (a.#depth >= b.#depth) a = a.previous!;
      else b = b.previous!;
    }
    return a;
  }
}
