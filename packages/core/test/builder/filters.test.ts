import { defineTree, nested, type Tree } from '@treestate/core';
import { extendStates, type Filter, stateKey, TreeBuilder } from '@treestate/core/builder';
import { describe, expect, test } from 'vitest';
import {
  boom,
  createGate,
  createLog,
  defineUnchecked,
  explode,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

const passThrough: Filter = {
  onMessage: (_, next) => next(),
  onEnter: (_, next) => next(),
  onExit: (_, next) => next(),
};

const filtering = (tree: Tree, name: string, filter: Filter): Tree =>
  extendStates(tree, (state) => state.name === name && state.filter(filter));

const log = createLog();
const door = defineTree({
  on: { knock: () => {} },
  states: {
    shut: { ...log.hooks('shut'), on: { open: 'ajar', force: { when: () => false, to: 'ajar' } } },
    ajar: log.hooks('ajar'),
    jammed: {},
    last: { history: 'shallow' },
  },
});

describe('a message filter', () => {
  test('sees every message that reaches its state, and what came of it', () => {
    const seen: unknown[] = [];
    const { send } = start(
      filtering(door, 'shut', {
        onMessage({ message }, next) {
          const result = next();
          if (!(result instanceof Promise)) seen.push([message.type, result.kind, result.to]);
          return result;
        },
      }),
    );
    expect(['knock', 'force', 'open', 'knock'].map((type) => send(type).status)).toEqual([
      'handled',
      'refused',
      'handled',
      'handled',
    ]);
    expect(seen).toEqual([
      ['knock', 'unhandled', undefined],
      ['force', 'refuse', undefined],
      ['open', 'goTo', 'ajar'],
    ]);
  });

  test('may skip next, and answer can to match', () => {
    let locked = true;
    const { send, machine } = start(
      filtering(door, 'shut', {
        onMessage: (ctx, next) => (locked ? ctx.refuse() : next()),
        can: (_, next) => !locked && next(),
      }),
    );
    expect([machine.snapshot.can('open'), send('open').status]).toEqual([false, 'refused']);
    locked = false;
    expect([machine.snapshot.can('open'), send('open').status]).toEqual([true, 'handled']);
  });

  test('may replace the result, and be async', async () => {
    const { machine } = start(
      filtering(door, 'shut', {
        async onMessage(ctx, next) {
          const result = await next();
          return result.to === 'ajar' ? ctx.goTo('jammed') : result;
        },
      }),
    );
    expect((await machine.sendAsync('open')).entered).toEqual(['jammed']);
  });

  test("is held to its own targets, which do not limit the state's", () => {
    const onMessage: Filter['onMessage'] = (ctx, next) =>
      ctx.message.to ? ctx.goTo(String(ctx.message.to)) : next();
    const tree = filtering(door, 'shut', { onMessage, targets: ['jammed'] });
    expect(start(tree).send('open').entered).toEqual(['ajar']);
    expect(start(tree).send({ type: 'x', to: 'jammed' }).entered).toEqual(['jammed']);
    expect(start(tree).send({ type: 'x', to: 'ajar' }).error).toEqual(
      libraryError('UNDECLARED_TARGET', 'shut'),
    );
  });

  test('that forgets to return fails the step, rather than swallow the message', () => {
    const { send } = start(
      filtering(door, 'shut', { onMessage: (_, next) => void next() as never }),
    );
    expect(send('knock').error).toEqual(libraryError('LOST_MOVE', 'shut'));
  });

  test('does not see what a nested machine takes', () => {
    const tree = filtering(defineTree({ machine: nested(door) }), 'root', { onMessage: explode });
    const { send } = start(tree);
    expect([send('open').status, send('other').error]).toEqual(['handled', boom]);
  });
});

describe('entry and exit filters', () => {
  const around = (name: string): Filter => ({
    onEnter: (_, next) => [log.add(`${name} in`), next(), log.add(`${name} out`)],
  });

  test('nest with the first outermost, and a later extension around them all', () => {
    const once = extendStates(
      door,
      (state) => state.name === 'shut' && state.filter(around('1')).filter(around('2')),
    );
    log.take();
    start(filtering(once, 'shut', around('0')));
    expect(log.take()).toEqual(['0 in', '1 in', '2 in', 'enter shut', '2 out', '1 out', '0 out']);
  });

  test('may skip a hook, but not the move', () => {
    const { send } = start(
      extendStates(door, (state) => state.filter({ onExit: log.note(`skip ${state.name}`) })),
    );
    log.take();
    expect(send('open').entered).toEqual(['ajar']);
    expect(log.take()).toEqual(['skip shut', 'enter ajar']);
  });

  test('fail the step by throwing', () => {
    const { send, machine } = start(filtering(door, 'ajar', { onEnter: explode }));
    expect([send('open').error, machine.snapshot.state]).toEqual([boom, 'shut']);
  });
});

describe('extending', () => {
  test('adds metadata to a copy of a tree', () => {
    const tree = defineTree({
      id: 'site',
      version: 2,
      states: { home: { meta: { title: 'Home', path: '' } } },
    });
    const extended = extendStates(
      tree,
      ({ name, info, meta }) => info.parent && meta({ path: `/${name}` }),
    );
    expect(extended).toMatchObject({ id: 'site', version: 2 });
    expect(extended.states.get('home')!.config.meta).toEqual({ title: 'Home', path: '/home' });
    expect(tree.states.get('home')!.config.meta).toEqual({ title: 'Home', path: '' });
  });

  test('in a builder applies to states described later, in the order of the calls', () => {
    const home = stateKey('home');
    const noting = (line: string): Filter => ({ onEnter: (_, next) => [log.add(line), next()] });
    const builder = new TreeBuilder()
      .extendStates((state) => state.filter(noting(`all ${state.name}`)))
      .extendState(home, (state) => state.filter(noting('one')))
      .state(home, (s) => s.onEnter(log.note('own')));
    log.take();
    start(builder.build());
    expect(log.take()).toEqual(['all root', 'all home', 'one', 'own']);
  });
});

describe.each([
  ['no filter', (tree: Tree) => tree],
  [
    'two filters',
    (tree: Tree) => extendStates(tree, (state) => state.filter(passThrough).filter(passThrough)),
  ],
])('with %s', (_, extend) => {
  type Context = Parameters<NonNullable<Filter['onMessage']>>[0];
  const withHandler = (go: unknown) =>
    start(
      extend(
        defineUnchecked({
          states: {
            a: { on: { go } },
            b: { data: ({ input }: { input: unknown }) => input },
            c: {},
          },
        }),
      ),
    );

  test.each<[string, unknown, string]>([
    ['a goTo that is not returned', ({ goTo }: Context) => void goTo('c'), 'LOST_MOVE'],
    ['a run that returns a result', { run: ({ stay }: Context) => stay() }, 'LOST_MOVE'],
    [
      'an undeclared target',
      { handle: ({ goTo }: Context) => goTo('c'), targets: [] },
      'UNDECLARED_TARGET',
    ],
    ['an async guard', { when: async () => false, to: 'c' }, 'ASYNC_GUARD'],
  ])('%s fails the step', (_, handler, code) => {
    expect(withHandler(handler).send('go').error).toEqual(libraryError(code, 'a'));
  });

  test('a move carries its input, and fails without one', () => {
    expect(withHandler({ to: 'b', input: () => undefined }).send('go').status).toBe('handled');
    expect(withHandler({ to: 'b', inputs: () => ({ b: 2 }) }).send('go').snapshot!.data).toEqual({
      b: 2,
    });
    expect(withHandler('b').send('go').error).toEqual(libraryError('MISSING_INPUT', 'b'));
  });

  test('a value that is no result means stay, whatever it looks like', () => {
    expect(withHandler(() => ({ kind: 'goTo', to: 'c' })).send('go')).toMatchObject({
      status: 'handled',
      entered: [],
    });
  });

  test.each([100, 2 ** 32])('a timeout of %s aborts its own handler', async (timeout) => {
    let signal: AbortSignal | undefined;
    const handle = (ctx: Context) => ((signal = ctx.signal), createGate().promise);
    const { machine, clock } = withHandler([
      { when: () => false, handle, timeout: 1 },
      { handle, timeout },
    ]);
    const outcome = machine.sendAsync('go');
    clock.advance(timeout - 1);
    await flush();
    expect(signal!.aborted).toBe(false);
    clock.advance(1);
    expect((await outcome).error).toEqual(libraryError('TIMEOUT', 'a'));
    expect(signal!.aborted).toBe(true);
  });

  test.each(['settles', 'is stopped'])(
    'a handler with a timeout that %s leaves no timer',
    async (ending) => {
      const gate = createGate();
      const { machine, clock } = withHandler({ handle: () => gate.promise, timeout: 100 });
      const outcome = machine.sendAsync('go');
      if (ending === 'settles') gate.resolve();
      else machine.stop();
      await outcome;
      expect(clock.pending).toBe(0);
    },
  );
});
