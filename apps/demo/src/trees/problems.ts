import { ApiError, type Problem } from '../api/contract.js';

export const REQUEST_TIMEOUT = 8_000;

export const TIMED_OUT: Problem = { message: 'The server took too long to answer. Try again.' };
export const INTERRUPTED: Problem = { message: 'The request was interrupted. Try again.' };

/** What to tell the user about a failed request. Any other error is a bug, and is thrown on. */
export function problemOf(error: unknown): Problem {
  if (error instanceof ApiError) return error.problem;
  throw error;
}
