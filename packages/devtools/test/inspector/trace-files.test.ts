// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMachine, TreeStateError } from '@treestate/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { TraceFile } from '../../src/inspector/trace/format.js';
import { inspect } from './inspect.js';
import { looseTree } from './trees.js';

// Files like this one are in users' hands, so it must go on being read as it is. Never regenerate it.
const text = readFileSync(join(import.meta.dirname, 'fixtures/trace-v1.json'), 'utf8');
const file: TraceFile = JSON.parse(text);

const fileOf = (bytes: Buffer) => new Blob([new Uint8Array(bytes)]);

/** The fixture with the value at one path replaced. */
function changed(path: readonly (string | number)[], value: unknown): string {
  const copy = JSON.parse(text);
  path.slice(0, -1).reduce((at, key) => at[key], copy)[path.at(-1)!] = value;
  return JSON.stringify(copy);
}

it('has a fixture that uses every feature of version 1', () => {
  const kinds = <T>(items: readonly T[], key: keyof T) => new Set(items.map((item) => item[key]));
  const { charts, machines, steps } = file;
  expect(kinds(steps, 'outcome').size).toBe(10);
  expect(kinds(steps, 'moreChanges')).toContain(true);
  expect(kinds(machines, 'status')).toEqual(new Set(['running', 'done', 'stopped']));
  const parts = [
    charts.flatMap((chart) => chart.states),
    charts.flatMap((chart) => chart.edges),
    machines.flatMap((machine) => machine.activities),
    steps.flatMap((step) => step.changes),
  ];
  expect(parts.map((items) => kinds<{ kind: string }>(items, 'kind').size)).toEqual([4, 3, 3, 3]);
});

it.each<[string, string | Blob]>([
  ['as it was written', text],
  ['indented, with Windows line ends', JSON.stringify(file, null, 4).replaceAll('\n', '\r\n')],
  ['with a byte-order mark', `\ufeff${text}`],
  ['as a UTF-8 file', fileOf(Buffer.from(`\ufeff${text}`))],
  ['as little-endian UTF-16', fileOf(Buffer.from(`\ufeff${text}`, 'utf16le'))],
  ['as big-endian UTF-16, unmarked', fileOf(Buffer.from(text, 'utf16le').swap16())],
  ['with a field from a later release', changed(['steps', 0, 'colour'], 'teal')],
])('reads a version 1 trace %s, and exports it unchanged', async (_, source) => {
  const { importTrace, trace } = inspect();
  await importTrace(source);
  expect(await trace()).toEqual(file);
});

it.each<[string, string | Blob, string, string]>([
  ['an empty file', ' \n', 'BAD_TRACE', 'empty'],
  ['other text', 'a,b\n1,2', 'BAD_TRACE', 'not JSON'],
  ['other JSON', '[1]', 'BAD_TRACE', 'not a Treestate trace'],
  ['a file cut short', text.slice(0, 900), 'BAD_TRACE', 'cut short'],
  ['a legacy encoding', fileOf(Buffer.from(text, 'latin1')), 'BAD_TRACE', 'UTF-8'],
  ['a newer version', changed(['version'], 3), 'NEWER_TRACE', 'version 3'],
  ['an oversized file', new Blob([new Uint8Array(2 ** 25 + 1)]), 'TRACE_TOO_LARGE', '32.1 MB'],
  ['an unknown state', changed(['steps', 3, 'active', 1], 'x'), 'BAD_TRACE', 'steps[3].active[1]'],
  ['an unknown edge', changed(['steps', 0, 'taken'], [99]), 'BAD_TRACE', 'steps[0].taken[0]'],
  ['a machine in itself', changed(['machines', 1, 'parent'], 1), 'BAD_TRACE', 'machines[1].parent'],
  [
    'a short name that is no text',
    changed(['charts', 0, 'states', 1, 'shortName'], {}),
    'BAD_TRACE',
    'states[1].shortName',
  ],
  ['an empty chart', changed(['charts', 0, 'states'], []), 'BAD_TRACE', 'charts[0].states'],
  ['what is neither text nor a file', file as never, 'BAD_TRACE', 'a File'],
])('refuses %s, and keeps what it had', async (_, source, code, hint) => {
  const { importTrace, trace } = inspect();
  await importTrace(text);
  await expect(importTrace(source)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(hint),
  });
  expect(await trace()).toEqual(file);
});

it('either reads a damaged trace whole or refuses it with an error of its own', async () => {
  const { importTrace, trace } = inspect();
  const pathsIn = (value: unknown): string[][] =>
    Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, item]) => [
      [key],
      ...pathsIn(item).map((path) => [key, ...path]),
    ]);
  const junk = fc.constantFrom<unknown>(undefined, null, -1, 0, 1.5, 'root', '', [], [null], {});
  const property = fc.asyncProperty(fc.constantFrom(...pathsIn(file)), junk, (path, value) =>
    importTrace(changed(path, value))
      .then(
        async () =>
          expect((await trace()).steps).toHaveLength(JSON.parse(changed(path, value)).steps.length),
        (error) => expect(error).toBeInstanceOf(TreeStateError),
      )
      .then(() => true),
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

it('imports its own trace of a Map whose keys JSON cannot hold', async () => {
  const { exportTrace, importTrace, trace } = inspect();
  const mapOf = (value: number) =>
    new Map([Infinity, -Infinity, NaN, 1].map((key) => [key, value]));
  const set = (ctx: { update(name: string, change: () => unknown): void }) =>
    ctx.update('root', () => mapOf(2));
  createMachine(looseTree({ data: () => mapOf(1), on: { set } }))
    .start()
    .send('set');

  await importTrace(await exportTrace());
  const keys = (await trace()).steps.at(-1)!.changes.map(({ path }) => path.at(-1));
  expect(keys).toEqual(['Infinity', '-Infinity', 'NaN', 1]);
});

it('reads a trace that has null for such a key', async () => {
  const { importTrace, trace } = inspect();
  await importTrace(changed(['steps', 0, 'changes'], [{ kind: 'added', path: ['data', null] }]));
  expect((await trace()).steps[0]!.changes[0]!.path).toEqual(['data', '?']);
});

it('leaves out the oldest steps rather than write a trace too large to import', async () => {
  const { exportTrace, importTrace, trace } = inspect();
  const { send } = createMachine(looseTree({ states: { idle: {} } })).start();
  for (let i = 0; i < 20; i++) send('é'.repeat(2 ** 20));

  await importTrace(fileOf(Buffer.from(await exportTrace())));
  const numbers = (await trace()).steps.map((step) => step.number);
  expect([numbers[0], numbers.at(-1)]).toEqual([7, 21]);
});
