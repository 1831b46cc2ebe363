import type { Condition, Effect, ReturnedValue } from "../model/contracts.ts";
import type { FunctionSymbol, ParameterSymbol } from "../model/symbols.ts";
import { NONE } from "../model/types.ts";
import type { Message } from "./protobuf.ts";
import type { Scope } from "./scope.ts";

const enum EffectField {
  Kind = 1,
  Argument = 2,
  Condition = 3,
  ConditionKind = 5,
}

const enum EffectKind {
  Returns = 0,
  Calls = 1,
  ReturnsNotNull = 2,
}

const enum ExpressionField {
  Flags = 1,
  Parameter = 2,
  Constant = 3,
  Type = 4,
  TypeId = 5,
  And = 6,
  Or = 7,
}

const enum ExpressionBit {
  Negated = 1,
  NullCheck = 2,
}

const CONSTANTS: readonly ReturnedValue[] = ["true", "false", "null"];
const MAX_DEPTH = 64;

/** The effects that the model has words for. */
export function readContract(contract: Message | undefined, owner: FunctionSymbol, scope: Scope): readonly Effect[] {
  if (!contract) return NONE;
  return contract.messages(1).flatMap((effect) => readEffect(effect, owner, scope) ?? []);
}

function readEffect(effect: Message, owner: FunctionSymbol, scope: Scope): Effect | undefined {
  // The other kinds of condition run the opposite way: from the arguments to the result or to a lambda's body.
  if (effect.int(EffectField.ConditionKind)) return undefined;
  const kind = effect.int(EffectField.Kind) ?? EffectKind.Returns;
  const argument = effect.message(EffectField.Argument);
  if (kind === EffectKind.Calls) {
    const parameter = argument && parameterIn(argument, owner);
    return parameter && { kind: "callsInPlace", parameter };
  }
  if (kind !== EffectKind.Returns && kind !== EffectKind.ReturnsNotNull) return undefined;
  const constant = argument ? CONSTANTS[argument.int(ExpressionField.Constant) ?? 0] : "anything";
  const value = kind === EffectKind.ReturnsNotNull ? "notNull" : constant;
  const conclusion = effect.message(EffectField.Condition);
  const implies = conclusion && readCondition(conclusion, owner, scope, 0);
  return value && implies && { kind: "returns", value, implies };
}

/** A formula's first operand may stand in the formula's own message. */
function readCondition(message: Message, owner: FunctionSymbol, scope: Scope, depth: number): Condition | undefined {
  const own = readTest(message, owner, scope);
  const kind = message.has(ExpressionField.And) ? "and" : message.has(ExpressionField.Or) ? "or" : undefined;
  if (!kind || depth > MAX_DEPTH) return kind ? undefined : own;
  const rest = message.messages(kind === "and" ? ExpressionField.And : ExpressionField.Or)
    .map((operand) => readCondition(operand, owner, scope, depth + 1));
  if (!rest.every((operand) => operand !== undefined)) return undefined;
  return { kind, operands: own ? [own, ...rest] : rest };
}

function readTest(message: Message, owner: FunctionSymbol, scope: Scope): Condition | undefined {
  const parameter = parameterIn(message, owner) ?? (message.int(ExpressionField.Parameter) === 0 ? "this" : undefined);
  if (!parameter) return undefined;
  const bits = message.int(ExpressionField.Flags) ?? 0;
  const negated = (bits & ExpressionBit.Negated) !== 0;
  const type = scope.typeMessage(message, ExpressionField.Type, ExpressionField.TypeId);
  if (type) return { kind: "is", parameter, negated, type: scope.type(type) };
  return { kind: bits & ExpressionBit.NullCheck ? "null" : "true", parameter, negated };
}

/** The receiver is number 0, and the context parameters come last. */
function parameterIn(expression: Message, owner: FunctionSymbol): ParameterSymbol | undefined {
  return [owner.receiver, ...owner.parameters, ...owner.contexts][expression.int(ExpressionField.Parameter) ?? -1];
}
