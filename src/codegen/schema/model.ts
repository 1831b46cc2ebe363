import type { ClassDeclaration, Declarations, PropertyDeclaration } from "./declarations.ts";

/** A checked schema, from which every generator works. */
export interface Schema extends Omit<Declarations, "classes" | "imports"> {
  /** Ordered by name, whatever the order of their declarations. */
  readonly classes: readonly SchemaClass[];
  /** The one class without bases. Absent when there are no classes. */
  readonly root?: SchemaClass;
  /** The class whose instances stand for a missing value. */
  readonly nullClass?: SchemaClass;
}

export interface SchemaClass
  extends Readonly<Pick<ClassDeclaration, "name" | "where" | "pragmas" | "doc" | "docName">> {
  readonly kind: "class";
  readonly bases: readonly SchemaClass[];
  /** The direct subclasses. A class without any is final, and only final classes have instances of their own. */
  readonly derived: readonly SchemaClass[];
  /** Every ancestor once, bases first and from left to right, then the class itself. */
  readonly lineage: readonly SchemaClass[];
  /** Those that it declares itself. */
  readonly properties: readonly Property[];
  /** Empty for none. */
  readonly group: string;
  readonly testWith?: SchemaClass;
  /** Whether it exists in QL only. */
  readonly isSynth: boolean;
  /** What identifies an instance of a final synthetic class. */
  readonly synth?: { readonly fromClass: SchemaClass } | { readonly onArguments: readonly Argument[] };
}

export interface Argument {
  readonly name: string;
  readonly type: ValueType;
}

/** A primitive, or a class defined outside the schema. */
export interface OpaqueType {
  readonly kind: "opaque";
  readonly name: string;
  readonly columnType: string;
  /** The QL module that defines it. */
  readonly module?: string;
}

export type ValueType = SchemaClass | OpaqueType;

export interface Property extends Readonly<Omit<PropertyDeclaration, "type">> {
  readonly owner: SchemaClass;
  /** Absent for a predicate. */
  readonly type?: ValueType;
}

/** Whether a class has no subclasses. */
export function isFinal(type: SchemaClass): boolean {
  return type.derived.length === 0;
}

/** Whether a property's values are numbered. */
export function isIndexed({ cardinality }: Property): boolean {
  return cardinality === "list" || cardinality === "sparse";
}

/** Whether a property has any number of values. */
export function isRepeated(property: Property): boolean {
  return isIndexed(property) || property.cardinality === "set";
}

/** The properties of a class, inherited ones first. */
export function allProperties(type: SchemaClass): Property[] {
  return type.lineage.flatMap((ancestor) => ancestor.properties);
}

/** The final classes at or below a class. */
export function finalClassesOf(type: SchemaClass, schema: Schema): SchemaClass[] {
  return schema.classes.filter((other) => isFinal(other) && other.lineage.includes(type));
}
