/** Turns captured variables into contents of closure objects, and those that change into shared cells. */
import {
  type Content,
  Instruction,
  NO_VALUE,
  Op,
  RECEIVER,
  type Site,
  type TypeId,
  type Value,
  type Variable,
} from "./instructions.ts";
import { type FunctionCode, POINTEE, type Program } from "./program.ts";

/** What one function does with variables and closures. */
interface Usage {
  readonly code: FunctionCode;
  /** The variables of other functions that it, or a closure that it makes, uses. */
  readonly free: Set<Variable>;
  readonly allocations: Instruction[];
}

/** Afterwards each function reads and writes only variables of its own, which nothing else can see. */
export function convertCaptures(program: Program): void {
  const cells = new Set<Variable>();
  const usages = program.functions.map((code) => code && usageOf(program, code, cells));
  const captured = capturedByTypes(program, usages);
  for (const usage of usages) if (usage) findChanging(usage, captured, cells);
  for (const usage of usages) if (usage) rewrite(program, usage, captured, cells);
}

function usageOf(program: Program, code: FunctionCode, cells: Set<Variable>): Usage {
  const usage: Usage = { code, free: new Set(), allocations: [] };
  for (const instruction of code.instructions) {
    const { op, operand } = instruction;
    if (op === Op.Allocate && program.types[operand].closures?.length) usage.allocations.push(instruction);
    if (op !== Op.Read && op !== Op.Write && op !== Op.Address) continue;
    const isFree = !code.declared.has(operand);
    if (isFree) usage.free.add(operand);
    if (op === Op.Address || op === Op.Write && isFree) cells.add(operand);
  }
  return usage;
}

/** The writes of a function's own variables. */
function writesIn({ instructions, declared }: FunctionCode): Map<Variable, Instruction[]> {
  const writes = instructions.filter(({ op, operand }) => op === Op.Write && declared.has(operand));
  return Map.groupBy(writes, ({ operand }) => operand);
}

/** A function also needs what the closures that it makes need, so this runs until nothing grows. */
function capturedByTypes(program: Program, usages: readonly (Usage | undefined)[]): Map<TypeId, Set<Variable>> {
  const captured = new Map<TypeId, Set<Variable>>();
  const makers = usages.filter((usage) => usage !== undefined).filter(({ allocations }) => allocations.length > 0);
  makers.reverse();
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { code, free, allocations } of makers) {
      for (const { operand: type } of allocations) {
        const variables = new Set(program.types[type].closures!.flatMap((id) => [...usages[id]?.free ?? []]));
        captured.set(type, variables);
        const before = free.size;
        for (const variable of variables) if (!code.declared.has(variable)) free.add(variable);
        hasGrown ||= free.size > before;
      }
    }
  }
  return captured;
}

/** A variable can be captured by value only if it has its one value by then. */
function findChanging({ code, allocations }: Usage, captured: Map<TypeId, Set<Variable>>, cells: Set<Variable>) {
  let writes;
  for (const { operand: type, position } of allocations) {
    for (const variable of captured.get(type)!) {
      const own = (writes ??= writesIn(code)).get(variable);
      if (own && (own.length > 1 || own[0].position > position)) cells.add(variable);
    }
  }
}

function rewrite(program: Program, usage: Usage, captured: Map<TypeId, Set<Variable>>, cells: Set<Variable>): void {
  const { code: { instructions, header }, free, allocations } = usage;
  const prologue = header.parameters.length + 2;
  const append = (op: Op, inputs: Value[], operand: number, position: number, site: Site = 0) => {
    const instruction = new Instruction(op, inputs, operand, site, "");
    instruction.position = position;
    return instructions.push(instruction) - 1;
  };
  /** A variable's cell, or the value of a free one that needs none. */
  const holders = new Map<Variable, Value>();
  const holderOf = (variable: Variable) => {
    if (!holders.has(variable)) {
      const isFree = free.has(variable);
      const operand = isFree ? captureOf(program, variable) : 0;
      holders.set(variable, append(isFree ? Op.Load : Op.Unknown, isFree ? [RECEIVER] : [], operand, prologue));
    }
    return holders.get(variable)!;
  };
  const isHeld = (variable: Variable) => cells.has(variable) || free.has(variable);

  let writes;
  for (const allocation of allocations) {
    for (const variable of captured.get(allocation.operand)!) {
      writes ??= writesIn(usage.code);
      const value = isHeld(variable) ? holderOf(variable) : writes.get(variable)?.[0].inputs[0] ?? NO_VALUE;
      const { position, site } = allocation;
      append(Op.Add, [position, value], captureOf(program, variable), position + 1, site);
    }
  }
  for (const instruction of instructions) {
    const { op, operand: variable } = instruction;
    if (op !== Op.Read && op !== Op.Write && op !== Op.Address || !isHeld(variable)) continue;
    instruction.inputs = [holderOf(variable), ...instruction.inputs];
    instruction.text = program.variableNames.get(variable) ?? "";
    // A `Read` that has an input is a copy of it.
    if (op === Op.Address || !cells.has(variable)) instruction.op = Op.Read;
    else [instruction.op, instruction.operand] = [op === Op.Read ? Op.Load : Op.Store, POINTEE];
  }
}

function captureOf(program: Program, variable: Variable): Content {
  const traits = () => ({ name: program.variableNames.get(variable) ?? "", isShown: false, inherits: false });
  return program.content(`captured ${variable}`, () => ({ ...traits(), isCapture: true }));
}
