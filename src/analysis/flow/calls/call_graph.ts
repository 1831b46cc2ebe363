/** The call graph between instances, in which a function is kept apart for callers that pass it different behaviour. */
import { checkHeap } from "../../../platform/heap.ts";
import { type AccessPaths, type Path, WHOLE } from "../access_paths.ts";
import type { Body } from "../ir/body.ts";
import { OUTSIDE_CALLER } from "../ir/code_builder.ts";
import { NO_VALUE, Op, type TypeId, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { NONE } from "../ir/shared_lists.ts";
import type { LimitCounts } from "../limits.ts";
import { type Answers, type Demand, Instance, TRUTH, withoutNegation } from "./instance.ts";
import { Origins } from "./origins.ts";
import { PossibleTargets } from "./possible_targets.ts";

/** A demand that is left out loses only precision. */
const MAX_DEMANDS = 12, MAX_DEMAND_DEPTH = 40;

/** Every instance of every function, with the targets of its calls. */
export class CallGraph {
  /** By `FunctionId`. Each function that has a body has at least one. */
  readonly instances: (readonly Instance[])[];
  readonly #origins: Origins;
  readonly #demands: (readonly Demand[] | undefined)[];
  readonly #byAnswers = new Map<string | number, Instance>();
  readonly #unresolved: Instance[] = [];
  #entryPoints: ReadonlyMap<number | undefined, readonly Instance[]> | undefined;

  constructor(private readonly linked: LinkedProgram, paths: AccessPaths, private readonly limits: LimitCounts) {
    const possible = new PossibleTargets(linked, limits);
    this.#origins = new Origins(linked, possible, paths);
    this.instances = linked.bodies.map(() => NONE);
    this.#demands = linked.bodies.map(() => undefined);
    const bodies = linked.bodies.filter((body) => body !== undefined);
    // Entry points come first, so that a function is analysed for unknown callers only if it has no known one.
    for (const body of [...possible.uncalled, ...bodies]) {
      if (this.instances[body.id].length === 0) this.#instanceOf(body, NONE);
      for (let next; (next = this.#unresolved.pop());) this.#resolveCalls(next);
    }
    for (const instance of this.instances.flat()) this.#callUncalledClosures(instance);
  }

  /** The methods with this `receiverType` that nothing in the program calls. */
  entryPointsOn(type: number | undefined): readonly Instance[] {
    this.#entryPoints ??= Map.groupBy(
      this.instances.filter((all) => all.every(({ callers }) => callers.length === 0)).flat(),
      ({ body }) => body.header.receiverType,
    );
    return type === undefined ? [] : this.#entryPoints.get(type) ?? [];
  }

  #instanceOf(body: Body, answers: Answers): Instance {
    const isKnown = answers.some((answer) => answer !== undefined);
    const key = isKnown ? `${body.id}:${answers.join(";")}` : body.id;
    let instance = this.#byAnswers.get(key);
    if (instance) return instance;
    if (isKnown && this.limits.isPast("instances", this.instances[body.id].length)) return this.#instanceOf(body, NONE);
    const demands = this.#demandsOf(body, 0);
    this.#byAnswers.set(key, instance = new Instance(this.#byAnswers.size, body, demands, isKnown ? answers : NONE));
    this.instances[body.id] = this.instances[body.id].concat(instance);
    this.#unresolved.push(instance);
    // A branch that no known caller takes may still hold a flaw.
    if (isKnown) this.#instanceOf(body, answers.map((answer, i) => demands[i].path === TRUTH ? undefined : answer));
    return instance;
  }

  #resolveCalls(instance: Instance): void {
    checkHeap();
    const { body } = instance;
    // The many targets of a call mostly ask the same of it.
    const found = new Map<number, readonly TypeId[] | undefined>();
    const answer = (argument: Value, path: Path) => {
      const key = body.keyOf(argument, path);
      if (!found.has(key)) found.set(key, this.#answer(instance, argument, path));
      return found.get(key);
    };
    instance.targets = body.calls.map((call) => {
      const instruction = body.instructions[call];
      const targets = instance.runs(instruction.position) ? this.#targetsOf(instance, call) : NONE;
      if (targets.length === 0) return NONE;
      const site = { instance, call };
      return targets.map((target) => {
        const answers = this.#demandsOf(target, 0)
          .map(({ parameter, path }) => answer(target.argumentFor(instruction, parameter), path));
        const callee = this.#instanceOf(target, answers);
        callee.addCaller(site);
        return callee;
      });
    });
  }

  #targetsOf(instance: Instance, call: Value): readonly Body[] {
    const { body } = instance, instruction = body.instructions[call];
    const types = instruction.callee!.selector === undefined
      ? undefined
      : this.#origins.typesOf(body, instance, instruction.inputs[0], WHOLE);
    return types ? this.#origins.targetsOn(types, instruction) : this.#origins.possible.of(body, call);
  }

  #answer(caller: Instance, argument: Value, path: Path): readonly TypeId[] | undefined {
    if (path !== TRUTH) return this.#origins.typesOf(caller.body, caller, argument, path);
    const truth = caller.truthOf(argument);
    return truth === undefined ? undefined : [Number(truth)];
  }

  /** What decides a function's own dispatch and branches, and then what decides those of its callees. */
  #demandsOf(body: Body, depth: number): readonly Demand[] {
    if (this.#demands[body.id] || depth > MAX_DEMAND_DEPTH) return this.#demands[body.id] ?? [];
    const demands: Demand[] = this.#demands[body.id] = [];
    const note = (parameter: Value, path: Path): undefined => {
      const isNew = !demands.some((demand) => demand.parameter === parameter && demand.path === path);
      if (isNew && demands.length < MAX_DEMANDS) demands.push({ parameter, path });
    };
    const asked = new Set<number>();
    const ask = (value: Value, path: Path) => {
      if (demands.length >= MAX_DEMANDS || asked.size === asked.add(body.keyOf(value, path)).size) return;
      if (path !== TRUTH) return void this.#origins.typesOf(body, { answerTo: note }, value, path);
      const tested = withoutNegation(body, value).value;
      if (tested !== NO_VALUE && body.instructions[tested].op === Op.Parameter) note(tested, TRUTH);
    };
    const { possible } = this.#origins;
    for (const call of body.calls) {
      const { callee, inputs } = body.instructions[call];
      // With one possible target there is still a choice if the others are in libraries.
      if (callee!.selector !== undefined && possible.of(body, call).length > 0) ask(inputs[0], WHOLE);
    }
    for (const assumption of body.assumptions) ask(body.instructions[assumption].inputs[0], TRUTH);
    for (const call of body.calls) {
      for (const target of possible.of(body, call)) {
        for (const { parameter, path } of [...this.#demandsOf(target, depth + 1)]) {
          ask(target.argumentFor(body.instructions[call], parameter), path);
        }
      }
    }
    return this.#demands[body.id] = demands.length === 0 ? NONE : demands.slice();
  }

  /** A closure that nothing in the program calls is still given what it captured. */
  #callUncalledClosures({ body, targets }: Instance): void {
    for (const call of body.calls) {
      const { callee, inputs, operand } = body.instructions[call];
      if (callee !== OUTSIDE_CALLER) continue;
      const closures = this.linked.program.types[body.instructions[inputs[0]].operand].closures!;
      const isUncalled = (id: number) => this.instances[id].every(({ callers }) => callers.length === 0);
      const uncalled = closures.filter(isUncalled).flatMap((id) => this.instances[id]);
      if (uncalled.length > 0) targets[operand] = uncalled.slice();
    }
  }
}
