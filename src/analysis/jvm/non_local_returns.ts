import type { CodeBase } from "./database/code_base.ts";
import { Kind } from "./database/kinds.ts";
import type { Callable } from "./database/members.ts";
import type { Node } from "./database/syntax.ts";

/** The columns from the start of an unlabelled `return` to its value, which for a bare one lies just after it. */
const UNLABELLED = ["return".length, "return ".length];

/**
 * The `return`s in Kotlin lambdas that may leave a function or lambda around them. The dbscheme does not record a
 * return's target, but the locations of the statement and its value give away the length of its label.
 */
export class NonLocalReturns {
  /** For each such statement, what it may leave. That may include its own lambda. */
  readonly targets = new Map<Node, readonly Callable[]>();
  /** The calls in those callables that the lambdas are passed to. */
  readonly calls = new Set<Node>();

  constructor(private readonly base: CodeBase) {
    const { syntax, members } = base;
    for (const statement of syntax.all(Kind.Return)) {
      // Each lambda around the statement, innermost first, and last the function; each with the call that it is in.
      const chain: { callable: Callable; call: Node }[] = [];
      for (let node = statement, callable; node !== 0 && (callable = members.callable(syntax.holderOf(node)));) {
        node = this.#lambdaOf(callable);
        chain.push({ callable, call: syntax.parent[node] });
      }
      const depths = chain.length > 1 ? this.#depthsLeft(statement, chain.slice(0, -1).map(({ call }) => call)) : [0];
      if (depths.every((depth) => depth === 0)) continue;
      this.targets.set(statement, depths.map((depth) => chain[depth].callable));
      for (const depth of depths) if (depth > 0) this.calls.add(chain[depth - 1].call);
    }
  }

  /** How many of the lambdas around a statement, which are passed to these calls, may lie inside what it leaves. */
  #depthsLeft(statement: Node, calls: readonly Node[]): number[] {
    const { syntax, members, unbound } = this.base;
    const offset = this.#offsetOfValue(statement);
    if (UNLABELLED.includes(offset)) return [calls.length];
    if (!(offset > "return@ ".length)) return [0];
    const nameOf = (call: Node) => members.callable(syntax.binding[call])?.name ?? unbound.callAt(call)?.name ?? "";
    const depth = calls.findIndex((call) => `return@${nameOf(call).replace(/\$.*/, "")} `.length === offset);
    const isBare = this.base.types.nameOf(syntax.type[syntax.child(statement, 0)]) === "kotlin.Unit";
    return isBare ? [0] : depth >= 0 ? [depth] : [...calls.keys()];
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

  #offsetOfValue(statement: Node): number {
    const { syntax, locations } = this.base;
    const [start, ...parts] = syntax.descendants(statement).map((node) => locations.place(locations.of(node)));
    const first = parts.reduce(
      (least, part) => part && part.line === start?.line ? Math.min(least, part.column) : least,
      Infinity,
    );
    return start && first !== Infinity ? first - start.column : 0;
  }
}
