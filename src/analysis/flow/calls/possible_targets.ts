/** Everything that each call may reach, found by following tracked objects with no regard to context. */
import { checkHeap } from "../../../platform/heap.ts";
import { type Body, isCopy, isStore } from "../ir/body.ts";
import { type Content, type FunctionId, NO_VALUE, Op, type TypeId, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { POINTEE } from "../ir/program.ts";
import type { LimitCounts } from "../limits.ts";
import { Trunk, TypeList } from "./type_lists.ts";

type Loads = LinkedProgram["loads"][Content];

interface CallSite {
  readonly body: Body;
  readonly call: Value;
  /** Other calls share the list until this one gains a target. */
  targets: Body[];
  hasGained: boolean;
}

/** The types that a value may have. */
interface Held {
  readonly body: Body;
  readonly value: Value;
  readonly types: TypeList;
  /** How many of them have been followed. */
  followed: number;
}

/** The call graph that is used wherever the context says nothing more. */
export class PossibleTargets {
  /** The functions that no call may reach. */
  readonly uncalled: readonly Body[];
  /** By function, then by the number of the call. */
  readonly #targets: (readonly Body[])[][];

  constructor(linked: LinkedProgram, limits: LimitCounts) {
    const { sites, callers } = new Propagation(linked, limits);
    this.uncalled = linked.bodies.flatMap((body) => body && !callers[body.id] ? body : []);
    this.#targets = sites.map((calls) => calls.map(({ targets }) => targets));
  }

  of(body: Body, call: Value): readonly Body[] {
    return this.#targets[body.id][body.instructions[call].operand];
  }
}

/** The search, which takes far more memory than its answer. */
class Propagation {
  /** By function, then by the number of the call. */
  readonly sites: CallSite[][];
  /** By `FunctionId`. */
  readonly callers: (CallSite[] | undefined)[];
  /** By function, then by value. */
  readonly #held: (Map<Value, Held> | undefined)[];
  readonly #stored: (Set<TypeId> | undefined)[];
  readonly #loadsBySort: Map<number | undefined, Loads>[] = [];
  readonly #pending: Held[] = [];
  readonly #root = new Trunk();

  constructor(private readonly linked: LinkedProgram, private readonly limits: LimitCounts) {
    const { bodies, program } = linked;
    this.callers = bodies.map(() => undefined);
    this.#held = bodies.map(() => undefined);
    this.#stored = program.contents.map(() => undefined);
    const declared = new Map<readonly FunctionId[], Body[]>();
    this.sites = bodies.map((body) =>
      body?.calls.map((call) => {
        const ids = body.instructions[call].callee!.targets;
        if (!declared.has(ids)) declared.set(ids, ids.map((id) => bodies[id]).filter((target) => !!target).slice());
        const site = { body, call, targets: declared.get(ids)!, hasGained: false };
        for (const target of site.targets) this.#noteCaller(target, site);
        return site;
      }) ?? []
    );
    for (const body of bodies) {
      body?.instructions.forEach(({ op, operand }, value) => {
        if (op === Op.Allocate && program.types[operand].isTracked) this.#add(body, value, [operand]);
      });
    }
    // In rounds, which lets types gather at a value before it is followed.
    while (this.#pending.length > 0) for (const held of this.#pending.splice(0)) this.#follow(held);
  }

  #noteCaller({ id }: Body, site: CallSite): void {
    this.callers[id]?.push(site) ?? (this.callers[id] = [site]);
  }

  #add(body: Body, value: Value, types: readonly TypeId[]): void {
    if (value === NO_VALUE) return;
    const byValue = this.#held[body.id] ??= new Map();
    let held: Held | undefined = byValue.get(value);
    if (!held) byValue.set(value, held = { body, value, types: new TypeList(this.#root), followed: 0 });
    for (const type of types) {
      if (held.types.has(type)) continue;
      if (this.limits.isPast("typesOfValue", held.types.length + 1)) return;
      if (held.types.length === held.followed) this.#pending.push(held);
      held.types.add(type);
    }
  }

  /** All of a value's new types go together, so that its users are walked once for them. */
  #follow(held: Held): void {
    checkHeap();
    const { body, value } = held, types = held.types.from(held.followed);
    held.followed = held.types.length;
    for (const user of body.usersOf(value)) {
      const { op, inputs, operand } = body.instructions[user];
      if (isCopy(op)) this.#add(body, user, types);
      else if (isStore(op)) {
        if (inputs[1] === value) this.#store(operand, types);
      } else if (op === Op.Return) {
        for (const { body: caller, call } of this.callers[body.id] ?? []) {
          inputs.forEach((result, i) => result === value && this.#add(caller, caller.resultOf(call, i), types));
        }
      } else if (op === Op.Call) {
        inputs.forEach((argument, i) => argument === value && this.#pass(body, user, i, types));
      }
    }
  }

  #store(content: Content, types: readonly TypeId[]): void {
    const stored = this.#stored[content] ??= new Set();
    const unseen = types.filter((type) => !stored.has(type) && stored.add(type));
    for (const [loads, group] of Map.groupBy(unseen, (type) => this.#loadsOf(content, type))) {
      for (const load of loads) this.#add(load.body, load.value, group);
    }
  }

  #loadsOf(content: Content, type: TypeId): Loads {
    const { loads, program: { contents, sorts, types } } = this.linked;
    const { sort } = types[type];
    const { isMany, isMixed } = contents[content];
    if (sort === undefined || content !== POINTEE && !isMany && !isMixed) return loads[content];
    this.#loadsBySort[content] ??= Map.groupBy(
      loads[content],
      ({ body, value }) => sorts.get(body.instructions[value].site),
    );
    return this.#loadsBySort[content].get(sort) ?? [];
  }

  #pass(body: Body, call: Value, input: number, types: readonly TypeId[]): void {
    const instruction = body.instructions[call], site = this.sites[body.id][instruction.operand];
    const { selector } = instruction.callee!;
    if (input > 0 || selector === undefined) {
      for (const target of site.targets) this.#add(target, target.exactParameterFor(instruction, input), types);
      return;
    }
    for (const type of types) {
      for (const id of this.linked.program.types[type].lookUp(selector)) {
        const target = this.linked.bodies[id];
        if (!target) continue;
        if (!site.targets.includes(target)) this.#connect(site, target);
        this.#add(target, target.exactParameterFor(instruction, input), [type]);
      }
    }
  }

  /** Sends along a new edge what has already arrived at its ends. */
  #connect(site: CallSite, target: Body): void {
    const { body, call } = site, instruction = body.instructions[call];
    if (!site.hasGained) [site.targets, site.hasGained] = [site.targets.slice(), true];
    site.targets.push(target);
    this.#noteCaller(target, site);
    const copy = (from: Body, value: Value, to: Body, destination: Value) => {
      const held = this.#held[from.id]?.get(value);
      if (held) this.#add(to, destination, held.types.from(0));
    };
    instruction.inputs.forEach((value, i) =>
      i > 0 && copy(body, value, target, target.exactParameterFor(instruction, i))
    );
    for (const exit of target.returns) {
      target.instructions[exit].inputs.forEach((value, i) => copy(target, value, body, body.resultOf(call, i)));
    }
  }
}
