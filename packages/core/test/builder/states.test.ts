import { defineTree, type Nested, nested, nestedEach } from '@treestate/core';
import { dataKey, dataOf, rootKey, stateKey, TreeBuilder } from '@treestate/core/builder';
import { load, save } from '@treestate/core/persist';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Money, moneyCodec } from '../persist/support.js';
import { createLog, start, thrownBy } from '../support/harness.js';

const [a, b, c, d, e] = [stateKey('a'), stateKey('b'), stateKey('c'), stateKey('d'), stateKey('e')];

test("a data state's data is made at each entry, from its input, and gone on exit", () => {
  const on = dataKey<{ level: number }, number>('on');
  const tree = new TreeBuilder<{ type: 'dim'; level: number } | { type: 'off' }>({ initial: a })
    .state(a, (s) => s.onMessage('dim', (m) => m.goTo(on, { input: (ctx) => ctx.message.level })))
    .dataState(
      on,
      ({ input }) => ({ level: input }),
      (s) => s.onMessage('off', (m) => m.goTo(a)),
    )
    .build();
  const { machine, send } = start(tree);
  send({ type: 'dim', level: 3 });
  expect(machine.snapshot.matches(on)).toBe(true);
  expect(dataOf(machine.snapshot, on).level).toBe(3);
  send('off');
  expect(machine.data(on).value).toBeUndefined();
  expect(thrownBy(() => dataOf(machine.snapshot, on))).toMatchObject({
    code: 'INACTIVE_STATE',
    state: 'on',
  });
});

test('states can be described in any order', () => {
  const parts: ((builder: TreeBuilder) => unknown)[] = [
    (builder) => builder.state(a, (s) => s.onDone((m) => m.goTo(d)), { initial: b }),
    (builder) => builder.state(b, (s) => s.onMessage('next', (m) => m.goTo(c)), { parent: a }),
    (builder) => builder.finalState(c, undefined, { parent: a }),
    (builder) => builder.state(d),
    (builder) => builder.state(e, undefined, { parent: d }),
    (builder) => builder.extendState(e, (state) => state.meta({ last: true })),
  ];
  const property = fc.property(fc.shuffledSubarray(parts, { minLength: parts.length }), (order) => {
    const builder = new TreeBuilder({ initial: a });
    for (const part of order) part(builder);
    const { machine, send } = start(builder.build());
    expect(machine.snapshot.active).toEqual(['root', 'a', 'b']);
    expect(send('next').entered).toEqual(['c', 'd', 'e']);
    expect(machine.tree.states.get(e)!.config.meta).toEqual({ last: true });
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test('without initial, a state starts in the first child described', () => {
  const builder = new TreeBuilder().state(d, undefined, { parent: b }).state(b).state(a);
  const { machine } = start(builder.state(c, undefined, { parent: b }).build());
  expect(machine.snapshot.active).toEqual(['root', 'b', 'd']);
});

test('a tree that was built is not changed by what is described later', () => {
  const builder = new TreeBuilder({ initial: a }).state(a);
  const first = builder.build();
  expect([...builder.state(b).build().states.keys()]).toEqual(['root', 'a', 'b']);
  expect([...first.states.keys()]).toEqual(['root', 'a']);
});

test('a final data state gives the output', () => {
  const total = dataKey<number>('total');
  const { machine } = start(new TreeBuilder().finalDataState(total, 0).build());
  expect(machine.snapshot).toMatchObject({ status: 'done', output: 0 });
});

test('regions are active together, and one move can reach several', () => {
  const level = dataKey<number, number>('level');
  const tree = new TreeBuilder({ initial: e })
    .state(e, (s) =>
      s.onMessage('go', (m) => m.goTo([b, level], { inputs: () => ({ [level]: 4 }) })),
    )
    .state(a, undefined, { parallel: true })
    .state(b, undefined, { parent: a })
    .dataState(level, ({ input }) => input, undefined, { parent: a })
    .build();
  const { send, leaves, machine } = start(tree);
  send('go');
  expect([leaves(), machine.data(level).value]).toEqual([['b', 'level'], 4]);
});

test.each([
  [false, 'c'],
  [true, 'd'],
])('a history state with deep: %s resumes in %s', (deep, leaf) => {
  const last = stateKey('last');
  const tree = new TreeBuilder({ initial: a })
    .historyState(last, { parent: a, deep })
    .state(a, (s) => s.onMessage('leave', (m) => m.goTo(e)))
    .state(b, undefined, { parent: a, initial: c })
    .state(c, (s) => s.onMessage('next', (m) => m.goTo(d)), { parent: b })
    .state(d, undefined, { parent: b })
    .state(e, (s) => s.onMessage('back', (m) => m.goTo(last)))
    .build();
  const { send, machine } = start(tree);
  for (const type of ['next', 'leave', 'back']) send(type);
  expect(machine.snapshot.state).toBe(leaf);
});

describe('the root', () => {
  test('can have handlers and hooks, an id and tags', () => {
    const log = createLog();
    const builder = TreeBuilder.withRoot(
      (s) =>
        s
          .onEnter(log.note('enter'))
          .onMessage('reset', (m) => m.goTo(rootKey))
          .onTransition(({ entered }) => log.add(`to ${entered}`))
          .onStop(({ reason }) => log.add(reason)),
      { id: 'lamp', version: 2, tags: ['lit'] },
    );
    const { machine, send } = start(builder.state(a).build());
    send('reset');
    machine.stop('shutdown');
    expect(log.take()).toEqual(['enter', 'to a', 'shutdown']);
    expect(machine.tree).toMatchObject({ id: 'lamp', version: 2 });
    expect(machine.snapshot.hasTag('lit')).toBe(true);
  });

  test("can hold data made from the machine's input, and choose where to start", () => {
    interface Counter {
      messages: { type: 'add' };
      data: { root: number };
      input: { root: number };
      deps: { step: number };
    }
    const builder = TreeBuilder.withDataRoot<Counter>(({ input }) => input, undefined, {
      initial: ({ input }) => (input > 0 ? b : a),
    });
    builder
      .state(a)
      .state(b, (s) =>
        s.onMessage('add', (m) =>
          m.stay({ action: m.act.updateData(builder.rootKey, (n, { deps }) => n + deps.step) }),
        ),
      );
    const { machine, send } = start(builder.build(), { input: 10, deps: { step: 5 } });
    send('add');
    expect(machine.data(builder.rootKey).value).toBe(15);
  });
});

describe('a machine state', () => {
  const question = defineTree<{
    data: { root: number; answered: number };
    output: { root: number };
  }>()({
    data: ({ input }) => Number(input ?? 1),
    states: {
      asking: { on: { answer: 'answered' } },
      answered: { final: true, data: ({ data }) => data.root * 2 },
    },
  });
  const score = dataKey<number, number>('score');
  const quiz = (machine: typeof question | Nested<unknown, typeof question>) =>
    new TreeBuilder({ initial: a })
      .machineState(a, machine, (s) =>
        s.onDone((m) => m.goTo(score, { input: ({ output }) => output })),
      )
      .dataState(score, ({ input }) => input)
      .build();

  test('forwards messages to a tree, and hears its output', () => {
    expect(start(quiz(question)).send('answer').status).toBe('handled');
    const { machine, send } = start(quiz(nested(question, { input: () => 21 })));
    send('answer');
    expect(machine.data(score).value).toBe(42);
  });

  test('can run one machine for each key', () => {
    const marks = dataKey<Record<string, number>>('marks');
    const tree = new TreeBuilder()
      .dataState(marks, { x: 1, y: 2 })
      .machineState(a, nestedEach(question, { each: (ctx) => dataOf(ctx, marks) }), undefined, {
        parent: marks,
      })
      .build();
    expect(start(tree).machine.child(a, 'y')!.snapshot.data.root).toBe(2);
  });
});

test('save and load honour codecs: of the root, of states, of nested machines, under filters', () => {
  const [price, paid] = [dataKey<Money>('price'), dataKey<Money>('paid')];
  const codec = moneyCodec;
  const child = new TreeBuilder().finalDataState(paid, new Money(3), undefined, { codec }).build();
  const tree = TreeBuilder.withDataRoot<{ data: { root: Money } }>(new Money(1), undefined, {
    codec,
  })
    .dataState(price, new Money(2), undefined, { codec, meta: { currency: 'EUR' } })
    .machineState(a, child, undefined, { parent: price })
    .extendStates((state) => state.filter({ onMessage: (_, next) => next() }))
    .build();

  const { machine } = start(tree, { from: load(tree, save(start(tree).machine)) });
  expect(machine.snapshot.data).toStrictEqual({ root: new Money(1), price: new Money(2) });
  expect(machine.child(a)!.snapshot.output).toStrictEqual(new Money(3));
  expect(tree.states.get(price)!.config.meta).toMatchObject({ currency: 'EUR' });
});
