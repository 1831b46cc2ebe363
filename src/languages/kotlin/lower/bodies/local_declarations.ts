/** Local classes, object expressions and local functions. Their members are lowered like any others. */
import { Generated } from "../../../jvm/emit/generated_kinds.ts";
import { emitMethod } from "../../../jvm/emit/members.ts";
import {
  emitCallableBinding,
  emitIsLocalClassOrInterface,
  emitKtLocalFunction,
} from "../../../jvm/generated/emitters.ts";
import { ExprKind, StmtKind } from "../../../jvm/generated/kinds.ts";
import type { Id } from "../../../jvm/generated/tags.ts";
import type { FunctionSymbol, SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE } from "../../../jvm/model/types.ts";
import type { JvmOwner } from "../../../jvm/view/members.ts";
import type { Block, LocalClass, LocalFunction, ObjectLiteral, Stmt } from "../../check/tree.ts";
import { type Body, type ExprParent, lowerBody, type StmtParent } from "./body.ts";
import type { Adapter } from "./function_values/adapters.ts";
import { GeneratedClass } from "./function_values/generated_class.ts";
import { block, implicitCall } from "./nodes.ts";
import { lowerStatement } from "./statements.ts";

/** Writes the class and the statement that declares it. */
export function lowerLocalClass(body: Body, declaration: LocalClass, parent: StmtParent, index: number): void {
  const statement = body.stmt(StmtKind.localtypedeclstmt, parent, index, declaration);
  emitIsLocalClassOrInterface(body.trap, body.cx.lowerLocalClass(declaration.symbol), statement);
}

/** `object : T { … }` is `{ class _ : T { … }; _() }`. */
export function objectAsLocalClass(literal: ObjectLiteral): Block {
  const { symbol, type, start, end } = literal;
  const creation = implicitCall(symbol.constructors[0], undefined, NONE, type, literal);
  return block([{ kind: "LocalClass", symbol, start, end }, creation], type, literal);
}

/** A local function is the method of a local class of its own. */
export function lowerLocalFunction(
  body: Body,
  local: LocalFunction | Adapter,
  parent: StmtParent,
  index: number,
): void {
  const { symbol } = local;
  if ("statement" in local) {
    declareFunctionClass(body, symbol, parent, index, local, Generated.AdapterClass);
    lowerMadeUpFunction(body, symbol, local.statement);
  } else {
    declareFunctionClass(body, symbol, parent, index, local);
    body.cx.lowerLocalFunction(symbol);
  }
}

/** Writes a local function that no source declares, with one statement for a body. */
export function lowerMadeUpFunction(outer: Body, symbol: FunctionSymbol, statement: Stmt): Id<"method"> {
  const method = outer.view.methodOf(symbol);
  const id = emitMethod(outer.entities, method, outer.cx.site) as Id<"method">;
  emitKtLocalFunction(outer.trap, id);
  lowerBody(outer.cx, method, (body) => lowerStatement(body, statement, body.block(statement), 0));
  return id;
}

/** Declares the class that is to hold a local function. */
export function declareFunctionClass(
  body: Body,
  symbol: FunctionSymbol,
  parent: StmtParent,
  index: number,
  span: SourceSpan,
  generatedKind?: number,
): void {
  body.entities.beginLocal(symbol);
  const { owner } = body.view.methodOf(symbol);
  const generated = new GeneratedClass(body, span, { owner, generatedKind });
  emitIsLocalClassOrInterface(body.trap, generated.id, body.stmt(StmtKind.localtypedeclstmt, parent, index, span));
  body.file.constructors.set(owner, generated.constructorMethod);
}

/** The qualifier of a call of a local function: a new instance of its class. */
export function lowerFunctionClassInstance(body: Body, owner: JvmOwner, call: ExprParent, span: SourceSpan): void {
  const constructor = body.file.constructors.get(owner);
  if (!constructor) throw new Error("a local function is called outside its scope");
  const id = body.expr(ExprKind.newexpr, body.entities.ownerType(owner), call, -1, span);
  emitCallableBinding(body.trap, id, body.entities.callable(constructor));
  body.typeAccess(body.builtins.any, id, -3, span);
}
