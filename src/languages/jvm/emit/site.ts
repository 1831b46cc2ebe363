import type { Id } from "../generated/tags.ts";
import type { SourceSpan } from "../model/symbols.ts";

/** The file whose declarations are being written. Those in source also get type accesses. */
export interface Site {
  readonly isSource: boolean;
  /** Set for a source, whose spans it can locate. */
  readonly path?: string;
  /** With no span, the whole file. The location may be given a `label` of its own. */
  locate(span: SourceSpan | undefined, label?: Id<"location_default">): Id<"location">;
}
