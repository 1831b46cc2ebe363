/**
 * trapline as a library. Everything that this module does not export is private.
 *
 * @module
 */
export { extract } from "./src/languages/extract.ts";
export type { Extracted, ExtractOptions } from "./src/extract/options.ts";
