import { quote } from './text.js';
import { isObject } from './values.js';

/**
 * Stands in for `wording.ts` under the `production` export condition, as in
 * `State "draft": UNKNOWN_STATE "reveiw"`. Lists of known names are for hints, and are left out.
 */
export const describe = (code: string, names: readonly unknown[]): string =>
  [code, ...names.filter((name) => !isObject(name)).map(quote)].join(' ');
