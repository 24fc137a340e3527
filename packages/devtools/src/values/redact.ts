import { TreeStateError } from '@treestate/core';
import type { Path } from './path.js';

/**
 * Which values to hide. Paths begin with `message`, `error`, `output` (a task's result, in the
 * inspector), or `data` and a state's name.
 *
 * - A string is a key at any depth, or the last keys of a path, in any case. `*` is any one key.
 * - A regular expression is tried on each key.
 * - A function is asked about each path and value.
 *
 * @example
 * createLogger({ redact: ['password', 'paying.card', /token$/i] });
 */
export type Redact = readonly (string | RegExp)[] | ((path: Path, value: unknown) => boolean);

/** Says whether to hide a value. It never throws. */
export type Redactor = (path: Path, value: unknown) => boolean;

/** Where a value sits, and what to hide at or below there. */
export interface Place {
  readonly path?: Path;
  readonly hides?: Redactor;
}

export function createRedactor(redact: Redact | undefined): Redactor | undefined {
  if (redact === undefined) return undefined;
  if (typeof redact === 'function') {
    return (path, value) => {
      try {
        return !!redact(path, value);
      } catch {
        // A rule that breaks must not let a secret through.
        return true;
      }
    };
  }
  const isRule = (rule: unknown): boolean => typeof rule === 'string' || rule instanceof RegExp;
  if (!Array.isArray(redact) || !redact.every(isRule)) {
    const forms = 'a list of keys and regular expressions, or a function';
    throw new TreeStateError('BAD_OPTION', `redact must be ${forms}.`);
  }
  const matchers = redact.map(matcherOf);
  return (path) => matchers.some((matches) => matches(path));
}

function matcherOf(rule: string | RegExp): (path: Path) => boolean {
  // Unlike `test`, `search` keeps no place between calls when the expression is global.
  if (typeof rule !== 'string') return (path) => String(path.at(-1)).search(rule) >= 0;
  const whole = rule.toLowerCase();
  const keys = whole.split('.');
  const keyAt = (path: Path, at: number): string => String(path.at(at)).toLowerCase();
  return (path) =>
    keyAt(path, -1) === whole ||
    (path.length >= keys.length &&
      keys.every((key, at) => key === '*' || key === keyAt(path, at - keys.length)));
}
