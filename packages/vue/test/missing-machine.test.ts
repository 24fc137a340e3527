import { createMachine, type Machine, type Tree } from '@treestate/core';
import { useDataValue, useMachine, useMachineRef, useSelector } from '@treestate/vue';
import { expect, it } from 'vitest';
import { type MaybeRefOrGetter, shallowRef } from 'vue';
import { hydrate, serve } from './support/server.js';
import { counter, type Counter, drawer } from './support/trees.js';
import { component, inScope } from './support/vue.js';

function useCounts(machine: MaybeRefOrGetter<Machine<Counter> | undefined>) {
  const { snapshot, send } = useMachine(machine);
  const selected = useSelector(machine, (each) => each?.data.root.count ?? 'none');
  const data = useDataValue(machine, 'root');
  const counts = () => [snapshot.value?.data.root.count, selected.value, data.value?.count];
  return { counts, send, data };
}

const NOTHING = [undefined, 'none', undefined];

it('every composable follows a child while it lasts', () => {
  const [{ parent, counts, send }] = inScope(() => {
    const parent = useMachineRef(drawer);
    const child = useSelector(parent, ({ children }) => children.open && parent.child('open'));
    return { parent, ...useCounts(child) };
  });
  expect(counts()).toEqual(NOTHING);
  parent.send('toggle');
  send('add');
  expect(counts()).toEqual([1, 1, 1]);
  parent.send('toggle');
  expect(counts()).toEqual(NOTHING);
});

it('with no machine, sending and writing do nothing', () => {
  const machine = createMachine(counter).start();
  const source = shallowRef<Machine<Counter> | undefined>(machine);
  const [{ counts, send, data }] = inScope(() => useCounts(source));
  const earlier = data.value!;
  source.value = undefined;
  data.value = { count: 5 };
  earlier.count = 6;
  expect([send('add'), counts()]).toEqual([undefined, NOTHING]);
  expect(machine.snapshot.data.root.count).toBe(0);
});

it('a plain undefined is served and hydrated', async () => {
  const Page = component(() => {
    const { counts } = useCounts(undefined);
    return () => counts().join();
  });
  const html = await serve(Page);
  expect([html, hydrate(html, Page).textContent]).toEqual([',none,', ',none,']);
});

it('useMachineRef still needs a tree', () => {
  expect(() => useMachineRef(undefined as unknown as Tree)).toThrow('defineTree');
});
