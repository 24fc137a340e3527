import type { Schema } from '@treestate/core';
import { dataKey, dataOf, type StateBuilder, stateKey, TreeBuilder } from '@treestate/core/builder';
import { describe, expect, test } from 'vitest';
import {
  boom,
  createGate,
  createLog,
  explode,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

const outer = dataKey<number>('outer');
const [here, left, right] = [stateKey('here'), stateKey('left'), stateKey('right')];
const count = (ctx: { data: object }): number => dataOf(ctx, outer);
const [yes, no] = [() => true, () => false];

/** Starts in `here`, inside a parent that holds a number and takes the message `up`. */
function describing(describeHere: (s: StateBuilder<Schema>) => void) {
  const parent = outer;
  const tree = new TreeBuilder<Schema>()
    .dataState(outer, 0, (s) => s.onMessage('up', (m) => m.stay()), { initial: here })
    .state(here, describeHere, { parent })
    .state(left, undefined, { parent })
    .state(right, undefined, { parent })
    .build();
  return start(tree);
}

describe('verbs', () => {
  test('goTo runs its action, then moves', () => {
    const log = createLog();
    const { send } = describing((s) =>
      s
        .onExit(log.note('exit'))
        .onMessage(['go', 'run'], (m) => m.goTo(left, { action: log.note('action') })),
    );
    expect(send('run').entered).toEqual(['left']);
    expect(log.take()).toEqual(['action', 'exit']);
  });

  test('goTo can re-enter from an ancestor', () => {
    const { send } = describing((s) => s.onMessage('go', (m) => m.goTo(left, { reenter: outer })));
    expect(send('go').entered).toEqual(['outer', 'left']);
  });

  test('stay takes a message, and unhandled leaves it to the parent after its action', () => {
    const { send, machine } = describing((s) =>
      s
        .onMessage('stay', (m) => m.stay())
        .onMessage('*', (m) => m.unhandled({ action: m.act.updateData(outer, (n) => n + 1) })),
    );
    expect(send('stay')).toMatchObject({ handledBy: 'here', entered: [] });
    expect(send('up').handledBy).toBe('outer');
    expect([machine.snapshot.can('other'), send('other').status]).toEqual([false, 'unhandled']);
    expect(count(machine.snapshot)).toBe(2);
  });

  test('defer keeps a message, and stop ends the machine', () => {
    const { send, machine } = describing((s) =>
      s
        .onMessage('later', (m) => m.defer())
        .onMessage('quit', (m) => m.stop({ reason: 'shutdown' })),
    );
    expect(send('later').status).toBe('deferred');
    send('quit');
    expect(machine.snapshot).toMatchObject({ status: 'stopped', reason: 'shutdown' });
  });

  test('handle decides in code, among its targets', () => {
    const { send } = describing((s) =>
      s.onMessage('go', (m) =>
        m.handle(({ message, goTo }) => goTo(message.left ? left : right), { targets: [left] }),
      ),
    );
    expect(send('go').error).toEqual(libraryError('UNDECLARED_TARGET', 'here'));
    expect(send({ type: 'go', left: true }).entered).toEqual(['left']);
  });
});

describe('a chain of guards', () => {
  test.each([
    [1, ['left']],
    [2, ['right']],
    [3, []],
  ])('takes the first branch that passes, for %s', (n, entered) => {
    const { send } = describing((s) =>
      s.onMessage('go', (m) =>
        m
          .when(
            ({ message }) => Number(message.n) < 2,
            (m) => m.goTo(left),
          )
          .when(
            ({ message }) => Number(message.n) < 3,
            (m) => m.goTo(right),
          )
          .otherwise((m) => m.stay()),
      ),
    );
    expect(send({ type: 'go', n })).toMatchObject({ status: 'handled', entered });
  });

  test('with no otherwise refuses, or leaves the message to a later handler', () => {
    const { send, machine } = describing((s) =>
      s
        .onMessage(['go', 'try'], (m) => m.when(no, (m) => m.goTo(left)))
        .onMessage('go', (m) => m.goTo(right)),
    );
    expect([machine.snapshot.can('try'), send('try').status]).toEqual([false, 'refused']);
    expect(send('go').entered).toEqual(['right']);
  });

  test('does not go on past a branch that declines, though its action changes the answer', () => {
    const { send, machine } = describing((s) =>
      s.onMessage(['up', 'go'], (m) =>
        m
          .when(
            (ctx) => count(ctx) === 0,
            (m) => m.unhandled({ action: m.act.updateData(outer, () => 1) }),
          )
          .otherwise((m) => m.goTo(left)),
      ),
    );
    expect(machine.snapshot.can('go')).toBe(false);
    expect(send('up')).toMatchObject({ handledBy: 'outer', entered: [] });
    expect(machine.snapshot.can('go')).toBe(true);
    expect(send('go').entered).toEqual(['left']);
  });

  test.each(['after', 'idle'] as const)('in %s is one timer', (kind) => {
    const log = createLog();
    const { clock, machine } = describing((s) =>
      s[kind](100, (m) =>
        m.when(yes, (m) => m.stay({ action: log.note('first') })).otherwise((m) => m.goTo(left)),
      ),
    );
    expect(clock.pending).toBe(1);
    clock.advance(1000);
    expect([log.take(), machine.snapshot.state]).toEqual([['first'], 'here']);
  });

  test('in always rests on the branch whose target is active', () => {
    const log = createLog();
    const tree = new TreeBuilder()
      .dataState(
        outer,
        0,
        (s) =>
          s.always((m) =>
            m
              .when(
                (ctx) => count(ctx) > 0,
                (m) => m.goTo(right, { action: log.note('right') }),
              )
              .otherwise((m) => m.goTo(left, { action: log.note('left') })),
          ),
        { initial: left },
      )
      .state(left, undefined, { parent: outer })
      .state(right, undefined, { parent: outer })
      .build();
    const { machine, errors } = start(tree);
    for (const n of [1, 2, 0]) machine.data(outer).update(() => n);
    expect([log.take(), errors]).toEqual([['right', 'left'], []]);
  });
});

describe('actions', () => {
  test('run in turn, synchronously unless one is async', async () => {
    const gate = createGate();
    const { send, machine } = describing((s) => {
      const [add, double] = [
        s.act.updateData(outer, (n) => n + 1),
        s.act.updateData(outer, (n) => n * 2),
      ];
      s.onMessage('now', (m) => m.stay({ action: [add, double] }));
      s.onMessage('later', (m) =>
        m.goTo(left, { action: [add, m.act.run(() => gate.promise), double] }),
      );
    });
    expect(count(send('now').snapshot!)).toBe(2);
    expect(send('later').status).toBe('queued');
    gate.resolve();
    await flush();
    expect([count(machine.snapshot), machine.snapshot.state]).toEqual([6, 'left']);
  });

  test('are undone together if one fails, and onError hears of it', () => {
    const log = createLog();
    const { send, machine } = describing((s) =>
      s
        .onMessage('go', (m) =>
          m.goTo(left, { action: [m.act.updateData(outer, () => 1), explode] }),
        )
        .onError((m) => m.goTo(right, { action: ({ error }) => log.add(String(error)) })),
    );
    expect(send('go').status).toBe('failed');
    expect([count(machine.snapshot), machine.snapshot.state, log.take()]).toEqual([
      0,
      'right',
      ['Error: boom'],
    ]);
  });

  describe.each([
    ['message', { message: 'go' }],
    ['getMessage', { getMessage: () => ({ type: 'go' }) }],
    ['an async getMessage', { getMessage: async () => 'go' }],
  ])('with %s', (_, source) => {
    test('post queues a message', async () => {
      const { machine } = describing((s) =>
        s
          .onMessage('ask', (m) => m.stay({ action: m.act.post(source) }))
          .onMessage('go', (m) => m.goTo(left)),
      );
      await machine.sendAsync('ask');
      expect(machine.snapshot.state).toBe('left');
    });

    test('schedule sets a timer, from a hook too, that ends with its state', async () => {
      const { machine, clock, send } = describing((s) =>
        s
          .onEnter(s.act.schedule({ ...source, delay: 10, repeat: true, name: 'pulse' }))
          .onMessage('go', (m) => m.stay({ action: m.act.updateData(outer, (n) => n + 1) }))
          .onMessage('leave', (m) => m.goTo(left)),
      );
      await flush();
      clock.advance(35);
      expect(machine.checkpoint().timers).toMatchObject([{ name: 'pulse', state: 'here' }]);
      send('leave');
      expect([count(machine.snapshot), clock.pending]).toEqual([3, 0]);
    });
  });

  test('a hook that is async does not hold up the next, and its rejection is reported', async () => {
    const { machine, errors } = describing((s) =>
      s.onEnter(async () => explode()).onEnter(s.act.updateData(outer, () => 1)),
    );
    expect(count(machine.snapshot)).toBe(1);
    await flush();
    expect(errors).toEqual([boom]);
  });
});

describe('tasks and effects', () => {
  const withTask = (work: Promise<void>, log = createLog()) =>
    describing((s) =>
      s.effect(log.resource('socket')).task(({ goTo }) => work.then(() => goTo(left)), {
        targets: [left],
        onError: (m) =>
          m.when(
            ({ error }) => error === boom,
            (m) => m.goTo(right),
          ),
      }),
    );

  test("a task's result moves the machine, which releases the effect", async () => {
    const log = createLog();
    const { machine } = withTask(Promise.resolve(), log);
    await flush();
    expect([machine.snapshot.state, log.take()]).toEqual(['left', ['open socket', 'close socket']]);
  });

  test("a task's error goes to its own handler", async () => {
    const { machine } = withTask(Promise.reject(boom));
    await flush();
    expect(machine.snapshot.state).toBe('right');
  });
});
