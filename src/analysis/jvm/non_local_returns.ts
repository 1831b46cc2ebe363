import type { CodeBase } from "./database/code_base.ts";
import { Kind } from "./database/kinds.ts";
import type { Callable } from "./database/members.ts";
import type { Node } from "./database/syntax.ts";

/** The columns from the start of an unlabelled `return` to its value, which for a bare one lies just after it. */
const OFFSETS = ["return".length, "return ".length];

/**
 * The `return`s in Kotlin lambdas that leave the function around them. The dbscheme does not record a return's target,
 * but only these have no label, and their locations show that.
 */
export class NonLocalReturns {
  /** For each such statement, the function that it leaves. */
  readonly targets = new Map<Node, Callable>();
  /** The calls in those functions that the lambdas are passed to. */
  readonly calls = new Set<Node>();

  constructor(private readonly base: CodeBase) {
    const { syntax, members } = base;
    for (const statement of syntax.all(Kind.Return)) {
      let callable = members.callable(syntax.holderOf(statement));
      let lambda = this.#lambdaOf(callable);
      if (lambda === 0 || !this.#isUnlabelled(statement)) continue;
      for (let outer; (outer = this.#lambdaOf(callable = members.callable(syntax.holderOf(lambda)))) !== 0;) {
        lambda = outer;
      }
      if (!callable) continue;
      this.targets.set(statement, callable);
      let call = lambda;
      while (syntax.kind[call] !== 0 && syntax.kind[call] !== Kind.Call) call = syntax.parent[call];
      this.calls.add(call);
    }
  }

  /** The Kotlin lambda whose body a callable is, or 0. An anonymous function's body ends where it does, unlike a lambda's. */
  #lambdaOf(callable: Callable | undefined): Node {
    const { syntax, members, locations } = this.base;
    const lambda = members.declaredAt.get(callable?.owner ?? 0) ?? 0;
    if (syntax.kind[lambda] !== Kind.Lambda || !locations.isInKotlin(lambda)) return 0;
    const [whole, body] = [lambda, callable!.body].map((node) => locations.place(locations.of(node)));
    return whole?.endLine === body?.endLine && whole?.endColumn === body?.endColumn ? 0 : lambda;
  }

  #isUnlabelled(statement: Node): boolean {
    const { syntax, locations } = this.base;
    const [start, ...parts] = syntax.descendants(statement).map((node) => locations.place(locations.of(node)));
    const first = parts.reduce(
      (least, part) => part && part.line === start?.line ? Math.min(least, part.column) : least,
      Infinity,
    );
    return start !== undefined && OFFSETS.includes(first - start.column);
  }
}
