import { createMachine, TreeStateError } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { createTestClock, explore } from '@treestate/core/testing';
import { toSvg } from '@treestate/devtools';
import { deps, search } from './search';

describe.each([
  ['as configured', () => {}],
  ['faked', () => jest.useFakeTimers()],
  ['faked in the legacy way', () => jest.useFakeTimers({ legacyFakeTimers: true })],
])('with timers %s', (_, prepare) => {
  beforeEach(() => void prepare());

  test('the test clock lets a task finish', async () => {
    const clock = createTestClock();
    const machine = createMachine(search, { clock, deps }).start();
    machine.send('search');
    await clock.advanceAsync(300);
    expect(machine.snapshot.state).toBe('found');
  });

  test('explore reaches every state', async () => {
    const { paths } = await explore(search, { messages: ['search'], deps });
    expect(Object.keys(paths)).toEqual(['idle', 'waiting', 'loading', 'found']);
  });
});

test('a save loads again', () => {
  const first = createMachine(search, {
    deps,
    from: { active: ['found'], data: { found: ['é'] } },
  });
  const second = createMachine(search, { deps, from: load(search, save(first.start())) });
  expect(second.snapshot.data.found).toEqual(['é']);
});

test('the entry points share one engine', () => {
  expect(() => load(search, '{')).toThrow(TreeStateError);
});

test('a diagram is drawn', async () => {
  jest.useRealTimers();
  expect(await toSvg(search)).toMatch(/<svg.+loading.+<\/svg>/s);
});
