import { render, renderHook } from '@testing-library/react';
import { createMachine, type Machine } from '@treestate/core';
import { useDataValue, useMachine, useMachineRef, useSelector } from '@treestate/react';
import { Profiler } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { counter, type Counter } from './common/trees.js';
import { modes, settle } from './support/react.js';

const start = (count = 0) =>
  createMachine(counter, { from: { active: ['viewing'], data: { root: { count } } } }).start();
const note = { type: 'note', text: 'hello' } as const;

describe.each(modes)('selecting, $mode', ({ Mode }) => {
  /** Mounts a hook, and counts the commits after that. */
  function watch<T>(useValue: () => T) {
    const seen = { value: undefined as T, commits: 0 };
    function View() {
      seen.value = useValue();
      return null;
    }
    render(
      <Profiler id="view" onRender={() => seen.commits++}>
        <View />
      </Profiler>,
      { wrapper: Mode },
    );
    seen.commits = 0;
    return seen;
  }

  it('useMachine renders once for a change, and not for a message that changes nothing', async () => {
    const seen = watch(() => useMachine(counter));
    const [, send] = seen.value;
    await settle(() => send('close'));
    expect(seen.commits).toBe(0);
    await settle(() => [send('add'), send('add')]);
    expect(seen.commits).toBe(1);
    expect(seen.value[0].data.root.count).toBe(2);
  });

  it('useMachineRef never renders', async () => {
    const seen = watch(() => useMachineRef(counter));
    await settle(() => seen.value.send('add'));
    expect(seen.value.snapshot.data.root.count).toBe(1);
    expect(seen.commits).toBe(0);
  });

  it('useSelector renders only when its selection changes', async () => {
    const machine = start();
    const seen = watch(() => useSelector(machine, ({ data }) => data.root.count));
    await settle(() => machine.send(note));
    expect(seen).toEqual({ value: 0, commits: 0 });
    await settle(() => machine.send('add'));
    expect(seen).toEqual({ value: 1, commits: 1 });
  });

  it('a selector that builds an object renders once a change, and does not loop', async () => {
    const machine = start();
    const seen = watch(() => useSelector(machine, ({ data }) => ({ ...data.root })));
    await settle(() => machine.send('add'));
    expect(seen).toEqual({ value: { count: 1 }, commits: 1 });
  });

  it('isEqual keeps the identity of an equal selection, across steps and renders', async () => {
    const machine = start();
    const { result, rerender } = renderHook(
      () =>
        useSelector(
          machine,
          ({ data }) => ({ ...data.root }),
          (a, b) => a.count === b.count,
        ),
      { wrapper: Mode },
    );
    const first = result.current;
    await settle(() => machine.send(note));
    rerender();
    expect(result.current).toBe(first);
    await settle(() => machine.send('add'));
    expect(result.current).toEqual({ count: 1 });
  });

  it('a selector sees the props of its own render', () => {
    const machine = start(3);
    const { result, rerender } = renderHook(
      (factor) => useSelector(machine, ({ data }) => data.root.count * factor),
      { wrapper: Mode, initialProps: 1 },
    );
    rerender(10);
    expect(result.current).toBe(30);
  });

  it('a child whose state has gone is unmounted before its selector can fail', async () => {
    const machine = start();
    machine.send('edit');
    const Title = () => useSelector(machine, ({ data }) => data.editing!.title);
    const Page = () => (useSelector(machine, (s) => s.matches('editing')) ? <Title /> : 'Closed');
    const { container } = render(<Page />, { wrapper: Mode });
    await settle(() => machine.send('close'));
    expect(container.textContent).toBe('Closed');
  });

  it('useDataValue follows a state across visits, and ignores other data', async () => {
    const machine = start();
    const seen = watch(() => useDataValue(machine, 'editing'));
    expect(seen.value).toBeUndefined();
    await settle(() => machine.send('edit'));
    await settle(() => machine.send('add'));
    expect(seen.value).toBe(machine.snapshot.data.editing);
    expect(seen.commits).toBe(1);
    await settle(() => machine.send('close'));
    expect(seen).toEqual({ value: undefined, commits: 2 });
  });

  it('useDataValue asks its selector and isEqual only about data that exists', async () => {
    const machine = start();
    const seen = watch(() =>
      useDataValue(
        machine,
        'editing',
        ({ title }) => ({ title }),
        (a, b) => a.title === b.title,
      ),
    );
    await settle(() => machine.send('edit'));
    await settle(() => machine.data('editing').update((data) => ({ ...data, saved: true })));
    expect(seen).toEqual({ value: { title: 'Untitled' }, commits: 1 });
    await settle(() => machine.send('close'));
    expect(seen).toEqual({ value: undefined, commits: 2 });
  });

  it('every hook moves to a different machine at once, and lets go of the old one', async () => {
    const [first, second] = [start(1), start(2)];
    const shown: number[][] = [];
    const select = vi.fn(({ data }: Machine<Counter>['snapshot']) => data.root.count);
    const { result, rerender } = renderHook(
      (machine) => {
        const [snapshot, send] = useMachine(machine);
        const count = useDataValue(machine, 'root').count;
        shown.push([snapshot.data.root.count, useSelector(machine, select), count]);
        return send;
      },
      { wrapper: Mode, initialProps: first },
    );
    shown.length = 0;
    rerender(second);
    expect(shown[0]).toEqual([2, 2, 2]);

    select.mockClear();
    await settle(() => first.send('add'));
    expect(select).not.toHaveBeenCalled();
    await settle(() => result.current('add'));
    expect(shown.at(-1)).toEqual([3, 3, 3]);
  });
});
