/** Checked-tree nodes for the bodies that the compiler makes. */
import type { Kind } from "../../../../trap/mod.ts";
import type { Tags } from "../../../jvm/generated/tags.ts";
import { ownType } from "../../../jvm/model/substitution.ts";
import type { ClassSymbol, PropertySymbol, SourceSpan } from "../../../jvm/model/symbols.ts";
import type { Type } from "../../../jvm/model/types.ts";
import type { JvmField } from "../../../jvm/view/members.ts";
import type { Assign, Assignable, Expr, FieldRead, Stmt, This } from "../../check/tree.ts";
import { type Body, lowerExpr, lowerStatements } from "../bodies/mod.ts";
import { literal, supplied } from "../bodies/nodes.ts";

/** Gives the callable a body of these statements. */
export function writeBlock(body: Body, span: SourceSpan, statements: readonly Stmt[]): void {
  lowerStatements(body, statements, body.block(span), 0, false);
}

export function thisOf(symbol: ClassSymbol, { start, end }: SourceSpan): This {
  return { kind: "This", symbol, implicit: false, type: ownType(symbol), start, end };
}

/** The backing field of `this`, or the static one. */
export function backingField(property: PropertySymbol, { start, end }: SourceSpan): FieldRead {
  return { kind: "Field", property, type: property.type, start, end };
}

/** The field of an instance or, without one, a static field through its class. */
export function fieldRead(field: JvmField, type: Type, instance: Expr | undefined, span: SourceSpan): Expr {
  return supplied(type, span, (body, parent, index) => {
    const access = body.variableAccess(body.entities.field(field), type, parent, index, span);
    if (instance) lowerExpr(body, instance, access, -1);
    else body.ownerAccess(field.owner, access, span);
  });
}

export function integer(body: Body, value: number, span: SourceSpan): Expr {
  return literal({ kind: "int", value }, body.builtins.int, span);
}

/** An operator of exactly this kind, located as its left operand. */
export function operation(kind: Kind<Tags["expr"]>, type: Type, left: Expr, right: Expr): Expr {
  return supplied(type, left, (body, parent, index) => {
    const id = body.expr(kind, type, parent, index, left);
    lowerExpr(body, left, id, 0);
    lowerExpr(body, right, id, 1);
  });
}

/** Located as its target. */
export function assignment(body: Body, target: Assignable, value: Expr): Assign {
  return { kind: "Assign", target, value, type: body.builtins.unit, start: target.start, end: target.end };
}
