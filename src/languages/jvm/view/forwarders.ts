/** Which inherited default methods kotlinc repeats in a class. */
import { findAnnotation } from "../model/annotations.ts";
import { ancestors, isSubclass } from "../model/hierarchy.ts";
import { javaClassId } from "../model/mapped_types.ts";
import { allOverridden } from "../model/overrides.ts";
import type { Callable, ClassSymbol } from "../model/symbols.ts";
import type { ClassType } from "../model/types.ts";
import { isInterface } from "./type_mapper.ts";

/** A function or property with a body in `declarer`, inherited through the direct supertype `via`. */
export interface InheritedDefault {
  readonly member: Callable;
  readonly declarer: ClassSymbol;
  readonly via: ClassType;
}

/** The members that a Kotlin class forwards, because neither it nor its superclass has a method for them. */
export function forwardedMembers(symbol: ClassSymbol): InheritedDefault[] {
  const found: InheritedDefault[] = [];
  if (symbol.unit.language !== "kotlin" || symbol.classKind === "interface") return found;
  const lineage = [...ancestors(symbol).keys()];
  const superclass = symbol.supertypes.find((type) => !isInterface(type))?.symbol;
  for (const declarer of lineage) {
    const isCloneable = declarer.id === "kotlin/Cloneable";
    if (!isCloneable && !(isKotlinInterface(declarer) && needsForwarders(symbol, declarer))) continue;
    const via = symbol.supertypes.find((type) => isSubclass(type.symbol, declarer));
    if (!via || (superclass && isSubclass(superclass, declarer))) continue;
    for (const member of declarer.members) {
      if (member.kind !== "function" && member.kind !== "property") continue;
      if (member.modality === "abstract" || member.visibility === "private") continue;
      if (!lineage.some((other) => overridesIn(other, member))) found.push({ member, declarer, via });
    }
  }
  return found;
}

function isKotlinInterface(symbol: ClassSymbol): boolean {
  return symbol.classKind === "interface" && symbol.unit.language === "kotlin" && !javaClassId(symbol.id);
}

/** A class can do without forwarders only if it asks to, and the interface has real default methods. */
function needsForwarders(symbol: ClassSymbol, declarer: ClassSymbol): boolean {
  if (declarer.unit.module.jvmDefault === "disable") return true;
  if (findAnnotation(symbol, "kotlin/jvm/JvmDefaultWithCompatibility")) return true;
  return symbol.unit.module.jvmDefault !== "no-compatibility" &&
    !findAnnotation(symbol, "kotlin/jvm/JvmDefaultWithoutCompatibility");
}

function overridesIn(symbol: ClassSymbol, member: Callable): boolean {
  if (symbol === member.owner) return false;
  const rivals: readonly Callable[] = member.kind === "function"
    ? symbol.functions(member.name)
    : symbol.properties(member.name);
  return rivals.some((rival) => allOverridden(rival).includes(member));
}
