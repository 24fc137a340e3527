import { defineTree } from '@treestate/core';
import { expect, test } from 'vitest';
import { analyze } from '../../src/index.js';
import { createProject, moduleOf } from './project.js';

const definition = { id: 'odd\u009b', states: { stuck: {}, lost: { final: true } } } as const;

const { treestate } = createProject({
  'src/faulty.ts': `${moduleOf({ faulty: JSON.stringify(definition) })}console.log('noise');`,
  'src/types.ts': 'export type N = number;',
  'throws.ts': "throw 'no';",
});

test('--json prints what analyze found on one line, with the usual exit code', () => {
  const { code, out } = treestate('check', 'src', '--json');
  expect(code).toBe(1);
  expect(out).toMatch(/^[ -~]+\n$/);
  const analysis = analyze(defineTree(definition));
  expect(JSON.parse(out)).toEqual({
    trees: [{ file: 'src/faulty.ts', name: 'faulty', id: definition.id, ...analysis }],
    failures: [],
    passedOver: ['src/types.ts'],
  });
});

test('--json lists failures, with their file if they have one', () => {
  const { code, out } = treestate('check', 'throws.ts', 'src', '--json', '--tree', 'other');
  expect(code).toBe(2);
  expect(JSON.parse(out).failures).toEqual([
    { file: 'throws.ts', message: expect.stringContaining('It threw') },
    { file: null, message: expect.stringContaining('no tree "other"') },
  ]);
});
