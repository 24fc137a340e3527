import { fireEvent, render } from '@testing-library/vue';
import { defineTree } from '@treestate/core';
import { useDataValue, useMachineRef } from '@treestate/vue';
import { expect, it, vi } from 'vitest';
import { nextTick, reactive, ref, toRaw, watch } from 'vue';
import { inScope } from './support/vue.js';

type Row = { id: number; name?: string };
type Table = { rows: Row[]; chosen?: unknown };

const table = (): Table => ({ rows: [{ id: 2 }, { id: 1 }, { id: 3 }] });

function edit() {
  const tree = defineTree<{ data: { root: Table } }>()({ data: table });
  const [machine] = inScope(() => useMachineRef(tree));
  const [form] = inScope(() => useDataValue(machine, 'root'));
  return { machine, form, now: () => machine.snapshot.data.root };
}

it.each<[string, (data: Table) => unknown]>([
  [
    'removing two rows',
    ({ rows }) => rows.filter(({ id }) => id < 3).map((row) => rows.splice(rows.indexOf(row), 1)),
  ],
  ['sort and reverse', ({ rows }) => rows.sort((a, b) => a.id - b.id).reverse()],
  ['popping until empty', ({ rows }) => [1, 2, 3, 4].map(() => rows.length && rows.pop())],
  ['a swap', ({ rows }) => ([rows[0], rows[1]] = [rows[1]!, rows[0]!])],
  ['a move', ({ rows }) => rows.splice(2, 0, rows.shift()!)],
  ['counting twice', ({ rows: [row] }) => [row!.id++, row!.id++]],
  ['a write to a new row', ({ rows }) => (rows[rows.push({ id: 4 }) - 1]!.name = 'new')],
  ['listing new fields', (data) => [(data.chosen = 1), Object.keys(data), 'chosen' in data]],
])('%s through held objects does what it does to plain data', (_, change) => {
  const { form, now } = edit();
  const before = now();
  const plain = table();
  expect(change(form.value)).toEqual(change(plain));
  expect([structuredClone(now()), form.value, before]).toEqual([plain, plain, table()]);
});

it('a chosen row is that row, and the value from before is as it was', () => {
  const { form } = edit();
  const before = form.value;
  form.value.chosen = form.value.rows[1];
  expect([form.value.chosen === form.value.rows[1], before.chosen]).toEqual([true, undefined]);
});

it('v-model edits a row that is kept in a ref', async () => {
  const { form, now } = edit();
  const editing = ref<Row>();
  editing.value = form.value.rows[0];
  const input = render({
    setup: () => ({ editing }),
    template: '<input v-model="editing.name" />',
  }).getByRole<HTMLInputElement>('textbox');
  await fireEvent.update(input, 'a');
  form.value.rows.reverse();
  form.value.rows[2]!.name += 'sh';
  await nextTick();
  expect([input.value, now().rows[2]]).toEqual(['ash', { id: 2, name: 'ash' }]);
  expect(editing.value).toBe(form.value.rows[2]);
});

it('watchers hear of a write, to the ref or deep in a part of it', async () => {
  const { form } = edit();
  const [whole, part] = [vi.fn(), vi.fn()];
  inScope(() => [watch(form, whole), watch(() => form.value.rows, part, { deep: true })]);
  form.value.rows[0]!.name = 'ash';
  await nextTick();
  expect([whole.mock.calls.length, part.mock.calls.length]).toEqual([1, 1]);
});

it('a restore shows the earlier data again', () => {
  const { machine, form } = edit();
  const earlier = machine.checkpoint();
  form.value.rows[0]!.name = 'ash';
  machine.restore(earlier);
  expect(form.value).toEqual(table());
});

it("another machine's input is plain data", () => {
  const { form, now } = edit();
  const tree = defineTree<{ data: { root: Row[] }; input: { root: Row[] } }>()({
    data: ({ input }) => input,
  });
  const input = [form.value.rows[0]!, toRaw(form.value.rows[1]!)];
  const [rows] = inScope(() => useMachineRef(tree, { input }).snapshot.data.root);
  expect(rows.map((row) => now().rows.indexOf(row))).toEqual([0, 1]);
});

it('a reactive spread copies only the top level', () => {
  const { form, now } = edit();
  const draft = reactive({ ...form.value });
  draft.chosen = 1;
  draft.rows[0]!.name = 'ash';
  expect([now().chosen, now().rows[0]!.name]).toEqual([undefined, 'ash']);
});

it.each([(row: unknown) => new Set([row]), (row: unknown) => new Map([[1, { row }]])])(
  'a Set or Map that holds a proxy is reported',
  (collect) => {
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { form, now } = edit();
    form.value.chosen = collect(now().rows[0]);
    expect(errors).not.toHaveBeenCalled();
    form.value.chosen = collect(form.value.rows[0]);
    expect(errors).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Set or Map'));
  },
);
