import { plainFunction, plainParameter, plainProperty } from "./plain_symbols.ts";
import type { ClassFinder } from "./provider.ts";
import { type ClassSymbol, Flag, type FunctionSymbol, type PropertySymbol } from "./symbols.ts";
import { classType } from "./types.ts";

/** An enum's static `values`, `valueOf` and `entries`. Each call makes new symbols, so the class keeps the result. */
export function enumMembers(
  owner: ClassSymbol,
  classes: ClassFinder,
): readonly [values: FunctionSymbol, valueOf: FunctionSymbol, entries: PropertySymbol] {
  const flags = Flag.Static | Flag.Synthesized;
  const self = [classType(owner)];
  const parameters = [plainParameter("value", classType(classes.classNamed("kotlin/String")), { span: owner.span })];
  return [
    plainFunction(owner, "values", classType(classes.classNamed("kotlin/Array"), self), { flags }),
    plainFunction(owner, "valueOf", self[0], { flags, parameters }),
    plainProperty(owner, "entries", classType(classes.classNamed("kotlin/enums/EnumEntries"), self), flags),
  ];
}
