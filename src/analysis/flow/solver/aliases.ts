/** The other values through which a change to an object can be seen. */
import { type AccessPaths, MAX_PATH, type Path, WHOLE } from "../access_paths.ts";
import type { Instance } from "../calls/instance.ts";
import { isCopy, isStore } from "../ir/body.ts";
import { NO_VALUE, Op, type Value } from "../ir/instructions.ts";
import type { ContentTraits } from "../ir/program.ts";
import type { LimitCounts } from "../limits.ts";
import type { Agenda } from "./agenda.ts";

/** The object may be at `path` from `value`. */
export interface Alias {
  readonly value: Value;
  readonly path: Path;
  /**
   * A bit for each content of the path, set if the object was seen to be put there. What else is put there is then no
   * alias: it only shares a container.
   */
  readonly put: number;
  /** Whether what the value came from is an alias too. Not so for a phi that was reached through one of its inputs. */
  readonly looksBack: boolean;
}

const MAX_CALL_DEPTH = 4, MAX_TARGETS = 8;

/** Finds and remembers aliases. */
export class Aliases {
  readonly #known: Map<string, readonly Alias[]>[] = [];

  constructor(
    private readonly contents: readonly ContentTraits[],
    private readonly paths: AccessPaths,
    private readonly limits: LimitCounts,
    private readonly agenda: Agenda,
  ) {}

  /** The aliases that the object at a path from a value has by a position, itself first. */
  of(instance: Instance, value: Value, path: Path, position: number): readonly Alias[] {
    return this.#search(instance, { value, path, put: 0, looksBack: true }, instance.body.horizonOf(position), 0);
  }

  #search(instance: Instance, start: Alias, horizon: number, depth: number): readonly Alias[] {
    const known = this.#known[instance.id] ??= new Map();
    const key = `${start.value} ${start.path} ${start.put} ${start.looksBack} ${horizon} ${depth}`;
    const earlier = known.get(key);
    if (earlier) return earlier;

    const { instructions } = instance.body;
    const aliases: Alias[] = [];
    const seen = new Set<number>();
    const add = (value: Value, path: Path, put: number, looksBack: boolean) => {
      if (value === NO_VALUE || instructions[value].op === Op.Constant) return;
      this.agenda.spend();
      const state = (instance.body.keyOf(value, path) * 2 ** MAX_PATH + put) * 2 + Number(looksBack);
      if (seen.has(state) || this.limits.isPast("aliases", seen.add(state).size)) return;
      aliases.push({ value, path, put, looksBack });
    };
    add(start.value, start.path, start.put, start.looksBack);
    for (const alias of aliases) {
      if (alias.looksBack) this.#back(instance, alias, depth, add);
      for (const user of instance.body.usersOf(alias.value)) {
        if (instructions[user].position <= horizon) this.#forth(instance, alias, user, depth, add);
      }
    }
    known.set(key, aliases.slice());
    return aliases;
  }

  #back(instance: Instance, alias: Alias, depth: number, add: AddAlias): void {
    const { value, path, put } = alias;
    const { op, inputs, operand } = instance.body.instructions[value];
    if (isCopy(op)) { for (const input of inputs) add(input, path, put, true); }
    else if (op === Op.Load) {
      if (this.#canGrow(path, operand)) add(inputs[0], this.paths.push(operand, path), put << 1, true);
    } else if (op === Op.Call || op === Op.Result) {
      const [call, index] = op === Op.Call ? [value, 0] : [inputs[0], operand];
      this.#throughCall(instance, call, alias, depth, add, ({ body }) => body.returned(index));
    }
  }

  #forth(instance: Instance, alias: Alias, user: Value, depth: number, add: AddAlias): void {
    const { value, path, put } = alias;
    const { head, tail } = this.paths;
    const instruction = instance.body.instructions[user];
    const { op, inputs, operand } = instruction;
    if (isCopy(op)) add(user, path, put, false);
    else if (op === Op.Load && operand === head[path]) add(user, tail[path], put >> 1, false);
    else if (isStore(op)) {
      if (inputs[0] === value && operand === head[path] && !(put & 1)) add(inputs[1], tail[path], put >> 1, true);
      if (inputs[1] === value && this.#canGrow(path, operand) && !this.#leadsBack(path, operand)) {
        add(inputs[0], this.paths.push(operand, path), put << 1 | 1, true);
      }
    } else if (op === Op.Call) {
      const parameters = ({ body }: Instance) =>
        inputs.flatMap((input, i) => input === value ? body.exactParameterFor(instruction, i) : []);
      this.#throughCall(instance, user, { ...alias, looksBack: false }, depth, add, parameters);
    }
  }

  /** A linked structure is followed for one link, which already stands for the others. */
  #canGrow(path: Path, content: number): boolean {
    const { paths } = this;
    return paths.length[path] < MAX_PATH - 1 &&
      (path === WHOLE || paths.head[path] !== content || paths.head[paths.tail[path]] !== content);
  }

  /** Whether a path returns to an object of the class that a content is in, as a reference to a parent does. */
  #leadsBack(path: Path, content: number): boolean {
    const { owner } = this.contents[content];
    return owner !== undefined &&
      this.paths.some(this.paths.tail[path], (later) => this.contents[later].owner === owner);
  }

  /** Searches on from some values of each callee, and brings back what its parameters and results are found to be. */
  #throughCall(
    instance: Instance,
    call: Value,
    alias: Alias,
    depth: number,
    add: AddAlias,
    startsIn: (target: Instance) => readonly Value[],
  ): void {
    const targets = instance.targetsOf(call);
    if (depth >= MAX_CALL_DEPTH || targets.length > MAX_TARGETS) return;
    const instruction = instance.body.instructions[call];
    for (const target of targets) {
      if (target.callers.length === 0) continue;
      const { body } = target;
      for (const start of startsIn(target)) {
        for (
          const { value, path, put, looksBack } of this.#search(target, { ...alias, value: start }, Infinity, depth + 1)
        ) {
          if (looksBack && body.isShared(value)) add(body.argumentFor(instruction, value), path, put, true);
          for (const exit of body.returns) {
            const index = body.instructions[exit].inputs.indexOf(value);
            if (index >= 0) add(instance.body.resultOf(call, index), path, put, false);
          }
        }
      }
    }
  }
}

type AddAlias = (value: Value, path: Path, put: number, looksBack: boolean) => void;
