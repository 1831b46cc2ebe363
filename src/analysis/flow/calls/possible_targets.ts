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

/** The call graph that is used wherever the context says nothing more. */
export class PossibleTargets {
  /** By `FunctionId`. */
  readonly callers: CallSite[][];
  /** By function, then by value. */
  readonly #targets: Map<Value, Body[]>[];
  readonly #types: Map<Value, Set<TypeId>>[];
  readonly #stored: (Set<TypeId> | undefined)[] = [];
  readonly #loadsBySort: Map<number | undefined, Loads>[] = [];
  readonly #pending: [Body, Value, TypeId][] = [];

  constructor(private readonly linked: LinkedProgram, private readonly limits: LimitCounts) {
    const { bodies, program } = linked;
    this.callers = bodies.map(() => []);
    this.#targets = bodies.map(() => new Map());
    this.#types = bodies.map(() => new Map());
    for (const body of bodies) {
      for (const call of body?.calls ?? []) {
        const targets = body!.instructions[call].callee!.targets.flatMap((id) => bodies[id] ?? []);
        this.#targets[body!.id].set(call, targets);
        for (const target of targets) this.callers[target.id].push({ body: body!, call });
      }
      body?.instructions.forEach(({ op, operand }, value) => {
        if (op === Op.Allocate && program.types[operand].isTracked) this.#add(body, value, operand);
      });
    }
    for (let next; (next = this.#pending.pop());) this.#follow(...next);
  }

  of(body: Body, call: Value): readonly Body[] {
    return this.#targets[body.id].get(call)!;
  }

  #add(body: Body, value: Value, type: TypeId): void {
    if (value === NO_VALUE) return;
    let types = this.#types[body.id].get(value);
    if (!types) this.#types[body.id].set(value, types = new Set());
    if (types.has(type) || this.limits.isPast("typesOfValue", types.size + 1)) return;
    types.add(type);
    this.#pending.push([body, value, type]);
  }

  #follow(body: Body, value: Value, type: TypeId): void {
    for (const user of body.usersOf(value)) {
      const { op, inputs, operand } = body.instructions[user];
      if (isCopy(op)) this.#add(body, user, type);
      else if (isStore(op)) {
        const stored = this.#stored[operand] ??= new Set();
        if (inputs[1] !== value || stored.has(type)) continue;
        stored.add(type);
        for (const load of this.#loadsOf(operand, type)) this.#add(load.body, load.value, type);
      } else if (op === Op.Return) {
        for (const { body: caller, call } of this.callers[body.id]) {
          inputs.forEach((result, i) => result === value && this.#add(caller, caller.resultOf(call, i), type));
        }
      } else if (op === Op.Call) inputs.forEach((argument, i) => argument === value && this.#pass(body, user, i, type));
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

  #pass(body: Body, call: Value, input: number, type: TypeId): void {
    const instruction = body.instructions[call];
    const { selector } = instruction.callee!;
    const targets = input > 0 || selector === undefined
      ? this.of(body, call)
      : this.linked.program.types[type].lookUp(selector).flatMap((id) => this.linked.bodies[id] ?? []);
    for (const target of targets) {
      if (input === 0 && !this.of(body, call).includes(target)) this.#connect(body, call, target);
      this.#add(target, target.exactParameterFor(instruction, input), type);
    }
  }

  /** Sends along a new edge what has already arrived at its ends. */
  #connect(body: Body, call: Value, target: Body): void {
    const instruction = body.instructions[call];
    this.#targets[body.id].get(call)!.push(target);
    this.callers[target.id].push({ body, call });
    const copy = (from: Body, value: Value, to: Body, destination: Value) => {
      for (const type of this.#types[from.id].get(value) ?? []) this.#add(to, destination, type);
    };
    instruction.inputs.forEach((value, i) =>
      i > 0 && copy(body, value, target, target.exactParameterFor(instruction, i))
    );
    for (const exit of target.returns) {
      target.instructions[exit].inputs.forEach((value, i) => copy(target, value, body, body.resultOf(call, i)));
    }
  }
}
