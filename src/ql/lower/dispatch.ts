import type { Variable } from "../logic/formula.ts";
import type { ClassType } from "../names/classes.ts";
import { keyOf, type Member } from "../names/predicates.ts";
import { areDisjoint, isSubtype, type Type, valueTypeOf } from "../names/types.ts";
import { Conjunction } from "./conjunction.ts";
import { not, or } from "./connectives.ts";
import { bindingSetsOfUnion, LazyPredicate, memoised } from "./lazy_predicate.ts";
import type { Program } from "./program.ts";

/** A definition that a call may reach, for the receivers that are in none of the classes that override it. */
interface Case {
  readonly member: Member;
  readonly unless: readonly ClassType[];
}

/** The predicates behind calls of members, which choose among the definitions by the receiver's classes. */
export class Dispatch {
  readonly #overridesByKey: Map<string, Member[]>;
  readonly #overriders = new Map<string, Map<Member, Member[]>>();
  readonly #byReceiver = new Map<Member, Map<Type | undefined, LazyPredicate | undefined>>();
  readonly #byCases = new Map<string, LazyPredicate>();

  constructor(private readonly program: Program, classes: readonly ClassType[]) {
    const overrides = classes.flatMap((type) => [...type.declared.values()]).filter((member) => member.is("override"));
    this.#overridesByKey = Map.groupBy(overrides, ({ declaration }) => keyOf(declaration));
  }

  /**
   * What a call of a member means, or nothing if no definition applies. Given the receiver's type, it leaves out the
   * definitions that no such receiver reaches, and is then right only for those receivers.
   */
  of(member: Member, receiver?: Type): LazyPredicate | undefined {
    return memoised(memoised(this.#byReceiver, member, () => new Map()), receiver, () => {
      const cases = this.#cases(member, receiver);
      if (cases.length === 0) return undefined;
      const [{ member: first, unless }] = cases;
      if (cases.length === 1 && unless.length === 0 && hasResultOf(first, member)) {
        return this.program.predicateOf(first);
      }
      const { library } = member.scope;
      const key = [member.result ? [member.result] : [], ...cases.map(({ member, unless }) => [member, ...unless])]
        .map((parts) => parts.map((part) => library.numberOf(part)).join()).join(" ");
      return memoised(this.#byCases, key, () => this.#union(member, cases));
    });
  }

  #overridersOf(member: Member): readonly Member[] {
    const key = keyOf(member.declaration);
    return memoised(this.#overriders, key, () => {
      const overriders = new Map<Member, Member[]>();
      for (const override of this.#overridesByKey.get(key) ?? []) {
        for (const overridden of override.overridden) memoised(overriders, overridden, () => []).push(override);
      }
      return overriders;
    }).get(member) ?? [];
  }

  #cases(called: Member, receiver: Type | undefined): Case[] {
    const cases: Case[] = [];
    const family = new Set(called.roots);
    for (const member of family) {
      const overriders = this.#overridersOf(member).filter(({ owner }) => !receiver || !areDisjoint(owner, receiver));
      for (const overrider of overriders) family.add(overrider);
      const unless = overriders.map(({ owner }) => owner);
      const isHidden = receiver !== undefined && unless.some((owner) => isSubtype(receiver, owner));
      if (!isHidden && !member.is("abstract")) cases.push({ member, unless });
    }
    return cases;
  }

  #union(called: Member, cases: readonly Case[]): LazyPredicate {
    const { program } = this;
    const [root] = called.roots;
    const at = called.declaration.name;
    const bodies = cases.map(({ member }) => program.predicateOf(member));
    const types = [root.owner, ...called.parameters, ...called.result ? [called.result] : []];
    return new LazyPredicate({
      name: `${root.scope.qualify(root.owner.name)}.${called.name}#dispatch`,
      at,
      types,
      guarantees: types.map((type, column) => column === 0 ? cases.map(({ member }) => member.owner) : [type]),
      bindingSets: bindingSetsOfUnion(bodies.map(({ bindingSets }) => bindingSets)),
      hint: bodies.some(({ hint }) => hint === "inline") ? "inline" : undefined,
    }, () => {
      const names = ["this", ...called.declaration.parameters.map(({ name }) => name.text), "result"];
      const parameters = types.map((type, column): Variable => {
        return { kind: "variable", name: names[column], type: valueTypeOf(type), at };
      });
      const choices = cases.map(({ unless }, index) => {
        const choice = new Conjunction(program);
        choice.call(bodies[index], parameters, at);
        if (called.result !== undefined) choice.require(parameters.at(-1)!, called.result, at);
        for (const owner of unless) choice.add(not(program.extents.test(owner, parameters[0], at)));
        return choice.close();
      });
      return { kind: "rule", parameters, body: or(choices) };
    });
  }
}

function hasResultOf(member: Member, other: Member): boolean {
  return member.result === undefined || other.result === undefined || isSubtype(member.result, other.result);
}
