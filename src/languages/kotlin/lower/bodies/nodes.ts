/** Checked-tree nodes that the lowering makes up when it rewrites a construct into simpler ones. */
import type { Id } from "../../../jvm/generated/tags.ts";
import { plainFunction } from "../../../jvm/model/plain_symbols.ts";
import type { FunctionSymbol, ParameterSymbol, SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE, type Type, UNKNOWN } from "../../../jvm/model/types.ts";
import type {
  AnyCall,
  Block,
  Call,
  Expr,
  Literal,
  LocalDeclaration,
  LocalVariable,
  Placeholder,
  Return,
  Stmt,
  VariableRead,
} from "../../check/tree.ts";
import type { Body, ExprParent } from "./body.ts";

/** A variable that the compiler would make. */
export interface Temporary extends LocalVariable {
  /** Its name gets the prefix `tmpN_`, counting through the callable. */
  readonly numbered: boolean;
}

/** Declares the variable that a `subject` placeholder reads. */
export interface SubjectDeclaration extends LocalDeclaration {
  readonly subject: Placeholder | undefined;
}

/** A value that has no counterpart in Kotlin, such as a field of a generated class. It writes its own rows. */
export interface Supplied extends Placeholder {
  emit(body: Body, parent: ExprParent, index: number): void;
}

/** A `val` with the type and the span of what it holds. */
export function temporary(
  name: string,
  { type, start, end }: { readonly type: Type } & SourceSpan,
  numbered = false,
): Temporary {
  return {
    kind: "local",
    name,
    mutable: false,
    lateinit: false,
    delegate: undefined,
    type,
    start,
    end,
    numbered,
  };
}

/** Declares the variable at its own span. */
export function declaration(variable: LocalVariable, initializer: Expr, subject?: Placeholder): SubjectDeclaration {
  return { kind: "LocalDeclaration", variable, initializer, subject, start: variable.start, end: variable.end };
}

/** A read of the variable at this span. */
export function read(variable: LocalVariable | ParameterSymbol, { start, end }: SourceSpan): VariableRead {
  return { kind: "Variable", variable, type: variable.type, start, end };
}

/** A block whose value, unless `type` is `Unit`, is that of its last statement. */
export function block(statements: readonly Stmt[], type: Type, { start, end }: SourceSpan): Block {
  return { kind: "Block", statements, type, start, end };
}

/** No value means `null`. */
export function literal(value: Literal["value"], type: Type, { start, end }: SourceSpan): Literal {
  return { kind: "Literal", value, type, start, end };
}

/** A value that `emit` writes wherever the node is placed. */
export function supplied(type: Type, { start, end }: SourceSpan, emit: Supplied["emit"]): Supplied {
  return { kind: "Placeholder", role: "value", type, start, end, emit };
}

/** A read of a variable that is known only by its label. */
export function suppliedVariable(variable: Id<"variable">, type: Type, span: SourceSpan): Supplied {
  return supplied(type, span, (body, parent, index) => body.variableAccess(variable, type, parent, index, span));
}

/** A call with no type arguments and no extension receiver. */
export function implicitCall(
  callee: FunctionSymbol,
  dispatchReceiver: Expr | undefined,
  args: Call["args"],
  type: Type,
  { start, end }: SourceSpan,
): Call {
  return {
    kind: "Call",
    callee,
    form: "implicit",
    dispatchReceiver,
    extensionReceiver: undefined,
    contextArguments: NONE,
    typeArguments: NONE,
    args,
    type,
    nameStart: start,
    start,
    end,
  };
}

/** Gives the node to put in an operand's place, or the operand itself to keep it. */
export type Replacer = (operand: Expr) => Expr;

/** Applies `replace` to the operand or, failing that, to what lies under its conversions. */
export function replaced<T extends Expr | undefined>(operand: T, replace: Replacer): Expr | T {
  if (!operand) return operand;
  const replacement = replace(operand);
  if (replacement !== operand || operand.kind !== "Conversion") return replacement;
  const inner: Expr = replaced(operand.operand, replace);
  return inner === operand.operand ? operand : { ...operand, operand: inner };
}

/** A copy of the call with other receivers and arguments. */
export function withOperands(call: AnyCall, replace: Replacer): AnyCall {
  const each = (operand: Expr) => replaced(operand, replace);
  if (call.kind === "UnresolvedCall") {
    return { ...call, receiver: replaced(call.receiver, replace), args: call.args.map(each) };
  }
  return {
    ...call,
    dispatchReceiver: replaced(call.dispatchReceiver, replace),
    extensionReceiver: replaced(call.extensionReceiver, replace),
    args: call.args.map((argument) =>
      argument?.kind === "Vararg"
        ? { ...argument, elements: argument.elements.map(({ value, spread }) => ({ value: each(value), spread })) }
        : argument && each(argument)
    ),
  };
}

/** A copy of the call with a value for each of the given placeholders. */
export function filledIn(call: AnyCall, values: Partial<Record<Placeholder["role"], Expr>>): AnyCall {
  return withOperands(call, (operand) => operand.kind === "Placeholder" && values[operand.role] || operand);
}

/** `return value`, located as the value. */
export function returned(value: Expr): Return {
  return { kind: "Return", target: undefined, value, type: UNKNOWN, start: value.start, end: value.end };
}

/** A function that the compiler would declare inside a body. */
export function madeUpFunction(
  body: Body,
  name: string,
  returnType: Type,
  span: SourceSpan,
  rest: Partial<FunctionSymbol>,
): FunctionSymbol {
  const { unit } = body.cx.file;
  return plainFunction(body.builtins.any.symbol, name, returnType, {
    owner: unit,
    unit,
    visibility: "local",
    span,
    ...rest,
  });
}
