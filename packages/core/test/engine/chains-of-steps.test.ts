import { createMachine, defineTree, type MachineEvent, nested } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

test('a cycle of posts that passes through defer still hits the limit', () => {
  const errors: unknown[] = [];
  const tree = defineTree({
    states: {
      closed: {
        onEnter({ post }) {
          post('knock');
          post('open');
        },
        on: { knock: ({ defer }) => defer(), open: 'open' },
      },
      open: { on: { knock: 'closed' } },
    },
  });

  createMachine(tree, { onError: (error) => errors.push(error) }).start();

  expect(errors).toMatchObject([{ code: 'ENDLESS_MESSAGES' }]);
});

test("a timer's message that is deferred is replayed", () => {
  const clock = createTestClock();
  const tree = defineTree({
    onEnter: ({ schedule }) => schedule('ring', { delay: 5 }),
    states: {
      busy: { on: { ring: ({ defer }) => defer(), finish: 'free' } },
      free: { on: { ring: 'answering' } },
      answering: {},
    },
  });
  const machine = createMachine(tree, { clock }).start();

  clock.advance(5);
  machine.send('finish');

  expect(machine.snapshot.state).toBe('answering');
});

test("observers hear a nested machine's step before its owner's reaction", () => {
  const clock = createTestClock();
  const child = defineTree({
    states: { waiting: { after: { delay: 5, to: 'over' } }, over: { final: true } },
  });
  const tree = defineTree({
    states: { owning: { machine: nested(child), onDone: 'alone' }, alone: {} },
  });
  const steps: string[] = [];
  const observer = (event: MachineEvent) => {
    if (event.type === 'step') steps.push(event.outcome.message.type);
  };
  createMachine(tree, { clock, observers: [observer] }).start();

  clock.advance(5);

  expect(steps).toEqual(['$after', '$done']);
});

test('observers hear each step while fake timers hold performance.now at zero', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  const types: string[] = [];
  const tree = defineTree({ states: { off: { on: { flip: 'on' } }, on: {} } });

  createMachine(tree, { observers: [({ type }) => types.push(type)] })
    .start()
    .send('flip');

  expect(types).toEqual(['started', 'step']);
});

test('a step event says whether its message came from within', () => {
  const child = defineTree({ onEnter: ({ emit }) => emit('hello') });
  const tree = defineTree({
    states: {
      closed: { on: { early: ({ defer }) => defer(), open: 'open' } },
      open: { machine: nested(child, { forward: false }), onEnter: ({ post }) => post('posted') },
    },
  });
  const steps: unknown[] = [];
  const machine = createMachine(tree).start();
  machine.observe((event) => {
    if (event.type === 'step') steps.push([event.outcome.message.type, event.internal]);
  });

  machine.send('early');
  machine.send('open');

  expect(steps).toEqual([
    ['early', false],
    ['open', false],
    ['early', true],
    ['hello', true],
    ['posted', true],
  ]);
});
