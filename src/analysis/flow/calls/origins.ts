/** The exact types of a value, found by a short search back to where its objects were made. */
import { type AccessPaths, MAX_PATH, type Path, WHOLE } from "../access_paths.ts";
import { type Body, isCopy, isStore } from "../ir/body.ts";
import { type Instruction, NO_VALUE, Op, type TypeId, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import type { PossibleTargets } from "./possible_targets.ts";

/** The types at a path from a parameter of the function that a search starts in, if they are known. */
export type ParameterTypes = (parameter: Value, path: Path) => readonly TypeId[] | undefined;

/** A function that the search has entered, and the call by which it did. */
interface Frame {
  readonly body: Body;
  readonly depth: number;
  readonly caller?: { readonly frame: Frame; readonly call: Instruction };
  readonly parameterTypes?: ParameterTypes;
  readonly callees: Map<number, Frame>;
}

/** Giving up loses only precision: the caller then takes every possible target. */
const MAX_STEPS = 300, MAX_DEPTH = 5, MAX_TARGETS = 4, MAX_STORES = 4;

/** Answers questions about one program. */
export class Origins {
  #steps = 0;

  constructor(readonly linked: LinkedProgram, readonly possible: PossibleTargets, readonly paths: AccessPaths) {}

  /** Sorted; undefined unless every origin was found. */
  typesOf(body: Body, parameterTypes: ParameterTypes, value: Value, path: Path): TypeId[] | undefined {
    this.#steps = 0;
    return new Search(this).run({ body, depth: 0, parameterTypes, callees: new Map() }, value, path);
  }

  /** The functions that a call with a selector reaches on receivers of these types. */
  targetsOn(types: readonly TypeId[], { callee }: Instruction): Body[] {
    const { program, bodies } = this.linked;
    const ids = new Set(types.flatMap((type) => program.types[type].lookUp(callee!.selector!)));
    return [...ids].flatMap((id) => bodies[id] ?? []);
  }

  /** Whether the current question may take another step. */
  step(): boolean {
    return ++this.#steps <= MAX_STEPS;
  }
}

/** One question. Each method says whether it found all that there is. */
class Search {
  readonly #types = new Set<TypeId>();
  readonly #answers = new Map<Frame, Map<number, boolean>>();

  constructor(private readonly origins: Origins) {}

  run(frame: Frame, value: Value, path: Path): TypeId[] | undefined {
    const isComplete = this.#trace(frame, value, path) && this.#types.size > 0;
    return isComplete ? [...this.#types].sort((a, b) => a - b) : undefined;
  }

  #trace(frame: Frame, value: Value, path: Path): boolean {
    return this.#once(
      frame,
      value,
      path,
      0,
      () => this.#definition(frame, value, path) && this.#writes(frame, value, path),
    );
  }

  #once(frame: Frame, value: Value, path: Path, question: 0 | 1, answer: () => boolean): boolean {
    if (value === NO_VALUE) return true;
    let answers = this.#answers.get(frame);
    if (!answers) this.#answers.set(frame, answers = new Map());
    const key = (path * frame.body.instructions.length + value) * 2 + question;
    if (!answers.has(key)) answers.set(key, true).set(key, this.origins.step() && answer());
    return answers.get(key)!;
  }

  #definition(frame: Frame, value: Value, path: Path): boolean {
    const { op, inputs, operand } = frame.body.instructions[value];
    // Not `every`, so that the search meets each parameter that the answer depends on.
    if (isCopy(op)) return !inputs.map((input) => this.#trace(frame, input, path)).includes(false);
    switch (op) {
      case Op.Allocate:
        if (path === WHOLE) this.#types.add(operand);
        return true;
      case Op.Parameter:
        return this.#parameter(frame, value, path);
      case Op.Load:
        return this.#inside(path, operand, (longer) => this.#trace(frame, inputs[0], longer)) ||
          path === WHOLE && this.#everyStore(operand);
      case Op.Call:
        return this.#result(frame, value, 0, path);
      case Op.Result:
        return operand > 0 && this.#result(frame, inputs[0], operand, path);
      case Op.Globals:
        return false;
      default:
        // An object from a library holds what was seen to be put in it.
        return path !== WHOLE;
    }
  }

  #inside(path: Path, content: number, search: (longer: Path) => boolean): boolean {
    const { paths } = this.origins;
    return paths.length[path] < MAX_PATH && search(paths.push(content, path));
  }

  #parameter({ body, caller, parameterTypes }: Frame, parameter: Value, path: Path): boolean {
    if (body.gatheringOf(parameter)) return false;
    if (caller) return this.#trace(caller.frame, body.argumentFor(caller.call, parameter), path);
    const types = parameterTypes?.(parameter, path);
    for (const type of types ?? []) this.#types.add(type);
    return types !== undefined;
  }

  /** Whatever object it is read from, a field holds only what is stored in it somewhere. */
  #everyStore(content: number): boolean {
    const { stores, program } = this.origins.linked;
    return !program.contents[content].isMany && stores[content].length > 0 && stores[content].length <= MAX_STORES &&
      stores[content].every(({ body, instruction }) =>
        this.#trace({ body, depth: MAX_DEPTH - 2, callees: new Map() }, instruction.inputs[1], WHOLE)
      );
  }

  #result(frame: Frame, call: Value, index: number, path: Path): boolean {
    const callees = this.#callees(frame, call);
    return callees !== undefined && callees.length > 0 &&
      callees.every((callee) => callee.body.returned(index).every((value) => this.#trace(callee, value, path)));
  }

  /** What is stored at the path through this value, here and in the functions that it is passed to. */
  #writes(frame: Frame, value: Value, path: Path): boolean {
    if (path === WHOLE) return true;
    const { head, tail } = this.origins.paths;
    const follow = (user: Value) => {
      const instruction = frame.body.instructions[user];
      const { op, inputs, operand } = instruction;
      if (isCopy(op)) return this.#writes(frame, user, path);
      if (op === Op.Load) return operand !== head[path] || this.#writes(frame, user, tail[path]);
      if (isStore(op) && inputs[0] === value) {
        return operand !== head[path] || this.#trace(frame, inputs[1], tail[path]);
      }
      if (isStore(op)) return this.#inside(path, operand, (longer) => this.#writes(frame, inputs[0], longer));
      if (op !== Op.Call) return true;
      return this.#callees(frame, user)?.every((callee) =>
        inputs.every((input, i) =>
          input !== value || this.#writes(callee, callee.body.exactParameterFor(instruction, i), path)
        )
      ) ?? !this.#canChange(path);
    };
    return this.#once(frame, value, path, 1, () => frame.body.usersOf(value).every(follow));
  }

  /** Whether a call that is not looked into could change what is at the path. */
  #canChange(path: Path): boolean {
    const { linked: { replaced, program }, paths } = this.origins;
    return paths.some(path, (content) => replaced.has(content) || program.contents[content].isMany === true);
  }

  #callees(frame: Frame, call: Value): Frame[] | undefined {
    if (frame.depth >= MAX_DEPTH) return undefined;
    const instruction = frame.body.instructions[call];
    let targets = this.origins.possible.of(frame.body, call);
    if (targets.length > 1 && instruction.callee!.selector !== undefined) {
      const types = new Search(this.origins).run(frame, instruction.inputs[0], WHOLE);
      if (types) targets = this.origins.targetsOn(types, instruction);
    }
    if (targets.length > MAX_TARGETS) return undefined;
    return targets.map((body) => {
      const key = body.id * frame.body.instructions.length + call;
      if (!frame.callees.has(key)) {
        frame.callees.set(key, {
          body,
          depth: frame.depth + 1,
          caller: { frame, call: instruction },
          callees: new Map(),
        });
      }
      return frame.callees.get(key)!;
    });
  }
}
