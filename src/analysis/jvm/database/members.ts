import { NONE } from "../../flow/ir/shared_lists.ts";
import type { Node, Syntax } from "./syntax.ts";
import type { Tables } from "./tables.ts";
import type { Type, Types } from "./types.ts";

/** A declared method or constructor. */
export class Callable {
  #signature: string | readonly string[];

  constructor(
    readonly id: number,
    /** A constructor has its class's. */
    readonly name: string,
    /** As the database spells it, or as a list. */
    signature: string | readonly string[],
    readonly owner: Type,
    readonly isConstructor: boolean,
    readonly returnType: Type,
    readonly parameters: readonly number[],
    /** Its block, or 0. */
    readonly body: Node,
  ) {
    this.#signature = signature;
  }

  /** The erased types of its parameters, without packages or outer classes. */
  get signature(): readonly string[] {
    if (typeof this.#signature !== "string") return this.#signature;
    return this.#signature = /\((.+)\)$/.exec(this.#signature)?.[1].split(",").map(simpleName) ?? NONE;
  }

  /** The same under another name, with only a range of its parameters. */
  narrowed(name: string, first: number, end: number): Callable {
    const [signature, parameters] = [this.signature.slice(first, end), this.parameters.slice(first, end)];
    return new Callable(
      this.id,
      name,
      signature,
      this.owner,
      this.isConstructor,
      this.returnType,
      parameters,
      this.body,
    );
  }
}

/** A declared field. */
export interface Field {
  readonly id: number;
  readonly name: string;
  readonly type: Type;
  readonly owner: Type;
}

/** The values of `compiler_generated.kind` that matter to flow. */
export const enum Generated {
  DefaultAccessor = 3,
  StaticInitializer,
  Defaults = 10,
  CallableClass = 13,
}

/** The modifiers that matter to flow. */
const MODIFIERS = ["abstract", "final", "inline", "notloaded", "private", "public", "static"] as const;

/** A type's name without its package and outer classes. */
export function simpleName(name: string): string {
  return name.replace(/<.*>/, "").replace(/\.\.\.$/, "[]").replace(/^.*[.$]/, "");
}

/** The callables, fields and variables of a database. */
export class Members {
  /** By class. */
  readonly callables: ReadonlyMap<Type, readonly Callable[]>;
  readonly fields = new Map<number, Field>();
  /** Of parameters and locals. */
  readonly variableNames: ReadonlyMap<number, string>;
  readonly parameterTypes: ReadonlyMap<number, Type>;
  readonly varargs: ReadonlySet<number>;
  readonly extensions: ReadonlySet<number>;
  readonly localFunctions: ReadonlySet<number>;
  readonly generated: ReadonlyMap<number, Generated>;
  /** For the class of an object or companion, the field that holds its one instance. */
  readonly instanceFields: ReadonlyMap<Type, number>;
  /** For a local or anonymous class, the statement or expression that declares it. */
  readonly declaredAt: ReadonlyMap<Type, Node>;
  /** For an expression that declares an anonymous class, that class. */
  readonly anonymous: ReadonlyMap<Node, Type>;
  readonly #byId = new Map<number, Callable>();
  /** By entity, a bit for each of `MODIFIERS`. */
  readonly #modifiers: Uint8Array;

  constructor(tables: Tables, syntax: Syntax, private readonly types: Types) {
    const parameters = tables.lists("params", "parentid", "id", "pos");
    const specialised: [id: number, declaration: number][] = [];
    for (const table of ["methods", "constrs"]) {
      const [ids, results, owners, declarations] = tables.columns(table, "id", "typeid", "parentid", "sourceid");
      const [names, signatures] = ["nodeName", "signature"].map((column) => tables.database.texts(table, column));
      ids.forEach((id, row) => {
        if (declarations[row] !== id) return void specialised.push([id, declarations[row]]);
        const owner = types.declarationOf(owners[row]) || owners[row];
        const own = parameters.get(id) ?? NONE;
        const [isConstructor, body] = [table === "constrs", syntax.bodyOf(id)];
        this.#byId.set(
          id,
          new Callable(id, names[row], signatures[row], owner, isConstructor, results[row], own, body),
        );
      });
    }
    this.callables = Map.groupBy(this.#byId.values(), ({ owner }) => owner);
    for (const [id, declaration] of specialised) {
      if (this.#byId.has(declaration)) this.#byId.set(id, this.#byId.get(declaration)!);
    }

    const [fields, fieldTypes, owners] = tables.columns("fields", "id", "typeid", "parentid");
    const fieldNames = tables.database.texts("fields", "nodeName");
    fields.forEach((id, row) =>
      this.fields.set(id, { id, name: fieldNames[row], type: fieldTypes[row], owner: types.declarationOf(owners[row]) })
    );
    const variableNames = this.variableNames = tables.texts("paramName", "id", "nodeName");
    for (const [local, name] of tables.texts("localvars", "id", "nodeName")) variableNames.set(local, name);
    this.parameterTypes = tables.map("params", "id", "typeid");
    this.varargs = tables.set("isVarargsParam", "param");
    this.extensions = tables.set("ktExtensionFunctions", "id");
    this.localFunctions = tables.set("ktLocalFunction", "id");
    this.generated = tables.map("compiler_generated", "id", "kind");
    this.instanceFields = new Map([
      ...tables.map("class_object", "id", "instance"),
      ...tables.map("type_companion_object", "companion_object", "instance"),
    ]);
    this.anonymous = tables.map("isAnonymClass", "parent", "classid");
    this.declaredAt = new Map([
      ...tables.map("isAnonymClass", "classid", "parent"),
      ...tables.map("isLocalClassOrInterface", "typeid", "parent"),
    ]);
    this.#modifiers = modifierBits(tables);
  }

  /** The declaration behind a callable or a specialisation of one. */
  callable(id: number): Callable | undefined {
    return this.#byId.get(id);
  }

  callablesOf(owner: Type): readonly Callable[] {
    return this.callables.get(owner) ?? [];
  }

  has(member: number, modifier: typeof MODIFIERS[number]): boolean {
    return (this.#modifiers[member] & 1 << MODIFIERS.indexOf(modifier)) !== 0;
  }

  typeOfParameter({ parameters }: Callable, position: number): Type {
    return this.parameterTypes.get(parameters[position]) ?? 0;
  }

  /** Whether it returns Kotlin's `Nothing`. */
  neverReturns({ id, returnType }: Callable): boolean {
    return this.types.nameOf(returnType) === "java.lang.Void" && this.has(id, "final");
  }

  /** The one abstract method of an interface, if it has just one. */
  functionalMethodOf(type: Type): Callable | undefined {
    if (!this.types.interfaces.has(this.types.declarationOf(type))) return undefined;
    for (const ancestor of this.types.ancestorsOf(type)) {
      const methods = this.callablesOf(ancestor).filter(({ id, name }) =>
        this.has(id, "abstract") && name !== "equals"
      );
      if (methods.length > 0) return methods.length === 1 ? methods[0] : undefined;
    }
    return undefined;
  }
}

function modifierBits(tables: Tables): Uint8Array {
  const names = tables.texts("modifiers", "id", "nodeName");
  const bitOf = new Map<number, number>();
  for (const [id, name] of names) MODIFIERS.forEach((known, bit) => known === name && bitOf.set(id, 1 << bit));
  const bits = new Uint8Array(tables.database.stamp.entities + 1);
  const [members, modifiers] = tables.columns("hasModifier", "id1", "id2");
  members.forEach((member, row) => bits[member] |= bitOf.get(modifiers[row]) ?? 0);
  return bits;
}
