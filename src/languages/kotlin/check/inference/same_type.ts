import type { TypeArgument } from "../../../jvm/model/types.ts";

/** Structural equality. */
export function sameType(a: TypeArgument, b: TypeArgument): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "class":
      return b.kind === "class" && a.symbol === b.symbol && a.nullability === b.nullability && a.flags === b.flags &&
        sameTypes(a.args, b.args);
    case "parameter":
      return b.kind === "parameter" && a.symbol === b.symbol && a.nullability === b.nullability;
    case "projection":
      return b.kind === "projection" && a.variance === b.variance && sameType(a.type, b.type);
    case "intersection":
      return b.kind === "intersection" && a.nullability === b.nullability && sameTypes(a.parts, b.parts);
    default:
      return a.kind === b.kind;
  }
}

function sameTypes(a: readonly TypeArgument[], b: readonly TypeArgument[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!sameType(a[i], b[i])) return false;
  return true;
}

/** A table of thousands of entries gives as many bounds, and a repeat that goes unseen among them costs only time. */
const REPEAT_WINDOW = 24;

/** Whether the type is among the first or the last few of the list. */
export function isRepeated(types: readonly TypeArgument[], type: TypeArgument): boolean {
  for (let i = 0; i < types.length; i++) {
    if (i === REPEAT_WINDOW) i = Math.max(i, types.length - REPEAT_WINDOW);
    if (sameType(types[i], type)) return true;
  }
  return false;
}
