// @vitest-environment jsdom
import { createMachine } from '@treestate/core';
import { toDot, toMermaid, toSvg, toText } from '@treestate/devtools';
import { instance } from '@viz-js/viz';
import mermaid from 'mermaid';
import { expect, test } from 'vitest';
import { inspect } from '../inspector/inspect.js';
import { AWKWARD_NAMES, looseTree } from '../trees.js';

const viz = await instance();

const tree = looseTree({
  states: {
    shop: {
      description: `Browsing.
        Nothing is paid yet.`,
      states: {
        inner: {
          states: { list: { on: { pay: { to: 'paid', description: 'Charges the card' } } } },
        },
      },
    },
    paid: { description: 'The end', on: { ping: { description: 'Ignored' } } },
  },
});

const AWKWARD = [...AWKWARD_NAMES, 'end note', 'a\\\\nb', '&#65;', '\\"'];
const awkward = looseTree({
  states: Object.fromEntries(AWKWARD.map((description, at) => [`s${at}`, { description }])),
});

test('the outline has each description under what it describes', () => {
  expect(`\n${toText(tree)}`).toBe(`
○ root
├─ ○ shop (initial)
│  │   // Browsing.
│  │   // Nothing is paid yet.
│  └─ ○ inner (initial)
│     └─ ○ list (initial)
│            pay → paid
│              // Charges the card
└─ ○ paid
       // The end
       ping
         // Ignored
`);
});

test('a description cannot command a terminal', () => {
  expect(toText(looseTree({ description: '\x1b[2J' }))).toContain('// \\u001b[2J\n');
});

const tooltipsIn = (dot: string, selector: string): (string | null)[] =>
  [...viz.renderSVGElement(dot).querySelectorAll(`${selector} a`)].map((link) =>
    link.getAttribute('xlink:title'),
  );

test('Graphviz makes them tooltips, which the frames inside do not inherit', () => {
  const dot = toDot(tree);
  expect(tooltipsIn(dot, '.cluster')).toEqual(['Browsing.\nNothing is paid yet.']);
  expect(tooltipsIn(dot, '.node')).toEqual(['The end\nping: Ignored']);
  expect(new Set(tooltipsIn(dot, '.edge'))).toEqual(new Set(['pay: Charges the card']));
});

test('awkward text shows as typed in a tooltip of Graphviz', () => {
  const shown = tooltipsIn(toDot(awkward), '.node').map((text) => text!.replaceAll('\u00a0', ' '));
  expect(shown.sort()).toEqual(AWKWARD.toSorted());
});

async function notesIn(source: string): Promise<string[]> {
  // jsdom lays nothing out, and Mermaid asks for the size of whatever it draws.
  Object.assign(SVGElement.prototype, {
    getBBox: () => ({ x: 0, y: 0, width: 40, height: 20 }),
    getComputedTextLength: () => 40,
  });
  const holder = document.createElement('div');
  holder.innerHTML = (await mermaid.render('diagram', source)).svg;
  for (const lineEnd of holder.querySelectorAll('br')) lineEnd.replaceWith('\n');
  return [...holder.querySelectorAll('.statediagram-note .nodeLabel')]
    .map((note) => note.textContent.replaceAll('\u00a0', ' ').replaceAll('\u2060', ''))
    .sort();
}

test("Mermaid makes them notes, a handler's on its state", async () => {
  expect(await notesIn(toMermaid(tree))).toEqual([
    'Browsing.\nNothing is paid yet.',
    'The end\nping: Ignored',
    'pay: Charges the card',
  ]);
}, 180_000);

test('awkward text shows as typed in a note of Mermaid', async () => {
  expect(await notesIn(toMermaid(awkward))).toEqual(AWKWARD.toSorted());
}, 180_000);

async function titlesIn(svg: Promise<string>, selector: string): Promise<string[]> {
  const image = new DOMParser().parseFromString(await svg, 'image/svg+xml');
  return [...image.querySelectorAll(`${selector} > title`)]
    .map((title) => title.textContent)
    .sort();
}

test('the image has them as tooltips, as typed', async () => {
  const svg = toSvg(tree);
  expect(await titlesIn(svg, '.state')).toEqual([
    'Browsing.\nNothing is paid yet.',
    'The end\nping: Ignored',
  ]);
  expect(await titlesIn(svg, '.arrow')).toEqual(['pay: Charges the card']);
  expect(await titlesIn(svg, '.label')).toEqual(['pay: Charges the card']);
  expect(await titlesIn(toSvg(awkward), '.state')).toEqual(AWKWARD.toSorted());
});

test('a trace keeps them, and is refused if one is not text', async () => {
  const { exportTrace, importTrace, trace } = inspect();
  createMachine(tree).start();
  const text = await exportTrace();
  await importTrace(text);
  const { states, edges } = (await trace()).charts[0]!;
  expect([states.at(-1)!.description, edges[0]!.description]).toEqual([
    'The end\nping: Ignored',
    'Charges the card',
  ]);
  await expect(importTrace(text.replace('"Charges the card"', '7'))).rejects.toMatchObject({
    code: 'BAD_TRACE',
  });
});
