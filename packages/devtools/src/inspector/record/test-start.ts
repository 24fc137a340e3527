import {
  type Checkpoint,
  createMachine,
  type Machine,
  type Snapshot,
  type TimerInfo,
} from '@treestate/core';
import { inputUseOf } from '../../graph/source/read-source.js';
import { listOf } from '../../graph/index.js';
import type { LiveLine } from './live-run.js';
import { Literals } from './test-literals.js';
import { delayOf } from './test-timers.js';

// A machine does not say what `input` it was given, or whether it resumed from a save. So how a test
// can start it is found by making its tree's first snapshot again, which starts nothing.

/** How a test makes a machine start as the recorded one did. */
export interface FreshStart {
  /** The first steps: the start, those of nested machines, and whatever they set off. */
  readonly lines: readonly LiveLine[];
  readonly time: number;
  /** The states that were entered first, before any `always`. */
  readonly active: readonly string[];
  /** The first data of the states that would not come by it themselves. */
  readonly data: Readonly<Record<string, unknown>>;
  /** A save could have put the machine in the same states, with other data or timers. */
  readonly mayHaveResumed: boolean;
}

/** Given the line of a machine's start. `undefined` if the tree alone would start elsewhere. */
export function freshStartOf(
  { subject: { machine }, note }: LiveLine,
  history: readonly LiveLine[],
): FreshStart | undefined {
  const first = machine.initialSnapshot;
  if (!note.waypoint?.saved) return undefined;
  const { number: count, saved } = note.waypoint;
  const lines = history.filter(({ number }) => number <= count);
  const canRepeat =
    lines.length === count &&
    !lines.some((line) => line.note.isStaged) &&
    first.active.every((state) => note.startedIn!.includes(state)) &&
    !hasChildren(first) &&
    !needsInput(machine);
  const data = canRepeat && dataToGive(machine);
  if (!data) return undefined;

  const time = Math.min(...lines.map(({ note }) => note.began ?? note.time));
  const hasHooks = first.active.some((state) => machine.tree.states.get(state)!.config.onEnter);
  const mayHaveResumed =
    (hasHooks && Object.keys(data).length > 0) ||
    Object.entries(note.data as object).some(
      ([state, value]) => state in first.data && !Object.is(value, dataIn(first)[state]),
    ) ||
    showsPast(saved.checkpoint, machine, time);
  return { lines, time, active: first.active, data, mayHaveResumed };
}

const dataIn = ({ data }: Snapshot): Record<string, unknown> => data;

/** Before its start, a machine has only the nested machines that a save gave it. */
const hasChildren = ({ children }: Snapshot): boolean =>
  Object.values(children).some((brood) => brood && Object.keys(brood).length > 0);

/** Whether code that runs at the start, other than that which makes data, reads the root's input. */
function needsInput({ tree }: Machine): boolean {
  const { onEnter, machine, after, idle } = tree.states.get('root')!.config;
  const delays = [...listOf(after), ...listOf(idle)].map(({ delay }) => delay);
  return [onEnter, ...Object.values(machine?.options ?? {}), ...delays].some(
    (code) => typeof code === 'function' && inputUseOf(code as () => void),
  );
}

/** The least data with which the tree comes to the same first snapshot. */
function dataToGive({ tree, clock, initialSnapshot: first }: Machine): FreshStart['data'] | false {
  const codeOf = (snapshot: Snapshot): string =>
    new Literals(undefined).of([snapshot.active, snapshot.data], []);
  const wanted = codeOf(first);
  const all = dataIn(first);
  const choices = [{}, ...('root' in all ? [{ root: all.root }] : []), all];
  const leadsThere = (data: FreshStart['data']): boolean => {
    try {
      const from = { status: 'created', active: [], data } as const;
      const trial = createMachine(tree, { clock, passive: true, deps: {}, from });
      return codeOf(trial.initialSnapshot) === wanted;
    } catch {
      // It needs an input, or something of `deps`.
      return false;
    }
  };
  return choices.find(leadsThere) ?? false;
}

/** Whether a checkpoint holds anything that may date from before a start at this time. */
function showsPast({ history, deferred, timers }: Checkpoint, { tree }: Machine, time: number) {
  const isNew = (timer: TimerInfo): boolean => {
    const delay = delayOf(timer, tree);
    // A real clock can tick between a timer being set and its event.
    return typeof delay === 'number' && timer.deadline - delay >= time - 1;
  };
  return Object.keys(history).length > 0 || deferred.length > 0 || !timers.every(isNew);
}
