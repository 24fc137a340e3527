import type { Checkpoint, Machine, MachineEvent, Snapshot } from '@treestate/core';
import { expect } from 'vitest';
import type { Run } from '../support/random-runs.js';
import { holdingsOf } from '../support/random-trees.js';
import { substatesOf, type TreeSpec } from '../support/tree-specs.js';

/** Watches one run, and throws if it sees something wrong. */
export type Invariant = (
  run: Run,
  spec: TreeSpec,
) => {
  /** After each event of the machine or one nested in it. */
  onEvent?(event: MachineEvent): void;
  /** Whenever the machine is quiet, the last time being after it has stopped. */
  onQuiet?(): void;
};

/** The states that must be active, in order, given which child each compound state has chosen. */
function legalActive(spec: TreeSpec, snapshot: Snapshot, name = 'root'): string[] {
  const state = spec[name]!;
  const substates = substatesOf(spec, state);
  const chosen =
    state.kind === 'compound'
      ? [substates.find((child) => snapshot.matches(child)) ?? substates[0]!]
      : substates;
  return [name, ...chosen.flatMap((child) => legalActive(spec, snapshot, child))];
}

/** The active states are a legal configuration, and data exists exactly for them. */
const legalStatesAndData: Invariant = ({ machine }, spec) => {
  const check = () => {
    const { snapshot } = machine;
    expect(snapshot.active).toEqual(legalActive(spec, snapshot));
    expect(Object.keys(snapshot.data).sort()).toEqual(
      snapshot.active.filter((name) => spec[name]!.holdsData).sort(),
    );
  };
  return { onEvent: check, onQuiet: check };
};

/** An outcome's exits and entries account for the change in active states. */
const outcomeAccountsForChange: Invariant = ({ machine }) => ({
  onEvent(event) {
    if (event.type !== 'step' || event.machine !== machine) return;
    const { previous, snapshot, exited = [], entered = [] } = event.outcome;
    if (!previous || !snapshot) return;
    expect([...previous.active, ...entered].sort()).toEqual([...snapshot.active, ...exited].sort());
  },
});

/** A failed step leaves the same snapshot object. */
const failureKeepsSnapshot: Invariant = ({ machine }, spec) => {
  let before = machine.snapshot;
  return {
    onEvent(event) {
      const { snapshot } = machine;
      if (event.type === 'step' && event.machine === machine && event.outcome.status === 'failed') {
        expect(snapshot.active).toEqual(before.active);
        expect(snapshot.data).toBe(before.data);
        // A child's step is one of its own, and gives its parent a new snapshot in between.
        if (!snapshot.active.some((name) => spec[name]!.machine)) expect(snapshot).toBe(before);
      }
      if (event.machine === machine && (event.type === 'started' || event.type === 'step'))
        before = snapshot;
    },
  };
};

/** Every effect and task is held for exactly one visit and released exactly once. */
const effectsAndTasksReleasedOnce: Invariant = ({ machine, probe }, spec) => ({
  onQuiet() {
    const { status, active } = machine.snapshot;
    expect(probe.holdings.filter(({ releases }) => releases > 1)).toEqual([]);
    for (const kind of ['effect', 'task'] as const) {
      const held = probe.holdings.filter((h) => h.kind === kind && !h.releases).map((h) => h.state);
      const wanted =
        status === 'running' ? active.flatMap((name) => holdingsOf(spec[name]!, kind)) : [];
      // An effect that threw as it started holds nothing.
      const expected =
        kind === 'effect' && probe.thrown.has(kind)
          ? wanted.filter((name) => held.includes(name))
          : wanted;
      expect(held.sort()).toEqual(expected.sort());
    }
  },
});

export const withChildren = (checkpoint: Checkpoint): Checkpoint[] => [
  checkpoint,
  ...Object.values(checkpoint.children)
    .flat()
    .flatMap((child) => withChildren(child.checkpoint)),
];

/** Every timer ends exactly once, and only active states of running machines have one. */
const timersEndOnce: Invariant = ({ machine, clock }) => {
  let running = 0;
  return {
    onEvent(event) {
      if (event.type === 'timer') running += event.phase === 'set' ? 1 : -1;
    },
    onQuiet() {
      const owned = withChildren(machine.checkpoint()).flatMap(({ status, active, timers }) =>
        timers.map(({ state }) => status === 'running' && active.includes(state)),
      );
      expect(owned).not.toContain(false);
      expect([running, clock.pending]).toEqual([owned.length, owned.length]);
    },
  };
};

/** Every nested machine stops exactly once, no later than its visit or key. */
const childrenStopOnce: Invariant = ({ probe }) => {
  const stops = new Map<Machine, number>();
  return {
    onEvent({ type, machine: child }) {
      if (child.owner) stops.set(child, (stops.get(child) ?? 0) + Number(type === 'stopped'));
    },
    onQuiet() {
      const running = [...stops.keys()].filter(({ snapshot }) => snapshot.status === 'running');
      for (const [child, count] of stops) expect(count).toBe(running.includes(child) ? 0 : 1);
      for (const child of running) {
        const { machine, state, key } = child.owner!;
        expect([machine.snapshot.status, machine.snapshot.matches(state)]).toEqual([
          'running',
          true,
        ]);
        expect(machine.child(state, key)).toBe(child);
      }
      expect(probe.holdings.filter((h) => h.kind === 'child' && !h.releases)).toHaveLength(
        running.length,
      );
    },
  };
};

export const invariants: Record<string, Invariant> = {
  legalStatesAndData,
  outcomeAccountsForChange,
  failureKeepsSnapshot,
  effectsAndTasksReleasedOnce,
  timersEndOnce,
  childrenStopOnce,
};
