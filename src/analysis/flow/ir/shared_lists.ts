/**
 * Lists of values and blocks. These count from 0 in each function, so the same short lists recur all over a program,
 * and one copy of each serves. An array that has been pushed to takes 184 bytes or more.
 */

/** Pairs of numbers from -1 up to this are shared, and as many single numbers as there are such pairs. */
const LIMIT = 127;
const WIDTH = LIMIT + 2;

/** The empty list. */
export const NONE: readonly never[] = [];
const singles = new Array<readonly number[] | undefined>(WIDTH * WIDTH);
const pairs = new Array<readonly number[] | undefined>(WIDTH * WIDTH);

/** An equal list for keeping: the shared one, or else a copy with no room to grow. */
export function kept(list: readonly number[]): readonly number[] {
  if (list.length === 0) return NONE;
  const first = list[0];
  if (list.length === 1 && first + 1 < singles.length) return singles[first + 1] ??= [first];
  if (list.length === 2 && first <= LIMIT && list[1] <= LIMIT) {
    return pairs[(first + 1) * WIDTH + list[1] + 1] ??= [first, list[1]];
  }
  return list.slice();
}
