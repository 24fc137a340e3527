import { createMachine, observeAll } from '@treestate/core';
import { createLogger, type LogLevel } from '@treestate/devtools';
import { describe, expect, test, vi } from 'vitest';
import { ODD_VALUES } from '../odd-values.js';
import { album, looseTree, ringOf, track } from '../trees.js';
import { logged } from './account.js';

test('each step is one line', () => {
  const { lines, send, advance } = logged();
  send('edit', { email: 'ada@example.com' });
  for (const type of ['never', 'unknown', 'crash', 'submit']) send(type);
  advance(5000);
  expect(lines).toEqual([
    '[account] started in signedOut  +signedOut: { email: "" }',
    '[account] edit { email: "ada@example.com" }  handled in signedOut  signedOut.email: "" → "ada@example.com"  0ms',
    '[account] never  refused in signedOut  0ms',
    '[account] unknown  unhandled in signedOut  0ms',
    '[account] crash  failed in signedOut  TypeError: no network  0ms',
    '[account] submit  handled  signedOut → signedIn  +signedIn: { name: "Ada" }  0ms',
    '[account] $after  handled  signedIn → closed  0ms',
    '[account] stopped normal in closed',
  ]);
});

test('the debug level adds timers and tasks', async () => {
  const lines: string[] = [];
  const tree = looseTree({
    id: 'job',
    task: async () => {},
    after: { delay: 60_000, run: () => {} },
  });
  const logger = createLogger({ level: 'debug', write: (line) => lines.push(line) });
  const machine = createMachine(tree, { observers: [logger] }).start();
  await vi.waitFor(() => expect(lines).toContain('[job] task done in root'));
  machine.stop();
  expect(lines).toContain('[job] task started in root');
  expect(lines).toContainEqual(expect.stringMatching(/^\[job\] timer \$after set for .+ in root$/));
  expect(lines).toContain('[job] timer $after cancelled in root');
});

test.each<[LogLevel, string[]]>([
  ['info', ['edit', 'never', 'crash']],
  ['warn', ['never', 'crash']],
  ['error', ['crash']],
])('the %s level logs %j', (level, expected) => {
  const { send } = logged({ level });
  expect(['edit', 'never', 'crash'].filter((type) => send(type))).toEqual(expected);
});

test('filter picks events', () => {
  const { lines, send } = logged({
    filter: (event) => event.type === 'step' && event.outcome.message.type !== 'edit',
  });
  send('edit');
  send('never');
  expect(lines).toEqual(['[account] never  refused in signedOut  0ms']);
});

test('machines of one tree, and nested ones, are told apart', () => {
  const names = new Set<string>();
  const stop = observeAll(createLogger({ write: (line) => names.add(line.split(' ')[0]!) }));
  for (const tree of [track, track, album]) createMachine(tree).start();
  stop();
  expect(names).toEqual(
    new Set(['[track]', '[track#2]', '[album]', '[album/root:one]', '[album/root:two]']),
  );
});

test('JSON lines carry the same facts as fields', () => {
  const { send } = logged({ json: true });
  const common = {
    time: expect.any(Number),
    machine: 'account',
    event: 'step',
    duration: expect.any(Number),
  };
  expect(JSON.parse(send('crash')!)).toEqual({
    ...common,
    level: 'error',
    status: 'failed',
    message: { type: 'crash' },
    active: ['signedOut'],
    error: 'TypeError: no network',
  });
  expect(JSON.parse(send('submit', { remember: true })!)).toEqual({
    ...common,
    level: 'info',
    status: 'handled',
    message: { type: 'submit', remember: true },
    state: 'signedOut',
    exited: ['signedOut'],
    entered: ['signedIn'],
    changes: [{ kind: 'added', path: 'signedIn', after: { name: 'Ada' } }],
  });
});

describe.each([false, true])('with json: %s', (json) => {
  test('redact hides values in messages, data and errors', () => {
    const { lines, send } = logged({ json, redact: ['password', 'signedIn.name'] });
    send('edit', { password: 'secret1', more: { password: 'secret2' } });
    send('edit', { password: 'secret3', more: null });
    send('crash', { thrown: Object.assign(new Error('denied'), { password: 'secret4' }) });
    send('submit');
    expect(lines).toHaveLength(5);
    expect(lines.join()).not.toMatch(/secret|Ada/);
    expect(lines[2]).toMatch(/signedOut\.password.*\[redacted\].*\[redacted\]/);
  });

  test.each(Object.entries(ODD_VALUES))('%s makes short lines', (_name, make) => {
    const { send } = logged({ json });
    const lines = [
      send('edit', { odd: make() }),
      send('edit', { odd: make() }),
      send('crash', { thrown: make() }),
    ];
    for (const line of lines) {
      expect(line!.length).toBeLessThan(json ? 16_000 : 1600);
      if (json) expect(JSON.parse(line!).event).toBe('step');
    }
  });

  test('control characters are spelt out wherever they are', () => {
    const nasty = 'a\n\r\x1b[2J\x9b\x7f\u2028\u202e';
    const { lines, send } = logged({ json });
    send(nasty);
    send('edit', { [nasty]: nasty });
    send('crash', { thrown: new Error(nasty) });
    const observers = [createLogger({ json, write: (line) => lines.push(line) })];
    createMachine(ringOf([nasty, 'b']), { observers })
      .start()
      .send(nasty);

    expect(lines.filter((line) => line.includes('\\u001b[2J'))).toHaveLength(5);
    expect(lines.join()).not.toMatch(/[\p{Cc}\p{Cf}\p{Zl}]/u);
    if (json) expect(JSON.parse(lines[1]!).message.type).toBe(nasty);
  });
});

test('a broken write is reported once, and the machine goes on', () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { machine, send } = logged({ write: () => expect.unreachable() });
  send('submit');
  expect(machine.snapshot.state).toBe('signedIn');
  expect(report).toHaveBeenCalledOnce();
  report.mockRestore();
});

test.each([null, { level: 'loud' }, { redacts: [] }, { redact: 'password' }, { write: console }])(
  'bad options are refused at once (%#)',
  (options) => {
    expect(() => createLogger(options as never)).toThrow(
      expect.objectContaining({ code: 'BAD_OPTION' }),
    );
  },
);
