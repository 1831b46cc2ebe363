/** `x += y`, `x++` and their like, spelled out as a read, an operation and a write. */
import type { SourceSpan } from "../../../../jvm/model/symbols.ts";
import type { AnyCall, Assign, Block, Expr, Stmt, Update } from "../../../check/tree.ts";
import type { Body } from "../body.ts";
import { block, declaration, read, replaced, type Replacer, temporary, withOperands } from "../nodes.ts";
import { spanOf } from "../spans.ts";
import { inPlaceOperand } from "./assignments.ts";

/** The update itself where Java has the operator, and otherwise its steps. */
export function expandedUpdate(body: Body, update: Update): Update | Assign | AnyCall | Block {
  if (inPlaceOperand(update)) return update;
  const steps: Stmt[] = [];
  const shared = evaluatedOnce(update.read, steps);
  const place = withSharedOperands(update.read, shared);
  const applied = (to: Expr) => withOperands(update.operation, (operand) => operand === update.read ? to : operand);
  const store = (value: Expr, span: SourceSpan): Assign | AnyCall => {
    if (!update.store) return assignment(body, place, value, span);
    return withOperands(update.store, (operand) => isNewValue(operand) ? value : shared(operand));
  };

  if (update.operator !== "++" && update.operator !== "--") {
    const write = store(applied(place), update);
    return steps.length === 0 ? write : block([...steps, write], body.builtins.unit, update);
  }
  if (update.postfix) {
    const old = temporary("<unary>", { type: place.type, start: update.start, end: update.end });
    steps.push(declaration(old, place), store(applied(read(old, update)), update), read(old, update));
  } else {
    // CodeQL puts the operation on the operator, and the write on the character after it.
    const operation = { ...applied(place), start: update.start, end: update.start + update.operator.length };
    steps.push(store(operation, spanOf(place.start, place.start + 1)), place);
  }
  return block(steps, update.type, update);
}

function isNewValue(operand: Expr): boolean {
  return operand.kind === "Placeholder" && operand.role === "value";
}

function assignment(body: Body, target: Expr, value: Expr, { start, end }: SourceSpan): Assign {
  const type = body.builtins.unit;
  if (target.kind === "Variable" || target.kind === "Property" || target.kind === "Field") {
    return { kind: "Assign", target, value, type, start, end };
  }
  if (target.kind === "Unresolved") return { kind: "Assign", target, value, type, start, end };
  if (target.kind === "Conversion") return assignment(body, target.operand, value, { start, end });
  throw new Error(`a ${target.kind} is updated but not stored`);
}

/** Declares a variable for each receiver and index that the read and the write share, and gives their reads. */
function evaluatedOnce(place: Expr, steps: Stmt[]): Replacer {
  const reads = new Map<Expr, Expr>();
  const hold = (name: string, operand: Expr | undefined) => {
    if (!operand || needsNoVariable(operand)) return;
    const variable = temporary(name, operand);
    steps.push(declaration(variable, operand));
    reads.set(operand, read(variable, operand));
  };
  if (place.kind === "Property") hold("<receiver>", place.extensionReceiver ?? place.dispatchReceiver);
  else if (place.kind === "Unresolved") hold("<receiver>", place.receiver);
  else if (place.kind === "Call" || place.kind === "UnresolvedCall") {
    const isCall = place.kind === "Call";
    const receiver = isCall ? place.extensionReceiver ?? place.dispatchReceiver : place.receiver;
    const indexes = place.args.flatMap((arg) => arg?.kind === "Vararg" ? arg.elements.map((e) => e.value) : arg ?? []);
    hold(indexes.length === 0 ? "<receiver>" : "<array>", receiver);
    indexes.forEach((operand, i) => hold(`<index_${i}>`, operand));
  }
  return (operand) => reads.get(operand) ?? operand;
}

function needsNoVariable(operand: Expr): boolean {
  if (operand.kind === "Variable") return operand.variable.name === "<this>";
  return operand.kind === "This" || operand.kind === "Super" || operand.kind === "Object";
}

function withSharedOperands(place: Expr, shared: Replacer): Expr {
  switch (place.kind) {
    case "Call":
    case "UnresolvedCall":
      return withOperands(place, shared);
    case "Property":
      return {
        ...place,
        dispatchReceiver: replaced(place.dispatchReceiver, shared),
        extensionReceiver: replaced(place.extensionReceiver, shared),
      };
    case "Unresolved":
      return { ...place, receiver: replaced(place.receiver, shared) };
    default:
      return place;
  }
}
