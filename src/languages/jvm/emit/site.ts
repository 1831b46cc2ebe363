import type { Id } from "../generated/tags.ts";
import type { SourceSpan } from "../model/symbols.ts";

/** The file whose declarations are being written. Those in source also get type accesses. */
export interface Site {
  readonly isSource: boolean;
  /** With no span, the whole file. */
  locate(span: SourceSpan | undefined): Id<"location">;
}
