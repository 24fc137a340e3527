import { renderHook } from '@testing-library/react';
import type { Machine, Tree } from '@treestate/core';
import { useDataValue, useMachine, useMachineRef, useSelector } from '@treestate/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { type Counter, drawer } from './common/trees.js';
import { modes, settle } from './support/react.js';

function useCounts(machine: Machine<Counter> | undefined) {
  const [snapshot, send] = useMachine(machine);
  const selected = useSelector(machine, (each) => each?.data.root.count ?? 'none');
  const data = useDataValue(machine, 'root', ({ count }) => count);
  return { counts: [snapshot?.data.root.count, selected, data], send };
}

describe.each(modes)('a child that comes and goes, $mode', ({ Mode }) => {
  it('is followed by every hook while it lasts', async () => {
    const { result } = renderHook(
      () => {
        const parent = useMachineRef(drawer);
        const child = useSelector(parent, ({ children }) => children.open && parent.child('open'));
        return { parent, ...useCounts(child) };
      },
      { wrapper: Mode },
    );
    expect(result.current.counts).toEqual([undefined, 'none', undefined]);
    expect(result.current.send('add')).toBeUndefined();

    await settle(() => result.current.parent.send('toggle'));
    await settle(() => result.current.send('add'));
    expect(result.current.counts).toEqual([1, 1, 1]);

    await settle(() => result.current.parent.send('toggle'));
    expect(result.current.counts).toEqual([undefined, 'none', undefined]);
  });
});

it('is missing on the server without complaint', () => {
  const View = () => useCounts(useMachineRef(drawer).child('open')).counts.join();
  expect(renderToString(<View />)).toBe(',none,');
});

it('is not confused with a missing tree', () => {
  const tree = undefined as unknown as Tree;
  const WithOptions = () => useMachine(tree, {})[0].state;
  const Owner = () => useMachineRef(tree).snapshot.state;
  expect(() => renderToString(<WithOptions />)).toThrow('defineTree');
  expect(() => renderToString(<Owner />)).toThrow('defineTree');
});
