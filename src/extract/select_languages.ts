import { UserError } from "../platform/user_error.ts";
import { closest } from "../platform/wording.ts";
import type { Language } from "./language.ts";

/** The languages that the user named, or all of them. */
export function selectLanguages(known: readonly Language[], names: readonly string[] = []): readonly Language[] {
  const namesOf = (language: Language) => [language.name, ...language.aliases ?? []];
  const allNames = known.flatMap(namesOf);
  const unknown = names.find((name) => !allNames.includes(name));
  if (unknown !== undefined) {
    const match = closest(unknown, allNames);
    const hint = match === undefined ? `The languages are ${allNames.join(", ")}.` : `Did you mean ${match}?`;
    throw new UserError(`unknown language "${unknown}". ${hint}`);
  }
  return known.filter((language) => names.length === 0 || namesOf(language).some((name) => names.includes(name)));
}

/** The name of one of the variables through which the CodeQL CLI directs a language's extractor. */
export function extractorVariable(language: Language, suffix: string): string {
  return `CODEQL_EXTRACTOR_${language.name.toUpperCase()}_${suffix}`;
}
