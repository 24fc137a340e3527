import { nested, settled, waitFor } from '@treestate/core';
import { expect, test } from 'vitest';
import { createGate, defineUnchecked, flush, libraryError, start } from '../support/harness.js';

/** Whether a promise has settled once everything that can make progress has. */
async function isOver(promise: Promise<unknown>): Promise<boolean> {
  return Promise.race([promise.then(() => true), flush().then(() => false)]);
}

const loading = (run: () => unknown) =>
  defineUnchecked({
    on: { cancel: 'loaded' },
    states: { loading: { task: { run, onDone: 'loaded' } }, loaded: {} },
  });

test('a machine with only timers and effects is settled', async () => {
  const { machine } = start(defineUnchecked({ effect: () => {}, after: { delay: 5 } }));
  expect(await settled(machine)).toBe(machine.snapshot);
});

test('it waits for a task, the step of its result, and the task that follows', async () => {
  const gates = [createGate(), createGate()];
  const { machine } = start(
    defineUnchecked({
      states: {
        first: { task: { run: () => gates[0]!.promise, onDone: 'second' } },
        second: { task: { run: () => gates[1]!.promise, onDone: 'last' } },
        last: {},
      },
    }),
  );
  const waiting = settled(machine);
  for (const gate of gates) {
    expect(await isOver(waiting)).toBe(false);
    gate.resolve();
  }
  expect((await waiting).state).toBe('last');
});

test('it waits for an async handler and the messages behind it', async () => {
  const gate = createGate();
  const { machine, send } = start(
    defineUnchecked({ on: { wait: () => gate.promise, go: 'b' }, states: { a: {}, b: {} } }),
  );
  send('wait');
  send('go');
  const waiting = settled(machine);
  expect(await isOver(waiting)).toBe(false);
  gate.resolve();
  expect((await waiting).state).toBe('b');
});

test("it waits for a nested machine's task", async () => {
  const gate = createGate();
  const { machine } = start(defineUnchecked({ machine: nested(loading(() => gate.promise)) }));
  const waiting = settled(machine);
  expect(await isOver(waiting)).toBe(false);
  gate.resolve();
  expect((await waiting).children).toMatchObject({ root: { state: 'loaded' } });
});

test.for(['cancel', 'stop', 'reject'])('a task is no longer waited for after %s', async (way) => {
  const gate = createGate();
  const { machine, send } = start(loading(() => gate.promise));
  const waiting = settled(machine);
  await flush();
  if (way === 'cancel') send('cancel');
  else if (way === 'stop') machine.stop();
  else gate.reject(new Error('offline'));
  expect(await isOver(waiting)).toBe(true);
});

test('it gives up at a timeout or an abort, and leaves no timer', async () => {
  const { machine, clock } = start(loading(() => createGate().promise));
  const controller = new AbortController();
  const timed = settled(machine, { timeout: 100 });
  const aborted = settled(machine, { signal: controller.signal, timeout: 5000 });
  clock.advance(100);
  controller.abort('enough');
  await expect(timed).rejects.toEqual(libraryError('TIMEOUT'));
  await expect(aborted).rejects.toBe('enough');
  expect(clock.pending).toBe(0);
});

test('a waitFor that times out on a passive machine says so', async () => {
  const { machine, clock } = start(
    loading(async () => {}),
    { passive: true },
  );
  const waiting = waitFor(machine, (snapshot) => snapshot.matches('loaded'), { timeout: 10 });
  clock.advance(10);
  await expect(waiting).rejects.toThrow(/passive/);
});
