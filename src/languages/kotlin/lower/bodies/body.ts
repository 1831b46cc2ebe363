import type { Kind, Label, TrapDomain } from "../../../../trap/mod.ts";
import type { Entities, TypeLabels } from "../../../jvm/emit/entities.ts";
import {
  emitCallableEnclosingExpr,
  emitExprs,
  emitExprsKotlinType,
  emitHasLocation,
  emitStatementEnclosingExpr,
  emitStmts,
  emitVariableBinding,
} from "../../../jvm/generated/emitters.ts";
import { ExprKind, StmtKind } from "../../../jvm/generated/kinds.ts";
import type { Id, Tags } from "../../../jvm/generated/tags.ts";
import type { SourceSpan } from "../../../jvm/model/symbols.ts";
import { type Type, type TypeArgument } from "../../../jvm/model/types.ts";
import type { JvmMethod, JvmOwner } from "../../../jvm/view/members.ts";
import type { JvmView, Position } from "../../../jvm/view/view.ts";
import type { Expr } from "../../check/tree.ts";
import type { FileContext } from "../context.ts";
import type { Builtins } from "./builtins.ts";
import { type FileState, stateOf } from "./file_state.ts";

/** What an expression can be the child of. */
export type ExprParent = Id<"exprparent">;
/** What a statement can be the child of. */
export type StmtParent = Id<"stmtparent">;
/** Without one, a node is located at the whole file. */
export type Span = SourceSpan | undefined;

/** Writes the statements and expressions of one callable. A node is placed by its parent and its index there. */
export class Body {
  readonly trap: TrapDomain;
  readonly entities: Entities;
  readonly view: JvmView;
  readonly builtins: Builtins;
  readonly callable: Id<"callable">;
  /** The body whose code holds this lambda, local function or member of a local class. */
  readonly outer: Body | undefined;
  /** How many expressions deep the lowering is. */
  depth = 0;
  /** Subtrees that lie too deep to recurse into. A parent needs nothing from its children, so they can wait. */
  readonly postponed: (() => void)[] = [];
  temporaryCount = 0;
  /** Where the links of long call chains start. */
  chainStarts: Map<Expr, number> | undefined;
  #lastSpan: Span;
  #lastLocation: Id<"location_default"> | undefined;

  constructor(readonly cx: FileContext, readonly file: FileState, readonly method: JvmMethod) {
    this.trap = cx.trap;
    this.entities = cx.entities;
    this.view = cx.entities.view;
    this.builtins = file.builtins;
    this.callable = cx.entities.callable(method);
    this.outer = file.current;
  }

  /** Lowers all that was postponed. */
  drain(): void {
    for (let next; (next = this.postponed.pop());) next();
  }

  parameter(index: number): Id<"param"> {
    return this.entities.parameter(this.method, index);
  }

  location(span: Span): Id<"location_default"> {
    if (span !== this.#lastSpan || this.#lastLocation === undefined) {
      this.#lastSpan = span;
      this.#lastLocation = this.cx.location(span);
    }
    return this.#lastLocation;
  }

  /** The callable's outermost block. */
  block(span: Span): Id<"block"> {
    return this.stmt(StmtKind.block, this.callable, 0, span);
  }

  stmt<Tag extends Tags["stmt"]>(kind: Kind<Tag>, parent: StmtParent, index: number, span: Span): Label<Tag> {
    const id = this.trap.fresh<Tag>();
    emitStmts(this.trap, id, kind, parent, index, this.callable);
    emitHasLocation(this.trap, id, this.location(span));
    this.file.setStatementAround(id, id);
    return id;
  }

  expr<Tag extends Tags["expr"]>(
    kind: Kind<Tag>,
    type: Type | TypeLabels,
    parent: ExprParent,
    index: number,
    span: Span,
  ): Label<Tag> {
    const trap = this.trap;
    const labels = "kind" in type ? this.entities.type(type) : type;
    const id = trap.fresh<Tag>();
    emitExprs(trap, id, kind, labels.java, parent, index);
    emitExprsKotlinType(trap, id, labels.kotlin);
    emitHasLocation(trap, id, this.location(span));
    emitCallableEnclosingExpr(trap, id, this.callable);
    const statement = this.file.statementAround(parent);
    if (statement !== undefined) {
      emitStatementEnclosingExpr(trap, id, statement);
      this.file.setStatementAround(id, statement);
    }
    return id;
  }

  /** Names a type. Its children are the arguments that are plain types: wildcards get none inside a body. */
  typeAccess(type: Type | TypeLabels, parent: ExprParent, index: number, span: Span, position?: Position): Id<"expr"> {
    if (!("kind" in type)) return this.expr(ExprKind.unannotatedtypeaccess, type, parent, index, span);
    const id = this.expr(ExprKind.unannotatedtypeaccess, this.entities.type(type, position), parent, index, span);
    if (type.kind !== "class" || type.args.length === 0) return id;
    plainTypes(type.args).forEach((argument, i) => this.typeAccess(argument, id, i, span, "argument"));
    return id;
  }

  /** Names the type that is instantiated. The arguments of the classes around an inner class get no children. */
  createdTypeAccess(type: Type, parent: ExprParent, index: number, span: Span, position?: Position): void {
    const id = this.expr(ExprKind.unannotatedtypeaccess, this.entities.type(type, position), parent, index, span);
    if (type.kind !== "class") return;
    plainTypes(type.args.slice(0, type.symbol.typeParameters.length)).forEach((argument, i) =>
      this.createdTypeAccess(argument, id, i, span, "argument")
    );
  }

  /** The qualifier of a static member. */
  ownerAccess(owner: JvmOwner, parent: ExprParent, span: Span): void {
    this.typeAccess(this.entities.ownerType(owner), parent, -1, span);
  }

  variableAccess(
    variable: Id<"variable">,
    type: Type | TypeLabels,
    parent: ExprParent,
    index: number,
    span: Span,
  ): Id<"varaccess"> {
    const id = this.expr(ExprKind.varaccess, type, parent, index, span);
    emitVariableBinding(this.trap, id, variable);
    return id;
  }
}

/** Lets `write` give `method` its body, with the method's parameters and type variables in scope. */
export function lowerBody(cx: FileContext, method: JvmMethod, write: (body: Body) => void): void {
  const file = stateOf(cx);
  const body = new Body(cx, file, method);
  method.parameters.forEach(({ symbol }, index) => symbol && file.variables.set(symbol, body.parameter(index)));
  file.current = body;
  cx.entities.inside(method, () => {
    write(body);
    body.drain();
  });
  file.current = body.outer;
}

function plainTypes(args: readonly TypeArgument[]): Type[] {
  return args.filter((argument) => argument.kind !== "star" && argument.kind !== "projection");
}
