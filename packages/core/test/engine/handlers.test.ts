import {
  allOf,
  anyOf,
  defineTree,
  type Handler,
  type HandlerContext,
  noneOf,
} from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { createLog, defineUnchecked, flush, libraryError, start } from '../support/harness.js';

const yes = () => true;
const no = () => false;

/** Sends `go` to state `a`, which has this handler and the siblings `b` and `c`. */
function sendTo(go: Handler) {
  const rig = start(defineUnchecked({ states: { a: { on: { go } }, b: {}, c: {} } }));
  const outcome = rig.send('go');
  return { ...rig, outcome, result: `${outcome.status} in ${rig.machine.snapshot.state}` };
}

describe('a handler', () => {
  test.each<[string, Handler, string]>([
    ['a name', 'b', 'handled in b'],
    ['a transition', { when: yes, to: 'b' }, 'handled in b'],
    ['a transition with no target', {}, 'handled in a'],
    ['a transition whose guard says no', { when: no, to: 'b' }, 'refused in a'],
    ['a function that moves', ({ goTo }) => goTo('b'), 'handled in b'],
    ['a function that stays', ({ stay }) => stay(), 'handled in a'],
    ['a function that returns nothing', () => {}, 'handled in a'],
    ['a function that declines', ({ unhandled }) => unhandled(), 'unhandled in a'],
    ['a function that refuses', ({ refuse }) => refuse(), 'refused in a'],
    ['declared', { handle: ({ goTo }) => goTo('b'), targets: ['b'] }, 'handled in b'],
    ['declared and guarded', { handle: ({ goTo }) => goTo('b'), when: no }, 'refused in a'],
    ['a list', [{ when: no, to: 'a' }, (ctx) => ctx.unhandled(), 'c', 'b'], 'handled in c'],
    ['a list that all decline', [{ when: no }, (ctx) => ctx.unhandled()], 'refused in a'],
    ['an empty list', [], 'unhandled in a'],
    ['a function with two results in hand', (c) => [c.goTo('b'), c.goTo('c')][0], 'handled in b'],
  ])('that is %s', (_, handler, result) => {
    expect(sendTo(handler).result).toBe(result);
  });

  test.each<[string, Handler, string]>([
    ['calls goTo and returns nothing', ({ goTo }) => void goTo('b'), 'LOST_MOVE'],
    [
      'returns goTo from run',
      { run: (ctx) => (ctx as HandlerContext).goTo('b'), to: 'c' },
      'LOST_MOVE',
    ],
    ['returns stay from run', { run: (ctx) => (ctx as HandlerContext).stay() }, 'LOST_MOVE'],
    [
      'goes to an undeclared target',
      { handle: (c) => c.goTo('c'), targets: ['b'] },
      'UNDECLARED_TARGET',
    ],
    ['goes to an unknown state', ({ goTo }) => goTo('d'), 'UNKNOWN_STATE'],
    ['goes to rival states', ({ goTo }) => goTo(['b', 'c']), 'BAD_TARGET'],
    ['has an async guard', { when: asyncGuard(false), to: 'b' }, 'ASYNC_GUARD'],
    ['has an async guard in allOf', { when: allOf(asyncGuard(true)), to: 'b' }, 'ASYNC_GUARD'],
    ['has an async guard in noneOf', { when: noneOf(asyncGuard(false)), to: 'b' }, 'ASYNC_GUARD'],
  ])('that %s fails the step', async (_, handler, code) => {
    const { outcome, machine, errors } = sendTo(handler);
    await flush();
    expect(outcome).toMatchObject({ status: 'failed', error: libraryError(code, 'a') });
    expect([machine.snapshot.state, errors]).toEqual(['a', [outcome.error]]);
  });

  test('that is async and loses its move fails the step too', async () => {
    const { errors } = sendTo(async ({ goTo }) => void goTo('b'));
    await flush();
    expect(errors).toEqual([libraryError('LOST_MOVE', 'a')]);
  });

  test('does not run when its guard says no', () => {
    const log = createLog();
    sendTo([
      { when: no, run: log.note('run') },
      { when: no, handle: log.note('handle') },
    ]);
    expect(log.take()).toEqual([]);
  });
});

function asyncGuard(verdict: boolean) {
  return (async () => verdict) as unknown as () => boolean;
}

describe('bubbling', () => {
  function family() {
    const log = createLog();
    const decline = (line: string) => (ctx: HandlerContext) => (log.add(line), ctx.unhandled());
    const tree = defineUnchecked({
      on: { far: log.note('root'), near: log.note('root'), guarded: {} },
      states: {
        parent: {
          on: { near: log.note('parent'), '*': decline('parent *') },
          states: {
            leaf: {
              on: {
                mine: log.note('leaf'),
                far: decline('leaf'),
                guarded: { when: no },
                '*': decline('leaf *'),
              },
            },
          },
        },
      },
    });
    return { log, ...start(tree) };
  }

  test.each([
    ['mine', 'leaf', ['leaf']],
    ['near', 'parent', ['leaf *', 'parent']],
    ['far', 'root', ['leaf', 'leaf *', 'parent *', 'root']],
    ['guarded', 'root', ['leaf *', 'parent *']],
    ['other', undefined, ['leaf *', 'parent *']],
  ])(
    "asks each state's exact handler, then its '*', from the leaf up: %s",
    (type, taker, asked) => {
      const { log, send } = family();
      expect(send(type).handledBy).toBe(taker);
      expect(log.take()).toEqual(asked);
    },
  );

  test("a child's '*' comes before its parent's exact handler", () => {
    const tree = defineTree({ on: { go: 'b' }, states: { a: { on: { '*': {} } }, b: {} } });
    expect(start(tree).send('go').handledBy).toBe('a');
  });

  test("'*' does not hear the machine's own messages", async () => {
    const log = createLog();
    const { clock } = start(
      defineTree({
        on: { '*': log.note('heard') },
        after: { delay: 1, when: no },
        task: async ({ unhandled }) => unhandled(),
      }),
    );
    clock.advance(1);
    await flush();
    expect(log.take()).toEqual([]);
  });
});

describe('combined guards', () => {
  test.each([
    [[], true, false, true],
    [[yes, yes], true, true, false],
    [[yes, no], false, true, false],
    [[no, no], false, false, true],
  ])('of %o', (guards, ...verdicts) => {
    const passes = [allOf, anyOf, noneOf].map((combine) => sendTo({ when: combine(...guards) }));
    expect(passes.map(({ outcome }) => outcome.status === 'handled')).toEqual(verdicts);
  });

  test('keep their names', () => {
    expect(allOf(yes, noneOf(no, anyOf(yes))).name).toBe('allOf(yes, noneOf(no, anyOf(yes)))');
  });
});

describe('a message', () => {
  test('reaches handlers and the outcome as it was sent', () => {
    const seen: unknown[] = [];
    const { send } = start(defineTree({ on: { go: ({ message }) => void seen.push(message) } }));
    const message = { type: 'go', speed: 3 };
    expect(send(message).message).toBe(message);
    expect(send('go').message).toEqual({ type: 'go' });
    expect(seen).toEqual([message, { type: 'go' }]);
  });

  test.each([undefined, null, 7, {}, { type: 7 }, '$after', { type: '$done' }])(
    'such as %o throws at the call',
    (message) => {
      const { machine } = start(defineTree({}));
      expect(() => machine.send(message as never)).toThrow(libraryError('BAD_MESSAGE'));
      expect(sendTo(({ post }) => post(message as never)).errors).toEqual([
        libraryError('BAD_MESSAGE'),
      ]);
    },
  );
});
