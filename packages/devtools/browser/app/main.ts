import { createMachine } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { mountInspector } from '@treestate/devtools/inspector';
import { connectInspector } from '@treestate/devtools/remote';
import { useMachine } from '@treestate/react';
import { createElement, StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import * as trees from '../../test/inspector/trees.js';

const stage = document.querySelector('main')!;

/** Starts an order on a test clock, and writes its state into the page as an app would. */
function startOrder() {
  const clock = createTestClock();
  const charges: { signal: AbortSignal; settle(): void }[] = [];
  const charge = (signal: AbortSignal) =>
    new Promise<void>((settle) => charges.push({ signal, settle }));
  const machine = createMachine(trees.order, { clock, deps: { charge } });
  machine.subscribe(({ state, data }) => {
    stage.textContent = `${state} with ${data.root.items.length}`;
  });
  return { machine: machine.start(), clock, charges };
}

function renderUnderStrictMode() {
  function Oven() {
    const [snapshot] = useMachine(trees.oven);
    useEffect(() => {
      stage.dataset.mounts = `${Number(stage.dataset.mounts ?? 0) + 1}`;
    }, []);
    return snapshot.state;
  }
  createRoot(stage).render(createElement(StrictMode, null, createElement(Oven)));
}

/** Starts an oven in a worker that is connected to a viewer. */
function startWorker(url: string) {
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }).postMessage(url);
}

const lab = {
  ...trees,
  connectInspector,
  startWorker,
  createMachine,
  mountInspector,
  startOrder,
  renderUnderStrictMode,
};

declare global {
  /** What the tests drive the page with. */
  var lab: Lab;
  var shop: ReturnType<typeof startOrder>;
}
export type Lab = typeof lab;
globalThis.lab = lab;
