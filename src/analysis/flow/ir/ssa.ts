/** Static single assignment: each read of a variable is replaced by the value that was written, or by a phi. */
import { Instruction, NO_VALUE, NOTHING, Op, type Value, type Variable } from "./instructions.ts";
import type { FunctionCode } from "./program.ts";
import { kept } from "./shared_lists.ts";

/** Rewrites in place. A read of a named variable leaves a `Mention`. */
export function convertToSsa(code: FunctionCode, names: ReadonlyMap<Variable, string>): void {
  const { instructions } = code;
  const firstPhi = instructions.length;
  const standsFor = resolveReads(code);
  const find = (value: Value) => {
    let found = value;
    for (let next; (next = standsFor.get(found)) !== undefined;) found = next;
    if (found !== value) standsFor.set(value, found);
    return found;
  };

  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false;
    for (let phi = instructions.length - 1; phi >= firstPhi; phi--) {
      if (instructions[phi].op !== Op.Phi) continue;
      const distinct = new Set(instructions[phi].inputs.map(find));
      distinct.delete(phi);
      if (distinct.size > 1) continue;
      standsFor.set(phi, [...distinct][0] ?? NO_VALUE);
      instructions[phi] = NOTHING;
      hasShrunk = true;
    }
  }

  instructions.forEach((instruction, value) => {
    const { op, inputs, operand } = instruction;
    if (op === Op.Read && names.has(operand)) {
      instruction.op = Op.Mention;
      instruction.inputs = kept([find(value)]);
      instruction.operand = 0;
      instruction.text = names.get(operand)!;
    } else if (op === Op.Read || op === Op.Write) instructions[value] = NOTHING;
    else if (inputs.length > 0) instruction.inputs = kept(inputs.map(find));
  });
}

/** For each read, the value that it gives. Appends a phi wherever a variable is needed at a join. */
function resolveReads({ instructions, blocks }: FunctionCode): Map<Value, Value> {
  const standsFor = new Map<Value, Value>();
  const writeCounts = new Map<Variable, number>();
  for (const { op, operand } of instructions) {
    if (op === Op.Write) writeCounts.set(operand, (writeCounts.get(operand) ?? 0) + 1);
  }

  const onlyValues = new Map<Variable, Value>();
  const atEnd = blocks.map((): Map<Variable, Value> | undefined => undefined);
  const fromEarlierBlocks: [read: Value, block: number][] = [];
  const blockFrom = new Map(blocks.map(({ start }, block) => [start, block]));
  let current = 0;
  instructions.forEach(({ op, operand, inputs }, value) => {
    if (op === Op.Label) current = blockFrom.get(value)!;
    else if (op === Op.Write) {
      (atEnd[current] ??= new Map()).set(operand, inputs[0]);
      if (writeCounts.get(operand) === 1) onlyValues.set(operand, inputs[0]);
    } else if (op === Op.Read) {
      const known = inputs[0] ?? onlyValues.get(operand) ?? atEnd[current]?.get(operand);
      if (known !== undefined || !writeCounts.has(operand)) standsFor.set(value, known ?? NO_VALUE);
      else fromEarlierBlocks.push([value, current]);
    }
  });

  const atStart = blocks.map((): Map<Variable, Value> | undefined => undefined);
  const unfilled: [phi: Value, block: number][] = [];
  const valueAtStart = (variable: Variable, first: number) => {
    const walked: number[] = [];
    let value: Value | undefined;
    for (let block = first; (value ??= atStart[block]?.get(variable)) === undefined;) {
      walked.push(block);
      const { predecessors, start } = blocks[block];
      if (predecessors.length === 0) value = NO_VALUE;
      else if (predecessors.length === 1) value = atEnd[block = predecessors[0]]?.get(variable);
      else {
        const phi = new Instruction(Op.Phi, [], variable, 0, "");
        phi.position = start;
        unfilled.push([value = instructions.push(phi) - 1, block]);
      }
    }
    for (const block of walked) (atStart[block] ??= new Map()).set(variable, value);
    return value;
  };
  for (const [read, block] of fromEarlierBlocks) standsFor.set(read, valueAtStart(instructions[read].operand, block));
  for (const [phi, block] of unfilled) {
    const variable = instructions[phi].operand;
    instructions[phi].inputs = blocks[block].predecessors.map((from) =>
      atEnd[from]?.get(variable) ?? valueAtStart(variable, from)
    );
  }
  return standsFor;
}
