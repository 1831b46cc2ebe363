/** Small questions about the elements of a Swift database. */
import type * as swift from "./generated/elements.ts";

/** What may stand where an expression is expected. */
export type Expr = swift.Expr | swift.UnspecifiedElement;
/** What may stand in a block. */
export type Item = swift.AstNode | swift.UnspecifiedElement;

type Known<Element> = Exclude<Element, swift.UnspecifiedElement>;

/** The element, unless it could not be translated. */
export function known<Element extends { readonly is: string }>(
  element: Element | undefined,
): Known<Element> | undefined {
  return element?.is === "UnspecifiedElement" ? undefined : element as Known<Element> | undefined;
}

/** Those that could be translated. */
export function allKnown<Element extends { readonly is: string }>(elements: readonly Element[]): Known<Element>[] {
  return elements.filter((element): element is Known<Element> => element.is !== "UnspecifiedElement");
}

/** An expression without what leaves its value the same: parentheses, `try`, `await`, `&`, casts and unwrapping. */
export function bare(expr: Expr): Expr {
  for (;;) {
    if (expr.is === "ParenExpr" || expr.is === "CastExpr" || expr.is === "SpecializeExpr") expr = expr.operand;
    else if (expr.is === "PrefixExpr" && /^(try.?|await|&|each|repeat)$/.test(expr.operator)) expr = expr.operand;
    else if (expr.is === "PostfixExpr" && /^[?!]$/.test(expr.operator)) expr = expr.operand;
    else return expr;
  }
}

/** The name or member that an expression is. */
export function referenceOf(expr: Expr | undefined): swift.ReferenceExpr | undefined {
  const inner = expr && bare(expr);
  return inner?.is === "NameExpr" || inner?.is === "MemberExpr" ? inner : undefined;
}

/** The value of a string literal. */
export function textOf(expr: Expr | undefined): string | undefined {
  const inner = expr && bare(expr);
  return inner?.is === "StringLiteral" ? inner.value : undefined;
}

/** The evident type of something, without its optionality and its `some` or `any`. */
export function typeOf(element: Item | undefined): swift.Type | undefined {
  return element && "type" in element ? essenceOf(element.type) : undefined;
}

/** A type without its optionality and its `some` or `any`. */
export function essenceOf(given: swift.Type | swift.UnspecifiedElement | undefined): swift.Type | undefined {
  let type = known(given);
  while (type?.is === "OptionalType" || type?.is === "QualifiedType") type = known(type.arguments[0]);
  return type;
}

/** The class, structure, enumeration, actor or protocol that a type is. */
export function nominalOf(type: swift.Type | undefined): swift.NominalDecl | undefined {
  const declaration = type?.is === "NamedType" ? known(type.declaration) : undefined;
  return declaration && "members" in declaration ? declaration : undefined;
}

/** The variables that a pattern declares. */
export function variablesOf(pattern: swift.Pattern | swift.UnspecifiedElement): swift.VarDecl[] {
  const variables: swift.VarDecl[] = [];
  const pending = [pattern];
  for (const part of pending) {
    if (part.is === "VariablePattern") variables.push(...allKnown([part.variable]));
    else if ("members" in part) pending.push(...part.members);
    else if ("operand" in part && part.operand) pending.push(part.operand);
  }
  return variables;
}

/** Whether a function has statements. One that has none is a requirement or a stub. */
export function hasCode({ body }: swift.Callable): boolean {
  return (known(body)?.items.length ?? 0) > 0;
}

/** The name with its labels, as in `move(from:to:)`. */
export function fullNameOf({ name, params }: swift.Callable & { readonly name: string }): string {
  return `${name}(${allKnown(params).map(({ label = "_" }) => `${label}:`).join("")})`;
}

/** Whether an expression is evidently a function, or a collection of them. */
export function holdsFunctions(expr: Expr): boolean {
  const inner = bare(expr);
  const parts = inner.is === "ArrayExpr" ? inner.members : inner.is === "DictionaryExpr" ? inner.values : [inner];
  return parts.some((part) =>
    part.is === "ClosureExpr" || part.is === "KeyPathExpr" || typeOf(part)?.name.includes("->")
  );
}
