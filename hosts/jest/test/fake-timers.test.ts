import { createMachine } from '@treestate/core';
import { deps, search } from './search';

test("a machine with no clock follows Jest's timers", async () => {
  jest.useFakeTimers();
  const machine = createMachine(search, { deps }).start();
  machine.send('search');

  await jest.advanceTimersByTimeAsync(300);
  expect(machine.snapshot.state).toBe('found');
});
