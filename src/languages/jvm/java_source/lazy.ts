/** Computes a value on first use. Code that does not compile may define it by itself, and then sees `meanwhile`. */
export function lazy<T>(compute: () => T, meanwhile: NoInfer<T>): () => T {
  let started = false;
  let value = meanwhile;
  return () => {
    if (started) return value;
    started = true;
    return value = compute();
  };
}
