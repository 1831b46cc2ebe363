import type { LanguageViews } from "./language_views.ts";
import { located, PLACE } from "./locations.ts";

/** Joins the `declared` place and `declared_file` of a declaration. */
function declaredAt(declaration: string): string {
  return `LEFT JOIN locatables dl ON dl.id = ${declaration} LEFT JOIN locations declared ON declared.id = dl.location
    LEFT JOIN files declared_file ON declared_file.id = declared.file`;
}

const DECLARED = "declared_file.name AS declared_file, declared.start_line AS declared_line";

/** Joins the `owner`, which is the type that a member is declared in or that its extension extends. */
function ownerOf(member: string): string {
  return `LEFT JOIN nominal_decl_members nm ON nm.member = ${member} LEFT JOIN value_decls nominal ON nominal.id = nm.id
    LEFT JOIN extension_decl_members em ON em.member = ${member} LEFT JOIN extension_decls e ON e.id = em.id
    LEFT JOIN type_reprs er ON er.id = e.extended LEFT JOIN types extended ON extended.id = er.type_`;
}

const OWNER = "coalesce(nominal.name, extended.name) AS owner";

/** The views of a Swift database. */
export const SWIFT_VIEWS: LanguageViews = {
  marker: "key_path_exprs",
  views: {
    modules: `SELECT m.id, m.name, file.name AS file FROM source_units u JOIN module_decls m ON m.id = u.module_decl
      ${located("u.id")}`,

    imports: `SELECT i.id, i.path AS module, i.module_decl IN (SELECT module_decl FROM source_units) AS is_in_sources,
      ${PLACE} FROM import_decls i ${located("i.id")}`,

    names: `SELECT r.id, r.name, CASE
          WHEN d.id IS NOT NULL THEN 'bound'
          WHEN r.id NOT IN (SELECT id FROM member_exprs) THEN 'library-name'
          WHEN b.base IN (SELECT id FROM expr_types) THEN 'library-member'
          ELSE 'unknown-receiver'
        END AS status, d.declaration AS declaration_id, ${DECLARED}, types.name AS type, ${PLACE}
      FROM reference_exprs r LEFT JOIN reference_expr_declarations d ON d.id = r.id
      LEFT JOIN member_expr_bases b ON b.id = r.id
      LEFT JOIN expr_types t ON t.id = r.id LEFT JOIN types ON types.id = t.type_
      ${declaredAt("d.declaration")} ${located("r.id")}`,

    calls: `SELECT c.id, r.name, t.target AS target_id, ${DECLARED}, ${PLACE}
      FROM call_exprs c JOIN apply_exprs a ON a.id = c.id LEFT JOIN reference_exprs r ON r.id = a.operand
      LEFT JOIN apply_expr_targets t ON t.id = c.id ${declaredAt("t.target")} ${located("c.id")}`,

    functions: `SELECT f.id, v.name, ${OWNER}, ${PLACE}
      FROM (SELECT id FROM func_decls UNION ALL SELECT id FROM init_decls) f JOIN value_decls v ON v.id = f.id
      ${ownerOf("f.id")} ${located("f.id")}`,

    nominal_types: `SELECT n.id, v.name, n.kind, ${OWNER}, ${PLACE} FROM (${
      ["class", "struct", "enum", "actor", "protocol"].map((kind) => `SELECT id, '${kind}' AS kind FROM ${kind}_decls`)
        .join(" UNION ALL ")
    }) n JOIN value_decls v ON v.id = n.id ${ownerOf("n.id")} ${located("n.id")}`,

    variables:
      `SELECT v.id, v.name, types.name AS type, ${PLACE} FROM var_decls JOIN value_decls v ON v.id = var_decls.id
      LEFT JOIN var_decl_types t ON t.id = v.id LEFT JOIN types ON types.id = t.type_ ${located("v.id")}`,

    written_types: `SELECT r.id, types.name, d.declaration AS declaration_id, ${DECLARED}, ${PLACE}
      FROM type_reprs r JOIN types ON types.id = r.type_ LEFT JOIN named_type_declarations d ON d.id = r.type_
      ${declaredAt("d.declaration")} ${located("r.id")}`,
  },
};
