/** What the solver finds. */
import type { Path } from "../access_paths.ts";
import type { Instance } from "../calls/instance.ts";
import type { Value } from "../ir/instructions.ts";
import type { Mask } from "./rule_masks.ts";

/** The `changedAt` of a taint that came with its value, rather than by a change to an object. */
export const UNCHANGED = -1;

/** Where a taint began. */
export interface Seed {
  readonly instance: Instance;
  /** The instruction that makes it a source. */
  readonly at: Value;
  readonly value: Value;
  readonly kind: string;
  readonly mask: Mask;
}

/** From just after `since`, the part of `value` at `path` is tainted. */
export class Fact {
  /** The one before it with the same scope, value and path. */
  alike: Fact | undefined = undefined;

  constructor(
    readonly scope: Scope,
    readonly value: Value,
    readonly path: Path,
    readonly mask: Mask,
    readonly since: number,
    /** How far along the path the object is whose change made this so. The caller can see such a change. */
    readonly changedAt: number,
    /** The instruction that made it so. */
    readonly cause: Value,
    /** The fact that it follows from in the same scope, or in another if it came through a global or an entry point's object. */
    readonly previous: Fact | undefined,
    /** If it came out of a call, how it left the callee. */
    readonly exit: Exit | undefined,
    /** Set on the first fact of a flow. */
    readonly seed: Seed | undefined,
  ) {}
}

/** A taint leaves a function: as a result, or as a change that its caller can see. */
export interface Exit {
  readonly fact: Fact;
  readonly mask: Mask;
  /** The index of the result; undefined for a change to the fact's value. */
  readonly result: number | undefined;
  /** The instruction that it leaves by. */
  readonly at: Value;
}

/** A call that passed a taint in, and waits for what comes out. */
export interface Caller {
  readonly fact: Fact;
  readonly call: Value;
}

/**
 * The facts in one instance that follow from one tainted parameter, whose exits are then its summary. A scope with no
 * `callers` holds those that owe nothing to any caller, and so leave for all of them.
 */
export class Scope {
  exits: Map<string, Exit> | undefined;
  /** The latest fact of each value and path, by `Body.keyOf`. */
  readonly facts = new Map<number, Fact>();
  /** By value, how many of its paths have facts. */
  readonly pathCounts = new Map<Value, number>();

  /** `origin` keeps sources apart for the rules that want each one; otherwise it is 0. */
  constructor(readonly instance: Instance, readonly origin: number, readonly callers: Caller[] | undefined) {}
}

/** A taint reaches a sink. */
export interface Hit {
  readonly fact: Fact;
  readonly sink: Value;
  readonly mask: Mask;
}
