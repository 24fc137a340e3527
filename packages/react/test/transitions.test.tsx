import { createMachine } from '@treestate/core';
import { useDataValue, useMachine, useSelector } from '@treestate/react';
import { startTransition, useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { counter } from './common/trees.js';
import { modes } from './support/react.js';

describe.each(modes)('a transition, $mode', ({ Mode }) => {
  it('never commits two different counts, though the machine moves in the middle of it', async () => {
    // `act` would render without pausing, and the pauses are what this is about.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    const machine = createMachine(counter).start();
    const container = document.createElement('div');
    const root = createRoot(container);
    onTestFinished(() => {
      root.unmount();
      vi.unstubAllGlobals();
    });

    const rendered: number[] = [];
    function Count({ useCount }: { useCount: () => number }) {
      const count = useCount();
      // Outlasts React's time slice, so that the message arrives between two components.
      for (const until = performance.now() + 10; performance.now() < until;);
      if (rendered.push(count) === 1) queueMicrotask(() => machine.send('add'));
      return count;
    }
    const hooks = [
      function useWhole() {
        return useMachine(machine)[0].data.root.count;
      },
      function useSelected() {
        return useSelector(machine, ({ data }) => data.root.count);
      },
      function useData() {
        return useDataValue(machine, 'root').count;
      },
    ];

    const firstCommit = await new Promise((resolve) => {
      function Page() {
        useLayoutEffect(() => resolve(container.textContent));
        return hooks.map((useCount) => <Count key={useCount.name} useCount={useCount} />);
      }
      startTransition(() =>
        root.render(
          <Mode>
            <Page />
          </Mode>,
        ),
      );
    });
    expect(new Set(rendered)).toEqual(new Set([0, 1]));
    expect(firstCommit).toBe('111');
  });
});
