import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createAppProject, liveLamp, startApp } from './apps.js';
import { Page, startViewer, titlesOf } from './viewer.js';

const project = createAppProject();
const TOKEN = 'a-token-that-stays-the-same';
const toggle = { type: 'send', message: { type: 'toggle' } } as const;

async function watch(code: string) {
  const viewer = await startViewer(project.folder);
  return { viewer, page: new Page(viewer), app: startApp(project, viewer.url, code) };
}

/** A server of the test's own that is no viewer, and the address that a viewer there would have. */
async function impostor(onSocket: (socket: Socket) => void): Promise<string> {
  const server = createServer((socket) => {
    onTestFinished(() => void socket.destroy());
    onSocket(socket.on('error', () => {}));
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${TOKEN}`;
}

describe('a machine in Node', () => {
  test('shows as it moves, takes messages, and goes back in time', async () => {
    const { page, app } = await watch(liveLamp());
    const run = await page.sees('lamp', 'off');
    app.process.stdin!.write('machine.send("toggle")');
    await page.sees('lamp', 'on');

    expect(await run.perform(toggle)).toEqual({ outcome: 'handled' });
    expect(run.position.active).toContain('off');
    await run.perform({ type: 'travel', step: 2 });
    expect(titlesOf(run)).toEqual(['start', 'toggle', 'toggle', 'back to #2']);
    await app.until(() => app.out === 'on\noff\non\n');
  });

  test('is whole in a page that opens later, and stays to be read once its app has ended', async () => {
    const { viewer, page, app } = await watch(liveLamp());
    const run = await page.run('lamp');
    await run.perform(toggle);
    app.process.stdin!.end();
    expect(await app.ended).toBe(0);
    await page.until(() => run.position.status === 'stopped');

    const late = new Page(viewer);
    const ended = await late.sees('lamp', 'on');
    expect(titlesOf(ended)).toEqual(['start', 'toggle', 'app disconnected']);
    expect(late.status!.apps).toMatchObject([{ isConnected: false }]);
    await expect(ended.perform(toggle)).rejects.toThrow('That app has disconnected.');
  });

  test('shows even if its script is over at once', async () => {
    const { page, app } = await watch(
      'connectInspector(url); createMachine(lamp).start().send("toggle");',
    );
    expect(await app.ended).toBe(0);
    await page.sees('lamp', 'on');
  });

  test('shows from a worker thread, and from CommonJS', async () => {
    const inWorker = `
      const { createMachine, defineTree } = require('@treestate/core');
      require('@treestate/devtools/remote').connectInspector(process.env.VIEWER);
      createMachine(defineTree({ id: 'inner', states: { busy: {} } })).start();
      setInterval(() => {}, 1000);`;
    const { page } = await watch(`
      const { Worker } = await import('node:worker_threads');
      new Worker(${JSON.stringify(inWorker)}, { eval: true, execArgv: ['--no-experimental-require-module'] });`);
    await page.sees('inner', 'busy');
  });

  test("goes through the host's own WebSocket where there is no Node, as in React Native", async () => {
    const { page } = await watch(`
      const { createRequire } = await import('node:module');
      const require = createRequire(import.meta.resolve('@treestate/devtools/remote'));
      Object.assign(globalThis, { WebSocket: require('ws'), URL: undefined });
      Object.defineProperty(globalThis, 'navigator', { value: { product: 'ReactNative' } });
      process.getBuiltinModule = undefined;
      ${liveLamp()}`);
    await (await page.run('lamp')).perform(toggle);
    await page.sees('lamp', 'on');
    expect(page.status!.apps).toEqual([{ name: 'React Native', isConnected: true }]);
  });

  test('may be an XState actor', async () => {
    const { page } = await watch(`
      const xstate = await import('xstate');
      const { inspectXState } = await import('@treestate/devtools/xstate');
      connectInspector(url);
      const states = { shut: { on: { toggle: 'open' } }, open: {} };
      const door = xstate.createMachine({ id: 'door', initial: 'shut', states });
      xstate.createActor(door, { inspect: inspectXState() }).start();
      obey(() => {});`);
    await (await page.sees('door', 'shut')).perform(toggle);
    await page.sees('door', 'open');
  });

  test('is listed once after a second call, and no longer moves after disconnecting', async () => {
    const { page, app } = await watch(`connectInspector(url); ${liveLamp()}`);
    await page.run('lamp');
    app.process.stdin!.write('globalThis.again = connectInspector(url); disconnect();');
    const run = await page.until(() =>
      page.runs.find((each) => titlesOf(each)[0] === 'first seen'),
    );
    expect(page.runs).toHaveLength(1);
    await run.perform(toggle);

    app.process.stdin!.write('again(); again(); machine.send("toggle");');
    await app.until(() => app.out === 'on\noff\n');
    await page.until(() => run.position.status === 'stopped');
    expect(run.position.active).toContain('on');
  });

  test('is recorded again once the page that paused it has closed', async () => {
    const { viewer, page } = await watch(liveLamp());
    await page.run('lamp');
    const [, source] = /"source":(\d+)/.exec(page.text)!;
    await page.ask({
      type: 'command',
      source: +source!,
      command: { type: 'pause', isPaused: true },
    });
    page.close();

    const run = await new Page(viewer).run('lamp');
    await expect.poll(async () => (await run.perform(toggle), titlesOf(run))).toContain('toggle');
  });
});

test('what is redacted never leaves the app', async () => {
  let sent = '';
  const url = await impostor((socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\n\r\n');
    socket.on('data', (bytes) => (sent += String(bytes)));
  });
  const app = startApp(project, url, liveLamp('{ redact: ["password"] }'));
  app.process.stdin!.end(
    'machine.send({ type: "write", data: { password: "new secret", note: "in the open" } })',
  );
  await expect.poll(() => sent, { timeout: 50_000 }).toContain('in the open');
  expect(sent).not.toContain('secret');
});

describe('with no viewer', () => {
  test('the latest steps wait for one, also after it has been restarted', async () => {
    const env = { TREESTATE_TOKEN: TOKEN };
    const first = await startViewer(project.folder, [], env);
    const app = startApp(project, first.url, liveLamp());
    await new Page(first).run('lamp');
    await first.program.stop();
    app.process.stdin!.write(
      'for (let i = 0; i < 3001; i++) machine.send("toggle"); console.error("sent");',
    );
    await app.until(() => app.err.includes('sent'));

    const second = await startViewer(project.folder, ['--port', new URL(first.url).port], env);
    const page = new Page(second);
    await page.until(() => page.runs[0]?.history.items.at(-1)?.number === 3002);
    expect(page.text.match(/"type":"step"/g)).toHaveLength(1000);
  });

  test.for([
    ['hangs up', (socket: Socket) => socket.destroy()],
    ['says nothing', () => {}],
    [
      'talks nonsense',
      (socket: Socket) => socket.write(`HTTP/1.1 101\r\n\r\n${'\x01\x01{ÿÿ'.repeat(9)}`),
    ],
    ['stops reading', (socket: Socket) => socket.pause().write('HTTP/1.1 101\r\n\r\n')],
  ] as const)('an app ends quietly when what is on the port %s', async ([, behave]) => {
    const code = `
      connectInspector(url);
      await new Promise((resolve) => setTimeout(resolve, 300));
      for (let n = 0; n < 3; n++) {
        const machine = createMachine(lamp).start();
        for (let i = 0; i < 1000; i++) machine.send({ type: 'write', data: { note: 'x'.repeat(3000) + i } });
      }`;
    const app = startApp(project, await impostor(behave), code);
    expect([await app.ended, app.err]).toEqual([0, '']);
  });

  test.for([
    ['connectInspector(undefined)', /^$/],
    ['connectInspector("127.0.0.1")', /url must be the address .* Nothing is sent/],
    ['connectInspector(url, { redact: "password" })', /redact must be .* Nothing is sent/],
  ] as const)('%s does not throw', async ([call, warning]) => {
    const app = startApp(project, await impostor(() => {}), `${call}();`);
    expect(await app.ended).toBe(0);
    expect(app.err).toMatch(warning);
  });
});

test('an app with an old address is told so', async () => {
  const viewer = await startViewer(project.folder);
  const app = startApp(project, viewer.url.replace(/token=.*/, `token=${TOKEN}`), liveLamp());
  await app.until(() => app.err.includes('Its address has changed.'));
  await viewer.program.until(() => viewer.program.err.includes('lacks the right token'));
});
