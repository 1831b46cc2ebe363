/** A failure that the user can mend. Its message names the file and the cause, and is shown without a stack trace. */
export class UserError extends Error {
  override name = "UserError";
}

/** The message of anything thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Why a system call failed, such as `permission denied`, without the call and path that the runtime adds. */
export function causeOf(thrown: unknown): string {
  const message = messageOf(thrown);
  // The runtime's own advice is a flag that would also open the network.
  if (message.startsWith("Requires all access")) return "the sandbox keeps trapline out of /dev, /proc and /sys";
  const cause = /^(.*?) \(os error \d+\)/.exec(message)?.[1] ?? /^E[A-Z]+: ([^,]+)/.exec(message)?.[1];
  return cause === undefined ? message : cause[0].toLowerCase() + cause.slice(1);
}

/** Runs `read`, and turns its failure into a `UserError` that names `subject`, which is usually a path. */
export function reading<Result>(subject: string, read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    throw new UserError(`cannot read ${subject}: ${causeOf(thrown)}`);
  }
}
