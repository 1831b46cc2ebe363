import { causeOf, UserError } from "../../platform/user_error.ts";

/** Keeps a command line within the shortest limit of any system. */
const MAX_ARGUMENT_CHARACTERS = 24_000;

/** Runs a formatter, without a shell, on `paths`. They are added to its arguments, in batches if they are many. */
export async function runFormatter([program, ...args]: readonly string[], paths: readonly string[]): Promise<void> {
  const longest = paths.reduce((most, path) => Math.max(most, path.length + 1), 1);
  const batchSize = Math.ceil(MAX_ARGUMENT_CHARACTERS / longest);
  for (let start = 0; start < paths.length; start += batchSize) {
    const command = new Deno.Command(program, { args: [...args, ...paths.slice(start, start + batchSize)] });
    let outcome: Deno.CommandOutput;
    try {
      outcome = await command.output();
    } catch (thrown) {
      throw new UserError(`cannot run the formatter ${program}: ${causeOf(thrown)}`);
    }
    if (outcome.success) continue;
    const said = new TextDecoder().decode(outcome.stderr).trim();
    throw new UserError(`the formatter ${program} ended with status ${outcome.code}${said && `:\n${said}`}`);
  }
}
