/** Swift's rule for pairing arguments with parameters, which both its extractor and its analysis apply. */

/** A parameter, as far as pairing goes. */
export interface Slot {
  readonly label?: string;
  readonly hasDefault: boolean;
  readonly isVariadic?: boolean;
  /** Whether it is plain that it takes a closure. */
  readonly isFunction?: boolean;
}

/** For each argument, the index of its parameter. Undefined if the labels do not fit. */
export function matchArguments(
  slots: readonly Slot[],
  args: readonly { readonly label?: string; readonly isTrailing?: boolean }[],
): number[] | undefined {
  const indices: number[] = [];
  let next = 0;
  for (const { label, isTrailing } of args) {
    if (label === undefined && !isTrailing && slots[indices.at(-1) ?? -1]?.isVariadic) {
      indices.push(next - 1);
      continue;
    }
    const takes = (slot: Slot, index: number) =>
      isTrailing && label === undefined
        ? slot.isFunction || !mayBeOmitted(slot) || index === slots.length - 1
        : slot.label === label;
    while (next < slots.length && !takes(slots[next], next)) if (!mayBeOmitted(slots[next++])) return undefined;
    if (next === slots.length) return undefined;
    indices.push(next++);
  }
  return slots.slice(next).every(mayBeOmitted) ? indices : undefined;
}

function mayBeOmitted({ hasDefault, isVariadic }: Slot): boolean {
  return hasDefault || isVariadic === true;
}
