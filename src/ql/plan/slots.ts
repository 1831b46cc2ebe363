/** A set of a rule's variables, one bit for each. A table over a set has its columns in the order of the bits. */
export type Slots = bigint;

const SINGLES: Slots[] = [];

/** The set of one slot. */
export function only(slot: number): Slots {
  return SINGLES[slot] ??= 1n << BigInt(slot);
}

/** The slots from 0 up to, but not including, `end`. */
export function below(end: number): Slots {
  return only(end) - 1n;
}

/** Whether every slot of `part` is in `whole`. */
export function within(part: Slots, whole: Slots): boolean {
  return (part & whole) === part;
}

/** The slots of a set, ascending. */
export function listOf(slots: Slots): number[] {
  const list = [];
  for (let base = 0; slots !== 0n; base += 30, slots >>= 30n) {
    for (let word = Number(slots & 0x3fffffffn); word !== 0; word &= word - 1) {
      list.push(base + 31 - Math.clz32(word & -word));
    }
  }
  return list;
}
