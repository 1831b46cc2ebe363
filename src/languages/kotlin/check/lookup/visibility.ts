import { isSubclass } from "../../../jvm/model/hierarchy.ts";
import { type ClassSymbol, type Declaration, Flag, type Owner } from "../../../jvm/model/symbols.ts";
import { type Type } from "../../../jvm/model/types.ts";
import { isPlatformOnly } from "../../symbols/expect_actual.ts";
import { type SourceUnit } from "../../symbols/source_unit.ts";
import { withoutSmartCast } from "../flow/implications.ts";
import { classTypesOf } from "../inference/lattice.ts";
import { type Candidate } from "./candidate.ts";

/** Whether code that stands in `from` may name the declaration. */
export function isVisible(declaration: Declaration, from: Owner): boolean {
  const { owner, unit } = declaration, here = from.kind === "unit" ? from : from.unit;
  switch (declaration.visibility) {
    case "public":
    case "local":
      return true;
    case "internal":
      // Which source modules are friends is up to build scripts that we do not run.
      return unit.isSource || unit.module.name === here.module.name;
    case "package":
      return unit.packageName === here.packageName;
    case "private":
      return seesPrivatesOf(declaration, from);
    case "protected":
      if (owner.kind !== "class" || unit.language === "java" && unit.packageName === here.packageName) return true;
      return isInside(
        from,
        (outer) =>
          isSubclass(outer, hostOf(owner)) || isSubclass(outer.companion ?? outer, owner) || isSubclass(outer, owner),
      );
  }
}

/** Whether code that stands in `from` would see the declaration if it were private. */
export function seesPrivatesOf({ owner, unit }: Declaration, from: Owner): boolean {
  if (unit !== (from.kind === "unit" ? from : from.unit)) return false;
  return owner.kind !== "class" || isInside(from, (outer) => outer === owner || outer === hostOf(owner));
}

/** A companion's members are as good as its class's. */
function hostOf(symbol: ClassSymbol): ClassSymbol {
  return symbol.flags & Flag.Companion && symbol.owner.kind === "class" ? symbol.owner : symbol;
}

function isInside(from: Owner, test: (outer: ClassSymbol) => boolean): boolean {
  for (let at = from; at.kind !== "unit"; at = at.owner) if (at.kind === "class" && test(at)) return true;
  return false;
}

/**
 * Whether a visible declaration is still not for this use: a subclass does not inherit a private member, and common code
 * does not see what only a platform declares.
 */
export function isOutOfReach({ symbol, dispatch }: Candidate, from: SourceUnit): boolean {
  if (from.isCommon && isPlatformOnly(symbol)) return true;
  if (symbol.visibility !== "private" || !dispatch) return false;
  const { value } = dispatch, declared = value.kind === "receiver" ? value.type : withoutSmartCast(value).type;
  return !isOf(dispatch.type, symbol.owner) && !isOf(declared, symbol.owner);
}

function isOf(type: Type, owner: Owner): boolean {
  return type.kind === "class" ? type.symbol === owner : classTypesOf(type).some(({ symbol }) => symbol === owner);
}
