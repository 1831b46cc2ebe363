import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { Kind, STATEMENTS } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Body, JumpTarget } from "./body.ts";
import { lowerDelegation } from "./calls.ts";
import { choose, declare, evaluate } from "./expressions.ts";
import { lowerLoop } from "./loops.ts";
import { lowerSwitch } from "./switches.ts";

const CATCHES_ALL = /^java\.lang\.(Throwable|Exception)$/;

/** Writes a statement's code. If `isUsed`, it gives the value of its last expression. `names` are its labels. */
export function execute(body: Body, statement: Node, isUsed = false, names: readonly string[] = []): Value {
  if (statement === 0 || body.code.program.limits.isPast("nesting", body.depth + 1)) return NO_VALUE;
  body.depth++;
  const value = lowerStatement(body, statement, isUsed, names);
  body.depth--;
  return value ?? NO_VALUE;
}

function lowerStatement(body: Body, node: Node, isUsed: boolean, names: readonly string[]): Value | void {
  const { code, syntax } = body;
  const children = syntax.children(node);
  switch (syntax.kind[node]) {
    case Kind.Block:
      return children.map((child, i) => execute(body, child, isUsed && i === children.length - 1)).at(-1);
    case Kind.ExpressionStatement:
      return evaluate(body, children[0] ?? 0);
    case Kind.If:
      return choose(body, [[syntax.child(node, 0), syntax.child(node, 1)], [0, syntax.child(node, 2)]], false, node);
    case Kind.For:
    case Kind.ForEach:
    case Kind.While:
    case Kind.Do:
      return lowerLoop(body, node, names);
    case Kind.Switch:
      return lowerSwitch(body, node, names);
    case Kind.Try:
      return lowerTry(body, node, isUsed);
    case Kind.Labelled: {
      const all = [...names, syntax.text.get(node) ?? ""];
      return withTarget(
        body,
        { names: all, after: code.label(), needsName: true },
        () => execute(body, children[0], false, all),
      );
    }
    case Kind.Break:
    case Kind.Continue:
    case Kind.Yield:
      return lowerJump(body, node);
    case Kind.Return:
      return lowerReturn(body, node);
    case Kind.Throw:
      return code.throw(evaluate(body, children[0] ?? 0), node);
    case Kind.Assert:
      return code.maybe(() => children.forEach((child) => evaluate(body, child)));
    case Kind.ThisInvocation:
    case Kind.SuperInvocation:
      return lowerDelegation(body, node);
    default:
      for (const child of children) (syntax.kind[child] >= STATEMENTS ? execute : evaluate)(body, child);
  }
}

/** Builds a statement that can be jumped out of, and goes on after it. */
export function withTarget(body: Body, target: JumpTarget, build: () => void): void {
  body.jumpTargets.push(target);
  build();
  body.jumpTargets.pop();
  body.code.place(target.after);
}

function lowerJump(body: Body, node: Node): void {
  const { code, syntax } = body;
  const [kind, name] = [syntax.kind[node], syntax.text.get(node)];
  const target = body.jumpTargets.findLast(({ names, next, result, needsName }) =>
    kind === Kind.Yield
      ? result !== undefined
      : (name ? names.includes(name) : !needsName) && (kind === Kind.Break || next)
  );
  // An inlined lambda may jump to a loop of the function around it.
  if (!target) return code.return([], node);
  if (kind === Kind.Yield) code.write(target.result!, evaluate(body, syntax.child(node, 0)), node);
  code.jump(kind === Kind.Continue ? target.next! : target.after);
}

function lowerReturn(body: Body, node: Node): void {
  const { code, syntax, project } = body;
  const value = evaluate(body, syntax.child(node, 0));
  const targets = project.nonLocalReturns.targets.get(node) ?? [body.callable];
  // The block of a callable further out is the variable by which it is handed the value.
  for (const target of targets) if (target !== body.callable) code.write(target.body, value, node);
  if (targets.includes(body.callable)) returnValue(body, value, node);
  else code.throw(NO_VALUE, node);
}

/** Returns from the function at hand. */
export function returnValue({ code, resultSinks, callable }: Body, value: Value, site: Node): void {
  for (const kind of resultSinks) code.sink(value, kind, callable.name, site);
  code.return([value], site);
}

function lowerTry(body: Body, node: Node, isUsed: boolean): Value {
  const { code, syntax, types } = body;
  const result = code.temporary();
  const run = (block: Node) => code.write(result, execute(body, block, isUsed), block);
  const [clauses, finalizer] = [syntax.children(node), syntax.child(node, -2)];
  const resources = syntax.children(node, -Infinity).filter((child) => syntax.index[child] < -2).reverse();
  code.attempt({
    body() {
      for (const resource of resources) (syntax.kind[resource] >= STATEMENTS ? execute : evaluate)(body, resource);
      run(syntax.child(node, -1));
    },
    catches: clauses.map((clause) => (exception) => {
      declare(body, syntax.child(clause, 0), exception);
      run(syntax.child(clause, 1));
    }),
    catchesAll: clauses.some((clause) => CATCHES_ALL.test(types.nameOf(syntax.type[syntax.child(clause, 0)]))),
    finalizer: finalizer === 0 ? undefined : () => execute(body, finalizer),
  });
  return isUsed ? code.read(result, node) : NO_VALUE;
}
