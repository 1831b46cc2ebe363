/** The arguments of an annotation, as values. */
import type { AnnotationValue } from "../../../jvm/model/annotations.ts";
import { type ClassSymbol, CONSTRUCTOR_NAME, Flag } from "../../../jvm/model/symbols.ts";
import { NONE, UNKNOWN } from "../../../jvm/model/types.ts";
import type { Argument } from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import { checkExpression } from "../expressions/expression.ts";
import type { Call, Expr, Unresolved, Vararg } from "../tree.ts";
import { evaluate } from "./constants.ts";

/** An annotation has one constructor, so each argument is checked against its parameter with no overload to choose. */
export function checkAnnotationArguments(checker: Checker, symbol: ClassSymbol, args: readonly Argument[]) {
  const parameters = symbol.constructors[0]?.parameters ?? NONE, values = new Map<string, AnnotationValue>();
  const vararg = parameters.findIndex(({ varargElement }) => varargElement);
  args.forEach((argument, i) => {
    const position = vararg >= 0 ? Math.min(i, vararg) : i;
    const parameter = argument.name === undefined
      ? parameters[position]
      : parameters.find(({ name }) => name === argument.name);
    const name = argument.name ?? parameter?.name ?? "value";
    const element = argument.name === undefined && !argument.spread ? parameter?.varargElement : undefined;
    const checked = checkExpression(checker, argument.value, element ?? parameter?.type ?? UNKNOWN);
    for (const name of unresolvedIn(checked)) checker.scope.file.unit.reportUnresolvedConstant(name, name.name);
    const value = valueOf(checked);
    const earlier = values.get(name);
    if (!earlier && !parameter?.varargElement) return values.set(name, value);
    const span = { start: earlier?.span?.start ?? argument.start, end: argument.end };
    values.set(name, {
      kind: "array",
      span,
      elements: [...earlier ? elementsOf(earlier) : NONE, ...elementsOf(value)],
    });
  });
  return values;
}

/** The value itself, or the elements of an array. */
function unresolvedIn(expr: Expr | Vararg | undefined): Unresolved[] {
  if (expr?.kind === "Vararg") return expr.elements.flatMap(({ value }) => unresolvedIn(value));
  if (expr?.kind === "Call") return expr.args.flatMap(unresolvedIn);
  return expr?.kind === "Unresolved" && expr.reason !== "syntax" ? [expr] : [];
}

function elementsOf(value: AnnotationValue): readonly AnnotationValue[] {
  return value.kind === "array" ? value.elements : [value];
}

function valueOf(expr: Expr): AnnotationValue {
  const span = { start: expr.start, end: expr.end };
  if (expr.kind === "ClassLiteral") return { kind: "class", type: expr.literal, span };
  if (expr.kind === "Property" && expr.property.flags & Flag.EnumEntry) {
    return {
      kind: "enum",
      symbol: expr.property.owner as ClassSymbol,
      entry: expr.property.name,
      span: { start: expr.nameStart, end: expr.end },
    };
  }
  if (expr.kind === "Call" && expr.callee.name === CONSTRUCTOR_NAME) {
    return {
      kind: "annotation",
      annotation: { symbol: expr.callee.owner as ClassSymbol, values: valuesOf(expr), span },
      span,
    };
  }
  if (expr.kind === "Call" && /[aA]rrayOf$|^emptyArray$/.test(expr.callee.name)) {
    return { kind: "array", elements: expr.args[0] ? elementsOf(argumentValue(expr.args[0])) : NONE, span };
  }
  return { ...evaluate(expr) ?? { kind: "unknown" }, span };
}

function argumentValue(argument: Expr | Vararg): AnnotationValue {
  if (argument.kind !== "Vararg") return valueOf(argument);
  return { kind: "array", elements: argument.elements.flatMap(({ value }) => elementsOf(valueOf(value))) };
}

function valuesOf({ callee, args }: Call): Map<string, AnnotationValue> {
  return new Map(args.flatMap((argument, i) => argument ? [[callee.parameters[i].name, argumentValue(argument)]] : []));
}
