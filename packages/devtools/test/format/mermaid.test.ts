// @vitest-environment jsdom
import { createMachine } from '@treestate/core';
import { toMermaid } from '@treestate/devtools';
import fc from 'fast-check';
import mermaid from 'mermaid';
import { beforeAll, expect, test } from 'vitest';
import { diceRolls, treeFrom } from '../random-trees.js';
import { AWKWARD_NAMES, looseTree, player, ringOf } from '../trees.js';

interface Node {
  id: string;
  label: string;
  shape: string;
  parentId?: string;
  cssClasses: string;
}

interface Parsed {
  nodes: Node[];
  edges: { start: string; end: string; label: string }[];
}

beforeAll(() => {
  // jsdom lays nothing out, and Mermaid asks for the size of whatever it draws.
  Object.assign(SVGElement.prototype, {
    getBBox: () => ({ x: 0, y: 0, width: 40, height: 20 }),
    getComputedTextLength: () => 40,
  });
});

async function parse(source: string): Promise<Parsed> {
  await mermaid.parse(source);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
  return (db as unknown as { getData(): Parsed }).getData();
}

/** The text of each label once Mermaid has drawn it, which is after Markdown and HTML. */
async function shown(source: string, selector: string): Promise<string[]> {
  const holder = document.createElement('div');
  holder.innerHTML = (await mermaid.render('diagram', source)).svg;
  return [...holder.querySelectorAll(selector)]
    .map((label) => label.textContent.replaceAll('\u00a0', ' ').replaceAll('\u2060', ''))
    .filter(Boolean);
}

const isState = ({ id }: Node): boolean => /^s\d+$/.test(id);
const titleOf = (node: Node | undefined): string | undefined => node?.label.split('<br>')[0];

function parentOf(node: Node, nodes: Node[]): Node | undefined {
  const parent = nodes.find(({ id }) => id === node.parentId);
  return parent?.shape === 'divider' ? parentOf(parent, nodes) : parent;
}

test('awkward names show as typed, on states and on arrows', async () => {
  const labels = await shown(toMermaid(ringOf(AWKWARD_NAMES)), '.node .nodeLabel, span.edgeLabel');
  expect(labels.sort()).toEqual([...AWKWARD_NAMES, ...AWKWARD_NAMES].sort());
}, 180_000);

test("awkward names show as typed in a frame's title", async () => {
  const frames = AWKWARD_NAMES.map((name, at) => [name, { states: { [`in${at}`]: {} } }]);
  const source = toMermaid(looseTree({ states: Object.fromEntries(frames) }));
  expect((await shown(source, '.cluster-label')).sort()).toEqual(['root', ...AWKWARD_NAMES].sort());
}, 180_000);

test('any text at all makes one state and one arrow', async () => {
  const unit = fc.constantFrom(
    ...'"{}<>:;#%-[]\n\r\u2028\\ ',
    'direction TB',
    'state ',
    'end note',
  );
  const holds = fc.asyncProperty(fc.string({ unit }), async (text) => {
    const { nodes, edges } = await parse(toMermaid(ringOf(['first', `x${text}`])));
    expect(nodes.map(({ id }) => id).sort()).toEqual(['s0', 's0_start', 's1', 's2']);
    expect(edges).toHaveLength(3);
  });
  await fc.assert(holds, { seed: 3, numRuns: 60 });
});

test('regions, final states, guards and what is active are drawn', async () => {
  const machine = createMachine(player, { from: { active: ['playing', 'muted'] }, passive: true });
  const { nodes, edges } = await parse(toMermaid(player, machine.start().snapshot));
  const withClass = (name: string): unknown[] =>
    nodes.filter(({ cssClasses }) => cssClasses.split(' ').includes(name)).map(titleOf);
  const byId = (id: string): Node | undefined => nodes.find((node) => node.id === id);

  expect(withClass('active')).toEqual(['buffering', 'muted']);
  expect(withClass('activeFrame')).toEqual(['player', 'on', 'motion', 'playing', 'track', 'sound']);
  expect(withClass('final')).toEqual(['scrapped']);
  expect(nodes.filter(({ shape }) => shape === 'divider')).toHaveLength(2);
  expect(
    edges.map(({ start, label, end }) => [titleOf(byId(start)), label, titleOf(byId(end))]),
  ).toContainEqual(['Switched off (off)', 'power [allOf(hasDisc, isClosed)] / spinUp', 'loading']);
});

test("all of a state's loops show", async () => {
  const source = toMermaid(looseTree({ states: { a: { on: { one: 'a', two: 'a' } } } }));
  expect(await shown(source, 'span.edgeLabel')).toEqual(['onetwo']);
});

test('each state of a random tree lands inside its parent', async () => {
  const holds = fc.asyncProperty(diceRolls, async (rolls) => {
    const tree = treeFrom(rolls)!;
    const { nodes } = await parse(toMermaid(tree));
    const drawn = nodes
      .filter(isState)
      .map((node) => [titleOf(node), titleOf(parentOf(node, nodes))]);
    const defined = [...tree.states.values()].map(({ name, parent }) => [name, parent?.name]);
    expect(Object.fromEntries(drawn)).toEqual(Object.fromEntries(defined));
  });
  await fc.assert(holds, { seed: 4, numRuns: 40, endOnFailure: true });
});
