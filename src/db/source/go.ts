import type { LanguageViews } from "./language_views.ts";
import { located, PLACE } from "./locations.ts";

/** As in `net/http.Request.Header`. */
const QUALIFIED = `iif(s.package_path = '' OR s.id IN package_symbols, '', s.package_path || '.') ||
  iif(s.owner = '', '', s.owner || '.') || iif(s.id IN package_symbols, s.package_path, s.name)`;
const KIND = `CASE ${
  ["var", "func", "field", "type", "const", "package", "label", "assumed"]
    .map((kind) => `WHEN s.id IN ${kind}_symbols THEN '${kind}'`).join(" ")
} END`;

function described(expression: string): string {
  return `LEFT JOIN expr_types ON expr_types.id = ${expression} LEFT JOIN types ON types.id = expr_types.type_`;
}

/** The views of a Go database. */
export const GO_VIEWS: LanguageViews = {
  marker: "type_switch_stmts",
  views: {
    names: `SELECT n.id, n.text AS name,
        CASE WHEN s.id IS NULL THEN 'unresolved' WHEN s.id IN assumed_symbols THEN 'absent-package' ELSE 'bound' END AS status,
        s.id AS symbol, ${QUALIFIED} AS target, types.name AS type, ${PLACE}
      FROM identifiers n LEFT JOIN identifier_symbols b ON b.id = n.id LEFT JOIN symbols s ON s.id = b.symbol
      ${described("n.id")} ${located("n.id")}
      WHERE n.text <> '_' AND n.id NOT IN identifier_is_definition`,
    definitions: `SELECT d.id, s.id AS symbol, ${KIND} AS kind, ${QUALIFIED} AS name, types.name AS type, ${PLACE}
      FROM identifier_is_definition d JOIN identifier_symbols b ON b.id = d.id JOIN symbols s ON s.id = b.symbol
      ${described("d.id")} ${located("d.id")}`,
    imports: `SELECT i.id, path.value AS path, alias.alias, s.name AS package, i.origin, ${PLACE}
      FROM import_specs i JOIN string_literals path ON path.id = i.path JOIN symbols s ON s.id = i.package
      LEFT JOIN import_spec_aliases alias ON alias.id = i.id ${located("i.id")}`,
    calls: `SELECT c.id, s.id AS symbol, ${QUALIFIED} AS callee, types.name AS type, ${PLACE}
      FROM call_exprs c LEFT JOIN index_exprs instance ON instance.id = c.callee AND instance.operand IN (
        SELECT e.id FROM expr_types e JOIN func_types f ON f.id = e.type_)
      LEFT JOIN selector_exprs selector ON selector.id = coalesce(instance.operand, c.callee)
      LEFT JOIN identifier_symbols b ON b.id = coalesce(selector.member, instance.operand, c.callee)
      LEFT JOIN symbols s ON s.id = b.symbol ${described("c.id")} ${located("c.id")}
      WHERE c.callee NOT IN expr_is_type`,
  },
};
