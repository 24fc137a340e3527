import { extendStates } from '@treestate/core/builder';
import fc from 'fast-check';
import { test } from 'vitest';
import { expectAlike } from '../persist/side-by-side.js';
import { flush } from '../support/harness.js';
import { createRun, scripts, seeded } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { MESSAGES, type TreeSpec, treeSpecs } from '../support/tree-specs.js';

/**
 * Under a filter, a transition that loses to another region's move has run already, as a handler
 * function would have. So trees with regions get functions.
 */
function comparable(spec: TreeSpec): TreeSpec {
  if (!Object.values(spec).some(({ kind }) => kind === 'parallel')) return spec;
  const copy = structuredClone(spec);
  for (const { handlers } of Object.values(copy)) {
    for (const type of MESSAGES) {
      if (handlers[type]?.form === 'transition') handlers[type].form = 'function';
    }
  }
  return copy;
}

test('filters that only call next change nothing that a machine does', () =>
  fc.assert(
    fc.asyncProperty(treeSpecs.map(comparable), scripts, async (spec, turns) => {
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
  ));
