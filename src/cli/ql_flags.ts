/** The flags that `query` and `test` share. */
import { DELIMITER } from "@std/path";
import { QL_LIBRARIES } from "../languages/ql_libraries.ts";
import { Compiler } from "../ql/compiler.ts";
import type { Limits } from "../ql/logic/evaluator.ts";
import { type Arguments, type Flag, UsageError } from "./arguments.ts";

/** Where libraries are, and when to give up. */
export const QL_FLAGS: Readonly<Record<string, Flag>> = {
  "search-path": { value: "DIR", repeatable: true, help: "A folder that holds QL packs, such as a checkout of CodeQL" },
  "timeout": { value: "SECONDS", help: "Stop a query after this long. Default: never" },
  "memory": { value: "MB", help: "Stop a query that needs more than this. Default: 4096" },
};

/** A compiler for the search path that the flags give. */
export function compilerFor(args: Arguments): Compiler {
  const folders = args.list("search-path").flatMap((entries) => entries.split(DELIMITER));
  return new Compiler(folders.filter((folder) => folder !== ""), QL_LIBRARIES);
}

/** The limits that the flags set for each query. */
export function limitsOf(args: Arguments): Limits {
  const amount = (name: string) => {
    const text = args.optional(name);
    if (text === undefined || /^\d+(\.\d+)?$/.test(text) && Number(text) > 0) {
      return text === undefined ? undefined : Number(text);
    }
    throw new UsageError(`--${name} takes a number above 0, not "${text}".`);
  };
  return { seconds: amount("timeout"), megabytes: amount("memory") };
}
