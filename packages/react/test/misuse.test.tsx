import { createMachine, type Tree } from '@treestate/core';
import { createMachineContext, useDataValue, useMachine } from '@treestate/react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { counter } from './common/trees.js';

function expectError(useHook: () => unknown, code: string, words: string) {
  function View() {
    useHook();
    return null;
  }
  expect(() => renderToString(<View />)).toThrow(
    expect.objectContaining({
      name: 'TreeStateError',
      code,
      message: expect.stringContaining(words),
    }),
  );
}

it('says when a context has no provider', () => {
  expectError(createMachineContext(counter).useMachine, 'NO_PROVIDER', 'Provider');
});

it.each([null, 'counter', { states: {} }])('says that %j is not a tree', (given) => {
  expectError(() => useMachine(given as Tree), 'BAD_DEFINITION', 'defineTree');
});

it('suggests the name that a misspelt state was meant to be', () => {
  const machine = createMachine(counter);
  expectError(() => useDataValue(machine, 'editting' as 'editing'), 'UNKNOWN_STATE', '"editing"');
});
