import type { Checkpoint, TimerInfo, Tree } from '@treestate/core';
import { listOf } from '../../graph/index.js';
import { mentions } from '../../graph/source/read-source.js';

/** How much sooner than the recording shows a timer may be due, since real clocks tick within steps. */
const SLACK_MS = 20;

const timersIn = ({ timers, children }: Checkpoint): TimerInfo[] => [
  ...timers,
  ...Object.values(children).flatMap((list) => list.flatMap((each) => timersIn(each.checkpoint))),
];

/** The soonest that each recorded timer can be due in a test, if its delay is what it was. */
export class Soonest {
  readonly #times = new Map<TimerInfo, number>();

  /** The test has set this checkpoint's new timers at most `lead` ms before the recording did. */
  note(checkpoint: Checkpoint, lead: number): void {
    for (const timer of timersIn(checkpoint)) {
      if (!this.#times.has(timer)) this.#times.set(timer, timer.deadline - lead - SLACK_MS);
    }
  }

  /** A `restore` has replaced every timer. */
  clear(): void {
    this.#times.clear();
  }

  of(timer: TimerInfo): number | undefined {
    return this.#times.get(timer);
  }
}

/** The `delay` of the `after` or `idle` entry that a timer is for. A scheduled message has none. */
export function delayOf({ state, message }: TimerInfo, tree: Tree): unknown {
  const { type, index } = message as { type: string; index: number };
  const { after, idle } = tree.states.get(state)!.config;
  return listOf(type === '$after' ? after : type === '$idle' ? idle : undefined)[index]?.delay;
}

export function isRandom(timer: TimerInfo, tree: Tree): boolean {
  const delay = delayOf(timer, tree);
  return typeof delay === 'function' && mentions(delay as () => void, 'random');
}
