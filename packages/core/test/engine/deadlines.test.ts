import {
  type HandlerContext,
  nested,
  nestedEach,
  nextDeadline,
  runDue,
  settled,
  type Tree,
} from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, test } from 'vitest';
import {
  create,
  createGate,
  createLog,
  defineUnchecked,
  flush,
  start,
  thrownBy,
} from '../support/harness.js';
import { createWallClock } from '../support/wall-clock.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

const seatHeldBy = (timer: 'after' | 'idle', held: object = {}) =>
  defineUnchecked({
    states: {
      held: { [timer]: { delay: MINUTE, to: 'released' }, on: { buy: 'sold' }, ...held },
      released: {},
      sold: {},
    },
  });
const seat = seatHeldBy('after');

describe.for(['after', 'idle'] as const)('an overdue %s timer comes before a message', (timer) => {
  const tree = seatHeldBy(timer);

  test.for([false, true])('after a resume, with passive %s', (passive) => {
    const from = start(tree).machine.checkpoint();
    const { send, leaves } = start(tree, { from, passive, clock: createTestClock(MINUTE) });
    expect([send('buy').status, leaves()]).toEqual(['unhandled', ['released']]);
  });

  test('that was sent before the resumed machine started', () => {
    const from = start(tree).machine.checkpoint();
    const { machine, send, leaves } = create(tree, { from, clock: createTestClock(DAY) });
    send('buy');
    machine.start();
    expect(leaves()).toEqual(['released']);
  });

  test('on a passive machine that stays in memory', () => {
    const { send, clock, leaves } = start(tree, { passive: true });
    clock.advance(DAY);
    send('buy');
    expect(leaves()).toEqual(['released']);
  });

  test('after the computer has slept, and fires only once', () => {
    const clock = createWallClock();
    const { machine, send, leaves } = start(tree, { clock });
    const steps: string[] = [];
    machine.observe((event) => event.type === 'step' && steps.push(event.outcome.message.type));
    clock.jump(DAY);
    send('buy');
    clock.advance(DAY);
    expect([leaves(), steps]).toEqual([['released'], [`$${timer}`, 'buy']]);
  });

  test('in a nested machine, whichever of the two is sent to', () => {
    const owner = defineUnchecked({ machine: nested(tree) });
    for (const direct of [false, true]) {
      const clock = createWallClock();
      const { machine } = start(owner, { clock });
      clock.jump(DAY);
      (direct ? machine.child('root')! : machine).send('buy');
      expect(machine.child('root')!.snapshot.state).toBe('released');
    }
  });
});

test.for([
  [1000, 'sold'],
  [1001, 'released'],
] as const)('a message to a timer that is %i ms late leaves the seat %s', ([late, state]) => {
  const clock = createWallClock();
  const { send, leaves } = start(seat, { clock });
  clock.jump(MINUTE + late);
  send('buy');
  expect(leaves()).toEqual([state]);
});

test('a timer with no delay yields to a message sent at once', () => {
  const { send, leaves } = start(seatHeldBy('after', { after: { delay: 0, to: 'released' } }));
  send('buy');
  expect(leaves()).toEqual(['sold']);
});

test("an overdue timer comes before a task's result and an effect's post", async () => {
  const gate = createGate();
  const late = [
    { task: { run: () => gate.promise, onDone: 'sold' } },
    {
      effect: ({ post }: { post(type: string): void }) => void gate.promise.then(() => post('buy')),
    },
  ];
  const clock = createWallClock();
  const rigs = late.map((held) => start(seatHeldBy('after', held), { clock }));
  clock.jump(DAY);
  gate.resolve();
  await flush();
  expect(rigs.map(({ leaves }) => leaves())).toEqual([['released'], ['released']]);
});

test('a message that waited behind an async handler does not pass a deadline either', async () => {
  const gate = createGate();
  const clock = createWallClock();
  const tree = seatHeldBy('after', { on: { check: () => gate.promise, buy: 'sold' } });
  const { send, leaves } = start(tree, { clock });
  send('check');
  send('buy');
  clock.jump(DAY);
  gate.resolve();
  await flush();
  expect(leaves()).toEqual(['released']);
});

test('a deferred message does not pass a deadline when an earlier timer replays it', () => {
  const opening = {
    after: { delay: 5000, to: 'open' },
    on: { buy: ({ defer }: HandlerContext) => defer() },
  };
  const clock = createWallClock();
  const { machine, send, leaves } = start(seatHeldBy('after', { states: { opening, open: {} } }), {
    clock,
  });
  send('buy');
  clock.jump(DAY);
  runDue(machine);
  expect(leaves()).toEqual(['released']);
});

test('what one overdue timer posts comes before the next', () => {
  const after = [
    { delay: 10, run: ({ post }: HandlerContext) => post('buy') },
    { delay: 20, to: 'released' },
  ];
  const clock = createWallClock();
  const { send, leaves } = start(seatHeldBy('after', { after }), { clock });
  clock.jump(DAY);
  send('look');
  expect(leaves()).toEqual(['sold']);
});

test.for([
  [MINUTE - 1, 1],
  [DAY, 0],
])('resumed at %i ms, a state with a deadline begins its task %i times', async ([now, times]) => {
  let charges = 0;
  const tree = seatHeldBy('after', { task: () => void charges++ });
  const from = start(tree, { passive: true }).machine.checkpoint();
  await settled(start(tree, { from, clock: createTestClock(now) }).machine);
  expect(charges).toBe(times);
});

test('settled delivers overdue timers first', async () => {
  const from = start(seat).machine.checkpoint();
  const { machine } = start(seat, { from, passive: true, clock: createTestClock(DAY) });
  expect((await settled(machine)).state).toBe('released');
});

function family() {
  const log = createLog();
  const ring = (name: string, delay: number) => ({ delay, run: log.note(name) });
  const child = defineUnchecked({ after: [ring('child 2', 2000), ring('child 4', 4000)] });
  const tree: Tree = defineUnchecked({
    after: [ring('parent 3', 3000), ring('parent 1', 1000)],
    machine: nestedEach(child, { each: () => ({ only: 0 }) }),
    on: { knock: log.note('knock') },
  });
  return { log, tree };
}

test('the overdue timers of a machine and its children go in deadline order', () => {
  const { log, tree } = family();
  const from = start(tree).machine.checkpoint();
  start(tree, { from, clock: createTestClock(DAY) }).send('knock');
  expect(log.take()).toEqual(['parent 1', 'child 2', 'parent 3', 'child 4', 'knock']);
});

describe('a repeating timer', () => {
  const beating = (log: ReturnType<typeof createLog>) =>
    defineUnchecked({
      onEnter: ({ schedule }: { schedule(type: string, options: object): void }) =>
        schedule('beat', { delay: 1000, repeat: true }),
      on: { beat: log.note('beat'), knock: log.note('knock') },
    });

  test('keeps its period when the clock is set back', () => {
    const log = createLog();
    const clock = createWallClock(DAY);
    start(beating(log), { clock });
    clock.jump(-DAY);
    clock.advance(5000);
    expect(log.take()).toHaveLength(5);
  });

  test('beats once for a long sleep', () => {
    const log = createLog();
    const clock = createWallClock();
    const { send } = start(beating(log), { clock });
    clock.jump(DAY);
    send('knock');
    expect(log.take()).toEqual(['beat', 'knock']);
    expect(clock.nextIn).toBe(1000);
  });
});

describe('runDue', () => {
  test('delivers what is due at this very moment, in order, and no more', () => {
    const { log, tree } = family();
    const { machine, clock } = start(tree, { passive: true });
    clock.advance(3000);
    runDue(machine);
    expect(log.take()).toEqual(['parent 1', 'child 2', 'parent 3']);
  });

  test('goes on to the timers that its steps set with no delay', () => {
    const states = {
      a: { after: { delay: 0, to: 'b' } },
      b: { after: { delay: 0, to: 'c' } },
      c: {},
    };
    const { machine, leaves } = start(defineUnchecked({ states }), { passive: true });
    runDue(machine);
    expect(leaves()).toEqual(['c']);
  });

  test('fails if those never end', () => {
    const tree = defineUnchecked({ states: { a: { after: { delay: 0, to: 'a' } } } });
    const { machine } = start(tree, { passive: true });
    expect(thrownBy(() => runDue(machine)).code).toBe('ENDLESS_TIMERS');
  });

  test('leaves nothing for the clock to fire again', () => {
    const { log, tree } = family();
    const clock = createWallClock();
    const { machine } = start(tree, { clock });
    clock.jump(DAY);
    runDue(machine);
    expect([log.take().length, clock.pending]).toEqual([4, 0]);
  });
});

describe('nextDeadline', () => {
  test('is the earliest of a machine and its children, until there is none', () => {
    const { machine, clock } = start(family().tree);
    const seen = [0, 1, 2, 3, 4].map(() => [nextDeadline(machine), clock.advance(1000)][0]);
    expect(seen).toEqual([1000, 2000, 3000, 4000, undefined]);
  });

  test('is known of a resumed machine before it starts', () => {
    const from = start(seat).machine.checkpoint();
    expect(nextDeadline(create(seat, { from }).machine)).toBe(MINUTE);
  });

  test('is gone once the machine has stopped', () => {
    const { machine } = start(seat);
    machine.stop();
    expect(nextDeadline(machine)).toBeUndefined();
  });
});

test.for([runDue, nextDeadline])('%o refuses what is not a machine', (taker) => {
  expect(thrownBy(() => taker(seat as never)).code).toBe('BAD_OPTION');
});
