import type { MessageOf, Schema } from '@treestate/core';
import {
  dataKey,
  type HandlerBuilder,
  type StateBuilder,
  stateKey,
  TreeBuilder,
} from '@treestate/core/builder';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/harness.js';

type Builder = TreeBuilder<Schema>;

const [home, cart, paying] = [stateKey('home'), stateKey('cart'), stateKey('paying')];
const hoem = stateKey('hoem');
const yes = () => true;
/** What JavaScript, or a cycle of imports, can pass where the compiler would not. */
const untyped = (value?: unknown) => value as never;

const inCart = (describe: (s: StateBuilder<Schema>) => unknown) => (b: Builder) =>
  b.state(cart, describe);
const onPay = (describe: (m: HandlerBuilder<Schema, MessageOf<Schema>>) => unknown) =>
  inCart((s) => s.onMessage('pay', describe));

test.each<[string, (builder: Builder) => unknown, string, string | undefined, string]>([
  [
    'an unknown parent',
    (b) => b.state(cart, undefined, { parent: hoem }),
    'UNKNOWN_STATE',
    'cart',
    '"home"',
  ],
  ['an unknown target', onPay((m) => m.goTo(hoem)), 'UNKNOWN_STATE', 'cart', '"home"'],
  [
    'an unknown target after a branch that declines',
    onPay((m) => m.when(yes, (m) => m.unhandled()).otherwise((m) => m.goTo(hoem))),
    'UNKNOWN_STATE',
    'cart',
    '"home"',
  ],
  [
    'an unknown state to extend',
    (b) => b.extendState(hoem, () => {}),
    'UNKNOWN_STATE',
    'hoem',
    '"home"',
  ],
  [
    'an update with no key',
    onPay((m) => m.stay({ action: m.act.updateData(untyped(), (n) => n) })),
    'BAD_DEFINITION',
    'cart',
    'key',
  ],
  [
    "a filter's unknown target",
    (b) => b.extendState(home, (s) => s.filter({ targets: [hoem] })),
    'UNKNOWN_STATE',
    'home',
    '"home"',
  ],
  [
    'a duplicate',
    (b) => b.dataState(dataKey<number>('home'), 0),
    'DUPLICATE_STATE',
    'home',
    'twice',
  ],
  ['a second root', (b) => b.state(stateKey('root')), 'DUPLICATE_STATE', 'root', 'withRoot'],
  [
    'a reserved name',
    (b) => b.state(stateKey('__proto__')),
    'RESERVED_NAME',
    '__proto__',
    'reserved',
  ],
  [
    'a state that is its own parent',
    (b) => b.state(cart, undefined, { parent: cart }),
    'PARENT_CYCLE',
    'cart',
    '"cart" → "cart"',
  ],
  [
    'a cycle of parents above a state',
    (b) =>
      b
        .state(hoem, undefined, { parent: cart })
        .state(cart, undefined, { parent: paying })
        .state(paying, undefined, { parent: cart }),
    'PARENT_CYCLE',
    'cart',
    ': "cart" → "paying" → "cart"',
  ],
  [
    'an initial outside the state',
    (b) => b.state(cart, undefined, { initial: home }),
    'BAD_INITIAL',
    'cart',
    '"home"',
  ],
  [
    'a child of a final state',
    (b) => b.finalState(cart).state(paying, undefined, { parent: cart }),
    'BAD_DEFINITION',
    'cart',
    'final',
  ],
  [
    'a misspelt option',
    (b) => b.state(cart, undefined, untyped({ parnet: home })),
    'UNKNOWN_FIELD',
    'cart',
    '"parent"',
  ],
  [
    "a verb's misspelt option",
    onPay((m) => m.stay(untyped({ actoin: yes }))),
    'UNKNOWN_FIELD',
    'cart',
    '"action"',
  ],
  [
    'options in place of a description',
    (b) => b.state(cart, untyped({ parent: home })),
    'BAD_DEFINITION',
    'cart',
    'function',
  ],
  [
    'half a codec',
    (b) => b.dataState(dataKey('n'), 0, undefined, { codec: untyped({ encode: yes }) }),
    'BAD_DEFINITION',
    'n',
    'decode',
  ],
  [
    'a machine state with no tree',
    (b) => b.machineState(cart, untyped(new TreeBuilder())),
    'BAD_DEFINITION',
    'cart',
    'build',
  ],
  ['a key that is undefined', (b) => b.state(untyped()), 'BAD_DEFINITION', undefined, 'import'],
  [
    'a target that is undefined',
    onPay((m) => m.goTo(untyped() as typeof home)),
    'BAD_DEFINITION',
    'cart',
    'import',
  ],
  ['a handler with no verb', onPay(() => {}), 'BAD_DEFINITION', 'cart', '"pay"'],
  [
    'a handler with two verbs',
    onPay((m) => [m.stay(), m.goTo(home)]),
    'BAD_DEFINITION',
    'cart',
    '"pay"',
  ],
  [
    'a branch after otherwise',
    onPay((m) => [
      m.when(yes, (m) => m.stay()).otherwise((m) => m.stay()),
      m.when(yes, (m) => m.stay()),
    ]),
    'BAD_DEFINITION',
    'cart',
    'reached',
  ],
  ['a negative delay', inCart((s) => s.after(-1, (m) => m.stay())), 'BAD_DELAY', 'cart', '-1'],
  [
    'a schedule with no delay',
    inCart((s) => s.act.schedule(untyped({ message: 'x' }))),
    'BAD_DELAY',
    'cart',
    'delay',
  ],
  [
    'a post with neither',
    inCart((s) => s.act.post(untyped({}))),
    'BAD_DEFINITION',
    'cart',
    'neither',
  ],
  [
    'a post with both',
    inCart((s) => s.act.post(untyped({ message: 'x', getMessage: yes }))),
    'BAD_DEFINITION',
    'cart',
    'both',
  ],
  [
    'a schedule with neither',
    inCart((s) => s.act.schedule(untyped({ delay: 1 }))),
    'BAD_DEFINITION',
    'cart',
    'neither',
  ],
  [
    'a schedule with both',
    inCart((s) => s.act.schedule(untyped({ delay: 1, message: 'x', getMessage: yes }))),
    'BAD_DEFINITION',
    'cart',
    'both',
  ],
])('%s is reported by name', (_, mistake, code, state, hint) => {
  const builder = new TreeBuilder<Schema>({ initial: home }).state(home);
  const error = thrownBy(() => [mistake(builder), builder.build()]);
  expect(error).toMatchObject({ code, state });
  expect(error.message).toContain(hint);
});

test('describing a state after its function has returned is an error, not a lost handler', () => {
  let late: StateBuilder<Schema> | undefined;
  new TreeBuilder<Schema>().state(cart, (s) => (late = s));
  expect(thrownBy(() => late!.onMessage('pay', (m) => m.stay())).state).toBe('cart');
});

test('a very long line of parents is too deep, and does not overflow the stack', () => {
  const builder = new TreeBuilder().state(stateKey('s0'));
  for (let i = 1; i < 20_000; i++)
    builder.state(stateKey(`s${i}`), undefined, { parent: stateKey(`s${i - 1}`) });
  expect(thrownBy(() => builder.build()).code).toBe('TOO_DEEP');
});
