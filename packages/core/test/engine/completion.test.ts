import { defineTree } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import {
  boom,
  create,
  createLog,
  explode,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

describe('a final state', () => {
  test.each([0, '', false, null, { total: 3 }])('gives its data, %o, as the output', (data) => {
    const { send } = start(
      defineTree({
        states: {
          job: {
            onDone: { to: 'end', input: ({ output }) => output },
            states: { busy: { on: { finish: 'over' } }, over: { final: true, data } },
          },
          end: { final: true, data: ({ input }) => input },
        },
      }),
    );
    const { snapshot, entered } = send('finish');
    expect(entered).toEqual(['over', 'end']);
    expect(snapshot).toMatchObject({ status: 'done', reason: 'normal', output: data });
  });

  test('completes its parent only, and once', () => {
    const log = createLog();
    const { machine, send } = start(
      defineTree({
        data: 0,
        on: { count: ({ update }) => update('root', () => 1) },
        states: {
          outer: {
            onDone: log.note('outer'),
            states: { inner: { onDone: log.note('inner'), states: { over: { final: true } } } },
          },
        },
      }),
    );
    send('count');
    expect([log.take(), machine.snapshot.status]).toEqual([['inner'], 'running']);
  });

  test('that is the first state ends the machine at start', () => {
    const { machine } = create(defineTree({ states: { over: { final: true, data: 1 } } }));
    expect(machine.snapshot).toMatchObject({ status: 'created', output: undefined });
    expect(machine.start().snapshot).toMatchObject({ status: 'done', output: 1 });
  });
});

describe('a parallel state', () => {
  function checks() {
    const outputs: unknown[] = [];
    const rig = start(
      defineTree({
        states: {
          all: {
            parallel: true,
            onDone: ({ output }) => void outputs.push(output),
            states: {
              cached: { states: { hit: { final: true, data: 'c' } } },
              lint: {
                on: { undo: 'linting' },
                states: {
                  linting: { on: { lint: 'linted', both: 'linted' } },
                  linted: { final: true, data: 'l' },
                },
              },
              unit: {
                states: {
                  testing: { on: { unit: 'tested', both: 'tested' } },
                  tested: { final: true, data: 'u' },
                },
              },
            },
          },
        },
      }),
    );
    return { ...rig, outputs };
  }

  test.each(['lint unit', 'unit lint', 'both', 'lint undo unit lint'])(
    'with a region that starts final completes once, when all have: %s',
    (messages) => {
      const { send, outputs } = checks();
      for (const message of messages.split(' ')) {
        expect(outputs).toEqual([]);
        send(message);
      }
      expect(outputs).toEqual([{ cached: 'c', lint: 'l', unit: 'u' }]);
    },
  );

  test('completes a parallel state around it, the root included', () => {
    const { send } = start(
      defineTree({
        parallel: true,
        states: {
          x: { states: { x1: { final: true } } },
          y: {
            parallel: true,
            states: { z: { states: { z1: { on: { go: 'z2' } }, z2: { final: true } } } },
          },
        },
      }),
    );
    expect(send('go').snapshot?.status).toBe('done');
  });
});

describe('at the end', () => {
  function session() {
    const log = createLog();
    const held = (name: string) => ({
      onExit: log.note(`exit ${name}`),
      effect: log.resource(name),
    });
    const rig = create(
      defineTree({
        ...held('root'),
        after: { delay: 10 },
        onStop: ({ reason, cause }) => log.add(`onStop ${reason} ${cause}`),
        states: {
          live: {
            ...held('live'),
            data: 'kept',
            task: ({ signal }) =>
              new Promise(() => signal.addEventListener('abort', log.note('abort'))),
            on: {
              finish: 'over',
              quit: ({ stop }) => stop(),
              shutdown: ({ stop }) => stop('shutdown', 'deploy'),
              crash: ({ stop }) => stop('failure', boom),
              vanish: ({ stop }) => stop('failure'),
            },
          },
          over: { final: true, onExit: log.note('exit over') },
        },
      }),
    );
    return { ...rig, log };
  }

  test('of stop, hooks run innermost first, all is released, and the snapshot keeps its place', () => {
    const { machine, log, clock, send } = session();
    machine.start().subscribe(({ status }) => log.add(status));
    log.take();
    machine.stop();
    machine.stop();
    const lines = log.take();
    expect(lines.filter((line) => line !== 'abort')).toEqual([
      'exit live',
      'exit root',
      'close live',
      'close root',
      'onStop normal undefined',
      'stopped',
    ]);
    expect([lines.includes('abort'), clock.pending]).toEqual([true, 0]);
    expect(machine.snapshot).toMatchObject({
      state: 'live',
      data: { live: 'kept' },
      reason: 'normal',
    });
    expect([send('finish').status, machine.start().snapshot.status]).toEqual([
      'dropped',
      'stopped',
    ]);
  });

  test('of completion the same happens, and a later stop changes nothing', () => {
    const { machine, log, send, clock } = session();
    machine.start();
    send('finish');
    machine.stop();
    const lines = log.take();
    expect(lines.filter((line) => /^(exit|onStop)/.test(line))).toEqual([
      'exit live',
      'exit over',
      'exit root',
      'onStop normal undefined',
    ]);
    expect(lines.filter((line) => line.startsWith('close'))).toEqual(['close live', 'close root']);
    expect([machine.snapshot.status, clock.pending]).toEqual(['done', 0]);
  });

  test.each([
    ['quit', 'normal', 'undefined', []],
    ['shutdown', 'shutdown', 'deploy', []],
    ['crash', 'failure', String(boom), [boom]],
    ['vanish', 'failure', 'undefined', [libraryError('FAILURE')]],
  ])('that a handler asks for with %s, the reason is %s', (message, reason, cause, reported) => {
    const { machine, send, log, errors } = session();
    machine.start();
    expect(send(message)).toMatchObject({
      status: 'handled',
      snapshot: { status: 'stopped', reason },
    });
    expect([log.take().at(-1), errors]).toEqual([`onStop ${reason} ${cause}`, reported]);
  });

  test('of a machine that never started, no hook runs and waiting messages are dropped', async () => {
    const { machine, log } = session();
    const outcome = machine.sendAsync('finish');
    machine.stop();
    expect([machine.start().snapshot.status, log.take()]).toEqual(['stopped', []]);
    expect((await outcome).status).toBe('dropped');
  });

  test('a stop called during a step takes effect after it, ahead of the queue', () => {
    const { machine, send } = start(
      defineTree({
        states: {
          a: { on: { go: { run: ({ post }): void => (post('go'), machine.stop()), to: 'b' } } },
          b: { on: { go: 'c' } },
          c: {},
        },
      }),
    );
    expect(send('go').status).toBe('handled');
    expect(machine.snapshot).toMatchObject({ status: 'stopped', state: 'b' });
  });

  test('hooks that throw are reported, and the rest still run', () => {
    const log = createLog();
    const { machine, errors } = start(
      defineTree({
        onExit: log.note('exit root'),
        onStop: explode,
        states: { a: { onExit: explode, effect: () => log.note('close a') } },
      }),
    );
    machine.stop();
    expect([log.take(), errors, machine.snapshot.status]).toEqual([
      ['exit root', 'close a'],
      [boom, boom],
      'stopped',
    ]);
  });

  test('what exit hooks post or schedule comes to nothing', async () => {
    const log = createLog();
    const { machine, clock } = start(
      defineTree({
        on: { late: log.note('late') },
        onExit: ({ post, schedule }) => (post('late'), schedule('late', { delay: 1 })),
      }),
    );
    machine.stop();
    await flush();
    expect([log.take(), clock.pending]).toEqual([[], 0]);
  });
});
