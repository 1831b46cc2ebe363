import { type FunctionSymbol, ParameterFlag } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import { hasDefault } from "../lookup/traits.ts";
import type { CallArgument } from "./call_site.ts";

export interface ArgumentMapping {
  /** For each argument, the index of its parameter. */
  readonly parameters: readonly number[];
  readonly defaultCount: number;
}

export const NO_ARGUMENTS: ArgumentMapping = { parameters: NONE, defaultCount: 0 };

/** Gives each argument its parameter, or nothing where they cannot be paired whatever their types. */
export function mapArguments(callee: FunctionSymbol, args: readonly CallArgument[]): ArgumentMapping | undefined {
  const { parameters } = callee;
  if (parameters.length === 0) return args.length === 0 ? NO_ARGUMENTS : undefined;
  const isVararg = (index: number) => (parameters[index].flags & ParameterFlag.Vararg) !== 0;
  const mapped: number[] = [], isGiven: boolean[] = [];
  let next = 0;
  for (const { name, spread, isLast } of args) {
    const index = name !== undefined
      ? parameters.findIndex((p) => p.name === name)
      : isLast
      ? parameters.length - 1
      : next;
    if (index < 0 || index >= parameters.length) return undefined;
    const repeats = isVararg(index) && name === undefined && !isLast;
    if (isGiven[index] && !repeats || spread && !isVararg(index)) return undefined;
    // A named argument in its own position lets positional ones follow.
    if (!repeats) next = index === next ? next + 1 : parameters.length;
    isGiven[index] = true;
    mapped.push(index);
  }
  let defaultCount = 0;
  for (let i = 0; i < parameters.length; i++) {
    if (isGiven[i] || isVararg(i)) continue;
    if (!hasDefault(callee, i)) return undefined;
    defaultCount++;
  }
  return { parameters: mapped, defaultCount };
}
