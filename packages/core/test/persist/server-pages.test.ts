import { persist, saved } from '@treestate/core/persist';
import { describe, expect, test } from 'vitest';
import { create, libraryError } from '../support/harness.js';
import { cartTree, MemoryStorage, openTab, SlowStorage } from './support.js';

const cart = cartTree();
const afresh = create(cart).machine.snapshot.toJSON();

function holdingTea(): MemoryStorage {
  const storage = new MemoryStorage();
  openTab(cart, storage).add('tea');
  return storage;
}

const undeclared = (): never => {
  throw new ReferenceError('localStorage is not defined');
};

describe('serverSnapshot', () => {
  test.each([
    ['Web Storage', () => Object.assign(holdingTea(), { [Symbol.toStringTag]: 'Storage' })],
    ['an asynchronous storage', () => new SlowStorage(holdingTea())],
  ])('leaves out a save in %s, which the machine has resumed', async (_, makeStorage) => {
    const { machine, items } = openTab(cart, makeStorage());
    await saved(machine);
    expect(items()).toEqual(['tea']);
    expect(machine.serverSnapshot!.toJSON()).toEqual(afresh);
    expect(machine.serverSnapshot).toBe(machine.serverSnapshot);
  });

  test('is absent for a storage that both sides read', () => {
    expect(openTab(cart, holdingTea()).machine.serverSnapshot).toBeUndefined();
  });

  test('is absent if from is replaced', () => {
    const options = persist(cart, { key: 'k', storage: new SlowStorage() });
    const { machine } = create(cart, { ...options, from: { active: ['paying'] } });
    expect([machine.serverSnapshot, machine.start().snapshot.status]).toEqual([
      undefined,
      'running',
    ]);
  });
});

describe('a passive machine', () => {
  test.each<[string, unknown]>([
    ['undefined', () => undefined],
    ['undeclared', undeclared],
    ['empty', {}],
    ['undeclared, behind promises', { getItem: async () => undeclared(), setItem() {} }],
  ])('says nothing of a storage that is %s', async (_, storage) => {
    const { machine, errors } = openTab(cart, storage as never, {}, { passive: true });
    await machine.sendAsync('pay');
    await saved(machine).catch(() => {});
    expect([machine.serverSnapshot!.toJSON(), errors]).toEqual([afresh, []]);
  });

  test('reports any other failure', () => {
    const full = Object.assign(new MemoryStorage(), { quota: 0 });
    const { errors } = openTab(cart, full, {}, { passive: true });
    expect(errors).toEqual([libraryError('STORAGE_FAILED')]);
  });
});
