/** Extracts words with the options given as JSON, and prints the results as JSON. */
import { runExtraction } from "../../../src/extract/run_extraction.ts";
import { WORDS } from "./word_language.ts";

console.log(JSON.stringify(await runExtraction(WORDS, JSON.parse(Deno.args[0]))));
