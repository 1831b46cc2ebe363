import type { Instance } from "../calls/instance.ts";
import type { Value } from "../ir/instructions.ts";
import { ALL_RULES, type Mask } from "./rule_masks.ts";

/** After this position, a taint is gone for these rules. */
export interface Kill {
  readonly position: number;
  readonly mask: Mask;
}

/** For each position, the rules for which a taint may still hold when it is reached. */
export type Lifetime = (position: number) => Mask;

/** The lifetime of a taint on a value that starts just after `since`. Defining the value anew ends it. */
export function lifetimeOf(instance: Instance, value: Value, since: number, kills: readonly Kill[]): Lifetime {
  const { body } = instance;
  const defined = body.instructions[value].position;
  if (since === defined && kills.length === 0) return (position) => instance.runs(position) ? ALL_RULES : 0;

  const across = (mask: Mask, from: number, to: number) => {
    if (from <= defined && defined < to) return 0;
    for (const kill of kills) if (from <= kill.position && kill.position < to) mask &= ~kill.mask;
    return mask;
  };
  const first = body.blockAt(since);
  const atStart = new Int32Array(body.blocks.length);
  const maskAt = (block: number, position: number) =>
    across(atStart[block], body.blocks[block].start, position) |
    (block === first && position > since ? across(ALL_RULES, since + 1, position) : 0);

  for (const pending = [first]; pending.length > 0;) {
    const block = pending.pop()!;
    const mask = maskAt(block, body.blocks[block].end);
    for (const next of body.blocks[block].successors) {
      if ((mask & ~atStart[next]) === 0 || !instance.runs(body.blocks[next].start)) continue;
      atStart[next] |= mask;
      pending.push(next);
    }
  }
  return (position) => maskAt(body.blockAt(position), position);
}
