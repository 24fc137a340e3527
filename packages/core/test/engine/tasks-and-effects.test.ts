import { type ActionContext, defineTree } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import {
  boom,
  create,
  createGate,
  createLog,
  defineUnchecked,
  explode,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

describe('a task', () => {
  function search() {
    const requests: (ReturnType<typeof createGate<string>> & {
      query: string;
      signal: AbortSignal;
    })[] = [];
    const tree = defineTree<{
      messages: { type: 'find'; query: string } | { type: 'cancel' | 'ping' };
      data: { loading: string; found: string; broken: unknown };
      input: { loading: string; found: string; broken: unknown };
    }>()({
      on: { find: { to: 'loading', input: ({ message }) => message.query }, ping: {} },
      states: {
        blank: {},
        loading: {
          data: ({ input }) => input,
          task: async ({ data, signal, goTo }) => {
            const request = { ...createGate<string>(), query: data.loading, signal };
            requests.push(request);
            return goTo('found', { input: await request.promise });
          },
          on: { cancel: 'blank' },
          onError: { to: 'broken', input: ({ error }) => error },
        },
        found: { data: ({ input }) => input },
        broken: { data: ({ input }) => input },
      },
    });
    const rig = start(tree);
    rig.send({ type: 'find', query: 'owl' });
    return { ...rig, requests, request: requests[0]! };
  }

  test('does not block the machine, and its result moves it', async () => {
    const { machine, send, request } = search();
    expect([machine.snapshot.pending, send('ping').status]).toEqual([false, 'handled']);
    request.resolve('barn owl');
    await flush();
    expect(machine.snapshot.data).toEqual({ found: 'barn owl' });
  });

  test('that rejects goes to onError', async () => {
    const { machine, request, errors } = search();
    request.reject(boom);
    await flush();
    expect([machine.snapshot.data, errors]).toEqual([{ broken: boom }, []]);
  });

  test.each(['resolve', 'reject'] as const)(
    'left early is aborted, and may %s unheard',
    async (end) => {
      const { send, request, errors, leaves } = search();
      send('cancel');
      expect(request.signal.aborted).toBe(true);
      request[end]('late');
      await flush();
      expect([leaves(), errors]).toEqual([['blank'], []]);
    },
  );

  test("restarts when a parent targets its state again, and the old visit's result is ignored", async () => {
    const { machine, send, requests } = search();
    send({ type: 'find', query: 'wren' });
    expect(requests.map(({ query, signal }) => [query, signal.aborted])).toEqual([
      ['owl', true],
      ['wren', false],
    ]);
    requests[0]!.resolve('barn owl');
    await flush();
    expect(machine.snapshot.data).toEqual({ loading: 'wren' });
  });

  test('whose result waits behind a handler that leaves is ignored', async () => {
    const gate = createGate();
    const { send, leaves } = start(
      defineTree({
        states: {
          a: {
            task: async ({ goTo }) => goTo('c'),
            on: { go: { run: () => gate.promise, to: 'b' } },
          },
          b: {},
          c: {},
        },
      }),
    );
    send('go');
    await flush();
    gate.resolve();
    await flush();
    expect(leaves()).toEqual(['b']);
  });

  test.each([
    ['its own onError first', true, 'own'],
    ["the state's onError if its own declines", false, 'general'],
  ])('asks %s', async (_, takes, state) => {
    const { leaves } = start(
      defineTree({
        states: {
          a: {
            task: { handle: explode, onError: { when: () => takes, to: 'own' } },
            onError: 'general',
          },
          own: {},
          general: {},
        },
      }),
    );
    await flush();
    expect(leaves()).toEqual([state]);
  });

  test("keeps its own onError from the state's other errors", () => {
    const { send, errors } = start(
      defineTree({ task: { handle: () => {}, onError: {} }, on: { go: explode } }),
    );
    send('go');
    expect(errors).toEqual([boom]);
  });

  test('is held to its targets, and may not lose a move', async () => {
    const { errors } = start(
      defineTree({
        parallel: true,
        states: {
          x: { task: { handle: async ({ goTo }) => goTo('y'), targets: ['x'] } },
          y: { task: async ({ goTo }) => void goTo('x') },
        },
      }),
    );
    await flush();
    expect(errors).toEqual([
      libraryError('UNDECLARED_TARGET', 'x'),
      libraryError('LOST_MOVE', 'y'),
    ]);
  });

  test('keeps the updates that it made before it threw', async () => {
    const { machine, errors } = start(
      defineTree({ data: 0, task: async ({ update }) => (update('root', () => 1), explode()) }),
    );
    await flush();
    expect([machine.snapshot.data.root, errors]).toEqual([1, [boom]]);
  });
});

describe.each(['task', 'effect'])('the context of a %s', (field) => {
  function holder() {
    const log = createLog();
    const contexts: ActionContext[] = [];
    const keep = {
      [field]: (ctx: ActionContext) => (
        contexts.push(ctx),
        field === 'task' ? createGate().promise : undefined
      ),
    };
    const rig = start(
      defineUnchecked({
        data: 0,
        on: { again: 'held', note: log.note('note') },
        states: { held: keep },
      }),
    );
    rig.machine.subscribe(({ data }) => log.add(`data ${data.root}`));
    rig.machine.onEmit(({ type }) => log.add(type));
    return { ...rig, log, ctx: contexts[0]! };
  }

  function act({ update, post, emit, schedule }: ActionContext): void {
    update('root', () => 1);
    update('root', () => 2);
    post('note');
    emit('emitted');
    schedule('note', { delay: 1 });
  }

  test('makes each action a step of its own, and reads the latest data', () => {
    const { ctx, log, clock } = holder();
    act(ctx);
    clock.advance(1);
    expect(log.take()).toEqual(['data 1', 'data 2', 'note', 'emitted', 'note']);
    expect(ctx.data.root).toBe(2);
  });

  test('does nothing once the visit has ended, even if the state is active again', () => {
    const { ctx, send, log, clock } = holder();
    send('again');
    log.take();
    act(ctx);
    expect([log.take(), clock.pending, ctx.signal.aborted]).toEqual([[], 0, true]);
  });
});

describe('an effect', () => {
  test.each(['leave', 'stop'])('outlives a throwing handler, and is released once on %s', (end) => {
    const log = createLog();
    const { machine, send } = start(
      defineTree({
        states: {
          a: { effect: log.resource('interval'), on: { bad: explode, leave: 'b' } },
          b: {},
        },
      }),
    );
    send('bad');
    expect(log.take()).toEqual(['open interval']);
    if (end === 'leave') send('leave');
    machine.stop();
    machine.stop();
    expect(log.take()).toEqual(['close interval']);
  });

  test('is released before the next visit takes it again', () => {
    const log = createLog();
    start(defineTree({ states: { a: { effect: log.resource('lock'), on: { again: 'a' } } } })).send(
      'again',
    );
    expect(log.take()).toEqual(['open lock', 'close lock', 'open lock']);
  });

  test('that throws goes to onError after its step has committed', () => {
    const log = createLog();
    const { send, leaves } = start(
      defineTree({
        states: {
          a: { on: { go: 'b' } },
          b: { effect: explode, onError: 'c', states: { b1: { effect: log.resource('b1') } } },
          c: {},
        },
      }),
    );
    expect(send('go')).toMatchObject({ status: 'handled', entered: ['b', 'b1'] });
    expect([leaves(), log.take()]).toEqual([['c'], ['open b1', 'close b1']]);
  });

  test('whose cleanup throws is reported and disturbs nothing else', () => {
    const log = createLog();
    const { send, errors, clock } = start(
      defineTree({
        onError: log.note('onError'),
        states: {
          a: {
            effect: log.resource('a'),
            on: { go: 'b' },
            states: { a1: { effect: () => explode, after: { delay: 1 } } },
          },
          b: { effect: log.resource('b') },
        },
      }),
    );
    expect(send('go').status).toBe('handled');
    expect([log.take(), errors, clock.pending]).toEqual([
      ['open a', 'close a', 'open b'],
      [boom],
      0,
    ]);
  });

  test('that posts its own way out, or stops the machine, is still released', () => {
    const log = createLog();
    const { machine } = create(
      defineTree({
        states: {
          a: { effect: ({ post }) => (post('go'), log.note('close a')), on: { go: 'b' } },
          b: { effect: (): (() => void) => (machine.stop(), log.note('close b')) },
        },
      }),
    );
    machine.start();
    expect([log.take(), machine.snapshot.status]).toEqual([['close a', 'close b'], 'stopped']);
  });
});
