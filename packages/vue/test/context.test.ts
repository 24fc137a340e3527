import { fireEvent, render } from '@testing-library/vue';
import { createMachine } from '@treestate/core';
import { createMachineContext } from '@treestate/vue';
import { expect, it, vi } from 'vitest';
import { type Component, h, ref } from 'vue';
import { counter, createConnection, greeter, STARTED, STOPPED } from './support/trees.js';
import { component } from './support/vue.js';

const Counter = createMachineContext(counter);

const Add = {
  setup: Counter.useMachine,
  template: `<button @click="send('add')">{{ snapshot.data.root.count }}</button>`,
};

const providing = (provide: () => unknown, ...children: Component[]) =>
  component(() => {
    provide();
    return () => children.map((child) => h(child));
  });

it('renders only the descendants whose selection changed', async () => {
  const renders: unknown[] = [];
  const showing = (useValue: () => { value: unknown }) =>
    component(() => {
      const held = useValue();
      return () => void renders.push(held.value);
    });
  const { getByRole } = render(
    providing(
      Counter.provide,
      Add,
      showing(() => Counter.useDataValue('root')),
      showing(() => Counter.useSelector(({ state }) => state)),
      showing(() => ({ value: Counter.useMachineRef().tree.id })),
    ),
  );
  await fireEvent.click(getByRole('button'));
  expect(renders).toEqual([{ count: 0 }, 'viewing', 'counter', { count: 1 }]);
});

it('has a machine for each provider, and the nearest wins', async () => {
  const { container, getAllByRole } = render(
    providing(Counter.provide, Add, providing(Counter.provide, Add)),
  );
  await fireEvent.click(getAllByRole('button')[1]!);
  expect(container.textContent).toBe('01');
});

it('runs its machine for as long as the provider is mounted', () => {
  const { tree, log } = createConnection();
  const { unmount } = render(providing(createMachineContext(tree).provide));
  expect(log).toEqual(STARTED);
  unmount();
  expect(log).toEqual(STOPPED);
});

it('takes options, and returns the machine to the provider', () => {
  const greet = vi.fn();
  const Greeter = createMachineContext(greeter);
  render(providing(() => Greeter.provide({ deps: ref({ greet }) }).send('greet')));
  expect(greet).toHaveBeenCalledOnce();
});

it('provides a running machine, and leaves it running', async () => {
  const machine = createMachine(counter).start();
  const { getByRole, unmount } = render(providing(() => Counter.provide(machine), Add));
  await fireEvent.click(getByRole('button'));
  unmount();
  expect(machine.snapshot).toMatchObject({ status: 'running', data: { root: { count: 1 } } });
});
