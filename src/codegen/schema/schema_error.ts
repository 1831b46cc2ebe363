import { UserError } from "../../platform/user_error.ts";
import { closest } from "../../platform/wording.ts";

/** Refuses a schema. `problem` ends with the mend. */
export function refuse(where: string, problem: string): never {
  throw new UserError(`${where}: ${problem}`);
}

/** Refuses a word that is none of `known`, with the likely spelling or else `mend`, by default the list of them. */
export function refuseUnknown(
  where: string,
  what: string,
  word: string,
  known: Iterable<string>,
  mend?: string,
): never {
  const candidates = [...known];
  const meant = closest(word, candidates);
  const advice = meant === undefined ? mend ?? `use one of ${candidates.join(", ")}` : `did you mean ${meant}?`;
  refuse(where, `unknown ${what} ${word}; ${advice}`);
}
