/** Interfaces that a function can stand for. */
import { ancestors, isSubclass } from "../../../jvm/model/hierarchy.ts";
import { sameSignature } from "../../../jvm/model/overrides.ts";
import { plainFunction, plainParameter } from "../../../jvm/model/plain_symbols.ts";
import { ownType } from "../../../jvm/model/substitution.ts";
import { type ClassSymbol, Flag, type FunctionSymbol } from "../../../jvm/model/symbols.ts";

const methods = new WeakMap<ClassSymbol, FunctionSymbol | undefined>();

/** The one abstract method of a Java interface or a `fun interface`. */
export function samMethodOf(symbol: ClassSymbol): FunctionSymbol | undefined {
  if (symbol.classKind !== "interface") return undefined;
  if (symbol.unit.language === "kotlin" && !(symbol.flags & Flag.FunInterface)) return undefined;
  if (!methods.has(symbol)) methods.set(symbol, findSamMethod(symbol));
  return methods.get(symbol);
}

function findSamMethod(symbol: ClassSymbol): FunctionSymbol | undefined {
  const members = [...ancestors(symbol).keys()].flatMap(({ members }) => members)
    .filter((member) => member.kind === "function" || member.kind === "property");
  const abstract = members.filter((member, i) =>
    member.modality === "abstract" && !members.some((other, j) => {
      if (i === j || other.name !== member.name || !sameSignature(other, member, symbol)) return false;
      const own = member.owner as ClassSymbol, others = other.owner as ClassSymbol;
      // `Comparator` redeclares `equals`, which every implementation has already.
      return others.id === "kotlin/Any" || isSubclass(others, own) || j < i && !isSubclass(own, others);
    })
  );
  const [method] = abstract;
  return abstract.length === 1 && method.kind === "function" && method.typeParameters.length === 0 ? method : undefined;
}

const constructors = new WeakMap<ClassSymbol, FunctionSymbol>();

/** `Runnable { … }` is checked as a function that takes a `Runnable`, to which its argument is then converted. */
export function samConstructorOf(symbol: ClassSymbol): FunctionSymbol | undefined {
  if (!samMethodOf(symbol)) return undefined;
  let constructor = constructors.get(symbol);
  if (constructor) return constructor;
  const parameters = [plainParameter("function", ownType(symbol))];
  constructor = plainFunction(symbol, symbol.name, ownType(symbol), { parameters });
  constructors.set(symbol, constructor);
  return constructor;
}

export function isSamConstructor(callee: { readonly owner: object }): boolean {
  return constructors.get(callee.owner as ClassSymbol) === callee;
}
