/** The exact types of a value, found by a short search back to where its objects were made. */
import { type AccessPaths, MAX_PATH, type Path, WHOLE } from "../access_paths.ts";
import { type Body, isCopy, isStore } from "../ir/body.ts";
import { type Instruction, NO_VALUE, Op, type TypeId, type Value } from "../ir/instructions.ts";
import type { LinkedProgram } from "../ir/linked_program.ts";
import type { PossibleTargets } from "./possible_targets.ts";

/** What is known of the parameters of the function that a search starts in. */
export interface ParameterTypes {
  /** The types at a path from one of them, if they are known. */
  answerTo(parameter: Value, path: Path): readonly TypeId[] | undefined;
}

/** A function that the search has entered, and the call by which it did. */
interface Frame {
  readonly body: Body;
  readonly depth: number;
  readonly caller?: { readonly frame: Frame; readonly call: Instruction };
  readonly parameterTypes?: ParameterTypes;
  callees?: Map<number, Frame>;
}

/** All frames are made here, to have one shape. */
function frameOf(body: Body, depth: number, caller?: Frame["caller"], parameterTypes?: ParameterTypes): Frame {
  return { body, depth, caller, parameterTypes, callees: undefined };
}

/** What a search asks of a value and a path. */
const enum Question {
  Origins,
  Writes,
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
    return new Search(this).run(frameOf(body, 0, undefined, parameterTypes), value, path);
  }

  /** The functions that a call with a selector reaches on receivers of these types. */
  targetsOn(types: readonly TypeId[], { callee }: Instruction): Body[] {
    const { program, bodies } = this.linked;
    const targets: Body[] = [];
    for (const type of types) {
      for (const id of program.types[type].lookUp(callee!.selector!)) {
        const body = bodies[id];
        if (body && !targets.includes(body)) targets.push(body);
      }
    }
    return targets;
  }

  /** Whether the current question may take another step. */
  step(): boolean {
    return ++this.#steps <= MAX_STEPS;
  }
}

/** One question. Each method says whether it found all that there is. */
class Search {
  #types: Set<TypeId> | undefined;
  readonly #answers = new Map<Frame, Map<number, boolean>>();

  constructor(private readonly origins: Origins) {}

  run(frame: Frame, value: Value, path: Path): TypeId[] | undefined {
    return this.#trace(frame, value, path) && this.#types ? [...this.#types].sort((a, b) => a - b) : undefined;
  }

  #trace(frame: Frame, value: Value, path: Path): boolean {
    return this.#once(frame, value, path, Question.Origins);
  }

  /** What is stored at the path through this value, here and in the functions that it is passed to. */
  #writes(frame: Frame, value: Value, path: Path): boolean {
    return path === WHOLE || this.#once(frame, value, path, Question.Writes);
  }

  #once(frame: Frame, value: Value, path: Path, question: Question): boolean {
    if (value === NO_VALUE) return true;
    let answers = this.#answers.get(frame);
    if (!answers) this.#answers.set(frame, answers = new Map());
    const key = frame.body.keyOf(value, path) * 2 + question;
    const known = answers.get(key);
    if (known !== undefined) return known;
    answers.set(key, true);
    const isComplete = this.origins.step() &&
      (question === Question.Origins
        ? this.#definition(frame, value, path) && this.#writes(frame, value, path)
        : this.#writesByUsers(frame, value, path));
    if (!isComplete) answers.set(key, false);
    return isComplete;
  }

  #definition(frame: Frame, value: Value, path: Path): boolean {
    const { op, inputs, operand } = frame.body.instructions[value];
    // Not `every`, so that the search meets each parameter that the answer depends on.
    if (isCopy(op)) return !inputs.map((input) => this.#trace(frame, input, path)).includes(false);
    switch (op) {
      case Op.Allocate:
        if (path === WHOLE) (this.#types ??= new Set()).add(operand);
        return true;
      case Op.Parameter:
        return this.#parameter(frame, value, path);
      case Op.Load:
        return this.#canGrow(path) && this.#trace(frame, inputs[0], this.origins.paths.push(operand, path)) ||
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

  #canGrow(path: Path): boolean {
    return this.origins.paths.length[path] < MAX_PATH;
  }

  #parameter({ body, caller, parameterTypes }: Frame, parameter: Value, path: Path): boolean {
    if (body.gatheringOf(parameter)) return false;
    if (caller) return this.#trace(caller.frame, body.argumentFor(caller.call, parameter), path);
    const types = parameterTypes?.answerTo(parameter, path);
    types?.forEach((type) => (this.#types ??= new Set()).add(type));
    return types !== undefined;
  }

  /** Whatever object it is read from, a field holds only what is stored in it somewhere. */
  #everyStore(content: number): boolean {
    const { stores, program } = this.origins.linked;
    return !program.contents[content].isMany && stores[content].length > 0 && stores[content].length <= MAX_STORES &&
      stores[content].every(({ body, instruction }) =>
        this.#trace(frameOf(body, MAX_DEPTH - 2), instruction.inputs[1], WHOLE)
      );
  }

  #result(frame: Frame, call: Value, index: number, path: Path): boolean {
    const callees = this.#callees(frame, call);
    return callees !== undefined && callees.length > 0 &&
      callees.every((callee) => callee.body.returned(index).every((value) => this.#trace(callee, value, path)));
  }

  #writesByUsers(frame: Frame, value: Value, path: Path): boolean {
    for (const user of frame.body.usersOf(value)) if (!this.#writesBy(frame, user, value, path)) return false;
    return true;
  }

  #writesBy(frame: Frame, user: Value, value: Value, path: Path): boolean {
    const { paths } = this.origins, { head, tail } = paths;
    const instruction = frame.body.instructions[user];
    const { op, inputs, operand } = instruction;
    if (isCopy(op)) return this.#writes(frame, user, path);
    if (op === Op.Load) return operand !== head[path] || this.#writes(frame, user, tail[path]);
    if (isStore(op) && inputs[0] === value) return operand !== head[path] || this.#trace(frame, inputs[1], tail[path]);
    if (isStore(op)) return this.#canGrow(path) && this.#writes(frame, inputs[0], paths.push(operand, path));
    if (op !== Op.Call) return true;
    const callees = this.#callees(frame, user);
    if (!callees) return !this.#canChange(path);
    for (const callee of callees) {
      for (let input = inputs.indexOf(value); input >= 0; input = inputs.indexOf(value, input + 1)) {
        if (!this.#writes(callee, callee.body.exactParameterFor(instruction, input), path)) return false;
      }
    }
    return true;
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
      let callee = (frame.callees ??= new Map<number, Frame>()).get(key);
      if (!callee) frame.callees.set(key, callee = frameOf(body, frame.depth + 1, { frame, call: instruction }));
      return callee;
    });
  }
}
