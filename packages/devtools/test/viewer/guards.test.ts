import { once } from 'node:events';
import { get, type IncomingMessage, type RequestOptions } from 'node:http';
import { describe, expect, test } from 'vitest';
import type { ClientOptions } from 'ws';
import { Gate } from '../../src/viewer/server/gate.js';
import { createAppProject, liveLamp, startApp } from './apps.js';
import { openSocket, Page, startViewer, type Viewer } from './viewer.js';

const project = createAppProject({ 'notes.js': 'private', 'notes.json': '{}' });
const FOREIGN = 'site.example';

/** Every request goes to the viewer's own port, whatever its headers say. */
async function fetchFrom({ url }: Viewer, path: string, options: RequestOptions = {}) {
  const { hostname, port } = new URL(url);
  const request = get({ ...options, hostname, port, path, agent: false });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const body = (await response.toArray()).join('');
  return { status: response.statusCode, headers: response.headers, body };
}

/** The status with which the server answers a socket. */
const knock = (address: string, options?: ClientOptions): Promise<number | undefined> =>
  new Promise((resolve) =>
    openSocket(address, options)
      .on('open', () => resolve(101))
      .on('unexpected-response', (_, response) => resolve(response.statusCode)),
  );

const pathOf = ({ url }: Viewer): string => `/${new URL(url).search}`;
const scriptOf = async (viewer: Viewer): Promise<string> =>
  /src="(.*?)"/.exec((await fetchFrom(viewer, pathOf(viewer))).body)![1]!;

describe('the address', () => {
  test('is on loopback, with a new token each time', async () => {
    const viewers = [await startViewer(project.folder), await startViewer(project.folder)];
    for (const { url } of viewers)
      expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{32}$/);
    expect(new URL(viewers[0]!.url).search).not.toBe(new URL(viewers[1]!.url).search);
  });

  // Elsewhere, 127.0.0.1 may be the only loopback address.
  test.runIf(process.platform === 'linux')(
    'is the only one bound, unless --host names another',
    async () => {
      const first = await startViewer(project.folder);
      const { port } = new URL(first.url);
      // The port would be in use here too, had the first taken every address.
      const second = await startViewer(project.folder, ['--host', '127.0.0.2', '--port', port]);
      expect(second.url).toContain(`//127.0.0.2:${port}/`);
      expect((await fetchFrom(second, pathOf(second))).status).toBe(200);
    },
  );

  test('is refused if its port is taken', async () => {
    const { port } = new URL((await startViewer(project.folder)).url);
    const { code, err } = project.treestate('inspect', '--port', port);
    expect([code, err]).toEqual([2, expect.stringContaining(`port ${port} is in use`)]);
  });

  test.for([
    ['--port 70000', '--port takes a number'],
    ['--port=', '--port takes a number'],
    ['--host=', '--host takes a host name'],
    ['--host localhost:80', '--host takes a host name'],
    ['absent.ts', 'absent.ts does not exist'],
    ['absent.json', 'absent.json does not exist'],
    ['notes.json', 'not a Treestate trace'],
  ])('is not printed for inspect %s', ([args, problem]) => {
    const run = project.treestate('inspect', ...args!.split(' '));
    expect(run).toEqual({ code: 2, out: '', err: expect.stringContaining(problem!) });
  });
});

test('nothing is served without the token', async () => {
  const viewer = await startViewer(project.folder);
  const token = new URL(viewer.url).searchParams.get('token')!;
  const script = await scriptOf(viewer);
  expect((await fetchFrom(viewer, script)).status).toBe(200);

  for (const wrong of ['', token.slice(1), `${token}0`, '0'.repeat(32)]) {
    for (const path of [
      '/',
      `/?token=${wrong}`,
      `/traces/0?token=${wrong}`,
      script.replace(token, wrong),
    ]) {
      expect(await fetchFrom(viewer, path)).toMatchObject({
        status: 403,
        body: expect.not.stringContaining(token),
      });
    }
    for (const path of ['/app', '/page'] as const) {
      expect(await knock(viewer.socket(path).replace(token, wrong))).toBe(403);
    }
  }
});

test('a foreign Host is refused, even with the token', async () => {
  const viewer = await startViewer(project.folder);
  const { port } = new URL(viewer.url);
  const statusesFor = async (name: string) => {
    const headers = { host: `${name}:${port}` };
    return [
      (await fetchFrom(viewer, pathOf(viewer), { headers })).status,
      await knock(viewer.socket('/page'), { headers }),
      await knock(viewer.socket('/app'), { headers }),
    ];
  };
  for (const name of [
    FOREIGN,
    `127.0.0.1.${FOREIGN}`,
    `localhost.${FOREIGN}`,
    `${FOREIGN}@localhost`,
    '192.0.2.1',
  ]) {
    expect(await statusesFor(name)).toEqual([403, 403, 403]);
  }
  expect(await statusesFor('localhost')).toEqual([200, 101, 101]);
});

test.for([
  ['0.0.0.0', '192.0.2.1:7373', true],
  ['::', '[2001:db8::1]:7373', true],
  ['0.0.0.0', `${FOREIGN}:7373`, false],
  ['Desk.test', 'desk.test:7373', true],
  ['desk.test', '192.0.2.1:7373', false],
] as const)('with --host %s, whether Host: %s is let in is %s', ([bound, host, isLetIn]) => {
  const request = { headers: { host } } as IncomingMessage;
  expect(new Gate('token', bound).checkPage(request, 'token') === undefined).toBe(isLetIn);
});

describe("another site's page", () => {
  test('can neither read nor drive the viewer, even with the token', async () => {
    const viewer = await startViewer(project.folder);
    for (const origin of [`https://${FOREIGN}`, 'http://127.0.0.1:1', 'null']) {
      expect(await knock(viewer.socket('/page'), { origin })).toBe(403);
      expect((await fetchFrom(viewer, pathOf(viewer), { headers: { origin } })).status).toBe(403);
    }
    for (const use of ['script', 'iframe']) {
      const headers = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': use };
      expect((await fetchFrom(viewer, await scriptOf(viewer), { headers })).status).toBe(403);
    }
    const { headers } = await fetchFrom(viewer, pathOf(viewer));
    expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
    expect(headers['referrer-policy']).toBe('no-referrer');
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  });

  test('connects as an app only if this machine serves it, and is then told nothing', async () => {
    const viewer = await startViewer(project.folder);
    for (const origin of [`https://${FOREIGN}`, 'null']) {
      expect(await knock(viewer.socket('/app'), { origin })).toBe(403);
    }
    const heard: unknown[] = [];
    const tab = openSocket(viewer.socket('/app'), { origin: 'http://localhost:5173' });
    await once(
      tab.on('message', (data) => heard.push(data)),
      'open',
    );
    tab.send(JSON.stringify({ type: 'hello', version: 1, id: 'tab', name: 'tab' }));
    startApp(project, viewer.url, liveLamp());
    const run = await new Page(viewer).run('lamp');

    const command = { type: 'send', run: 2, message: { type: 'toggle' } };
    tab.send(JSON.stringify({ id: 1, request: { type: 'command', source: 1, command } }));
    expect((await once(tab, 'close'))[0]).toBe(1008);
    expect(heard).toEqual([]);
    expect(run.position.active).toContain('off');
  });
});

test('no file is served but the scripts of the page', async () => {
  const viewer = await startViewer(project.folder);
  const base = (await scriptOf(viewer)).replace(/\/devtools\/.*/, '');
  const ways = [
    'devtools/../package.json',
    'devtools/%2e%2e/bin/treestate.js',
    'notes.js',
    `${project.folder}/notes.js`,
    '%',
  ];
  for (const way of ways) expect((await fetchFrom(viewer, `${base}/${way}`)).status).toBe(404);
  for (const path of ['/notes.js', '/traces/0', '/traces/../notes.json']) {
    expect((await fetchFrom(viewer, path + new URL(viewer.url).search)).status).toBe(404);
  }
});

test('a bad or oversized frame ends its own connection, and harms no other', async () => {
  const viewer = await startViewer(project.folder);
  const page = new Page(viewer);
  startApp(project, viewer.url, liveLamp());
  const run = await page.run('lamp');

  const hello = JSON.stringify({ type: 'hello', version: 1, id: 'bad', name: 'bad' });
  const updates = (...list: unknown[]) =>
    JSON.stringify({ type: 'updates', source: 0, updates: list });
  const circle = { name: 'a', parent: 'a', kind: 'state', title: 'a', notes: [], initial: [] };
  const either = [
    '{',
    'null',
    '[]',
    '{"type":"constructor"}',
    Buffer.from('{}'),
    `${'['.repeat(1e5)}${']'.repeat(1e5)}`,
  ];
  const huge = 'x'.repeat(8 * 2 ** 20 + 1);
  const cases: ['/app' | '/page', (string | Buffer)[], number][] = [
    ...either.flatMap((frame): typeof cases => [
      ['/app', [hello, frame], 1008],
      ['/page', [frame], 1008],
    ]),
    ['/app', [hello, huge], 1009],
    ['/page', [huge], 1009],
    ['/app', [updates()], 1008],
    ['/app', [hello.replace('1', '2')], 1008],
    ['/app', [hello, updates({ type: 'step', run: 1, step: null })], 1008],
    [
      '/app',
      [
        hello,
        updates({ type: 'chart', chart: 1, drawn: { states: [circle], edges: [] }, offers: [] }),
      ],
      1008,
    ],
    ['/page', ['{"id":1,"request":{"type":"open","file":"notes.js"}}'], 1008],
    ['/page', ['{"id":1,"request":{"type":"command","source":1,"command":null}}'], 1008],
  ];
  for (const [path, frames, code] of cases) {
    const socket = openSocket(viewer.socket(path));
    await once(socket, 'open');
    for (const frame of frames) socket.send(frame);
    expect(await new Promise((resolve) => socket.on('close', resolve))).toBe(code);
  }

  await run.perform({ type: 'send', message: { type: 'toggle' } });
  expect(run.position.active).toContain('on');
  expect(page.runs).toEqual([run]);
  await new Page(viewer).sees('lamp', 'on');
});
