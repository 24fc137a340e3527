import { quote } from './text.js';
import { type Code, describe, type NamesFor } from './wording.js';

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

/** One of the engine's errors. `wording.ts` makes a sentence of the code and the names. */
export const errorOf = <C extends Code>(
  code: C,
  state?: string,
  ...names: NamesFor<C>
): TreeStateError => new TreeStateError(code, describe(code, names), { state });

export function fail<C extends Code>(code: C, state?: string, ...names: NamesFor<C>): never {
  throw errorOf(code, state, ...names);
}
