import { defineTree, nested, nestedEach, type Tree } from '@treestate/core';
import { type PersistOptions, saved } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createGate, createLog, flush } from '../support/harness.js';
import { channels } from './channels.js';
import { cartTree, MemoryStorage, openTab, SlowStorage } from './support.js';

beforeEach(() => void vi.stubGlobal('BroadcastChannel', channels.reset()));
afterEach(() => void vi.unstubAllGlobals());

const log = createLog();
const cart = cartTree();

/** Opens tabs on one storage and one clock. Each has its name as its deps. */
function browser(tree: Tree, options?: Partial<PersistOptions>) {
  const storage = new MemoryStorage();
  const clock = createTestClock();
  const open = (name: string) =>
    openTab(tree, storage, { sync: true, ...options }, { clock, deps: { name } });
  const [a, b] = [open('a'), open('b')];
  log.take();
  return { a, b, open, storage, clock };
}

type Named = { deps: object; signal: AbortSignal };
const nameOf = ({ deps }: Named): string => Reflect.get(deps, 'name');
const noted = (what: string) => (ctx: Named) => log.add(`${nameOf(ctx)} ${what}`);
const effect = (ctx: Named) => (noted('opens')(ctx), () => noted('closes')(ctx));
function task(ctx: Named): Promise<void> {
  noted('works')(ctx);
  ctx.signal.addEventListener('abort', () => noted('aborts')(ctx));
  return new Promise(() => {});
}

const job = defineTree({
  data: 0,
  on: { count: ({ update }) => update('root', (n) => Number(n) + 1) },
  states: {
    idle: { on: { go: 'busy', wait: 'waiting' } },
    waiting: { after: { delay: 100, to: 'busy' } },
    busy: {
      data: '',
      onEnter: noted('enters'),
      onExit: noted('exits'),
      effect,
      task,
      on: { cancel: 'idle', finish: 'over' },
    },
    over: { final: true },
  },
});

describe('tabs that sync', () => {
  test('follow each other, and do not write back what they follow', async () => {
    const { a, b, storage } = browser(cart);
    storage.calls.length = 0;
    a.add('tea');
    await flush();
    b.add('jam');
    await flush();
    expect([a.items(), b.items()]).toEqual(Array(2).fill(['tea', 'jam']));
    expect(storage.calls.filter((call) => call === 'set')).toHaveLength(2);
  });

  test('do so on an asynchronous storage', async () => {
    const memory = new MemoryStorage();
    const [a, b] = [1, 2].map(() => openTab(cart, new SlowStorage(memory), { sync: true }));
    a!.add('tea');
    await saved(a!.machine);
    await flush();
    await saved(b!.machine);
    expect(b!.items()).toEqual(['tea']);
  });

  test('agree after both have made a change at once', async () => {
    const { a, b } = browser(cart);
    a.add('tea');
    b.add('jam');
    await flush();
    expect([a.items(), b.items()]).toEqual([['jam'], ['jam']]);
  });

  test('run hooks and tasks where the state was entered, and effects everywhere', async () => {
    const { a, b } = browser(job);
    a.send('go');
    await flush();
    expect(log.take()).toEqual(['a enters', 'a opens', 'a works', 'b opens']);
    b.send('count');
    await flush();
    expect([a.items(), log.take()]).toEqual([1, []]);
    b.send('cancel');
    await flush();
    expect(log.take()).toEqual(['b exits', 'b closes', 'a aborts', 'a closes']);
  });

  test('keep data that is omitted for as long as its visit', async () => {
    const { a, b } = browser(job, { omit: ['busy'] });
    a.send('go');
    a.machine.data('busy').update(() => 'hunter2');
    await flush();
    b.send('count');
    await flush();
    expect([a, b].map(({ machine }) => machine.snapshot.data)).toEqual([
      { root: 1, busy: 'hunter2' },
      { root: 1, busy: '' },
    ]);
  });

  test('fire a timer in one tab only, whether the others followed or resumed', async () => {
    const { a, b, open, clock } = browser(job);
    b.send('wait');
    await flush();
    const c = open('c');
    clock.advance(5000);
    expect(log.take().filter((line) => line.endsWith('works'))).toEqual(['b works']);
    expect([a.state(), c.state(), clock.pending]).toEqual(['busy', 'busy', 0]);
  });

  test('fire it within a second in another tab, if the first has closed', async () => {
    const { a, open, clock } = browser(job);
    open('c');
    a.send('wait');
    await flush();
    a.machine.stop();
    clock.advance(1100);
    expect(log.take().filter((line) => line.endsWith('works'))).toHaveLength(1);
  });

  describe('on a storage that takes its time', () => {
    async function waitingTabs(latency: (name: string) => number) {
      const memory = new MemoryStorage();
      const clock = createTestClock();
      const tabs = ['a', 'b', 'c'].map((name) => {
        const pause = () => new Promise<void>((end) => clock.setTimeout(end, latency(name)));
        const storage = {
          getItem: (key: string) => pause().then(() => memory.getItem(key)),
          setItem: (key: string, text: string) => pause().then(() => memory.setItem(key, text)),
          removeItem: (key: string) => pause().then(() => memory.removeItem(key)),
        };
        return openTab(slowJob, storage, { sync: true }, { clock, deps: { name } });
      });
      await clock.advanceAsync(20_000);
      tabs[0]!.send('wait');
      await clock.advanceAsync(20_000);
      expect(tabs.map(({ state }) => state())).toEqual(Array(3).fill('waiting'));
      log.take();
      return { tabs, clock };
    }
    const slowJob = defineTree({
      states: {
        idle: { on: { wait: 'waiting' } },
        waiting: { after: { delay: 30_000, to: 'busy' }, on: { hurry: 'hurrying' } },
        hurrying: { after: { delay: 60, to: 'busy' } },
        busy: { task },
      },
    });

    test.each([50, 300, 2000])('fire a timer in one tab only, at %i ms a call', async (ms) => {
      const { tabs, clock } = await waitingTabs(() => ms);
      await clock.advanceAsync(60_000);
      expect(log.take()).toEqual(['a works']);
      expect([tabs.map(({ state }) => state()), clock.pending]).toEqual([Array(3).fill('busy'), 0]);
    });

    test.each([50, 300, 2000])(
      'do so for one that is due before they hear of it, at %i ms',
      async (ms) => {
        const { tabs, clock } = await waitingTabs(() => ms);
        tabs[0]!.send('hurry');
        await clock.advanceAsync(60_000);
        expect(log.take()).toEqual(['a works']);
        expect([tabs.map(({ state }) => state()), clock.pending]).toEqual([
          Array(3).fill('busy'),
          0,
        ]);
      },
    );

    test('still deliver an overdue timer before a message', async () => {
      const { tabs, clock } = await waitingTabs(() => 2000);
      tabs[0]!.machine.stop();
      await clock.advanceAsync(11_100);
      expect(tabs[1]!.state()).toBe('waiting');
      expect([tabs[1]!.send('hurry').status, tabs[1]!.state()]).toEqual(['unhandled', 'busy']);
    });

    test('fire it in another tab if the write of the first never ends', async () => {
      let isStuck = false;
      const { tabs, clock } = await waitingTabs((name) => (isStuck && name === 'a' ? 1e9 : 300));
      tabs[2]!.machine.stop();
      isStuck = true;
      await clock.advanceAsync(20_000);
      expect(log.take()).toEqual(['a works']);
      await clock.advanceAsync(1000);
      expect(log.take()).toEqual(['b works']);
    });
  });

  test('finish together, and leave no save and no channel', async () => {
    const { a, b, storage } = browser(job);
    a.send('go');
    a.send('finish');
    await flush();
    expect(b.machine.snapshot).toMatchObject({ status: 'done', state: 'over' });
    expect([storage.items.size, channels.open.size]).toEqual([0, 0]);
  });

  test('do not follow once stopped, nor stop for one that is', async () => {
    const { a, b } = browser(cart);
    b.machine.stop();
    a.add('tea');
    await flush();
    expect([a.machine.snapshot.status, b.items(), channels.open.size]).toEqual(['running', [], 1]);
  });

  test('follow after an async handler, and do not cut it short', async () => {
    const gate = createGate();
    const { a, b } = browser(
      defineTree({ on: { think: () => gate.promise }, states: { x: { on: { go: 'y' } }, y: {} } }),
    );
    const outcome = b.machine.sendAsync('think');
    a.send('go');
    await flush();
    expect(b.state()).toBe('x');
    gate.resolve();
    await flush();
    expect([(await outcome).status, b.state()]).toEqual(['handled', 'y']);
  });

  test("pass over a newer release's saves", async () => {
    const { a, storage } = browser(cart);
    openTab(cartTree(2), storage, { sync: true }).add('tea');
    await flush();
    expect([a.items(), a.errors]).toEqual([[], []]);
  });
});

describe('nested machines in tabs that sync', () => {
  test('come, change and go, with their tasks in one tab', async () => {
    const each = ({ data }: { data: { root?: unknown } }) => data.root as Record<string, never>;
    const { a, b } = browser(defineTree({ data: {}, machine: nestedEach(job, { each }) }));
    a.machine.data('root').update(() => ({ x: 0, y: 0 }));
    a.machine.child('root', 'x')!.send('go');
    await flush();
    expect(log.take()).toEqual(['a enters', 'a opens', 'a works', 'b opens']);

    b.machine.child('root', 'y')!.send('go');
    await flush();
    expect(log.take()).toEqual(['b enters', 'b opens', 'b works', 'a opens']);

    a.machine.data('root').update(() => ({ y: 0 }));
    await flush();
    expect(log.take()).toEqual(['a exits', 'a aborts', 'a closes', 'b closes']);
    expect(JSON.stringify(b.machine.snapshot)).toBe(JSON.stringify(a.machine.snapshot));
  });

  test('are answered by their owner in one tab', async () => {
    const { a, b } = browser(
      defineTree({ machine: nested(job), onSnapshot: noted('sees'), onDone: noted('hears') }),
    );
    for (const type of ['go', 'finish']) {
      a.send(type);
      await flush();
    }
    expect(log.take().filter((line) => line.startsWith('b'))).toEqual(['b opens', 'b closes']);
    expect(b.machine.checkpoint()).toEqual(a.machine.checkpoint());
  });
});
