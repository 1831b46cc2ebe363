import type { Violation } from "./violations.ts";

/** SQLite's `application_id` of our files: "trap" in ASCII. */
export const APPLICATION_ID = 0x74726170;

/** SQLite's `user_version` of our files. It rises when an older file would be misread. */
export const FORMAT_VERSION = 1;

/** Our own tables, beside the dbscheme's. */
export const OWN_TABLES = {
  trapline_stamp: "json TEXT",
  trapline_keys: "id INTEGER PRIMARY KEY, key TEXT",
  trapline_trap_files: "name TEXT, first_entity INTEGER",
} as const;

/** What a database records about its own making. It is the one row of `trapline_stamp`. */
export interface Stamp {
  readonly dbscheme: string;
  /** Whether the user supplied the dbscheme, which later imports then keep. */
  readonly isDbschemeGiven: boolean;
  /** A hash of the TRAP files' names, sizes and times. */
  readonly fingerprint: string;
  readonly trapFiles: number;
  readonly rows: number;
  readonly entities: number;
  /** What was wrong with the rows and labels that could not be stored. */
  readonly faults: readonly Violation[];
}

/** A name as SQL spells it. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
