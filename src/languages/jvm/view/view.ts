import type { JavaClassType, JavaType } from "../model/java_types.ts";
import { functionClassOf, MAX_JVM_FUNCTION_ARITY } from "../model/mapped_types.ts";
import type { ClassFinder } from "../model/provider.ts";
import { allTypeParameters } from "../model/substitution.ts";
import {
  type Callable,
  type ClassSymbol,
  type Declaration,
  Flag,
  type FunctionSymbol,
  type PropertySymbol,
  type Unit,
} from "../model/symbols.ts";
import { ancestors, asAncestor, isSubclass } from "../model/hierarchy.ts";
import { type ClassType, classType, NONE, type Type } from "../model/types.ts";
import { CallTargets } from "./call_targets.ts";
import { fieldOf, instanceField, isBareField, twinOfConstant } from "./fields.ts";
import { forwardedMembers, type InheritedDefault } from "./forwarders.ts";
import { VOID } from "./java_types.ts";
import { type JvmField, type JvmMember, type JvmMethod, type JvmProperty, syntheticMethod } from "./members.ts";
import { declaresDefault, Methods } from "./methods.ts";
import { isJvmStatic } from "./modifiers.ts";
import { jvmNameOf } from "./names.ts";
import { overriddenBy } from "./signatures.ts";
import { JavaHierarchy } from "./supertypes.ts";
import { type Position, TypeMapper } from "./type_mapper.ts";
import { Wildcards } from "./wildcards.ts";

export type { Position };

/** Runs `list`, which adds the members that come of one declaration, and may catch what it throws. */
export type Guard = (symbol: Callable, list: () => void) => void;

/** Declarations as the JVM sees them. One for each thread; every answer is computed once. */
export class JvmView {
  readonly types: TypeMapper;
  readonly hierarchy: JavaHierarchy;
  readonly methods: Methods;
  readonly #targets: CallTargets;
  readonly #properties = new WeakMap<PropertySymbol, JvmProperty>();
  readonly #instances = new WeakMap<ClassSymbol, JvmField>();
  readonly #initializers = new WeakMap<ClassSymbol | Unit, JvmMethod>();
  readonly #members = new WeakMap<ClassSymbol | Unit, readonly JvmMember[]>();
  readonly #virtualMethods = new WeakMap<ClassSymbol, ReadonlyMap<string, readonly FunctionSymbol[]>>();

  constructor(readonly classes: ClassFinder) {
    this.types = new TypeMapper(classes);
    this.hierarchy = new JavaHierarchy(this.types);
    this.methods = new Methods(this.types);
    this.#targets = new CallTargets(this.types, this.hierarchy, this.methods);
  }

  /** The type of an expression or a local: projections become wildcards, declared variance does not. */
  javaType(type: Type, position: Position = "value"): JavaType {
    return this.types.map(type, position, Wildcards.Projected);
  }

  /** A function, accessor, constructor, lambda or local function. The last two are owned by a synthetic class. */
  methodOf(symbol: FunctionSymbol): JvmMethod {
    return this.methods.declared(symbol);
  }

  /** What a call names. For a built-in such as `List.size`, that is the JDK member nearest to the receiver's type. */
  callTarget(callee: FunctionSymbol, receiver?: Type): JvmMethod {
    const { owner } = callee;
    const counterpart = owner.kind === "class" ? this.#targets.counterpartOf(owner) : undefined;
    if (owner.kind !== "class" || !counterpart) return this.methodOf(callee);
    const start = receiver && classTypesIn(receiver).find(({ symbol }) => isSubclass(symbol, owner));
    return this.#targets.find(callee, counterpart, start && this.types.jvmClass(start.symbol));
  }

  /** The type that declares `method`, with the arguments that it has in `receiver`. Nothing unless it is generic. */
  declaringType({ owner, isStatic }: JvmMethod, receiver: Type): JavaClassType | undefined {
    if (owner.kind !== "class" || isStatic || allTypeParameters(owner).length === 0) return undefined;
    for (const part of classTypesIn(receiver)) {
      const type = this.javaType(this.#asPlainFunction(part, owner), "argument");
      const found = type.kind === "class" ? this.hierarchy.asAncestor(type, owner) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** The `$default` that serves calls of this function: its own, or that of the function it overrides. */
  defaultsOf(symbol: FunctionSymbol): JvmMethod | undefined {
    let method = this.methods.defaults(symbol);
    if (!method) { for (const overridden of overriddenBy(symbol)) method ??= this.methods.defaults(overridden); }
    return method;
  }

  /** A property's accessors and field. Java fields and enum entries have only the field. */
  propertyOf(symbol: PropertySymbol): JvmProperty {
    let property = this.#properties.get(symbol);
    if (property) return property;
    const owner = symbol.owner.kind === "class" ? symbol.owner : symbol.unit;
    const accessor = (accessor?: FunctionSymbol) =>
      accessor && !isBareField(symbol) ? this.methodOf(accessor) : undefined;
    const getter = accessor(symbol.getter), setter = accessor(symbol.setter);
    const field = fieldOf(this.types, symbol, owner);
    this.#properties.set(
      symbol,
      property = { kind: "property", owner, symbol, getter, setter, field, span: symbol.span },
    );
    return property;
  }

  /** CodeQL gives a `const` property a getter. It is private here, since the JVM has no such method. */
  constantGetterOf({ flags, getter }: PropertySymbol): JvmMethod | undefined {
    return flags & Flag.Const && getter ? this.methodOf(getter) : undefined;
  }

  /** An object's `INSTANCE`, or a companion's field in the class around it. */
  instanceFieldOf(symbol: ClassSymbol): JvmField {
    let field = this.#instances.get(symbol);
    if (!field) this.#instances.set(symbol, field = instanceField(this.types, symbol));
    return field;
  }

  /** `<clinit>`, which `membersOf` leaves out since only bodies tell whether there is one. */
  staticInitializerOf(owner: ClassSymbol | Unit): JvmMethod {
    let method = this.#initializers.get(owner);
    if (!method) this.#initializers.set(owner, method = syntheticMethod(owner, "<clinit>", NONE, VOID, ["static"]));
    return method;
  }

  /**
   * Everything that a class or facade has on the JVM, derived members included, but for nested classes. A library's
   * private members are left out. With a `guard`, a declaration whose signature throws costs only its own members.
   */
  membersOf(owner: ClassSymbol | Unit, guard?: Guard): readonly JvmMember[] {
    let members = this.#members.get(owner);
    if (members) return members;
    let unfinished = 0;
    members = this.#listMembers(owner, (symbol, list) => {
      if (!guard) return list();
      unfinished++;
      guard(symbol, () => {
        list();
        unfinished--;
      });
    });
    if (unfinished === 0) this.#members.set(owner, members);
    return members;
  }

  /** The methods of this JVM name that a subclass of the class could override. */
  virtualMethodsOf(owner: ClassSymbol, name: string): readonly JvmMethod[] {
    let byName = this.#virtualMethods.get(owner);
    if (!byName) {
      const functions = owner.members.filter(({ visibility }) => visibility !== "private").flatMap(functionsOf);
      this.#virtualMethods.set(owner, byName = Map.groupBy(functions, jvmNameOf));
    }
    return byName.get(name)?.map((symbol) => this.methodOf(symbol)).filter(({ isStatic }) => !isStatic) ?? NONE;
  }

  #listMembers(owner: ClassSymbol | Unit, guard: Guard): JvmMember[] {
    const members: JvmMember[] = [];
    for (const symbol of callablesOf(owner)) guard(symbol, () => members.push(...this.#membersFrom(symbol)));
    if (owner.kind === "unit") return members;
    const { companion } = owner;
    if (owner.classKind === "object" && !(owner.flags & Flag.Companion)) members.push(this.instanceFieldOf(owner));
    if (companion) {
      members.push(this.instanceFieldOf(companion));
      for (const symbol of callablesOf(companion)) guard(symbol, () => members.push(...this.#lentBy(symbol, owner)));
    }
    for (const inherited of forwardedMembers(owner)) {
      guard(inherited.member, () => members.push(...this.#forwarders(owner, inherited)));
    }
    return members.filter((member) => member.owner === owner && isListed(member));
  }

  #membersFrom(symbol: Callable): JvmMember[] {
    if (symbol.kind === "function") {
      const defaults = this.methods.defaults(symbol);
      if (!defaults) return [this.methodOf(symbol)];
      return isHidden(symbol) ? [defaults] : [this.methodOf(symbol), defaults, ...this.methods.overloads(symbol)];
    }
    const property = this.propertyOf(symbol);
    const isKotlin = symbol.getter !== undefined && symbol.unit.language === "kotlin";
    const members = [
      property.getter ?? this.constantGetterOf(symbol),
      property.setter,
      property.field,
      twinOfConstant(property),
      isKotlin ? property : undefined,
    ];
    return members.filter((member) => member !== undefined).filter((member) =>
      symbol.unit.isSource || !isPrivate(member)
    );
  }

  /** What a companion's member may give the class around it: its field, and proxies of its `@JvmStatic` methods. */
  #lentBy(symbol: Callable, owner: ClassSymbol): JvmMember[] {
    if (symbol.kind === "function" && !isJvmStatic(symbol)) return [];
    if (symbol.typeParameters.some(({ reified }) => reified)) return [];
    return this.#membersFrom(symbol).flatMap((member): JvmMember[] => {
      if (member.kind !== "method") return [member];
      const { origin } = member;
      const hasProxy = (origin.role === "declared" || origin.role === "overload") && isJvmStatic(origin.symbol);
      return hasProxy ? [this.methods.proxy(owner, origin.symbol, member)] : [];
    });
  }

  #forwarders(owner: ClassSymbol, { member, declarer, via }: InheritedDefault): JvmMember[] {
    const forward = (symbol: FunctionSymbol) => this.methods.forwarder(owner, symbol, declarer, via);
    return functionsOf(member).map(forward);
  }

  /** A `KFunctionN` or `SuspendFunctionN` is called as the `FunctionN` of the same arguments. */
  #asPlainFunction(type: ClassType, owner: ClassSymbol): ClassType {
    if (!owner.id.startsWith("kotlin/jvm/functions/")) return type;
    for (const ancestor of ancestors(type.symbol).keys()) {
      const arity = functionClassOf(ancestor.id)?.arity;
      if (arity === undefined) continue;
      const args = asAncestor(type, ancestor)?.args ?? NONE;
      return classType(owner, arity > MAX_JVM_FUNCTION_ARITY ? args.slice(-1) : args);
    }
    return type;
  }
}

/**
 * Whether `membersOf` lists this member of a class. Kotlin code can use three things that a class file lacks: an
 * annotation's constructor, the `entries` of a Java enum, and the companion of a built-in class.
 */
export function isListed(member: JvmMember): boolean {
  const { owner } = member;
  if (owner.kind !== "class") return true;
  if (member.kind === "field" && member.origin.role === "instance") {
    return member.origin.symbol.unit.language === owner.unit.language;
  }
  if (member.kind === "property") return owner.classKind !== "annotation";
  if (owner.classKind === "annotation") return member.name !== "<init>";
  return !(owner.classKind === "enum" && member.name === "getEntries" && member.isStatic &&
    owner.unit.language === "java");
}

function isPrivate(member: JvmMember): boolean {
  return member.kind !== "property" && member.modifiers[0] === "private";
}

/** A function itself, or a property's accessors. */
function functionsOf(declaration: Declaration): FunctionSymbol[] {
  if (declaration.kind === "function") return [declaration];
  if (declaration.kind !== "property" || isBareField(declaration)) return [];
  return [declaration.getter, declaration.setter].filter((accessor) => accessor !== undefined);
}

/** Nothing outside a library can use its private declarations. */
function isHidden({ unit, visibility }: Callable): boolean {
  return !unit.isSource && visibility === "private";
}

function callablesOf(owner: ClassSymbol | Unit): Callable[] {
  const declarations = owner.kind === "unit" ? owner.declarations : [...owner.constructors, ...owner.members];
  return declarations.filter((declaration) => declaration.kind === "function" || declaration.kind === "property")
    .filter((callable) => !isHidden(callable) || (callable.kind === "function" && declaresDefault(callable)));
}

/** The class types that a value of this type certainly has. */
function classTypesIn(type: Type, depth = 0): readonly ClassType[] {
  if (type.kind === "class") return [type];
  if (type.kind === "unknown" || depth > 8) return NONE;
  return (type.kind === "intersection" ? type.parts : type.symbol.bounds).flatMap((t) => classTypesIn(t, depth + 1));
}
