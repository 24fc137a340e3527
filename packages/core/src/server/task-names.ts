// A task's name is the same in every worker, and in every release that surely has the same task.
// Code cannot be recognised, so where there is doubt the names differ, and the task runs again.
import { listOf } from '../base/values.js';
import { type Machine, waitingTasks } from '../index.js';

interface Task {
  readonly machine: Machine;
  readonly state: string;
  readonly index?: number;
}

/** A state, or for one that owns the next place's machine, also that machine's key. */
type Place = readonly [state: string, key?: string | null];

/** The places lead from the top machine to the task, which is the `nth` of `count` with that label. */
type Name = readonly [places: readonly Place[], label: string | null, nth: number, count: number];

function partsOf({ machine, state, index = 0 }: Task): Name {
  const labels = listOf<unknown>(machine.tree.states.get(state)!.config.task).map(
    (task) => (task as { label?: string }).label ?? null,
  );
  const label = labels[index] ?? null;
  const countIn = (some: typeof labels): number => some.filter((each) => each === label).length;
  return [[...ownersOf(machine), [state]], label, countIn(labels.slice(0, index)), countIn(labels)];
}

const ownersOf = ({ owner }: Machine): Place[] =>
  owner ? [...ownersOf(owner.machine), [owner.state, owner.key ?? null]] : [];

export const nameOfTask = (task: Task): string => JSON.stringify(partsOf(task));

/** Today's names for those that a row holds. A label finds its task in a state that was renamed. */
export function recognise(machine: Machine, names: readonly string[]): readonly string[] {
  if (!names.length) return names;
  const begun = waitingTasks(machine).filter(({ resumed }) => resumed);
  const known = new Set(begun.map(nameOfTask));
  if (names.every((name) => known.has(name))) return names;

  const alike = new Map<string, Task[]>();
  for (const task of begun) {
    const likeness = withoutStates(partsOf(task));
    alike.set(likeness, [...(alike.get(likeness) ?? []), task]);
  }

  return names.flatMap((name) => {
    if (known.has(name)) return name;
    const parts = JSON.parse(name) as Name;
    const [places, label] = parts;
    const found = alike.get(withoutStates(parts))?.filter((task) => mayHaveBeenAt(task, places));
    return label !== null && found?.length === 1 ? nameOfTask(found[0]!) : [];
  });
}

const withoutStates = ([places, ...rest]: Name): string =>
  JSON.stringify([places.map(([, key]) => key), ...rest]);

/** Whether each of these states is the task's own, or is gone from its tree. */
function mayHaveBeenAt({ machine, state }: Task, places: readonly Place[]): boolean {
  const [was] = places.at(-1)!;
  if (was !== state && machine.tree.states.has(was)) return false;
  return !machine.owner || mayHaveBeenAt(machine.owner, places.slice(0, -1));
}
