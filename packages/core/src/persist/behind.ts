import { type Checkpoint, TreeStateError } from '../index.js';
import { BEHIND } from './format.js';
import { own } from './util.js';

// A save that could not be replaced is marked where it lies. The mark makes its text shorter, so
// even a storage that is full takes it.

const status = (value: string): RegExp => new RegExp(`("status"\\s*:\\s*)"${value}"`);

export const isBehind = (text: string): boolean => status(BEHIND).test(text);

export const markBehind = (text: string): string =>
  text.replace(status('running'), `$1"${BEHIND}"`);

export const unmark = (text: string): string => text.replace(status(BEHIND), '$1"running"');

export const outdated = (): TreeStateError =>
  new TreeStateError(
    'SAVE_OUTDATED',
    'The save is not resumed: its machine went on to another state, which could not be saved.',
  );

/** Whether a machine, or one nested in it, has left a state that it was in. */
export function hasLeft(then: Checkpoint, now: Checkpoint): boolean {
  if (then.status !== now.status) return true;
  if (then.active.some((name) => !now.active.includes(name))) return true;
  return Object.entries(then.children).some(([state, children]) => {
    const current = new Map(own(now.children, state)?.map((each) => [each.key, each.checkpoint]));
    return children.some(
      ({ key, checkpoint }) => !current.has(key) || hasLeft(checkpoint, current.get(key)!),
    );
  });
}
