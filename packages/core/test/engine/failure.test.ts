import { createMachine, defineTree, type Handler } from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import { boom, createLog, defineUnchecked, explode, flush, start } from '../support/harness.js';

describe('a throw before the commit', () => {
  const places = [
    'when',
    'run',
    'input',
    'onExit',
    'data',
    'initial',
    'onEnter',
    'always',
    'onDone',
    'delay',
    'onTransition',
  ];

  test.each(places)('in %s leaves everything as it was', (place) => {
    const log = createLog();
    let armed = false;
    const at =
      <const T>(here: string, value?: T) =>
      () =>
        armed && here === place ? explode() : value!;
    const { machine, send, clock, errors } = start(
      defineTree({
        data: 'before',
        onEnter: ({ schedule }) => schedule('kept', { delay: 10, name: 'kept' }),
        onTransition: at('onTransition'),
        on: { '*': ({ message }) => log.add(message.type) },
        states: {
          from: {
            effect: log.resource('from'),
            onExit: at('onExit'),
            after: { delay: 20, run: log.note('after') },
            states: { inner: {}, back: { history: 'deep' } },
            on: {
              go: {
                when: at('when', true),
                run: ({ update, post, emit, schedule, cancel }) => {
                  update('root', () => 'after');
                  post('posted');
                  emit('emitted');
                  schedule('scheduled', { delay: 5 });
                  cancel('kept');
                  at('run')();
                },
                input: at('input'),
                to: 'job',
              },
            },
          },
          job: {
            data: at('data'),
            initial: at('initial', 'busy'),
            onEnter: at('onEnter'),
            onDone: { run: at('onDone'), to: 'end' },
            states: {
              busy: { always: { when: at('always', true), to: 'over' } },
              over: { final: true },
            },
          },
          end: { effect: log.resource('end'), after: { delay: at('delay', 1) } },
        },
      }),
    );
    machine.subscribe(log.note('listener'));
    machine.onEmit(log.note('emitted'));
    const [snapshot, checkpoint] = [machine.snapshot, machine.checkpoint()];

    armed = true;
    expect(send('go')).toMatchObject({ status: 'failed', error: boom });
    expect(machine.snapshot).toBe(snapshot);
    expect(machine.checkpoint()).toEqual(checkpoint);
    clock.advance(20);
    expect([log.take(), errors]).toEqual([['open from', 'kept', 'after'], [boom]]);

    armed = false;
    expect(send('go').snapshot?.state).toBe('end');
    expect(log.take().filter((line) => line.startsWith('close'))).toEqual(['close from']);
  });

  test('in one region undoes the moves of the others', () => {
    const { send, leaves } = start(
      defineTree({
        parallel: true,
        states: { x: { states: { x1: { on: { go: 'x2' } }, x2: {} } }, y: { on: { go: explode } } },
      }),
    );
    expect([send('go').status, leaves()]).toEqual(['failed', ['x1', 'y']]);
  });

  test.each([undefined, null, 0, 'text'])('of %s is a failure like any other', (thrown) => {
    const { send, errors } = start(
      defineTree({
        on: {
          go: () => {
            throw thrown;
          },
        },
      }),
    );
    expect([send('go').status, errors]).toEqual(['failed', [thrown]]);
  });

  test('makes a context that was kept do nothing', () => {
    let later = () => {};
    const { machine, send } = start(
      defineTree({
        data: 0,
        on: { go: ({ update }) => ((later = () => update('root', () => 1)), explode()) },
      }),
    );
    send('go');
    later();
    expect(machine.snapshot.data.root).toBe(0);
  });
});

describe('an error', () => {
  /** Each state notes the error that it is offered, and then does what the test says. */
  function offering(answers: Record<string, Handler> = {}) {
    const log = createLog();
    const onError = (name: string) =>
      [
        ({ error, unhandled }: { error: Error; unhandled(): unknown }) => (
          log.add(`${name}: ${error.message}`),
          unhandled()
        ),
        answers[name] ?? [],
      ].flat();
    const tree = defineUnchecked({
      onError: onError('root'),
      states: {
        parent: {
          onError: onError('parent'),
          on: { parentThrows: explode, parentMoves: 'trap' },
          states: {
            leaf: { onError: onError('leaf'), on: { leafThrows: explode, leafMoves: 'trap' } },
          },
        },
        trap: { onError: onError('trap'), onEnter: explode },
        safe: {},
      },
    });
    return { log, ...start(tree) };
  }

  test.each([
    ['leafThrows', ['leaf', 'parent', 'root']],
    ['parentThrows', ['parent', 'root']],
    ['leafMoves', ['leaf', 'parent', 'root']],
    ['parentMoves', ['parent', 'root']],
  ])('when %s is offered to %j, then to the option', (message, states) => {
    const { send, log, errors } = offering();
    send(message);
    expect([log.take(), errors]).toEqual([states.map((name) => `${name}: boom`), [boom]]);
  });

  test('that a state takes goes no further, and the sender still sees failed', () => {
    const { send, log, errors, leaves } = offering({ parent: 'safe' });
    expect(send('leafThrows')).toMatchObject({ status: 'failed', error: boom });
    expect([log.take(), errors, leaves()]).toEqual([['leaf: boom', 'parent: boom'], [], ['safe']]);
  });

  test('thrown by onError goes on upward', () => {
    const worse = new Error('worse');
    const { send, log, errors } = offering({
      leaf: () => {
        throw worse;
      },
    });
    send('leafThrows');
    expect([log.take(), errors]).toEqual([['leaf: boom', 'parent: worse', 'root: worse'], [worse]]);
  });

  test('in the move that onError makes goes upward, and does not loop', () => {
    const { send, log, errors, leaves } = offering({ leaf: 'trap', parent: 'trap', root: 'trap' });
    send('leafThrows');
    expect([log.take().length, errors, leaves()]).toEqual([3, [boom], ['leaf']]);
  });

  test('is handled before the messages that were waiting', () => {
    const { send, leaves } = start(
      defineTree({
        states: {
          a: { on: { go: (): void => (send('retry'), explode()) }, onError: 'broken' },
          broken: { on: { retry: 'mended' } },
          mended: {},
        },
      }),
    );
    send('go');
    expect(leaves()).toEqual(['mended']);
  });

  test('of a sibling region is not offered to this one', () => {
    const { send, errors } = start(
      defineTree({ parallel: true, states: { x: { onError: {} }, y: { on: { go: explode } } } }),
    );
    send('go');
    expect(errors).toEqual([boom]);
  });
});

test('a hook that returns a promise is not awaited, and its rejection is reported', async () => {
  const rejecting = () => Promise.reject(boom);
  const { send, errors } = start(
    defineTree({
      states: { a: { onExit: rejecting, on: { go: 'b' } }, b: { onEnter: rejecting } },
    }),
  );
  expect(send('go')).toMatchObject({ status: 'handled', entered: ['b'] });
  await flush();
  expect(errors).toEqual([boom, boom]);
});

test('an onError option that throws does not jam the machine', ({ onTestFinished }) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const machine = createMachine(defineTree({ on: { bad: explode, good: {} } }), {
    onError: explode,
  }).start();
  expect([machine.send('bad').status, machine.send('good').status]).toEqual(['failed', 'handled']);
  expect(printed.mock.calls.flat()).toContain(boom);
});
