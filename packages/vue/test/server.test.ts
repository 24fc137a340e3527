import { createMachine, type Machine } from '@treestate/core';
import {
  createMachineContext,
  useDataValue,
  useMachine,
  useMachineRef,
  useSelector,
} from '@treestate/vue';
import { expect, it, vi } from 'vitest';
import { defineAsyncComponent, h, nextTick } from 'vue';
import { hydrate, serve } from './support/server.js';
import {
  counter,
  type Counter,
  createConnection,
  createWatchedClock,
  redirect,
  STARTED,
} from './support/trees.js';
import { component } from './support/vue.js';

/** Shows the count as each composable reads it. */
const counts = (useCounter: () => Machine<Counter>) =>
  component(() => {
    const machine = useCounter();
    const { snapshot } = useMachine(machine);
    const selected = useSelector(machine, ({ data }) => data.root.count);
    const data = useDataValue(machine, 'root');
    return () => h('p', `${snapshot.value.data.root.count} ${selected.value} ${data.value.count}`);
  });

it('is passive on the server, and active once hydrated', async () => {
  const { tree, log } = createConnection();
  const clock = createWatchedClock();
  const Page = { setup: () => useMachine(tree, { clock }), template: '{{ snapshot.state }}' };
  const html = await serve(Page);
  expect([html, clock.armed.size]).toEqual(['connected', 0]);
  expect(log.splice(0).filter((entry) => entry !== 'exit')).toEqual(['enter']);
  hydrate(html, Page);
  expect([log, clock.armed.size]).toEqual([STARTED, 1]);
});

it('renders and hydrates where starting took a machine', async () => {
  const Page = { setup: () => useMachine(redirect), template: '{{ snapshot.state }}' };
  const html = await serve(Page);
  expect([html, hydrate(html, Page).textContent]).toEqual(['home', 'home']);
});

it('shows a message sent during setup at once, on the server too', async () => {
  const Page = component(() => {
    const { snapshot, send } = useMachine(counter);
    const before = snapshot.value.state;
    send('edit');
    const after = snapshot.value.state;
    return () => `${before} ${after}`;
  });
  const html = await serve(Page);
  expect([html, hydrate(html, Page).textContent]).toEqual(['viewing editing', 'viewing editing']);
});

it('shows that message to composables that are called after it', async () => {
  const Page = counts(() => {
    const machine = useMachineRef(counter);
    machine.send('add');
    return machine;
  });
  const html = await serve(Page);
  expect([html, hydrate(html, Page).textContent]).toEqual(['<p>1 1 1</p>', '1 1 1']);
});

it('shows what an async setup has waited for', async () => {
  const html = await serve({
    async setup() {
      const { snapshot, machine } = useMachine(counter);
      await nextTick();
      await machine.sendAsync('edit');
      return () => snapshot.value.state;
    },
  });
  expect(html).toBe('editing');
});

it('hydrates a shared machine that has moved since it was created', async () => {
  const html = await serve(counts(() => createMachine(counter).start()));
  const machine = createMachine(counter).start();
  machine.send('add');
  const container = hydrate(
    html,
    counts(() => machine),
  );
  expect(container.textContent).toBe('0 0 0');
  await nextTick();
  expect(container.textContent).toBe('1 1 1');
});

it('hydrates a subtree late, after the machine of its provider has moved', async () => {
  const Counter = createMachineContext(counter);
  let machine!: Machine<Counter>;
  let hydrateLate: (() => void) | undefined;
  const page = () => {
    const Late = defineAsyncComponent({
      loader: async () => counts(Counter.useMachineRef),
      hydrate: (now) => void (hydrateLate = now),
    });
    return component(() => {
      machine = Counter.provide();
      machine.send('add');
      return () => h(Late);
    });
  };
  const container = hydrate(await serve(page()), page());
  await vi.waitUntil(() => hydrateLate, 30_000);
  machine.send('add');
  hydrateLate!();
  expect(container.textContent).toBe('1 1 1');
  await nextTick();
  expect(container.textContent).toBe('2 2 2');
});

it('leaves no listener on a machine that outlives the request', async () => {
  const machine = createMachine(counter).start();
  let read!: () => number;
  await serve(
    component(() => {
      const count = useSelector(machine, ({ data }) => data.root.count);
      return (read = () => count.value);
    }),
  );
  machine.send('add');
  expect(read()).toBe(0);
});

it('renders where a request handler left a machine, from its checkpoint', async () => {
  const request = createMachine(counter, { passive: true }).start();
  request.send('add');
  const Page = counts(() => useMachineRef(counter, { from: request.checkpoint() }));
  const html = await serve(Page);
  expect([html, hydrate(html, Page).textContent]).toEqual(['<p>1 1 1</p>', '1 1 1']);
});
