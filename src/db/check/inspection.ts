import type { DatabaseFile } from "../database.ts";
import type { Violations } from "../violations.ts";
import type { EntityTypes } from "./entity_types.ts";

const MAX_KEY_LENGTH = 300;

/** What every check works with. */
export interface Inspection {
  readonly database: DatabaseFile;
  readonly types: EntityTypes;
  readonly violations: Violations;
  /** Names an entity so that a person can find it. */
  describe(entity: number): string;
}

/** Names an entity by its type and number, and by its key, its place in the source or its TRAP file. */
export function describeEntity(database: DatabaseFile, types: EntityTypes, entity: number, place?: string): string {
  const name = `${types.nameOf(entity) ?? "entity"} ${entity}`;
  const key = database.keyOf(entity);
  const shownKey = key === undefined ? "" : ` @"${shortened(key, MAX_KEY_LENGTH)}"`;
  return `${name}${shownKey} ${place === undefined ? `(from ${database.trapFileOf(entity)})` : `at ${place}`}`;
}

/** Text with its middle left out, if it is too long. */
export function shortened(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength / 2)}…${text.slice(-maxLength / 2)}`;
}
