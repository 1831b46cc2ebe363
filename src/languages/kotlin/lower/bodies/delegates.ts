/** Properties and local variables that are declared `by` a delegate. */
import {
  emitHasLocation,
  emitKtProperties,
  emitKtPropertyDelegates,
  emitKtPropertyGetters,
  emitKtPropertySetters,
} from "../../../jvm/generated/emitters.ts";
import { StmtKind } from "../../../jvm/generated/kinds.ts";
import { plainParameter, plainProperty } from "../../../jvm/model/plain_symbols.ts";
import { ownType } from "../../../jvm/model/substitution.ts";
import { Flag, type FunctionSymbol, type PropertySymbol, type SourceSpan } from "../../../jvm/model/symbols.ts";
import { NONE, parameterType } from "../../../jvm/model/types.ts";
import type {
  AnyCall,
  Delegate,
  Expr,
  LocalDeclaration,
  PropertyRead,
  Reference,
  Stmt,
  VariableRead,
} from "../../check/tree.ts";
import { NOWHERE } from "../context.ts";
import type { Body, ExprParent, StmtParent } from "./body.ts";
import { lowerExpr } from "./expressions.ts";
import { declareFunctionClass, lowerMadeUpFunction } from "./local_declarations.ts";
import { declaration, filledIn, literal, madeUpFunction, read, returned, temporary } from "./nodes.ts";
import { lowerStatement } from "./statements.ts";
import { lowerLocalDeclaration, variableLabel } from "./values/variables.ts";

/** Lowers what the delegate's field is initialised with. */
export function lowerDelegateValue(
  body: Body,
  delegate: Delegate,
  property: PropertySymbol,
  parent: ExprParent,
  index: number,
): void {
  lowerExpr(body, providedValue(body, delegate, property), parent, index);
}

/** Lowers the whole body of a delegated property's getter or setter, whichever `body` is for. */
export function lowerDelegateAccessor(body: Body, delegate: Delegate, property: PropertySymbol): void {
  const { type, start, end } = delegate.value;
  const accessor = body.method.origin.symbol!;
  const statement = accessorStatement(body, delegate, property, accessor, {
    kind: "Field",
    property,
    type,
    start,
    end,
  });
  lowerStatement(body, statement, body.block(statement), 0);
}

/** `val x by d` is `{ val x$delegate = d; fun <get-x>() = …; fun <set-x>(…) = … }`. */
export function lowerLocalDelegated(
  body: Body,
  local: LocalDeclaration,
  delegate: Delegate,
  parent: StmtParent,
  index: number,
): void {
  const { trap } = body;
  const { variable, start, end } = local;
  const property = localProperty(body, local, delegate);
  const { getter, setter } = property;
  body.file.localProperties.set(variable, property);
  const block = body.stmt(StmtKind.block, parent, index, local);
  // The classes come first, because the property references in all three statements mention them.
  declareFunctionClass(body, getter, block, 1, local);
  if (setter) declareFunctionClass(body, setter, block, 2, local);
  const held = temporary(`${variable.name}$delegate`, { type: delegate.value.type, start, end });
  lowerLocalDeclaration(body, declaration(held, providedValue(body, delegate, property)), block, 0);

  const id = trap.fresh<"kt_property">();
  emitKtProperties(trap, id, variable.name);
  emitHasLocation(trap, id, body.location(local));
  emitKtPropertyDelegates(trap, id, variableLabel(body, held));
  const lowerAccessor = (accessor: FunctionSymbol) =>
    lowerMadeUpFunction(
      body,
      accessor,
      accessorStatement(body, delegate, property, accessor, read(held, delegate.value)),
    );
  emitKtPropertyGetters(trap, id, lowerAccessor(getter));
  if (setter) emitKtPropertySetters(trap, id, lowerAccessor(setter));
}

/** A use of a local `by` variable as the use of a property. Nothing for any other variable. */
export function asLocalProperty(body: Body, { variable, type, start, end }: VariableRead): PropertyRead | undefined {
  const property = variable.kind === "local" && variable.delegate && body.file.localProperties.get(variable);
  return property ? { kind: "Property", property, ...NO_RECEIVERS, type, nameStart: start, start, end } : undefined;
}

const NO_RECEIVERS = {
  dispatchReceiver: undefined,
  extensionReceiver: undefined,
  contextArguments: NONE,
  typeArguments: NONE,
};

function localProperty(body: Body, local: LocalDeclaration, delegate: Delegate) {
  const { name, type } = local.variable;
  const { unit } = body.cx.file;
  const parameters = [plainParameter("<set-?>", type, { span: local })];
  return {
    ...plainProperty(body.builtins.any.symbol, name, type, delegate.setValue ? Flag.Mutable : Flag.None),
    owner: unit,
    unit,
    visibility: "local",
    getter: madeUpFunction(body, `<get-${name}>`, type, local, {}),
    setter: delegate.setValue && madeUpFunction(body, `<set-${name}>`, body.builtins.unit, local, { parameters }),
  } satisfies PropertySymbol;
}

function providedValue(body: Body, { value }: Delegate, property: PropertySymbol): Expr {
  if (value.kind !== "Call" && value.kind !== "UnresolvedCall") return value;
  const thisRef = instanceOf(property, value) ?? nullAt(body);
  return filledIn(value, { thisRef, property: referenceTo(body, property, value) });
}

function accessorStatement(
  body: Body,
  by: Delegate,
  property: PropertySymbol,
  accessor: FunctionSymbol,
  delegate: Expr,
): Stmt {
  const span = by.value;
  const [newValue] = accessor.parameters;
  const call: AnyCall = newValue && by.setValue ? by.setValue : by.getValue;
  return returned(filledIn(call, {
    delegate,
    thisRef: accessor.receiver ? read(accessor.receiver, span) : instanceOf(property, span) ?? nullAt(body),
    property: referenceTo(body, property, span),
    value: newValue && read(newValue, span),
  }));
}

function instanceOf({ owner }: PropertySymbol, { start, end }: SourceSpan): Expr | undefined {
  if (owner.kind !== "class") return undefined;
  return { kind: "This", symbol: owner, implicit: true, type: ownType(owner), start, end };
}

function nullAt(body: Body): Expr {
  return literal(undefined, body.builtins.nullableNothing, NOWHERE);
}

/** `Owner::property`, with no receiver bound. */
function referenceTo(body: Body, target: PropertySymbol, { start, end }: SourceSpan): Reference {
  const { owner, receiver } = target;
  const receivers = [...(owner.kind === "class" ? [ownType(owner)] : []), ...(receiver ? [receiver.type] : [])];
  const id = `kotlin/reflect/K${target.setter ? "Mutable" : ""}Property${receivers.length}`;
  const type = body.builtins.named(id, [...receivers, target.type]);
  const typeArguments = target.typeParameters.map((parameter) => parameterType(parameter));
  return { kind: "Reference", target, ...NO_RECEIVERS, typeArguments, type, start, end };
}
