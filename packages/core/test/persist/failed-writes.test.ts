import { defineTree, nested } from '@treestate/core';
import { load, saved } from '@treestate/core/persist';
import { describe, expect, test, vi } from 'vitest';
import { explode, libraryError } from '../support/harness.js';
import { cartTree, MemoryStorage, Money, openTab } from './support.js';

const cart = cartTree();

/** A machine that is paying, in a storage with no room for one character more. */
function paying() {
  const storage = new MemoryStorage();
  const tab = openTab(cart, storage);
  tab.add('tea');
  tab.send('pay');
  const text = storage.getItem('k')!;
  storage.quota = text.length;
  return { storage, tab, text };
}

describe('after a write has failed', () => {
  test('a reload starts afresh, says so, and keeps the older save', () => {
    const { storage, tab, text } = paying();
    tab.send('ok');
    expect(tab.errors).toEqual([libraryError('STORAGE_FAILED')]);
    expect(load(cart, storage.getItem('k')!)).toEqual(load(cart, text));

    const reloaded = openTab(cart, storage);
    expect([reloaded.state(), reloaded.errors[0]]).toEqual(['cart', libraryError('SAVE_OUTDATED')]);
    expect(storage.getItem('k:outdated')).toBe(text);
  });

  test('a write that gets through mends it', async () => {
    const { storage, tab } = paying();
    tab.send('ok');
    await expect(saved(tab.machine)).rejects.toEqual(libraryError('STORAGE_FAILED'));
    storage.quota = Infinity;
    await saved(tab.machine);
    const reloaded = openTab(cart, storage);
    expect([reloaded.state(), reloaded.errors, storage.items.size]).toEqual(['shipping', [], 1]);
  });

  test('so does a return to the state that was saved', () => {
    const { storage, tab } = paying();
    for (const type of ['ok', 'back', 'pay']) tab.send(type);
    expect(openTab(cart, storage).state()).toBe('paying');
  });

  test("another tab's save is left alone", () => {
    const { storage, tab } = paying();
    openTab(cart, storage).send('back');
    tab.send('ok');
    expect(openTab(cart, storage)).toMatchObject({ errors: [] });
  });

  test('in a storage that takes no write at all, the error holds the older save', () => {
    const { storage, tab, text } = paying();
    storage.quota = 0;
    tab.send('ok');
    expect(tab.errors).toEqual([libraryError('STORAGE_FAILED'), libraryError('SAVE_OUTDATED')]);
    expect(Reflect.get(tab.errors[1]!, 'save')).toBe(text);
    expect(openTab(cart, storage).state()).toBe('cart');
  });

  test('a storage that takes no write at the reload loses nothing', () => {
    const { storage, tab, text } = paying();
    tab.send('ok');
    storage.quota = 0;
    expect(openTab(cart, storage).errors).toEqual([libraryError('SAVE_OUTDATED')]);
    expect(load(cart, storage.getItem('k')!)).toEqual(load(cart, text));
  });

  test('a finished machine that could not be cleared is not resumed', () => {
    const storage = new MemoryStorage();
    const tab = openTab(cart, storage);
    vi.spyOn(storage, 'removeItem').mockImplementationOnce(explode);
    for (const type of ['pay', 'ok', 'ok']) tab.send(type);
    expect(openTab(cart, storage).state()).toBe('cart');
  });

  test('one that got through all the same is known as its own', () => {
    const { storage, tab } = paying();
    tab.send('back');
    vi.spyOn(storage, 'setItem').mockImplementationOnce((key, text) => {
      storage.items.set(key, text);
      explode();
    });
    tab.send('pay');
    tab.send('ok');
    expect(openTab(cart, storage).errors[0]).toEqual(libraryError('SAVE_OUTDATED'));
  });

  test('data that cannot be saved counts, in a nested machine too', () => {
    const till = defineTree({
      states: { paying: { on: { ok: 'paid' } }, paid: { data: () => new Money(1) } },
    });
    const tree = defineTree({ machine: nested(till) });
    const storage = new MemoryStorage();
    openTab(tree, storage).send('ok');
    expect(openTab(tree, storage).errors).toEqual([libraryError('SAVE_OUTDATED')]);
  });
});

test('after a read has failed, the save that was there is not lost', () => {
  const { storage, text } = paying();
  storage.quota = Infinity;
  const getItem = vi.spyOn(storage, 'getItem').mockImplementation(explode);
  const tab = openTab(cart, storage);
  tab.add('jam');
  expect([tab.errors, storage.items.get('k')]).toEqual([[libraryError('STORAGE_FAILED')], text]);

  getItem.mockRestore();
  tab.add('jam');
  expect(storage.getItem('k:unreadable')).toBe(text);
  expect(openTab(cart, storage).items()).toEqual(['jam', 'jam']);
});
