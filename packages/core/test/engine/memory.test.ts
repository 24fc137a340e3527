import { type HandlerContext, type MachineOptions, nested, nestedEach } from '@treestate/core';
import { expect, test } from 'vitest';
import { defineUnchecked, flush, start } from '../support/harness.js';

type Context = HandlerContext<{ data: Record<string, object> }> & { input: object };
type Track = (value?: object) => object;

const LAPS = 40;

/** Two states that hand over to each other. `state` is given the name of the other. */
const pair = (state: (other: string) => object) => ({
  states: { ping: state('pong'), pong: state('ping') },
});

/** Resolves at the next message to the machine, so that the test sets the pace. */
let lap: () => Promise<void>;

const loops: Record<string, (track: Track) => object> = {
  tasks: (track) =>
    pair((other) => ({
      data: () => track(),
      task: async ({ goTo }: Context) => (await lap(), goTo(other)),
    })),
  'results that become input': (track) =>
    pair((other) => ({
      data: ({ message }: Context) => track({ type: message.type }),
      task: { run: () => lap().then(() => track()), onDone: other },
    })),
  'tasks that fail and are retried': (track) =>
    pair((other) => ({
      data: () => track(),
      task: (ctx: Context) =>
        lap().then(() => Promise.reject(Object.assign(new Error('offline'), { sent: ctx.data }))),
      onError: other,
    })),
  'effects that post': (track) =>
    pair((other) => ({
      data: () => track(),
      effect: ({ post }: Context) =>
        void lap().then(() => post({ type: 'next', load: track() } as never)),
      on: { next: other },
    })),
  timers: (track) => pair((other) => ({ data: () => track(), after: { delay: 1, to: other } })),
  'async handlers': (track) =>
    pair((other) => ({
      data: () => track(),
      on: { lap: async ({ goTo }: Context) => goTo(other) },
    })),
  'data that holds its context': (track) =>
    pair((other) => ({ data: (ctx: Context) => track({ ctx }), on: { lap: other } })),
  'nested machines': (track) => {
    const child = defineUnchecked({
      data: () => track(),
      states: { busy: { on: { lap: 'over' } }, over: { final: true, data: () => track() } },
    });
    return pair((other) => ({ machine: nested(child), onDone: other }));
  },
  'keys that come and go': (track) => {
    let key = 0;
    const child = defineUnchecked({ data: () => track() });
    return {
      data: {},
      machine: nestedEach(child, { each: ({ data }: Context) => data.root as never }),
      on: { lap: ({ update }: Context) => update('root', () => ({ [key++]: track() })) },
    };
  },
};

const watchers: Record<string, MachineOptions> = { alone: {}, observed: { observers: [() => {}] } };
const cases = Object.keys(loops).flatMap((loop) => Object.keys(watchers).map((how) => [loop, how]));

test.for(cases)('a loop of %s, %s, keeps only its last laps', async ([loop, how]) => {
  const tracked: WeakRef<object>[] = [];
  const track: Track = (value = {}) => (tracked.push(new WeakRef(value)), value);
  const waiting: (() => void)[] = [];
  lap = () => new Promise((resolve) => waiting.push(resolve));
  const { machine, send, clock, errors } = start(
    defineUnchecked(loops[loop!]!(track)),
    watchers[how!],
  );

  for (let i = 0; i < LAPS; i++) {
    for (const resolve of waiting.splice(0)) resolve();
    send('lap');
    clock.advance(1);
    await flush();
  }
  globalThis.gc!();

  expect(tracked.length).toBeGreaterThanOrEqual(LAPS);
  expect([errors, machine.snapshot.status]).toEqual([[], 'running']);
  // A leak keeps every lap. Without one, the first stays in `initialSnapshot`, and the optimiser may
  // be holding another.
  expect(tracked.filter((ref) => ref.deref()).length).toBeLessThan(LAPS / 4);
});
