import type { Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import { Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import type { Body } from "./body.ts";
import { branchOn } from "./conditions.ts";
import { declare, evaluate } from "./expressions.ts";
import { execute, withTarget } from "./statements.ts";

/** Any of the four kinds of loop. `names` are its labels. */
export function lowerLoop(body: Body, loop: Node, names: readonly string[]): void {
  const { code, syntax } = body;
  const child = (index: number) => syntax.child(loop, index);
  const [head, inside, next, after] = [code.label(), code.label(), code.label(), code.label()];
  const kind = syntax.kind[loop];
  withTarget(body, { names, after, next }, () => {
    if (kind === Kind.ForEach) {
      const takeNext = iterate(body, child(1));
      code.place(head);
      code.jump(inside, after);
      code.place(inside);
      declare(body, child(0), takeNext());
    } else {
      const initializers = syntax.children(loop, -Infinity).filter((node) => syntax.index[node] < 0).reverse();
      for (const initializer of initializers) evaluate(body, initializer);
      code.place(head);
      if (kind !== Kind.Do) branchOn(body, child(kind === Kind.For ? 1 : 0), inside, after);
      code.place(inside);
    }
    execute(body, child(kind === Kind.For || kind === Kind.ForEach ? 2 : 1));
    code.place(next);
    for (const update of syntax.children(loop, 3)) evaluate(body, update);
    if (kind === Kind.Do) branchOn(body, child(0), head, after);
    else code.jump(head);
  });
}

/** Evaluates what a loop runs over, and gives the means to take its next element. */
function iterate(body: Body, iterable: Node): () => Value {
  const { code, syntax, types } = body;
  const type = syntax.type[iterable];
  const collection = evaluate(body, iterable);
  const iterator = callIfWritten(body, collection, type, "iterator", iterable);
  return () => {
    const next = iterator && callIfWritten(body, iterator.value, iterator.type, "next", iterable);
    const holders = [collection, ...iterator ? [iterator.value] : []];
    const elements = types.isScalar(syntax.type[syntax.child(syntax.parent[iterable], 0)])
      ? []
      : holders.map((holder) => code.load(holder, ELEMENT, iterable));
    return code.merge([...elements, ...next ? [next.value] : []], iterable);
  };
}

/** Calls a method with no arguments that the loop stands for, if the program has code for it. */
function callIfWritten(body: Body, receiver: Value, type: Type, name: string, site: Node) {
  const { code, types, members, project } = body;
  const method = types.ancestorsOf(type).values().flatMap((ancestor) => members.callablesOf(ancestor))
    .find((callable) => callable.name === name && callable.parameters.length === 0);
  const callee = method && project.dispatch(type, method);
  if (!callee || callee.targets.length === 0) return undefined;
  return { value: code.call({ ...callee, name, receiver, args: [], site }), type: method.returnType };
}
