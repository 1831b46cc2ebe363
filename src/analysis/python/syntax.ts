/** Small questions about the tree. */
import type * as py from "./generated/elements.ts";

/** An expression, or code that could not be translated. */
export type Expr = py.Expr | py.UnspecifiedElement;
/** A statement, or code that could not be translated. */
export type Stmt = py.Stmt | py.UnspecifiedElement;

type Translated<T> = Exclude<T, py.UnspecifiedElement | undefined>;

/** The element, unless it is absent or could not be translated. */
export function known<T extends py.Element | undefined>(element: T): Translated<T> | undefined {
  return element?.is === "UnspecifiedElement" ? undefined : element as Translated<T>;
}

/** The elements that could be translated. */
export function allKnown<T extends py.Element>(elements: readonly T[]): Translated<T>[] {
  return elements.filter(({ is }) => is !== "UnspecifiedElement") as Translated<T>[];
}

/** Visits the elements under a module, parents first, each with the function that it is in. */
export function walk(module: py.Module, visit: (element: py.Element, within: py.Callable | undefined) => void): void {
  const pending: [py.Element, py.Callable | undefined][] = module.statements.map((statement) => [statement, undefined]);
  for (let next; (next = pending.pop());) {
    const [element, within] = next;
    visit(element, within);
    const inner = element.is === "FunctionDef" || element.is === "LambdaExpr" ? element : within;
    for (const value of Object.values(element)) {
      if (typeof value !== "object") continue;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child === "object" && child.is !== "Variable" && child.is !== "Module") pending.push([child, inner]);
      }
    }
  }
}

/** `c` for `c`, `a.b.c` and `a.b.c()`; otherwise empty. */
export function lastName(expr: Expr | undefined): string {
  const named = expr?.is === "CallExpr" ? expr.callee : expr;
  return named?.is === "NameExpr" || named?.is === "AttributeExpr" ? named.name : "";
}

/** Whether an expression is a literal, and so holds no data from elsewhere. */
export function isLiteral(expr: Expr): boolean {
  const operand = expr.is === "UnaryExpr" ? expr.operand : expr;
  return operand.is === "Literal" || operand.is === "StringLiteral";
}

/** The class that a function is a method of. */
export function ownerOf(callable: py.Callable): py.ClassDef | undefined {
  const scope = callable.is === "FunctionDef" ? known(callable.variable)?.scope : undefined;
  return scope?.is === "ClassDef" ? scope : undefined;
}

/** How a function behaves as an attribute of a class. */
export type MethodKind = "instance" | "class" | "static" | "getter" | "setter";

/** Goes by the decorators. A function outside a class is `static`. */
export function methodKind(callable: py.Callable): MethodKind {
  if (callable.is === "LambdaExpr" || ownerOf(callable) === undefined) return "static";
  for (const name of callable.decorators.map(lastName)) {
    if (name === "staticmethod") return "static";
    if (name === "classmethod") return "class";
    if (name === "setter" || name === "deleter") return "setter";
    if (name.endsWith("property")) return "getter";
  }
  return callable.name === "__new__" ? "class" : "instance";
}

/** A function's `self` or `cls`, and its other parameters. */
export function parametersOf(callable: py.Callable): { self?: py.Parameter; rest: py.Parameter[] } {
  const all = allKnown(callable.parameters);
  const hasSelf = methodKind(callable) !== "static" && all.length > 0 && !all[0].kind.startsWith("*");
  return hasSelf ? { self: all[0], rest: all.slice(1) } : { rest: all };
}
