/** The statements and expressions of a Kotlin and Java database, as trees. */
import { basename } from "@std/path";
import type { Database } from "../../src/db/database.ts";
import { ExprKind, StmtKind } from "../../src/languages/jvm/generated/kinds.ts";

/** A statement or an expression. */
export interface CodeNode {
  readonly id: number;
  /** The dbscheme's name for it, such as `methodaccess`. */
  readonly kind: string;
  readonly parent: number;
  readonly index: number;
  /** The name of an expression's type. */
  readonly type: string | undefined;
  /** A literal as it is spelled, a label, or the name of the variable or callable that it names. */
  readonly name: string | undefined;
  /** The entity that it calls, reads or declares. */
  readonly target: number | undefined;
  readonly callable: number | undefined;
  /** In order of index. */
  readonly children: CodeNode[];
}

/** A method or a constructor. */
export interface CodeCallable {
  readonly id: number;
  readonly name: string;
  readonly signature: string;
  readonly owner: number;
}

/** A place in a Kotlin source. */
export interface CodeLocation {
  /** Without its folders. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

const kindNames = (kinds: object) => new Map(Object.entries(kinds).map(([name, kind]) => [kind as number, name]));
const EXPR_KINDS = kindNames(ExprKind);
const STMT_KINDS = kindNames(StmtKind);
const NAMED_TYPES = ["classes_or_interfaces", "primitives", "arrays", "typeVars", "wildcards"];

/** Reads all of the code at once. Entities are numbers. */
export class CodeTree {
  readonly nodes = new Map<number, CodeNode>();
  readonly callables = new Map<number, CodeCallable>();
  readonly locations = new Map<number, CodeLocation>();
  readonly typeNames: ReadonlyMap<number, string>;
  /** The outermost block of each callable that has one. */
  readonly bodies = new Map<number, CodeNode>();

  constructor(private readonly database: Database) {
    this.typeNames = this.pairs(NAMED_TYPES.map((table) => `SELECT id, nodeName FROM ${table}`).join(" UNION ALL "));
    const members = ["methods", "constrs"].map((t) =>
      `SELECT id, nodeName AS name, signature, parentid AS owner FROM ${t}`
    );
    for (const callable of database.query<CodeCallable>(members.join(" UNION ALL "))) {
      this.callables.set(callable.id, callable);
    }
    for (const { id, ...location } of database.query<CodeLocation & { id: number }>(LOCATIONS)) {
      this.locations.set(id, { ...location, file: basename(location.file) });
    }
    this.#readNodes();
  }

  /** The second column of a query by its first. */
  pairs<Value>(sql: string): Map<number, Value> {
    return new Map(this.database.query(sql).map((row) => Object.values(row) as [number, Value]));
  }

  #readNodes(): void {
    const targets = this.pairs<number>(TARGETS);
    const names = this.pairs<string>(NAMES);
    const enclosing = this.pairs<number>(
      "SELECT * FROM callableEnclosingExpr UNION ALL SELECT id, bodydecl FROM stmts",
    );
    type Row = { id: number; kind: number; typeid: number | null; parent: number; idx: number };
    for (const { id, kind, typeid, parent, idx } of this.database.query<Row>(NODES)) {
      const target = targets.get(id);
      this.nodes.set(id, {
        id,
        kind: (typeid === null ? STMT_KINDS : EXPR_KINDS).get(kind)!,
        parent,
        index: idx,
        type: typeid === null ? undefined : this.typeNames.get(typeid) ?? "<error>",
        name: target === undefined ? names.get(id) : this.callables.get(target)?.name ?? names.get(target),
        target,
        callable: enclosing.get(id),
        children: [],
      });
    }
    for (const node of this.nodes.values()) {
      this.nodes.get(node.parent)?.children.push(node);
      if (node.kind === "block" && this.callables.has(node.parent)) this.bodies.set(node.parent, node);
    }
  }
}

const NODES = `SELECT id, kind, typeid, parent, idx FROM exprs
  UNION ALL SELECT id, kind, NULL, parent, idx FROM stmts ORDER BY idx`;
const TARGETS = `SELECT * FROM callableBinding UNION ALL SELECT * FROM variableBinding
  UNION ALL SELECT parentid, id FROM localvars UNION ALL SELECT parent, typeid FROM isLocalClassOrInterface`;
const NAMES = `SELECT id, 'p' || pos FROM params UNION ALL SELECT * FROM paramName
  UNION ALL SELECT id, nodeName FROM localvars UNION ALL SELECT id, nodeName FROM fields
  UNION ALL SELECT parent, name FROM namestrings`;
const LOCATIONS =
  `SELECT locatableid AS id, files.name AS file, beginLine AS line, beginColumn AS column, endLine, endColumn
  FROM hasLocation JOIN locations_default AS l ON l.id = hasLocation.id JOIN files ON files.id = l.file
  WHERE files.name LIKE '%.kt' OR files.name LIKE '%.kts'`;
