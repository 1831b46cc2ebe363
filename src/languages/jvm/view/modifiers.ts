/** Modifiers, as CodeQL spells them. */
import { findAnnotation } from "../model/annotations.ts";
import { MAX_JVM_FUNCTION_ARITY } from "../model/mapped_types.ts";
import { allParameters } from "../model/overrides.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, Flag, type FunctionSymbol, type Visibility } from "../model/symbols.ts";
import { jvmVisibilityOf } from "./names.ts";
import { overriddenBy } from "./signatures.ts";

/** Java's package visibility has no modifier. */
export function visibilityModifiers(visibility: Visibility): string[] {
  return visibility === "package" ? [] : [visibility === "local" ? "private" : visibility];
}

export function classModifiers(symbol: ClassSymbol): string[] {
  if (symbol.flags & Flag.NotLoaded) return ["notloaded"];
  const modifiers = visibilityModifiers(symbol.visibility);
  if (symbol.modality !== "open") modifiers.push(symbol.modality);
  const isStaticInJava = symbol.unit.language === "java" && symbol.owner.kind === "class" &&
    !(symbol.flags & Flag.Inner);
  if (isStaticInJava || symbol.classKind === "object") modifiers.push("static");
  return modifiers;
}

export function methodModifiers(symbol: FunctionSymbol, isStatic: boolean): string[] {
  const { flags, modality, owner } = symbol;
  const isLocal = symbol.visibility === "local";
  const isKotlin = symbol.unit.language === "kotlin";
  const modifiers = visibilityModifiers(isConstantGetter(symbol) ? "private" : jvmVisibilityOf(symbol));
  if (symbol.name === CONSTRUCTOR_NAME) return modifiers;
  if (isStatic) modifiers.push("static");
  if (modality === "abstract" || modality === "final") modifiers.push(modality);
  if (flags & Flag.Inline) modifiers.push("inline");
  if (flags & Flag.Suspend) modifiers.push("suspend");
  if (flags & Flag.External) modifiers.push("native");
  if (flags & Flag.Synchronized) modifiers.push("synchronized");
  // Past 22 parameters, the `invoke` that overrides is another one, which takes an array.
  const isLambda = flags & Flag.Anonymous && allParameters(symbol).length <= MAX_JVM_FUNCTION_ARITY;
  if (isLambda || (isKotlin && overriddenBy(symbol).length > 0)) modifiers.push("override");
  const inInterface = !isLocal && owner.kind === "class" && owner.classKind === "interface";
  if (inInterface && modality !== "abstract" && !isStatic && (isKotlin || symbol.visibility !== "private")) {
    modifiers.push("default");
  }
  return modifiers;
}

/** Whether the function, or the property of this accessor, is marked `@JvmStatic`. */
export function isJvmStatic(symbol: FunctionSymbol): boolean {
  const id = "kotlin/jvm/JvmStatic";
  return findAnnotation(symbol, id) !== undefined ||
    (symbol.property !== undefined && findAnnotation(symbol.property, id) !== undefined);
}

/** Whether it is the getter of a `const` property, which the JVM does not have. */
export function isConstantGetter({ property }: FunctionSymbol): boolean {
  return property !== undefined && (property.flags & Flag.Const) !== 0;
}
