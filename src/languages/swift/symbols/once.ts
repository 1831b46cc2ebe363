/** Past this, a type is not worked out, which keeps the stack small. */
const MAX_DEPTH = 120;
let depth = 0;

/** Remembers a function of an object. A call that leads back to itself, or lies very deep, gives undefined. */
export function once<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result | undefined,
  results: WeakMap<Key, Result | undefined> = new WeakMap(),
): (key: Key, ...rest: Rest) => Result | undefined {
  return (key, ...rest) => {
    if (results.has(key) || depth >= MAX_DEPTH) return results.get(key);
    results.set(key, undefined);
    depth++;
    try {
      results.set(key, compute(key, ...rest));
    } finally {
      depth--;
    }
    return results.get(key);
  };
}
