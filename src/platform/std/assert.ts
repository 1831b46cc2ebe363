/** The part of `@std/assert` that we use, over `node:assert`. */
import assertions from "node:assert";

// deno-lint-ignore no-explicit-any -- only `any[]` accepts every constructor's parameters
type Class<T> = abstract new (...parameters: any[]) => T;

const show = (value: unknown) => Deno.inspect(value, { depth: 8, strAbbreviateSize: 4000 });

/** Fails the test. */
export function fail(message = "Failed assertion"): never {
  throw new assertions.AssertionError({ message });
}

function failWith(reason: string, message: string | undefined): never {
  fail(message === undefined ? reason : `${message}: ${reason}`);
}

/** Like `@std`, and unlike Node, we take an object without a prototype (an SQLite row) for a plain one. */
function withPlainPrototypes(value: unknown, seen = new Map<unknown, unknown>()): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (![null, Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))) return value;
  if (seen.has(value)) return seen.get(value);
  const copy = Array.isArray(value) ? new Array(value.length) : {};
  seen.set(value, copy);
  for (const [key, item] of Object.entries(value)) {
    Reflect.defineProperty(copy, key, { value: withPlainPrototypes(item, seen), enumerable: true });
  }
  return copy;
}

/** Asserts that a value is truthy. */
export function assert(value: unknown, message = "Expected a truthy value"): asserts value {
  if (!value) fail(message);
}

/** Asserts that a value is falsy. */
export function assertFalse(value: unknown, message = "Expected a falsy value"): void {
  if (value) fail(message);
}

/** Asserts that a value is neither null nor undefined. */
export function assertExists<T>(actual: T, message?: string): asserts actual is NonNullable<T> {
  if (actual === null || actual === undefined) failWith(`expected a value, got ${actual}`, message);
}

/** Asserts deep equality, and shows a diff otherwise. */
export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  if (Object.is(actual, expected)) return;
  try {
    assertions.deepStrictEqual(withPlainPrototypes(actual), withPlainPrototypes(expected));
  } catch (difference) {
    failWith(difference instanceof Error ? difference.message : String(difference), message);
  }
}

/** Asserts that two values are not deeply equal. */
export function assertNotEquals<T>(actual: T, expected: T, message?: string): void {
  assertions.notDeepStrictEqual(withPlainPrototypes(actual), withPlainPrototypes(expected), message);
}

/** Asserts identity. */
export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): asserts actual is T {
  if (!Object.is(actual, expected)) failWith(`${show(actual)} is not the same value as ${show(expected)}`, message);
}

/** Asserts that a value is an instance of a class. */
export function assertInstanceOf<T>(actual: unknown, expected: Class<T>, message?: string): asserts actual is T {
  if (!(actual instanceof expected)) failWith(`expected a ${expected.name}, got ${show(actual)}`, message);
}

/** Asserts that a string contains another. */
export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  if (!actual.includes(expected)) failWith(`expected ${show(actual)} to contain ${show(expected)}`, message);
}

/** Asserts that a string matches a pattern. */
export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  if (!expected.test(actual)) failWith(`expected ${show(actual)} to match ${expected}`, message);
}

function checkThrown(thrown: unknown, errorClass?: Class<Error> | string, includes?: string, message?: string) {
  if (typeof errorClass === "function") {
    assertInstanceOf(thrown, errorClass, message);
    if (includes !== undefined) assertStringIncludes(thrown.message, includes, message);
  }
  return thrown;
}

/** Asserts that a function throws, and returns what it threw. */
export function assertThrows(run: () => unknown, message?: string): unknown;
export function assertThrows<E extends Error>(
  run: () => unknown,
  errorClass: Class<E>,
  includes?: string,
  message?: string,
): E;
export function assertThrows(run: () => unknown, kind?: Class<Error> | string, includes?: string, message?: string) {
  try {
    run();
  } catch (thrown) {
    return checkThrown(thrown, kind, includes, message);
  }
  failWith("expected the function to throw", typeof kind === "string" ? kind : message);
}

/** Asserts that a function's promise rejects, and returns the reason. */
export function assertRejects(run: () => PromiseLike<unknown>, message?: string): Promise<unknown>;
export function assertRejects<E extends Error>(
  run: () => PromiseLike<unknown>,
  errorClass: Class<E>,
  includes?: string,
  message?: string,
): Promise<E>;
export async function assertRejects(
  run: () => PromiseLike<unknown>,
  kind?: Class<Error> | string,
  includes?: string,
  message?: string,
) {
  const promise = run();
  try {
    await promise;
  } catch (thrown) {
    return checkThrown(thrown, kind, includes, message);
  }
  failWith("expected the promise to reject", typeof kind === "string" ? kind : message);
}
