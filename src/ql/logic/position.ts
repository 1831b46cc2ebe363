import { UserError } from "../../platform/user_error.ts";

/** A place in a QL file. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A fault in a QL program, shown as `file:line:column: cause`. */
export class QlError extends UserError {
  constructor(readonly at: Position, cause: string) {
    super(`${at.file}:${at.line}:${at.column}: ${cause}`);
  }
}
