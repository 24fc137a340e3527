import { fireEvent, render } from '@testing-library/vue';
import { createMachine, defineTree } from '@treestate/core';
import { useDataValue } from '@treestate/vue';
import { describe, expect, it, vi } from 'vitest';
import { h, nextTick, ref } from 'vue';
import { inScope } from './support/vue.js';

interface Line {
  name: string;
}

interface Order {
  note?: string;
  address: { city: string; zip?: string };
  lines: Line[];
  tags: string[];
}

const order = (): Order => ({
  note: '',
  address: { city: 'Bergen' },
  lines: [{ name: 'b' }, { name: 'a' }, { name: 'c' }],
  tags: [],
});

function edit<T>(data: T) {
  const tree = defineTree({
    data,
    on: { hand: ({ message }) => void handed.push(message) },
  });
  const handed: unknown[] = [];
  const machine = createMachine(tree).start();
  const steps = vi.fn();
  machine.subscribe(steps);
  const form = inScope(() => useDataValue(machine, 'root'))[0] as unknown as { value: T };
  return { machine, form, steps, handed, now: () => machine.snapshot.data.root as T };
}

const hearErrors = () => vi.spyOn(console, 'error').mockImplementation(() => {});

it('v-model reaches nested fields, rows and lists of choices', async () => {
  const first = order();
  const { form, now } = edit(first);
  const { getByTestId } = render({
    setup: () => ({ form }),
    template: `<input data-testid="city" v-model="form.address.city" />
      <input v-for="(line, i) in form.lines" :data-testid="i" v-model="line.name" />
      <input data-testid="gift" type="checkbox" value="gift" v-model="form.tags" />`,
  });
  await fireEvent.update(getByTestId('city'), 'Oslo');
  await fireEvent.update(getByTestId('1'), 'tea');
  await fireEvent.click(getByTestId('gift'));
  expect(now()).toMatchObject({
    address: { city: 'Oslo' },
    lines: [{ name: 'b' }, { name: 'tea' }, { name: 'c' }],
    tags: ['gift'],
  });
  expect(first).toEqual(order());
});

it.each<[string, (data: Order) => unknown]>([
  ['a write to a nested field', (data) => (data.address.city = 'Oslo')],
  ['a new field', (data) => (data.address.zip = '0150')],
  ["a write to an item's field", (data) => (data.lines[0]!.name += '!')],
  ['a write to an item that was found', (data) => (data.lines.find(Boolean)!.name = 'z')],
  ['a write to an index', (data) => (data.tags[0] = 'gift')],
  ['a write to a length', (data) => (data.lines.length = 1)],
  ['a delete', (data) => delete data.note],
  ['push', (data) => data.lines.push({ name: 'd' }, { name: 'e' })],
  ['pop', (data) => data.lines.pop()],
  ['shift', (data) => data.lines.shift()],
  ['unshift', (data) => data.lines.unshift({ name: 'd' })],
  ['splice', (data) => data.lines.splice(data.lines.indexOf(data.lines[1]!), 1)],
  ['sort', (data) => data.lines.sort((a, b) => a.name.localeCompare(b.name))],
  ['reverse', (data) => data.lines.reverse()],
])('%s is one step, and reaches neither old snapshots nor the next machine', (_, write) => {
  const { machine, form, steps, now } = edit(order());
  const before = machine.snapshot;
  const plain = order();
  expect(write(form.value)).toEqual(write(plain));
  expect([now(), form.value]).toEqual([plain, plain]);
  expect(steps).toHaveBeenCalledOnce();
  expect(before.data.root).toEqual(order());
  expect(createMachine(machine.tree).snapshot.data.root).toEqual(order());
});

it('data that is itself a list can be written', () => {
  const first = [['x'], ['y']];
  const { form, now } = edit(first);
  form.value[1]![0] = 'z';
  form.value.push([]);
  expect([first, now()]).toEqual([
    [['x'], ['y']],
    [['x'], ['z'], []],
  ]);
});

it('an object with no prototype is copied too', () => {
  const counts = Object.assign(Object.create(null), { tea: 1 });
  const { form, now } = edit({ counts });
  form.value.counts.tea = 2;
  expect([counts.tea, now().counts.tea]).toEqual([1, 2]);
});

it('one object in several places has one identity, and changes in all of them', () => {
  const blank = { name: '' };
  const { form, now } = edit({ from: blank, to: blank, rows: [blank, blank] });
  const row = form.value.rows[1]!;
  form.value.to.name = 'Ada';
  expect(form.value.from).toBe(row);
  expect(form.value.rows.indexOf(form.value.to)).toBe(0);
  expect([row.name, now().from.name]).toEqual(['Ada', 'Ada']);
  expect(now().from).toBe(now().rows[1]);
  expect(blank).toEqual({ name: '' });
});

describe('an item that was read earlier', () => {
  it.each<[string, number, (lines: Line[]) => Line[], string]>([
    ['has moved up', 2, (lines) => lines.slice(1), 'a,y'],
    ['has moved down', 0, (lines) => [{ name: 'new' }, ...lines], 'new,y,a,c'],
    ['was replaced by a copy', 0, (lines) => lines.map((line) => ({ ...line })).reverse(), 'c,a,b'],
    ['has gone', 0, (lines) => lines.slice(1), 'a,c'],
    ['has gone from the end', 2, (lines) => lines.slice(0, 2), 'b,a'],
  ])('and %s never writes to another', (_, index, change, expected) => {
    const { machine, form, now } = edit(order().lines);
    const errors = hearErrors();
    const line = form.value[index]!;
    machine.data('root').update((lines) => change(lines as Line[]));
    line.name = 'x';
    line.name = 'y';
    expect(
      now()
        .map(({ name }) => name)
        .join(),
    ).toBe(expected);
    expect(errors).toHaveBeenCalledTimes(expected.includes('y') ? 0 : 2);
  });

  it('does not bring back a field that has gone', () => {
    const { form, now } = edit<{ gift?: Line }>({ gift: { name: 'tea' } });
    const gift = form.value.gift!;
    delete form.value.gift;
    const errors = hearErrors();
    gift.name = 'coffee';
    expect(errors).toHaveBeenCalledWith(expect.stringContaining('no longer in'));
    expect(now()).toStrictEqual({});
  });

  it('still makes a step from inside a ref', () => {
    const first = order();
    const { form, now } = edit(first);
    ref(form.value.address).value.city = 'Oslo';
    expect([first.address.city, now().address.city]).toEqual(['Bergen', 'Oslo']);
  });
});

it('the machine is given plain data, in writes and in messages', () => {
  const first = order();
  const { machine, form, handed, now } = edit(first);
  form.value = { ...form.value, lines: form.value.lines.slice(1) };
  form.value.lines.push(form.value.lines[0]!);
  machine.send({ type: 'hand', lines: [form.value.lines[0]] });
  expect(structuredClone(now()).lines).toHaveLength(3);
  expect(now().address).toBe(first.address);
  expect((handed[0] as Order).lines[0]).toBe(first.lines[1]);

  const message = { type: 'hand', size: NaN, within: {} };
  message.within = message;
  machine.send(message);
  expect(handed[1]).toBe(message);
});

it('a list finds an item, whether that came from the ref or from elsewhere', () => {
  const first = order();
  const { lines } = edit(first).form.value;
  const found = [lines[1]!, first.lines[1]!].map((line) => [
    lines.includes(line),
    lines.indexOf(line),
    lines.lastIndexOf(line),
  ]);
  expect(found.flat()).toEqual([true, 1, 1, true, 1, 1]);
});

it('only the row that was written renders again', async () => {
  const { form } = edit(order());
  const rendered: string[] = [];
  const Row = ({ line }: { line: Line }) => void rendered.push(line.name);
  render(() => form.value.lines.map((line) => h(Row, { line })));
  rendered.length = 0;
  form.value.lines[1]!.name = 'tea';
  await nextTick();
  expect(rendered).toEqual(['tea']);
});
