import type { DatabaseFile } from "../../../db/database.ts";
import { Locations } from "../../../db/java/locations.ts";
import { Members } from "./members.ts";
import { Syntax } from "./syntax.ts";
import { Tables } from "./tables.ts";
import { Types } from "./types.ts";
import { Unbound } from "./unbound.ts";

/** All that the front end reads of a Kotlin and Java database. */
export interface CodeBase {
  readonly syntax: Syntax;
  readonly types: Types;
  readonly members: Members;
  readonly locations: Locations;
  readonly unbound: Unbound;
}

/** The database is not needed afterwards. */
export function readCodeBase(database: DatabaseFile): CodeBase {
  const tables = new Tables(database);
  const [syntax, types, locations] = [new Syntax(tables), new Types(tables), new Locations(database)];
  return {
    syntax,
    types,
    locations,
    members: new Members(tables, syntax, types),
    unbound: new Unbound(tables, locations),
  };
}
