// @vitest-environment jsdom
import { createMachine, nested, nestedEach, type Tree } from '@treestate/core';
import { analyze, toDot, toMermaid, toSvg, toText } from '@treestate/devtools';
import { describe, expect, test } from 'vitest';
import { inspect } from '../inspector/inspect.js';
import { looseTree } from '../trees.js';

/** The types of these trees are beside the point. */
const lazy = (tree: () => Tree): Tree => tree as never;

const folder: Tree = looseTree({
  id: 'folder',
  data: ({ input }: { input: object }) => input,
  machine: nestedEach(
    lazy(() => folder),
    {
      each: ({ data }: { data: { root: Record<string, object> } }) => data.root,
    },
  ),
});

/** `open` starts a machine of the next tree. Nothing leads to `lost`. */
const opening = (id: string, next: () => Tree): Tree =>
  looseTree({
    id,
    on: { close: 'shut' },
    states: { shut: { on: { open: 'opened' } }, opened: { machine: nested(lazy(next)) }, lost: {} },
  });
const ping: Tree = opening('ping', () => pong);
const pong: Tree = opening('pong', () => ping);

test('a tree that nests itself is drawn once', () => {
  const { snapshot } = createMachine(folder, { input: { a: { b: {} } } }).start();
  expect(toText(folder, snapshot)).toBe('● folder\n    machines: folder (recursive)\n');
});

test('two trees that nest each other are drawn once each, from either end', () => {
  const machinesIn = (tree: Tree): unknown => toText(tree).match(/machine: .*/g);
  expect(machinesIn(ping)).toEqual(['machine: pong', 'machine: ping (recursive)']);
  expect(machinesIn(pong)).toEqual(['machine: ping', 'machine: pong (recursive)']);
});

test('each is checked once', () => {
  expect(analyze(folder)).toEqual({ problems: [], unknowns: [] });
  expect(analyze(ping).problems.map(({ within, state }) => [...within, state])).toEqual([
    ['lost'],
    ['opened', 'lost'],
  ]);
});

describe.each([toDot, toMermaid, toSvg])('$name', (draw) => {
  test('ends, and names the nested machine', async () => {
    expect(await draw(folder)).toContain('folder (recursive)');
    expect(await draw(ping)).toContain('pong');
  });
});

test('the tools end where every level is a new tree', () => {
  const fresh = (): Tree =>
    looseTree({
      states: {
        a: { machine: nested(lazy(fresh)), on: { go: 'b' } },
        b: { machine: nested(lazy(fresh)) },
        c: {},
      },
    });
  const drawn = 2 + 4 + 8 + 200;
  expect(toText(fresh()).match(/\(nested\)/g)).toHaveLength(drawn);
  expect(analyze(fresh()).problems).toHaveLength(1 + drawn);
});

test('a trace has one chart for each tree, and can be imported', async () => {
  const { exportTrace, importTrace, trace } = inspect();
  createMachine(folder, { input: { a: { b: {} } } }).start();
  const { send } = createMachine(ping).start();
  for (let i = 0; i < 3; i++) send('open');

  await importTrace(await exportTrace());
  const { charts, machines } = await trace();
  expect(charts.map(({ states }) => states[0]!.title)).toEqual(['folder', 'ping', 'pong']);
  expect(machines.map(({ name }) => name).join()).toBe(
    'folder,folder a,folder b,ping,pong,ping,pong',
  );
});
