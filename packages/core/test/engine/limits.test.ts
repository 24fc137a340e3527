import { defineTree, nested, nestedEach } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { defineUnchecked, flush, libraryError, start, thrownBy } from '../support/harness.js';

const range = (length: number) => [...Array(length).keys()];

describe('nesting', () => {
  const tower = (levels: number) =>
    range(levels).reduce<object>((inner, i) => ({ states: { [`s${levels - i}`]: inner } }), {});

  test('may be 256 levels deep', () => {
    const { machine, send } = start(defineUnchecked({ ...tower(256), on: { again: 's1' } }));
    expect(machine.snapshot.state).toBe('s256');
    expect(send('again').exited).toHaveLength(256);
  });

  test.each([257, 100_000])('of %i levels is refused', (levels) => {
    expect(thrownBy(() => defineUnchecked(tower(levels)))).toEqual(
      libraryError('TOO_DEEP', 's257'),
    );
  });

  test('a definition that contains itself is refused', () => {
    const loop: { states: Record<string, object> } = { states: {} };
    loop.states.inner = loop;
    expect(thrownBy(() => defineUnchecked(loop)).state).toBe('inner');
  });
});

describe('automatic moves', () => {
  test('in a cycle fail the step with an error that lists the cycle', () => {
    const { machine, send, errors } = start(
      defineTree({
        states: {
          calm: { on: { go: 'ramp' } },
          ramp: { always: 'ping' },
          ping: { always: 'pong' },
          pong: { always: 'ping' },
        },
      }),
    );
    const before = machine.snapshot;
    expect(send('go').status).toBe('failed');
    expect(machine.snapshot).toBe(before);
    expect(errors).toEqual([libraryError('ENDLESS_MOVES')]);
    expect(String(errors[0])).toMatch(/ping.*pong.*ping|pong.*ping.*pong/);
    expect(String(errors[0])).not.toContain('ramp');
  });

  test.each([
    [1000, 'handled'],
    [1002, 'failed'],
  ])('%i in one step are %s', (goal, status) => {
    const { send } = start(
      defineTree<{ data: { counting: number } }>()({
        states: {
          calm: { on: { go: 'counting' } },
          counting: {
            data: 0,
            always: {
              when: ({ data }) => data.counting < goal,
              run: ({ update }) => update('counting', (n) => n + 1),
            },
          },
        },
      }),
    );
    expect(send('go').status).toBe(status);
  });

  test('count completions too', () => {
    const { machine, errors } = start(
      defineTree({ states: { job: { onDone: 'job', states: { over: { final: true } } } } }),
    );
    expect(errors).toEqual([libraryError('ENDLESS_MOVES')]);
    expect(machine.snapshot.reason).toBe('failure');
  });
});

describe('self-posted messages', () => {
  const countdown = defineTree<{ data: { root: number }; input: { root: number } }>()({
    data: ({ input }) => input,
    on: {
      tick: ({ data, update, post }) => {
        update('root', (left) => left - 1);
        if (data.root > 0) post('tick');
      },
      reset: ({ update }) => update('root', () => 100_000),
    },
  });

  test('may run to 100,000, again and again', () => {
    const { machine, send, errors } = start(countdown, { input: 100_000 });
    for (const message of ['tick', 'reset', 'tick']) send(message);
    expect(machine.snapshot.data.root).toBe(0);
    expect(errors).toEqual([]);
  });

  test('without end are cut off, and the machine goes on', () => {
    const { send, errors } = start(countdown, { input: Infinity });
    send('tick');
    expect(errors).toEqual([libraryError('ENDLESS_MESSAGES')]);
    expect(String(errors[0])).toContain('tick');
    expect(send('reset').status).toBe('handled');
  });

  test('between a parent and its child are cut off too', () => {
    const echo = defineTree({ on: { ping: ({ emit }) => emit('pong') } });
    let rallies = 0;
    const { send, errors } = start(
      defineTree({
        machine: nested(echo, { forward: false }),
        on: { pong: ({ tell }) => void (rallies++ < 500_000 && tell('root', 'ping')) },
      }),
    );
    send('pong');
    expect(errors).toEqual([libraryError('ENDLESS_MESSAGES')]);
  });
});

test('a deferred message that keeps causing its own replay is cut off', () => {
  let replays = 0;
  const { send, errors } = start(
    defineTree<{ data: { root: number } }>()({
      data: 0,
      on: {
        go: ({ update, defer }) => {
          update('root', (n) => n + 1);
          return replays++ < 300_000 ? defer() : undefined;
        },
      },
      states: {
        even: { always: { when: ({ data }) => data.root % 2 === 1, to: 'odd' } },
        odd: { always: { when: ({ data }) => data.root % 2 === 0, to: 'even' } },
      },
    }),
  );
  send('go');
  expect(replays).toBeLessThan(200_000);
  expect(errors).toEqual([libraryError('ENDLESS_MESSAGES')]);
});

test('messages from outside have no limit', () => {
  let count = 0;
  const { machine, send, errors } = start(defineTree({ on: { tick: () => void count++ } }));
  machine.observe(() => {
    if (count === 1) for (let i = 0; i < 150_000; i++) send('tick');
  });
  send('tick');
  expect([count, errors]).toEqual([150_001, []]);
});

test('a move back to the same states keeps the snapshot, however much else the tree has seen', () => {
  const tree = defineTree({ on: { '*': {} }, states: { a: { on: { again: 'a' } } } });
  const { machine, send } = start(tree);
  const before = machine.snapshot;
  const neighbour = start(tree);
  for (let i = 0; i < 100_000; i++) neighbour.send(`type ${i}`);
  expect(send('again').entered).toEqual(['a']);
  expect(machine.snapshot).toBe(before);
});

describe('memory', () => {
  async function heapUsed(): Promise<number> {
    await flush();
    gc!();
    return process.memoryUsage().heapUsed;
  }

  test('stays bounded while 30 regions visit ever more configurations', async () => {
    const region = (i: number) => ({
      states: { [`off${i}`]: { on: { [i]: `on${i}` } }, [`on${i}`]: { on: { [i]: `off${i}` } } },
    });
    const states = Object.fromEntries(range(30).map((i) => [`region${i}`, region(i)]));
    const { send, leaves } = start(defineUnchecked({ parallel: true, states }));
    const before = await heapUsed();

    // Flipping the lowest set bit of a counter walks a Gray code: no configuration comes twice.
    const steps = 2 ** 16 - 1;
    for (let n = 1; n <= steps; n++) send(String(Math.log2(n & -n)));

    expect((await heapUsed()) - before).toBeLessThan(32e6);
    expect(leaves().filter((name) => name.startsWith('on'))).toEqual(['on15']);
  });

  test('of thousands of nested machines is freed once they stop', async () => {
    const worker = defineTree({
      data: () => ({}),
      after: { delay: 1000 },
      effect: () => () => {},
      task: () => new Promise<void>(() => {}),
    });
    const { machine, send, clock } = start(
      defineTree<{ messages: { type: 'next' }; data: { root: number } }>()({
        data: 0,
        machine: nestedEach(worker, { each: ({ data }) => ({ [data.root]: undefined }) }),
        on: { next: ({ update }) => update('root', (n) => n + 1) },
      }),
    );
    const remains = range(5000).map((key) => {
      const data = new WeakRef(machine.child('root', String(key))!.snapshot.data.root as object);
      send('next');
      return data;
    });

    await heapUsed();
    expect(remains.filter((data) => data.deref()).length).toBeLessThanOrEqual(1);
    expect(clock.pending).toBe(1);
  });
});
