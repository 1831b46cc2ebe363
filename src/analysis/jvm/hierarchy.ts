import { NONE } from "../flow/ir/shared_lists.ts";
import type { CodeBase } from "./database/code_base.ts";
import { isFunctionValue } from "./database/kinds.ts";
import type { Callable } from "./database/members.ts";
import type { Type } from "./database/types.ts";

/** In place of a method: the `invoke` of a function value, however many parameters it has. */
export const INVOKE = "invoke";

/** What is called, before the receiver's class is known. */
export type Selector = Callable | typeof INVOKE;

/** Which methods with bodies override which. */
export class Hierarchy {
  /** For each class, those below it that have code, function values aside. */
  readonly #descendants = new Map<Type, Type[]>();
  /** For each class, the supertypes of those below it. */
  readonly #supertypesBelow = new Map<Type, ReadonlySet<Type>>();
  readonly #functionClasses: Type[] = [];
  readonly #implementations = new Map<Selector, Map<Type, readonly Callable[]>>();

  constructor(private readonly base: CodeBase) {
    for (const [type, callables] of base.members.callables) {
      if (this.isFunctionValue(type) || !callables.some(({ body }) => body !== 0)) continue;
      if (base.types.isFunction(type)) this.#functionClasses.push(type);
      for (const ancestor of base.types.ancestorsOf(type)) {
        this.#descendants.get(ancestor)?.push(type) ?? this.#descendants.set(ancestor, [type]);
      }
    }
  }

  /** Whether it is the class of one lambda or reference. */
  isFunctionValue(type: Type): boolean {
    const { syntax, members } = this.base;
    return isFunctionValue(syntax.kind[members.declaredAt.get(type) ?? 0]);
  }

  /** What a call reaches on an object of exactly this class. Several, if overloads cannot be told apart. */
  implementations(type: Type, selector: Selector): readonly Callable[] {
    if (selector !== INVOKE && !this.#mayInherit(type, selector)) return NONE;
    let known = this.#implementations.get(selector);
    if (!known) this.#implementations.set(selector, known = new Map());
    let found = known.get(type);
    if (!found) known.set(type, found = this.#lookUp(type, selector).slice());
    return found;
  }

  /** What a call may reach on any object of a static type, unless that is a function value. */
  candidates(type: Type, selector: Selector): Callable[] {
    const { types } = this.base;
    const classes = selector === INVOKE
      ? this.#functionClasses
      : this.#descendants.get(types.ancestorsOf(type).has(selector.owner) ? types.declarationOf(type) : selector.owner);
    return [...new Set(classes?.flatMap((descendant) => this.implementations(descendant, selector)))];
  }

  /** Whether some object may be of both a type and a class that has code. */
  overlap(type: Type, owner: Type): boolean {
    const { types } = this.base;
    const declaration = types.declarationOf(type);
    const classes = this.#descendants.get(owner);
    if (declaration === 0 || !classes || types.ancestorsOf(declaration).size === 1) return true;
    let supertypes = this.#supertypesBelow.get(owner);
    if (!supertypes) {
      this.#supertypesBelow.set(owner, supertypes = new Set(classes.flatMap((one) => [...types.ancestorsOf(one)])));
    }
    return supertypes.has(declaration);
  }

  /** Whether a method could be given values of these types. Two classes share objects only if one extends the other. */
  accepts(method: Callable, given: readonly Type[]): boolean {
    const { types, members } = this.base;
    const isPlainClass = (type: Type) =>
      type !== 0 && !types.interfaces.has(type) && !types.isScalar(type) &&
      !types.ancestorsOf(type).values().some((ancestor) => members.has(ancestor, "notloaded"));
    return given.every((actual, position) => {
      const wanted = types.declarationOf(members.typeOfParameter(method, position));
      const isRelated = types.ancestorsOf(actual).has(wanted) || types.ancestorsOf(wanted).has(actual) ||
        [actual, wanted].some((type) => types.nameOf(type) === "java.lang.Object");
      return isRelated || !isPlainClass(actual) || !isPlainClass(wanted);
    });
  }

  /** Whether one method has the parameters that it needs to override another. */
  canOverride(method: Callable, overridden: Callable): boolean {
    const { types, members } = this.base;
    const isOpen = (type: Type): boolean =>
      types.variables.has(type) || types.components.has(type) && isOpen(types.components.get(type)!) ||
      types.nameOf(type) === "" && !types.components.has(type);
    return method.parameters.length === overridden.parameters.length &&
      overridden.parameters.every((_, i) =>
        method.signature[i] === overridden.signature[i] || isOpen(members.typeOfParameter(overridden, i)) ||
        isOpen(members.typeOfParameter(method, i))
      );
  }

  #mayInherit(type: Type, { owner }: Callable): boolean {
    const { types } = this.base;
    // A suspending or reference type is not among the supertypes of the classes behind it.
    return types.ancestorsOf(type).has(owner) || types.isFunctionInterface(owner);
  }

  #lookUp(type: Type, selector: Selector): readonly Callable[] {
    const { types, members } = this.base;
    const name = selector === INVOKE ? INVOKE : selector.name;
    const isInvoke = selector === INVOKE || types.isFunctionInterface(selector.owner);
    const fits = (method: Callable) =>
      selector === INVOKE ||
      (isInvoke ? method.parameters.length === selector.parameters.length : this.canOverride(method, selector));
    const found: Callable[] = [];
    for (const ancestor of types.ancestorsOf(type)) {
      const methods = members.callablesOf(ancestor).filter((method) =>
        method.name === name && !method.isConstructor && !members.has(method.id, "static") &&
        !members.has(method.id, "abstract") && fits(method)
      );
      const exact = methods.filter(({ signature }) =>
        selector !== INVOKE && `${signature}` === `${selector.signature}`
      );
      found.push(...exact.length > 0 ? exact : methods);
      if (found.length > 0 && !types.interfaces.has(ancestor)) break;
    }
    // Of several default methods, one that another overrides is not reached.
    return found.filter(({ body, owner }) =>
      body !== 0 && !found.some((other) => other.owner !== owner && types.ancestorsOf(other.owner).has(owner))
    );
  }
}
