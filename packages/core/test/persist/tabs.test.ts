import { defineTree, nestedEach } from '@treestate/core';
import { load, persist, saved } from '@treestate/core/persist';
import { describe, expect, test, vi } from 'vitest';
import { create, defineUnchecked, flush, libraryError } from '../support/harness.js';
import { cartTree, MemoryStorage, openTab } from './support.js';

const cart = cartTree();

describe('a tab writes only its own changes', () => {
  test('and a message that changes nothing is none', () => {
    const storage = new MemoryStorage();
    const [busy, idle] = [openTab(cart, storage), openTab(cart, storage)];
    busy.add('tea');
    idle.send('focus');
    expect(openTab(cart, storage).items()).toEqual(['tea']);
  });

  test('and nor is the passing of time, unless the save is its own', () => {
    const tree = defineTree({
      data: 0,
      idle: { delay: 500, run() {} },
      onEnter: ({ schedule }) => schedule('poll', { delay: 100, repeat: true }),
      on: { add: ({ update }) => update('root', () => 1) },
    });
    const storage = new MemoryStorage();
    const [busy, idle] = [openTab(tree, storage), openTab(tree, storage)];
    busy.send('add');
    idle.send('focus');
    idle.clock.advance(1000);
    expect(load(tree, storage.getItem('k')!)).toEqual(busy.machine.checkpoint());
    busy.clock.advance(100);
    expect(load(tree, storage.getItem('k')!)).toEqual(busy.machine.checkpoint());
  });

  test('and nor is starting, after another tab has written', () => {
    const storage = new MemoryStorage();
    const late = create(cart, persist(cart, { key: 'k', storage }));
    openTab(cart, storage).add('tea');
    late.machine.start();
    expect(openTab(cart, storage).items()).toEqual(['tea']);
  });

  test('and nor is resuming the save of an earlier release', () => {
    const storage = new MemoryStorage();
    openTab(cart, storage).add('tea');
    const text = storage.getItem('k');
    openTab(cartTree(2), storage).send('focus');
    expect(storage.getItem('k')).toBe(text);
  });

  test('but beginning a task that the save had not begun is one', () => {
    const tree = defineTree({ task: () => new Promise<void>(() => {}) });
    const storage = new MemoryStorage();
    openTab(tree, storage, {}, { passive: true });
    expect(load(tree, storage.getItem('k')!).unstarted).toHaveLength(1);
    openTab(tree, storage);
    expect(load(tree, storage.getItem('k')!).unstarted).toBeUndefined();
  });

  test('and the last to make a change wins', () => {
    const storage = new MemoryStorage();
    const [first, second] = [openTab(cart, storage), openTab(cart, storage)];
    first.add('tea');
    second.add('jam');
    expect(openTab(cart, storage).items()).toEqual(['jam']);
  });
});

describe('tabs on two releases', () => {
  const [before, after] = [cartTree(1), cartTree(2)];

  test('each keep their own save, in a fixed number of keys', () => {
    const storage = new MemoryStorage();
    const [old, fresh] = [openTab(before, storage), openTab(after, storage)];
    for (let i = 0; i < 20; i++) {
      fresh.add('tea');
      old.add('jam');
      expect(openTab(after, storage).items()).toEqual(fresh.items());
      expect(openTab(before, storage).items()).toEqual(old.items());
    }
    expect([...storage.items.keys()]).toEqual(['k', 'k:unreadable', 'k:version:1']);
    expect([old.errors, fresh.errors]).toEqual([[libraryError('NEWER_SAVE')], []]);
  });

  test('lose nothing if the older one wrote last', () => {
    const storage = new MemoryStorage();
    const [old, fresh] = [openTab(before, storage), openTab(after, storage)];
    old.add('jam');
    fresh.add('tea');
    expect([before, after].map((tree) => openTab(tree, storage).items())).toEqual([
      ['jam'],
      ['tea'],
    ]);
  });

  test('are not cleared by each other', () => {
    const storage = new MemoryStorage();
    const [old, fresh] = [openTab(before, storage), openTab(after, storage)];
    fresh.add('tea');
    for (const type of ['pay', 'ok', 'ok']) old.send(type);
    expect(storage.getItem('k:version:1')).toBeNull();
    expect(openTab(after, storage).items()).toEqual(['tea']);
  });

  test('leave the key to the older one once the newer has finished', () => {
    const storage = new MemoryStorage();
    const [old, fresh] = [openTab(before, storage), openTab(after, storage)];
    fresh.send('pay');
    old.add('jam');
    for (const type of ['ok', 'ok']) fresh.send(type);
    old.add('tea');
    expect(storage.getItem('k:version:1')).toBeNull();
    expect(openTab(before, storage).items()).toEqual(['jam', 'tea']);
  });

  test("that have no order, and cannot read each other's saves, fill nothing either", () => {
    const storage = new MemoryStorage();
    const tabs = ['spring', 'autumn'].map((version) =>
      openTab(defineUnchecked({ version, data: 0, states: { [version]: {} } }), storage),
    );
    for (let i = 1; i <= 20; i++) for (const tab of tabs) tab.machine.data('root').update(() => i);
    expect(storage.items.size).toBe(4);
    expect(tabs.map(({ errors }) => errors.length)).toEqual([1, 2]);
  });
});

describe('one message to a family', () => {
  const SIZE = 200;
  const member = defineTree({
    states: {
      idle: { on: { go: 'gone', answer: ({ emit }) => emit('answer'), work: 'working' } },
      working: { task: { run: async () => {}, onDone: 'gone' } },
      gone: {},
    },
  });
  const keys = Object.fromEntries(Array.from({ length: SIZE }, (_, key) => [key, 0]));
  const family = defineUnchecked({
    data: 0,
    machine: nestedEach(member, { each: () => keys }),
    on: {
      all({ message, tell }: { message: { what: string }; tell(...args: string[]): void }) {
        for (const key in keys) tell('root', message.what, key);
      },
      answer: ({ update }: { update(name: string, change: (n: number) => number): void }) =>
        update('root', (n) => n + 1),
    },
  });

  test.each(['go', 'answer', 'work'])('is serialised a few times: %s', async (what) => {
    const storage = new MemoryStorage();
    const encode = vi.fn((n: unknown) => n);
    const options = { codecs: { root: { encode, decode: (n: unknown) => n } } };
    const { machine, send } = openTab(family, storage, options);
    encode.mockClear();
    send({ type: 'all', what });
    await flush();
    expect(encode.mock.calls.length).toBeLessThanOrEqual(5);
    expect(load(family, storage.getItem('k')!, options)).toEqual(machine.checkpoint());
  });

  test.each(['stop', 'saved'])('is saved whole before %s', (how) => {
    const storage = new MemoryStorage();
    const { machine, send } = openTab(family, storage);
    send({ type: 'all', what: 'answer' });
    if (how === 'stop') machine.stop();
    else void saved(machine);
    expect(load(family, storage.getItem('k')!).data.root).toBe(SIZE);
  });
});
