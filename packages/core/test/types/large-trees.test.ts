import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Compilation, createProject, surprises, versions } from '../support/diagnostics.js';

const range = (length: number) => [...Array(length).keys()];

/**
 * A module that exports a tree of `groups` states with data, each with nine children that use every
 * form of handler. One target, in the last state, is misspelt.
 */
function largeTree(groups: number): string {
  const leaf = (group: number, i: number) => `
    page${group}x${i}: {
      onEnter: ({ data }) => data.group${group}.count,
      on: {
        m${i}: 'page${(group + 1) % groups}x${i}',
        m${i + 10}: { when: ({ message }) => message.by > 0, to: 'page${group}x0' },
        m${i + 20}: ({ message, update, goTo }) => {
          update('group${group}', ({ count }) => ({ count: count + message.by }));
          return goTo('page0x${i}');
        },
      },
    },`;
  const group = (n: number) =>
    `group${n}: { data: { count: 0 }, states: { ${range(9)
      .map((i) => leaf(n, i))
      .join('')} } },`;

  return `
    import { createMachine, defineTree } from '@treestate/core';
    export interface Large {
      messages: ${range(30)
        .map((i) => `{ type: 'm${i}'; by: number }`)
        .join(' | ')};
      data: { ${range(groups)
        .map((n) => `group${n}: { count: number }`)
        .join('; ')} };
    }
    export const tree = defineTree<Large>()({
      states: {
        ${range(groups).map(group).join('\n')}
        last: { always: 'gruop0' }, // error "gruop0"
      },
    });
    export const machine = createMachine(tree);`;
}

const project = await createProject();
afterAll(() => project.remove());

describe.each(versions)('TypeScript %s', (version) => {
  const source = largeTree(50);
  let small: Compilation;
  let large: Compilation;

  beforeAll(async () => {
    small = await project.compile(version, { 'tree.ts': largeTree(10) });
    large = await project.compile(version, { 'tree.ts': source });
  }, 600_000);

  test('finds the one mistake in 500 states, and has no other complaint', () => {
    expect(surprises(source, large.diagnostics)).toEqual([]);
  });

  test('instantiates types in proportion to the number of states', () => {
    expect(large.instantiations / small.instantiations).toBeLessThan(6);
    expect(large.instantiations / 500).toBeLessThan(2500);
  });

  test('declares an exported tree and its machine by the state names alone', async () => {
    const declaration = await large.declarationOf('tree.ts');
    expect(declaration).toContain('"page49x8"');
    expect(declaration.length).toBeLessThan(20_000);
  });
});
