import type { CodeBuilder } from "../../flow/ir/code_builder.ts";
import type { Label } from "../../flow/ir/control_flow.ts";
import type { Variable } from "../../flow/ir/instructions.ts";
import type { Contents } from "../contents.ts";
import type { Declarations } from "../declarations.ts";
import type { Functions } from "../functions.ts";
import type * as go from "../generated/elements.ts";
import type { ModelIndex } from "../models/model_index.ts";

/** What all functions are lowered with. */
export interface Project {
  readonly declarations: Declarations;
  readonly contents: Contents;
  readonly functions: Functions;
  readonly models: ModelIndex;
}

/** A statement that can be left early. */
interface Enclosure {
  readonly label: go.Symbol | undefined;
  readonly break: Label;
  readonly continue?: Label;
  readonly fallthrough?: Label;
}

/** One of a function's results. It has a variable even if it has no name. */
interface Result {
  readonly variable: Variable;
  readonly name: string;
  readonly type: go.Type | undefined;
}

/** One function while it is being lowered. */
export class Body {
  /** Innermost last. */
  readonly enclosures: Enclosure[] = [];
  /** Calls to make on the way out. */
  readonly deferred: (() => void)[] = [];
  /** The variables and fields that have been given a harmless value by now, such as `7.Password`. */
  readonly harmless = new Set<string>();
  readonly results: Result[] = [];
  /** Where a `return` goes that has deferred calls to make. */
  exit: Label | undefined;
  readonly #labels = new Map<go.Symbol | undefined, Label>();

  /** `depth` is that of the code around a function literal. */
  constructor(readonly project: Project, readonly code: CodeBuilder, readonly name: string, public depth: number) {}

  /** Where a `goto` goes. */
  labelOf(symbol: go.Symbol | undefined): Label {
    if (!this.#labels.has(symbol)) this.#labels.set(symbol, this.code.label());
    return this.#labels.get(symbol)!;
  }

  /** Lowers something one level down, unless that is too deep. */
  nested<Result>(fallback: Result, lower: () => Result): Result {
    // A level takes several frames of the stack, so it counts double.
    if (this.code.program.limits.isPast("nesting", 2 * this.depth)) return fallback;
    this.depth++;
    const result = lower();
    this.depth--;
    return result;
  }

  /** Lowers code that may not run, so that what it makes harmless is not so afterwards. */
  conditionally(lower: () => void): void {
    const before = new Set(this.harmless);
    lower();
    for (const place of this.harmless) if (!before.has(place)) this.harmless.delete(place);
  }
}
