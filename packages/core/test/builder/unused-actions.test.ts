import { createMachine, type Schema } from '@treestate/core';
import { dataKey, type StateBuilder, stateKey, TreeBuilder } from '@treestate/core/builder';
import { describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/harness.js';

type S = StateBuilder<Schema>;
type Action = ReturnType<S['act']['run']>;

const [home, cart] = [stateKey('home'), stateKey('cart')];
const track = () => {};
const newBuilder = () => new TreeBuilder<Schema>();
const build = (describeCart: (s: S) => unknown) =>
  newBuilder().state(cart, describeCart).state(home).build();
const mistake = { code: 'BAD_DEFINITION', state: 'cart' };

describe('an action written as a statement is an error', () => {
  test.each<[string, (act: S['act']) => unknown]>([
    ['run', (act) => act.run(track)],
    ['updateData', (act) => act.updateData(dataKey<number>('root'), (n) => n)],
    ['post', (act) => act.post({ message: 'ping' })],
    ['schedule', (act) => act.schedule({ message: 'ping', delay: 1 })],
  ])('naming act.%s', (verb, make) => {
    expect(thrownBy(() => build((s) => make(s.act)))).toMatchObject({
      ...mistake,
      message: expect.stringContaining(`act.${verb}`),
    });
  });

  test.each<[string, (s: S) => unknown]>([
    ['before a verb', (s) => s.onMessage('go', (m) => [m.act.run(track), m.goTo(home)])],
    ['after a verb', (s) => s.always((m) => [m.goTo(home), m.act.run(track)])],
    [
      'in a branch',
      (s) => s.after(1, (m) => m.when(Boolean, (m) => [m.act.run(track), m.goTo(home)])),
    ],
    [
      "in a task's onError",
      (s) => s.task(track, { onError: (m) => [m.act.run(track), m.goTo(home)] }),
    ],
  ])('%s', (_, describeCart) => {
    expect(thrownBy(() => build(describeCart))).toMatchObject(mistake);
  });

  test('in code that a machine runs', () => {
    const tree = build((s) =>
      s.onMessage('go', (m) => m.stay({ action: () => m.act.post({ message: 'ping' }) })),
    );
    const machine = createMachine(tree, { onError() {} }).start();
    expect(machine.send('go')).toMatchObject({ status: 'failed', error: mistake });
  });
});

test('an action made once serves other handlers, states and builders', () => {
  const ran = vi.fn();
  let action!: Action;
  const first = newBuilder()
    .state(cart, (s) => {
      action = s.act.run(ran);
      s.onMessage('go', (m) => m.goTo(home));
    })
    .state(home, (s) => s.onEnter(action).onMessage('go', (m) => m.stay({ action })));
  const machine = createMachine(first.build()).start();
  machine.send('go');
  machine.send('go');
  createMachine(build((s) => s.onEnter(action))).start();
  expect(ran).toHaveBeenCalledTimes(3);
});

test.each<[string, (s: S, action: Action) => unknown]>([
  ['act.run', (s, action) => s.onEnter(s.act.run(action, { label: 'again' }))],
  ['handle', (s, action) => s.onMessage('go', (m) => m.handle(action as never))],
  ['effect', (s, action) => s.effect(action as never)],
  ['task', (s, action) => s.task(action as never)],
])('an action may be given to %s', async (_, give) => {
  const ran = vi.fn();
  await createMachine(build((s) => give(s, s.act.run(ran))))
    .start()
    .sendAsync('go');
  expect(ran).toHaveBeenCalledOnce();
});

test('a builder goes on after a build, and after a description that threw', () => {
  const ran = vi.fn();
  const builder = new TreeBuilder<Schema>({ parallel: true }).state(home);
  builder.build();
  const noVerb = () => builder.state(cart, (s) => s.always((m) => m.act.run(track)));
  expect(thrownBy(noVerb)).toMatchObject(mistake);
  builder.state(cart, (s) => s.onEnter(s.act.run(ran)));
  createMachine(builder.build()).start();
  expect(ran).toHaveBeenCalledOnce();
});
