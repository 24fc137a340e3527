import { type Clock, createMachine, defineTree } from '@treestate/core';
import { createTestClock, explore } from '@treestate/core/testing';
import { describe, expect, it } from 'vitest';

const SETTLE = { type: '$settle' };
const advance = (ms: number) => ({ type: '$advance' as const, ms });
const sleep = (clock: Clock, ms: number) =>
  new Promise<void>((resolve) => clock.setTimeout(resolve, ms));

interface Login {
  messages: { type: 'submit'; user: string } | { type: 'cancel' };
  deps: { check(user: string): Promise<void> };
}

const login = defineTree<Login>()({
  states: {
    editing: { on: { submit: 'checking' } },
    checking: {
      task: async ({ message, deps, goTo }) => {
        await deps.check(message.type === 'submit' ? message.user : '');
        return goTo('welcome');
      },
      onError: 'rejected',
      after: { delay: 10_000, to: 'timedOut' },
      on: { cancel: 'cancelled' },
    },
    welcome: {},
    rejected: {},
    timedOut: {},
    cancelled: {},
  },
});

const good = { type: 'submit', user: 'ada' } as const;
const bad = { type: 'submit', user: 'eve' } as const;
const deps = {
  async check(user: string) {
    if (user !== 'ada') throw new Error('Unknown user');
  },
};

describe('explore, with timers and async work', () => {
  it('lets a task finish, fail, be interrupted and be outrun by a timer', async () => {
    const { paths } = await explore(login, { messages: [good, bad, 'cancel'], deps });
    expect(paths).toEqual({
      editing: [],
      checking: [good],
      welcome: [good, SETTLE],
      rejected: [bad, SETTLE],
      cancelled: [good, { type: 'cancel' }],
      timedOut: [good, advance(10_000)],
    });
  });

  it('gives paths that a test can follow with a test clock', async () => {
    const { paths } = await explore(login, { messages: [good, bad, 'cancel'], deps });
    for (const [state, path] of Object.entries(paths)) {
      const clock = createTestClock();
      const machine = createMachine(login, { deps, clock }).start();
      for (const step of path!) {
        if (step.type === '$settle') await clock.advanceAsync(0);
        else if (step.type === '$advance') clock.advance(step.ms);
        else machine.send(step);
      }
      expect(machine.snapshot.state).toBe(state);
    }
  });

  it('does not hang on a task that never settles', async () => {
    const result = await explore(login, {
      messages: [good, 'cancel'],
      deps: { check: () => new Promise(() => {}) },
    });
    expect(result).toMatchObject({ unreached: ['welcome', 'rejected'], hitBound: false });
  });

  it('sees a task through several equal waits on the clock that fakes are given', async () => {
    const { paths } = await explore(login, {
      messages: [good],
      deps: (clock) => ({ check: () => sleep(clock, 50).then(() => sleep(clock, 50)) }),
    });
    expect(paths.welcome).toEqual([good, advance(50), SETTLE, advance(50), SETTLE]);
  });

  it('tells apart the stages of a task that shows no progress', async () => {
    const tree = defineTree<{ deps: { clock: Clock } }>()({
      states: {
        working: {
          task: async ({ deps, goTo }) => {
            for (let stage = 0; stage < 3; stage++) await sleep(deps.clock, 50);
            return goTo('finished');
          },
        },
        finished: {},
      },
    });
    const { paths } = await explore(tree, { messages: [], deps: (clock) => ({ clock }) });
    expect(paths.finished).toHaveLength(6);
  });

  it('interrupts the second of two tasks only if its fake takes time', async () => {
    const tree = defineTree<{ deps: { work(): Promise<void> } }>()({
      states: {
        packing: { task: ({ deps, goTo }) => deps.work().then(() => goTo('sending')) },
        sending: {
          task: ({ deps, goTo }) => deps.work().then(() => goTo('sent')),
          on: { cancel: 'recalled' },
        },
        sent: {},
        recalled: {},
      },
    });
    const messages = ['cancel'];
    const instant = await explore(tree, { messages, deps: { work: async () => {} } });
    const slow = await explore(tree, {
      messages,
      deps: (clock) => ({ work: () => sleep(clock, 1) }),
    });
    expect([instant.unreached, slow.unreached]).toEqual([['recalled'], []]);
  });

  it('throws instead of hanging on a task that is retried for ever', async () => {
    const tree = defineTree({
      states: {
        trying: { task: () => Promise.reject(new Error('down')), onError: 'trying' },
        up: {},
      },
    });
    await expect(explore(tree, { messages: [] })).rejects.toMatchObject({
      code: 'ENDLESS_TASKS',
      state: 'trying',
    });
  });

  it('makes fakes afresh for each run', async () => {
    const { paths, unreached } = await explore(login, {
      messages: [good],
      deps: () => {
        let calls = 0;
        return { check: async () => void (calls++ && (await Promise.reject())) };
      },
    });
    expect(paths.welcome).toEqual([good, SETTLE]);
    expect(unreached).toContain('rejected');
  });

  it('waits for each async handler, or lets it time out', async () => {
    const tree = defineTree({
      states: {
        idle: {
          onError: 'late',
          on: {
            left: { handle: async ({ goTo }) => goTo('west'), timeout: 30 },
            right: { handle: async ({ goTo }) => goTo('east'), timeout: 30 },
          },
        },
        west: {},
        east: {},
        late: {},
      },
    });
    const { paths } = await explore(tree, { messages: ['left', 'right'] });
    expect(paths.west).toEqual([{ type: 'left' }, SETTLE]);
    expect(paths.east).toEqual([{ type: 'right' }, SETTLE]);
    expect(paths.late).toEqual([{ type: 'left' }, advance(30)]);
  });

  it('hears what an effect posts later, and releases every effect that it started', async () => {
    let [opened, closed] = [0, 0];
    const tree = defineTree({
      states: {
        connecting: {
          effect: ({ post }) => {
            opened++;
            void Promise.resolve().then(() => post('open'));
            return () => closed++;
          },
          on: { open: 'online' },
        },
        online: {},
      },
    });
    const { paths } = await explore(tree, { messages: [] });
    expect(paths.online).toEqual([SETTLE]);
    expect(closed).toBe(opened);
  });

  it('fires timers in their order, and sees that a cycle of them repeats', async () => {
    const light = defineTree({
      states: {
        green: {
          after: [
            { delay: 60, to: 'stuck' },
            { delay: 30, to: 'red' },
          ],
        },
        red: { after: { delay: 20, to: 'green' } },
        stuck: {},
      },
    });
    const result = await explore(light, { messages: [] });
    expect(result.paths.red).toEqual([advance(30)]);
    expect(result).toMatchObject({ unreached: ['stuck'], hitBound: false, situations: 2 });
  });

  it('sends messages between timers only when given a wait to try', async () => {
    const session = defineTree({
      states: {
        active: { idle: { delay: 100, to: 'asleep' }, after: { delay: 150, to: 'expired' } },
        asleep: {},
        expired: {},
      },
    });
    expect((await explore(session, { messages: ['ping'] })).unreached).toEqual(['expired']);
    const { paths } = await explore(session, { messages: ['ping', advance(75)] });
    expect(paths.expired).toEqual([advance(75), { type: 'ping' }, advance(75)]);
  });
});
