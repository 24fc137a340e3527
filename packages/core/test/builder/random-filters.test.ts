import { extendStates } from '@treestate/core/builder';
import fc from 'fast-check';
import { test } from 'vitest';
import { expectAlike } from '../persist/side-by-side.js';
import { flush } from '../support/harness.js';
import { createRun, scripts, seeded, type Turn } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { type TreeSpec, treeSpecs } from '../support/tree-specs.js';

/**
 * A filter adds a few microtasks to an async handler. So a task that fails at once may win a race
 * against the next step of the same turn with a filter, and lose it without.
 */
const withoutRaces = ({ event, fault }: Turn): Turn => ({
  event,
  fault: fault && { ...fault, kinds: fault.kinds.filter((kind) => kind !== 'task') },
});

/** With no async handler there is no such race, so tasks may fail. */
function withoutAsync(spec: TreeSpec): TreeSpec {
  const copy = structuredClone(spec);
  for (const handler of Object.values(copy).flatMap(({ handlers }) => Object.values(handlers))) {
    if (handler?.form === 'async') handler.form = 'function';
  }
  return copy;
}

test.each([
  ['with async handlers', treeSpecs, scripts.map((turns) => turns.map(withoutRaces))],
  ['with tasks that fail', treeSpecs.map(withoutAsync), scripts],
])('filters that only call next change nothing that a machine does, %s', (_, specs, plays) =>
  fc.assert(
    fc.asyncProperty(specs, plays, async (spec, turns) => {
      const tree = buildTree(spec);
      const filtered = extendStates(tree, (state) =>
        state.filter({
          onMessage: (_, next) => next(),
          onEnter: (_, next) => next(),
          onExit: (_, next) => next(),
        }),
      );
      const [original, other] = [createRun(tree), createRun(filtered)];
      original.machine.start();
      other.machine.start();
      await flush();
      await expectAlike(original, other, turns);
    }),
    seeded(200),
  ),
);
