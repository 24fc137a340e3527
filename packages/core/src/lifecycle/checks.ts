import { misspelt, quote } from '../base/text.js';
import { TreeStateError } from '../index.js';

export const quoteAll = (names: Iterable<string>): string => [...names].map(quote).join(', ');

export function ensure(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new TreeStateError('BAD_DEFINITION', problem);
}

export function checkFields(where: string, fields: object, allowed: readonly string[]): void {
  const stray = Object.keys(fields).find((field) => !allowed.includes(field));
  if (stray === undefined) return;
  const problem = `${where} has no place for the field ${misspelt(stray, allowed)}`;
  throw new TreeStateError('UNKNOWN_FIELD', problem);
}

export function checkState(where: string, state: unknown, states: readonly string[]): string {
  if (states.includes(state as string)) return state as string;
  throw new TreeStateError(
    'UNKNOWN_STATE',
    `found in ${where}, but states does not list ${misspelt(state, states)}`,
    { state: String(state) },
  );
}
