import { createMachine, defineTree, settled } from '@treestate/core';
import { load, persist, save, saved } from '@treestate/core/persist';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { create, createLog, explode, flush, libraryError, start } from '../support/harness.js';
import { cartTree, MemoryStorage, openTab, SlowStorage } from './support.js';

const cart = cartTree();

function holdingTea(): SlowStorage {
  const storage = new SlowStorage();
  openTab(cart, storage.memory).add('tea');
  storage.memory.calls.length = 0;
  return storage;
}

describe('a machine whose storage is asynchronous', () => {
  test('waits for the read, pending and with its messages queued', async () => {
    const tab = openTab(cart, holdingTea());
    const seen: unknown[] = [];
    tab.machine.subscribe(({ status, pending, data }) => seen.push([status, pending, data.root]));
    expect(tab.machine.snapshot).toMatchObject({ status: 'created', pending: true });
    expect(tab.add('jam').status).toBe('queued');
    await settled(tab.machine);
    expect(seen).toEqual([
      ['running', false, ['tea']],
      ['running', false, ['tea', 'jam']],
    ]);
  });

  test('runs entry hooks only if there is no save, and only after the read', async () => {
    const log = createLog();
    const tree = defineTree({ ...log.hooks('root'), effect: log.resource('socket') });
    const storage = new SlowStorage();
    const { machine } = openTab(tree, storage);
    expect(log.take()).toEqual([]);
    await saved(machine);
    expect(log.take()).toEqual(['enter root', 'open socket']);
    await saved(openTab(tree, storage).machine);
    expect(log.take()).toEqual(['open socket']);
  });

  test('shows the save, but does not start unless it is told to', async () => {
    const { machine } = create(cart, persist(cart, { key: 'k', storage: holdingTea() }));
    await saved(machine);
    const expected = { status: 'created', pending: false, data: { root: ['tea'] } };
    expect(machine.snapshot).toMatchObject(expected);
    expect(machine.start().snapshot.status).toBe('running');
  });

  test('can be stopped while it waits, and then writes nothing', async () => {
    const storage = holdingTea();
    const { machine } = openTab(cart, storage);
    const outcome = machine.sendAsync('pay');
    machine.stop();
    await saved(machine);
    expect([machine.snapshot.status, machine.snapshot.pending]).toEqual(['stopped', false]);
    expect([(await outcome).status, storage.memory.calls]).toEqual(['dropped', ['get']]);
  });

  test('can be restored while it waits', async () => {
    const storage = holdingTea();
    const tab = openTab(cart, storage);
    tab.machine.restore({ active: ['paying'] });
    await saved(tab.machine);
    expect([tab.state(), openTab(cart, storage.memory).state()]).toEqual(['paying', 'paying']);
  });

  test('drops its queue if the save is of a machine that has ended', async () => {
    const { machine: ended } = start(cart);
    ended.stop();
    const { machine } = openTab(cart, new SlowStorage(new MemoryStorage({ k: save(ended) })));
    expect((await machine.sendAsync('pay')).status).toBe('dropped');
    expect(machine.snapshot).toMatchObject({ status: 'stopped', pending: false });
  });

  test('starts afresh, and keeps the save, if resuming throws', async () => {
    const release = (data: () => unknown) =>
      defineTree({ states: { a: { on: { go: 'b' } }, b: { data } } });
    const storage = new SlowStorage();
    const first = release(() => 0);
    openTab(first, storage.memory, { omit: ['b'] }).send('go');
    const tab = openTab(release(explode), storage);
    await saved(tab.machine);
    expect([tab.state(), tab.errors]).toEqual(['a', [libraryError('BAD_CHECKPOINT')]]);
    expect(load(first, storage.memory.getItem('k:unreadable')!).active).toContain('b');
  });

  test('writes one save at a time, and skips those that are out of date', async () => {
    const storage = holdingTea();
    const tab = openTab(cart, storage);
    await saved(tab.machine);
    for (let i = 0; i < 50; i++) tab.add('jam');
    await saved(tab.machine);
    expect(storage.memory.getItem('k')).toBe(save(tab.machine));
    expect(storage.mostAtOnce).toBe(1);
    expect(storage.memory.calls.filter((call) => call === 'set')).toHaveLength(2);
  });

  test('finishes its writes after it stops, and before the next machine reads', async () => {
    const storage = holdingTea();
    const first = openTab(cart, storage);
    await saved(first.machine);
    for (const item of ['jam', 'oil', 'rye']) first.add(item);
    first.machine.stop();
    const second = openTab(cart, storage);
    await saved(second.machine);
    expect(second.items()).toEqual(['tea', 'jam', 'oil', 'rye']);
  });

  test('reads again after a failure, and writes nothing while it cannot read', async () => {
    const storage = holdingTea();
    let failures = 2;
    storage.fails = () => failures-- > 0;
    const lucky = openTab(cart, storage);
    await saved(lucky.machine);
    expect([lucky.items(), lucky.errors]).toEqual([['tea'], [libraryError('STORAGE_FAILED')]]);

    storage.fails = (call) => call === 'get';
    const unlucky = openTab(cart, storage);
    unlucky.add('jam');
    await expect(saved(unlucky.machine)).rejects.toEqual(libraryError('STORAGE_FAILED'));
    expect([unlucky.items(), storage.memory.calls]).toEqual([['jam'], ['get']]);
  });
});

test('a write that has failed is tried again later, but not for ever', async () => {
  const storage = holdingTea();
  const { machine, add, clock } = openTab(cart, storage);
  await saved(machine);
  storage.turns = () => 0;
  const wait = async (ms: number) => (clock.advance(ms), flush());

  storage.fails = (call) => call === 'set';
  add('jam');
  await wait(0);
  storage.fails = () => false;
  await wait(100);
  expect([storage.memory.getItem('k'), clock.pending]).toEqual([save(machine), 0]);

  storage.fails = (call) => call === 'set';
  add('oil');
  for (const ms of [0, 100, 1000, 10_000]) await wait(ms);
  expect(clock.pending).toBe(0);
});

test('saved needs a machine that is made with persist', async () => {
  await expect(saved(createMachine(cart))).rejects.toEqual(libraryError('BAD_OPTION'));
});

test('a slow storage that fails at random never leaves a state that the machine has left', async () => {
  const messages = fc.array(fc.constantFrom('add', 'pay', 'ok', 'back', 'wait'), { minLength: 8 });
  const rolls = fc.infiniteStream(fc.noBias(fc.nat(99)));
  const outcomes = new Set<string>();

  const property = fc.asyncProperty(messages, rolls, async (types, dice) => {
    const roll = (): number => dice.next().value as number;
    const storage = holdingTea();
    const tab = openTab(cart, storage);
    await saved(tab.machine);
    let refusals = 0;
    storage.turns = () => roll() % 4;
    // Failures come in runs, up to five long: enough to beat a write, but not what follows it too.
    storage.fails = () => (roll() < 70 && refusals < 5 ? !!++refusals : !!(refusals = 0));

    for (const type of types) {
      if (type !== 'wait') {
        tab.send({ type, item: 'jam' });
        continue;
      }
      const isSaved = await saved(tab.machine).then(
        () => true,
        () => false,
      );
      const reloaded = openTab(cart, new MemoryStorage(Object.fromEntries(storage.memory.items)));
      const isAfresh = !(reloaded.items() as unknown[]).length;
      outcomes.add(isSaved ? 'saved' : isAfresh ? 'outdated' : 'same state');
      if (!isAfresh) expect(reloaded.state()).toBe(tab.state());
      if (isSaved && tab.state() !== 'over') expect(reloaded.items()).toEqual(tab.items());
    }

    storage.fails = () => false;
    await saved(tab.machine).catch(() => saved(tab.machine));
    expect(storage.memory.getItem('k')).toBe(tab.state() === 'over' ? null : save(tab.machine));
    expect(storage.mostAtOnce).toBe(1);
  });
  await fc.assert(property, { seed: 20260301, numRuns: 300 });
  expect([...outcomes].sort()).toEqual(['outdated', 'same state', 'saved']);
});

test('a new machine reads after the last has written, though their storage is gathered afresh', async () => {
  const { getItem, setItem, removeItem } = new SlowStorage();
  const open = () => openTab(cartTree(), () => ({ getItem, setItem, removeItem }));
  const first = open();
  await saved(first.machine);
  first.add('tea');
  first.add('jam');
  first.machine.stop();
  const second = open();
  second.add('ham');
  await saved(second.machine);
  expect(second.items()).toEqual(['tea', 'jam', 'ham']);
});
