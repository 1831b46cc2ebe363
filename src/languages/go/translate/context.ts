import type { SourceFile } from "../../../extract/tree/source_file.ts";
import type { Scope } from "../check/scope.ts";
import type { Entities } from "./entities.ts";

/** Where in which file the translation is. It never changes, since deep code is translated later. */
export interface Context {
  readonly file: SourceFile;
  readonly entities: Entities;
  readonly scope: Scope;
}

/** The same file, in another scope. */
export function within({ file, entities }: Context, scope: Scope): Context {
  return { file, entities, scope };
}
