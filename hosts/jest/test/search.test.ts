import { createMachine } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { deps, search } from './search';

test('a search waits for 300 ms, and then finds', async () => {
  const clock = createTestClock();
  const machine = createMachine(search, { clock, deps }).start();
  machine.send('search');

  await clock.advanceAsync(299);
  expect(machine.snapshot.state).toBe('waiting');
  await clock.advanceAsync(1);
  expect(machine.snapshot.data.found).toEqual(['oak', 'elm']);
});
