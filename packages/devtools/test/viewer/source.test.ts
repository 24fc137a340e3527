import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { SourceQuery } from '../../src/viewer/wire/page-frames.js';
import { createProject, moduleOf } from '../cli/project.js';
import { createEditor } from './editor.js';
import { Page, startViewer } from './viewer.js';

const lines = (...all: string[]): string => all.join('\n');

const project = createProject({
  'src/other.ts':
    'export const other = defineTree({ states: { idle: {}, busy: {}, broken: {} } });',
  'src/account.ts': lines(
    "import { editing as form } from './parts';",
    'const loggedIn = { states: { home: {} } };',
    'export const account = defineTree<Account>()({',
    "  on: { idle: 'idle' },",
    '  states: {',
    '    idle: {',
    "      on: { go: 'editing' },",
    '    },',
    "    'signed-out': { states: { editing: form, ...ends } },",
    '    loggedIn,',
    '    [Step.last]: {},',
    '  } satisfies States,',
    '});',
  ).replaceAll('\n', '\r\n'),
  'src/parts.ts': lines(
    '',
    'export const editing: StateConfig = {',
    '  states: { valid: {} },',
    '};',
    'export const ends = { locked: {}, gone: {} };',
  ),
  'src/player.js': lines(
    'export default setup({}).createMachine({',
    '  states: {',
    '    audio: { states: { muted: {}, loud: {} } },',
    '    video: { states: { muted: {} } },',
    '  },',
    '});',
  ),
  'src/lamp.ts': lines(
    "const off = stateKey('dark');",
    'const builder = new TreeBuilder({ initial: off })',
    '  .state(off)',
    '  .dataState(keys.lit, {});',
  ),
  'src/jobs.ts': lines('defineLifecycle({', "  states: ['created',", "    'started'],", '});'),
  'src/Tabs.vue': lines(
    '<template><p /></template>',
    '<script setup lang="ts">',
    'defineTree({ states: { first: {} } });',
    '</script>',
  ),
  'src/twins.ts': lines(
    'const left = defineTree({ states: { up: {}, down: {} } });',
    "const b = defineTree({ id: 'right', states: { up: {}, down: {} } });",
  ),
  'src/broken.ts': 'const states = { idle: ',
});
const outside = createProject({ 'far.ts': moduleOf({ far: '{ states: { away: {} } }' }) });
symlinkSync(join(outside.folder, 'far.ts'), join(project.folder, 'src/link.ts'));

/** Each state is `name` or `name<parent`. */
const queryOf = (machine: string, states: string, state: string): SourceQuery => ({
  machine,
  state,
  states: [
    ['root'],
    ...states
      .split(' ')
      .map((each) => [each.split('<')[0]!, each.split('<')[1] ?? 'root'] as const),
  ],
});

const ACCOUNT =
  'idle signed-out editing<signed-out valid<editing locked<signed-out gone<signed-out loggedIn home<loggedIn last';
const PLAYER = 'audio audio.muted<audio audio.loud<audio video video.muted<video';

test('a state is found however its tree is written', async () => {
  const page = new Page(await startViewer(project.folder));
  const cases = [
    ['account', ACCOUNT, 'idle', 'src/account.ts:6'],
    ['account', ACCOUNT, 'root', 'src/account.ts:3'],
    ['account', ACCOUNT, 'signed-out', 'src/account.ts:9'],
    ['account', ACCOUNT, 'loggedIn', 'src/account.ts:2'],
    ['account', ACCOUNT, 'last', 'src/account.ts:11'],
    ['account', ACCOUNT, 'editing', 'src/parts.ts:2'],
    ['account', ACCOUNT, 'valid', 'src/parts.ts:3'],
    ['account', ACCOUNT, 'locked', 'src/parts.ts:5'],
    ['machine', 'idle busy broken', 'idle', 'src/other.ts:1'],
    ['player', PLAYER, 'audio.muted', 'src/player.js:3'],
    ['player', PLAYER, 'video.muted', 'src/player.js:4'],
    ['lamp', 'dark lit', 'root', 'src/lamp.ts:2'],
    ['lamp', 'dark lit', 'dark', 'src/lamp.ts:3'],
    ['lamp', 'dark lit', 'lit', 'src/lamp.ts:4'],
    ['jobs', 'created started', 'started', 'src/jobs.ts:3'],
    ['tabs', 'first', 'first', 'src/Tabs.vue:3'],
    ['left', 'up down', 'up', 'src/twins.ts:1'],
    ['right', 'up down', 'up', 'src/twins.ts:2'],
    ['stranger', 'idle flying', 'idle', undefined],
  ] as const;
  for (const [machine, states, state, expected] of cases) {
    const { place } = await page.ask({ type: 'locate', query: queryOf(machine, states, state) });
    expect.soft(place && `${place.file}:${place.line}`, `${state} of ${machine}`).toBe(expected);
  }
  const { place } = await page.ask({ type: 'locate', query: queryOf('account', ACCOUNT, 'idle') });
  expect(place!.excerpt).toBe("idle: {\n  on: { go: 'editing' },\n},");
});

test.skipIf(process.platform === 'win32')(
  'the editor opens only files inside the project',
  async () => {
    const editor = createEditor(project.folder);
    const far = join(outside.folder, 'far.ts');
    const page = new Page(await startViewer(project.folder, [far], editor.env));
    await page.run('far');
    for (const state of ['away', far, '../far.ts']) {
      for (const type of ['locate', 'open'] as const) {
        const answer = await page.ask({ type, query: queryOf('far', 'away', state) });
        expect(answer).toEqual({ problem: expect.stringContaining('was not found in the folder') });
      }
    }
    await page.ask({ type: 'open', query: queryOf('account', ACCOUNT, 'idle') });
    const opened = [`${realpathSync(project.folder)}/src/account.ts 6 5`];
    await expect.poll(editor.opened, { timeout: 30_000 }).toEqual(opened);
  },
);

test('the page is told if no editor can be started', async () => {
  const env = { LAUNCH_EDITOR: join(project.folder, 'absent') };
  const page = new Page(await startViewer(project.folder, [], env));
  const { problem } = await page.ask({ type: 'open', query: queryOf('account', ACCOUNT, 'idle') });
  expect(problem).toContain('set LAUNCH_EDITOR');
});
