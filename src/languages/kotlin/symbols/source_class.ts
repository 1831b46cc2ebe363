/** Classes, interfaces and objects written in source. */
import { interned } from "../../../platform/interned.ts";
import { enumMembers } from "../../jvm/model/enum_members.ts";
import { ownType } from "../../jvm/model/substitution.ts";
import {
  type ClassKind,
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type Modality,
  type Owner,
  type PropertySymbol,
  type TypeAliasSymbol,
  type TypeParameterSymbol,
  type Visibility,
} from "../../jvm/model/symbols.ts";
import { type ClassType, classType, NONE, type Type } from "../../jvm/model/types.ts";
import { type ClassDecl, type ConstructorDecl, Modifier } from "../syntax/ast.ts";
import { dataMembers } from "./data_members.ts";
import { subpackage } from "./file_scope.ts";
import { type Delegation, delegationsOf } from "./forwarding_members.ts";
import { NameTable } from "./name_table.ts";
import { withRepeatContainer } from "./repeat_container.ts";
import { objectReceiver, type Scope } from "./scope.ts";
import { withSerializer } from "./serialization_plugin.ts";
import { SourceAlias } from "./source_alias.ts";
import { flagsOf, SourceDeclaration, writtenVisibility } from "./source_declaration.ts";
import { SourceEnumEntry } from "./source_enum_entry.ts";
import { SourceConstructor, SourceFunction } from "./source_function.ts";
import { sourceTypeParameters } from "./source_parameters.ts";
import { propertySyntaxOf, SourceProperty } from "./source_property.ts";
import { resolveType } from "./type_resolver.ts";

/** Where a class stands: among declarations, in a body, as an object expression, or as an enum entry's body. */
export type Placement = "member" | "local" | "anonymous" | "entry";

export class SourceClass extends SourceDeclaration<ClassDecl> implements ClassSymbol {
  readonly kind = "class";
  readonly id: string;
  readonly classKind: ClassKind;
  readonly flags: number;
  readonly javaSupertypes = undefined;
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** For supertypes and bounds. */
  readonly signatureScope: Scope;
  /** For nested classes, which see no instance. */
  readonly staticScope: Scope;
  /** For constructors' parameters and delegation calls, which come before `this` exists. */
  readonly constructorScope: Scope;
  #memberScope: Scope | undefined;
  #writtenSupertypes: readonly Type[] | undefined;
  #supertypes: readonly ClassType[] | undefined;
  #constructors: readonly SourceConstructor[] | undefined;
  #nested: Map<object, SourceClass | SourceAlias> | undefined;
  #nestedByName: NameTable | undefined;
  #members: Declaration[] | undefined;
  #table: NameTable | undefined;
  #delegations: readonly Delegation[] = NONE;

  constructor(syntax: ClassDecl, owner: Owner, scope: Scope, readonly placement: Placement = "member") {
    super(syntax.name, withSerializer(withRepeatContainer(syntax), scope.file.unit.syntax.imports), owner, scope);
    const isAnonymous = placement === "anonymous" || placement === "entry";
    this.id = placement !== "member"
      ? `<local>/${syntax.name}@${this.unit.placeOf(syntax.start)}`
      : owner.kind === "class"
      ? interned(`${owner.id}.${syntax.name}`)
      : subpackage(this.unit.packageName, syntax.name);
    this.classKind = isAnonymous ? "class" : classKindOf(syntax);
    const ignored = isCompanionOf(owner, syntax) ? Modifier.Inline : Modifier.Inline | Modifier.Companion;
    this.flags = flagsOf(syntax.modifiers & ~ignored) | (syntax.modifiers & Modifier.Inline ? Flag.Value : 0) |
      (isAnonymous ? Flag.Anonymous : 0);
    this.typeParameters = sourceTypeParameters(syntax.typeParameters, this);
    this.signatureScope = scope.withTypeParameters(this.typeParameters);
    this.staticScope = scope.with({ staticsOf: this });
    this.constructorScope = this.staticScope.withTypeParameters(this.typeParameters);
  }

  get memberScope(): Scope {
    return this.#memberScope ??= this.constructorScope.with({
      receiver: { kind: "receiver", source: this, type: ownType(this), label: this.name },
    });
  }

  get visibility(): Visibility {
    return this.placement === "member" ? writtenVisibility(this.modifiers) ?? "public" : "local";
  }

  get modality(): Modality {
    if (this.modifiers & Modifier.Sealed) return "sealed";
    if (this.modifiers & Modifier.Abstract || this.classKind === "interface") return "abstract";
    return this.modifiers & Modifier.Open ? "open" : "final";
  }

  /** One for each entry after the colon, unknown ones included. */
  get writtenSupertypes(): readonly Type[] {
    if (this.#writtenSupertypes) return this.#writtenSupertypes;
    return this.#writtenSupertypes = this.syntax.supertypes.map(({ type }) => resolveType(type, this.signatureScope));
  }

  get supertypes(): readonly ClassType[] {
    if (this.#supertypes) return this.#supertypes;
    // Resolving a supertype's name looks through other classes' supertypes, which may lead back here.
    this.#supertypes = NONE;
    const written = this.#supertypes = this.writtenSupertypes.filter((type) => type.kind === "class");
    const acyclic = written.filter(({ symbol }) => !inheritsFrom(symbol, this, new Set()));
    const implied = this.#impliedSupertype();
    const all = implied ? [implied, ...acyclic] : acyclic;
    return this.#supertypes = all.length > 0 || this.id === "kotlin/Any" ? all : [this.#builtIn("kotlin/Any")];
  }

  #impliedSupertype(): ClassType | undefined {
    if (this.classKind === "enum") return this.#builtIn("kotlin/Enum", [ownType(this)]);
    if (this.classKind === "annotation") return this.#builtIn("kotlin/Annotation");
    return this.placement === "entry" && this.owner instanceof SourceEnumEntry ? this.owner.type : undefined;
  }

  #builtIn(id: string, args: readonly Type[] = NONE): ClassType {
    return classType(this.unit.symbols.classNamed(id), args);
  }

  get constructors(): readonly SourceConstructor[] {
    if (this.#constructors) return this.#constructors;
    const secondary = this.syntax.members.filter((member) => member.kind === "Constructor");
    const needsOne = secondary.length === 0 && this.classKind !== "interface";
    const primary = this.syntax.primaryConstructor ?? (needsOne ? implicitConstructor(this.syntax) : undefined);
    return this.#constructors = [
      ...primary ? [new SourceConstructor(primary, this, Flag.Primary)] : [],
      ...secondary.map((syntax) => new SourceConstructor(syntax, this, Flag.None)),
    ];
  }

  get primaryConstructor(): SourceConstructor | undefined {
    return this.constructors.find(({ flags }) => flags & Flag.Primary);
  }

  /** Kept apart from the other members, since finding a nested class must not resolve any type. */
  get #nestedBySyntax(): ReadonlyMap<object, SourceClass | SourceAlias> {
    if (this.#nested) return this.#nested;
    const nested = this.#nested = new Map();
    for (const member of this.syntax.members) {
      if (member.kind === "TypeAlias") nested.set(member, new SourceAlias(member, this, this.staticScope));
      if (member.kind === "Class") nested.set(member, new SourceClass(member, this, this.#scopeOfNested(member)));
    }
    return nested;
  }

  #scopeOfNested({ modifiers }: ClassDecl): Scope {
    if (modifiers & Modifier.Inner) return this.memberScope;
    return this.classKind === "object" ? this.staticScope.with({ receiver: objectReceiver(this) }) : this.staticScope;
  }

  nested(name: string): ClassSymbol | TypeAliasSymbol | undefined {
    return (this.#nestedByName ??= new NameTable([...this.#nestedBySyntax.values()])).classifiers(name)[0];
  }

  get companion(): ClassSymbol | undefined {
    for (const nested of this.#nestedBySyntax.values()) {
      if (nested.kind === "class" && nested.flags & Flag.Companion) return nested;
    }
    return undefined;
  }

  get members(): readonly Declaration[] {
    return this.#members ?? this.#findMembers();
  }

  #findMembers(): readonly Declaration[] {
    const members = this.#members = this.#writtenMembers();
    if (this.classKind === "enum") members.push(...enumMembers(this, this.unit.symbols));
    if (this.flags & (Flag.Data | Flag.Value)) members.push(...dataMembers(this, members));
    this.#delegations = delegationsOf(this, members);
    for (const { forwarded } of this.#delegations) members.push(...forwarded.keys());
    this.#table = new NameTable(members);
    return members;
  }

  /** The `by` entries among the supertypes. */
  get delegations(): readonly Delegation[] {
    if (!this.#members) this.#findMembers();
    return this.#delegations;
  }

  #writtenMembers(): Declaration[] {
    const members: Declaration[] = [], scope = this.memberScope;
    for (const parameter of this.syntax.primaryConstructor ? this.constructors[0].parameters : NONE) {
      if (parameter.span.property) {
        members.push(new SourceProperty(propertySyntaxOf(parameter.span), this, scope, parameter));
      }
    }
    for (const member of this.syntax.members) {
      if (member.kind === "Function") members.push(new SourceFunction(member, this, scope));
      else if (member.kind === "Property") members.push(new SourceProperty(member, this, scope));
      else if (member.kind === "EnumEntry") members.push(new SourceEnumEntry(member, this));
      else if (member.kind === "Class" || member.kind === "TypeAlias") members.push(this.#nestedBySyntax.get(member)!);
    }
    return members;
  }

  /** While derived members are being worked out, only the written ones are found. */
  get #byName(): NameTable {
    const members = this.members;
    return this.#table ?? new NameTable(members);
  }

  functions(name: string): readonly FunctionSymbol[] {
    return this.#byName.functions(name);
  }

  properties(name: string): readonly PropertySymbol[] {
    return this.#byName.properties(name);
  }

  get sealedSubclasses(): readonly ClassSymbol[] {
    if (this.modality !== "sealed") return NONE;
    const inPackage = this.unit.symbols.sources.classesIn(this.unit.packageName);
    for (const outer of inPackage) inPackage.push(...outer.members.filter((member) => member.kind === "class"));
    return inPackage.filter((symbol) =>
      !(symbol.flags & Flag.Expect) && symbol.supertypes.some((s) => s.symbol === this)
    );
  }
}

/** A class has one companion. Any other object that claims to be one is a plain object. */
function isCompanionOf(owner: Owner, syntax: ClassDecl): boolean {
  if (!(syntax.modifiers & Modifier.Companion) || !(owner instanceof SourceClass)) return false;
  return owner.syntax.members.find((m) => m.kind === "Class" && m.modifiers & Modifier.Companion) === syntax;
}

function classKindOf({ keyword, modifiers }: ClassDecl): ClassKind {
  return modifiers & Modifier.Enum ? "enum" : modifiers & Modifier.Annotation ? "annotation" : keyword;
}

function implicitConstructor({ start, end }: ClassDecl): ConstructorDecl {
  const parts = { parameters: NONE, delegation: undefined, body: undefined };
  return { kind: "Constructor", start, end, modifiers: 0, annotations: NONE, ...parts };
}

/** Only sources can close an inheritance cycle, so libraries are not searched. */
function inheritsFrom(symbol: ClassSymbol, target: ClassSymbol, seen: Set<ClassSymbol>): boolean {
  if (symbol === target) return true;
  if (!symbol.unit.isSource || seen.has(symbol)) return false;
  seen.add(symbol);
  return symbol.supertypes.some((supertype) => inheritsFrom(supertype.symbol, target, seen));
}
