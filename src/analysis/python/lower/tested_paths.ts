import type { Value } from "../../flow/ir/instructions.ts";
import type * as py from "../generated/elements.ts";
import { allKnown, type Expr } from "../syntax.ts";

const PURE_METHOD = /^(get|lower|upper|strip|casefold)$/;
const MAX_STEPS = 6;

/**
 * A guard vouches for a value, but `form["a"]` is written out anew after its test. So such a path keeps the one value
 * that was tested, until something may have changed it.
 */
export class TestedPaths {
  readonly #values = new Map<string, Value>();

  valueOf(expr: Expr): Value | undefined {
    return this.#values.size === 0 ? undefined : this.#values.get(pathOf(expr) ?? "");
  }

  /** Evaluates the paths that a condition tests. Call it where the code comes before all the rest of its block. */
  remember(condition: Expr, evaluate: (path: Expr) => Value): void {
    const parts = [condition];
    for (const part of parts) {
      if (part.is === "BinaryExpr") parts.push(part.left, part.right);
      else if (part.is === "UnaryExpr") parts.push(part.operand);
      for (const subject of subjectsOf(part)) {
        const path = subject.is === "NameExpr" ? undefined : pathOf(subject);
        if (path !== undefined) this.#values.set(path, evaluate(subject));
      }
    }
  }

  /** Builds a block, whose own paths are not known after it. */
  within(build: () => void): void {
    const before = new Map(this.#values);
    build();
    for (const [path, value] of this.#values) if (before.get(path) !== value) this.#values.delete(path);
  }

  /** Forgets the paths from a variable, or else all. */
  forget(variable?: py.Variable): void {
    for (const path of this.#values.keys()) {
      if (!variable || path.startsWith(`${variable.id} `)) this.#values.delete(path);
    }
  }
}

function subjectsOf(test: Expr): readonly Expr[] {
  if (test.is === "CompareExpr") return test.operands.slice(0, 1);
  if (test.is !== "CallExpr" || test.callee.is !== "AttributeExpr") return [];
  if (test.callee.name.startsWith("is")) return [test.callee.object];
  return test.callee.name.endsWith("match") ? allKnown(test.arguments).map(({ value }) => value) : [];
}

function pathOf(expr: Expr, steps = 0): string | undefined {
  const from = (object: Expr, ...step: (string | undefined)[]) => {
    const start = steps < MAX_STEPS && !step.includes(undefined) ? pathOf(object, steps + 1) : undefined;
    return start && `${start}${JSON.stringify(step)}`;
  };
  if (expr.is === "NameExpr") return expr.variable && `${expr.variable.id} `;
  if (expr.is === "AttributeExpr") return from(expr.object, expr.name);
  if (expr.is === "SubscriptExpr") return from(expr.object, "[]", literalText(expr.key));
  if (expr.is !== "CallExpr" || expr.callee.is !== "AttributeExpr" || !PURE_METHOD.test(expr.callee.name)) {
    return undefined;
  }
  return from(expr.callee, "()", ...allKnown(expr.arguments).map(({ value }) => literalText(value)));
}

function literalText(expr: Expr): string | undefined {
  return expr.is === "StringLiteral" ? `"${expr.value}` : expr.is === "Literal" ? expr.text : undefined;
}
