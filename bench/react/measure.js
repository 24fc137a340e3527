// Mounts components that each select one cell of a machine's list, then changes one cell at a time.
import assert from 'node:assert/strict';
import { JSDOM } from 'jsdom';
import { median, range } from '../support.js';

const [library, components] = process.argv.slice(2);
const cells = range(Number(components));
const BATCHES = 20;

// React looks for a DOM as it loads.
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document, navigator: window.navigator });
const { createElement } = await import('react');
const { flushSync } = await import('react-dom');
const { createRoot } = await import('react-dom/client');

const bump = (list, index) => list.with(index, list[index] + 1);
const zeros = cells.map(() => 0);

const libraries = {
  async treestate() {
    const { createMachine, defineTree } = await import('@treestate/core');
    const { useSelector } = await import('@treestate/react');
    const tree = defineTree({
      data: zeros,
      on: { bump: ({ message, update }) => update('root', (list) => bump(list, message.index)) },
    });
    const machine = createMachine(tree).start();
    return { machine, useCell: (index) => useSelector(machine, ({ data }) => data.root[index]) };
  },
  async xstate() {
    const { assign, createActor, createMachine } = await import('xstate');
    const { useSelector } = await import('@xstate/react');
    const actions = assign({ list: ({ context, event }) => bump(context.list, event.index) });
    const logic = createMachine({ context: { list: zeros }, on: { bump: { actions } } });
    const machine = createActor(logic).start();
    return {
      machine,
      useCell: (index) => useSelector(machine, ({ context }) => context.list[index]),
    };
  },
};

const { machine, useCell } = await libraries[library]();
const tally = { renders: 0 };
const countRender = () => void tally.renders++;

function Cell({ index }) {
  countRender();
  return createElement('i', null, useCell(index));
}

const container = window.document.createElement('div');
const elements = cells.map((index) => createElement(Cell, { key: index, index }));
flushSync(() => createRoot(container).render(elements));

tally.renders = 0;
const samples = range(BATCHES).map(() => {
  const began = performance.now();
  for (const index of cells) flushSync(() => machine.send({ type: 'bump', index }));
  return ((performance.now() - began) * 1000) / cells.length;
});

assert.equal(container.textContent, String(BATCHES).repeat(cells.length));
const renders = tally.renders / BATCHES / cells.length;
console.log(JSON.stringify({ microseconds: median(samples), renders }));
