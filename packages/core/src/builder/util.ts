import { misspelt } from '../base/text.js';
import { TreeStateError } from '../index.js';

export type OneOrMany<T> = T | readonly T[];

/** Inside the builder, a user's function with its types erased. */
export type Callback<Context = never> = (ctx: Context) => unknown;

/** Diagrams show a function by its name. This gives one a label, and leaves the original alone. */
export const named = <Context, T>(name: string, code: (ctx: Context) => T): ((ctx: Context) => T) =>
  Object.defineProperty((ctx: Context) => code(ctx), 'name', { value: name });

export function ensure(
  condition: unknown,
  state: string | undefined,
  problem: string,
): asserts condition {
  if (!condition) throw new TreeStateError('BAD_DEFINITION', problem, { state });
}

export function checkFunction(state: string | undefined, what: string, code: unknown): void {
  ensure(typeof code === 'function', state, `${what} must be a function.`);
}

/** Checks that options have only the `known` fields. */
export function checkFields(
  state: string | undefined,
  options: object,
  known: readonly string[],
): void {
  ensure(typeof options === 'object' && options, state, `expected options: ${known.join(', ')}.`);
  const stray = Object.keys(options).find((field) => !known.includes(field));
  if (stray === undefined) return;
  const problem = `unknown option ${misspelt(stray, known)}`;
  throw new TreeStateError('UNKNOWN_FIELD', problem, { state });
}

export function checkKey(state: string | undefined, what: string, key: unknown): void {
  const fix = 'If it is imported, look for a cycle of imports.';
  ensure(typeof key === 'string', state, `${what} must be a key, not ${typeof key}. ${fix}`);
}
