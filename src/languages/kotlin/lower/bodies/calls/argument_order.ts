/** Named arguments are evaluated as they were written, so those passed in another order go through temporaries. */
import type { Block, Call, Expr, Stmt, Vararg } from "../../../check/tree.ts";
import { block, declaration, read, temporary, withOperands } from "../nodes.ts";
import { spanOf } from "../spans.ts";

/** The call itself, or a block that evaluates its operands first. */
export function inWrittenOrder(call: Call): Call | Block {
  if (call.form !== "call" || isInOrder(call.args)) return call;
  const { callee, dispatchReceiver, extensionReceiver } = call;
  const operands = call.args.flatMap((argument, i) =>
    valuesOf(argument).map((value) => ({ value, name: callee.parameters[i].name }))
  ).filter(({ value }) => !isStable(value)).sort((a, b) => a.value.start - b.value.start);
  if (operands.length === 0) return call;
  if (extensionReceiver && !isStable(extensionReceiver)) {
    operands.unshift({ value: extensionReceiver, name: "$receiver" });
  }
  if (dispatchReceiver && !isStable(dispatchReceiver)) operands.unshift({ value: dispatchReceiver, name: "$this" });

  const elements = call.args.flatMap((argument) => argument?.kind === "Vararg" ? argument.elements : []);
  const starts = new Map(elements.map(({ value, start }) => [value, start]));
  const steps: Stmt[] = [];
  const reads = new Map<Expr, Expr>();
  for (const { value, name } of operands) {
    const variable = temporary(name, value, true);
    steps.push(declaration(variable, value));
    reads.set(value, read(variable, spanOf(starts.get(value) ?? value.start, value.end)));
  }
  // What is left is stable, so the call is not rewritten a second time.
  steps.push(withOperands(call, (operand) => reads.get(operand) ?? operand));
  return block(steps, call.type, call);
}

function isInOrder(args: Call["args"]): boolean {
  let previous = -1;
  for (let i = 0; i < args.length; i++) {
    const argument = args[i];
    const first = argument?.kind === "Vararg" ? argument.elements[0]?.value : argument;
    if (!first) continue;
    if (first.start < previous) return false;
    previous = first.start;
  }
  return true;
}

function valuesOf(argument: Expr | Vararg | undefined): readonly Expr[] {
  if (argument?.kind === "Vararg") return argument.elements.map(({ value }) => value);
  return argument ? [argument] : [];
}

/** Whether it gives the same value, with no effect, whenever it is evaluated. */
export function isStable(expr: Expr): boolean {
  switch (expr.kind) {
    case "Variable":
      return expr.variable.kind === "parameter" || !expr.variable.mutable && !expr.variable.delegate;
    case "Conversion":
      return isStable(expr.operand);
    case "Literal":
    case "This":
    case "Super":
    case "Object":
    case "Placeholder":
    case "Lambda":
    case "ClassLiteral":
      return true;
    default:
      return false;
  }
}
