import type { Tables } from "./tables.ts";

/** Any type's entity. 0 stands for none. */
export type Type = number;

/** A declared class or interface. */
export interface JvmClass {
  readonly id: Type;
  readonly packageName: string;
  /** With the classes around it, as in `Map$Entry`. */
  readonly nestedName: string;
  /** `java.util.Map$Entry` */
  readonly name: string;
}

const LOWER_BOUNDED = 2;
const SCALAR_PRIMITIVES = new Set(["int", "long", "short", "float", "double", "boolean", "void", "<nulltype>"]);
const SCALAR_CLASS =
  /^(java\.lang\.(Integer|Long|Short|Float|Double|Boolean|Number|Void|Class)|java\.(util\.UUID|math\.Big\w+|time\.[A-Z]\w+)|kotlin\.(Unit|U(Int|Long|Short)|reflect\.KClass))$/;
const FUNCTION_CLASS = /^kotlin\.(jvm\.functions\.Function(\d+|N)|reflect\.K(Suspend)?Function\d*)$/;

/** The types of a database and how they are related. */
export class Types {
  readonly interfaces: ReadonlySet<Type>;
  readonly enums: ReadonlySet<Type>;
  readonly variables: ReadonlySet<Type>;
  /** The class around a class. */
  readonly enclosing: ReadonlyMap<Type, Type>;
  readonly components: ReadonlyMap<Type, Type>;
  readonly #declarations: ReadonlyMap<Type, Type>;
  readonly #names: ReadonlyMap<Type, string>;
  readonly #packages: ReadonlyMap<Type, number>;
  readonly #packageNames: ReadonlyMap<number, string>;
  readonly #primitives: ReadonlyMap<Type, string>;
  readonly #wildcards: ReadonlyMap<Type, number>;
  readonly #superclasses: ReadonlyMap<Type, Type[]>;
  readonly #superinterfaces: ReadonlyMap<Type, Type[]>;
  readonly #arguments: ReadonlyMap<Type, Type[]>;
  readonly #parameters: ReadonlyMap<number, Type[]>;
  readonly #bounds: ReadonlyMap<Type, Type[]>;
  readonly #classes = new Map<Type, JvmClass>();
  readonly #ancestors = new Map<Type, ReadonlySet<Type>>();
  readonly #scalars = new Map<Type, boolean>();

  constructor(tables: Tables) {
    this.interfaces = tables.set("isInterface", "id");
    this.enums = tables.set("isEnumType", "classid");
    this.variables = tables.set("typeVars", "id");
    this.enclosing = tables.map("enclInReftype", "child", "parent");
    this.components = tables.map("arrays", "id", "componenttypeid");
    this.#declarations = tables.map("classes_or_interfaces", "id", "sourceid");
    this.#names = tables.texts("classes_or_interfaces", "id", "nodeName");
    this.#packages = tables.map("classes_or_interfaces", "id", "parentid");
    this.#packageNames = tables.texts("packages", "id", "nodeName");
    this.#primitives = tables.texts("primitives", "id", "nodeName");
    this.#wildcards = tables.map("wildcards", "id", "kind");
    this.#superclasses = tables.lists("extendsReftype", "id1", "id2");
    this.#superinterfaces = tables.lists("implInterface", "id1", "id2");
    this.#arguments = tables.lists("typeArgs", "parentid", "argumentid", "pos");
    this.#parameters = tables.lists("typeVars", "parentid", "id", "pos");
    this.#bounds = tables.lists("typeBounds", "parentid", "typeid", "pos");
  }

  /** The declaration behind a class type; 0 for any other type. */
  declarationOf(type: Type): Type {
    return this.#declarations.get(type) ?? 0;
  }

  /** Undefined unless it is a class type. */
  classOf(type: Type): JvmClass | undefined {
    const id = this.declarationOf(type);
    if (id === 0 || this.#classes.has(id)) return this.#classes.get(id);
    const packageName = this.#packageNames.get(this.#packages.get(id)!) ?? "";
    const simpleName = this.#names.get(id) ?? "";
    // Set early, in case damaged TRAP has a class inside itself.
    this.#classes.set(id, { id, packageName, nestedName: simpleName, name: simpleName });
    const outer = this.classOf(this.enclosing.get(id) ?? 0);
    const nestedName = outer ? `${outer.nestedName}$${simpleName}` : simpleName;
    const found = { id, packageName, nestedName, name: packageName ? `${packageName}.${nestedName}` : nestedName };
    this.#classes.set(id, found);
    return found;
  }

  /** A class's qualified name or a primitive's keyword, and otherwise nothing. */
  nameOf(type: Type): string {
    return this.classOf(type)?.name ?? this.#primitives.get(type) ?? "";
  }

  /** The declarations of a class and all its supertypes: itself, then its superclasses, then the interfaces. */
  ancestorsOf(type: Type): ReadonlySet<Type> {
    const id = this.declarationOf(type);
    let ancestors = this.#ancestors.get(id);
    if (!ancestors) {
      const found = new Set(id === 0 ? [] : [id]);
      for (const tables of [[this.#superclasses], [this.#superclasses, this.#superinterfaces]]) {
        for (const ancestor of found) {
          for (const table of tables) table.get(ancestor)?.forEach((parent) => found.add(this.declarationOf(parent)));
        }
      }
      this.#ancestors.set(id, ancestors = found);
    }
    return ancestors;
  }

  hasAncestor(type: Type, test: (name: string) => boolean): boolean {
    return this.ancestorsOf(type).values().some((ancestor) => test(this.nameOf(ancestor)));
  }

  /** The type arguments of a class type. A generic declaration stands for itself applied to its parameters. */
  argumentsOf(type: Type): readonly Type[] {
    return this.#arguments.get(type) ?? this.#parameters.get(type) ?? [];
  }

  /** Of a type variable or wildcard. */
  boundsOf(type: Type): readonly Type[] {
    return this.#bounds.get(type) ?? [];
  }

  /** `? super T` is `in`, and any other wildcard is `out`. */
  varianceOf(type: Type): "in" | "out" | undefined {
    const kind = this.#wildcards.get(type);
    return kind === undefined ? undefined : kind === LOWER_BOUNDED ? "in" : "out";
  }

  dimensionsOf(type: Type): number {
    const component = this.components.get(type);
    return component === undefined ? 0 : 1 + this.dimensionsOf(component);
  }

  /** Whether its values cannot carry text: numbers, booleans, dates, enums. Characters and bytes can. */
  isScalar(type: Type): boolean {
    let isScalar = this.#scalars.get(type);
    if (isScalar === undefined) {
      const name = this.nameOf(type);
      isScalar = SCALAR_PRIMITIVES.has(name) || SCALAR_CLASS.test(name) || this.enums.has(this.declarationOf(type));
      this.#scalars.set(type, isScalar);
    }
    return isScalar;
  }

  /** Whether it is one of Kotlin's function interfaces itself. */
  isFunctionInterface(type: Type): boolean {
    return FUNCTION_CLASS.test(this.nameOf(type));
  }

  /** Whether it is or implements one of Kotlin's function interfaces. */
  isFunction(type: Type): boolean {
    return this.hasAncestor(type, (name) => FUNCTION_CLASS.test(name));
  }
}
