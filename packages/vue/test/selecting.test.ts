import { render } from '@testing-library/vue';
import { createMachine } from '@treestate/core';
import { useDataValue, useMachine, useMachineRef, useSelector } from '@treestate/vue';
import { expect, it } from 'vitest';
import { nextTick, ref } from 'vue';
import { counter } from './support/trees.js';
import { component, inScope } from './support/vue.js';

const note = { type: 'note', text: 'hello' } as const;

/** Mounts a composable, and keeps what each render read from it. */
function watchRenders<T>(useValue: () => { value: T }): T[] {
  const renders: T[] = [];
  render(
    component(() => {
      const held = useValue();
      return () => renders.push(held.value);
    }),
  );
  return renders;
}

function setUp() {
  const machine = createMachine(counter).start();
  async function play(...messages: Parameters<typeof machine.send>[0][]) {
    for (const message of messages) {
      machine.send(message);
      await nextTick();
    }
  }
  return { machine, play };
}

it('useMachine renders for a change, and not for a message that changes nothing', async () => {
  const { machine, play } = setUp();
  const renders = watchRenders(() => useMachine(machine).snapshot);
  await play('close', 'edit');
  expect(renders.map(({ state }) => state)).toEqual(['viewing', 'editing']);
});

it('useMachineRef never renders', async () => {
  const renders = watchRenders(() => ({ value: useMachineRef(counter) }));
  expect(renders[0]!.send('add').status).toBe('handled');
  await nextTick();
  expect(renders).toHaveLength(1);
});

it('a selector that alone reads a shared machine renders when its selection changes', async () => {
  const { machine, play } = setUp();
  const renders = watchRenders(() => useSelector(machine, ({ data }) => data.root.count));
  await play(note, 'add', 'edit', 'add');
  expect(renders).toEqual([0, 1, 2]);
});

it('isEqual spares the renders of a selector that builds an object', async () => {
  const { machine, play } = setUp();
  const renders = watchRenders(() =>
    useSelector(
      machine,
      ({ data }) => ({ ...data.root }),
      (a, b) => a.count === b.count,
    ),
  );
  await play(note, 'add');
  expect(renders).toEqual([{ count: 0 }, { count: 1 }]);
});

it('a selector follows the refs that it reads', () => {
  const factor = ref(1);
  const { machine } = setUp();
  machine.send('add');
  const [scaled] = inScope(() =>
    useSelector(machine, ({ data }) => data.root.count * factor.value),
  );
  expect(scaled.value).toBe(1);
  factor.value = 10;
  expect(scaled.value).toBe(10);
});

it('useDataValue follows a state across visits, and ignores other data', async () => {
  const { machine, play } = setUp();
  const renders = watchRenders(() => useDataValue(machine, 'editing'));
  await play('add', 'edit', 'add', 'close', 'edit');
  const draft = { title: 'Untitled', saved: false };
  expect(renders).toEqual([undefined, draft, undefined, draft]);
});
