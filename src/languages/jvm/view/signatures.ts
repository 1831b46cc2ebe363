/** A function's parameter and return types on the JVM. */
import type { JavaType, JavaTypeArgument } from "../model/java_types.ts";
import { allOverridden, allParameters } from "../model/overrides.ts";
import { IDENTITY, substitute, type Substitution } from "../model/substitution.ts";
import { CONSTRUCTOR_NAME, Flag, type FunctionSymbol, type ParameterSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import { builtinSignatureOf, type Widening } from "./builtin_members.ts";
import { ANY_ARGUMENT, javaClass, VOID } from "./java_types.ts";
import type { JvmParameter } from "./members.ts";
import type { TypeMapper } from "./type_mapper.ts";
import { modeImposedOn, Wildcards } from "./wildcards.ts";

/** The functions or accessors that this one overrides, at any distance. */
export function overriddenBy(symbol: FunctionSymbol): readonly FunctionSymbol[] {
  const mayOverride = symbol.visibility !== "private" && symbol.visibility !== "local";
  return mayOverride && symbol.name !== CONSTRUCTOR_NAME ? allOverridden(symbol) : NONE;
}

/** Contexts, the extension receiver and the value parameters, with `substitution` applied to their types. */
export function parametersOf(
  types: TypeMapper,
  symbol: FunctionSymbol,
  substitution: Substitution = IDENTITY,
): JvmParameter[] {
  const declared = allParameters(symbol);
  const isJava = symbol.unit.language === "java";
  const mode = isJava || declared.length === 0 ? Wildcards.Parameter : modeOf(symbol, Wildcards.Parameter);
  const widenings = isJava || declared.length === 0 ? undefined : builtinSignatureOf(symbol)?.parameters;
  const guide = isJava || declared.length === 0 ? undefined : javaGuideOf(symbol);
  return declared.map((parameter, i) => {
    let type = parameter.javaType ??
      types.map(substitute(parameter.type, substitution), "value", mode, guide?.parameters[i]?.javaType);
    if (widenings?.[i]) type = widened(types, type, widenings[i]);
    if (inAnnotation(symbol)) type = withJavaClasses(types, type);
    const role = i < symbol.contexts.length ? "context" : parameter === symbol.receiver ? "receiver" : "value";
    return { role, name: writtenName(symbol, parameter), type, symbol: parameter };
  });
}

/** `void` for a constructor or a setter. A `suspend` function returns what it declares. */
export function returnTypeOf(
  types: TypeMapper,
  symbol: FunctionSymbol,
  substitution: Substitution = IDENTITY,
): JavaType {
  if (symbol.name === CONSTRUCTOR_NAME || symbol.property?.setter === symbol) return VOID;
  const twin = keySetViewTwin(symbol);
  if (twin) return returnTypeOf(types, twin, substitution);
  if (symbol.javaReturnType) return symbol.javaReturnType;
  const declared = substitute(symbol.returnType, substitution);
  const mode = modeOf(symbol, Wildcards.Result);
  const type = types.map(declared, symbol.property ? "value" : "return", mode, javaGuideOf(symbol)?.javaReturnType);
  if (type.kind !== "primitive") return inAnnotation(symbol) ? withJavaClasses(types, type) : type;
  if (type === VOID || builtinSignatureOf(symbol)?.name) return type;
  // An override cannot return a primitive where what it overrides, under the same name, returns an object.
  const returnsObject = (other: FunctionSymbol) =>
    (other.javaReturnType ?? types.map(other.returnType, "return", Wildcards.Never)).kind !== "primitive";
  return returnsObject(symbol) || overriddenBy(symbol).some(returnsObject)
    ? types.map(declared, "argument", mode)
    : type;
}

/** Android declares `ConcurrentHashMap.keySet()` as a `Set`. It gets the JDK's result, which its overload has too. */
function keySetViewTwin({ name, owner, parameters }: FunctionSymbol): FunctionSymbol | undefined {
  if (name !== "keySet" || parameters.length > 0 || owner.kind !== "class") return undefined;
  if (owner.id !== "java/util/concurrent/ConcurrentHashMap") return undefined;
  return owner.functions(name).find((other) => other.parameters.length === 1);
}

function modeOf(symbol: FunctionSymbol, usual: Wildcards): Wildcards {
  return modeImposedOn(symbol) ?? usual;
}

/** The nearest overridden method that was declared in Java. */
function javaGuideOf(symbol: FunctionSymbol): FunctionSymbol | undefined {
  return overriddenBy(symbol).find((other) => other.javaReturnType !== undefined);
}

function writtenName(owner: FunctionSymbol, parameter: ParameterSymbol): string | undefined {
  const { name } = parameter;
  const { isSource, language } = owner.unit;
  if (parameter.label) return `$this$${parameter.label}`;
  if (owner.property && parameter === owner.parameters[0]) {
    // Metadata names the parameter of a bare `internal set` as if it had been written.
    return !isSource ? undefined : owner.flags & Flag.DefaultAccessor ? "<set-?>" : name;
  }
  return name === "_" || (!isSource && language === "java" && /^p\d+$/.test(name)) ? undefined : name;
}

function widened(types: TypeMapper, type: JavaType, widening: Widening): JavaType {
  if (widening === "object") return types.object;
  if (widening === "anyCollection") return javaClass(types.classes.classNamed("java/util/Collection"), [ANY_ARGUMENT]);
  if (type.kind !== "class") return type;
  const covariant = (bound: JavaTypeArgument): JavaTypeArgument =>
    bound.kind === "wildcard" ? bound : { kind: "wildcard", relation: "extends", bound };
  return javaClass(type.symbol, type.args.map(covariant));
}

function inAnnotation({ owner }: FunctionSymbol): boolean {
  return owner.kind === "class" && owner.classKind === "annotation";
}

/** An annotation's `KClass` elements are `Class` elements. */
function withJavaClasses(types: TypeMapper, type: JavaType): JavaType {
  if (type.kind === "array") return { kind: "array", component: withJavaClasses(types, type.component) };
  if (type.kind !== "class" || type.symbol.id !== "kotlin/reflect/KClass") return type;
  return javaClass(types.classes.classNamed("java/lang/Class"), type.args);
}
