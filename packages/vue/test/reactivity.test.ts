import { createMachine, defineTree } from '@treestate/core';
import { useDataValue, useMachine, useMachineRef, useSelector } from '@treestate/vue';
import { describe, expect, it, vi } from 'vitest';
import { computed, isProxy, reactive, readonly, ref, shallowRef, toValue } from 'vue';
import { counter, greeter } from './support/trees.js';
import { inScope } from './support/vue.js';

const start = (count = 0) =>
  createMachine(counter, { from: { active: ['viewing'], data: { root: { count } } } }).start();

it("the snapshot ref is shallow: it holds the machine's own snapshot", () => {
  const [{ snapshot, machine }] = inScope(() => useMachine(counter));
  expect(snapshot.value).toBe(machine.snapshot);
  expect(isProxy(snapshot.value.data.root)).toBe(false);
});

describe.each([
  { holder: 'ref()', hold: <T>(value: T) => ref({ value }).value },
  { holder: 'reactive()', hold: <T>(value: T) => reactive({ value }) },
  { holder: 'readonly()', hold: <T>(value: T) => readonly({ value }) },
])('inside $holder', ({ hold }) => {
  const held = <T>(value: T) => hold(value).value as T;

  it('a machine still works', () => {
    const machine = held(start());
    const [count] = inScope(() => useSelector(machine, ({ data }) => data.root.count));
    machine.send('add');
    machine.data('root').update(({ count }) => ({ count: count * 10 }));
    expect([count.value, machine.checkpoint().data.root]).toEqual([10, { count: 10 }]);
  });

  it('a snapshot still works', () => {
    const snapshot = held(start().snapshot);
    expect([snapshot.matches('viewing'), snapshot.can('edit')]).toEqual([true, true]);
  });

  it('a tree still works', () => {
    const [{ send }] = inScope(() => useMachine(held(counter)));
    expect(send('edit').entered).toEqual(['editing']);
  });
});

describe.each(['ref', 'getter'])('given as a %s', (form) => {
  it('a different machine is followed at once, and the old one is let go', () => {
    const [first, second] = [start(1), start(2)];
    const current = shallowRef(first);
    const source = form === 'ref' ? current : () => current.value;
    const [{ snapshot, send, machine }] = inScope(() => useMachine(source));
    const [selected] = inScope(() => useSelector(machine, ({ data }) => data.root.count));
    const [data] = inScope(() => useDataValue(source, 'root'));
    const counts = () => [snapshot.value.data.root.count, selected.value, data.value.count];
    expect(counts()).toEqual([1, 1, 1]);

    current.value = second;
    first.send('add');
    first.send('add');
    expect(counts()).toEqual([2, 2, 2]);
    expect(toValue(machine)).toBe(second);

    data.value = { count: 20 };
    send('add');
    expect(counts()).toEqual([21, 21, 21]);
    expect(first.snapshot).toMatchObject({ status: 'running', data: { root: { count: 3 } } });
  });

  it('the latest deps reach handlers, in nested machines too', () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const current = ref({ greet: stale });
    const deps = form === 'ref' ? current : () => current.value;
    const [machine] = inScope(() => useMachineRef(greeter, { deps }));
    current.value = { greet: fresh };
    machine.send('greet');
    machine.send('greetInside');
    expect(fresh.mock.calls).toEqual([['parent'], ['child']]);
    expect(stale).not.toHaveBeenCalled();
  });
});

it('what a guard reads from reactive deps keeps `can` up to date', () => {
  const allowed = ref(false);
  const door = defineTree({
    states: {
      shut: { on: { open: { when: ({ deps }) => !!deps.allowed, to: 'ajar' } } },
      ajar: {},
    },
  });
  const [{ snapshot }] = inScope(() => useMachine(door, { deps: reactive({ allowed }) }));
  const canOpen = computed(() => snapshot.value.can('open'));
  expect(canOpen.value).toBe(false);
  allowed.value = true;
  expect(canOpen.value).toBe(true);
});
