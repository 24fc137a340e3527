import { nestedEach, settled, type Tree } from '@treestate/core';
import { dataKey, dataOf, extendStates, stateKey, TreeBuilder } from '@treestate/core/builder';
import { expect, expectTypeOf, test } from 'vitest';
import { createLog, defineUnchecked, explode, libraryError, start } from '../support/harness.js';

const busy = stateKey('busy');
const shown = dataKey<number, number>('shown');

test("a task's value goes, typed, through a chain in onDone", async () => {
  const builder = new TreeBuilder()
    .state(busy, (s) =>
      s.task(async () => 7, {
        onDone: (m) =>
          m
            .when(
              ({ output }) => output < 0,
              (m) => m.stop(),
            )
            .otherwise((m) =>
              m.goTo(shown, { input: ({ output }) => (expectTypeOf(output).toBeNumber(), output) }),
            ),
      }),
    )
    .dataState(shown, ({ input }) => input);
  expect(dataOf(await settled(start(builder.build()).machine), shown)).toBe(7);
});

test('a state has any number of tasks and effects, each with its own fate', async () => {
  const log = createLog();
  const builder = new TreeBuilder().state(busy, (s) =>
    s
      .effect(log.resource('socket'))
      .effect(log.resource('lock'))
      .task(explode, { onError: (m) => m.stay({ action: log.note('failed') }) })
      .task(async () => {}, { onDone: (m) => m.stay({ action: log.note('done') }) }),
  );
  const { machine } = start(builder.build());
  await settled(machine);
  machine.stop();
  expect(log.take()).toEqual([
    'open socket',
    'open lock',
    'failed',
    'done',
    'close socket',
    'close lock',
  ]);
});

test('a prefix takes its family, and merge changes some fields', () => {
  type Message = { type: 'pointer.down' | 'pointer.up'; x: number } | { type: 'key' };
  const canvas = dataKey<{ x: number; y: number }>('canvas');
  const builder = new TreeBuilder<Message>().dataState(canvas, { x: 0, y: 5 }, (s) =>
    s.onMessage('pointer.*', (m) =>
      m.stay({ action: ({ merge, message }) => merge(canvas, { x: message.x }) }),
    ),
  );
  const { machine, send } = start(builder.build());
  expect([send({ type: 'pointer.up', x: 3 }).status, send('key').status]).toEqual([
    'handled',
    'unhandled',
  ]);
  expect(machine.data(canvas).value).toEqual({ x: 3, y: 5 });
});

test('onSnapshot follows a nested machine', () => {
  const child = defineUnchecked({ states: { a: { on: { go: 'b' } }, b: {} } });
  const after = stateKey('after');
  const builder = new TreeBuilder()
    .machineState(busy, child, (s) =>
      s.onSnapshot((m) =>
        m.when(
          ({ snapshot }) => snapshot.matches('b'),
          (m) => m.goTo(after),
        ),
      ),
    )
    .state(after);
  const { send, leaves } = start(builder.build());
  send('go');
  expect(leaves()).toEqual(['after']);
});

test('a built tree can nest itself', () => {
  const [shut, open, listing] = [stateKey('shut'), stateKey('open'), stateKey('listing')];
  const folder: Tree = new TreeBuilder()
    .state(shut, (s) => s.onMessage('open', (m) => m.goTo(open)))
    .machineState(open, () => folder)
    .machineState(
      listing,
      nestedEach(() => folder, { each: () => ({}) }),
    )
    .build();
  const { machine, send } = start(folder);
  send('open');
  send('open');
  expect(machine.child(open)!.child(open)!.snapshot.state).toBe('shut');
});

test('states, handlers and tasks keep their descriptions', () => {
  const tree = new TreeBuilder()
    .state(
      busy,
      (s) =>
        s
          .onMessage('a', (m) => m.stay({ description: 'Stays' }))
          .onMessage('b', (m) => m.defer({ description: 'Waits' }))
          .task(() => {}, { description: 'Works' }),
      { description: 'Is busy' },
    )
    .build();
  expect(tree.states.get(busy)!.config).toMatchObject({
    description: 'Is busy',
    on: { a: [{ description: 'Stays' }], b: [{ description: 'Waits' }] },
    task: { description: 'Works' },
  });
});

test.for<[string, (ctx: { stop(): unknown; defer(): unknown }) => unknown]>([
  ['stop', ({ stop }) => void stop()],
  ['defer', ({ defer }) => void defer()],
  ['state name', () => 'b'],
])('behind a filter, a lost %s fails the step as it does without', ([, go]) => {
  const tree = defineUnchecked({ states: { a: { on: { go } }, b: {} } });
  const filtered = extendStates(tree, (state) => state.filter({ onMessage: (_, next) => next() }));
  expect(start(filtered).send('go').error).toEqual(libraryError('LOST_MOVE', 'a'));
});

test("behind a filter, a move that loses to another region's is dropped with its run", () => {
  const log = createLog();
  const region = (name: string) => ({ on: { go: { run: log.note(name), to: 'out' } } });
  const tree = defineUnchecked({
    states: {
      both: { parallel: true, states: { left: region('left'), right: region('right') } },
      out: {},
    },
  });
  start(extendStates(tree, (state) => state.filter({ onMessage: (_, next) => next() }))).send('go');
  expect(log.take()).toEqual(['left']);
});
