import type { SourceSpan } from "../../jvm/model/symbols.ts";
import type { Comments } from "./comments/comments.ts";
import type { FileContext } from "./context.ts";

/** The context as declarations see it. */
export interface Lowering extends FileContext {
  readonly comments: Comments;
  /** Runs `lower` so that a fault in it loses only `part`, such as "the body of f". Tells whether it was kept. */
  guard(part: string, span: SourceSpan | undefined, lower: () => void): boolean;
}
