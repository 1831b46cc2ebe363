/** `by` on a property or a local variable. */
import { STAR, type Type } from "../../../jvm/model/types.ts";
import type { Expression } from "../../syntax/ast.ts";
import { buildCall } from "../calls/call_builder.ts";
import { callSite, plainArgument, writtenReceiver } from "../calls/call_site.ts";
import { selectByName } from "../calls/overloads.ts";
import { resolveOperator } from "../calls/resolve.ts";
import { type Checker, Use } from "../checker.ts";
import { checkExpression } from "../expressions/expression.ts";
import { adoptLiteralType } from "../expressions/literals.ts";
import { resolved, variableOf } from "../inference/type_variable.ts";
import type { Delegate } from "../tree.ts";

export interface DelegatedVariable {
  readonly declared: Type | undefined;
  readonly mutable: boolean;
  /** The type of `thisRef`: the extension receiver or the class. */
  readonly holder: Type | undefined;
  /** How many receivers a reference to the property takes. */
  readonly arity: number;
}

/** The expression and the calls on it are inferred together, so `val x: Int by notNull()` finds its argument. */
export function checkDelegate(checker: Checker, syntax: Expression, variable: DelegatedVariable): Delegate {
  const { agenda, builtins } = checker, { mark } = agenda, { declared, mutable, holder, arity } = variable;
  const propertyClass = `kotlin/reflect/K${mutable ? "Mutable" : ""}Property${arity}`;
  const args = () => [
    plainArgument(checker.placeholder("thisRef", syntax, holder ?? builtins.nullableNothing)),
    plainArgument(checker.placeholder("property", syntax, builtins.type(propertyClass, Array(arity + 1).fill(STAR)))),
  ];
  let value = adoptLiteralType(checker, checkExpression(checker, syntax, Use.Argument), builtins.any);
  // Nothing can be looked up in a type that is all variable.
  if (variableOf(resolved(value.type))) agenda.complete(mark);
  const delegate = agenda.withOpenVariables(() => {
    const provider = callSite(syntax, "provideDelegate", "implicit", writtenReceiver(checker, value), args());
    const before = agenda.mark, { chosen } = selectByName(checker, provider, "function");
    if (chosen) value = buildCall(checker, chosen, before, Use.Argument);
    if (chosen && variableOf(resolved(value.type))) agenda.complete(mark);
    const held = () => checker.placeholder("delegate", syntax, value.type), form = "implicit";
    const getValue = resolveOperator(checker, syntax, held(), "getValue", args(), { form, expectation: Use.Argument });
    if (declared) checker.require(getValue.type, declared);
    const stored = () => plainArgument(checker.placeholder("value", syntax, declared ?? getValue.type));
    const setValue = mutable
      ? resolveOperator(checker, syntax, held(), "setValue", [...args(), stored()], { form, expectation: Use.Argument })
      : undefined;
    return { value, getValue, setValue };
  });
  agenda.complete(mark);
  return delegate;
}
