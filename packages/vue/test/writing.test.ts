import { fireEvent, render } from '@testing-library/vue';
import { createMachine, defineTree } from '@treestate/core';
import { useDataValue } from '@treestate/vue';
import { expect, it } from 'vitest';
import { nextTick, reactive } from 'vue';
import { counter } from './support/trees.js';
import { inScope } from './support/vue.js';

it('v-model writes a whole value, as a step that `always` sees', async () => {
  const tree = defineTree<{ data: { root: string } }>()({
    data: '',
    states: {
      locked: { always: { when: ({ data }) => data.root === '1234', to: 'open' } },
      open: {},
    },
  });
  const machine = createMachine(tree).start();
  const input = render({
    setup: () => ({ code: useDataValue(machine, 'root') }),
    template: '<input v-model="code" />',
  }).getByRole<HTMLInputElement>('textbox');

  await fireEvent.update(input, '1234');
  expect(machine.snapshot).toMatchObject({ state: 'open', data: { root: '1234' } });
  machine.data('root').update(() => 'reset');
  await nextTick();
  expect(input.value).toBe('reset');
});

it('v-model writes a field, and earlier snapshots and later visits are untouched', async () => {
  const machine = createMachine(counter).start();
  const before = machine.send('edit').snapshot!;
  const { getByRole } = render({
    setup: () => ({ draft: useDataValue(machine, 'editing') }),
    template: `<form v-if="draft">
      <input v-model="draft.title" /><input v-model="draft.saved" type="checkbox" />
    </form>`,
  });

  await fireEvent.update(getByRole('textbox'), 'Notes');
  await fireEvent.click(getByRole('checkbox'));
  expect(machine.snapshot.data.editing).toEqual({ title: 'Notes', saved: true });
  expect(before.data.editing).toEqual({ title: 'Untitled', saved: false });

  machine.send('close');
  expect(machine.send('edit').snapshot!.data.editing).toEqual(before.data.editing);
});

it('writes through a value read earlier lose none of the changes since', () => {
  const machine = createMachine(counter).start();
  machine.send('edit');
  const draft = inScope(() => useDataValue(machine, 'editing'))[0].value!;
  draft.title = 'Notes';
  draft.saved = true;
  expect(machine.snapshot.data.editing).toEqual({ title: 'Notes', saved: true });
});

it('a write while the state is inactive is refused', () => {
  const outcomes: string[] = [];
  const machine = createMachine(counter).start();
  machine.observe((event) => event.type === 'step' && outcomes.push(event.outcome.status));
  const [draft] = inScope(() => useDataValue(machine, 'editing'));
  draft.value = { title: 'Notes', saved: true };
  expect([draft.value, outcomes]).toEqual([undefined, ['refused']]);
});

const holding = (data: unknown) =>
  createMachine(defineTree({ data, states: { only: {} } })).start();

it('a field of frozen data can be written', () => {
  const machine = holding(Object.freeze({ size: 1 }));
  const [data] = inScope(() => useDataValue(machine, 'root'));
  (data.value as { size: number }).size = 2;
  expect(machine.snapshot.data.root).toEqual({ size: 2 });
});

interface Order {
  note?: string;
  address: { city: string };
  lines: { count: number }[];
}

const order = (): Order => ({ note: '', address: { city: 'Bergen' }, lines: [{ count: 1 }] });

it('a list is replaced through its field, and its items keep their identity', () => {
  const first = order();
  const machine = holding(first);
  const data = inScope(() => useDataValue(machine, 'root'))[0].value as Order;
  data.lines = [...data.lines, { count: 2 }];
  const { lines } = machine.snapshot.data.root as Order;
  expect(lines).toEqual([{ count: 1 }, { count: 2 }]);
  expect(lines[0]).toBe(first.lines[0]);
});

it('data may hold a cycle, and its instances and reactive objects are left alone', () => {
  const held = { bytes: new Uint8Array(1), shared: reactive({ size: 1 }), self: {} };
  held.self = held;
  const data = inScope(() => useDataValue(holding(held), 'root'))[0].value as typeof held;
  expect([data.bytes, data.shared].map(Object.isFrozen)).toEqual([false, false]);
  expect(data.bytes).toBe(held.bytes);
  expect((data.self as typeof held).shared).toBe(held.shared);
});

it.each([[new Map()], [new Date(0)], [null], [0]])('%o is handed over as it is', (data) => {
  expect(inScope(() => useDataValue(holding(data), 'root'))[0].value).toBe(data);
});

it('an inactive state has no data, even if every object has a member of its name', () => {
  const machine = createMachine(defineTree({ states: { first: {}, valueOf: { data: 1 } } }));
  expect(inScope(() => useDataValue(machine, 'valueOf'))[0].value).toBeUndefined();
});
