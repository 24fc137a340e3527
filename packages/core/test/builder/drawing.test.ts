import { defineTree, type HandlerFields, type StateDefinition, type Tree } from '@treestate/core';
import { dataKey, extendStates, type Filter, stateKey, TreeBuilder } from '@treestate/core/builder';
import { expect, test } from 'vitest';

// Diagrams show a definition's labels, targets and function names, or those in its `meta.drawAs`.

function drawn(tree: Tree, name: string): StateDefinition {
  const { config } = tree.states.get(name)!;
  return (config.meta?.drawAs as StateDefinition | undefined) ?? config;
}

const captions = (handlers: unknown): string[] =>
  (handlers as HandlerFields[]).map(({ delay, when, label, run, to, targets }) =>
    [delay, when && `[${when.name}]`, label ?? run?.name, to ?? targets?.join()]
      .filter(Boolean)
      .join(' '),
  );

const [cart, paying] = [dataKey<number>('cart'), stateKey('paying')];
const isEmpty = () => false;
const track = () => {};

const shop = new TreeBuilder({ initial: cart }).state(paying).dataState(
  cart,
  0,
  (s) =>
    s
      .onEnter(track)
      .onEnter(s.act.schedule({ message: 'remind', delay: 1 }))
      .effect(() => {}, { label: 'watch stock' })
      .onMessage('add', (m) =>
        m.stay({
          action: [
            m.act.updateData(cart, (n) => n + 1),
            m.act.post({ message: 'price' }),
            () => {},
          ],
        }),
      )
      .onMessage('pay', (m) =>
        m
          .when(isEmpty, (m) => m.unhandled({ action: m.act.run(track, { label: 'warn' }) }))
          .when(
            () => true,
            (m) => m.goTo(paying, { label: 'check out', action: track }),
            { label: 'in stock' },
          )
          .otherwise((m) => m.handle(() => {}, { targets: [cart], label: 'restock' })),
      )
      .after(500, (m) => m.when(isEmpty, (m) => m.stop()).otherwise((m) => m.goTo(paying))),
  { label: 'Basket' },
);

test('every guard, action, verb and target has its caption', () => {
  const { on, after, onEnter, effect } = shop.format((tree) => drawn(tree, cart));
  expect(captions(on!.add)).toEqual(['update cart, post price, …']);
  expect(captions(on!.pay)).toEqual([
    '[isEmpty] unhandled: warn',
    '[in stock] check out: track paying',
    'restock cart',
  ]);
  expect(captions(after)).toEqual(['500 [isEmpty] stop', '500 paying']);
  expect([onEnter!.name, (effect as () => void).name]).toEqual([
    'track, schedule remind',
    'watch stock',
  ]);
  expect(shop.build().states.get(cart)!.config.label).toBe('Basket');
});

test('a label does not rename the function that it labels', () => {
  expect(track.name).toBe('track');
});

const silent: Filter = { onMessage: (_, next) => next(), onEnter: (_, next) => next() };

test('filters leave what is drawn as it was', () => {
  const tree = shop.build();
  const extended = extendStates(tree, (state) => state.filter(silent).filter(silent));
  expect(drawn(extended, cart)).toEqual(drawn(tree, cart));
});

test('a filter with a label and targets is drawn too', () => {
  const tree = defineTree({ states: { open: { onEnter: track, on: { shut: 'shut' } }, shut: {} } });
  const extended = extendStates(tree, (state) =>
    state.filter({ ...silent, label: 'audit', targets: ['shut'] }),
  );
  const { on, onEnter } = drawn(extended, 'open');
  expect([on!.shut, captions(on!['*']), onEnter!.name]).toEqual([
    'shut',
    ['audit shut'],
    'audit(track)',
  ]);
});
