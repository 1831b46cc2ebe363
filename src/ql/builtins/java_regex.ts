import { messageOf } from "../../platform/user_error.ts";
import { BadArgument } from "./operation.ts";
import { translateRegex, type Translation } from "./regex_translation.ts";

/** A regular expression in the syntax of `java.util.regex.Pattern`. Throws `BadArgument` if it cannot be used. */
export class JavaRegex {
  readonly #translation: Translation;
  readonly #whole: RegExp;
  readonly #anywhere: RegExp;

  constructor(private readonly source: string) {
    try {
      this.#translation = translateRegex(source);
      this.#whole = new RegExp(`^(?:${this.#translation.source})$`, "v");
      this.#anywhere = new RegExp(this.#translation.source, "gv");
    } catch (thrown) {
      // The runtime's message quotes the translation, which the user has never seen.
      const cause = thrown instanceof SyntaxError
        ? messageOf(thrown).split(": ").at(-1)!.toLowerCase()
        : messageOf(thrown);
      throw this.#refusal(cause);
    }
  }

  /** Whether the whole text matches. */
  matches(text: string): boolean {
    return this.#whole.test(text);
  }

  /** The groups of a match of the whole text, by number. Empty if it does not match. */
  groups(text: string): (string | undefined)[] {
    const match = this.#whole.exec(text);
    return match === null ? [] : this.#translation.groups.map((_, group) => this.#group(match, group));
  }

  /** One group of a match of the whole text. */
  group(text: string, group: number): string | undefined {
    const match = group in this.#translation.groups ? this.#whole.exec(text) : null;
    return match === null ? undefined : this.#group(match, group);
  }

  findAll(text: string): RegExpExecArray[] {
    return [...text.matchAll(this.#anywhere)];
  }

  /** In the replacement, `$1` and `${name}` are groups, and a backslash quotes the next character. */
  replaceAll(text: string, replacement: string): string {
    let [result, end] = ["", 0];
    for (const match of text.matchAll(this.#anywhere)) {
      result += text.slice(end, match.index) + this.#expand(replacement, match);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }

  #expand(replacement: string, match: RegExpExecArray): string {
    const { groups, names } = this.#translation;
    return replacement.replace(/\\([^])|\$(\d+)|\$\{(\w+)\}|[\\$]/g, (written, quoted, digits = "", name) => {
      if (quoted !== undefined) return quoted;
      let length = digits.length;
      while (length > 1 && Number(digits.slice(0, length)) >= groups.length) length--;
      const group = (length > 0 ? Number(digits.slice(0, length)) : names.get(name)) ?? -1;
      if (group in groups) return (this.#group(match, group) ?? "") + digits.slice(length);
      throw new BadArgument(`${written} in the replacement ${JSON.stringify(replacement)} names no group`);
    });
  }

  #group(match: RegExpExecArray, group: number): string | undefined {
    const { groups, forgetful, unreliable } = this.#translation;
    const text = match[groups[group]];
    if (!unreliable.has(group) && (text !== undefined || !forgetful.has(group))) return text;
    throw this.#refusal(`reading group ${group}, which a repetition may skip or leave empty, is not supported`);
  }

  #refusal(cause: string): BadArgument {
    return new BadArgument(`cannot use the regular expression ${JSON.stringify(this.source)}: ${cause}`);
  }
}
