import { messageOf, UserError } from "../platform/user_error.ts";
import type { Diagnostic } from "./language.ts";

/** Words a crash. A `UserError`, such as a failed write, is no crash: it goes on to end the run. */
export function faultDiagnostic(thrown: unknown, subject: string): Diagnostic {
  if (thrown instanceof UserError) throw thrown;
  const isTooDeep = thrown instanceof RangeError && thrown.message.includes("call stack");
  const cause = isTooDeep ? "it is nested too deeply" : `internal error: ${messageOf(thrown)}`;
  const code = isTooDeep ? "nested-too-deeply" : "internal-error";
  return { severity: "error", code, message: `${subject} was not extracted: ${cause}` };
}
