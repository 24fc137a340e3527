import { describe, expect, test } from 'vitest';
import { surfaceOf } from '../src/surface.js';
import { entryPoints, read } from '../src/workspace.js';

// Removing a name from public-surface.json breaks users, and adding one is a promise to keep it.
const promised = JSON.parse(read('checks/public-surface.json'));

/** The API reference, by the heading of each entry point's section. */
const reference = new Map(
  read('docs/api.md')
    .split(/^## /m)
    .map((section) => [section.slice(0, section.indexOf('\n')), section]),
);

test('the entry points are those promised', () => {
  expect(entryPoints.map(({ name }) => name).sort()).toEqual(Object.keys(promised).sort());
});

describe.for(entryPoints)('$name', (entryPoint) => {
  test('exports exactly the values and types promised', async () => {
    expect(await surfaceOf(entryPoint)).toEqual(promised[entryPoint.name]);
  });

  test('has each export, and no other, in the API reference', async () => {
    const { values, types } = await surfaceOf(entryPoint);
    const section = reference.get(entryPoint.name) ?? '';
    expect(namesListedIn(section)).toEqual([...values, ...types].sort());
  });
});

/** The names in the first column of the tables that are headed "export" or "type". */
function namesListedIn(section: string): string[] {
  const rows = section
    .split('\n\n')
    .filter((paragraph) => /^\| (export|type) /.test(paragraph))
    .flatMap((table) => table.split('\n'));
  const names = rows.flatMap((row) => row.split('|')[1]?.match(/`[^`]+`/g) ?? []);
  return [...new Set(names.map((code) => /\w+/.exec(code.replace('new ', ''))![0]))].sort();
}
