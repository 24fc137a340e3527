import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flush } from '../support/harness.js';
import type { Callback } from '../support/probe.js';
import { createRun, type Run, scripts, seeded, type Turn } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { treeSpecs } from '../support/tree-specs.js';

const placeOf = ({ machine }: Run) => ({
  checkpoint: machine.checkpoint(),
  snapshot: JSON.parse(JSON.stringify(machine.snapshot)) as unknown,
});

/** Resuming starts again whatever had failed to start, so there the two would rightly differ. */
const STARTS: Callback[] = ['effect', 'each', 'childInput'];

const withStartsSpared = ({ event, fault }: Turn): Turn => ({
  event,
  fault: fault && { ...fault, kinds: fault.kinds.filter((kind) => !STARTS.includes(kind)) },
});

test.each(['from', 'restore'])('a machine resumed by %s goes on as the original does', (way) =>
  fc.assert(
    fc.asyncProperty(treeSpecs, scripts, scripts, async (spec, past, future) => {
      const tree = buildTree(spec);
      const original = createRun(tree);
      original.machine.start();
      await flush();
      for (const turn of past) await original.play(withStartsSpared(turn));

      const checkpoint = structuredClone(original.machine.checkpoint());
      const copy = createRun(tree, way === 'from' ? checkpoint : undefined, original.clock.now());
      copy.machine.start();
      await flush();
      if (way === 'restore') {
        fc.pre(copy.machine.snapshot.status !== 'stopped');
        copy.machine.restore(checkpoint);
        await flush();
      }
      copy.probe.skipTasksEndedIn(original.probe);
      expect(placeOf(copy)).toEqual(placeOf(original));

      for (const turn of future) {
        const [expected, actual] = [original, copy].map(async (run) => {
          run.probe.calls.length = run.errors.length = 0;
          const statuses = await run.play(turn);
          return {
            statuses,
            calls: run.probe.calls,
            errors: run.errors.map(String),
            ...placeOf(run),
          };
        });
        expect(await actual).toEqual(await expected);
      }
    }),
    seeded(200),
  ),
);
