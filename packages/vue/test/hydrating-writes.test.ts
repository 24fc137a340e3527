import { createMachine, defineTree } from '@treestate/core';
import { persist, type PersistOptions } from '@treestate/core/persist';
import { useDataValue, useMachine, useMachineRef } from '@treestate/vue';
import { createPinia, defineStore } from 'pinia';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  type Component,
  defineAsyncComponent,
  h,
  nextTick,
  onMounted,
  type Ref,
  Suspense,
} from 'vue';
import { asynchronous, missing } from '../../react/test/common/storage.js';
import { hydrate, serve } from './support/server.js';
import { component } from './support/vue.js';

type Storage = PersistOptions['storage'];
type Order = { count: number; address: { city: string; zip?: string } };

const order = defineTree<{ data: { root: Order } }>()({
  data: () => ({ count: 0, address: { city: '' } }),
});
const saved = (storage: Storage) => persist(order, { key: 'k', storage });
const useForm = (storage: Storage) => useDataValue(useMachineRef(order, saved(storage)), 'root');
const resume = () => createMachine(order, saved(localStorage));
const SAVED = { count: 42, address: { city: 'Oslo' } };
const COUNTED = { ...SAVED, count: 43 };
const ZIPPED = { count: 42, address: { city: 'Oslo', zip: '0150' } };

beforeEach(() => {
  localStorage.clear();
  resume()
    .start()
    .data('root')
    .update(() => SAVED);
});

/** A page whose child hands back its `address` with a field added. */
function withChild(when: (write: () => void) => void) {
  const Child: Component = {
    props: ['address', 'change'],
    setup(props) {
      when(() => props.change({ ...props.address, zip: '0150' }));
      return () => h('i', props.address.city);
    },
  };
  return (storage: Storage) =>
    component(() => {
      const form = useForm(storage);
      const change = (address: Order['address']) => (form.value.address = address);
      return () => h(Child, { address: form.value.address, change });
    });
}

describe.each<[string, (page: Component) => Component]>([
  ['at the top', (page) => page],
  ['under Suspense', (page) => component(() => () => h(Suspense, () => h(page)))],
])('%s', (_, wrap) => {
  it.each<[string, (form: Ref<Order>) => unknown, Order]>([
    ['an increment', (form) => form.value.count++, COUNTED],
    ['a spread', (form) => (form.value = { ...form.value, count: 43 }), COUNTED],
    ['a nested write', (form) => (form.value.address.zip = '0150'), ZIPPED],
  ])('%s during setup builds on the save', async (_, write, expected) => {
    const page = (storage: Storage) =>
      wrap(
        component(() => {
          const form = useForm(storage);
          write(form);
          return () => h('p', form.value.count);
        }),
      );
    const container = hydrate(await serve(page(missing)), page(localStorage));
    await expect.poll(() => container.textContent).toBe(`${expected.count}`);
    await expect.poll(() => resume().snapshot.data.root).toEqual(expected);
  });

  it("a child's write on mount builds on the save", async () => {
    const page = withChild(onMounted);
    const container = hydrate(await serve(wrap(page(missing))), wrap(page(localStorage)));
    await expect.poll(() => resume().snapshot.data.root).toEqual(ZIPPED);
    expect(container.textContent).toBe('Oslo');
  });
});

it("a write from a child's setup, whose props are the server's, is reported", async () => {
  const page = withChild((write) => write());
  const html = await serve(page(missing));
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  hydrate(html, page(localStorage));
  expect(errors).toHaveBeenCalledWith(expect.stringContaining('before the ref showed the save'));
});

it('a write before an asynchronous store has been read is reported', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  const machine = useMachineRef(order, saved(asynchronous));
  useDataValue(machine, 'root').value.count++;
  expect(errors).toHaveBeenCalledWith(expect.stringContaining('before the ref showed the save'));
  machine.stop();
});

it("a part that hydrates late matches, if it follows a store's machine", async () => {
  let hydrateLate: (() => void) | undefined;
  function app(storage: Storage) {
    const useStore = defineStore('order', () => useMachine(order, saved(storage)));
    const Count = component(() => {
      const { snapshot } = useMachine(useStore().machine);
      return () => h('b', snapshot.value.data.root.count);
    });
    const Late = defineAsyncComponent({
      loader: async () => Count,
      hydrate: (now) => void (hydrateLate = now),
    });
    return [component(() => () => h('p', [h(Count), h(Late)])), createPinia()] as const;
  }
  const container = hydrate(await serve(...app(missing)), ...app(localStorage));
  await vi.waitUntil(() => hydrateLate, 30_000);
  hydrateLate!();
  await nextTick();
  expect(container.textContent).toBe('4242');
});
