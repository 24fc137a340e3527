import { defineTree } from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import { flush, libraryError, start } from '../support/harness.js';

const shop = defineTree<{ data: { root: { visits: number }; cart: string[] } }>()({
  data: { visits: 0 },
  states: {
    cart: {
      data: () => [],
      on: {
        add: ({ update }) => update('cart', (items) => [...items, 'pear']),
        same: ({ update }) => update('cart', (items) => items),
        visit: ({ update }) => update('root', ({ visits }) => ({ visits: visits + 1 })),
        leave: 'street',
      },
    },
    street: { on: { enter: 'cart' } },
  },
});

describe('data', () => {
  test('is made at each entry and gone on exit', () => {
    const { machine, send } = start(shop);
    expect(send('add').snapshot?.data).toEqual({ root: { visits: 0 }, cart: ['pear'] });
    send('leave');
    expect(Object.keys(machine.snapshot.data)).toEqual(['root']);
    expect(send('enter').snapshot?.data.cart).toEqual([]);
  });

  test('that a step did not touch keeps its identity, and old snapshots keep their values', () => {
    const { machine, send } = start(shop);
    const before = machine.snapshot;
    send('add');
    expect(machine.snapshot.data.root).toBe(before.data.root);
    expect(before.data.cart).toEqual([]);
  });

  test('replaced by itself is no change', () => {
    const { machine, send } = start(shop);
    const before = machine.snapshot;
    expect(send('same').status).toBe('handled');
    expect(machine.snapshot).toBe(before);
  });

  test('shows the updates of the step so far to each later callback', () => {
    const seen: unknown[] = [];
    const { machine, send } = start(
      defineTree<{ data: { root: string; a: string; b: string } }>()({
        data: '',
        states: {
          a: {
            data: 'old',
            on: {
              go: (ctx) => {
                seen.push(ctx.update('a', () => 'new'));
                seen.push(ctx.data.a);
                return ctx.goTo('b');
              },
            },
            onExit: ({ data, update }) => update('root', () => `${data.a} exit`),
          },
          b: {
            data: ({ data, matches }) => `${data.root} ${data.a} ${matches('a')}`,
            onEnter: ({ update }) => update('b', (text) => `${text} enter`),
          },
        },
      }),
    );
    send('go');
    expect(seen).toEqual([undefined, 'new']);
    expect(machine.snapshot.data.b).toBe('new exit undefined false enter');
  });

  test('shows an update even if it was destructured before it', () => {
    const seen: unknown[] = [];
    const tree = defineTree({
      data: 'old',
      on: { go: ({ data, update }) => (update('root', () => 'new'), void seen.push(data.root)) },
    });
    const { previous } = start(tree).send('go');
    expect([seen, previous?.data.root]).toEqual([['new'], 'old']);
  });

  test.each([
    ['b', 'INACTIVE_STATE'],
    ['a', 'INACTIVE_STATE'],
    ['z', 'UNKNOWN_STATE'],
  ])('of %s, which has none now, cannot be updated', (name, code) => {
    const tree = defineTree({
      states: { a: { on: { go: ({ update }) => update(name as 'a', () => 1) } }, b: { data: 0 } },
    });
    expect(start(tree).send('go').error).toEqual(libraryError(code, 'a'));
  });
});

describe('input', () => {
  const trip = defineTree({
    states: {
      home: {
        on: {
          both: {
            to: 'hotel',
            input: ({ message }) => message.room,
            inputs: () => ({ city: 'Oslo' }),
          },
          bothByHand: ({ goTo, message }) =>
            goTo('hotel', { input: message.room, inputs: { city: 'Oslo' } }),
          roomOnly: { to: 'hotel', input: () => 12 },
          cityOnly: { to: 'city', input: () => 'Oslo' },
        },
      },
      city: {
        data: ({ input }) => input,
        states: { hotel: { data: ({ input }) => input, on: { again: 'hotel' } } },
      },
    },
  });

  test.each(['both', 'bothByHand'])('goes to the target, and inputs to the others: %s', (type) => {
    expect(start(trip).send({ type, room: 12 }).snapshot?.data).toEqual({
      city: 'Oslo',
      hotel: 12,
    });
  });

  test.each([
    ['roomOnly', 'city'],
    ['cityOnly', 'hotel'],
  ])('is for the target alone: %s leaves %s without', (type, state) => {
    expect(start(trip).send(type).error).toEqual(libraryError('MISSING_INPUT', state));
  });

  test('is not kept for the next visit', () => {
    const { send } = start(trip);
    send({ type: 'both', room: 12 });
    expect(send('again').error).toEqual(libraryError('MISSING_INPUT', 'hotel'));
  });

  test('is not kept for a later move of the same step', () => {
    const tree = defineTree({
      states: {
        a: { on: { go: { to: 'b', input: () => 'first' } } },
        b: { data: ({ input }) => input, always: { when: ({ data }) => !data.root, to: 'c' } },
        c: { onEnter: ({ update }) => update('root', () => true), always: 'b' },
      },
      data: false,
    });
    expect(start(tree).send('go').error).toEqual(libraryError('MISSING_INPUT', 'b'));
  });

  test.each([undefined, null, 0, false])('may be %s', (input) => {
    expect(start(trip).send({ type: 'bothByHand', room: input }).snapshot?.data).toStrictEqual({
      city: 'Oslo',
      hotel: input,
    });
  });

  test('reaches initial and onEnter, and sees what run did', () => {
    const onEnter = vi.fn();
    const tree = defineTree<{ data: { a: string }; input: { b: string } }>()({
      states: {
        a: {
          data: 'left',
          on: {
            go: {
              run: ({ update }) => update('a', () => 'right'),
              input: ({ data }) => data.a,
              to: 'b',
            },
          },
        },
        b: {
          initial: ({ input }) => (input === 'right' ? 'right' : 'left'),
          onEnter: ({ input }) => onEnter(input),
          states: { left: {}, right: {} },
        },
      },
    });
    expect(start(tree).send('go').entered).toEqual(['b', 'right']);
    expect(onEnter.mock.calls).toEqual([['right']]);
  });
});

describe('a data value', () => {
  test('follows its state across visits, and hears only its own changes', () => {
    const { machine, send } = start(shop);
    const cart = machine.data('cart');
    const heard: unknown[] = [];
    const unsubscribe = cart.subscribe((items) => heard.push(items));
    for (const message of ['add', 'visit', 'leave']) send(message);
    expect(cart.value).toBeUndefined();
    send('enter');
    unsubscribe();
    send('add');
    expect(heard).toEqual([['pear'], undefined, []]);
    expect(cart.value).toEqual(['pear']);
  });

  test('is updated in a step of its own, which is refused while the state is inactive', () => {
    const { machine, send } = start(shop);
    const { update } = machine.data('cart');
    expect(update(() => ['plum']).status).toBe('handled');
    expect(machine.snapshot.data.cart).toEqual(['plum']);
    send('leave');
    expect(update(() => ['fig']).status).toBe('refused');
  });

  test('iterates over every value until the machine ends', async () => {
    const { machine, send } = start(shop);
    const values: unknown[] = [];
    const reading = (async () => {
      for await (const value of machine.data('cart')) values.push(value);
    })();
    await flush();
    for (const message of ['add', 'add', 'leave']) send(message);
    machine.stop();
    await reading;
    expect(values).toEqual([[], ['pear'], ['pear', 'pear'], undefined]);
  });

  test('of an unknown state is refused', () => {
    const { machine } = start(shop);
    expect(() => machine.data('kart' as never)).toThrow(libraryError('UNKNOWN_STATE'));
  });
});
