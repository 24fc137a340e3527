import type { Checkpoint } from '@treestate/core';
import { persist } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { flush, start } from '../support/harness.js';
import { Probe } from '../support/probe.js';
import { seeded } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { MESSAGES, treeSpecs } from '../support/tree-specs.js';
import { channels } from './channels.js';
import { MemoryStorage } from './support.js';

afterEach(() => void vi.unstubAllGlobals());

/** All that a tab may run of the user's code while it follows another. */
const WHILE_FOLLOWING = /^(effect|cleanup|each|childInput|child) /;

/** Timers that are due together may be listed in any order. */
const placeOf = (checkpoint: Checkpoint): object => ({
  ...checkpoint,
  timers: checkpoint.timers
    .map((timer) => JSON.stringify([timer.state, timer.deadline, timer.message]))
    .sort(),
});

const turns = fc.array(
  fc.record({
    tab: fc.nat(1),
    event: fc.oneof(
      { weight: 5, arbitrary: fc.constantFrom(...MESSAGES) },
      { weight: 1, arbitrary: fc.constant('finishTasks' as const) },
    ),
  }),
  { maxLength: 24, size: 'max' },
);

test('tabs that take turns are always in one place, and release all that they hold', () =>
  fc.assert(
    fc.asyncProperty(treeSpecs, fc.noBias(turns), async (spec, script) => {
      vi.stubGlobal('BroadcastChannel', channels.reset());
      const tree = buildTree(spec);
      const storage = new MemoryStorage();
      const clock = createTestClock();
      const open = async () => {
        const probe = new Probe();
        const kept = persist(tree, { key: 'k', storage, sync: true });
        const rig = start(tree, { deps: { probe }, clock, ...kept });
        await flush();
        return { ...rig, probe };
      };
      const tabs = [await open(), await open()];

      for (const { tab, event } of script) {
        const [leader, follower] = [tabs[tab]!, tabs[1 - tab]!];
        if (tabs.some(({ machine }) => machine.snapshot.status !== 'running')) break;
        follower.probe.calls.length = 0;
        if (event === 'finishTasks') leader.probe.finishTasks();
        else leader.send(event);
        await flush();
        // A machine that fails keeps its last save, and is not followed.
        if (leader.machine.snapshot.reason === 'failure') break;
        expect(placeOf(follower.machine.checkpoint())).toEqual(
          placeOf(leader.machine.checkpoint()),
        );
        expect(follower.probe.calls.filter((call) => !WHILE_FOLLOWING.test(call))).toEqual([]);
      }

      for (const { machine } of tabs) machine.stop();
      await flush();
      const held = tabs.flatMap(({ probe }) => probe.holdings);
      expect(held.filter(({ kind, releases }) => kind !== 'child' && releases !== 1)).toEqual([]);
      expect([clock.pending, channels.open.size]).toEqual([0, 0]);
    }),
    seeded(100),
  ));
