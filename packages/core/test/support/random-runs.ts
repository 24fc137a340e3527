import type { MachineOptions, Tree } from '@treestate/core';
import fc from 'fast-check';
import { create, flush, type Rig } from './harness.js';
import { CALLBACKS, type Fault, Probe } from './probe.js';
import type { Random } from './random-trees.js';
import { MESSAGES, type MessageType } from './tree-specs.js';
import { createWallClock, type WallClock } from './wall-clock.js';

/** Something that happens to a machine: messages arrive, time passes, or tasks finish. */
export interface Turn {
  event: (MessageType | 'e.f')[] | number | 'finishTasks';
  fault: Fault | undefined;
}

export const faults: fc.Arbitrary<Fault> = fc.record({
  kinds: fc.uniqueArray(fc.constantFrom(...CALLBACKS), { minLength: 1, maxLength: 8 }),
  skip: fc.constantFrom(0, 0, 1, 2),
});

export const turns: fc.Arbitrary<Turn> = fc.record({
  event: fc.oneof(
    {
      weight: 4,
      arbitrary: fc.array(fc.constantFrom(...MESSAGES, 'e.f'), { minLength: 1, maxLength: 3 }),
    },
    { weight: 1, arbitrary: fc.integer({ min: 1, max: 40 }) },
    { weight: 1, arbitrary: fc.constant('finishTasks' as const) },
  ),
  fault: fc.oneof(fc.constant(undefined), faults),
});

export const scripts: fc.Arbitrary<Turn[]> = fc.noBias(
  fc.array(turns, { maxLength: 24, size: 'max' }),
);

/** A fixed seed keeps the suite repeatable. `SEED=7 RUNS=10000` searches elsewhere. */
export const seeded = (numRuns: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
  // Shrinking can take very long. Cut short before the test's timeout, it reports what it has.
  interruptAfterTimeLimit: 240_000,
  markInterruptAsFailure: true,
});

export interface Run extends Rig<Random> {
  clock: WallClock;
  probe: Probe;
  /** Plays a turn and waits until the machine is quiet. Gives the status of each `send`. */
  play(turn: Turn): Promise<string[]>;
}

/** A machine of a random tree, not yet started, with its own probe and a clock that reads `now`. */
export function createRun(
  tree: Tree<Random>,
  from?: MachineOptions<Random>['from'],
  now = 0,
  passive = false,
): Run {
  const probe = new Probe();
  const clock = createWallClock(now);
  const rig = create(tree, { deps: { probe }, from, clock, passive });
  rig.machine.subscribe(() => probe.call('listener', 'root'));
  rig.machine.observe(({ type }) => type === 'step' && probe.call('observer', 'root'));

  async function play({ event, fault }: Turn): Promise<string[]> {
    probe.arm(fault);
    if (event === 'finishTasks') probe.finishTasks();
    if (typeof event === 'number') rig.clock.advance(event);
    const statuses = Array.isArray(event) ? event.map((type) => rig.send(type).status) : [];
    await flush();
    probe.arm(undefined);
    return statuses;
  }
  return { ...rig, clock, probe, play };
}
