import { render } from '@testing-library/vue';
import { createMachine, defineTree } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { useMachine, useMachineRef } from '@treestate/vue';
import { describe, expect, it } from 'vitest';
import { h, KeepAlive, nextTick, onMounted, ref } from 'vue';
import {
  counter,
  createConnection,
  createWatchedClock,
  redirect,
  STARTED,
  STOPPED,
} from './support/trees.js';
import { component, inScope } from './support/vue.js';

describe('a machine that a component owns', () => {
  it('starts during setup, and stops on unmount', () => {
    const { tree, log } = createConnection();
    const clock = createWatchedClock();
    const { container, unmount } = render(
      component(() => {
        useMachineRef(tree, { clock });
        const duringSetup = log.join();
        return () => duringSetup;
      }),
    );
    expect(container.textContent).toBe(STARTED.join());
    expect(clock.armed.size).toBe(1);
    unmount();
    expect(log).toEqual(STOPPED);
    expect(clock.armed.size).toBe(0);
  });

  it('shows a message sent during setup at once', () => {
    const { container } = render(
      component(() => {
        const { snapshot, send } = useMachine(counter);
        const { status } = send('edit');
        const { state } = snapshot.value;
        return () => `${status} ${state} ${snapshot.value.state}`;
      }),
    );
    expect(container.textContent).toBe('handled editing editing');
  });

  it('first renders where starting took it', () => {
    const { container } = render({
      setup: () => useMachine(redirect),
      template: '{{ snapshot.state }}',
    });
    expect(container.textContent).toBe('home');
  });

  it('keeps what children send from setup, refs and hooks while mounting, in order', async () => {
    const { container } = render(
      component(() => {
        const { snapshot, send } = useMachine(counter);
        const note = (text: string) => send({ type: 'note', text });
        const Child = component(() => {
          note('setup');
          onMounted(() => note('mounted'));
          return () => h('i', { ref: (node) => node && note('ref') });
        });
        return () => [snapshot.value.data.open?.join(), h(Child)];
      }),
    );
    await nextTick();
    expect(container.textContent).toBe('setup,ref,mounted');
  });

  it('does not restart when its tree is defined in setup', async () => {
    let entries = 0;
    const [{ snapshot, send }] = inScope(() =>
      useMachine(
        defineTree({
          states: { off: { onEnter: () => void entries++, on: { go: 'on' } }, on: {} },
        }),
      ),
    );
    send('go');
    await nextTick();
    expect([snapshot.value.state, entries]).toEqual(['on', 1]);
  });

  it('runs on under KeepAlive, and stops when the cache is dropped', async () => {
    const { tree, log } = createConnection();
    const clock = createTestClock();
    const shown = ref(true);
    const Owner = { setup: () => useMachine(tree, { clock }), template: '{{ snapshot.state }}' };
    const Page = component(() => () => h(KeepAlive, [shown.value ? h(Owner) : h('p', 'Away')]));
    const show = (value: boolean) => ((shown.value = value), nextTick());

    const first = render(Page);
    await show(false);
    expect([first.container.textContent, log]).toEqual(['Away', STARTED]);
    first.unmount();
    expect(log).toEqual(STOPPED);

    await show(true);
    const second = render(Page);
    await show(false);
    clock.advance(1000);
    await show(true);
    expect(second.container.textContent).toBe('timedOut');
  });
});

describe('outside a component', () => {
  it('a machine runs until its effect scope stops', () => {
    const { tree, log } = createConnection();
    const [{ machine }, stop] = inScope(() => useMachine(tree));
    expect(log).toEqual(STARTED);
    stop();
    expect(log).toEqual(STOPPED);
    expect(machine.snapshot.status).toBe('stopped');
  });

  it('a machine with no scope runs until it is stopped', () => {
    const { snapshot, send, machine } = useMachine(counter);
    send('add');
    machine.stop();
    expect(snapshot.value).toMatchObject({ status: 'stopped', data: { root: { count: 1 } } });
  });

  it('a given machine is neither started nor stopped, and is let go with the scope', () => {
    const machine = createMachine(counter);
    const [{ snapshot }, stop] = inScope(() => useMachine(machine));
    expect(snapshot.value.status).toBe('created');
    machine.start();
    stop();
    expect(machine.send('add').status).toBe('handled');
    expect(snapshot.value).toMatchObject({ status: 'running', data: { root: { count: 0 } } });
  });
});
