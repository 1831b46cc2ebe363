import type { Dbscheme } from "../../dbscheme/model.ts";
import { isJavaDbscheme, SOURCE_ENDINGS, UNCONFIRMED_CALL } from "./schema.ts";

const METHOD_ACCESS = 61, NEW = 52, THIS_INVOCATION = 19, SUPER_INVOCATION = 20;
const FIRST_ERROR_SEVERITY = 4;

const PLACE = `file.name AS file, place.beginLine AS line, place.beginColumn AS col`;
const IN_SOURCE = `coalesce(${SOURCE_ENDINGS.map((ending) => `file.name GLOB '*${ending}'`).join(" OR ")}, 0)`;

/** Joins `place` and `file`. Of an entity's several locations, one with a line wins over a class file's. */
function located(entity: string): string {
  return `LEFT JOIN locations_default place ON place.id = (
      SELECT l.id FROM hasLocation h JOIN locations_default l ON l.id = h.id
      WHERE h.locatableid = ${entity} ORDER BY l.beginLine = 0, l.id LIMIT 1)
    LEFT JOIN files file ON file.id = place.file`;
}

/** A class's name with its package and the classes around it, such as `java.util.Map.Entry`. */
function qualifiedName(entity: string): string {
  return `(WITH RECURSIVE chain(id, name, depth) AS (
        SELECT n.id, n.nodeName, 0 FROM classes_or_interfaces n WHERE n.id = ${entity}
        UNION ALL
        SELECT n.id, n.nodeName || '.' || chain.name, depth + 1 FROM chain
        JOIN enclInReftype e ON e.child = chain.id JOIN classes_or_interfaces n ON n.id = e.parent WHERE depth < 100)
      SELECT coalesce(nullif(p.nodeName, '') || '.', '') || chain.name FROM chain
      JOIN classes_or_interfaces n ON n.id = chain.id LEFT JOIN packages p ON p.id = n.parentid
      ORDER BY depth DESC LIMIT 1)`;
}

/** A column of the method or constructor with an id. */
function ofCallable(column: string, entity: string): string {
  const from = (table: string) => `(SELECT k.${column} FROM ${table} k WHERE k.id = ${entity})`;
  return `coalesce(${from("methods")}, ${from("constrs")})`;
}

function callables(table: string, kind: string): string {
  return `SELECT c.id, '${kind}' AS kind, ${qualifiedName("c.parentid")} AS class, c.nodeName AS name, c.signature,
      c.parentid AS class_id, ${IN_SOURCE} AS in_source, ${PLACE}
    FROM ${table} c ${located("c.id")} WHERE c.id = c.sourceid`;
}

const VIEWS = {
  classes: `SELECT c.id,
      CASE WHEN c.id IN (SELECT interfaceid FROM isAnnotType) THEN 'annotation'
        WHEN c.id IN (SELECT id FROM isInterface) THEN 'interface'
        WHEN c.id IN (SELECT classid FROM isEnumType) THEN 'enum' ELSE 'class' END AS kind,
      package.nodeName AS package, c.nodeName AS name, ${qualifiedName("c.id")} AS qualified_name,
      ${IN_SOURCE} AS in_source, ${PLACE}
    FROM classes_or_interfaces c LEFT JOIN packages package ON package.id = c.parentid ${located("c.id")}
    WHERE c.id = c.sourceid`,

  callables: `${callables("methods", "method")} UNION ALL ${callables("constrs", "constructor")}`,

  calls: `SELECT c.id, ${ofCallable("nodeName", "c.caller")} AS caller,
      ${qualifiedName(ofCallable("parentid", "c.callee"))} AS class,
      ${ofCallable("nodeName", "c.callee")} AS name, ${ofCallable("signature", "c.callee")} AS signature,
      CASE WHEN c.callee IS NULL THEN 'unbound'
        WHEN place.id IN (SELECT location FROM diagnostics WHERE error_tag = '${UNCONFIRMED_CALL}') THEN 'unconfirmed'
        ELSE 'bound' END AS status,
      c.caller AS caller_id, c.callee AS callee_id, ${PLACE}
    FROM (
      SELECT site.id, site.caller, ${ofCallable("sourceid", "binding.callee")} AS callee
      FROM (
        SELECT e.id, enclosing.callable_id AS caller FROM exprs e
        LEFT JOIN callableEnclosingExpr enclosing ON enclosing.id = e.id WHERE e.kind IN (${METHOD_ACCESS}, ${NEW})
        UNION ALL
        SELECT id, bodydecl FROM stmts WHERE kind IN (${THIS_INVOCATION}, ${SUPER_INVOCATION})
      ) site LEFT JOIN callableBinding binding ON binding.callerid = site.id
    ) c ${located("c.id")}`,

  messages: `SELECT d.id,
    CASE WHEN d.severity = 0 THEN 'note' WHEN d.severity < ${FIRST_ERROR_SEVERITY} THEN 'warning' ELSE 'error' END
      AS severity,
      d.error_tag AS tag, d.error_message AS message, ${PLACE}
    FROM diagnostics d LEFT JOIN locations_default place ON place.id = d.location
    LEFT JOIN files file ON file.id = place.file`,
};

/** The `CREATE VIEW` statements for a Kotlin and Java database, and none for any other. A table's name wins. */
export function javaViews(dbscheme: Dbscheme): string[] {
  if (!isJavaDbscheme(dbscheme)) return [];
  const taken = new Set(dbscheme.tables.map(({ name }) => name.toLowerCase()));
  return Object.entries(VIEWS).filter(([name]) => !taken.has(name)).map(([name, sql]) =>
    `CREATE VIEW ${name} AS ${sql}`
  );
}
