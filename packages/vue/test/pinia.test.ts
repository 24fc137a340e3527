import { fireEvent, render } from '@testing-library/vue';
import { useDataValue, useMachine, useSelector } from '@treestate/vue';
import { createPinia, defineStore, storeToRefs } from 'pinia';
import { expect, it } from 'vitest';
import { nextTick } from 'vue';
import { hydrate, serve } from './support/server.js';
import {
  counter,
  createConnection,
  createWatchedClock,
  STARTED,
  STOPPED,
} from './support/trees.js';
import { component, inScope } from './support/vue.js';

const useCounter = defineStore('counter', () => {
  const { snapshot, send, machine } = useMachine(counter);
  return { snapshot, send, machine, total: useDataValue(machine, 'root') };
});

const Page = {
  setup: () => ({ store: useCounter() }),
  template: `<button @click="store.send('add')">
    {{ store.snapshot.matches('viewing') }} {{ store.total.count }}
  </button>`,
};

it("a store's machine outlives the component that first used the store", async () => {
  const global = { plugins: [createPinia()] };
  const first = render(Page, { global });
  await fireEvent.click(first.getByRole('button'));
  first.unmount();
  const button = render(Page, { global }).getByRole('button');
  await fireEvent.click(button);
  expect(button.textContent).toBe('true 2');
});

it("a store's machine and refs work outside it", () => {
  const store = useCounter(createPinia());
  const [count] = inScope(() => useSelector(store.machine, ({ data }) => data.root.count));
  const { snapshot, total } = storeToRefs(store);
  total.value = { count: 5 };
  expect([count.value, snapshot.value.data.root.count]).toEqual([5, 5]);
});

it('a machine stops when its store is disposed', () => {
  const { tree, log } = createConnection();
  const store = defineStore('connection', () => useMachine(tree))(createPinia());
  expect(log).toEqual(STARTED);
  store.$dispose();
  expect(log).toEqual(STOPPED);
});

it("a store's machine is passive during a server render", async () => {
  const { tree, log } = createConnection();
  const clock = createWatchedClock();
  const useConnection = defineStore('connection', () => useMachine(tree, { clock }));
  const View = component(() => {
    const store = useConnection();
    return () => store.snapshot.state;
  });
  expect(await serve(View, createPinia())).toBe('connected');
  expect([log, clock.armed.size]).toEqual([['enter'], 0]);
});

it("hydrating Pinia's state does not replace the snapshot with JSON", async () => {
  const [onServer, inBrowser] = [createPinia(), createPinia()];
  const html = await serve(Page, onServer);
  inBrowser.state.value = JSON.parse(JSON.stringify(onServer.state.value));
  const container = hydrate(html, Page, inBrowser);
  container.querySelector('button')!.click();
  await nextTick();
  expect(container.textContent).toBe('true 1');
});
