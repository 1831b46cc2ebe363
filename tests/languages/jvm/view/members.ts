import type { DatabaseFile } from "../../../../src/db/database.ts";

const MEMBERS = `
  WITH RECURSIVE
    types(id, name) AS MATERIALIZED (
      SELECT id, replace(nodeName, '<>', '') FROM classes_or_interfaces UNION ALL SELECT id, nodeName FROM primitives
      UNION ALL SELECT id, replace(nodeName, '<>', '') FROM arrays UNION ALL SELECT id, nodeName FROM typeVars),
    owners(id, name) AS (
      SELECT c.id, p.nodeName || '.' || c.nodeName FROM classes_or_interfaces c JOIN packages p ON p.id = c.parentid
      WHERE c.id = c.sourceid AND c.nodeName <> '' AND c.id NOT IN (SELECT child FROM enclInReftype)
        AND p.nodeName IN (SELECT value FROM json_each(?))
      UNION ALL
      SELECT c.id, o.name || '$' || c.nodeName FROM owners o JOIN enclInReftype e ON e.parent = o.id
      JOIN classes_or_interfaces c ON c.id = e.child WHERE c.id = c.sourceid AND c.nodeName <> ''),
    members(id, name, typeid, parentid, isCallable) AS (
      SELECT id, nodeName, typeid, parentid, 1 FROM methods UNION ALL SELECT id, 'new', NULL, parentid, 1 FROM constrs
      UNION ALL SELECT id, nodeName, typeid, parentid, 0 FROM fields)
  SELECT m.id, o.name AS owner, m.name, m.isCallable, (SELECT name FROM types WHERE id = m.typeid) AS type,
    (SELECT group_concat(nodeName) FROM hasModifier JOIN modifiers ON id = id2 WHERE id1 = m.id) AS modifiers,
    (SELECT group_concat(name, ',' ORDER BY pos) FROM params JOIN types t ON t.id = typeid WHERE parentid = m.id)
      AS parameters,
    (SELECT group_concat(v.nodeName || coalesce(' extends ' || (
       SELECT group_concat(name, ' & ' ORDER BY b.pos) FROM typeBounds b JOIN types t ON t.id = b.typeid
       WHERE b.parentid = v.id), ''), ',' ORDER BY v.pos) FROM typeVars v WHERE v.parentid = m.id) AS variables
  FROM members m JOIN owners o ON o.id = m.parentid`;

interface Row {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly isCallable: number;
  readonly type: string | null;
  readonly modifiers: string | null;
  readonly parameters: string | null;
  readonly variables: string | null;
}

/** The members of these packages that are not private, each as `p.C: public static <T> f(List<T>): int`. */
export function extractedMembers(db: DatabaseFile, packages: readonly string[]): { id: number; text: string }[] {
  return db.query<Row>(MEMBERS, JSON.stringify(packages)).flatMap((row) => {
    const modifiers = (row.modifiers ?? "").replace("internal", "public").split(",");
    if (modifiers.includes("private") || row.name === "<clinit>") return [];
    const words = ["public", "protected", "static"].filter((word) => modifiers.includes(word));
    if (row.variables) words.push(`<${row.variables}>`);
    words.push(`${row.name}${row.isCallable ? `(${row.parameters ?? ""})` : ""}${row.type ? `: ${row.type}` : ""}`);
    return { id: row.id, text: `${row.owner}: ${words.join(" ")}` };
  }).sort((a, b) => a.text < b.text ? -1 : 1);
}
