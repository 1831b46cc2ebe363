/** Follows taint from its seeds along the uses of each value, and across calls by summaries. */
import { checkHeap } from "../../../platform/heap.ts";
import { type AccessPaths, type Path, WHOLE } from "../access_paths.ts";
import type { CallGraph } from "../calls/call_graph.ts";
import type { Instance } from "../calls/instance.ts";
import { GLOBALS, type Instruction, NO_VALUE, Op, RECEIVER, THROWN, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import { ELEMENT, MAP_VALUE } from "../ir/program.ts";
import type { LimitCounts } from "../limits.ts";
import { Agenda } from "./agenda.ts";
import { Aliases } from "./aliases.ts";
import { type Caller, type Exit, Fact, type Hit, Scope, type Seed, UNCHANGED } from "./facts.ts";
import { Kills } from "./kills.ts";
import { lifetimeOf } from "./lifetime.ts";
import type { Mask, RuleMasks } from "./rule_masks.ts";

/** How a fact came about: the last four fields of `Fact`. */
type Reason = readonly [cause: Value, previous: Fact | undefined, exit?: Exit, seed?: Seed];

/** Paths this short are never dropped for being too many. */
const ALWAYS_KEPT = 1;

/** One run, for the rules of one `RuleMasks`. */
export class Solver {
  readonly hits: Hit[] = [];
  readonly agenda: Agenda;
  /** By instance. */
  readonly #scopes: Map<string | number, Scope>[] = [];
  readonly #published = new Set<string>();
  readonly #aliases: Aliases;
  readonly #kills: Kills;

  constructor(
    private readonly linked: LinkedProgram,
    private readonly graph: CallGraph,
    private readonly paths: AccessPaths,
    private readonly masks: RuleMasks,
    private readonly limits: LimitCounts,
  ) {
    this.agenda = new Agenda(linked.bodies.reduce((sum, body) => sum + (body?.instructions.length ?? 0), 0), limits);
    this.#aliases = new Aliases(linked.program.contents, paths, limits, this.agenda);
    this.#kills = new Kills(linked, paths, masks);
  }

  solve(seeds: readonly Seed[]): void {
    const { forEachSource } = this.masks;
    seeds.forEach((seed, index) => {
      const { instance, at, value, mask } = seed;
      const since = instance.body.instructions[at].position;
      for (const [origin, rules] of [[0, mask & ~forEachSource], [index + 1, mask & forEachSource]]) {
        if (rules === 0) continue;
        this.#add(this.#openScope(instance, origin), value, WHOLE, rules, since, UNCHANGED, [
          at,
          undefined,
          undefined,
          seed,
        ]);
      }
    });
    for (let fact; (fact = this.agenda.take());) this.#spread(fact);
  }

  #openScope(instance: Instance, origin: number): Scope {
    const scopes = this.#scopes[instance.id] ??= new Map();
    if (!scopes.has(origin)) scopes.set(origin, new Scope(instance, origin, undefined));
    return scopes.get(origin)!;
  }

  #add(scope: Scope, value: Value, path: Path, mask: Mask, since: number, changedAt: number, reason: Reason): void {
    if (mask === 0 || value === NO_VALUE) return;
    const { limits, paths } = this;
    const length = paths.length[path];
    this.agenda.spend();
    if (limits.isPast("cycles", Number(paths.isCyclic[path])) || limits.isPast("accessPath", length)) return;
    const key = scope.instance.body.keyOf(value, path), latest = scope.facts.get(key);
    if (!latest && value !== GLOBALS) {
      const count = (scope.pathCounts.get(value) ?? 0) + 1;
      if (length > ALWAYS_KEPT && limits.isPast("pathsOfValue", count)) return;
      scope.pathCounts.set(value, count);
    }
    for (let known = latest; known; known = known.alike) {
      if (known.since === since && known.changedAt === changedAt) mask &= ~known.mask;
    }
    if (mask === 0) return;
    const fact = new Fact(scope, value, path, mask, since, changedAt, reason[0], reason[1], reason[2], reason[3]);
    fact.alike = latest;
    scope.facts.set(key, fact);
    this.agenda.add(fact, length);
  }

  /** The value of an instruction is tainted from the start. */
  #define(scope: Scope, value: Value, path: Path, mask: Mask, reason: Reason): void {
    this.#add(scope, value, path, mask, scope.instance.body.instructions[value].position, UNCHANGED, reason);
  }

  /** The object at `prefix` from `object` changes, so that its part at `rest` is tainted. */
  #change(scope: Scope, object: Value, prefix: Path, rest: Path, mask: Mask, reason: Reason): void {
    if (object === NO_VALUE || mask === 0) return;
    const { position } = scope.instance.body.instructions[reason[0]];
    for (const { value, path } of this.#aliases.of(scope.instance, object, prefix, position)) {
      this.#add(scope, value, this.paths.concat(path, rest), mask, position, this.paths.length[path], reason);
    }
  }

  #spread(fact: Fact): void {
    checkHeap();
    const { scope: { instance }, value, path } = fact;
    if (value === NO_VALUE) return this.#leave(fact.scope, { fact, mask: fact.mask, result: THROWN, at: fact.cause });
    const { body } = instance;
    const lifetime = lifetimeOf(instance, value, fact.since, this.#kills.of(instance, value, path));
    for (const user of body.usersOf(value)) {
      const instruction = body.instructions[user];
      const { inputs } = instruction;
      for (let input = inputs.indexOf(value); input >= 0; input = inputs.indexOf(value, input + 1)) {
        const mask = fact.mask & lifetime(body.positionOfUse(instruction, input));
        if (mask !== 0) this.#use(fact, mask, user, instruction, input);
      }
    }
    if (fact.changedAt === UNCHANGED || !body.isShared(value)) return;
    if (value === GLOBALS) this.#publish(fact);
    // A caller needs to hear of a global only if it may have replaced what is published.
    if (value === GLOBALS && !this.#kills.isReplaceable(path)) return;
    for (const at of [...body.returns, ...body.throws]) {
      this.#leave(fact.scope, { fact, mask: fact.mask & lifetime(at), result: undefined, at });
    }
  }

  #use(fact: Fact, mask: Mask, user: Value, instruction: Instruction, input: number): void {
    const { paths, masks } = this;
    const { scope, path } = fact;
    const { op, inputs, operand, kind, text } = instruction;
    const derived = () => paths.isShown[path] ? mask & ~masks.keepingValue & ~masks.ofBarrierName(text) : 0;
    switch (op) {
      case Op.Phi:
      case Op.Merge:
        return this.#define(scope, user, path, mask, [user, fact]);
      case Op.Barrier:
        return this.#define(scope, user, path, mask & ~masks.ofBarrierKind(kind), [user, fact]);
      case Op.Derive:
        return this.#define(scope, user, WHOLE, derived(), [user, fact]);
      case Op.Load:
        if (paths.head[path] === operand) this.#define(scope, user, paths.tail[path], mask, [user, fact]);
        else if (path === WHOLE && this.linked.program.contents[operand].inherits) {
          const safe = masks.ofSafePart(this.linked.program.contents[operand].name);
          this.#define(scope, user, WHOLE, derived() & ~safe, [user, fact]);
        }
        return;
      case Op.Store:
      case Op.Add:
        if (input === 1) this.#change(scope, inputs[0], WHOLE, paths.push(operand, path), mask, [user, fact]);
        return;
      case Op.Absorb:
        if (input === 1) this.#change(scope, inputs[0], WHOLE, WHOLE, derived(), [user, fact]);
        return;
      case Op.Call:
        for (const target of scope.instance.targetsOf(user)) this.#enter({ fact, call: user }, input, target, mask);
        return;
      case Op.Return:
      case Op.Throw:
        return this.#leave(scope, { fact, mask, result: op === Op.Throw ? THROWN : input, at: user });
      case Op.Sink:
        mask &= masks.ofSinkKind(kind);
        if (mask !== 0 && paths.isShown[path]) this.hits.push({ fact, sink: user, mask });
    }
  }

  #enter(caller: Caller, input: number, target: Instance, mask: Mask): void {
    const { fact: { scope: { instance, origin }, path: passed }, call } = caller;
    const parameter = target.body.parameterFor(instance.body.instructions[call], input);
    if (parameter === NO_VALUE || target.body.usersOf(parameter).length === 0) return;
    const gathering = target.body.gatheringOf(parameter);
    const path = gathering ? this.paths.push(gathering === "named" ? MAP_VALUE : ELEMENT, passed) : passed;
    const { program } = this.linked;
    const [type, owner] = [target.body.typeOf(parameter), program.contents[this.paths.head[path]]?.owner];
    if (type !== undefined && owner !== undefined && !program.mayHold(type, owner)) return;
    const scopes = this.#scopes[target.id] ??= new Map();
    const key = `${parameter} ${path} ${mask} ${origin}`;
    let scope = scopes.get(key);
    this.agenda.spend();
    if (scope) scope.callers!.push(caller);
    else {
      if (this.paths.length[path] > ALWAYS_KEPT && this.limits.isPast("contexts", scopes.size + 1)) return;
      scopes.set(key, scope = new Scope(target, origin, [caller]));
      this.#define(scope, parameter, path, mask, [parameter, undefined]);
    }
    if (target.callers.length === 0 || !scope.exits) return;
    for (const exit of [...scope.exits.values()]) this.#arrive(caller.fact.scope, call, caller.fact, target, exit);
  }

  #leave(scope: Scope, exit: Exit): void {
    const { fact: { value, path, changedAt }, mask, result } = exit;
    const { instance, origin, callers } = scope;
    if (mask === 0) return;
    const ended = result === THROWN && !callers ? mask & this.masks.endingAtThrow : 0;
    if (ended !== 0) return this.#leave(scope, { ...exit, mask: mask & ~ended });
    const key = `${result ?? `${value}/${changedAt}`} ${path} ${mask}`;
    if ((scope.exits ??= new Map()).has(key)) return;
    scope.exits.set(key, exit);
    if (instance.callers.length === 0) return this.#keepInObject(exit);
    if (callers) { for (const { fact, call } of callers) this.#arrive(fact.scope, call, fact, instance, exit); }
    else {
      for (const caller of instance.callers) {
        this.#arrive(this.#openScope(caller.instance, origin), caller.call, undefined, instance, exit);
      }
    }
  }

  /** Applies one line of a callee's summary at a call. */
  #arrive(scope: Scope, call: Value, passed: Fact | undefined, callee: Instance, exit: Exit): void {
    const { body } = scope.instance;
    const instruction = body.instructions[call];
    const { fact: { value, path, changedAt }, result } = exit;
    const reason: Reason = [call, passed, exit];
    if (result === undefined) {
      const [prefix, rest] = [this.paths.take(path, changedAt), this.paths.drop(path, changedAt)];
      return this.#change(scope, callee.body.argumentFor(instruction, value), prefix, rest, exit.mask, reason);
    }
    const taken = body.resultOf(call, result);
    if (taken !== NO_VALUE) {
      this.#define(scope, taken, path, exit.mask & ~this.masks.ofBarrierName(instruction.text), reason);
    } else if (result === THROWN) {
      // An exception that is not caught is a fact on no value, which leaves by the call.
      const fact = new Fact(scope, NO_VALUE, path, exit.mask, call, UNCHANGED, call, passed, exit, undefined);
      this.agenda.add(fact, this.paths.length[path]);
    }
  }

  /** Whoever calls a method from outside the program may call the others of its class on the same object. */
  #keepInObject({ fact, mask, result }: Exit): void {
    const { scope: { instance, origin, callers }, value, path } = fact;
    if (callers || result !== undefined || value !== RECEIVER) return;
    const entryPoints = this.graph.entryPointsOn(instance.body.header.receiverType);
    if (!entryPoints.includes(instance)) return;
    for (const sibling of entryPoints) {
      this.#define(this.#openScope(sibling, origin), RECEIVER, path, mask, [RECEIVER, fact]);
    }
  }

  /** A global may be read at any time, by any function that names it. */
  #publish(fact: Fact): void {
    const { path, mask, scope: { origin } } = fact;
    const key = `${path} ${mask} ${origin}`;
    if (path === WHOLE || this.#published.has(key)) return;
    this.#published.add(key);
    for (const body of new Set(this.linked.loads[this.paths.head[path]].map((load) => load.body))) {
      for (const instance of this.graph.instances[body.id]) {
        this.#define(this.#openScope(instance, origin), GLOBALS, path, mask, [GLOBALS, fact]);
      }
    }
  }
}
