import { createMachine, defineTree } from '@treestate/core';
import { persist, type PersistOptions } from '@treestate/core/persist';
import { useDataValue, useMachine, useMachineRef, useSelector } from '@treestate/vue';
import { createPinia, defineStore } from 'pinia';
import { beforeEach, expect, it } from 'vitest';
import { h, nextTick } from 'vue';
import { asCookie, asynchronous, missing } from '../../react/test/common/storage.js';
import { hydrate, serve } from './support/server.js';
import { counter, drawer } from './support/trees.js';
import { component } from './support/vue.js';

type Storage = PersistOptions['storage'];

const saved = (storage: Storage) => persist(counter, { key: 'k', storage });
const resume = () => createMachine(counter, saved(localStorage));

beforeEach(() => localStorage.clear());

it.each([
  { name: 'Web Storage', onServer: missing, inBrowser: () => localStorage, served: 0 },
  { name: 'an asynchronous store', onServer: missing, inBrowser: asynchronous, served: 0 },
  { name: 'a store that both sides read', onServer: asCookie, inBrowser: asCookie, served: 1 },
])('hydrates cleanly, resumes and goes on saving: $name', async (each) => {
  const page = (storage: Storage) =>
    component(() => {
      const { send, machine } = useMachine(counter, saved(storage));
      const data = useDataValue(machine, 'root');
      return () => h('button', { onClick: () => send('add') }, data.value.count);
    });
  resume().start().send('add');
  const html = await serve(page(each.onServer));
  expect(html).toBe(`<button>${each.served}</button>`);

  const container = hydrate(html, page(each.inBrowser));
  await expect.poll(() => container.textContent).toBe('1');
  container.querySelector('button')!.click();
  await expect.poll(() => resume().snapshot.data.root.count).toBe(2);
});

it('runs no hook or effect of fresh states in the browser, even where `always` moves on', async () => {
  const log: string[] = [];
  const logged = (name: string) => ({
    onEnter: () => void log.push(`enter ${name}`),
    effect: () => void log.push(`effect ${name}`),
  });
  const tree = defineTree({
    states: {
      deciding: { always: 'first' },
      first: { ...logged('first'), on: { go: 'second' } },
      second: logged('second'),
    },
  });
  const page = (storage: Storage) => ({
    setup: () => useMachine(tree, persist(tree, { key: 'k', storage })),
    template: '{{ snapshot.state }}',
  });
  createMachine(tree, persist(tree, { key: 'k', storage: localStorage }))
    .start()
    .send('go');
  const html = await serve(page(missing));
  log.length = 0;

  const container = hydrate(html, page(localStorage));
  await nextTick();
  expect([html, container.textContent, log]).toEqual(['deciding', 'second', ['effect second']]);
});

it('a message sent during setup reaches the resumed machine, and shows after mounting', async () => {
  const page = (storage: Storage) =>
    component(() => {
      const { snapshot, send } = useMachine(counter, saved(storage));
      send('add');
      return () => snapshot.value.data.root.count;
    });
  resume().start().send('add');
  const html = await serve(page(missing));
  const container = hydrate(html, page(localStorage));
  await nextTick();
  expect([html, container.textContent]).toEqual(['0', '2']);
});

it('shows a child that only the save has, after hydrating', async () => {
  const page = (storage: Storage) =>
    component(() => {
      const parent = useMachineRef(drawer, persist(drawer, { key: 'k', storage }));
      const child = useSelector(parent, ({ children }) => children.open && parent.child('open'));
      const state = useSelector(child, (snapshot) => snapshot?.state ?? 'none');
      return () => state.value;
    });
  createMachine(drawer, persist(drawer, { key: 'k', storage: localStorage }))
    .start()
    .send('toggle');
  const html = await serve(page(missing));
  const container = hydrate(html, page(localStorage));
  await nextTick();
  expect([html, container.textContent]).toEqual(['none', 'viewing']);
});

it('a store that a route guard has used already hydrates through its machine', async () => {
  function app(storage: Storage, passive: boolean) {
    const pinia = createPinia();
    const useStore = defineStore('counter', () =>
      useMachine(counter, { ...saved(storage), passive }),
    );
    useStore(pinia);
    const Page = component(() => {
      const { snapshot } = useMachine(useStore().machine);
      return () => snapshot.value.data.root.count;
    });
    return [Page, pinia] as const;
  }
  resume().start().send('add');
  const html = await serve(...app(missing, true));
  const container = hydrate(html, ...app(localStorage, false));
  await nextTick();
  expect([html, container.textContent]).toEqual(['0', '1']);
});
