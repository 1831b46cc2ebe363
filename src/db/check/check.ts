import type { DatabaseFile } from "../database.ts";
import { checkChildren } from "../java/children.ts";
import { checkEnclosure } from "../java/enclosure.ts";
import { checkLocations } from "../java/locations.ts";
import { JavaProgram } from "../java/program.ts";
import { measureResolution, type Resolution } from "../java/resolution.ts";
import { isJavaDbscheme } from "../java/schema.ts";
import { checkTypeVariableScopes, checkVariableScopes } from "../java/scopes.ts";
import { checkRanges, describePlace, isSourceDbscheme } from "../source/locations.ts";
import { measureNames, type NameResolution } from "../source/names.ts";
import { type Violation, Violations } from "../violations.ts";
import { EntityTypes } from "./entity_types.ts";
import { describeEntity, type Inspection } from "./inspection.ts";
import { checkSchema } from "./schema_checks.ts";

/** What `check` found. `resolution` is there for Kotlin and Java, and `names` for Swift, Python and Go. */
export interface CheckReport {
  readonly violations: readonly Violation[];
  readonly resolution?: Resolution;
  readonly names?: NameResolution;
}

const JAVA_CHECKS = [checkChildren, checkEnclosure, checkVariableScopes, checkTypeVariableScopes, checkLocations];

/** Checks a database against its dbscheme and, for Kotlin and Java, against what CodeQL's libraries assume. */
export function checkDatabase(database: DatabaseFile): CheckReport {
  const types = new EntityTypes(database);
  const program = isJavaDbscheme(database.dbscheme) ? new JavaProgram(database, types) : undefined;
  const violations = new Violations();
  const isSource = isSourceDbscheme(database.dbscheme);
  const placeOf = (entity: number) => isSource ? describePlace(database, entity) : program?.locations.describe(entity);
  const describe = (entity: number) => describeEntity(database, types, entity, placeOf(entity));
  const inspection: Inspection = { database, types, violations, describe };

  checkSchema(inspection);
  if (program !== undefined) { for (const check of JAVA_CHECKS) check(inspection, program); }
  if (isSource) checkRanges(inspection);
  return {
    violations: [...database.stamp.faults, ...violations.list()],
    resolution: program && measureResolution(program),
    names: isSource ? measureNames(database) : undefined,
  };
}
