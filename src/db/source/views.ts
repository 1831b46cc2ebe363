import type { Dbscheme } from "../../dbscheme/model.ts";
import { GO_VIEWS } from "./go.ts";
import type { LanguageViews } from "./language_views.ts";
import { isSourceDbscheme, located, PLACE } from "./locations.ts";
import { PYTHON_VIEWS } from "./python.ts";
import { SWIFT_VIEWS } from "./swift.ts";

const LANGUAGES: readonly LanguageViews[] = [GO_VIEWS, PYTHON_VIEWS, SWIFT_VIEWS];

const SHARED_VIEWS = {
  messages: `SELECT d.id, d.severity, d.tag, d.message, ${PLACE} FROM diagnostics d ${located("d.id")}`,
  places: `SELECT e.id, ${PLACE}, place.end_line, place.end_column AS end_col FROM locatables e
    JOIN locations place ON place.id = e.location JOIN files file ON file.id = place.file`,
};

/** The `CREATE VIEW` statements for a Swift, Python or Go database, and none for any other. */
export function sourceViews(dbscheme: Dbscheme): string[] {
  const language = LANGUAGES.find(({ marker }) => dbscheme.tables.some(({ name }) => name === marker));
  if (language === undefined || !isSourceDbscheme(dbscheme)) return [];
  return Object.entries({ ...SHARED_VIEWS, ...language.views }).map(([name, sql]) => `CREATE VIEW ${name} AS ${sql}`);
}
