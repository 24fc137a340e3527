import { quote } from './text.js';
import * as say from './wording.js';

/** What the library throws and reports. Match on `code`: it is stable, and the wording is not. */
export class TreeStateError extends Error {
  declare readonly code: string;
  /** The state at fault, where there is one. */
  declare readonly state: string | undefined;

  constructor(code: string, message: string, options?: { state?: string; cause?: unknown }) {
    const state = options?.state;
    super(state === undefined ? message : `State ${quote(state)}: ${message}`, options);
    this.name = 'TreeStateError';
    this.code = code;
    this.state = state;
  }
}

/** One of the engine's errors. `text` comes from `wording.ts`. */
export const errorOf = (code: string, state: string | undefined, text: string): TreeStateError =>
  new TreeStateError(code, say.message(code, text), { state });

export function fail(code: string, state: string | undefined, text: string): never {
  throw errorOf(code, state, text);
}
