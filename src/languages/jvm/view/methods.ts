import { findAnnotation } from "../model/annotations.ts";
import { ancestors } from "../model/hierarchy.ts";
import type { JavaType } from "../model/java_types.ts";
import { classSubstitution, IDENTITY, substitute, type Substitution } from "../model/substitution.ts";
import {
  type ClassSymbol,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type Owner,
  ParameterFlag,
  type ParameterSymbol,
  type SourceSpan,
  type TypeParameterSymbol,
} from "../model/symbols.ts";
import { type ClassType, NONE, parameterType } from "../model/types.ts";
import { INT, javaClass } from "./java_types.ts";
import type { JvmMethod, JvmOwner, JvmParameter, MethodOrigin } from "./members.ts";
import { isJvmStatic, methodModifiers } from "./modifiers.ts";
import { jvmNameOf } from "./names.ts";
import { overriddenBy, parametersOf, returnTypeOf } from "./signatures.ts";
import type { TypeMapper } from "./type_mapper.ts";

/** What sets one method apart from the others that its function gives. */
interface Variant {
  readonly owner: JvmOwner;
  readonly origin: MethodOrigin & { readonly symbol: FunctionSymbol };
  readonly isStatic: boolean;
  readonly keeps?: (parameter: JvmParameter) => boolean;
  readonly substitution?: Substitution;
}

const VALUES_PER_MASK = 32;

/** Makes the methods that a function gives: its own, and those that kotlinc derives from it. */
export class Methods {
  readonly #declared = new WeakMap<FunctionSymbol, JvmMethod>();
  readonly #defaults = new WeakMap<FunctionSymbol, JvmMethod>();
  readonly #holdersOfCopies = new WeakMap<TypeParameterSymbol, JvmMethod>();

  constructor(private readonly types: TypeMapper) {}

  declared(symbol: FunctionSymbol): JvmMethod {
    let method = this.#declared.get(symbol);
    if (method) return method;
    const owner = jvmOwnerOf(symbol);
    method = this.#make({ owner, origin: { role: "declared", symbol }, isStatic: isStatic(symbol, owner) });
    this.#declared.set(symbol, method);
    return method;
  }

  /** The function's own `$default`, if it declares a default value. */
  defaults(symbol: FunctionSymbol): JvmMethod | undefined {
    // Metadata may repeat on an override the default values that it inherits.
    if (!declaresDefault(symbol) || overriddenBy(symbol).some(declaresDefault)) return undefined;
    let method = this.#defaults.get(symbol);
    if (!method) this.#defaults.set(symbol, method = this.#makeDefaults(symbol));
    return method;
  }

  /** Those of `@JvmOverloads`, longest first, or the parameterless constructor that needs no annotation. */
  overloads(symbol: FunctionSymbol): JvmMethod[] {
    const target = this.defaults(symbol);
    if (!target) return [];
    const { owner, isStatic } = this.declared(symbol);
    const optional = symbol.parameters.filter(hasDefault);
    const without = (dropped: readonly (ParameterSymbol | undefined)[]) =>
      this.#make({
        owner,
        origin: { role: "overload", symbol, target },
        isStatic,
        keeps: (parameter) => !dropped.includes(parameter.symbol),
      });
    if (findAnnotation(symbol, "kotlin/jvm/JvmOverloads")) {
      return optional.map((_, i) => without(optional.slice(-1 - i)));
    }
    return needsParameterlessTwin(symbol) ? [without(optional)] : [];
  }

  /** The static method of `owner` that stands for a method of its companion. */
  proxy(owner: ClassSymbol, symbol: FunctionSymbol, target: JvmMethod): JvmMethod {
    const keeps = (parameter: JvmParameter) => target.parameters.some((kept) => kept.symbol === parameter.symbol);
    return this.#make({ owner, origin: { role: "proxy", symbol, target }, isStatic: true, keeps });
  }

  /** The method of `owner` that calls an inherited default method of `declarer`. */
  forwarder(owner: ClassSymbol, symbol: FunctionSymbol, declarer: ClassSymbol, via: ClassType): JvmMethod {
    const inherited = ancestors(owner).get(declarer);
    return this.#make({
      owner,
      origin: { role: "forwarder", symbol, target: this.declared(symbol), via },
      isStatic: false,
      substitution: inherited && classSubstitution(inherited),
    });
  }

  /** The class or method whose type variable this is. A property's belongs to its getter. */
  declarerOf(variable: TypeParameterSymbol): ClassSymbol | JvmMethod | undefined {
    const { owner } = variable;
    if (owner.kind === "class") return owner;
    const declared = owner.kind === "function" ? owner : owner.kind === "property" ? owner.getter : undefined;
    return this.#holdersOfCopies.get(variable) ?? (declared && this.declared(declared));
  }

  #make({ owner, origin, isStatic, keeps, substitution = IDENTITY }: Variant): JvmMethod {
    const { symbol, role } = origin;
    let { typeParameters } = symbol;
    const isShared = typeParameters.length > 0 && (role !== "declared" || symbol.property?.setter === symbol);
    if (isShared) [typeParameters, substitution] = copied(typeParameters, substitution);
    const parameters = parametersOf(this.types, symbol, substitution);
    const method = new MethodOfFunction(
      owner,
      origin,
      typeParameters,
      keeps ? parameters.filter(keeps) : parameters,
      returnTypeOf(this.types, symbol, substitution),
      isStatic,
    );
    if (isShared) { for (const copy of typeParameters) this.#holdersOfCopies.set(copy, method); }
    return method;
  }

  #makeDefaults(symbol: FunctionSymbol): JvmMethod {
    const { types } = this;
    const target = this.declared(symbol);
    const isConstructor = symbol.name === CONSTRUCTOR_NAME;
    const extra = (role: JvmParameter["role"], type: JavaType) => ({ role, name: undefined, type, symbol: undefined });
    const instance = dispatchClassOf(target);
    const parameters: JvmParameter[] = instance ? [extra("dispatch", javaClass(types.jvmClass(instance)))] : [];
    for (const parameter of target.parameters) {
      parameters.push({ ...parameter, name: undefined, type: types.erase(parameter.type) });
    }
    for (let i = 0; i < symbol.parameters.length; i += VALUES_PER_MASK) parameters.push(extra("mask", INT));
    const marker = isConstructor ? types.named("kotlin/jvm/internal/DefaultConstructorMarker") : types.object;
    parameters.push(extra("marker", marker));
    return {
      kind: "method",
      owner: target.owner,
      name: isConstructor ? CONSTRUCTOR_NAME : `${target.name}$default`,
      origin: { role: "defaults", symbol, target },
      typeParameters: NONE,
      parameters,
      returnType: types.erase(target.returnType),
      isStatic: !isConstructor,
      modifiers: [...(symbol.visibility === "private" ? [] : ["public"]), ...(isConstructor ? [] : ["static"])],
      span: symbol.span,
    };
  }
}

/** A class, since V8 keeps an object literal that has a getter as a dictionary. */
class MethodOfFunction implements JvmMethod {
  readonly kind = "method";
  readonly name: string;
  readonly span: SourceSpan | undefined;
  #modifiers: readonly string[] | undefined;

  constructor(
    readonly owner: JvmOwner,
    readonly origin: Variant["origin"],
    readonly typeParameters: readonly TypeParameterSymbol[],
    readonly parameters: readonly JvmParameter[],
    readonly returnType: JavaType,
    readonly isStatic: boolean,
  ) {
    this.name = jvmNameOf(origin.symbol);
    this.span = origin.role === "forwarder" && owner.kind === "class" ? owner.span : origin.symbol.span;
  }

  /** Only whoever writes the declaration needs these. */
  get modifiers(): readonly string[] {
    const { role, symbol } = this.origin;
    return this.#modifiers ??= role === "forwarder"
      ? forwarderModifiers(symbol)
      : methodModifiers(symbol, this.isStatic);
  }
}

/** Whether some parameter has a default value of its own. */
export function declaresDefault(symbol: FunctionSymbol): boolean {
  return symbol.parameters.some(hasDefault);
}

function hasDefault(parameter: ParameterSymbol): boolean {
  return (parameter.flags & ParameterFlag.HasDefault) !== 0;
}

function jvmOwnerOf({ owner, visibility, name, flags }: FunctionSymbol): JvmOwner {
  const isLocal = (visibility === "local" && name !== CONSTRUCTOR_NAME) || flags & Flag.Anonymous;
  return isLocal || !isContainer(owner) ? { kind: "synthetic" } : owner;
}

function isContainer(owner: Owner): owner is Owner & JvmOwner {
  return owner.kind === "class" || owner.kind === "unit";
}

function isStatic(symbol: FunctionSymbol, owner: JvmOwner): boolean {
  if (owner.kind !== "class") return owner.kind === "unit";
  if ((symbol.property ?? symbol).flags & Flag.Static) return true;
  return owner.classKind === "object" && !(owner.flags & Flag.Companion) && isJvmStatic(symbol);
}

/** The class whose instance a method needs: its own, or for an inner class's constructor the outer one. */
function dispatchClassOf({ owner, name, isStatic }: JvmMethod): ClassSymbol | undefined {
  if (owner.kind !== "class" || isStatic) return undefined;
  if (name !== CONSTRUCTOR_NAME) return owner;
  return owner.flags & Flag.Inner && owner.owner.kind === "class" ? owner.owner : undefined;
}

function needsParameterlessTwin(symbol: FunctionSymbol): boolean {
  const { owner } = symbol;
  if (!(symbol.flags & Flag.Primary) || symbol.visibility === "private" || owner.kind !== "class") return false;
  if (owner.classKind !== "class" || owner.modality === "sealed" || owner.flags & (Flag.Inner | Flag.Value)) {
    return false;
  }
  return owner.visibility !== "local" && symbol.parameters.every(hasDefault) &&
    !owner.constructors.some((other) => other.parameters.length === 0);
}

function forwarderModifiers(symbol: FunctionSymbol): string[] {
  return symbol.flags & Flag.Suspend ? ["public", "override", "suspend"] : ["public", "override"];
}

/** New type parameters like these, and `outer` extended to put them in place of the old ones. */
function copied(
  originals: readonly TypeParameterSymbol[],
  outer: Substitution,
): [readonly TypeParameterSymbol[], Substitution] {
  const substitution: Substitution = (parameter) => {
    const copy = copies[originals.indexOf(parameter)];
    return copy ? parameterType(copy) : outer(parameter);
  };
  const copies = originals.map((original): TypeParameterSymbol => {
    const { kind, name, owner, index, variance, reified, span, annotations } = original;
    return {
      ...{ kind, name, owner, index, variance, reified, span, annotations },
      javaBounds: undefined,
      get bounds() {
        return original.bounds.map((bound) => substitute(bound, substitution));
      },
    };
  });
  return [copies, substitution];
}
