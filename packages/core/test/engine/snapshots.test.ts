import { defineTree, methodsOf, waitFor } from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import { boom, createLog, explode, libraryError, start } from '../support/harness.js';

const run = vi.fn();
const door = defineTree<{
  messages: { type: 'open' | 'shut' | 'knock' | 'remove' } | { type: 'unlock'; code: number };
  data: { locked: number };
}>()({
  on: { remove: 'gone' },
  states: {
    closed: {
      tags: ['safe'],
      on: { knock: run },
      states: {
        locked: {
          data: 42,
          tags: ['secure'],
          on: {
            unlock: {
              when: ({ message, data }) => message.code === data.locked,
              run,
              to: 'unlocked',
            },
          },
        },
        unlocked: { on: { open: 'opened' } },
      },
    },
    opened: { on: { shut: 'closed' } },
    gone: { final: true },
  },
});
const unlock = { type: 'unlock', code: 42 } as const;

describe('a snapshot', () => {
  test('answers for the moment it was taken', () => {
    const { machine, send } = start(door);
    const { snapshot } = machine;
    send(unlock);
    send('open');
    expect([
      snapshot.matches('root'),
      snapshot.matches('closed'),
      snapshot.matches('opened'),
    ]).toEqual([true, true, false]);
    expect(['safe', 'secure', 'other'].map((tag) => snapshot.hasTag(tag))).toEqual([
      true,
      true,
      false,
    ]);
    expect([snapshot.can(unlock), snapshot.can('shut')]).toEqual([true, false]);
    expect(machine.snapshot.hasTag('safe')).toBe(false);
  });

  test('answers can by asking guards and running nothing else', () => {
    const { snapshot } = start(door).machine;
    run.mockClear();
    const messages = [unlock, { ...unlock, code: 0 }, 'knock', 'open', 'remove'] as const;
    expect(messages.map((message) => snapshot.can(message))).toEqual([
      true,
      false,
      true,
      false,
      true,
    ]);
    expect(run).not.toHaveBeenCalled();
  });

  test("asks a declared handler's can, and says no for a guard that throws", () => {
    const { machine, errors } = start(
      defineTree({
        on: { shy: { handle: () => {}, can: () => false }, broken: { when: explode } },
      }),
    );
    expect([machine.snapshot.can('shy'), machine.snapshot.can('broken'), errors]).toEqual([
      false,
      false,
      [],
    ]);
  });

  test('of an ended machine can take nothing', () => {
    expect(start(door).send('remove').snapshot?.can('remove')).toBe(false);
  });

  test('serialises to its fields', () => {
    expect(JSON.parse(JSON.stringify(start(door).machine.snapshot))).toEqual({
      status: 'running',
      state: 'locked',
      active: ['root', 'closed', 'locked'],
      data: { locked: 42 },
      pending: false,
      children: {},
    });
  });

  test('stays the same object, unannounced, until something changes', () => {
    const { machine, send } = start(door);
    const before = machine.snapshot;
    const listener = vi.fn();
    machine.subscribe(listener);
    const statuses = [send('knock'), send('open'), send({ ...unlock, code: 0 })].map(
      ({ status }) => status,
    );
    expect(statuses).toEqual(['handled', 'unhandled', 'refused']);
    expect(machine.snapshot).toBe(before);
    expect(listener).not.toHaveBeenCalled();
  });
});

test('an outcome describes the step', () => {
  const { machine, send } = start(door);
  const previous = send(unlock).snapshot;
  const outcome = send('open');
  expect(outcome).toMatchObject({
    status: 'handled',
    message: { type: 'open' },
    handledBy: 'unlocked',
    exited: ['unlocked', 'closed'],
    entered: ['opened'],
  });
  expect(outcome.previous).toBe(previous);
  expect(outcome.snapshot).toBe(machine.snapshot);
});

test('send and sendAsync are bound and keep their identity', async () => {
  const { machine } = start(door);
  const { send, sendAsync } = machine;
  send(unlock);
  expect((await sendAsync('open')).entered).toEqual(['opened']);
  expect([machine.send, machine.sendAsync]).toEqual([send, sendAsync]);
});

describe('a subscriber', () => {
  test('that throws is reported, and the machine and the others carry on', () => {
    const log = createLog();
    const { machine, send, errors } = start(door);
    machine.subscribe(explode);
    machine.subscribe(({ state }) => log.add(state));
    expect([send(unlock).status, send('open').status]).toEqual(['handled', 'handled']);
    expect([log.take(), errors]).toEqual([
      ['unlocked', 'opened'],
      [boom, boom],
    ]);
  });

  test('removed during a round is not called, and one added waits for the next', () => {
    const log = createLog();
    const { machine, send } = start(door);
    const removeFirst = machine.subscribe(() => {
      removeFirst();
      removeSecond();
      machine.subscribe(({ state }) => log.add(`added ${state}`));
    });
    const removeSecond = machine.subscribe(log.note('removed'));
    machine.subscribe(({ state }) => log.add(`kept ${state}`));
    send(unlock);
    send('open');
    expect(log.take()).toEqual(['kept unlocked', 'kept opened', 'added opened']);
  });

  test('added twice is removed one subscription at a time', () => {
    const { machine, send } = start(door);
    const listener = vi.fn();
    const remove = machine.subscribe(listener);
    machine.subscribe(listener);
    remove();
    remove();
    send(unlock);
    expect(listener).toHaveBeenCalledOnce();
  });
});

describe('waitFor', () => {
  test('resolves with the first match, the current snapshot included', async () => {
    const { machine, send, clock } = start(door);
    expect(await waitFor(machine, ({ state }) => state === 'locked')).toBe(machine.snapshot);
    const waiting = waitFor(machine, ({ state }) => state !== 'locked', { timeout: 10 });
    send(unlock);
    send('open');
    expect([(await waiting).state, clock.pending]).toEqual(['unlocked', 0]);
  });

  test('sees the last snapshot, and rejects if that does not match either', async () => {
    const { machine, send } = start(door);
    const [done, never] = [
      waitFor(machine, ({ status }) => status === 'done'),
      waitFor(machine, () => false),
    ];
    send('remove');
    await expect(never).rejects.toEqual(libraryError('ENDED'));
    await expect(waitFor(machine, () => false)).rejects.toEqual(libraryError('ENDED'));
    expect((await done).state).toBe('gone');
  });

  test("rejects at its timeout, by the machine's clock", async () => {
    const { machine, clock } = start(door);
    const waiting = waitFor(machine, () => false, { timeout: 10 });
    clock.advance(10);
    await expect(waiting).rejects.toEqual(libraryError('TIMEOUT'));
  });

  test('rejects with the reason of its signal, or what the predicate throws', async () => {
    const { machine } = start(door);
    const controller = new AbortController();
    const { signal } = controller;
    const waiting = waitFor(machine, () => false, { signal });
    controller.abort(boom);
    await expect(waiting).rejects.toBe(boom);
    await expect(waitFor(machine, () => true, { signal })).rejects.toBe(boom);
    await expect(waitFor(machine, explode)).rejects.toBe(boom);
  });
});

test('methodsOf gives a method per message, and can be awaited', async () => {
  const methods = await methodsOf(start(door).machine);
  expect(methods.unlock({ code: 42 }).message).toEqual(unlock);
  expect(methods.open().entered).toEqual(['opened']);
  expect(methods.open).toBe(methods.open);
});
