/** `this`, in the class at hand and in those around it. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import type { Node } from "../database/syntax.ts";
import type { Type } from "../database/types.ts";
import type { Body } from "./body.ts";

/** The nearest instance of a class. A callable's entity is the variable that holds its receiver. */
export function instanceOf(body: Body, type: Type, site: Node): Value {
  const { code, types, members, project } = body;
  const wanted = types.declarationOf(type);
  const chain = enclosingClasses(body);
  let found = chain.findIndex(({ owner }) => owner === wanted);
  if (found < 0) found = chain.findIndex(({ owner }) => types.ancestorsOf(owner).has(wanted));
  if (found < 0) found = 0;

  // An object is one and the same wherever it is reached from, so its state is global.
  const instanceField = members.fields.get(members.instanceFields.get(chain[found].owner) ?? 0);
  if (instanceField) return code.loadGlobal(project.fields.contentOf(instanceField), 0);
  const start = chain.findLastIndex(({ callable }, i) => i <= found && callable !== 0);
  let value = code.read(chain[start].callable, site);
  for (let i = start; i < found; i++) value = code.load(value, project.fields.outerOf(chain[i].owner), site);
  return value;
}

/** The classes around the code, innermost first, each with the callable of it that the code is in, if any. */
export function enclosingClasses({ callable, syntax, types, members }: Body): { owner: Type; callable: number }[] {
  const chain = [{ owner: callable.owner, callable: callable.id }];
  for (const { owner } of chain) {
    const holder = members.callable(syntax.holderOf(members.declaredAt.get(owner) ?? 0));
    const outer = holder?.owner ?? types.declarationOf(types.enclosing.get(owner) ?? 0);
    if (outer !== 0 && !chain.some((link) => link.owner === outer)) {
      chain.push({ owner: outer, callable: holder?.id ?? 0 });
    }
  }
  return chain;
}

/** Gives a new object of an inner class its outer one: `written`, or else the one at hand. */
export function linkToOuter(body: Body, object: Value, type: Type, written: Value, site: Node): void {
  const { code, types, members, project } = body;
  const outer = types.enclosing.get(type);
  if (outer === undefined || members.declaredAt.has(type) || members.has(type, "static")) return;
  const isAtHand = () =>
    enclosingClasses(body).some(({ owner }) => types.ancestorsOf(owner).has(types.declarationOf(outer)));
  const value = written !== NO_VALUE || body.locations.isInKotlin(site) || !isAtHand()
    ? written
    : instanceOf(body, outer, site);
  code.add(object, project.fields.outerOf(type), value, site);
}
