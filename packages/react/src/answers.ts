import type { Machine, Snapshot } from '@treestate/core';

// Guards read `deps`, so `can` may change its answer while the snapshot stays the same. React, and
// code that its compiler has memoized, notice only a new object. So the answers that a snapshot has
// given are asked again after `deps` change, and if one differs, views get a copy of the snapshot.

type Question = Parameters<Snapshot['can']>[0];

/** How often any owned machine has been given `deps`. */
let revision = 0;
export const reviseDeps = (): unknown => revision++;

/** For each owned machine, what to call so that its views, and its children's, look again. */
export const followers: WeakMap<Machine, Set<() => void>> = new WeakMap();

const followersOf = (machine: Machine): Set<() => void> | undefined =>
  machine.owner ? followersOf(machine.owner.machine) : followers.get(machine);

/** Calls `onChange` when `upToDate` has another snapshot to give. Returns what ends that. */
export function follow(machine: Machine, onChange: () => void): () => void {
  let seen = upToDate(machine.snapshot);
  const look = (): void => {
    const before = seen;
    seen = upToDate(machine.snapshot);
    if (seen !== before) onChange();
  };
  const unsubscribe = machine.subscribe(look);
  const others = followersOf(machine)?.add(look);
  return () => {
    unsubscribe();
    others?.delete(look);
  };
}

const readers = new WeakMap<Snapshot, () => Snapshot>();

/** The snapshot itself or, once an answer that it gave no longer holds, a copy. */
export function upToDate(snapshot: Snapshot): Snapshot {
  if (!readers.has(snapshot)) readers.set(snapshot, recordAnswers(snapshot));
  return readers.get(snapshot)!();
}

function recordAnswers(snapshot: Snapshot): () => Snapshot {
  const can = snapshot.can.bind(snapshot);
  const answers = new Map<Question, boolean>();
  let shown = snapshot;
  let checked = revision;
  let limit = 0;

  Object.defineProperty(snapshot, 'can', {
    configurable: true,
    writable: true,
    value(question: Question) {
      const answer = can(question);
      if (!answers.has(question)) answers.set(question, answer);
      return answer;
    },
  });

  return () => {
    if (checked !== revision) {
      checked = revision;
      // A message written inline is new at each render. Starting over keeps those from piling up.
      limit ||= answers.size && answers.size * 2 + 100;
      if (answers.size > limit || [...answers].some(([asked, was]) => can(asked) !== was)) {
        answers.clear();
        limit = 0;
        shown = copyOf(snapshot);
      }
    }
    return shown;
  };
}

function copyOf(snapshot: Snapshot): Snapshot {
  const copy = { ...snapshot };
  for (const name of ['matches', 'hasTag', 'can', 'toJSON'] as const) {
    Object.defineProperty(copy, name, { value: snapshot[name].bind(snapshot) });
  }
  return copy;
}
