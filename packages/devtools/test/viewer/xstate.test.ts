import { expect, test } from 'vitest';
import { createAppProject, startApp } from './apps.js';
import { Page, startViewer, titlesOf } from './viewer.js';

const project = createAppProject();

const APP = `
  import { inspectXState } from '@treestate/devtools/xstate';
  import * as x from 'xstate';
  const lock = x.createMachine({
    id: 'lock',
    on: { turn: { guard: ({ event }) => event.fits, actions: x.sendParent({ type: 'unlocked' }) } },
  });
  const door = x.createMachine({
    id: 'door',
    context: { password: 'sesame' },
    initial: 'shut',
    states: {
      shut: { invoke: { id: 'lock', src: lock }, on: { unlocked: 'open' }, after: { 600000: 'open' } },
      open: {},
    },
  });
  x.createActor(door, { inspect: inspectXState() }).start();
  connectInspector(url, { redact: ['password'] });
  obey(() => {});`;

test('XState actors in another process show, take events, and offer no way back', async () => {
  const viewer = await startViewer(project.folder);
  const page = new Page(viewer);
  startApp(project, viewer.url, APP);
  const door = await page.sees('door', 'shut');
  const lock = await page.until(() => [...door.children.values()][0]);
  expect(door.position.activities).toMatchObject([{ kind: 'timer', label: 'after 10min' }]);
  expect(lock.state).toBe('shut');
  expect(door.commands).toEqual(['send']);

  const turn = (fits: boolean) => lock.perform({ type: 'send', message: { type: 'turn', fits } });
  expect(await turn(false)).toEqual({ outcome: 'refused' });
  expect(await turn(true)).toEqual({ outcome: 'handled' });
  await page.sees('door', 'open');
  expect(titlesOf(door)).toEqual(['start', 'start', 'turn', 'turn', 'unlocked', 'stop']);
  expect(door.history.items.slice(2, 5).map(({ why }) => why)).toMatchObject([
    { asked: [{ trigger: 'turn', verdict: 'refused' }] },
    { sent: [{ kind: 'emitted', message: { type: 'unlocked' } }] },
    { origin: 'emitted', sender: 'lock' },
  ]);
  expect(page.text).not.toContain('sesame');
}, 120_000);

test('an event between siblings names its sender, and a callback is not drawn as a machine', async () => {
  const viewer = await startViewer(project.folder);
  const page = new Page(viewer);
  const code = `
    import { inspectXState } from '@treestate/devtools/xstate';
    import * as x from 'xstate';
    const entry = x.sendTo(({ system }) => system.get('ear'), { type: 'hello' });
    const invoke = [
      { id: 'ear', systemId: 'ear', src: x.fromCallback(() => {}) },
      { id: 'mouth', src: x.createMachine({ entry }) },
    ];
    connectInspector(url);
    x.createActor(x.createMachine({ id: 'head', invoke }), { inspect: inspectXState() }).start();
    process.stdin.resume();`;
  startApp(project, viewer.url, code);
  const head = await page.run('head');
  const hello = await page.until(() => head.history.items.find(({ title }) => title === 'hello'));
  expect([hello.run.name, hello.run.state]).toEqual(['ear', undefined]);
  expect([hello.why!.sender, hello.why!.origin]).toEqual(['mouth', undefined]);
}, 120_000);
