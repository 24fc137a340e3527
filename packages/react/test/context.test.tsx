import { fireEvent, render, renderHook } from '@testing-library/react';
import { createMachine } from '@treestate/core';
import { createMachineContext } from '@treestate/react';
import { Profiler, type ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { counter, createConnection, greeter, STARTED, STOPPED } from './common/trees.js';
import { modes, settle } from './support/react.js';

const Counter = createMachineContext(counter);

function Add() {
  const [snapshot, send] = Counter.useMachine();
  return <button onClick={() => send('add')}>{snapshot.data.root.count}</button>;
}

describe.each(modes)('a machine context, $mode', ({ Mode }) => {
  it('renders only the descendants whose selection changed', () => {
    const views = {
      Data: () => Counter.useDataValue('root', ({ count }) => count),
      State: () => Counter.useSelector(({ state }) => state),
      Ref: () => Counter.useMachineRef().tree.id,
    };
    const commits: string[] = [];
    const { container, getByRole } = render(
      <Counter.Provider>
        <Add />
        {Object.entries(views).map(([id, View]) => (
          <Profiler key={id} id={id} onRender={(_, phase) => phase !== 'mount' && commits.push(id)}>
            <View />
          </Profiler>
        ))}
      </Counter.Provider>,
      { wrapper: Mode },
    );
    fireEvent.click(getByRole('button'));
    expect(container.textContent).toBe('11viewingcounter');
    expect(commits).toEqual(['Data']);
  });

  it('has a machine for each provider, and the nearest wins', () => {
    const { container, getAllByRole } = render(
      <Counter.Provider>
        <Add />
        <Counter.Provider>
          <Add />
        </Counter.Provider>
      </Counter.Provider>,
      { wrapper: Mode },
    );
    fireEvent.click(getAllByRole('button')[1]!);
    expect(container.textContent).toBe('01');
  });

  it('runs its machine for as long as the provider is mounted', async () => {
    const { tree, log } = createConnection();
    const { Provider } = createMachineContext(tree);
    const { unmount } = render(<Provider />, { wrapper: Mode });
    await settle();
    expect(log).toEqual(STARTED);
    await settle(unmount);
    expect(log).toEqual(STOPPED);
  });

  it("gives handlers the provider's latest deps", () => {
    const Greeter = createMachineContext(greeter);
    let greet = vi.fn();
    const wrapper = ({ children }: { children: ReactNode }) => (
      <Mode>
        <Greeter.Provider options={{ deps: { greet } }}>{children}</Greeter.Provider>
      </Mode>
    );
    const { result, rerender } = renderHook(Greeter.useMachineRef, { wrapper });
    greet = vi.fn();
    rerender();
    result.current.send('greet');
    expect(greet).toHaveBeenCalledOnce();
  });

  it('provides a running machine, and leaves it running', async () => {
    const machine = createMachine(counter).start();
    const { getByRole, unmount } = render(
      <Counter.Provider machine={machine}>
        <Add />
      </Counter.Provider>,
      { wrapper: Mode },
    );
    fireEvent.click(getByRole('button'));
    await settle(unmount);
    expect(machine.snapshot).toMatchObject({ status: 'running', data: { root: { count: 1 } } });
  });
});
