import { defineTree, nested } from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import { defineUnchecked, libraryError } from '../support/harness.js';
import { createSite } from './support.js';

const boom = new Error('boom');
const LEASE = 30_000;

interface Actions {
  post(type: string): void;
  schedule(type: string, options: object): void;
  update(state: string, change: () => unknown): void;
  output: unknown;
  error: unknown;
}

describe('a timer whose step throws', () => {
  let isBroken = true;
  const run = () => {
    if (isBroken) throw boom;
  };
  const expire = { to: 'expired', run };
  const after = { delay: 500, ...expire };
  const childWith = (fields: object) =>
    nested(
      defineUnchecked({
        states: { a: { after: { delay: 500, to: 'b', ...fields } }, b: { final: true } },
      }),
    );

  async function withHold(held: { on?: object; [field: string]: unknown }) {
    isBroken = true;
    const states = { held: { ...held, on: { buy: 'sold', ...held.on } }, sold: {}, expired: {} };
    const site = createSite(defineUnchecked({ states }));
    await site.machines.create('a');
    site.clock.advance(500);
    return site;
  }

  test.each([
    ['after', { after }],
    [
      'an async handler',
      {
        after: {
          delay: 500,
          handle: async (ctx: { goTo(to: string): unknown }) => (run(), ctx.goTo('expired')),
        },
      },
    ],
    ['a later timer', { after: [after, { delay: 500, to: 'sold' }] }],
    [
      'a scheduled message',
      { onEnter: (ctx: Actions) => ctx.schedule('expire', { delay: 500 }), on: { expire } },
    ],
    [
      'a post',
      { after: { delay: 500, run: (ctx: Actions) => ctx.post('expire') }, on: { expire } },
    ],
    ['a nested machine', { machine: childWith({ run }), onDone: 'expired' }],
    ["a nested machine's owner", { machine: childWith({}), onDone: expire }],
    ['an onError that throws', { after, onError: () => JSON.parse('') }],
  ])('is tried again, and no message passes it: %s', async (_, held) => {
    const { machines, errors, scheduled, clock } = await withHold(held);
    expect([await machines.wake('a'), await machines.wake('a')]).toEqual([31_500, 31_500]);
    expect([scheduled(), errors.length]).toEqual([[1500, 31_500], 2]);
    expect(await machines.send('a', 'buy', { key: 'k' })).toMatchObject({
      status: 'failed',
      error: errors[2],
      snapshot: { state: 'held' },
    });
    clock.advance(LEASE);
    expect(await machines.wake('a')).toBe(61_500);
    isBroken = false;
    expect(await machines.send('a', 'buy', { key: 'k' })).toMatchObject({
      status: 'unhandled',
      snapshot: { state: 'expired' },
    });
  });

  test('is not delivered by a read', async () => {
    const { machines, errors } = await withHold({ after });
    expect([(await machines.read('a'))?.state, errors]).toEqual(['held', []]);
  });

  test('is spent if a state takes the error', async () => {
    const { machines, errors } = await withHold({ after, onError() {} });
    expect(await machines.wake('a')).toBeUndefined();
    expect([(await machines.send('a', 'buy')).snapshot.state, errors]).toEqual(['sold', []]);
  });

  test('does not undo the task before it', async () => {
    isBroken = true;
    const charge = vi.fn(async () => {});
    const states = {
      charging: { task: { run: charge, onDone: 'held' } },
      held: { after: { ...after, delay: 0 } },
      expired: {},
    };
    const { machines } = createSite(defineUnchecked({ states }));
    await machines.create('a');
    await machines.wake('a');
    expect((await machines.read('a'))?.state).toBe('held');
    isBroken = false;
    await machines.wake('a');
    expect([(await machines.read('a'))?.state, charge.mock.calls.length]).toEqual(['expired', 1]);
  });
});

describe('a task whose result makes a step throw', () => {
  async function withCharge(more: object = {}) {
    const charge = vi.fn(async (_: { resumed: boolean }) => {});
    const onEnter = vi.fn((): void => {
      throw boom;
    });
    const charging = { task: { run: charge, onDone: 'paid' }, ...more };
    const states = { charging, paid: { onEnter }, other: {} };
    const site = createSite(defineUnchecked({ states }));
    await site.machines.create('a');
    return { ...site, charge, mend: () => onEnter.mockImplementation(() => {}) };
  }

  test('runs again after a lease, until its result gets through', async () => {
    const { machines, clock, errors, charge, mend, scheduled } = await withCharge();
    expect(await machines.wake('a')).toBe(1000 + LEASE);
    expect([errors, scheduled().at(-1)]).toEqual([[boom], 1000 + LEASE]);
    clock.advance(LEASE);
    expect(await machines.wake('a')).toBe(1000 + 2 * LEASE);
    mend();
    clock.advance(LEASE);
    expect(await machines.wake('a')).toBeUndefined();
    expect((await machines.read('a'))?.state).toBe('paid');
    expect(charge.mock.calls.map(([{ resumed }]) => resumed)).toEqual([false, true, true]);
  });

  test('holds up no message and no deadline', async () => {
    const after = { delay: 500, to: 'other' };
    const { machines } = await withCharge({ after, on: { cancel: 'other' } });
    expect(await machines.wake('a')).toBe(1500);
    expect((await machines.send('a', 'cancel')).snapshot.state).toBe('other');
  });

  test('has ended if a state takes the error', async () => {
    const { machines, charge } = await withCharge({ onError() {} });
    expect([await machines.wake('a'), await machines.wake('a')]).toEqual([undefined, undefined]);
    expect(charge).toHaveBeenCalledOnce();
  });
});

describe('a task whose outcome cannot be saved', () => {
  const unfit = () => {};
  const keep = (field: 'output' | 'error', to: string) => ({
    to,
    run: (ctx: Actions) => ctx.update('root', () => ctx[field]),
  });
  const handlers = { onDone: keep('output', 'paid'), onError: keep('error', 'failed') };

  async function wakeThrice(charging: object) {
    const states = { charging, paid: {}, failed: {} };
    const site = createSite(defineUnchecked({ data: null, states }));
    await site.machines.create('a');
    for (let i = 0; i < 3; i++) {
      expect(await site.machines.wake('a')).toBeUndefined();
      site.clock.advance(LEASE);
    }
    return { ...site, snapshot: (await site.machines.read('a'))! };
  }

  test.each<[string, (ctx: Actions) => Promise<unknown>]>([
    ['a result', async () => unfit],
    ['an error', () => Promise.reject(Object.assign(new Error('503'), { unfit }))],
    ['an update', (ctx) => new Promise(() => ctx.update('root', () => unfit))],
    ['a post', (ctx) => new Promise(() => ctx.post('spoil'))],
  ])('fails with the reason, and is not run again: %s', async (_, code) => {
    const run = vi.fn(code);
    const spoil = (ctx: Actions) => ctx.update('root', () => unfit);
    const { snapshot, errors } = await wakeThrice({ task: { run, ...handlers }, on: { spoil } });
    expect(snapshot).toMatchObject({ state: 'failed', data: { root: { code: 'UNSAVEABLE' } } });
    expect([run.mock.calls.length, errors]).toEqual([1, [libraryError('UNSAVEABLE')]]);
  });

  test.each([
    ['there is no onError', undefined, 1],
    ['onError spoils the data too', (ctx: Actions) => ctx.update('root', () => unfit), 2],
  ])('ends where it is if %s', async (_, onError, reports) => {
    const run = vi.fn(async () => unfit);
    const { snapshot, errors } = await wakeThrice({ task: { ...handlers, run, onError } });
    expect([snapshot.state, run.mock.calls.length, errors.length]).toEqual([
      'charging',
      1,
      reports,
    ]);
  });

  test.each([0, 1])('does not fail a task that ends with it, from place %i', async (place) => {
    const onError = vi.fn();
    const task = [{ run: async () => {}, onDone() {}, onError }];
    const spoiler = {
      run: async () => unfit,
      onDone: { run: handlers.onDone.run },
      onError: 'failed',
    };
    task.splice(place, 0, spoiler as never);
    const { snapshot } = await wakeThrice({ task });
    expect([snapshot.state, onError.mock.calls]).toEqual(['failed', []]);
  });
});

test('a timer whose data cannot be saved stays in its row', async () => {
  const after = { delay: 0, run: (ctx: Actions) => ctx.update('root', () => () => {}) };
  const { machines, writes } = createSite(defineTree({ data: null, after } as never));
  await machines.create('a');
  await expect(machines.wake('a')).rejects.toEqual(libraryError('UNSAVEABLE'));
  expect(writes).toHaveLength(1);
});
