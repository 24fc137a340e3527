import { TreeStateError } from '@treestate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flush } from '../support/harness.js';
import { CALLBACKS, type Fault, InjectedError } from '../support/probe.js';
import { createRun, faults, type Run, scripts, seeded } from '../support/random-runs.js';
import { buildTree } from '../support/random-trees.js';
import { isHistory, type Trigger, treeSpecs } from '../support/tree-specs.js';
import { type Invariant, invariants } from './invariants.js';

const rarely: fc.Arbitrary<Fault | undefined> = fc.oneof(
  { weight: 9, arbitrary: fc.constant(undefined) },
  { weight: 1, arbitrary: faults },
);

const isExpected = (error: unknown): boolean =>
  error instanceof InjectedError ||
  (error instanceof TreeStateError && error.code === 'ENDLESS_MOVES');

/** Runs random scripts on random trees, with throws injected from start to stop. */
const forEveryRun = (invariant: Invariant): Promise<void> =>
  fc.assert(
    fc.asyncProperty(treeSpecs, scripts, rarely, faults, async (spec, script, atStart, atStop) => {
      const run = createRun(buildTree(spec));
      const { onEvent, onQuiet } = invariant(run, spec);
      if (onEvent) run.machine.observe(onEvent);

      const check = async (action: () => unknown, fault?: Fault) => {
        run.probe.arm(fault);
        await action();
        await flush();
        // A check that fails inside an observer is caught by the machine and reported to here.
        for (const error of run.errors.splice(0)) if (!isExpected(error)) throw error;
        onQuiet?.();
      };
      await check(() => run.machine.start(), atStart);
      for (const turn of script) await check(() => run.play(turn));
      await check(() => run.machine.stop(), atStop);
    }),
    seeded(200),
  );

test.each(Object.entries(invariants))('whatever throws: %s', (_, invariant) =>
  forEveryRun(invariant),
);

test('the random runs reach regions, history, completion and a throw from every kind of callback', async () => {
  const reached = new Map<string, Set<Run>>();
  await forEveryRun((run, spec) => {
    const note = (what: string) => reached.set(what, (reached.get(what) ?? new Set()).add(run));
    const { machine, probe } = run;
    return {
      onQuiet: () => probe.thrown.forEach((kind) => note(`throw from ${kind}`)),
      onEvent(event) {
        if (event.type === 'stopped') note(event.machine.snapshot.status);
        if (event.type !== 'step' || event.machine !== machine) return;
        const { status, message, entered = [], handledBy = 'root' } = event.outcome;
        note(status);
        note(message.type);
        if (entered.some((name) => spec[name]!.kind === 'final')) note('final state');
        if (
          entered.filter((name) => !spec[name]!.children.length).length > 1 &&
          run.leaves().length > 1
        )
          note('regions');
        const target = spec[spec[handledBy]?.handlers[message.type as Trigger]?.to[0] ?? 'root']!;
        if (
          entered.length &&
          isHistory(target) &&
          machine.checkpoint().history[target.ancestors[0]!]
        )
          note(`${target.kind} history`);
      },
    };
  });

  const wanted = [
    ...['regions', 'shallow history', 'deep history', 'final state', 'done'],
    ...['handled', 'refused', 'unhandled', 'deferred', 'failed'],
    ...['$after', '$idle', '$task', '$update', '$done', '$error', '$snapshot', 'e.f'],
    ...CALLBACKS.map((kind) => `throw from ${kind}`),
  ];
  expect(wanted.filter((what) => (reached.get(what)?.size ?? 0) < 3)).toEqual([]);
});
