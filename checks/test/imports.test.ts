import { describe, expect, test } from 'vitest';
import { circleOfFolders, circleOfValues } from '../src/imports.js';
import { filesIn, packages, read } from '../src/workspace.js';

describe.for(packages)('in %s', (folder) => {
  const sources = new Map(filesIn(`${folder}/src`, '.ts').map((path) => [path, read(path)]));

  test('imports point one way between folders, types included', () => {
    expect(sources.size).toBeGreaterThan(0);
    expect(circleOfFolders(sources)).toBeUndefined();
  });

  test('no files form a circle of values', () => {
    expect(circleOfValues(sources)).toBeUndefined();
  });
});

describe('the check', () => {
  const closedBy = (line: string) =>
    new Map([
      ['a/one.ts', "import { two } from '../b/two.js';"],
      ['b/two.ts', line],
    ]);

  test.each([
    "import type { One } from '../a/one.js';",
    "export type { One } from '../a/one.js';",
    "type One = import('../a/one.js').One;",
  ])('counts %s between folders only', (line) => {
    expect(circleOfFolders(closedBy(line))).toEqual(['a', 'b', 'a']);
    expect(circleOfValues(closedBy(line))).toBeUndefined();
  });

  test.each([
    "import { type One } from '../a/one.js';",
    "export * from '../a/one.js';",
    "await import('../a/one.js');",
  ])('counts %s as a value', (line) => {
    expect(circleOfValues(closedBy(line))).toEqual(['a/one.ts', 'b/two.ts', 'a/one.ts']);
  });
});
