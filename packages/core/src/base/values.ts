/** The one empty list, shared so that the common case allocates nothing. */
export const NONE: readonly never[] = [];

/** The one empty record. */
export const EMPTY: Readonly<Record<string, never>> = Object.freeze({});

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export const listOf = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  value === undefined ? NONE : Array.isArray(value) ? value : [value as T];

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction(value.then);

/** Reads a field that may be a value or a function that returns one. */
export const evaluate = <T>(value: T | ((ctx: never) => T), ctx?: unknown): T =>
  (isFunction(value) ? value(ctx) : value) as T;

/** Goes on at once if it can, so that a step is async only if some of its code is. */
export const andThen = <T, U>(
  value: T | PromiseLike<T>,
  next: (value: T) => U | Promise<U>,
): U | Promise<U> => (isPromise(value) ? Promise.resolve(value).then(next) : next(value as T));

/** A function's name. JavaScript names an inline one after its `field`, which tells nothing. */
export const nameOf = (code: { name: string } | undefined, field: string): string | undefined =>
  (code?.name !== field && code?.name) || undefined;

/** Whether a spread would copy all of a value. It may come from another realm, such as a test's. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
