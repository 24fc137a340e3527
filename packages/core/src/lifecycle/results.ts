import type { EventResult } from './lifecycle-types.js';

export function failure(event: string, ...thrown: unknown[]): EventResult {
  const result: EventResult = { ok: false, event, reason: 'failed', errors: [] };
  for (const error of thrown) addError(result, error);
  return result;
}

/** In place, since the caller has the result already when a transaction ends. */
export function addError(result: EventResult, error: unknown): void {
  if (!result.errors.length) Object.assign(result, { cause: error });
  (result.errors as string[]).push(messageOf(error));
}

export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message;
  if (typeof message === 'string') return message;
  return Object(error) === error ? 'Something that is not an error was thrown.' : String(error);
}
