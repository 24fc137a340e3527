import { createMachine } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { expect, test } from 'vitest';
import { ApiError } from '../src/api/contract.js';
import { uploadProgress } from '../src/display.js';
import { TIMED_OUT } from '../src/trees/problems.js';
import { uploadQueue } from '../src/trees/upload-queue.js';
import type { Upload } from '../src/trees/upload.js';

/** Queues files of 300 bytes, which go at 100 bytes a second unless `trouble` says otherwise. */
function start(...names: string[]) {
  const clock = createTestClock();
  const signals: AbortSignal[] = [];
  const trouble: { error?: Error; delay?: number } = {};
  const api: Upload['deps']['api'] = {
    async *upload(file, signal) {
      signals.push(signal);
      for (let bytes = 100; bytes <= file.size; bytes += 100) {
        await new Promise<void>((resolve) => clock.setTimeout(resolve, trouble.delay ?? 1000));
        signal.throwIfAborted();
        if (trouble.error) throw trouble.error;
        yield bytes;
      }
    },
  };
  const machine = createMachine(uploadQueue, { deps: { api }, clock }).start();
  machine.send({ type: 'add', files: names.map((name) => new File([new Uint8Array(300)], name)) });

  const states = () => Object.values(machine.snapshot.children.queue!).map(({ state }) => state);
  return { machine, clock, signals, trouble, states, first: machine.child('queue', 'file-1')! };
}

test('two files are sent at a time, in the order they were added', async () => {
  const { machine, clock, states } = start('a', 'b', 'c');
  expect(states()).toEqual(['sending', 'sending', 'waiting']);
  await clock.advanceAsync(3000);
  expect(states()).toEqual(['done', 'done', 'sending']);
  await clock.advanceAsync(3000);
  expect(states()).toEqual(['done', 'done', 'done']);
  expect(machine.snapshot.data.queue).toEqual({ waiting: [], sending: [] });
});

test("the queue's snapshot shows each file's progress", async () => {
  const { machine, clock } = start('a');
  await clock.advanceAsync(2000);
  expect(uploadProgress(machine.snapshot.children.queue!['file-1']!)).toBeCloseTo(2 / 3);
});

test('files of the same name are kept apart, whenever they are added', () => {
  const { machine, states } = start('a', 'a');
  machine.send({ type: 'remove', id: 'file-1' });
  machine.send({ type: 'add', files: [new File([], 'a')] });
  expect(states()).toHaveLength(2);
});

test('cancelling aborts the request and frees the slot, and a retry joins the back', async () => {
  const { clock, signals, states, first } = start('a', 'b', 'c', 'd');
  await clock.advanceAsync(1000);
  first.send('cancel');
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false, false]);
  first.send('retry');
  await clock.advanceAsync(2000);
  expect(states()).toEqual(['waiting', 'done', 'sending', 'sending']);
  await clock.advanceAsync(1000);
  expect(first.snapshot.data.sending).toEqual({ bytes: 0 });
});

test('a file that is cancelled while it waits is never sent', async () => {
  const { machine, clock, signals, states } = start('a', 'b', 'c');
  machine.child('queue', 'file-3')?.send('cancel');
  await clock.advanceAsync(6000);
  expect(states()).toEqual(['done', 'done', 'cancelled']);
  expect(signals).toHaveLength(2);
});

test('a failure says why, and a retry can succeed', async () => {
  const { clock, trouble, first } = start('a');
  trouble.error = new ApiError({ message: 'No room.' });
  await clock.advanceAsync(1000);
  expect(first.snapshot.data.failed).toEqual({ message: 'No room.' });
  trouble.error = undefined;
  first.send('retry');
  await clock.advanceAsync(3000);
  expect(first.snapshot.status).toBe('done');
});

test.each([
  { delay: 7000, state: 'done', problem: undefined },
  { delay: 9000, state: 'failed', problem: TIMED_OUT },
])('with $delay ms between parts it ends up $state', async ({ delay, state, problem }) => {
  const { clock, trouble, first } = start('a');
  trouble.delay = delay;
  await clock.advanceAsync(30_000);
  expect([first.snapshot.state, first.snapshot.data.failed]).toEqual([state, problem]);
});

test('removing a file aborts its request and frees the slot', () => {
  const { machine, signals, states } = start('a', 'b', 'c');
  machine.send({ type: 'remove', id: 'file-1' });
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false, false]);
  expect(states()).toEqual(['sending', 'sending']);
});

test('stopping the queue aborts every request and starts no other', () => {
  const { machine, signals } = start('a', 'b', 'c');
  machine.stop();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});
