import * as rows from "../generated/emitters.ts";
import { ExprKind } from "../generated/kinds.ts";
import type { Id } from "../generated/tags.ts";
import type { JavaTypeArgument } from "../model/java_types.ts";
import { NONE } from "../model/types.ts";
import type { Entities } from "./entities.ts";

/** The code that an expression stands in. */
export interface Within {
  readonly callable: Id<"callable">;
  readonly statement: Id<"stmt">;
}

/** A mention of a type, with one for each of its arguments. In code, CodeQL leaves wildcard arguments out. */
export function emitTypeAccess(
  e: Entities,
  written: JavaTypeArgument,
  parent: Id<"exprparent">,
  index: number,
  location: Id<"location">,
  within?: Within,
): Id<"expr"> {
  const { trap } = e;
  const type = e.scoped(written);
  const { java, kotlin } = e.javaType(type);
  const label = trap.fresh<"wildcardtypeaccess" | "unannotatedtypeaccess">();
  const kind = type.kind === "wildcard" ? ExprKind.wildcardtypeaccess : ExprKind.unannotatedtypeaccess;
  rows.emitExprs(trap, label, kind, java, parent, index);
  rows.emitExprsKotlinType(trap, label, kotlin);
  rows.emitHasLocation(trap, label, location);
  if (within) {
    rows.emitCallableEnclosingExpr(trap, label, within.callable);
    rows.emitStatementEnclosingExpr(trap, label, within.statement);
  }
  let next = type.kind === "wildcard" && type.relation === "super" ? 1 : 0;
  for (const part of partsOf(type)) {
    if (!within || part.kind !== "wildcard") emitTypeAccess(e, part, label, next++, location, within);
  }
  return label;
}

function partsOf(type: JavaTypeArgument): readonly JavaTypeArgument[] {
  if (type.kind === "class") return type.args;
  if (type.kind === "wildcard") return type.bound ? [type.bound] : NONE;
  return type.kind === "array" && type.component.kind !== "primitive" ? [type.component] : NONE;
}
