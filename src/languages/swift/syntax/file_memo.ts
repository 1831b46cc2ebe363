/**
 * What is remembered about expressions lasts for one file. A `WeakMap` will not do: young collections keep its values,
 * and those hold their keys, so every tree would live on until a full collection.
 */
const memos: Map<unknown, unknown>[] = [];

/** A map that `forgetFile` empties. */
export function fileMemo<Key, Value>(): Map<Key, Value> {
  const memo = new Map<Key, Value>();
  memos.push(memo);
  return memo;
}

/** Call this when a file has been translated. */
export function forgetFile(): void {
  for (const memo of memos) memo.clear();
}
