/** What annotations and overridden declarations say about how a callable takes part in resolution. */
import { type Annotated, findAnnotation } from "../../../jvm/model/annotations.ts";
import { allOverridden } from "../../../jvm/model/overrides.ts";
import { type Callable, Flag, type FunctionSymbol, ParameterFlag } from "../../../jvm/model/symbols.ts";

export const enum Trait {
  Hidden = 1 << 0,
  LowPriority = 1 << 1,
  HidesMembers = 1 << 2,
  ByLambdaReturnType = 1 << 3,
}

const TRAITS: ReadonlyMap<string, Trait> = new Map([
  ["kotlin/internal/LowPriorityInOverloadResolution", Trait.LowPriority],
  ["kotlin/internal/HidesMembers", Trait.HidesMembers],
  ["kotlin/OverloadResolutionByLambdaReturnType", Trait.ByLambdaReturnType],
]);

const known = new WeakMap<Callable, number>();

export function hasTrait(callable: Callable, trait: Trait): boolean {
  let traits = known.get(callable);
  if (traits === undefined) {
    traits = callable.annotations.reduce((all, { symbol }) => all | (TRAITS.get(symbol.id) ?? 0), 0);
    known.set(callable, traits |= isHidden(callable) ? Trait.Hidden : 0);
  }
  return (traits & trait) !== 0;
}

function isHidden(target: Annotated): boolean {
  const level = findAnnotation(target, "kotlin/Deprecated")?.values.get("level");
  if (level?.kind === "enum" && level.entry === "HIDDEN") return true;
  const since = findAnnotation(target, "kotlin/DeprecatedSinceKotlin")?.values.get("hiddenSince");
  return since?.kind === "string" && since.value !== "";
}

export function isOperator(callable: Callable): boolean {
  const saysSo = ({ flags, unit }: Callable) => (flags & Flag.Operator) !== 0 || unit.language === "java";
  return saysSo(callable) || allOverridden(callable).some(saysSo);
}

/** An override takes its defaults from what it overrides. */
export function hasDefault(callee: FunctionSymbol, index: number): boolean {
  const declares = ({ parameters }: FunctionSymbol) =>
    ((parameters[index]?.flags ?? 0) & ParameterFlag.HasDefault) !== 0;
  return declares(callee) || allOverridden(callee).some(declares);
}
