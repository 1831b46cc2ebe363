import * as rows from "../generated/emitters.ts";
import { ExprKind } from "../generated/kinds.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaTypeArgument } from "../model/java_types.ts";
import { Flag } from "../model/symbols.ts";
import { argumentType, NONE, type Type, UNKNOWN } from "../model/types.ts";
import { variablesAround } from "../view/java_types.ts";
import type { Entities } from "./entities.ts";

/** A mention of a type in a declaration, with one for each part. `declared` has those that the JVM drops. */
export function emitTypeAccess(
  e: Entities,
  written: JavaTypeArgument,
  parent: Id<"exprparent">,
  index: number,
  location: Id<"location">,
  declared?: Type,
): void {
  const type = e.scoped(written);
  const label = emitBareTypeAccess(e, type, parent, index, location);
  const first = type.kind === "wildcard" && type.relation === "super" ? 1 : 0;
  partsOf(e, type, declared).forEach((part, i) => emitTypeAccess(e, part, label, first + i, location));
}

/** A mention of a type, without its parts. */
export function emitBareTypeAccess(
  e: Entities,
  type: JavaTypeArgument,
  parent: Id<"exprparent">,
  index: number,
  location: Id<"location">,
): Id<"expr"> {
  const { trap } = e;
  const { java, kotlin } = e.javaType(type);
  const label = trap.fresh<"wildcardtypeaccess" | "unannotatedtypeaccess">();
  const kind = type.kind === "wildcard" ? ExprKind.wildcardtypeaccess : ExprKind.unannotatedtypeaccess;
  rows.emitExprs(trap, label, kind, java, parent, index);
  rows.emitExprsKotlinType(trap, label, kotlin);
  rows.emitHasLocation(trap, label, location);
  return label;
}

function partsOf(e: Entities, type: JavaTypeArgument, declared: Type | undefined): readonly JavaTypeArgument[] {
  if (type.kind === "class") {
    if (declared?.kind === "class" && type.symbol.id === "kotlin/jvm/functions/FunctionN") {
      const inputs = declared.args.slice(0, -1).map((input): JavaTypeArgument => ({
        kind: "wildcard",
        relation: "super",
        bound: e.view.javaType(argumentType(input) ?? UNKNOWN, "argument"),
      }));
      return [...inputs, ...type.args];
    }
    if (!(type.symbol.flags & Flag.Anonymous)) return type.args;
    return variablesAround(type.symbol).map((symbol) => ({ kind: "variable", symbol }));
  }
  if (type.kind === "wildcard") return type.bound ? [type.bound] : NONE;
  if (type.kind !== "array" || type.component.kind === "primitive") return NONE;
  const [element] = declared?.kind === "class" ? declared.args : NONE;
  const isOut = element?.kind === "projection" && element.variance === "out";
  return [isOut ? { kind: "wildcard", relation: "extends", bound: type.component } : type.component];
}
