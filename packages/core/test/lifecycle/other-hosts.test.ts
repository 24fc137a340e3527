import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import type * as Entry from '@treestate/core/lifecycle';
import { createTestClock } from '@treestate/core/testing';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';

// For a browser, esbuild refuses any import of Node's modules.
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('../../src/lifecycle/index.ts', import.meta.url))],
  bundle: true,
  platform: 'browser',
  globalName: 'entry',
  write: false,
});

describe.each([
  ['no process, as in a browser', {}],
  ['a bare process, as in React Native', { process: { env: {} } }],
  ['a process that lacks the module', { process: { getBuiltinModule() {} } }],
])('without AsyncLocalStorage, and with %s', (_, globals) => {
  /** Only V8 lists, in a stack trace, the functions that await. */
  function setUp({ listsAwaiters = false } = {}) {
    const clock = createTestClock();
    const { defineLifecycle, inTransaction }: typeof Entry = runInNewContext(
      `${listsAwaiters ? '' : 'delete Error.stackTraceLimit'}; ${outputFiles[0]!.text}; entry`,
      {
        ...globals,
        AbortController,
        queueMicrotask,
        setTimeout: (run: () => void, ms: number) => clock.setTimeout(run, ms),
        clearTimeout: (timer: never) => clock.clearTimeout(timer),
      },
    );
    type Args = { perform?: () => unknown; after?: () => unknown; tx?: object };
    const lifecycle = defineLifecycle<Record<string, unknown>, { start: Args }>()({
      field: 'status',
      states: ['created', 'started', 'finished'],
      events: {
        start: { perform: (_, args) => args.perform?.(), after: (_, args) => args.after?.() },
        finish: {},
      },
    });
    const pause = (ms: number) => new Promise<void>((end) => clock.setTimeout(end, ms));
    return { clock, pause, inTransaction, a: lifecycle.bind({}), b: lifecycle.bind({}) };
  }
  const stuck = { reason: 'failed', cause: { code: 'BAD_DEFINITION' } };

  it('a circle of events, each sent before any await, fails', async () => {
    const { clock, a, b } = setUp();
    const viaB = async () => void (await b.events.start({ after: a.events.finish }));
    const result = a.events.start({ perform: viaB });
    await clock.advanceAsync(300);
    expect(await result).toMatchObject(stuck);
  });

  it('a circle of events that are sent late fails at once, where traces list awaiters', async () => {
    const { clock, pause, a, b } = setUp({ listsAwaiters: true });
    const late = (send: () => unknown) => async () => void (await pause(10), await send());
    const result = a.events.start({
      perform: late(() => b.events.start({ perform: late(a.events.finish) })),
    });
    await clock.advanceAsync(5);
    const unrelated = (async () => await a.events.finish())();
    await clock.advanceAsync(15);
    expect([await result, await unrelated]).toMatchObject([stuck, { ok: true, from: 'created' }]);
  });

  it('a function that a callback leaves behind gets 300 ms, where they do not', async () => {
    const { clock, pause, a } = setUp();
    const finish = async () => await a.events.finish();
    void a.events.start({ perform: () => (void finish(), pause(299)) });
    await clock.advanceAsync(299);
    expect(a.history).toEqual(['created', 'started', 'finished']);
  });

  it('one of two callers that wait for each other fails', async () => {
    const { clock, a, b } = setUp();
    const results = Promise.all([
      a.events.start({ perform: async () => await b.events.finish() }),
      b.events.start({ perform: async () => await a.events.finish() }),
    ]);
    await clock.advanceAsync(300);
    expect((await results).filter(({ ok }) => !ok)).toMatchObject([stuck]);
  });

  it('an event that nothing waits for, and an unrelated caller, wait their turns', async () => {
    const { clock, pause, a } = setUp();
    void a.events.start({ perform: () => (void a.events.finish(), pause(60_000)) });
    await clock.advanceAsync(5);
    const unrelated = (async () => await a.events.start())();
    await clock.advanceAsync(60_000);
    expect(await unrelated).toMatchObject({ ok: true, from: 'finished' });
  });

  it('after may await the next event at any point', async () => {
    const { clock, pause, a } = setUp();
    const result = a.events.start({ after: () => pause(10).then(() => a.events.finish()) });
    await clock.advanceAsync(10);
    expect([(await result).errors, a.status]).toEqual([[], 'finished']);
  });

  it('a transaction holds after back, and puts records back', async () => {
    const { inTransaction, a, b } = setUp();
    const database = { transaction: (run: (tx: object) => Promise<unknown>) => run({}) };
    const log: string[] = [];
    await inTransaction(database, async (tx) => {
      await a.events.start({ tx, after: () => log.push('after a') });
      log.push('end');
    });
    const failing = inTransaction(database, async (tx) => {
      await b.events.start({ tx, after: () => log.push('after b') });
      throw new Error('no');
    });
    await expect(failing).rejects.toThrow('no');
    expect([log, a.status, b.status]).toEqual([['end', 'after a'], 'started', 'created']);
  });
});
