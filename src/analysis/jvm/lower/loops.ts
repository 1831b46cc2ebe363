import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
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
  const { code, syntax, types } = body;
  const child = (index: number) => syntax.child(loop, index);
  const [head, inside, next, after] = [code.label(), code.label(), code.label(), code.label()];
  const kind = syntax.kind[loop];
  withTarget(body, { names, after, next }, () => {
    if (kind === Kind.ForEach) {
      const collection = evaluate(body, child(1));
      const iterator = iteratorOf(body, collection, child(1));
      code.place(head);
      code.jump(inside, after);
      code.place(inside);
      const isScalar = types.isScalar(syntax.type[child(0)]);
      declare(body, child(0), isScalar ? NO_VALUE : nextOf(body, collection, iterator, child(1)));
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

/** An iterator that the program's own code made. */
interface OwnIterator {
  readonly value: Value;
  readonly type: Type;
}

/** An argument as a library sees it: if it is one of the program's own iterables, with its elements. */
export function withOwnElements(body: Body, collection: Value, expression: Node): Value {
  const { code, syntax, types, locations } = body;
  const isOwn = locations.isInSource(types.declarationOf(syntax.type[expression]));
  const iterator = isOwn ? iteratorOf(body, collection, expression) : undefined;
  if (!iterator) return collection;
  const view = code.unknown(expression);
  code.add(view, ELEMENT, nextOf(body, collection, iterator, expression), expression);
  return code.merge([collection, view], expression);
}

function iteratorOf(body: Body, collection: Value, expression: Node): OwnIterator | undefined {
  return callIfWritten(body, collection, body.syntax.type[expression], "iterator", expression);
}

function nextOf(body: Body, collection: Value, iterator: OwnIterator | undefined, site: Node): Value {
  const holders = iterator ? [collection, iterator.value] : [collection];
  const next = iterator && callIfWritten(body, iterator.value, iterator.type, "next", site);
  return body.code.merge(
    [...holders.map((holder) => body.code.load(holder, ELEMENT, site)), next?.value ?? NO_VALUE],
    site,
  );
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
