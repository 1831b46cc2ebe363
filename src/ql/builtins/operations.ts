import { type BuiltinName, BUILTINS } from "../logic/builtins.ts";
import { DATE_MODES } from "./dates.ts";
import { BIGINT_MODES, FLOAT_MODES, INT_MODES } from "./numbers.ts";
import { computing, fn, listing, type Mode, type Operation, test } from "./operation.ts";
import { STRING_MODES } from "./strings.ts";

const MODES: Record<BuiltinName, readonly Mode[]> = {
  "boolean.booleanAnd": fn((a: boolean, b: boolean) => a && b),
  "boolean.booleanNot": fn((a: boolean) => !a),
  "boolean.booleanOr": fn((a: boolean, b: boolean) => a || b),
  "boolean.booleanXor": fn((a: boolean, b: boolean) => a !== b),
  "boolean.toString": fn((a: boolean) => String(a)),
  ...DATE_MODES,
  ...FLOAT_MODES,
  ...INT_MODES,
  ...BIGINT_MODES,
  ...STRING_MODES,
};

/** The operation behind a built-in member or operator. */
export function builtinOperation(name: BuiltinName): Operation {
  return { types: BUILTINS[name], modes: MODES[name], canStall: /^(string\.regexp|bigint\.)/.test(name) };
}

/** `(low, high, value)` where the value lies between the two. */
export const INT_RANGE: Operation = {
  types: ["int", "int", "int"],
  modes: [
    ...test((low: number, high: number, value: number) => low <= value && value <= high),
    listing([0, 1], function* (low: number, high: number) {
      for (let value = low; value <= high; value++) yield [value];
    }, (low, high) => Math.max(0, high - low + 1)),
  ],
};

/** An integer and the float that equals it. */
export const INT_TO_FLOAT: Operation = {
  types: ["int", "float"],
  modes: [
    ...fn((int: number) => int),
    computing([1], (float: number) => Object.is(float | 0, float) ? float : undefined),
  ],
};
