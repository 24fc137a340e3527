import { quote } from './text.js';
import { isObject } from './values.js';

// Stands in for `wording.ts` under the `production` export condition, as in
// `State "draft": UNKNOWN_STATE "reveiw"`. The build exports `names` in place of each sentence.
export const message = (code: string, text: string): string => `${code} ${text}`.trim();

/** The names at fault. Lists of the names that would have been right are for hints, and are left out. */
export const names = (...given: unknown[]): string =>
  given
    .filter((each) => !isObject(each))
    .map(quote)
    .join(' ');
