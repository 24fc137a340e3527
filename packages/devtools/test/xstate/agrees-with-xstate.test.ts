import { analyze } from '@treestate/devtools';
import { fromXState } from '@treestate/devtools/xstate';
import { expect, test } from 'vitest';
import { type AnyActor, type AnyStateMachine, createActor, SimulatedClock } from 'xstate';
import { EVENTS, machineFrom, randomOf } from './random-machines.js';

const MACHINES = 400;

const pathsIn = (value: unknown, above = ''): string[] =>
  Object.entries(typeof value === 'string' ? { [value]: {} } : (value as object)).flatMap(
    ([key, inner]) => [above + key, ...pathsIn(inner, `${above}${key}.`)],
  );

/** Runs a random machine in XState, many times over, with random events and answers to guards. */
function walk(seed: number): Record<'entered' | 'left' | 'ran', Set<string>> & {
  machine: AnyStateMachine;
} {
  const random = randomOf(seed + 1_000_000);
  const [entered, left, ran] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const machine = machineFrom(seed, {
    decide: () => random() < 0.5,
    entered: (path) => entered.add(path),
    ran: (label) => ran.add(label),
  });

  for (let run = 0; run < 10; run++) {
    const clock = new SimulatedClock();
    const actor: AnyActor = createActor(machine, { clock });
    // A cycle of `always` ends the actor.
    actor.subscribe({ error: () => {} });
    let active: string[] = [];
    actor.start();
    for (let step = 0; step < 20 && actor.getSnapshot().status !== 'error'; step++) {
      const { value, children, status } = actor.getSnapshot();
      const now = pathsIn(value);
      for (const path of now) entered.add(path);
      for (const path of active) if (!now.includes(path)) left.add(path);
      active = now;
      if (status !== 'active') break;

      const results = Object.keys(children).flatMap((id) =>
        ['done', 'error'].map((kind) => `xstate.${kind}.actor.${id}`),
      );
      const types = [...EVENTS, 'other', ...results, undefined];
      const type = types[Math.floor(random() * types.length)];
      if (type) actor.send({ type });
      else clock.increment(10);
    }
    actor.stop();
  }
  return { machine, entered, left, ran };
}

test('no problem that analyze reports is refuted by running XState', () => {
  const reported = { unreachable: 0, 'dead-end': 0, shadowed: 0 };
  for (let seed = 0; seed < MACHINES; seed++) {
    const { machine, entered, left, ran } = walk(seed);
    for (const { kind, state, message } of analyze(fromXState(machine)).problems) {
      const about = `seed ${seed}: ${message}`;
      reported[kind as keyof typeof reported]++;
      if (kind === 'unreachable') expect.soft(entered, about).not.toContain(state);
      if (kind === 'dead-end') expect.soft(left, about).not.toContain(state);
      if (kind === 'shadowed') expect.soft(ran, about).not.toContain(/move\d+_/.exec(message)![0]);
    }
  }
  expect(Math.min(...Object.values(reported))).toBeGreaterThan(20);
}, 120_000);
