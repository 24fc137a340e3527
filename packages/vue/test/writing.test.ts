import { fireEvent, render } from '@testing-library/vue';
import { createMachine, defineTree } from '@treestate/core';
import { useDataValue } from '@treestate/vue';
import { expect, it } from 'vitest';
import { nextTick } from 'vue';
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

it.each([[[1, 2]], [new Map()], [new Date(0)], [null], [0]])(
  '%o is handed over as it is',
  (data) => {
    expect(inScope(() => useDataValue(holding(data), 'root'))[0].value).toBe(data);
  },
);

it('an inactive state has no data, even if every object has a member of its name', () => {
  const machine = createMachine(defineTree({ states: { first: {}, valueOf: { data: 1 } } }));
  expect(inScope(() => useDataValue(machine, 'valueOf'))[0].value).toBeUndefined();
});
