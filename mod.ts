/**
 * trapline as a library. Everything that this module does not export is private.
 *
 * @module
 */
export { extract } from "./src/languages/extract.ts";
export type { Extracted, ExtractOptions } from "./src/extract/options.ts";
export { scan, type ScanOptions } from "./src/languages/scan.ts";
export type { Finding, ScanResult } from "./src/analysis/findings/finding.ts";
export { openDatabase } from "./src/languages/open_database.ts";
export type { Database, SqlValue } from "./src/db/database.ts";
export { generate, type GenerateOptions } from "./src/codegen/generate.ts";
export { type Kind, type Label, RowHead, TrapClass, TrapDomain } from "./src/trap/mod.ts";
export type { TrapSink } from "./src/trap/sink.ts";
export { TargetFile } from "./src/trap/target_file.ts";
