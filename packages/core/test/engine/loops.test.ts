import { type HandlerContext, nested, nestedEach, settled } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { boom, defineUnchecked, explode, flush, libraryError, start } from '../support/harness.js';

type Context = HandlerContext<{ data: { root: number } }>;

const count = ({ update }: Context) => update('root', (n) => n + 1);
const MANY = 120_000;

describe('a chain of tasks that settle at once', () => {
  const chain = (laps: number, task: object) =>
    defineUnchecked({
      data: 0,
      on: { cancel: 'over' },
      states: {
        working: {
          onEnter: count,
          always: { when: ({ data }: Context) => data.root > laps, to: 'over' },
          task,
          onError: 'working',
        },
        over: {},
      },
    });
  const tasks = {
    resolves: async ({ goTo }: Context) => goTo('working'),
    returns: { run: () => 1, onDone: 'working' },
    rejects: () => Promise.reject(new Error('offline')),
  };

  test.for(Object.entries(tasks))('lets the event loop turn, if each %s', async ([, task]) => {
    const { machine, send, errors } = start(chain(1e6, task));
    await flush();
    send('cancel');
    expect([machine.snapshot.state, errors]).toEqual(['over', []]);
    expect((machine.snapshot.data as { root: number }).root).toBeLessThan(10_000);
  });

  test('runs to its end', async () => {
    const { machine, errors } = start(chain(2000, tasks.resolves));
    expect([(await settled(machine)).data, errors]).toEqual([{ root: 2001 }, []]);
  });

  test('lets it turn where each lap is a new nested machine', async () => {
    const child = defineUnchecked({
      states: { busy: { task: { run() {}, onDone: 'done' } }, done: { final: true } },
    });
    const { machine } = start(
      defineUnchecked({
        data: 0,
        states: {
          lap: {
            onEnter: count,
            machine: nested(child),
            onDone: { when: ({ data }: Context) => data.root < 1e5, to: 'lap' },
          },
        },
      }),
    );
    await flush();
    machine.stop();
    expect((machine.snapshot.data as { root: number }).root).toBeLessThan(10_000);
  });
});

describe('ENDLESS_MESSAGES', () => {
  const posts =
    (...types: string[]) =>
    ({ post }: Context) =>
      types.forEach((type) => post(type));
  let invented = 0;
  const echo = defineUnchecked({ on: { ping: ({ emit }: Context) => emit('go') } });
  const cycles = {
    'one post': { on: { go: posts('go') } },
    'two types': { on: { go: posts('back'), back: posts('go') } },
    'an empty type': { on: { go: posts(''), '': posts('') } },
    'posts that double': { on: { go: posts('go', 'go') } },
    'types that are made up': { on: { '*': ({ post }: Context) => post(`go${invented++}`) } },
    'a parent and its child': {
      machine: nested(echo, { forward: false }),
      on: { go: ({ tell }: Context) => tell('root', 'ping') },
    },
    'a deferred message that causes its own replay': {
      parallel: true,
      states: {
        keeps: { on: { go: ({ defer, post }: Context) => (post('move'), defer()) } },
        moves: { states: { a: { on: { move: 'b' } }, b: { on: { move: 'a' } } } },
      },
    },
  };

  test.for(Object.entries(cycles))('ends a cycle of %s, once', ([, config]) => {
    const { machine, send, errors } = start(defineUnchecked(config));
    send('go');
    expect(errors).toEqual([libraryError('ENDLESS_MESSAGES')]);
    expect(machine.snapshot.status).toBe('running');
  });

  test('ends a cycle of errors, and reports the last', () => {
    const tree = defineUnchecked({ states: { broken: { effect: explode, onError: 'broken' } } });
    expect(start(tree).errors).toEqual([boom, libraryError('ENDLESS_MESSAGES')]);
  });

  test('ends a cycle through a subscriber', () => {
    const { machine, send, errors } = start(defineUnchecked({ data: 0, on: { go: count } }));
    machine.subscribe(() => send('go'));
    send('go');
    expect(errors).toEqual([libraryError('ENDLESS_MESSAGES')]);
  });

  test('ends a cycle of async handlers that never really wait', async () => {
    const tree = defineUnchecked({ on: { go: async ({ post }: Context) => post('go') } });
    const { machine, send, errors } = start(tree);
    send('go');
    await settled(machine);
    expect(errors).toEqual([libraryError('ENDLESS_MESSAGES')]);
  });

  const flood = ({ post }: Context) => {
    for (let i = 0; i < MANY; i++) post('item');
  };
  const backlogs = {
    'one step that posts many': { on: { go: flood, item: count } },
    'many that each post another': { on: { go: flood, item: posts('counted'), counted: count } },
    'many that were deferred': {
      states: {
        closed: {
          on: {
            go: (ctx: Context) => (flood(ctx), ctx.post('open')),
            open: 'open',
            item: ({ defer }: Context) => defer(),
          },
        },
        open: { on: { item: count } },
      },
    },
  };

  test.for(Object.entries(backlogs))('spares %s', ([, config]) => {
    const { machine, send, errors } = start(defineUnchecked({ data: 0, ...config }));
    send('go');
    expect([machine.snapshot.data, errors]).toEqual([{ root: MANY }, []]);
  });

  test('spares many children that each answer many times', () => {
    const child = defineUnchecked({
      onEnter: ({ emit }: Context) => Array.from({ length: 120 }, () => emit('item')),
    });
    const inputs = { ...Array.from({ length: 1000 }, () => 0) };
    const each = () => inputs as never;
    const tree = defineUnchecked({
      data: 0,
      machine: nestedEach(child, { each }),
      on: { item: count },
    });
    const { machine, errors } = start(tree);
    expect([machine.snapshot.data, errors]).toEqual([{ root: MANY }, []]);
  });
});
