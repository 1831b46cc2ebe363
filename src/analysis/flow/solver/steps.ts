/** From the facts that led to a sink to the steps that a reader is shown. */
import type { Body } from "../ir/body.ts";
import { type Instruction, Op, THROWN, type Value } from "../ir/instructions.ts";
import { POINTEE, type Program } from "../ir/program.ts";
import type { Step } from "../rule.ts";
import type { Exit, Fact, Hit, Seed } from "./facts.ts";

/** A step before it is located. */
interface Event {
  readonly body: Body;
  readonly at: Value;
  readonly message: string;
}

/** Summaries that use summaries can stand for exponentially many steps. Past this, they are not opened. */
const MAX_EVENTS = 200;

/** The source of a hit and the steps from it to the sink, or undefined if the sink is nowhere in the source. */
export function explain(program: Program, { fact, sink }: Hit): { seed: Seed; steps: Step[] } | undefined {
  const { body } = fact.scope.instance;
  const { text, site } = body.instructions[sink];
  if (!program.locate(site)) return undefined;
  const events: Event[] = [{ body, at: sink, message: text ? `reaches \`${text}\`` : "reaches the sink" }];
  const seed = traceBack(program, fact, events);
  const steps: Step[] = [];
  events.reverse().forEach(({ body, at, message }, i) => {
    const place = program.locate(body.instructions[at].site);
    const isEnd = i === 0 || i === events.length - 1;
    if (!place || message === "" || body.header.isHidden && !isEnd) return;
    const step = { place, message, within: body.header.name };
    const last = steps.at(-1);
    const isAtLast = last !== undefined && JSON.stringify(last.place) === JSON.stringify(place);
    if (!isAtLast || isEnd) steps.push(step);
  });
  return { seed, steps };
}

/** Appends the events that led to a fact, latest first. */
function traceBack(program: Program, last: Fact, events: Event[]): Seed {
  // The calls whose summaries are being read, innermost last.
  const opened: Fact[] = [];
  for (let fact = last;;) {
    const { scope, cause, previous, exit, seed } = fact;
    const { body } = scope.instance;
    const instruction = body.instructions[cause];
    const note = (message: string) => events.push({ body, at: cause, message });
    if (seed) {
      note(sourceMessage(program, instruction));
      return seed;
    }
    if (exit) {
      note(arrivalMessage(instruction, exit));
      if (previous && events.length > MAX_EVENTS) fact = previous;
      else {
        if (previous) opened.push(fact);
        fact = exit.fact;
        const message = exit.result === undefined ? "" : exit.result === THROWN ? "is thrown" : "is returned";
        events.push({ body: fact.scope.instance.body, at: exit.at, message });
      }
    } else if (previous) {
      note(stepMessage(program, instruction));
      fact = previous;
    } else {
      note(instruction.operand === 0 ? "" : `arrives as \`${instruction.text}\``);
      const summarised = opened.pop();
      const { fact: passed, call } = summarised
        ? { fact: summarised.previous!, call: summarised.cause }
        : scope.callers![0];
      const caller = passed.scope.instance.body;
      const { text } = caller.instructions[call];
      events.push({ body: caller, at: call, message: text && `is passed to \`${text}\`` });
      fact = passed;
    }
  }
}

function sourceMessage({ contents }: Program, { op, text, operand }: Instruction): string {
  if (op === Op.Constant) return `starts as the constant ${JSON.stringify(text)}`;
  return `comes from \`${op === Op.Load && operand !== POINTEE ? contents[operand].name : text}\``;
}

function arrivalMessage({ text }: Instruction, { result }: Exit): string {
  if (text === "") return "";
  return `${result === undefined ? "is stored by" : result === THROWN ? "is thrown by" : "comes out of"} \`${text}\``;
}

function stepMessage({ contents }: Program, { op, text, operand }: Instruction): string {
  if (op === Op.Derive) return text ? `passes through \`${text}\`` : "becomes part of a new value";
  if (op === Op.Absorb) return text ? `is taken in by \`${text}\`` : "is taken in by an object";
  if (op !== Op.Load && op !== Op.Store && op !== Op.Add) return "";
  const { isMany, isCapture, name } = contents[operand];
  const shown = operand === POINTEE ? text : name;
  if (isMany) return `is ${op === Op.Load ? "taken out" : "put in"} as ${name}`;
  if (shown === "") return "";
  return `is ${op === Op.Load ? "read from" : isCapture ? "captured as" : "stored in"} \`${shown}\``;
}
