import { render, renderHook } from '@testing-library/react';
import { createMachine, defineTree, type Machine, observeAll, type Tree } from '@treestate/core';
import { useMachine, useMachineRef } from '@treestate/react';
import { useCallback, useEffect, useLayoutEffect } from 'react';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  counter,
  type Counter,
  createConnection,
  createWatchedClock,
  redirect,
  STARTED,
  STOPPED,
} from './common/trees.js';
import { modes, settle } from './support/react.js';

describe.each(modes)('a machine that a component owns, $mode', ({ Mode }) => {
  it('enters, starts its task and opens its effect once, and stops on unmount', async () => {
    const { tree, log } = createConnection();
    const clock = createWatchedClock();
    const { result, unmount } = renderHook(() => useMachineRef(tree, { clock }), { wrapper: Mode });
    await settle();
    expect(log).toEqual(STARTED);
    expect(clock.armed.size).toBe(1);

    unmount();
    expect(result.current.snapshot.status).toBe('stopped');
    await settle();
    expect(log).toEqual(STOPPED);
    expect(clock.armed.size).toBe(0);
  });

  it('does nothing while rendering', () => {
    const { tree, log } = createConnection();
    const seen: string[] = [];
    function View() {
      const machine = useMachineRef(tree);
      seen.push(`${machine.snapshot.status} ${log.length}`);
      return null;
    }
    render(<View />, { wrapper: Mode });
    expect(new Set(seen)).toEqual(new Set(['created 0']));
  });

  it('shows where starting took it', () => {
    const { result } = renderHook(() => useMachine(redirect), { wrapper: Mode });
    expect(result.current[0]).toMatchObject({ state: 'home', status: 'running' });
  });

  it('is one machine to a tool that observes them all', async () => {
    const events: string[] = [];
    onTestFinished(observeAll(({ type }) => events.push(type)));
    const { unmount } = renderHook(() => useMachine(counter), { wrapper: Mode });
    await settle();
    await settle(unmount);
    expect(events).toEqual(['started', 'stopped']);
  });

  it('keeps what children send from refs and effects while mounting, in order', () => {
    const sent: string[] = [];
    function Child({ send }: Pick<Machine<Counter>, 'send'>) {
      const note = useCallback(
        (text: string) => {
          sent.push(text);
          send({ type: 'note', text });
        },
        [send],
      );
      useEffect(() => note('effect'), [note]);
      useLayoutEffect(() => note('layout'), [note]);
      return <i ref={useCallback((node: unknown) => void (node && note('ref')), [note])} />;
    }
    function Parent() {
      const [snapshot, send] = useMachine(counter);
      return (
        <>
          {snapshot.data.open?.join()}
          <Child send={send} />
        </>
      );
    }
    const { container } = render(<Parent />, { wrapper: Mode });
    expect(sent.slice(0, 3)).toEqual(['ref', 'layout', 'effect']);
    expect(container.textContent).toBe(sent.join());
  });

  it('neither restarts nor loops when its tree is defined inline', async () => {
    let entries = 0;
    const { result, rerender } = renderHook(
      () =>
        useMachine(
          defineTree({
            states: { off: { onEnter: () => void entries++, on: { go: 'on' } }, on: {} },
          }),
        ),
      { wrapper: Mode },
    );
    const [, send, machine] = result.current;
    await settle(() => send('go'));
    rerender();
    expect(result.current[0].state).toBe('on');
    expect(result.current[1]).toBe(send);
    expect(result.current[2]).toBe(machine);
    expect(entries).toBe(1);
  });

  it('starts afresh under a new key', async () => {
    const { tree, log } = createConnection();
    const View = () => useMachine(tree)[0].state;
    const { rerender } = render(<View key="first" />, { wrapper: Mode });
    rerender(<View key="second" />);
    await settle();
    expect(log).toEqual([...STOPPED, ...STARTED]);
  });

  it('renders its last snapshot once it has completed', async () => {
    const tree = defineTree({ states: { busy: { on: { end: 'over' } }, over: { final: true } } });
    const { result } = renderHook(() => useMachine(tree), { wrapper: Mode });
    await settle(() => result.current[1]('end'));
    expect(result.current[0]).toMatchObject({ state: 'over', status: 'done' });
  });
});

describe.each(modes)('a machine that a component is given, $mode', ({ Mode }) => {
  it('is neither started nor stopped by it', async () => {
    const machine = createMachine(counter);
    const { result, unmount } = renderHook(() => useMachine(machine), { wrapper: Mode });
    expect(result.current[0].status).toBe('created');
    await settle(() => machine.start());
    expect(result.current[0].status).toBe('running');
    await settle(unmount);
    expect(machine.snapshot.status).toBe('running');
  });

  it('can take the place of an owned one, which stops, and give way to a new one', async () => {
    const { tree, log } = createConnection();
    const given = createMachine(counter).start();
    const { result, rerender } = renderHook((source) => useMachine(source as Tree), {
      wrapper: Mode,
      initialProps: tree as unknown,
    });
    await settle(() => rerender(given));
    expect(result.current[2]).toBe(given);
    expect(log).toEqual(STOPPED);

    await settle(() => rerender(tree));
    expect(log).toEqual([...STOPPED, ...STARTED]);
    expect(given.snapshot.status).toBe('running');
  });
});
