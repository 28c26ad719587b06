/** Stands in for the parts of `@std/assert` that the tests use, where JSR cannot be reached. */
import node, { AssertionError } from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";

export { AssertionError };

type ErrorClass<E> = abstract new (...args: never[]) => E;

const show = (value: unknown) => inspect(value, { depth: 6, maxArrayLength: 64, breakLength: 120 });

function check(holds: boolean, describe: () => string, message?: string): asserts holds {
  if (!holds) throw new AssertionError({ message: message ? `${describe()}: ${message}` : describe() });
}

/** As in `@std/assert`, and unlike in Node, 0 equals -0. */
function equal(a: unknown, b: unknown): boolean {
  if (a === b || isDeepStrictEqual(a, b)) return true;
  if (!a || !b || typeof a !== "object" || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (!Array.isArray(a) && !ArrayBuffer.isView(a) && a.constructor !== Object) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length &&
    keys.every((key) => key in Object(b) && equal(Reflect.get(a, key), Reflect.get(b, key)));
}

export function assert(value: unknown, message = "Expected a truthy value"): asserts value {
  check(!!value, () => message);
}

export function assertFalse(value: unknown, message = "Expected a falsy value"): void {
  check(!value, () => message);
}

export function fail(message = "Failed"): never {
  throw new AssertionError({ message });
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  check(equal(actual, expected), () => `Got ${show(actual)}, expected ${show(expected)}`, message);
}

export function assertNotEquals<T>(actual: T, other: T, message?: string): void {
  check(!equal(actual, other), () => `Expected anything but ${show(actual)}`, message);
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): asserts actual is T {
  check(Object.is(actual, expected), () => `${show(actual)} is not the very same as ${show(expected)}`, message);
}

export function assertNotStrictEquals<T>(actual: T, other: T, message?: string): void {
  check(!Object.is(actual, other), () => `Expected another value than ${show(actual)}`, message);
}

export function assertAlmostEquals(actual: number, expected: number, tolerance?: number, message?: string): void {
  const allowed = tolerance ?? Math.abs(expected) * 1e-7;
  const close = Object.is(actual, expected) || Math.abs(actual - expected) <= allowed;
  check(close, () => `Got ${actual}, expected ${expected} within ${allowed}`, message);
}

export function assertGreater<T>(actual: T, bound: T, message?: string): void {
  check(actual > bound, () => `Expected ${actual} > ${bound}`, message);
}

export function assertGreaterOrEqual<T>(actual: T, bound: T, message?: string): void {
  check(actual >= bound, () => `Expected ${actual} >= ${bound}`, message);
}

export function assertLess<T>(actual: T, bound: T, message?: string): void {
  check(actual < bound, () => `Expected ${actual} < ${bound}`, message);
}

export function assertLessOrEqual<T>(actual: T, bound: T, message?: string): void {
  check(actual <= bound, () => `Expected ${actual} <= ${bound}`, message);
}

export function assertExists<T>(value: T, message?: string): asserts value is NonNullable<T> {
  check(value !== null && value !== undefined, () => `Expected a value, got ${value}`, message);
}

export function assertInstanceOf<T>(value: unknown, type: ErrorClass<T>, message?: string): asserts value is T {
  check(value instanceof type, () => `Expected a ${type.name}, got ${show(value)}`, message);
}

export function assertMatch(actual: string, pattern: RegExp, message?: string): void {
  check(pattern.test(actual), () => `${show(actual)} does not match ${pattern}`, message);
}

export function assertNotMatch(actual: string, pattern: RegExp, message?: string): void {
  check(!pattern.test(actual), () => `${show(actual)} matches ${pattern}`, message);
}

export function assertStringIncludes(actual: string, part: string, message?: string): void {
  check(actual.includes(part), () => `${show(actual)} does not contain ${show(part)}`, message);
}

export function assertArrayIncludes<T>(actual: ArrayLike<T>, expected: ArrayLike<T>, message?: string): void {
  const missing = Array.from(expected).filter((item) => !Array.from(actual).some((other) => equal(item, other)));
  check(missing.length === 0, () => `${show(actual)} lacks ${show(missing)}`, message);
}

export function assertObjectMatch(actual: object, expected: object, message?: string): void {
  const matches = (value: unknown, part: unknown): boolean =>
    part && value && (part.constructor === Object || Array.isArray(part))
      ? Object.entries(part).every(([key, item]) => matches(Object(value)[key], item))
      : equal(value, part);
  check(matches(actual, expected), () => `${show(actual)} does not match ${show(expected)}`, message);
}

function checkError<E>(error: unknown, type?: ErrorClass<E> | string, includes?: string, message?: string): E {
  if (typeof type === "function") assertInstanceOf(error, type, message);
  if (typeof type === "function" && includes) assertStringIncludes((error as Error).message, includes, message);
  return error as E;
}

export function assertThrows<E>(run: () => unknown, type?: ErrorClass<E> | string, text?: string, message?: string): E {
  try {
    run();
  } catch (error) {
    return checkError(error, type, text, message);
  }
  return node.fail(`Expected the function to throw: ${typeof type === "string" ? type : message ?? run}`);
}

export function assertRejects<E>(
  run: () => PromiseLike<unknown>,
  type?: ErrorClass<E> | string,
  text?: string,
  message?: string,
): Promise<E> {
  return Promise.resolve(run()).then(
    () => node.fail(`Expected the function to reject: ${message ?? run}`),
    (error) => checkError(error, type, text, message),
  );
}
