/** Calls of built-in functions that the JVM has an instruction for, or that stand for a call of something else. */
import type { Kind } from "../../../../../trap/mod.ts";
import { ExprKind } from "../../../../jvm/generated/kinds.ts";
import type { Tags } from "../../../../jvm/generated/tags.ts";
import { PRIMITIVE_BY_KOTLIN_ID, PRIMITIVES } from "../../../../jvm/model/mapped_types.ts";
import { Flag, type FunctionSymbol, type SourceSpan } from "../../../../jvm/model/symbols.ts";
import { isClass, NONE, type Type } from "../../../../jvm/model/types.ts";
import type { Call, Expr } from "../../../check/tree.ts";
import type { Body, ExprParent } from "../body.ts";
import { isNumeric } from "../builtins.ts";
import { lowerExpr } from "../expressions.ts";
import { implicitCall } from "../nodes.ts";
import {
  elementType,
  isArrayIndexing,
  isArrayMember,
  lowerArrayAccess,
  lowerArrayOf,
  startArrayCreation,
} from "./arrays.ts";
import { lowerMethodCall } from "./calls.ts";

/** Lowers the call and gives true, or gives false if it only shares its name with the built-in function. */
type Intrinsic = (body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan) => boolean;

const addition = operator(ExprKind.addexpr, isNumericMember);
const concatenation = operator(ExprKind.addexpr, () => true);

const INTRINSICS = new Map<string, Intrinsic>([
  ["plus", plus],
  ["minus", operator(ExprKind.subexpr, isNumericMember)],
  ["times", operator(ExprKind.mulexpr, isNumericMember)],
  ["div", operator(ExprKind.divexpr, isNumericMember)],
  ["rem", operator(ExprKind.remexpr, isNumericMember)],
  ["unaryMinus", operator(ExprKind.minusexpr, isNumericMember)],
  ["unaryPlus", operator(ExprKind.plusexpr, isNumericMember)],
  ["shl", operator(ExprKind.lshiftexpr, isNumericMember)],
  ["shr", operator(ExprKind.rshiftexpr, isNumericMember)],
  ["ushr", operator(ExprKind.urshiftexpr, isNumericMember)],
  ["and", operator(ExprKind.andbitexpr, isBitwise)],
  ["or", operator(ExprKind.orbitexpr, isBitwise)],
  ["xor", operator(ExprKind.xorbitexpr, isBitwise)],
  ["inv", operator(ExprKind.bitnotexpr, isBitwise)],
  ["not", operator(ExprKind.lognotexpr, (callee) => isMemberOf(callee, "kotlin/Boolean"))],
  ["toString", nullableToString],
  ["get", arrayRead],
  ["set", arrayWrite],
  ["iterator", arrayIterator],
  ["arrayOfNulls", arrayOfNulls],
  ["arrayOf", arrayOf],
  ...PRIMITIVES.map(({ javaName }) => [`${javaName}ArrayOf`, arrayOf] as const),
  ["enumValues", enumMember("values")],
  ["enumValueOf", enumMember("valueOf")],
]);

/** Gives false, having written nothing, if the call is an ordinary one. */
export function lowerIntrinsic(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  return INTRINSICS.get(call.callee.name)?.(body, call, parent, index, span) ?? false;
}

/** Whether one of the six number types declares it. */
export function isNumericMember({ owner }: FunctionSymbol): boolean {
  return owner.kind === "class" && isNumeric(PRIMITIVE_BY_KOTLIN_ID.get(owner.id));
}

/** Those of `Byte` and `Short` are extensions. */
function isBitwise(callee: FunctionSymbol): boolean {
  return isNumericMember(callee) || isTopLevelIn(callee, "kotlin/experimental");
}

function isMemberOf({ owner }: FunctionSymbol, classId: string): boolean {
  return owner.kind === "class" && owner.id === classId;
}

function isTopLevelIn({ owner }: FunctionSymbol, packageName: string): boolean {
  return owner.kind === "unit" && owner.packageName === packageName;
}

function extendsBuiltin(callee: FunctionSymbol, classId: string): boolean {
  return isTopLevelIn(callee, "kotlin") && callee.receiver !== undefined && isClass(callee.receiver.type, classId);
}

function operator(kind: Kind<Tags["expr"]>, applies: (callee: FunctionSymbol) => boolean): Intrinsic {
  return (body, call, parent, index, span) => {
    const left = call.dispatchReceiver ?? call.extensionReceiver;
    if (!left || !applies(call.callee)) return false;
    const id = body.expr(kind, call.type, parent, index, span);
    lowerExpr(body, left, id, 0);
    const right = call.args[0];
    if (right && right.kind !== "Vararg") lowerExpr(body, right, id, 1);
    return true;
  };
}

/** On a nullable string, `+` is an addition, but a written `.plus(…)` calls the runtime. */
function plus(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  const { callee } = call;
  if (isMemberOf(callee, "kotlin/String")) return concatenation(body, call, parent, index, span);
  if (!extendsBuiltin(callee, "kotlin/String")) return addition(body, call, parent, index, span);
  if (call.form !== "call") return concatenation(body, call, parent, index, span);
  const [stringPlus] = body.builtins.classes.classNamed("kotlin/jvm/internal/Intrinsics").functions("stringPlus");
  return callInstead(body, stringPlus, [call.extensionReceiver, ...call.args], NONE, call, parent, index, span);
}

function nullableToString(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  if (!extendsBuiltin(call.callee, "kotlin/Any")) return false;
  const valueOf = body.builtins.classes.classNamed("java/lang/String").functions("valueOf")
    .find(({ parameters }) => parameters.length === 1 && isClass(parameters[0].type, "kotlin/Any"));
  return callInstead(body, valueOf, [call.extensionReceiver], NONE, call, parent, index, span);
}

function arrayRead(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  if (!isArrayIndexing(call)) return false;
  lowerArrayAccess(body, call, call.type, parent, index, span);
  return true;
}

/** CodeQL gives the element that is written the type of the whole array. */
function arrayWrite(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  if (!isArrayIndexing(call)) return false;
  const id = body.expr(ExprKind.assignexpr, call.type, parent, index, span);
  lowerArrayAccess(body, call, call.dispatchReceiver!.type, id, 0, span);
  lowerExpr(body, call.args[1] as Expr, id, 1);
  return true;
}

function arrayIterator(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  const { callee, dispatchReceiver } = call;
  if (!isArrayMember(callee) || !dispatchReceiver) return false;
  const helper = body.cx.program.symbols.findFunctions("kotlin/jvm/internal", "iterator")
    .find(({ parameters: [array] }) => array?.type.kind === "class" && array.type.symbol === callee.owner);
  const typeArguments = helper?.typeParameters.length ? [elementType(body, dispatchReceiver.type)] : NONE;
  return callInstead(body, helper, [dispatchReceiver], typeArguments, call, parent, index, span);
}

function arrayOfNulls(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  const [size] = call.args;
  if (!isTopLevelIn(call.callee, "kotlin") || !size || size.kind === "Vararg") return false;
  lowerExpr(body, size, startArrayCreation(body, call.type, parent, index, span), 0);
  return true;
}

function arrayOf(body: Body, call: Call, parent: ExprParent, index: number, span: SourceSpan): boolean {
  if (!isTopLevelIn(call.callee, "kotlin")) return false;
  const [given] = call.args;
  const elements = given?.kind === "Vararg" ? given.elements : given ? [{ value: given, spread: true }] : NONE;
  lowerArrayOf(body, call.type, elements, parent, index, span);
  return true;
}

/** `enumValues<E>()` is `E.values()`. Where `E` is a type parameter, the call stays as it is. */
function enumMember(name: string): Intrinsic {
  return (body, call, parent, index, span) => {
    const [type] = call.typeArguments;
    if (!isTopLevelIn(call.callee, "kotlin") || type?.kind !== "class") return false;
    const member = type.symbol.functions(name).find(({ flags }) => flags & Flag.Static);
    return callInstead(body, member, call.args, NONE, call, parent, index, span);
  };
}

/** Calls a static function in place of the one that was written, if the libraries have it. */
function callInstead(
  body: Body,
  callee: FunctionSymbol | undefined,
  args: Call["args"],
  typeArguments: readonly Type[],
  written: Call,
  parent: ExprParent,
  index: number,
  span: SourceSpan,
): boolean {
  if (!callee) return false;
  lowerMethodCall(
    body,
    { ...implicitCall(callee, undefined, args, written.type, span), typeArguments },
    parent,
    index,
    span,
  );
  return true;
}
