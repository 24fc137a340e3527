import { createMachine, type Tree } from '@treestate/core';
import { createMachineContext, useDataValue, useMachine } from '@treestate/vue';
import { expect, it } from 'vitest';
import { createApp } from 'vue';
import { counter } from './support/trees.js';

function expectError(use: () => unknown, code: string, words: string) {
  const message = expect.stringContaining(words);
  expect(() => createApp({}).runWithContext(use)).toThrow(
    expect.objectContaining({ name: 'TreeStateError', code, message }),
  );
}

it('says when no ancestor provides a context', () => {
  expectError(createMachineContext(counter).useMachine, 'NO_PROVIDER', 'provide()');
});

it.each([null, 'counter', { states: {} }])('says that %j is not a tree', (given) => {
  expectError(() => useMachine(given as Tree), 'BAD_DEFINITION', 'defineTree');
});

it('suggests the name that a misspelt state was meant to be', () => {
  const use = () => useDataValue(createMachine(counter), 'editting' as 'editing');
  expectError(use, 'UNKNOWN_STATE', '"editing"');
});
