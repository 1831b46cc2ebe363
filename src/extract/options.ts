import type { Shard } from "../trap/database_folder.ts";
import type { Compression } from "../trap/target_file.ts";
import type { Diagnostic } from "./language.ts";

/** What to extract, and how. All but the last two are the flags of `trapline extract`. */
export interface ExtractOptions {
  /** Source files, and folders to search. */
  readonly paths: readonly string[];
  /** The database folder. Without it, `CODEQL_EXTRACTOR_<LANG>_TRAP_DIR` in `environment` says where TRAP goes. */
  readonly database?: string;
  /** By default, every language that has sources. */
  readonly languages?: readonly string[];
  /** Jars, class folders, and `FOLDER/*` for a folder's jars. */
  readonly classpath?: readonly string[];
  readonly moduleName?: string;
  readonly jvmDefault?: string;
  /** Patterns in `.gitignore` syntax. */
  readonly exclude?: readonly string[];
  readonly threads?: number;
  readonly compression?: Compression;
  readonly shard?: Shard;
  /** Variables such as `HOME`, by which dependency caches are found. The process's own are never read. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  onProgress?(progress: Progress): void;
}

/** How far a language's extraction is. */
export interface Progress {
  readonly language: string;
  /** Whether another extraction into the same database must end first. */
  readonly isWaiting: boolean;
  readonly done: number;
  readonly total: number;
}

/** What was extracted of one language. */
export interface Extracted {
  readonly language: string;
  readonly files: number;
  readonly lines: number;
  /** How many of `files` had facts from the last run that still stood. */
  readonly unchanged: number;
  /** Sources that another process extracted into the same place. */
  readonly claimedElsewhere: number;
  /** The language's own figures, in words. */
  readonly remarks: readonly string[];
  /** Those of the run first, then by file and line. Unresolved names are only in the database. */
  readonly diagnostics: readonly Diagnostic[];
}
