import { expect, test, vi } from 'vitest';
import { createProject, moduleOf } from './project.js';

vi.setConfig({ testTimeout: 60_000 });

const { treestate } = createProject(
  {
    'src/door.ts': `
      import { setup } from 'xstate';
      import { lock } from './lock';
      export const door = setup({ actors: { lock } }).createMachine({
        id: 'frontDoor',
        initial: 'closed',
        states: {
          closed: { invoke: { src: 'lock' }, on: { open: { target: 'open', guard: 'isFree' } } },
          open: { entry: ['greet', 'beep', 'hum'], on: { close: 'closed' } },
          stuck: {},
        },
      });`,
    'src/lock.ts': `
      import * as xstate from 'xstate';
      export const lock = xstate.createMachine({ initial: 'on', states: { on: {} } });`,
    'src/index.ts': "export * from './door'; export * from './lock';",
    'src/bell.ts': `
      import { createActor, createMachine } from 'xstate';
      export default createActor(createMachine({ id: 'bell' }));`,
    'src/lamp.ts': moduleOf({ lamp: '{}' }),
    'src/App.tsx': `
      import { assign, createActor } from 'xstate';
      import { door } from './door';
      const sounds = { beep() {} };
      export const reset = assign({});
      export const actor = createActor(door);
      export const App = () =>
        use(door.provide({ actions: { 'greet': () => {}, ...sounds }, guards: { hum: () => true } }));
      throw new Error('The app was started.');`,
    'old/node_modules/xstate/index.js':
      'exports.Machine = () => ({ getStateNodeById() {}, withConfig() {} });',
    'old/toggle.js': "import { Machine } from 'xstate'; export const toggle = Machine({});",
  },
  ['xstate'],
);

test('check finds machines and actors beside trees, and starts no module that only uses them', () => {
  const { code, out, err } = treestate('check', 'src');
  expect(err).toBe('');
  expect(out).toMatchInlineSnapshot(`
    "src/bell.ts: default: ok
    src/door.ts: door
      problem  unreachable  "stuck" cannot be reached. Add a transition to it, or remove it.
      unknown  unimplemented  "closed" uses the guard "isFree", which no setup or provide in sight implements.
      unknown  unimplemented  "open" uses the action "hum", which no setup or provide in sight implements.
    src/lamp.ts: lamp: ok
    src/lock.ts: lock: ok

    1 problem and 2 unknowns in 4 trees.
    "
  `);
  expect(code).toBe(1);
});

test('a provide counts only in the files that are checked', () => {
  const { trees } = JSON.parse(treestate('check', 'src/door.ts', '--json').out);
  const names = trees[0].unknowns.map(({ uses }: { uses: { name: string } }) => uses.name);
  expect(names).toEqual(['isFree', 'greet', 'beep', 'hum']);
});

test('diagram draws a machine, picked by its id', () => {
  const { code, out } = treestate('diagram', 'src', '--tree', 'frontDoor');
  expect(out).toContain('open [isFree] → open');
  expect(code).toBe(0);
});

test('a machine that another invokes is no rival for a format that holds one', () => {
  const { code, out } = treestate('diagram', 'src/index.ts', '--format', 'svg');
  expect(out).toContain('Statechart of frontDoor');
  expect(code).toBe(0);
});

test('a machine of another major version is reported', () => {
  const { code, err } = treestate('check', 'old');
  expect(err).toContain("from XState 4 or earlier. Treestate's tools read XState 5 only.");
  expect(code).toBe(2);
});
