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
      this.calls.add(syntax.parent[lambda]);
    }
  }

  /** The lambda whose body a callable is, if it may be inlined; otherwise 0. */
  #lambdaOf(callable: Callable | undefined): Node {
    const { syntax, members, locations } = this.base;
    const lambda = members.declaredAt.get(callable?.owner ?? 0) ?? 0;
    if (syntax.kind[lambda] !== Kind.Lambda || !locations.isInKotlin(lambda)) return 0;
    const call = syntax.parent[lambda];
    const callee = members.callable(syntax.binding[call]);
    const mayInline = !callee || this.#isInline(callee) || members.has(callee.id, "notloaded");
    const [whole, first] = [lambda, callable!.parameters[0] ?? 0].map((entity) =>
      locations.place(locations.of(entity))
    );
    const isAnonymousFunction = first && first.line === whole?.line && first.column === whole.column + "fun(".length;
    return syntax.kind[call] === Kind.Call && syntax.index[lambda] >= 0 && mayInline && !isAnonymousFunction
      ? lambda
      : 0;
  }

  #isInline({ id, name }: Callable): boolean {
    return this.base.members.has(id, "inline") || name.endsWith("$default");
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
