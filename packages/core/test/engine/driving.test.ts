import {
  allOf,
  askGuards,
  createMachine,
  defineTree,
  fireTimer,
  nested,
  settled,
  waitingTasks,
} from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, it, vi } from 'vitest';

describe('fireTimer', () => {
  const kettle = defineTree({
    states: {
      heating: {
        onEnter: ({ schedule }) => schedule('beep', { delay: 400, repeat: true }),
        after: [
          { delay: 1000, to: 'hot' },
          { delay: 9000, to: 'dry' },
        ],
      },
      hot: {},
      dry: {},
    },
  });
  const start = () => {
    const clock = createTestClock();
    return { clock, machine: createMachine(kettle, { clock }).start() };
  };

  it('delivers that timer alone, once, and leaves the clock where it was', () => {
    const { clock, machine } = start();
    const timer = machine.checkpoint().timers.at(-1)!;
    expect(fireTimer(machine, timer)).toBe(true);
    expect([machine.snapshot.state, clock.now(), clock.pending]).toEqual(['dry', 0, 0]);
    expect(fireTimer(machine, timer)).toBe(false);
  });

  it("counts a repeating timer's next period from now", () => {
    const { clock, machine } = start();
    clock.advance(100);
    fireTimer(machine, machine.checkpoint().timers[0]!);
    expect(machine.checkpoint().timers.map(({ deadline }) => deadline)).toEqual([500, 1000, 9000]);
    expect(clock.pending).toBe(3);
  });
});

describe('askGuards', () => {
  const isOpen = () => true;
  const isPaid = () => false;
  const verdictsOf = (config: object): string[] =>
    askGuards(createMachine(defineTree(config as never)).start(), 'go' as never).map(
      ({ state, index, guard = '-', verdict }) => `${state} ${index} ${guard} ${verdict}`,
    );

  it('stops in each region where a step would, and runs no action', () => {
    const run = vi.fn();
    const left = {
      on: { go: [{ when: allOf(isOpen, isPaid), run }, { when: isOpen, run }, { run }] },
    };
    const states = { left, right: { on: { go: { run } } } };
    expect(verdictsOf({ parallel: true, on: { go: { run } }, states })).toEqual([
      'left 0 isPaid refused',
      'left 1 isOpen taken',
      'right 0 - taken',
    ]);
    expect(run).not.toHaveBeenCalled();
  });

  it('goes on past a function, which may decline, and leaves nested machines out', () => {
    const machine = nested(defineTree({ on: { go: () => {} } }));
    expect(verdictsOf({ machine, on: { go: [() => {}, { when: isPaid, run() {} }] } })).toEqual([
      'root 0 - taken',
      'root 1 isPaid refused',
    ]);
  });

  it('reports no error of a guard', async () => {
    const when = () => JSON.parse('');
    const onError = vi.fn();
    const machine = createMachine(defineTree({ on: { go: { when, run() {} } } }), { onError });
    expect(askGuards(machine.start(), 'go')).toMatchObject([{ verdict: 'threw' }]);
    await settled(machine);
    expect(onError).not.toHaveBeenCalled();
  });
});

describe("a task's result", () => {
  const failure = new Error('no');

  it('is in its last event', async () => {
    const results: unknown[] = [];
    const tree = defineTree({
      onError: () => {},
      task: [{ run: async () => 7 }, () => Promise.reject(failure)],
    });
    const machine = createMachine(tree);
    machine.observe((event) => event.type === 'task' && results.push(event.value));
    await settled(machine.start());
    expect(results).toEqual([undefined, undefined, 7, failure]);
  });

  it('can come from other code, in a passive machine', async () => {
    const run = vi.fn(async () => 1);
    const tree = defineTree<{ data: { shown: number }; input: { shown: number } }>()({
      states: {
        loading: { task: { run, onDone: 'shown' } },
        shown: { data: ({ input }) => input },
      },
    });
    const machine = createMachine(tree, { passive: true }).start();
    waitingTasks(machine)[0]!.startWith(() => 2);
    expect((await settled(machine)).data).toEqual({ shown: 2 });
    expect(run).not.toHaveBeenCalled();
  });
});
