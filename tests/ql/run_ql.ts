import { assertThrows } from "@std/assert";
import { UserError } from "../../src/platform/user_error.ts";
import { Compiler } from "../../src/ql/compiler.ts";
import { openEvaluator } from "../../src/ql/eval/open_evaluator.ts";
import { evaluateOutputs } from "../../src/ql/results/result_sets.ts";
import { listingOf } from "../../src/ql/testing/row_text.ts";
import { type Files, TempFolder } from "../support/temp_folder.ts";

/** The rows of a query that needs no database, each with spaces between its cells. */
export function rowsOfFile(compiler: Compiler, path: string): string[] {
  using evaluator = openEvaluator(undefined);
  const results = evaluateOutputs(compiler.compile(path, {}).outputs, evaluator, {});
  return results.flatMap((set) => listingOf(set).rows.map((row) => row.join(" ")));
}

/** Like `rowsOfFile`, for the text of a query and the files beside it. */
export function rowsOf(query: string, files: Files = {}): string[] {
  using folder = new TempFolder({ ...files, "q.ql": query });
  return rowsOfFile(new Compiler([], new Map()), folder.join("q.ql"));
}

/** Why a query is refused, with paths cut down to the names of their files. */
export function errorOf(query: string, files: Files = {}): string {
  return assertThrows(() => rowsOf(query, files), UserError).message.replace(/\S*[\\/](?=\w+\.(qll?|yml))/g, "");
}
