import { parseArgs } from "@std/cli";
import { UserError } from "../platform/user_error.ts";
import { closest } from "../platform/wording.ts";

/** A command-line flag. */
export interface Flag {
  readonly help: string;
  /** The value's name in the help, such as `DIR`. Without it, the flag is a switch. */
  readonly value?: string;
  /** A one-letter spelling. */
  readonly short?: string;
  readonly repeatable?: boolean;
}

/** Keeps SQL that starts with a `-- comment` from being read as a flag. No real argument can hold it. */
const OPERAND_MARK = "\0";

/** A command line that is wrong in itself. It is shown with a pointer to `--help`. */
export class UsageError extends UserError {}

/** ` Did you mean X?`, or nothing. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const match = closest(word, candidates);
  return match === undefined ? "" : ` Did you mean ${match}?`;
}

/** Like `suggestion`, for a flag. People also spell one out, as `--database`, or cut it down, as `-cp`. */
export function flagSuggestion(flag: string, names: readonly string[]): string {
  const word = flag.replace(/^-+/, "").toLowerCase();
  const match = closest(word, names) ?? names.find((name) => abbreviates(word, name) || abbreviates(name, word));
  return match === undefined ? "" : ` Did you mean --${match}?`;
}

function abbreviates(short: string, long: string): boolean {
  return short[0] === long[0] &&
    [...long].reduce((at, letter) => letter === short[at] ? at + 1 : at, 0) === short.length;
}

/** One command's arguments, checked against its flags and operands. */
export class Arguments {
  readonly operands: readonly string[];
  readonly #values: Readonly<Record<string, unknown>>;

  constructor(args: readonly string[], flags: Readonly<Record<string, Flag>>, operands: readonly string[]) {
    const names = Object.keys(flags);
    const valued = names.filter((name) => flags[name].value !== undefined);
    const parsed = parseArgs(args.map((argument) => argument.replace(/^(?=--\s)/, OPERAND_MARK)), {
      string: ["_", ...valued],
      boolean: names.filter((name) => !valued.includes(name)),
      collect: valued,
      alias: Object.fromEntries(names.flatMap((name) => flags[name].short ? [[flags[name].short, name]] : [])),
      unknown(argument, key) {
        if (key === undefined) return true;
        const flag = argument.split("=")[0];
        throw new UsageError(`unknown flag ${flag}.${flagSuggestion(flag, [...names, "help"])}`);
      },
    });
    this.#values = parsed;
    this.operands = parsed._.map((operand) => String(operand).replace(OPERAND_MARK, ""));

    for (const name of valued) {
      const values = this.list(name);
      if (values.includes("")) throw new UsageError(`--${name} needs a value: --${name} ${flags[name].value}.`);
      if (values.length > 1 && !flags[name].repeatable) throw new UsageError(`--${name} was given more than once.`);
    }
    const given = this.operands.length;
    if (given < operands.length) throw new UsageError(`${operands[given].replace("...", "")} is missing.`);
    if (given > operands.length && !operands.at(-1)?.endsWith("...")) {
      throw new UsageError(`unexpected argument "${this.operands[operands.length]}".`);
    }
  }

  /** Whether a switch is on. */
  has(name: string): boolean {
    return this.#values[name] === true;
  }

  /** Every value of a repeatable flag. */
  list(name: string): string[] {
    const values = this.#values[name];
    return Array.isArray(values) ? values : [];
  }

  optional(name: string): string | undefined {
    return this.list(name)[0];
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw new UsageError(`--${name} is required.`);
    return value;
  }

  /** A flag's value, which must be one of a few words. */
  choice<const Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    const value = this.optional(name);
    const word = words.find((candidate) => candidate === value);
    if (value === undefined || word !== undefined) return word;
    throw new UsageError(`--${name} takes one of ${words.join(", ")}, not "${value}".${suggestion(value, words)}`);
  }
}
