import type { DatabaseSync } from "node:sqlite";

/** Codes of https://sqlite.org/c3ref/set_authorizer.html. Deno has the call, but its type declarations lack it. */
const ALLOW = 0, DENY = 1;
const PRAGMA = 19, READ = 20, SELECT = 21, FUNCTION = 31, RECURSIVE = 33;

interface Authorizing {
  setAuthorizer(authorize: (action: number, name: string | null) => number): void;
}

const READING_ACTIONS = new Set([READ, SELECT, FUNCTION, RECURSIVE]);
const DESCRIBING_PRAGMAS = /^(table_x?info|table_list|index_(list|x?info)|(integrity|quick)_check|function_list)$/i;

/** Refuses all statements but queries. A connection that is merely read-only can still `ATTACH` and `VACUUM INTO`. */
export function allowOnlyReading(connection: DatabaseSync): void {
  (connection as DatabaseSync & Authorizing).setAuthorizer((action, name) => {
    return READING_ACTIONS.has(action) || action === PRAGMA && DESCRIBING_PRAGMAS.test(name ?? "") ? ALLOW : DENY;
  });
}
