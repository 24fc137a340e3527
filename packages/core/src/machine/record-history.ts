import { fail } from '../base/errors.js';
import type { Machine } from '../types/machine.js';
import type { AnySchema, NameOf, Schema } from '../types/schema.js';
import type { StateInfo } from '../types/tree.js';

/** The last states that a machine has entered. */
export interface StateHistory<S extends Schema = AnySchema> {
  /** Leaf states, oldest first. The latest to be entered is the last. */
  readonly states: readonly NameOf<S>[];
  /** How many states are kept. Lowering it forgets the oldest at once. */
  limit: number;
  /** Whether a state is active, is among `states` or contains one that is. */
  was(name: NameOf<S>): boolean;
  /** If it `was`, when it was last entered, by the machine's clock. */
  enteredAt(name: NameOf<S>): number | undefined;
  /** Ends the recording, and keeps what it holds. */
  stop(): void;
}

/**
 * Keeps the last states of a machine: five, unless `limit` says otherwise. States that are active
 * already count as entered now.
 *
 * @example
 * const history = recordHistory(machine, { limit: 10 });
 * machine.send('press');
 * history.states; // ['released', 'pressed']
 */
export function recordHistory<S extends Schema>(
  machine: Machine<S>,
  options?: { limit?: number },
): StateHistory<S>;
export function recordHistory(machine: Machine, options?: { limit?: number }): StateHistory {
  const { tree, clock } = machine;
  const times = new Map<string, number>();
  const leaves: string[] = [];
  let limit = checkLimit(options?.limit ?? 5);
  let active: readonly string[] = [];
  let isRecording = true;

  const isLeaf = (name: string): boolean => !tree.states.get(name)!.children.length;
  const trim = (): unknown => leaves.splice(0, leaves.length - limit);

  const note = (entered: readonly string[], time: number): void => {
    for (const name of entered) times.set(name, time);
    leaves.push(...entered.filter(isLeaf));
    trim();
    active = machine.snapshot.active;
  };

  /** Subscribers hear of a step before observers do, and must not read a history that lags. */
  const unnoted = (): readonly string[] =>
    isRecording ? machine.snapshot.active.filter((name) => !active.includes(name)) : [];

  const states = (): string[] => [...leaves, ...unnoted().filter(isLeaf)].slice(-limit);

  const was = (name: string): boolean =>
    (isRecording ? machine.snapshot.active : active).includes(name) ||
    states().some((leaf) => isWithin(tree.states.get(leaf), name));

  if (machine.snapshot.status !== 'created') note(machine.snapshot.active, clock.now());
  const unobserve = machine.observe((event) => {
    if (event.machine !== machine) return;
    if (event.type === 'step') {
      if (event.outcome.entered?.length) note(event.outcome.entered, event.time);
    } else if (event.type === 'started' || event.type === 'restored') {
      note(event.type === 'started' ? event.entered : machine.snapshot.active, event.time);
    }
  });

  return {
    get states() {
      return states();
    },
    get limit() {
      return limit;
    },
    set limit(value) {
      limit = checkLimit(value);
      trim();
    },
    was,
    enteredAt(name) {
      if (unnoted().includes(name)) return clock.now();
      return was(name) ? times.get(name) : undefined;
    },
    stop() {
      if (isRecording) note(unnoted(), clock.now());
      isRecording = false;
      unobserve();
    },
  };
}

const isWithin = (state: StateInfo | undefined, name: string): boolean =>
  !!state && (state.name === name || isWithin(state.parent, name));

const checkLimit = (limit: number): number =>
  limit >= 1 && Math.floor(limit) === limit ? limit : fail('BAD_OPTION', undefined, 'limit', limit);
