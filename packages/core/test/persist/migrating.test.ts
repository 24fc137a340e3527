import { type Checkpoint, defineTree, nested, type Tree } from '@treestate/core';
import { load, renameStates, save } from '@treestate/core/persist';
import { describe, expect, test, vi } from 'vitest';
import { boom, defineUnchecked, explode, start, thrownBy } from '../support/harness.js';
import { Money, moneyCodec } from './support.js';

type Version = number | string | undefined;

const saveOf = (tree: Tree): string => save(start(tree).machine);
const unchanged = (checkpoint: Checkpoint) => checkpoint;

describe('a state that was renamed since the save', () => {
  const offers = defineTree({ data: 0 });
  const release = (version: number, cart: string, item: string) =>
    defineUnchecked({
      version,
      states: {
        [cart]: {
          data: () => new Money(1),
          meta: { codec: moneyCodec },
          after: { delay: 100, to: 'expired' },
          machine: nested(offers),
          on: { refresh: cart, back: 'last' },
          states: { list: { on: { view: item } }, [item]: {}, last: { history: 'deep' } },
        },
        expired: { on: { back: 'last' } },
      },
    });
  const old = start(release(1, 'basket', 'product'));
  old.send('view');
  old.send('refresh');
  old.machine.data('basket').update(() => new Money(250));
  old.machine
    .child('basket')!
    .data('root')
    .update(() => 3);
  const text = save(old.machine);
  const tree = release(2, 'basket2', 'item');

  test('is named in the error, with the nearest name', () => {
    const error = thrownBy(() => load(tree, text));
    expect(error).toMatchObject({ code: 'UNKNOWN_STATE', state: 'basket' });
    expect(error.message).toContain('"basket2"');
  });

  test('is mended by migrate, with its data, codec, timer, history and machine', () => {
    const migrate = (saved: Checkpoint) =>
      renameStates(saved, { basket: 'basket2', product: 'item' });
    const { machine, clock, send } = start(tree, { from: load(tree, text, { migrate }) });
    expect(machine.snapshot.data).toStrictEqual({ basket2: new Money(250) });
    expect(machine.child('basket2')!.snapshot.data).toEqual({ root: 3 });
    expect(send('back').entered).toEqual(['item']);
    clock.advance(100);
    expect(machine.snapshot.state).toBe('expired');
  });

  test('is still an error if migrate misses it', () => {
    const migrate = (saved: Checkpoint) => renameStates(saved, { basket: 'basket2' });
    expect(thrownBy(() => load(tree, text, { migrate })).state).toBe('product');
  });
});

describe('versions', () => {
  const at = (version: Version) => defineTree({ version, data: 0 });

  test.each<[Version, Version]>([
    [1, 2],
    [9, 10],
    [undefined, 0],
    ['1.9.0', '1.10.0'],
    ['v2', 'v11'],
    ['2025-12-31', '2026-01-01'],
    [1, '2'],
    ['1.0.0', '2.0.0-beta.1'],
    ['2.0.0-rc.1', '2.0.0'],
    ['2.0.0-1', '2.0.0'],
    ['2.0.0-alpha', '2.0.0-alpha.1'],
    ['2.0.0-alpha.1', '2.0.0-alpha.beta'],
    ['2.0.0-beta.2', 'v2.0.0-beta.11'],
    ['1.0.0+9', '1.0.1+1'],
    ['2026-03-01', '2026-03-01.2'],
  ])('%s is older than %s', (older, newer) => {
    const migrate = vi.fn((checkpoint: Checkpoint, _: Version) => checkpoint);
    load(at(newer), saveOf(at(older)), { migrate });
    expect(migrate.mock.calls.map(([, version]) => version)).toEqual([older]);
    expect(thrownBy(() => load(at(older), saveOf(at(newer)), { migrate })).code).toBe('NEWER_SAVE');
    expect(migrate).toHaveBeenCalledOnce();
  });

  test('names with no order go to migrate either way', () => {
    const migrate = vi.fn(unchanged);
    load(at('spring'), saveOf(at('autumn')), { migrate });
    load(at('autumn'), saveOf(at('spring')), { migrate });
    expect(migrate).toHaveBeenCalledTimes(2);
  });

  test('a save of the same version is not migrated', () => {
    expect(load(at(2), saveOf(at(2)), { migrate: explode }).data).toEqual({ root: 0 });
  });

  test('an older save that still fits loads without migrate', () => {
    expect(load(at(2), saveOf(at(1))).data).toEqual({ root: 0 });
  });
});

describe('migrate', () => {
  const text = saveOf(defineTree({ version: 1, states: { a: { data: 1 } } }));
  const tree = defineTree({
    version: 2,
    states: { a: { data: 1 }, b: { data: 2, states: { c: {} } } },
  });

  test('may name only the state to resume in', () => {
    const from = load(tree, text, { migrate: (saved) => ({ ...saved, active: ['b'] }) });
    const { active, data } = start(tree, { from }).machine.snapshot;
    expect({ active, data }).toEqual({ active: ['root', 'b', 'c'], data: { b: 2 } });
  });

  test.each<[string, (saved: Checkpoint) => unknown, object]>([
    ['throws', explode, { code: 'MIGRATION_FAILED', cause: boom }],
    ['returns nothing', () => {}, { code: 'MIGRATION_FAILED' }],
    ['is async', async (saved) => saved, { code: 'MIGRATION_FAILED' }],
    ['drops a field', ({ timers, ...rest }) => rest, { code: 'MIGRATION_FAILED' }],
    ['picks rivals', (saved) => ({ ...saved, active: ['a', 'c'] }), { code: 'BAD_CHECKPOINT' }],
  ])('that %s is an error', (_, migrate, expected) => {
    expect(thrownBy(() => load(tree, text, { migrate: migrate as never }))).toMatchObject(expected);
  });
});

describe('a nested machine', () => {
  const child = (version: number, state: string) =>
    defineUnchecked({ id: 'child', version, states: { idle: { always: state }, [state]: {} } });
  const parent = (version: number, state: string, tree: Tree) =>
    defineUnchecked({ version, states: { [state]: { machine: nested(tree) } } });
  const text = saveOf(parent(1, 'outer', child(1, 'inner')));
  const mendChild = { migrate: (saved: Checkpoint) => renameStates(saved, { inner: 'inside' }) };

  test('has a version and a migrate of its own', () => {
    const tree = parent(1, 'outer', child(2, 'inside'));
    expect(thrownBy(() => load(tree, text)).state).toBe('inner');
    const from = load(tree, text, { children: { outer: mendChild } });
    expect(start(tree, { from }).machine.child('outer')!.snapshot.state).toBe('inside');
  });

  test("keeps its version through its parent's migrate, however that copies it", () => {
    const tree = parent(2, 'outside', child(2, 'inside'));
    const { children } = load(tree, text, {
      migrate: (saved) => renameStates(structuredClone(saved), { outer: 'outside' }),
      children: { outside: mendChild },
    });
    expect(children.outside![0]!.checkpoint.active).toEqual(['root', 'inside']);
    expect(children.outside![0]!.checkpoint).not.toHaveProperty('origin');
  });

  test('that is newer, or of another tree, is an error', () => {
    const other = defineTree({ id: 'other', version: 1 });
    expect(thrownBy(() => load(parent(1, 'outer', child(0, 'inner')), text)).code).toBe(
      'NEWER_SAVE',
    );
    expect(thrownBy(() => load(parent(1, 'outer', other), text)).code).toBe('OTHER_TREE');
  });
});
