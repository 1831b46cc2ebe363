import type { Callee, FunctionId, TypeId } from "../../flow/ir/instructions.ts";
import { Program } from "../../flow/ir/program.ts";
import { NONE } from "../../flow/ir/shared_lists.ts";
import type { Model } from "../../flow/models/model.ts";
import { GuessedTypes } from "../absent/guessed_types.ts";
import { SourceCallees } from "../absent/source_callees.ts";
import { Constants } from "../constants.ts";
import type { CodeBase } from "../database/code_base.ts";
import { type Callable, Generated } from "../database/members.ts";
import type { Type } from "../database/types.ts";
import { Fields } from "../fields.ts";
import { Hierarchy, INVOKE, type Selector } from "../hierarchy.ts";
import { CallModels } from "../models/call_models.ts";
import { ModelIndex } from "../models/model_index.ts";
import { NonLocalReturns } from "../non_local_returns.ts";
import { Texts } from "../security/texts.ts";

/** A function that has an id but no code yet. */
export interface Pending {
  readonly id: FunctionId;
  readonly callable: Callable;
  /** Of a copy of a `$default`: the value of each mask parameter. */
  readonly masks: ReadonlyMap<number, number>;
}

const NO_MASKS: ReadonlyMap<number, number> = new Map();

/** What the functions of one database share while they are lowered. */
export class Project {
  readonly program: Program;
  readonly hierarchy: Hierarchy;
  readonly fields: Fields;
  readonly constants: Constants;
  readonly texts: Texts;
  readonly guessedTypes: GuessedTypes;
  readonly sourceCallees: SourceCallees;
  readonly models: ModelIndex;
  readonly callModels: CallModels;
  readonly nonLocalReturns: NonLocalReturns;
  /** Grows as calls are lowered. */
  readonly pending: Pending[] = [];
  /** By callable, or for a copy by callable and masks. */
  readonly #functions = new Map<Callable | string, FunctionId>();
  readonly #copied = new Set<Callable>();
  readonly #types = new Map<Type, TypeId>();
  readonly #closures = new Map<Type, FunctionId[]>();
  /** For each local class, the lists of closures that its functions belong in: its own and its subclasses'. */
  readonly #closureLists = new Map<Type, FunctionId[][]>();
  readonly #callees = new Map<string, Callee>();
  /** What each of the program's selectors stands for. */
  readonly #selectors: { selector: Selector; given: readonly Type[] }[] = [];

  constructor(readonly base: CodeBase, models: readonly Model[]) {
    const { locations, members, types } = base;
    this.program = new Program((site) => {
      const place = locations.place(locations.of(site));
      return place && place.line > 0 ? place : undefined;
    }, (type, owner) => this.hierarchy.overlap(type, owner));
    this.hierarchy = new Hierarchy(base);
    this.fields = new Fields(base, this.program);
    this.constants = new Constants(base, this.fields);
    this.texts = new Texts(base, this.fields, this.constants);
    this.guessedTypes = new GuessedTypes(base, this.fields, this.constants);
    this.sourceCallees = new SourceCallees(base);
    this.models = new ModelIndex(base, models);
    this.callModels = new CallModels(base, this.models);
    this.nonLocalReturns = new NonLocalReturns(base);
    for (const type of members.callables.keys()) {
      if (!this.#isInCode(type)) continue;
      const closures: FunctionId[] = [];
      this.#closures.set(type, closures);
      for (const ancestor of types.ancestorsOf(type)) {
        if (!this.#isInCode(ancestor)) continue;
        this.#closureLists.get(ancestor)?.push(closures) ?? this.#closureLists.set(ancestor, [closures]);
      }
    }
  }

  /** A `$default` has a copy for each set of masks that it is called with, so that no default is taken in vain. */
  functionOf(callable: Callable, masks = NO_MASKS): FunctionId {
    const key = masks.size === 0 ? callable : `${callable.id} ${[...masks]}`;
    let id = this.#functions.get(key);
    if (id === undefined) {
      this.#functions.set(key, id = this.program.declareFunction());
      if (masks.size > 0) this.#copied.add(callable);
      this.pending.push({ id, callable, masks });
      for (const closures of this.#closureLists.get(callable.owner) ?? []) closures.push(id);
    }
    return id;
  }

  hasFunction(callable: Callable): boolean {
    return this.#functions.has(callable) || this.#copied.has(callable);
  }

  isDefaults({ id, name, signature, isConstructor }: Callable): boolean {
    return this.base.members.generated.get(id) === Generated.Defaults ||
      (isConstructor ? signature.at(-1) === "DefaultConstructorMarker" : name.endsWith("$default"));
  }

  typeOf(type: Type): TypeId {
    let id = this.#types.get(type);
    if (id === undefined) {
      const lookUp = (id: number) => {
        const { selector, given } = this.#selectors[id];
        const methods = this.hierarchy.implementations(type, selector);
        return methods.length === 0
          ? NONE
          : methods.filter((method) => this.hierarchy.accepts(method, given)).map((method) => this.functionOf(method));
      };
      id = this.program.addType({
        lookUp,
        closures: this.#closures.get(type),
        isTracked: this.hierarchy.isFunctionValue(type),
      });
      this.#types.set(type, id);
    }
    return id;
  }

  /** A virtual call on a receiver of some static type. `given` are the types of a function value's arguments. */
  dispatch(type: Type, selector: Selector, given: readonly Type[] = []): Callee {
    const { types, locations } = this.base;
    const key = `${types.declarationOf(type)} ${selector === INVOKE ? INVOKE : selector.id} ${given}`;
    let callee = this.#callees.get(key);
    if (!callee) {
      const owner = selector === INVOKE ? 0 : selector.owner;
      // Every class has these, so the static type says nothing.
      const isUniversal = types.nameOf(owner) === "java.lang.Object" &&
        !locations.isInSource(types.declarationOf(type));
      const candidates = isUniversal ? [] : this.hierarchy.candidates(type, selector);
      const isTooMany = !locations.isInSource(owner) && this.program.limits.isPast("targets", candidates.length);
      const id = this.#selectors.push({ selector, given }) - 1;
      callee = { selector: id, targets: isTooMany ? [] : candidates.map((method) => this.functionOf(method)) };
      this.#callees.set(key, callee);
    }
    return callee;
  }

  /** Whether a class is declared inside a function, or inside such a class. */
  #isInCode(type: Type): boolean {
    const { members, types } = this.base;
    const chain = new Set([type]);
    for (const link of chain) if (types.enclosing.has(link)) chain.add(types.declarationOf(types.enclosing.get(link)!));
    return chain.values().some((link) => members.declaredAt.has(link));
  }
}
