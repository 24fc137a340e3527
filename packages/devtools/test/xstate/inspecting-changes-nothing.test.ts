// @vitest-environment jsdom
import { inspectXState } from '@treestate/devtools/xstate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type AnyActor, createActor, createMachine, SimulatedClock } from 'xstate';
import { watching } from './inspected.js';
import { EVENTS, machineFrom, randomOf } from './random-machines.js';

/** Walks a random machine, and returns all that it did. Each step's entries follow a `|`. */
function walk(seed: number, inspect?: (event: unknown) => void): string[] {
  const random = randomOf(seed);
  const log: string[] = [];
  const machine = machineFrom(seed, {
    decide: () => log.push('guard') > 0 && random() < 0.5,
    entered: (path) => log.push(`entered ${path || 'root'}`),
    ran: (label) => log.push(label),
  });
  const clock = new SimulatedClock();
  const actor: AnyActor = createActor(machine, { clock, inspect });
  actor.subscribe({ next: () => log.push('|'), error: () => log.push('error') });
  actor.start();
  for (let step = 0; step < 15 && actor.getSnapshot().status === 'active'; step++) {
    const type = [...EVENTS, undefined][Math.floor(random() * (EVENTS.length + 1))];
    if (type) actor.send({ type });
    else clock.increment(10);
  }
  log.push(JSON.stringify(actor.getSnapshot().value));
  actor.stop();
  return log;
}

test('random machines do the same when inspected, and the steps name the states entered', async () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const read = watching();
  let compared = 0;
  for (let seed = 0; seed < 100; seed++) {
    const log = walk(seed, inspectXState());
    const { steps } = await read();
    expect(log, `seed ${seed}`).toEqual(walk(seed));
    if (log.includes('error')) continue;

    const entered = log.slice(log.indexOf('|')).flatMap((it) => it.split('entered ')[1] ?? []);
    const shown = steps
      .slice(1)
      .flatMap((step) => (step.outcome === 'started' ? [] : step.entered));
    expect(shown.sort(), `seed ${seed}`).toEqual(entered.sort());
    compared += entered.length;
  }
  expect(compared).toBeGreaterThan(500);
  expect(warn.mock.calls.join()).not.toContain('inspectXState');
}, 120_000);

test('an error that nobody listens for is still thrown', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const actions = (): never => expect.unreachable('nobody listens');
  const machine = createMachine({ on: { go: { actions } } });
  createActor(machine, { inspect: inspectXState() }).start().send({ type: 'go' });
  expect(() => vi.runAllTimers()).toThrow('nobody listens');
});
