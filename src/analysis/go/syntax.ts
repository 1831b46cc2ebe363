/** Small questions about the elements of a Go database. */
import type * as go from "./generated/elements.ts";

/** Any part may be code that was not translated. */
export type Maybe<Element> = Element | go.UnspecifiedElement;
export type Expr = Maybe<go.Expr>;
export type Stmt = Maybe<go.Stmt>;

/** The elements of a list that were translated. */
export function specified<Element extends go.Element>(elements: readonly Maybe<Element>[]): Element[] {
  return elements.filter((element): element is Element => element.is !== "UnspecifiedElement");
}

/** An element, if it is there and was translated. */
export function known<Element extends go.Element>(element: Maybe<Element> | undefined): Element | undefined {
  return element?.is === "UnspecifiedElement" ? undefined : element as Element | undefined;
}

/** An expression without the parentheses around it. */
export function bare(expr: Expr): Expr {
  while (expr.is === "ParenExpr") expr = expr.operand;
  return expr;
}

/** The type of an expression, if it is known. */
export function typeOf(expr: Expr): go.Type | undefined {
  return known(known(expr)?.type);
}

/** The kind of a type's underlying type. */
export function kindOf(type: Maybe<go.Type> | undefined): string {
  return known(type)?.kind ?? "unknown";
}

/** The element of a type that is written as a pointer, slice, array, map or channel. */
export function elementOf(type: go.Type | undefined): go.Type | undefined {
  return type && "elementType" in type ? known(type.elementType) : undefined;
}

/** The type that a pointer points to, or any other type itself. */
export function pointeeOf(type: go.Type | undefined): go.Type | undefined {
  return type?.is === "PointerType" ? elementOf(type) : type;
}

/** The identifier that an expression ends in: `b` of `b` and of `a.b`. */
export function lastName(written: Expr): go.Identifier | undefined {
  const expr = bare(written);
  return expr.is === "Identifier" ? expr : expr.is === "SelectorExpr" ? known(expr.member) : undefined;
}

/** What a name or selector is bound to. */
export function symbolOf(expr: Expr): go.Symbol | undefined {
  return known(lastName(expr)?.symbol);
}

/** What a member is selected from, unless that is a package. */
export function receiverOf(written: Expr): Expr | undefined {
  const expr = bare(written);
  return expr.is === "SelectorExpr" && symbolOf(expr.operand)?.is !== "PackageSymbol" ? expr.operand : undefined;
}

/** A callee without parentheses and type arguments. */
export function calleeOf({ callee }: go.CallExpr): Expr {
  const expr = bare(callee);
  const isInstance = expr.is === "IndexExpr" &&
    (kindOf(typeOf(expr.operand)) === "func" || known(expr.arguments[0])?.isType);
  return isInstance ? bare(expr.operand) : expr;
}

/** The variable of a function that an expression is. */
export function localOf(written: Expr): go.VarSymbol | undefined {
  const symbol = bare(written).is === "Identifier" ? symbolOf(written) : undefined;
  return symbol?.is === "VarSymbol" && symbol.packagePath === "" ? symbol : undefined;
}
