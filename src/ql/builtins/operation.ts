import type { Value, ValueType } from "../logic/formula.ts";

/** A built-in relation. It is infinite, so it is only ever asked about given values of some columns. */
export interface Operation {
  readonly types: readonly ValueType[];
  /** The ways to ask, best first. */
  readonly modes: readonly Mode[];
  /** Whether a single use of it can take very long. */
  readonly canStall?: boolean;
}

/** A way to find an operation's tuples from the values in some of its columns. */
export interface Mode {
  readonly inputs: readonly number[];
  /** Emits the other columns of each tuple. */
  run(inputs: readonly Value[], emit: (...outputs: Value[]) => void): void;
  /** About how many tuples some inputs have. Absent if never more than one. */
  readonly fanOut?: (inputs: readonly Value[]) => number;
}

/** The guess for how many parts, occurrences or groups a string has. */
const FEW = 4;

/** An argument that makes no sense, such as a malformed regular expression. */
export class BadArgument extends Error {}

/** The mode that computes the one other column from `inputs`. An undefined result is no tuple. */
export function computing<Inputs extends Value[]>(
  inputs: readonly number[],
  compute: (...inputs: Inputs) => Value | undefined,
): Mode {
  return {
    inputs,
    run(values, emit) {
      const result = compute(...values as Inputs);
      if (result !== undefined) emit(result);
    },
  };
}

/** The modes of a function whose parameters are all columns but the last. */
export function fn<Inputs extends Value[]>(compute: (...inputs: Inputs) => Value | undefined): Mode[] {
  return [computing(Array.from({ length: compute.length }, (_, column) => column), compute)];
}

/** The modes of a test of all the columns. */
export function test<Inputs extends Value[]>(holds: (...inputs: Inputs) => boolean): Mode[] {
  return fn<Inputs>(holds).map(({ inputs }) => ({
    inputs,
    run(values, emit) {
      if (holds(...values as Inputs)) emit();
    },
  }));
}

/** The mode that lists the other columns of all tuples with some `inputs`. */
export function listing<Inputs extends Value[]>(
  inputs: readonly number[],
  list: (...inputs: Inputs) => Iterable<Value[]>,
  fanOut: NoInfer<(...inputs: Inputs) => number> = () => FEW,
): Mode {
  return {
    inputs,
    fanOut: (values) => fanOut(...values as Inputs),
    run(values, emit) {
      for (const outputs of list(...values as Inputs)) emit(...outputs);
    },
  };
}
