/** The callables of a database, as the bytecode is compared with them. */
import type { JavaProgram } from "../../../src/db/java/program.ts";
import { dotted, plainName } from "./bytecode.ts";
import type { Callee, Compiled } from "./matching.ts";

/** Gives the `Callee` for a method or constructor. */
export function calleeReader(
  program: JavaProgram,
  compiled: Compiled,
  sourceOf: (entity: number) => string,
): (id: number) => Callee {
  const { database, parent, types } = program;
  const textsById = (table: string, column: string) => {
    const texts = database.texts(table, column);
    return Array.from(database.columns(table, "id")[0], (id, row) => [id, texts[row]] as const);
  };
  const idsOf = (sql: string) => new Set(database.query<{ id: number }>(sql).map(({ id }) => id));
  const withModifier = (name: string) => {
    return idsOf(`SELECT id1 AS id FROM hasModifier JOIN modifiers m ON m.id = id2 WHERE nodeName = '${name}'`);
  };
  const names = new Map(
    ["classes_or_interfaces", "packages", "methods"].flatMap((table) => textsById(table, "nodeName")),
  );
  const signatures = new Map(["methods", "constrs"].flatMap((table) => textsById(table, "signature")));
  const properties = new Map(
    database.query<{ id: number; name: string }>(
      `SELECT getter AS id, nodeName AS name FROM ktPropertyGetters JOIN ktProperties USING (id)
     UNION SELECT setter, nodeName FROM ktPropertySetters JOIN ktProperties USING (id)`,
    ).map(({ id, name }) => [id, name]),
  );
  const packageOf = program.lookUp("classes_or_interfaces", "id", "parentid");
  const [inline, suspend] = ["inline", "suspend"].map(withModifier);
  const localFunctions = idsOf("SELECT id FROM ktLocalFunction");
  const isClass = types.test("@classorinterface");

  const outermost = (type: number): number => isClass(parent[type]) ? outermost(parent[type]) : type;
  const qualified = (type: number): string => {
    const prefix = isClass(parent[type]) ? qualified(parent[type]) : names.get(packageOf[type]);
    return `${prefix ? `${prefix}.` : ""}${names.get(type)}`;
  };
  const read = (id: number): Callee => {
    const owner = parent[id];
    const name = names.get(id) ?? "<init>";
    const signature = signatures.get(id)!;
    const isLocal = parent[outermost(owner)] !== 0;
    // `f$default` has no modifiers of its own.
    const declared = name.endsWith("$default")
      ? program.children(owner).filter((member) => `${names.get(member)}$default` === name)
      : [id];
    return {
      owner: isClass(owner) ? dotted(qualified(owner)) : "kotlin.Array",
      header: sourceOf(id).split("{")[0],
      name,
      parameters: signature.slice(signature.lastIndexOf("(") + 1, -1).split(",").filter(Boolean).map(dotted),
      property: properties.get(id),
      isInline: declared.some((member) => inline.has(member)) ||
        name.endsWith("$default") && isInlined(qualified(owner), name, compiled),
      isSuspend: suspend.has(id),
      locality: declared.some((member) => localFunctions.has(member)) ? "function" : isLocal ? "member" : undefined,
    };
  };
  const known = new Map<number, Callee>();
  return (id) => known.get(id) ?? known.set(id, read(id)).get(id)!;
}

/** For a library's `f$default` whose `f` the database lacks. That of an inline function has the body, not a call. */
function isInlined(owner: string, name: string, compiled: Compiled): boolean {
  const used = compiled.usedBy(owner, name);
  return compiled.isInlineOnly(owner, name) ||
    used.length > 0 && !used.some((one) => plainName(one.name) === plainName(name));
}
