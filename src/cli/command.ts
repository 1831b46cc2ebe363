import type { Arguments, Flag } from "./arguments.ts";

/** How a command ends. */
export const ExitStatus = {
  done: 0,
  /** Findings, violations, failed tests or stale generated files. */
  problemsFound: 1,
  couldNotRun: 2,
} as const;
export type ExitStatus = typeof ExitStatus[keyof typeof ExitStatus];

/** What each file in `commands/` exports as `command`. To fail with status 2, throw a `UserError`. */
export interface Command {
  /** What follows the command's name, such as `DIR [--dbscheme FILE]`. */
  readonly usage: string;
  /** A paragraph for `--help`. */
  readonly description: string;
  /** The positional arguments, all required. The last may end in `...` to take one or more. */
  readonly operands: readonly string[];
  /** By long name, without the dashes. */
  readonly flags: Readonly<Record<string, Flag>>;
  /** A whole command line. */
  readonly example: string;
  /** Called before `run`. It may give the whole process, signals included, to another program. */
  handOver?(args: Arguments): Promise<void>;
  run(args: Arguments): ExitStatus | Promise<ExitStatus>;
}
