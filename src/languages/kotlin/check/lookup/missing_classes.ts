/** What can be said of types whose classes are not all at hand. */
import { ancestors, notLoadedAncestors } from "../../../jvm/model/hierarchy.ts";
import { type ClassSymbol, Flag } from "../../../jvm/model/symbols.ts";
import type { Type } from "../../../jvm/model/types.ts";
import { SourceClass } from "../../symbols/source_class.ts";
import { classTypesOf } from "../inference/lattice.ts";

const answers = new WeakMap<ClassSymbol, boolean>();

/** Whether the class may have supertypes, and so members, that we cannot see. */
export function mayHaveUnknownAncestors(symbol: ClassSymbol): boolean {
  let answer = answers.get(symbol);
  if (answer === undefined) {
    answer = notLoadedAncestors(symbol).length > 0 ||
      [...ancestors(symbol).keys()].some((ancestor) =>
        ancestor instanceof SourceClass && ancestor.writtenSupertypes.some(({ kind }) => kind === "unknown")
      );
    answers.set(symbol, answer);
  }
  return answer;
}

/** Unknown, or known by name alone. */
export function isOpaque(type: Type): boolean {
  return type.kind === "unknown" || type.kind === "class" && (type.symbol.flags & Flag.NotLoaded) !== 0;
}

/** Whether a value of this type may have members that we cannot see. */
export function isIncomplete(type: Type): boolean {
  if (type.kind === "class") return mayHaveUnknownAncestors(type.symbol);
  return type.kind === "unknown" || classTypesOf(type).some(({ symbol }) => mayHaveUnknownAncestors(symbol));
}
