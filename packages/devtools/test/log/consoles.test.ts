import { format, stripVTControlCharacters } from 'node:util';
import { createMachine } from '@treestate/core';
import { createLogger, type LoggerOptions } from '@treestate/devtools';
import { afterEach, expect, test, vi } from 'vitest';
import { track } from '../trees.js';
import { logged } from './account.js';

const TYPE = '%s %c %o 100%';
const terminal = (env = {}): object => ({ process: { stdout: { isTTY: true }, env } });
const pipe = (env = {}): object => ({ process: { stdout: {}, env } });
const browser = { process: undefined, navigator: {} };

afterEach(() => vi.restoreAllMocks());

/** What `console.log` is given for one message, by a logger made among these globals. */
function consoleArguments(globals: object, options?: LoggerOptions): string[] {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const logger = createLogger(options);
  vi.unstubAllGlobals();
  createMachine(track, { observers: [logger] })
    .start()
    .send(TYPE);
  return log.mock.lastCall!;
}

test.each<[string, object, LoggerOptions, boolean]>([
  ['a terminal', terminal(), {}, true],
  ['a pipe', pipe(), {}, false],
  ['NO_COLOR', terminal({ NO_COLOR: '1' }), {}, false],
  ['a dumb terminal', terminal({ TERM: 'dumb' }), {}, false],
  ['FORCE_COLOR', pipe({ FORCE_COLOR: '1' }), {}, true],
  ['FORCE_COLOR=0', terminal({ FORCE_COLOR: '0' }), {}, false],
  ['color: false', terminal(), { color: false }, false],
  ['color: true', pipe(), { color: true }, true],
])('colour suits %s or not', (_name, globals, options, colored) => {
  const line = format(...consoleArguments(globals, options));
  expect(line.includes('\x1b[')).toBe(colored);
  expect(stripVTControlCharacters(line)).toContain(`[track] ${TYPE}  unhandled in buffering`);
});

test('JSON is never coloured', () => {
  const [line] = consoleArguments(terminal(), { json: true, color: true });
  expect(JSON.parse(line!).message.type).toBe(TYPE);
});

test('write gets colour only if it asks', () => {
  vi.stubEnv('FORCE_COLOR', '1');
  expect(logged().send('submit')).not.toContain('\x1b');
  expect(logged({ color: true }).send('submit')).toContain('\x1b[32m');
  vi.unstubAllEnvs();
});

test("a browser gets styles, and users' format specifiers stay text", () => {
  const args = consoleArguments(browser);
  expect(args).toContain('font-weight:bold');
  expect(format(...args)).toMatch(
    new RegExp(`^\\[track\\] ${TYPE}  unhandled in buffering  [\\d.]+ms$`),
  );
});
