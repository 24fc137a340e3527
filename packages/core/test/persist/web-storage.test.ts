import { defineTree, nested, nestedEach, type Tree } from '@treestate/core';
import { load, persist, type PersistOptions, save } from '@treestate/core/persist';
import { describe, expect, test, vi } from 'vitest';
import { create, createGate, flush, libraryError, start, thrownBy } from '../support/harness.js';
import { edited, MemoryStorage, Money } from './support.js';

const form = defineTree({
  id: 'form',
  states: {
    name: { on: { next: 'password' } },
    password: {
      data: '',
      on: {
        next: 'sent',
        back: 'name',
        quit: ({ stop }) => stop(),
        crash: ({ stop }) => stop('failure'),
      },
    },
    sent: { final: true },
  },
});

/** Opens the page. */
const open = (
  storage: PersistOptions['storage'],
  tree: Tree = form,
  options?: Partial<PersistOptions>,
) => start(tree, persist(tree, { key: 'k', storage, ...options }));

const contents = (storage: MemoryStorage) => Object.fromEntries(storage.items);

describe('persist', () => {
  test('resumes where the last machine was, without what it omits', () => {
    const storage = new MemoryStorage();
    const first = open(storage, form, { omit: ['password'] });
    first.send('next');
    first.machine.data('password').update(() => 'hunter2');
    expect(storage.getItem('k')).not.toContain('hunter2');
    expect(open(storage).machine.snapshot).toMatchObject({
      state: 'password',
      data: { password: '' },
    });
  });

  test('reads nothing when called, and writes nothing until the machine starts', () => {
    const storage = new MemoryStorage({ k: 'rubbish' });
    const getStorage = vi.fn(() => storage);
    const options = persist(form, { key: 'k', storage: getStorage });
    expect(getStorage).not.toHaveBeenCalled();
    const { errors } = create(form, options);
    expect({ calls: storage.calls, errors }).toEqual({ calls: ['get'], errors: [] });
  });

  test('writes only what has changed', () => {
    const storage = new MemoryStorage();
    const { send } = open(storage);
    send('nonsense');
    send('next');
    open(storage);
    expect(storage.calls.filter((call) => call === 'set')).toHaveLength(2);
  });

  test.each(['next', 'quit'])('clears the save when %s finishes the machine', (type) => {
    const storage = new MemoryStorage({ other: 'kept' });
    const { send } = open(storage);
    send('next');
    send(type);
    expect(contents(storage)).toEqual({ other: 'kept' });
  });

  test.each(['stop', 'crash'])('keeps the last running save after a %s', (ending) => {
    const storage = new MemoryStorage();
    const { machine, send } = open(storage);
    send('next');
    if (ending === 'stop') machine.stop();
    else send('crash');
    send('back');
    expect(open(storage).machine.snapshot).toMatchObject({ status: 'running', state: 'password' });
  });

  test('saves a restore, and the deadline that a message gave an idle timer', () => {
    const tree = defineTree({ states: { a: {}, b: { idle: { delay: 100, to: 'a' } } } });
    const storage = new MemoryStorage();
    const { machine, clock, send } = open(storage, tree);
    machine.restore({ active: ['b'] });
    expect(load(tree, storage.getItem('k')!).active).toContain('b');
    clock.advance(60);
    send('anything');
    expect(load(tree, storage.getItem('k')!).timers[0]!.deadline).toBe(160);
  });

  test('saves nothing of an async step until it commits', async () => {
    const gate = createGate();
    const tree = defineTree({
      data: 0,
      on: { add: ({ update }) => (update('root', () => 1), gate.promise) },
    });
    const storage = new MemoryStorage();
    open(storage, tree).send('add');
    expect(open(storage, tree).machine.snapshot.data.root).toBe(0);
    gate.resolve();
    await flush();
    expect(open(storage, tree).machine.snapshot.data.root).toBe(1);
  });

  test("saves a nested machine's own steps, and is not cleared by its end", () => {
    const tree = defineTree({ machine: nested(form, { forward: false }) });
    const storage = new MemoryStorage();
    const child = open(storage, tree).machine.child('root')!;
    child.send('next');
    expect(open(storage, tree).machine.child('root')!.snapshot.state).toBe('password');
    child.send('next');
    expect(open(storage, tree).machine.child('root')!.snapshot.status).toBe('done');
  });

  test('saves once for a step that starts many machines', () => {
    const each = () => ({ ...Array(50).fill(0) });
    const tree = defineTree({ data: 0, machine: nestedEach(form, { each }) });
    const codec = { encode: vi.fn(), decode: vi.fn() };
    open(new MemoryStorage(), tree, { codecs: { root: codec } });
    expect(codec.encode).toHaveBeenCalledOnce();
  });

  test('throws for bad options, rather than take a good save for a bad one', () => {
    const storage = new MemoryStorage();
    expect(thrownBy(() => persist(form, { key: 'k', storage, omit: ['pasword'] })).code).toBe(
      'UNKNOWN_STATE',
    );
    expect(thrownBy(() => persist(form, { storage } as never)).code).toBe('BAD_OPTION');
  });
});

describe('a save that cannot be read', () => {
  const good = save(start(form).machine);

  test('is reported, and kept under another key', () => {
    const text = edited(good, { active: ['root', 'surname'] });
    const storage = new MemoryStorage({ k: text });
    const { errors, send } = open(storage);
    send('next');
    expect(errors).toEqual([libraryError('UNKNOWN_STATE', 'surname')]);
    expect(String(errors[0])).toContain('"k:unreadable"');
    expect(storage.getItem('k:unreadable')).toBe(text);
    expect(open(storage)).toMatchObject({
      errors: [],
      machine: { snapshot: { state: 'password' } },
    });
  });

  test('does not replace an earlier one, and is not kept twice', () => {
    const storage = new MemoryStorage();
    for (const text of ['one', '', 'three', '']) {
      storage.setItem('k', text);
      open(storage);
    }
    expect(contents(storage)).toEqual({
      k: good,
      'k:unreadable': 'one',
      'k:unreadable:2': '',
      'k:unreadable:3': 'three',
    });
  });

  test('stays where it is while there is no room to move it', () => {
    const text = 'x'.repeat(1000);
    const storage = Object.assign(new MemoryStorage({ k: text }), { quota: 1900 });
    const { errors, send } = open(storage);
    send('next');
    expect(contents(storage)).toEqual({ k: text });
    expect(errors).toEqual([libraryError('NOT_A_SAVE')]);

    storage.quota = Infinity;
    send('back');
    expect(contents(storage)).toEqual({ k: good, 'k:unreadable': text });
  });

  test('is reported along with a write that then fails', () => {
    const storage = Object.assign(new MemoryStorage({ k: 'x' }), { quota: 10 });
    expect(open(storage).errors).toEqual([
      libraryError('NOT_A_SAVE'),
      libraryError('STORAGE_FAILED'),
    ]);
    expect(contents(storage)).toEqual({ 'k:unreadable': 'x' });
  });

  test.each(['back', 'next'])('from a newer release in another tab survives %s', (type) => {
    const storage = new MemoryStorage();
    const { send, errors } = open(storage);
    send('next');
    const newer = edited(good, { version: 2 });
    storage.setItem('k', newer);
    send(type);
    expect(storage.getItem('k:unreadable')).toBe(newer);
    expect(errors).toEqual([libraryError('NEWER_SAVE')]);
  });

  const session = defineTree({
    states: {
      out: { on: { signIn: { to: 'in', input: () => 'token' } } },
      in: { data: ({ input }) => input },
    },
  });
  const omitted = { omit: ['in'] };

  test.each<[string, Tree, Partial<PersistOptions>]>([
    ['its own', session, omitted],
    [
      "a nested machine's",
      defineTree({ machine: nested(session) }),
      { children: { root: omitted } },
    ],
  ])('includes one where %s omitted data needs an input', (_, tree, options) => {
    const storage = new MemoryStorage();
    open(storage, tree, options).send('signIn');
    const { send, errors } = open(storage, tree, options);
    expect(errors).toEqual([libraryError('MISSING_INPUT', 'in')]);
    expect([storage.items.size, send('signIn').status]).toEqual([2, 'handled']);
  });

  test("goes to persist's own onError, if it has one", () => {
    const onError = vi.fn();
    const { errors } = open(new MemoryStorage({ k: '{' }), form, { onError });
    expect({ errors, calls: onError.mock.calls }).toEqual({
      errors: [],
      calls: [[libraryError('SAVE_CUT_SHORT')]],
    });
  });
});

describe('the machine goes on, and the fault is reported once', () => {
  test.each<[string, unknown]>([
    ['absent', undefined],
    ['null', () => null],
    [
      'blocked',
      () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    ],
    ['full', Object.assign(new MemoryStorage(), { quota: 0 })],
    ['async', { getItem: async () => null }],
  ])('when storage is %s', (_, storage) => {
    const { send, errors } = open(storage as never);
    expect(['next', 'back', 'next'].map((type) => send(type).snapshot!.state)).toEqual([
      'password',
      'name',
      'password',
    ]);
    expect(errors).toEqual([libraryError('STORAGE_FAILED')]);
  });

  test('each time that saving stops working, with the last good save kept', () => {
    const storage = new MemoryStorage();
    const { machine, send, errors } = open(storage);
    send('next');
    for (const value of [new Money(1), new Money(2), 'fine', new Money(3)])
      machine.data('password').update(() => value);
    expect(errors).toEqual(Array(2).fill(libraryError('UNSAVEABLE', 'password')));
    expect(open(storage).machine.snapshot.data.password).toBe('fine');
  });
});
