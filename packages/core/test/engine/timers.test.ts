import { type ActionContext, defineTree } from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import {
  create,
  createGate,
  createLog,
  defineUnchecked,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

describe('after and idle', () => {
  test('under steady traffic, after fires on time and idle keeps waiting', () => {
    const log = createLog();
    const stamp = (name: string) => (): void => log.add(`${name} ${clock.now()}`);
    const { send, clock } = start(
      defineTree({
        after: { delay: 100, run: stamp('after') },
        idle: { delay: 100, run: stamp('idle') },
        on: { taken: {}, refused: { when: () => false } },
      }),
    );
    for (const message of ['taken', 'refused', 'unknown']) {
      clock.advance(90);
      send(message);
    }
    clock.advance(1000);
    expect(log.take()).toEqual(['after 100', 'idle 370']);
    send('taken');
    clock.advance(1000);
    expect(log.take()).toEqual(['idle 1370']);
  });

  test("idle's delay is asked again at each message", () => {
    const { send, clock, leaves } = start(
      defineTree<{ data: { awake: number } }>()({
        states: {
          awake: {
            data: 100,
            idle: { delay: ({ data }) => data.awake, to: 'asleep' },
            on: { yawn: ({ update }) => update('awake', () => 10) },
          },
          asleep: {},
        },
      }),
    );
    send('yawn');
    clock.advance(9);
    expect(leaves()).toEqual(['awake']);
    clock.advance(1);
    expect(leaves()).toEqual(['asleep']);
  });

  test('each entry of a list has its own timer and guard, and a move cancels the rest', () => {
    const log = createLog();
    const { clock, leaves } = start(
      defineTree({
        states: {
          a: {
            after: [
              { delay: 40, run: log.note('too late') },
              { delay: 30, run: log.note('leave'), to: 'b' },
              { delay: 20, when: () => false, to: 'b' },
              { delay: () => 10, run: log.note('first') },
              { delay: 10, handle: log.note('second') },
            ],
          },
          b: {},
        },
      }),
    );
    clock.advance(30);
    expect([log.take(), leaves(), clock.pending]).toEqual([['first', 'second', 'leave'], ['b'], 0]);
  });

  test('a delay of 0 waits for the clock, and Infinity arms nothing', () => {
    const { clock, leaves } = start(
      defineTree({
        states: {
          a: { after: { delay: 0, to: 'b' } },
          b: { after: { delay: Infinity, to: 'a' }, idle: { delay: () => Infinity, to: 'a' } },
        },
      }),
    );
    expect(leaves()).toEqual(['a']);
    clock.advance(0);
    expect([leaves(), clock.pending]).toEqual([['b'], 0]);
  });

  test.each([-1, NaN, undefined, '5'])('a computed delay of %o fails the step', (delay) => {
    const tree = defineUnchecked({
      states: { a: { on: { go: 'b' } }, b: { after: { delay: () => delay } } },
    });
    expect(start(tree).send('go').error).toEqual(libraryError('BAD_DELAY', 'b'));
  });

  test('a delay beyond 2³¹ ms is waited in parts that a platform can take', () => {
    const delay = 2 ** 33 + 5;
    const { machine, clock, leaves } = create(
      defineTree({ states: { a: { after: { delay, to: 'b' } }, b: {} } }),
    );
    const setTimeout = vi.spyOn(clock, 'setTimeout');
    machine.start();
    clock.advance(delay - 1);
    expect(leaves()).toEqual(['a']);
    clock.advance(1);
    expect(leaves()).toEqual(['b']);
    expect(Math.max(...setTimeout.mock.calls.map(([, part]) => part))).toBeLessThan(2 ** 31);
  });
});

describe('schedule', () => {
  /** The state `inner` runs whatever `act` is given, and the root notes what is delivered. */
  function scheduler() {
    const log = createLog();
    type Action = (ctx: ActionContext) => unknown;
    const run = (ctx: ActionContext) =>
      (ctx.message as { type: string; action: Action }).action(ctx);
    const rig = start(
      defineUnchecked({
        on: {
          '*': ({ message }: ActionContext): void => log.add(`${message.type} ${rig.clock.now()}`),
        },
        states: {
          outer: {
            on: { leave: 'away' },
            states: {
              inner: { on: { act: { run }, actAndMove: { run, to: 'next' }, move: 'next' } },
              next: {},
            },
          },
          away: {},
        },
      }),
    );
    const act = (action: Action, type = 'act') => rig.send({ type, action });
    const delivered = (ms: number) => (rig.clock.advance(ms), log.take());
    return { ...rig, act, delivered };
  }

  test('delivers once, or again and again until cancelled', () => {
    const { act, delivered, clock } = scheduler();
    act(({ schedule }) => schedule('once', { delay: 15 }));
    act(({ schedule }) => schedule('tick', { delay: 10, repeat: true, name: 'ticker' }));
    expect(delivered(35)).toEqual(['tick 10', 'once 15', 'tick 20', 'tick 30']);
    act(({ cancel }) => (cancel('ticker'), cancel('unknown')));
    expect(clock.pending).toBe(0);
  });

  test('replaces a timer of the same name, but not an unnamed twin', () => {
    const { act, delivered } = scheduler();
    act(({ schedule }) => schedule('old', { delay: 10, name: 'save' }));
    act(({ schedule }) => schedule('new', { delay: 20, name: 'save' }));
    act(({ schedule }) => (schedule('twin', { delay: 5 }), schedule('twin', { delay: 5 })));
    expect(delivered(50)).toEqual(['twin 5', 'twin 5', 'new 20']);
  });

  test('isScheduled counts what the step has asked for so far', () => {
    const { act, clock } = scheduler();
    const seen: boolean[] = [];
    const look = ({ isScheduled }: ActionContext) => seen.push(isScheduled('x'));
    act((ctx) => (look(ctx), ctx.schedule('x', { delay: 5, name: 'x' }), look(ctx)));
    act(
      (ctx) => (look(ctx), ctx.cancel('x'), look(ctx), ctx.schedule('x', { delay: 5, name: 'x' })),
    );
    clock.advance(5);
    act(look);
    expect(seen).toEqual([false, true, true, false, false]);
  });

  test('belongs to the state that asked, or to owner', () => {
    const { act, send, delivered } = scheduler();
    act(({ schedule }) => {
      schedule('inner', { delay: 10, repeat: true });
      schedule('outer', { delay: 10, repeat: true, owner: 'outer' });
    });
    send('move');
    expect(delivered(10)).toEqual(['outer 10']);
    send('leave');
    expect(delivered(10)).toEqual([]);
  });

  test('passes to the nearest ancestor that stays if the same step exits its owner', () => {
    const { act, send, delivered } = scheduler();
    act(({ schedule }) => schedule('tick', { delay: 10, repeat: true }), 'actAndMove');
    expect(delivered(10)).toEqual(['tick 10']);
    send('leave');
    expect(delivered(10)).toEqual([]);
  });

  test.each([
    [{ delay: -1 }, 'BAD_DELAY'],
    [{ delay: 0, repeat: true }, 'BAD_DELAY'],
    [{ delay: 1, owner: 'away' }, 'INACTIVE_STATE'],
    [{ delay: 1, owner: 'nobody' }, 'UNKNOWN_STATE'],
  ])('with %o fails the step', (options, code) => {
    expect(scheduler().act(({ schedule }) => schedule('x', options)).error).toEqual(
      libraryError(code),
    );
  });

  test.each<[string, string, (ctx: ActionContext) => void]>([
    ['is cancelled', 'act', ({ cancel }) => cancel('x')],
    ['is replaced', 'act', ({ schedule }) => schedule('new', { delay: 99, name: 'x' })],
    ['loses its owner', 'actAndMove', () => {}],
  ])('never delivers a firing that was queued when the timer %s', async (_, type, action) => {
    const { act, delivered } = scheduler();
    const gate = createGate();
    act(({ schedule }) => schedule('stale', { delay: 10, name: 'x' }));
    act((ctx) => gate.promise.then(() => action(ctx)), type);
    expect(delivered(10)).toEqual([]);
    gate.resolve();
    await flush();
    expect(delivered(0)).toEqual([]);
  });

  test('delivers a firing that waited for a busy machine', async () => {
    const { act, delivered } = scheduler();
    const gate = createGate();
    act(({ schedule }) => schedule('late', { delay: 10 }));
    act(() => gate.promise);
    expect(delivered(25)).toEqual([]);
    gate.resolve();
    await flush();
    expect(delivered(0)).toEqual(['late 25']);
  });
});

test("a queued firing of after does not reach its state's next visit", async () => {
  const gate = createGate();
  const { send, clock, leaves } = start(
    defineTree({
      states: {
        a: { after: { delay: 10, to: 'b' }, on: { again: { run: () => gate.promise, to: 'a' } } },
        b: {},
      },
    }),
  );
  send('again');
  clock.advance(10);
  gate.resolve();
  await flush();
  expect([leaves(), clock.pending]).toEqual([['a'], 1]);
});
