import { interned } from "../../../platform/interned.ts";
import type { Annotation } from "../model/annotations.ts";
import { enumMembers } from "../model/enum_members.ts";
import {
  type ClassKind,
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type Modality,
  type PropertySymbol,
  type TypeAliasSymbol,
  type TypeParameterSymbol,
  type Unit,
  type Visibility,
} from "../model/symbols.ts";
import { type ClassType, classType, NONE } from "../model/types.ts";
import { KotlinConstructor } from "./functions.ts";
import { MemberTable } from "./member_table.ts";
import { KotlinEnumEntry } from "./properties.ts";
import type { Message } from "./protobuf.ts";
import {
  ClassBit,
  ClassField,
  EnumEntryField,
  modalityIn,
  PUBLIC_FINAL,
  translateBits,
  visibilityIn,
} from "./schema.ts";
import { type Origin, Scope } from "./scope.ts";

const KINDS: readonly ClassKind[] = ["class", "interface", "enum", "class", "annotation", "object", "object", "class"];
const COMPANION_KIND = 6;

const FLAGS = [
  [ClassBit.Inner, Flag.Inner],
  [ClassBit.Data, Flag.Data],
  [ClassBit.Expect, Flag.Expect],
  [ClassBit.Value, Flag.Value],
  [ClassBit.Fun, Flag.FunInterface],
] as const;

/** A class read from metadata. Subclasses know where its nested classes are kept. */
export abstract class KotlinClass implements ClassSymbol {
  readonly kind = "class";
  readonly id: string;
  readonly name: string;
  readonly owner: Unit | ClassSymbol;
  readonly unit: Unit;
  readonly classKind: ClassKind;
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly flags: number;
  readonly javaSupertypes = undefined;
  readonly span = undefined;
  readonly scope: Scope;
  readonly #message: Message;
  #table: MemberTable | undefined;
  #annotations: readonly Annotation[] | undefined;
  #supertypes: readonly ClassType[] | undefined;
  #constructors: readonly FunctionSymbol[] | undefined;
  #members: readonly Declaration[] | undefined;
  #extras: readonly (FunctionSymbol | PropertySymbol)[] | undefined;
  /** `null` until the class is loaded. */
  #nestedClasses: Map<string, ClassSymbol | undefined | null> | undefined;

  constructor(id: string, message: Message, origin: Origin, outer: KotlinClass | undefined) {
    const bits = message.int(ClassField.Flags) ?? PUBLIC_FINAL;
    this.id = interned(id);
    this.name = interned(id.slice(Math.max(id.lastIndexOf("/"), id.lastIndexOf(".")) + 1));
    this.owner = outer ?? origin.unit;
    this.unit = origin.unit;
    this.classKind = KINDS[bits >> 6 & 7];
    this.visibility = visibilityIn(bits);
    this.modality = modalityIn(bits);
    this.flags = translateBits(bits, FLAGS) | ((bits >> 6 & 7) === COMPANION_KIND ? Flag.Companion : 0);
    this.#message = message;
    this.scope = new Scope(origin, message, this.flags & Flag.Inner ? outer?.scope : undefined)
      .declare(this, ClassField.TypeParameters);
  }

  protected abstract loadNested(name: string): ClassSymbol | undefined;

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.scope.typeParameters;
  }

  get annotations(): readonly Annotation[] {
    return this.#annotations ??= this.scope.origin.bytecode?.classAnnotations() ??
      this.scope.annotations(this.#message, ClassField.Annotations);
  }

  get supertypes(): readonly ClassType[] {
    return this.#supertypes ??= this.readSupertypes();
  }

  get constructors(): readonly FunctionSymbol[] {
    return this.#constructors ??= this.#message.messages(ClassField.Constructors)
      .map((message) => new KotlinConstructor(message, { owner: this, scope: this.scope }));
  }

  get members(): readonly Declaration[] {
    return this.#members ??= [
      ...this.#extraMembers,
      ...this.#declared.all(),
      ...[...this.#nested.keys()].flatMap((name) => this.#nestedClass(name) ?? []),
    ];
  }

  get companion(): ClassSymbol | undefined {
    const name = this.#message.int(ClassField.Companion);
    return name === undefined ? undefined : this.#nestedClass(this.scope.origin.names.string(name));
  }

  get sealedSubclasses(): readonly ClassSymbol[] {
    const { names, classes } = this.scope.origin;
    return this.#message.ints(ClassField.SealedSubclasses).flatMap((name) => names.classId(name) ?? [])
      .map((id) => classes.classNamed(id));
  }

  functions(name: string): readonly FunctionSymbol[] {
    const declared = this.#declared.functions.named(name), extras = this.#extraMembers;
    if (extras.length === 0) return declared;
    return [...declared, ...extras.filter((extra) => extra.name === name).filter((extra) => extra.kind === "function")];
  }

  properties(name: string): readonly PropertySymbol[] {
    const declared = this.#declared.properties.named(name), extras = this.#extraMembers;
    if (extras.length === 0) return declared;
    return [...declared, ...extras.filter((extra) => extra.name === name).filter((extra) => extra.kind === "property")];
  }

  nested(name: string): ClassSymbol | TypeAliasSymbol | undefined {
    return this.#nestedClass(name) ?? this.#declared.aliases.named(name)[0];
  }

  protected readSupertypes(): readonly ClassType[] {
    const supertypes = this.scope.typeMessages(this.#message, ClassField.Supertypes, ClassField.SupertypeIds)
      .map((message) => this.scope.type(message)).filter((type) => type.kind === "class");
    if (supertypes.length > 0 || this.id === "kotlin/Any" || this.id === "kotlin/Nothing") return supertypes;
    return [classType(this.scope.origin.classes.classNamed("kotlin/Any"))];
  }

  /** The members that the metadata does not list as functions or properties. */
  protected readExtraMembers(): readonly (FunctionSymbol | PropertySymbol)[] {
    if (this.classKind !== "enum") return NONE;
    const { scope } = this, { names, classes } = scope.origin;
    const entries = this.#message.messages(ClassField.EnumEntries).map((message) =>
      new KotlinEnumEntry(names.string(message.int(EnumEntryField.Name)), message, { owner: this, scope })
    );
    return [...entries, ...enumMembers(this, classes)];
  }

  get #extraMembers(): readonly (FunctionSymbol | PropertySymbol)[] {
    return this.#extras ??= this.readExtraMembers();
  }

  get #declared(): MemberTable {
    return this.#table ??= new MemberTable(this.#message, { owner: this, scope: this.scope });
  }

  get #nested(): Map<string, ClassSymbol | undefined | null> {
    if (this.#nestedClasses) return this.#nestedClasses;
    const names = this.#message.ints(ClassField.NestedNames).map((name) => this.scope.origin.names.string(name));
    // The metadata does not list the container of a repeatable annotation.
    if (this.classKind === "annotation") names.push("Container");
    return this.#nestedClasses = new Map(names.map((name) => [name, null]));
  }

  #nestedClass(name: string): ClassSymbol | undefined {
    let nested = this.#nested.get(name);
    if (nested === null) this.#nested.set(name, nested = this.loadNested(name));
    return nested;
  }
}
