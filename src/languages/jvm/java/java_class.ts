import { interned } from "../../../platform/interned.ts";
import type { Annotation } from "../model/annotations.ts";
import { ClassFileUnit } from "../model/class_file_unit.ts";
import { enumMembers } from "../model/enum_members.ts";
import type { JavaClassType } from "../model/java_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import {
  type ClassKind,
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type Modality,
  type PropertySymbol,
  type TypeParameterSymbol,
  type Unit,
  type Visibility,
} from "../model/symbols.ts";
import { type ClassType, NONE } from "../model/types.ts";
import { annotationConstructor } from "./annotation_constructor.ts";
import { resolveAnnotations } from "./annotations.ts";
import type { ClassDescription, ClassTypeDescription } from "./description.ts";
import { JavaField, JavaMethod } from "./java_members.ts";
import { TypeScope } from "./type_scope.ts";

const OBJECT = "java/lang/Object";

/** A Java class as Kotlin sees it. Its methods keep their Java names. */
export class JavaClass implements ClassSymbol {
  readonly kind = "class";
  readonly id: string;
  readonly name: string;
  readonly unit: Unit;
  readonly classKind: ClassKind;
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly flags: number;
  readonly companion = undefined;
  readonly #description: ClassDescription;
  readonly #scope: TypeScope;
  #typeParameters: readonly TypeParameterSymbol[] | undefined;
  #annotations: readonly Annotation[] | undefined;
  #supertypes: readonly ClassType[] | undefined;
  #javaSupertypes: readonly JavaClassType[] | undefined;
  #members: readonly Declaration[] | undefined;
  #constructors: readonly FunctionSymbol[] | undefined;
  #methods: readonly FunctionSymbol[] | undefined;
  #fields: readonly PropertySymbol[] | undefined;
  #methodsByName: Map<string, FunctionSymbol[]> | undefined;
  #fieldsByName: Map<string, PropertySymbol[]> | undefined;
  #enumMembers: ReturnType<typeof enumMembers> | undefined;
  /** `null` until the class is loaded. */
  #nested: Map<string, ClassSymbol | undefined | null> | undefined;

  constructor(description: ClassDescription, readonly owner: Unit | ClassSymbol, classes: ClassFinder) {
    this.id = interned(description.id);
    this.name = description.name;
    if (owner.kind === "unit") this.unit = owner;
    else this.unit = owner.unit.isSource ? owner.unit : new ClassFileUnit(this.id, "java", owner.unit.module);
    this.classKind = description.classKind;
    this.visibility = description.visibility;
    this.modality = description.modality;
    this.flags = description.flags;
    this.#description = description;
    this.#scope = new TypeScope(classes, this);
  }

  get span() {
    return this.#description.span;
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= resolveAnnotations(this.#description.annotations, this.#scope.classes);
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.#typeParameters ??= this.#scope.declare(this.#description.typeParameters);
  }

  get supertypes(): readonly ClassType[] {
    return this.#supertypes ??= this.#describedSupertypes().map((type) => this.#scope.supertype(type));
  }

  get javaSupertypes(): readonly JavaClassType[] {
    if (this.id === OBJECT) return NONE;
    return this.#javaSupertypes ??= this.#describedSupertypes().map((type) => this.#scope.javaClassType(type));
  }

  get sealedSubclasses(): readonly ClassSymbol[] {
    return this.#description.permits.map((id) => this.#scope.classes.classNamed(id));
  }

  get constructors(): readonly FunctionSymbol[] {
    return this.#constructors ??= this.classKind === "annotation"
      ? [annotationConstructor(this, this.#allMethods, this.#scope.classes)]
      : this.#allMethods.filter(({ name }) => name === CONSTRUCTOR_NAME);
  }

  get members(): readonly Declaration[] {
    return this.#members ??= [
      ...this.#allFields,
      ...this.#allMethods.filter(({ name }) => name !== CONSTRUCTOR_NAME),
      ...this.#description.nestedNames.flatMap((name) => this.nested(name) ?? []),
    ];
  }

  functions(name: string): readonly FunctionSymbol[] {
    if (name === CONSTRUCTOR_NAME) return NONE;
    return (this.#methodsByName ??= Map.groupBy(this.#allMethods, ({ name }) => name)).get(name) ?? NONE;
  }

  properties(name: string): readonly PropertySymbol[] {
    return (this.#fieldsByName ??= Map.groupBy(this.#allFields, ({ name }) => name)).get(name) ?? NONE;
  }

  nested(name: string): ClassSymbol | undefined {
    this.#nested ??= new Map(this.#description.nestedNames.map((name) => [name, null]));
    let nested = this.#nested.get(name);
    if (nested === null) {
      const description = this.#description.nested(name);
      this.#nested.set(name, nested = description && new JavaClass(description, this, this.#scope.classes));
    }
    return nested;
  }

  get #allMethods(): readonly FunctionSymbol[] {
    return this.#methods ??= [
      ...this.#description.methods.map((method) => new JavaMethod(method, this, this.#scope.classes)),
      ...this.#synthesized.filter((member) => member.kind === "function"),
    ];
  }

  get #allFields(): readonly PropertySymbol[] {
    return this.#fields ??= [
      ...this.#description.fields.map((field) => new JavaField(field, this, this.#scope.classes)),
      ...this.#synthesized.filter((member) => member.kind === "property"),
    ];
  }

  get #synthesized(): readonly (FunctionSymbol | PropertySymbol)[] {
    return this.classKind === "enum" ? this.#enumMembers ??= enumMembers(this, this.#scope.classes) : NONE;
  }

  /** With the implicit ones, but `Object` only where there is no other. */
  #describedSupertypes(): readonly ClassTypeDescription[] {
    const written = this.#description.supertypes.filter(({ id }) => id !== OBJECT);
    const implicit = this.#implicitSupertype();
    if (implicit.id === OBJECT) return written.length > 0 ? written : [implicit];
    return [implicit, ...written.filter(({ id }) => id !== implicit.id)];
  }

  #implicitSupertype(): ClassTypeDescription {
    if (this.classKind === "enum") return named("java/lang/Enum", [named(this.id)]);
    if (this.classKind === "annotation") return named("java/lang/annotation/Annotation");
    return named(this.flags & Flag.Record ? "java/lang/Record" : OBJECT);
  }
}

function named(id: string, args: readonly ClassTypeDescription[] = NONE): ClassTypeDescription {
  return { kind: "class", id, args };
}
