import { createMachine, defineTree, nested, settled, waitingTasks } from '@treestate/core';
import { expect, test, vi } from 'vitest';

function setUp(passive = true) {
  const run = vi.fn(({ resumed }: { resumed: boolean }) => resumed);
  const tree = defineTree({
    states: {
      busy: { task: { run, onDone: 'done', onError: 'failed' }, on: { quit: 'failed' } },
      done: {},
      failed: {},
    },
  });
  return { run, tree, machine: createMachine(tree, { passive }).start() };
}

test('a passive machine lists its tasks, and runs each once when told to', async () => {
  const { machine, run } = setUp();
  const [task] = waitingTasks(machine);
  expect(task).toMatchObject({ machine, state: 'busy', index: 0, resumed: false });
  task!.start();
  task!.start();
  expect(waitingTasks(machine)).toEqual([]);
  expect([(await settled(machine)).state, run.mock.calls.length]).toEqual(['done', 1]);
});

test('a checkpoint counts a task as begun before its code runs', async () => {
  const { machine, tree, run } = setUp();
  waitingTasks(machine)[0]!.start(new Promise(() => {}));
  const next = createMachine(tree, { from: machine.checkpoint(), passive: true }).start();
  waitingTasks(next)[0]!.start();
  await settled(next);
  expect(run.mock.results).toEqual([{ type: 'return', value: true }]);
});

test('a task never runs if its state is left, or if what it waits for rejects', async () => {
  const [left, rejected] = [setUp(), setUp()];
  waitingTasks(left.machine)[0]!.start(Promise.resolve());
  left.machine.send('quit');
  waitingTasks(rejected.machine)[0]!.start(Promise.reject(new Error('not stored')));
  expect((await settled(rejected.machine)).state).toBe('failed');
  expect([left.run.mock.calls, rejected.run.mock.calls]).toEqual([[], []]);
});

test('tasks of nested machines are listed, and those of a machine that is not passive are not', () => {
  const { tree, machine } = setUp(false);
  const parent = createMachine(defineTree({ machine: nested(tree) }), { passive: true }).start();
  expect(waitingTasks(parent).map((task) => task.machine === parent.child('root'))).toEqual([true]);
  expect(waitingTasks(machine)).toEqual([]);
});
