import type { LanguageViews } from "./language_views.ts";
import { located, PLACE } from "./locations.ts";

/** Joins the `target` module and its `target_file`. */
function targeting(module: string): string {
  return `LEFT JOIN modules target ON target.id = ${module} LEFT JOIN module_files ON module_files.id = target.id
    LEFT JOIN files target_file ON target_file.id = module_files.file`;
}

const TARGET = "target.name AS target, coalesce(target.kind, 'missing') AS kind, target_file.name AS target_file";

/** The name of the module, class or function that a variable belongs to. */
function scopeName(variable: string): string {
  const names = ["modules", "class_defs", "function_defs"].map((table) =>
    `(SELECT name FROM ${table} WHERE id = ${variable}.scope)`
  );
  return `coalesce(${names.join(", ")})`;
}

function definitions(table: string): string {
  return `SELECT d.id, d.name, ${scopeName("v")} AS scope, ${PLACE} FROM ${table} d
    LEFT JOIN variables v ON v.id = d.variable ${located("d.id")}`;
}

/** The views of a Python database. */
export const PYTHON_VIEWS: LanguageViews = {
  marker: "import_from_stmts",
  views: {
    imports: `SELECT i.id, i.name AS module, NULL AS name, v.name AS bound_as, ${TARGET}, ${PLACE}
      FROM imported_modules i JOIN variables v ON v.id = i.target ${targeting("i.imported")} ${located("i.id")}
      UNION ALL
      SELECT coalesce(i.id, s.id), s.module_name, coalesce(i.name, '*'), v.name, ${TARGET}, ${PLACE}
      FROM import_from_stmts s
      LEFT JOIN import_from_stmt_names n ON n.id = s.id AND s.id NOT IN (SELECT id FROM import_from_stmt_is_wildcard)
      LEFT JOIN imported_names i ON i.id = n.name LEFT JOIN variables v ON v.id = i.target
      LEFT JOIN import_from_stmt_importeds whole ON whole.id = s.id
      LEFT JOIN imported_name_importeds part ON part.id = i.id
      ${targeting("coalesce(part.imported, whole.imported)")} ${located("coalesce(i.id, s.id)")}`,

    names: `SELECT n.id, n.name, iif(v.id IS NULL, 'unbound-name', 'bound') AS status, v.id AS variable_id,
        ${scopeName("v")} AS scope, declared.start_line AS declared_line, ${PLACE}
      FROM name_exprs n LEFT JOIN name_expr_variables b ON b.id = n.id LEFT JOIN variables v ON v.id = b.variable
      LEFT JOIN variable_locations vl ON vl.id = v.id LEFT JOIN locations declared ON declared.id = vl.location
      ${located("n.id")}`,

    functions: definitions("function_defs"),
    classes: definitions("class_defs"),

    calls: `SELECT c.id, coalesce(n.name, a.name) AS name, c.callee AS callee_id, ${PLACE} FROM call_exprs c
      LEFT JOIN name_exprs n ON n.id = c.callee LEFT JOIN attribute_exprs a ON a.id = c.callee ${located("c.id")}`,
  },
};
