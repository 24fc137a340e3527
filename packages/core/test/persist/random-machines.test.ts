import { load, persist, save } from '@treestate/core/persist';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flush } from '../support/harness.js';
import type { Callback } from '../support/probe.js';
import { createRun, scripts, seeded } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { treeSpecs } from '../support/tree-specs.js';
import { expectAlike } from './side-by-side.js';
import { MemoryStorage } from './support.js';

/** What failed to start is tried again on resuming, which is a difference on purpose. */
const RETRIED: readonly Callback[] = ['effect', 'childInput', 'each'];

const pasts = scripts.map((turns) =>
  turns.map(({ event, fault }) => ({
    event,
    fault: fault && { ...fault, kinds: fault.kinds.filter((kind) => !RETRIED.includes(kind)) },
  })),
);

test('a machine saved and loaded at any point goes on exactly as the original does', async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(treeSpecs, pasts, scripts, async (spec, past, future) => {
    const original = createRun(buildTree(spec));
    original.machine.start();
    await flush();
    for (const turn of past) await original.play(turn);

    // As after a reload, nothing but the text is left of the first tree.
    const tree = buildTree(spec);
    const checkpoint = load(tree, save(original.machine));
    const copy = createRun(tree, checkpoint, original.clock.now());
    copy.machine.start();
    await flush();
    copy.probe.skipTasksEndedIn(original.probe);
    await expectAlike(original, copy, future);

    for (const part of ['history', 'timers', 'deferred', 'children'] as const) {
      if (Object.keys(checkpoint[part]).length) seen.add(part);
    }
  });
  await fc.assert(property, seeded(200));
  expect([...seen].sort()).toEqual(['children', 'deferred', 'history', 'timers']);
});

test('what persist has stored is always where a running machine is', () =>
  fc.assert(
    fc.asyncProperty(treeSpecs, scripts, async (spec, turns) => {
      const tree = buildTree(spec);
      const storage = new MemoryStorage();
      const { machine, play } = createRun(tree);
      for (const observer of persist(tree, { key: 'k', storage }).observers)
        machine.observe(observer);
      machine.start();
      for (const turn of turns) {
        await play(turn);
        const { status } = machine.snapshot;
        if (status === 'running') expect(storage.getItem('k')).toBe(save(machine));
        if (status === 'done') expect(storage.getItem('k')).toBeNull();
      }
    }),
    seeded(60),
  ));
