import { byName, snakeCase } from "../names.ts";
import { checkNames } from "./check_names.ts";
import type { ClassDeclaration, Declarations, PropertyDeclaration } from "./declarations.ts";
import { isFinal, type Property, type Schema, type SchemaClass, type ValueType } from "./model.ts";
import { refuse, refuseUnknown } from "./schema_error.ts";

type Draft = { -readonly [Key in keyof SchemaClass]: SchemaClass[Key] };

/** The column types that are not entities. */
export const PRIMITIVES: readonly string[] = ["int", "float", "string", "boolean"];

/** Links declarations into a schema, or throws a `UserError` that names the class and the mend. */
export function resolveSchema(declarations: Declarations): Schema {
  checkNames(declarations);
  return new Resolver(declarations).schema();
}

class Resolver {
  readonly #declared: ReadonlyMap<string, ClassDeclaration>;
  readonly #opaque = new Map<string, ValueType>();
  /** Bases come before their subclasses. */
  readonly #classes = new Map<string, Draft>();

  constructor(readonly declarations: Declarations) {
    this.#declared = new Map(declarations.classes.toSorted(byName).map((type) => [type.name, type]));
    for (const name of PRIMITIVES) this.#opaque.set(name, { kind: "opaque", name, columnType: name });
    for (const { name, module } of declarations.imports) {
      this.#opaque.set(name, { kind: "opaque", name, columnType: `@${snakeCase(name)}`, module });
    }
  }

  schema(): Schema {
    for (const declaration of this.#declared.values()) this.#link(declaration, []);
    const basesFirst = [...this.#classes.values()];
    const classes = basesFirst.toSorted(byName);
    for (const type of classes) type.derived = classes.filter((other) => other.bases.includes(type));
    for (const type of basesFirst.toReversed()) this.#markSynth(type);
    for (const type of basesFirst) this.#fill(type, this.#declared.get(type.name)!);
    return { ...this.declarations, classes, root: rootOf(classes), nullClass: this.#nullClass() };
  }

  #link(declaration: ClassDeclaration, trail: readonly string[]): SchemaClass {
    const { name, where, pragmas, doc, docName } = declaration;
    const known = this.#classes.get(name);
    if (known) return known;
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(" -> ");
      refuse(where, `inheritance cycle ${cycle}; remove one of these bases`);
    }
    const bases = declaration.bases.map((base, i) => {
      if (declaration.bases.indexOf(base) < i) refuse(where, `the base ${base} is listed twice; remove one`);
      return this.#link(this.#declaration(base, "base class", where), [...trail, name]);
    });
    const group = declaration.group ?? inheritedGroup(bases, where);
    const type: Draft = {
      ...{ kind: "class", name, where, pragmas, doc, docName, bases, group },
      ...{ derived: [], lineage: [], properties: [], isSynth: false },
    };
    type.lineage = [...new Set(bases.flatMap((base) => base.lineage)), type];
    this.#classes.set(name, type);
    return type;
  }

  #markSynth(type: Draft): void {
    const isDeclaredSynth = this.#declared.get(type.name)!.synth !== undefined;
    if (isDeclaredSynth && !isFinal(type)) {
      refuse(type.where, "only a class without subclasses can be synthetic; mark its subclasses instead");
    }
    type.isSynth = isFinal(type) ? isDeclaredSynth : type.derived.every((subclass) => subclass.isSynth);
  }

  #fill(type: Draft, { where, synth, testWith, properties }: ClassDeclaration): void {
    type.testWith = testWith === undefined
      ? type.bases.find((base) => base.testWith)?.testWith
      : this.#class(testWith, where);
    type.properties = properties.map((property) => this.#property(property, type));
    if (synth === undefined) return;
    type.synth = "fromClass" in synth ? { fromClass: stored(this.#class(synth.fromClass, where), where) } : {
      onArguments: synth.onArguments.map(([name, of]) => ({ name, type: stored(this.#type(of, where), where) })),
    };
  }

  #property(declaration: PropertyDeclaration, owner: SchemaClass): Property {
    const { where, isChild, cardinality } = declaration;
    const type = declaration.type === undefined ? undefined : this.#type(declaration.type, where);
    const isSynth = declaration.isSynth || owner.isSynth;
    if (isChild && type?.kind !== "class") {
      refuse(
        where,
        `a child must have a class of the schema as its type, not ${type?.name ?? "predicate"}; drop child`,
      );
    }
    if (isChild && cardinality === "set") refuse(where, "children are numbered, and a set is not; make it a list");
    if (!isSynth && type?.kind === "class" && type.isSynth) {
      refuse(where, `${type.name} is synthetic, so no table can refer to it; mark the property synth`);
    }
    return { ...declaration, owner, type, isSynth };
  }

  #nullClass(): SchemaClass | undefined {
    const [first, second] = [...this.#declared.values()].filter((declaration) => declaration.isNull);
    if (second) refuse(second.where, `${first.name} already stands for null; keep use_for_null on one class`);
    if (first === undefined) return undefined;
    const type = stored(this.#class(first.name, first.where), first.where);
    if (!isFinal(type)) refuse(type.where, "the null class cannot have subclasses; move use_for_null to one of them");
    return type;
  }

  #declaration(name: string, what: string, where: string): ClassDeclaration {
    return this.#declared.get(name) ?? refuseUnknown(where, what, name, this.#declared.keys(), "declare that class");
  }

  #class(name: string, where: string): SchemaClass {
    return this.#classes.get(this.#declaration(name, "class", where).name)!;
  }

  #type(name: string, where: string): ValueType {
    const mend = `declare that class, or use one of ${PRIMITIVES.join(", ")}`;
    return this.#classes.get(name) ?? this.#opaque.get(name) ??
      refuseUnknown(where, "type", name, [...this.#classes.keys(), ...this.#opaque.keys()], mend);
  }
}

function inheritedGroup(bases: readonly SchemaClass[], where: string): string {
  const groups = [...new Set(bases.map((base) => base.group))].filter((group) => group !== "");
  if (groups.length > 1) {
    refuse(where, `its bases are in different groups (${groups.join(", ")}); give it its own group`);
  }
  return groups[0] ?? "";
}

function rootOf(classes: readonly SchemaClass[]): SchemaClass | undefined {
  const roots = classes.filter((type) => type.bases.length === 0);
  // The root with the most subclasses is most likely the one that was meant.
  const [root, stray] = roots.toSorted((a, b) => b.derived.length - a.derived.length);
  if (stray) refuse(stray.where, `a schema has one root class; give this one a base, such as ${root.name}`);
  if (root?.isSynth) refuse(root.where, "every class is synthetic; add one that is stored in the database");
  return root;
}

function stored<Type extends ValueType>(type: Type, where: string): Type {
  if (type.kind === "class" && type.isSynth) {
    refuse(where, `${type.name} is synthetic; use a class that is stored in the database`);
  }
  return type;
}
