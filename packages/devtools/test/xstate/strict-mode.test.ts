// @vitest-environment jsdom
import { inspectXState } from '@treestate/devtools/xstate';
import { useMachine } from '@xstate/react';
import { act, createElement, StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { watching } from './inspected.js';
import { payment } from './machines.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const lamp = createMachine({
  id: 'lamp',
  initial: 'off',
  invoke: { src: payment },
  after: { 600_000: '.off' },
  states: { off: { on: { press: 'on' } }, on: {} },
});

function Switch({ press }: { press: () => void }): null {
  useEffect(press, [press]);
  return null;
}

function Lamp() {
  const [snapshot, , actor] = useMachine(lamp, { inspect: inspectXState() });
  const press = (): void => actor.send({ type: 'press' });
  return snapshot.matches('off') && createElement(Switch, { press });
}

test('StrictMode leaves one actor in the list, which runs until its component goes', async () => {
  const read = watching();
  const listed = async (): Promise<unknown[]> =>
    (await read()).trace.machines.map(({ name, status, active, activities }) =>
      [name, status, active.at(-1), activities.length].join(' '),
    );
  const root = createRoot(document.createElement('div'));
  await act(async () => root.render(createElement(StrictMode, null, createElement(Lamp))));
  expect(await listed()).toEqual(['lamp running on 1', 'payment running idle 0']);

  await act(async () => root.unmount());
  expect(await listed()).toEqual(['lamp stopped on 0', 'payment stopped idle 0']);
});
