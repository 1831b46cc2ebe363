/** The methods, constructors and fields that a database holds for its sources, read from its tables alone. */
import type { DatabaseFile } from "../../../src/db/database.ts";
import type {
  ArgumentDescription,
  TypeDescription,
  TypeParameterDescription,
} from "../../../src/languages/jvm/java/description.ts";
import type { JavaPrimitiveName } from "../../../src/languages/jvm/model/java_types.ts";
import type { ClassFacts } from "./class_facts.ts";
import { OBJECT, type Signature, typeText } from "./signature.ts";

export interface DatabaseMember extends Signature {
  readonly modifiers: readonly string[];
  /** Its parameters and type as a descriptor has them. */
  readonly erased: Pick<Signature, "parameters" | "type">;
}

interface Row {
  readonly id: number;
  readonly name: string;
  /** Whichever entity the row refers to. */
  readonly ref: number;
  readonly parent: number;
}

/** The classes that have a name outside their file and were declared in source. */
export function sourceClasses(db: DatabaseFile): Set<number> {
  const rows = db.query<Row>(
    `SELECT c.id FROM classes_or_interfaces c JOIN hasLocation h ON h.locatableid = c.id
     JOIN locations_default l ON l.id = h.id JOIN files f ON f.id = l.file
     WHERE c.id = c.sourceid AND (f.name LIKE '%.kt' OR f.name LIKE '%.java')`,
  );
  return new Set(rows.map(({ id }) => id).filter((id) => /^class;[^{*]+$/.test(db.keyOf(id) ?? "")));
}

/** The members of `sourceClasses`. */
export function databaseMembers(db: DatabaseFile, facts: ClassFacts): DatabaseMember[] {
  const types = new Types(db, facts), owners = sourceClasses(db);
  const parameters = listsOf(db, "SELECT parentid AS parent, typeid AS ref FROM params ORDER BY pos");
  const modifiers = listsOf(db, "SELECT id1 AS parent, nodeName AS name FROM hasModifier JOIN modifiers ON id = id2");
  const members = (table: string, name: string) =>
    db.query<Row>(`SELECT id, ${name} AS name, typeid AS ref, parentid AS parent FROM ${table}`)
      .filter(({ parent, name }) => owners.has(parent) && name !== "<clinit>")
      .map(({ id, name, ref, parent }): DatabaseMember => {
        const words = (modifiers.get(id) ?? []).map(({ name }) => name);
        const inputs = table === "fields" ? undefined : (parameters.get(id) ?? []).map(({ ref }) => ref);
        return {
          owner: types.classId(parent),
          name,
          isStatic: words.includes("static"),
          isExposed: words.some((word) => ["public", "protected", "internal"].includes(word)),
          typeParameters: types.typeParameters(id),
          parameters: inputs?.map((input) => types.type(input)),
          type: types.type(ref),
          modifiers: words,
          erased: { parameters: inputs?.map((input) => types.erased(input)), type: types.erased(ref) },
        };
      });
  return [...members("methods", "nodeName"), ...members("constrs", "'<init>'"), ...members("fields", "nodeName")];
}

function rowsOf(db: DatabaseFile, sql: string): Map<number, Row> {
  return new Map(db.query<Row>(sql).map((row) => [row.id, row]));
}

function listsOf(db: DatabaseFile, sql: string): Map<number, Row[]> {
  return Map.groupBy(db.query<Row>(sql), ({ parent }) => parent);
}

const LOWER_BOUNDED = 2;

class Types {
  readonly #classes;
  readonly #outers;
  readonly #arguments;
  readonly #primitives;
  readonly #arrays;
  readonly #wildcards;
  readonly #variables;
  readonly #variablesByOwner;
  readonly #bounds;

  constructor(db: DatabaseFile, private readonly facts: ClassFacts) {
    this.#classes = rowsOf(
      db,
      `SELECT c.id, c.sourceid AS ref, ltrim(replace(p.nodeName, '.', '/') || '/', '/') || c.nodeName AS name
       FROM classes_or_interfaces c JOIN packages p ON p.id = c.parentid`,
    );
    this.#outers = rowsOf(db, "SELECT child AS id, parent FROM enclInReftype");
    this.#arguments = listsOf(db, "SELECT parentid AS parent, argumentid AS ref FROM typeArgs ORDER BY pos");
    this.#primitives = rowsOf(db, "SELECT id, nodeName AS name FROM primitives");
    this.#arrays = rowsOf(db, "SELECT id, componenttypeid AS ref FROM arrays");
    this.#wildcards = rowsOf(db, "SELECT id, kind AS ref FROM wildcards");
    this.#variables = rowsOf(db, "SELECT id, nodeName AS name, parentid AS parent FROM typeVars ORDER BY pos");
    this.#variablesByOwner = Map.groupBy(this.#variables.values(), ({ parent }) => parent);
    this.#bounds = listsOf(db, "SELECT parentid AS parent, typeid AS ref FROM typeBounds ORDER BY pos");
  }

  classId(id: number): string {
    const { ref: source } = this.#classes.get(id)!, { name } = this.#classes.get(source)!;
    const outer = this.#outers.get(source);
    return outer ? `${this.classId(outer.parent)}.${name.slice(name.lastIndexOf("/") + 1)}` : name;
  }

  typeParameters(owner: number): TypeParameterDescription[] {
    return (this.#variablesByOwner.get(owner) ?? []).map(({ id, name }) => {
      const bounds = (this.#bounds.get(id) ?? []).map(({ ref }) => this.type(ref));
      return { name, bounds: bounds.length === 1 && typeText(bounds[0]) === typeText(OBJECT) ? [] : bounds };
    });
  }

  type(id: number): TypeDescription {
    if (this.#classes.has(id)) return { kind: "class", id: this.classId(id), args: this.#argumentsOf(id) };
    const primitive = this.#primitives.get(id), array = this.#arrays.get(id), variable = this.#variables.get(id);
    if (primitive) return { kind: "primitive", name: primitive.name as JavaPrimitiveName };
    if (array) return { kind: "array", component: this.type(array.ref) };
    return variable ? { kind: "variable", name: variable.name } : { kind: "error" };
  }

  erased(id: number): TypeDescription {
    const type = this.type(id);
    if (type.kind === "class") return { ...type, args: [] };
    if (type.kind === "array") return { kind: "array", component: this.erased(this.#arrays.get(id)!.ref) };
    if (type.kind !== "variable") return type;
    const bound = this.#bounds.get(id)?.[0];
    return bound ? this.erased(bound.ref) : OBJECT;
  }

  /** A generic class stands for itself applied to its own variables. */
  #argumentsOf(id: number): ArgumentDescription[] {
    const own = this.#arguments.get(id)?.map(({ ref }) => ref) ?? this.#variablesByOwner.get(id)?.map(({ id }) => id);
    const outer = this.#outers.get(id)?.parent;
    // The tables do not tell an inner class from a static one.
    const inherited = outer !== undefined && this.facts.isInner(this.classId(id)) ? this.#argumentsOf(outer) : [];
    return [...(own ?? []).map((argument) => this.#argument(argument)), ...inherited];
  }

  #argument(id: number): ArgumentDescription {
    const wildcard = this.#wildcards.get(id), bound = this.#bounds.get(id)?.[0];
    if (!wildcard) return this.type(id);
    const relation = wildcard.ref === LOWER_BOUNDED ? "super" : "extends";
    return { kind: "wildcard", relation, bound: bound && this.type(bound.ref) };
  }
}
