import type { Diagnostic } from "../../../extract/language.ts";
import { faultDiagnostic } from "../../../extract/fault.ts";
import type { SourceSpan } from "../../jvm/model/symbols.ts";

/** A part of a file that could not be lowered. */
export interface Fault {
  readonly diagnostic: Diagnostic;
  readonly span: SourceSpan | undefined;
}

/**
 * Confines an internal fault to one part of a file. Rows cannot be taken back, and a part that stops halfway may leave
 * labels without rows. So a pass that meets new faults only collects them, and the next pass leaves those parts out.
 */
export class Faults {
  readonly #known = new Map<string, Fault>();

  get all(): readonly Fault[] {
    return [...this.#known.values()];
  }

  /** Runs `lower` unless this part has faulted before. Tells whether it ran to its end. */
  guard(part: string, span: SourceSpan | undefined, lower: () => void): boolean {
    if (this.#known.size > 0 && this.#known.has(keyOf(part, span))) return false;
    try {
      lower();
      return true;
    } catch (thrown) {
      this.#known.set(keyOf(part, span), { diagnostic: faultDiagnostic(thrown, part), span });
      return false;
    }
  }
}

/** Local symbols are made anew in each pass, so a part is known by its description and place. */
function keyOf(part: string, span: SourceSpan | undefined): string {
  return `${span?.start}-${span?.end} ${part}`;
}
