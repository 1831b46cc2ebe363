/** The part of `@std/cli` that we use, over `node:util`. */
import { parseArgs as tokenize } from "node:util";

/** Which flags exist, and what they take. */
export interface ParseOptions {
  /** `_` here keeps positional arguments as strings, which this adapter always does. */
  string?: readonly string[];
  boolean?: readonly string[];
  /** Flags that may repeat. */
  collect?: readonly string[];
  /** From a one-letter name to the flag's long name. */
  alias?: Record<string, string>;
  /** Called for an undeclared flag, and without a key for a positional argument. Returning false drops it. */
  unknown?: (argument: string, key?: string) => unknown;
}

/** Parses a command line into flags by name, and positional arguments under `_`. */
export function parseArgs(
  args: readonly string[],
  options: ParseOptions = {},
): { _: (string | number)[]; [flag: string]: unknown } {
  const { string: strings = [], boolean: booleans = [], collect = [], alias = {}, unknown } = options;
  const parsed: { _: string[]; [flag: string]: unknown } = { _: [] };
  for (const name of booleans) parsed[name] = false;
  for (const name of collect) parsed[name] = [];

  // With nothing declared, no flag swallows its neighbour; as in `@std`, one that looks like a flag is never a value.
  const { tokens } = tokenize({ args: [...args], strict: false, tokens: true });
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === "positional" && unknown?.(token.value) !== false) parsed._.push(token.value);
    if (token.kind !== "option") continue;
    const name = Object.hasOwn(alias, token.name) ? alias[token.name] : token.name;
    const isString = strings.includes(name);
    if (!isString && !booleans.includes(name) && unknown?.(args[token.index], token.name) === false) continue;
    let value: string | boolean = token.value ?? (isString ? "" : true);
    const next = tokens[index + 1];
    if (isString && token.value === undefined && next?.kind === "positional") {
      value = next.value;
      index++;
    }
    if (booleans.includes(name)) value = value !== "false";
    const earlier = parsed[name];
    parsed[name] = Array.isArray(earlier) ? [...earlier, value] : value;
  }
  return parsed;
}
