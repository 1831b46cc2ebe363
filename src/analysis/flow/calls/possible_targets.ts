/** Everything that each call may reach, found by following tracked objects with no regard to context. */
import { type Body, isCopy, isStore } from "../ir/body.ts";
import { type Content, NO_VALUE, Op, type TypeId, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { POINTEE } from "../ir/program.ts";
import type { LimitCounts } from "../limits.ts";

type Loads = LinkedProgram["loads"][Content];

interface CallSite {
  readonly body: Body;
  readonly call: Value;
}

/** The types that a value may have. */
interface Held {
  readonly body: Body;
  readonly value: Value;
  readonly types: Set<TypeId>;
  readonly unfollowed: TypeId[];
}

/** The call graph that is used wherever the context says nothing more. */
export class PossibleTargets {
  /** By `FunctionId`. */
  readonly callers: CallSite[][];
  /** By function, then by value. */
  readonly #targets: Map<Value, Body[]>[];
  readonly #held: Map<Value, Held>[];
  readonly #stored: (Set<TypeId> | undefined)[] = [];
  readonly #loadsBySort: Map<number | undefined, Loads>[] = [];
  readonly #pending: Held[] = [];

  constructor(private readonly linked: LinkedProgram, private readonly limits: LimitCounts) {
    const { bodies, program } = linked;
    this.callers = bodies.map(() => []);
    this.#targets = bodies.map(() => new Map());
    this.#held = bodies.map(() => new Map());
    for (const body of bodies) {
      for (const call of body?.calls ?? []) {
        const targets = body!.instructions[call].callee!.targets.flatMap((id) => bodies[id] ?? []);
        this.#targets[body!.id].set(call, targets);
        for (const target of targets) this.callers[target.id].push({ body: body!, call });
      }
      body?.instructions.forEach(({ op, operand }, value) => {
        if (op === Op.Allocate && program.types[operand].isTracked) this.#add(body, value, [operand]);
      });
    }
    // In rounds, which lets types gather at a value before it is followed.
    while (this.#pending.length > 0) for (const held of this.#pending.splice(0)) this.#follow(held);
  }

  of(body: Body, call: Value): readonly Body[] {
    return this.#targets[body.id].get(call)!;
  }

  #add(body: Body, value: Value, types: Iterable<TypeId>): void {
    if (value === NO_VALUE) return;
    let held = this.#held[body.id].get(value);
    if (!held) this.#held[body.id].set(value, held = { body, value, types: new Set(), unfollowed: [] });
    for (const type of types) {
      if (held.types.has(type)) continue;
      if (this.limits.isPast("typesOfValue", held.types.size + 1)) return;
      held.types.add(type);
      if (held.unfollowed.push(type) === 1) this.#pending.push(held);
    }
  }

  /** All of a value's new types go together, so that its users are walked once for them. */
  #follow(held: Held): void {
    const { body, value } = held, types = held.unfollowed.splice(0);
    for (const user of body.usersOf(value)) {
      const { op, inputs, operand } = body.instructions[user];
      if (isCopy(op)) this.#add(body, user, types);
      else if (isStore(op)) {
        if (inputs[1] === value) this.#store(operand, types);
      } else if (op === Op.Return) {
        for (const { body: caller, call } of this.callers[body.id]) {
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
    const instruction = body.instructions[call], known = this.of(body, call);
    const { selector } = instruction.callee!;
    if (input > 0 || selector === undefined) {
      for (const target of known) this.#add(target, target.exactParameterFor(instruction, input), types);
      return;
    }
    for (const type of types) {
      for (const id of this.linked.program.types[type].lookUp(selector)) {
        const target = this.linked.bodies[id];
        if (!target) continue;
        if (!known.includes(target)) this.#connect(body, call, target);
        this.#add(target, target.exactParameterFor(instruction, input), [type]);
      }
    }
  }

  /** Sends along a new edge what has already arrived at its ends. */
  #connect(body: Body, call: Value, target: Body): void {
    const instruction = body.instructions[call];
    this.#targets[body.id].get(call)!.push(target);
    this.callers[target.id].push({ body, call });
    const copy = (from: Body, value: Value, to: Body, destination: Value) => {
      const held = this.#held[from.id].get(value);
      if (held) this.#add(to, destination, held.types);
    };
    instruction.inputs.forEach((value, i) =>
      i > 0 && copy(body, value, target, target.exactParameterFor(instruction, i))
    );
    for (const exit of target.returns) {
      target.instructions[exit].inputs.forEach((value, i) => copy(target, value, body, body.resultOf(call, i)));
    }
  }
}
