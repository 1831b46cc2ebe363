/** Where a taint certainly ends: at a store that replaces it, past a guard, or in a call that does either. */
import { type AccessPaths, MAX_PATH, type Path, WHOLE } from "../access_paths.ts";
import type { Instance } from "../calls/instance.ts";
import { type Body, isStore } from "../ir/body.ts";
import { type Content, GLOBALS, NO_VALUE, Op, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { NONE } from "../ir/shared_lists.ts";
import { type Kill, lifetimeOf } from "./lifetime.ts";
import { ALL_RULES, type Mask, type RuleMasks } from "./rule_masks.ts";

/** A part of a value. */
interface Part {
  readonly value: Value;
  readonly path: Path;
}

/** A kill that is not found loses only precision. */
const MAX_CALL_DEPTH = 3, MAX_NAMES = 64, MAX_CONDITION_DEPTH = 64, MAX_TARGETS = 4, MAX_OWNED = 3;

/** Finds and remembers kills. */
export class Kills {
  readonly #known: Map<number, readonly Kill[]>[] = [];
  readonly #ended: Map<number, Mask>[] = [];

  constructor(
    private readonly linked: LinkedProgram,
    private readonly paths: AccessPaths,
    private readonly masks: RuleMasks,
  ) {}

  of(instance: Instance, value: Value, path: Path): readonly Kill[] {
    const known = this.#known[instance.id] ??= new Map();
    const key = instance.body.keyOf(value, path);
    let kills = known.get(key);
    if (!kills) {
      const found = this.#find(instance, { value, path }, this.paths.length[path], 0);
      known.set(key, kills = found.length === 0 ? NONE : found.slice());
    }
    return kills;
  }

  /** Whether some store anywhere replaces a content of the path. */
  isReplaceable(path: Path): boolean {
    return this.paths.some(path, (content) => this.linked.replaced.has(content));
  }

  /** Only the last `owned` contents of a path count: replacing what merely leads to the value leaves it tainted. */
  #find(instance: Instance, part: Part, owned: number, depth: number): Kill[] {
    const { body } = instance;
    const { head, length } = this.paths;
    const isReplaceable = this.isReplaceable(part.path);
    const mayBeEmptied = part.path === WHOLE || this.paths.some(part.path, (content) => this.#isMany(content));
    if (!isReplaceable && !mayBeEmptied && body.assumptions.length === 0) return [];
    const entersCalls = (isReplaceable || mayBeEmptied) && owned <= MAX_OWNED;
    const names = this.#namesOf(body, part);
    const kills: Kill[] = [];
    const add = (position: number, mask: Mask) => mask !== 0 && kills.push({ position, mask });
    for (const { value, path } of names) {
      const isOwned = length[path] <= owned;
      for (const user of body.usersOf(value)) {
        const { op, inputs, operand, position } = body.instructions[user];
        if (op === Op.Store && isOwned && inputs[0] === value && operand === head[path]) add(position, ALL_RULES);
        else if (op === Op.Clear && isOwned && (path === WHOLE || this.#isMany(head[path]))) add(position, ALL_RULES);
        else if (op === Op.Call && entersCalls) {
          add(position, this.#endedByCall(instance, user, { value, path }, owned, depth));
        }
      }
      if (value !== GLOBALS || !isReplaceable || !entersCalls) continue;
      for (const call of body.calls) add(call, this.#endedByCall(instance, call, { value, path }, owned, depth));
    }
    const subjects = names.map(({ value }) => value);
    for (const assumption of new Set(subjects.flatMap((subject) => body.assumptionsAbout(subject)))) {
      const { inputs: [condition], operand } = body.instructions[assumption];
      add(assumption, this.#vouchedFor(instance, condition, operand === 1, subjects, depth, 0));
    }
    return kills;
  }

  /** The other ways in which this function certainly names the same part. */
  #namesOf(body: Body, first: Part): Part[] {
    const { paths } = this;
    const names = [first];
    const add = (value: Value, path: Path) => {
      const isNew = !names.some((name) => name.value === value && name.path === path);
      if (value !== NO_VALUE && isNew && names.length < MAX_NAMES) names.push({ value, path });
    };
    // A content that the function itself changes may hold different objects at different times.
    const isSteady = (object: Value, content: Content, except: Value) =>
      object !== NO_VALUE && !this.#isMany(content) && !body.usersOf(object).some((user) => {
        const { op, inputs, operand } = body.instructions[user];
        return user !== except && isStore(op) && inputs[0] === object && operand === content;
      });
    for (const { value, path } of names) {
      const canGrow = paths.length[path] < MAX_PATH;
      const { op, inputs, operand } = body.instructions[value];
      if (op === Op.Load && canGrow && isSteady(inputs[0], operand, value)) add(inputs[0], paths.push(operand, path));
      for (const user of body.usersOf(value)) {
        const { op, inputs, operand } = body.instructions[user];
        if (op === Op.Load && operand === paths.head[path] && isSteady(value, operand, user)) {
          add(user, paths.tail[path]);
        }
        const isWithin = inputs[0] === value && operand === paths.head[path];
        if (op !== Op.Add || !isWithin && inputs[1] !== value || !isSteady(inputs[0], operand, user)) continue;
        if (isWithin) add(inputs[1], paths.tail[path]);
        else if (canGrow) add(inputs[0], paths.push(operand, path));
      }
    }
    return names;
  }

  #isMany(content: Content): boolean {
    return this.linked.program.contents[content].isMany === true;
  }

  #endedByCall(instance: Instance, call: Value, { value, path }: Part, owned: number, depth: number): Mask {
    const instruction = instance.body.instructions[call];
    return this.#inEveryTarget(instance, call, depth, (target) => {
      const parameter = value === GLOBALS
        ? GLOBALS
        : target.body.exactParameterFor(instruction, instruction.inputs.indexOf(value));
      return parameter === NO_VALUE ? 0 : this.#endedWithin(target, { value: parameter, path }, owned, depth + 1);
    });
  }

  #inEveryTarget(instance: Instance, call: Value, depth: number, maskOf: (target: Instance) => Mask): Mask {
    const targets = instance.targetsOf(call);
    // A target with no callers is one that only the outside calls.
    const isCertain = targets.length > 0 && targets.length <= MAX_TARGETS && targets[0].callers.length > 0;
    if (!isCertain || depth >= MAX_CALL_DEPTH) return 0;
    return targets.reduce((mask, target) => mask && mask & maskOf(target), ALL_RULES);
  }

  /** The rules for which a taint that a function is given is gone whenever it returns. */
  #endedWithin(instance: Instance, part: Part, owned: number, depth: number): Mask {
    const { body } = instance;
    const known = this.#ended[instance.id] ??= new Map();
    const key = (body.keyOf(part.value, part.path) * (MAX_PATH + 1) + owned) * (MAX_CALL_DEPTH + 1) +
      depth;
    let mask = known.get(key);
    if (mask === undefined) {
      const kills = this.#find(instance, part, owned, depth);
      const lifetime = lifetimeOf(instance, part.value, part.value, kills);
      mask = kills.length === 0 ? 0 : body.returns.reduce((gone, exit) => gone & ~lifetime(exit), ALL_RULES);
      known.set(key, mask);
    }
    return mask;
  }

  /** The rules for which one of the subjects is safe when the condition has this truth. */
  #vouchedFor(
    instance: Instance,
    condition: Value,
    truth: boolean,
    subjects: readonly Value[],
    depth: number,
    nesting: number,
  ): Mask {
    if (condition === NO_VALUE || nesting > MAX_CONDITION_DEPTH) return 0;
    const { op, inputs, operand, kind } = instance.body.instructions[condition];
    const by = (input: Value, itsTruth = truth, steps = 1) =>
      this.#vouchedFor(instance, input, itsTruth, subjects, depth, nesting + steps);
    switch (op) {
      case Op.Boolean:
        return (operand === 1) === truth ? 0 : ALL_RULES;
      case Op.Not:
        return by(inputs[0], !truth);
      case Op.Guard:
        return by(inputs[1]) |
          ((operand === 1) === truth && subjects.includes(inputs[0]) ? this.masks.ofBarrierKind(kind) : 0);
      case Op.And:
      case Op.Or:
        return (op === Op.And) === truth ? by(inputs[0]) | by(inputs[1]) : by(inputs[0]) & by(inputs[1]);
      case Op.Phi:
        // Phis may form cycles, so each uses up much of the allowance.
        return inputs.reduce((mask, input) => mask && mask & by(input, truth, MAX_CONDITION_DEPTH / 3), ALL_RULES);
      case Op.Call:
        return inputs.reduce(
          (mask, input, i) =>
            subjects.includes(input) ? mask | this.#vouchedByCall(instance, condition, i, truth, depth) : mask,
          0,
        );
      default:
        return 0;
    }
  }

  /** A function vouches for a parameter if, wherever it may return this truth, the parameter has passed a guard. */
  #vouchedByCall(instance: Instance, call: Value, input: number, truth: boolean, depth: number): Mask {
    return this.#inEveryTarget(instance, call, depth, (target) => {
      const { body } = target;
      const value = body.exactParameterFor(instance.body.instructions[call], input);
      if (value === NO_VALUE) return 0;
      const lifetime = lifetimeOf(target, value, value, this.#find(target, { value, path: WHOLE }, 0, depth + 1));
      return body.returns.reduce((mask, exit) => {
        const result = body.instructions[exit].inputs[0] ?? NO_VALUE;
        return mask & (~lifetime(exit) | this.#vouchedFor(target, result, truth, [value], depth + 1, 0));
      }, ALL_RULES);
    });
  }
}
