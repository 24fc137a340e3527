import { defineLifecycle, type EventResult } from '@treestate/core/lifecycle';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pause = (ms = 10) => new Promise((resolve) => setTimeout(resolve, ms));

/** What a promise has given after `ms`, or `'pending'`. */
async function within<T>(ms: number, promise: Promise<T>) {
  let value: T | 'pending' = 'pending';
  void promise.then((given) => (value = given));
  await vi.advanceTimersByTimeAsync(ms);
  return value as T | 'pending';
}

type Code = () => unknown;
/** `store` runs in `save`, whose own name a call reserves. */
type Script = { [Phase in 'before' | 'perform' | 'set' | 'store' | 'after']?: Code };

/** A record whose `go` runs what the call gives it, and whose `poke` runs nothing. */
function create(id: string) {
  const state = { status: 'new', script: {} as Script };
  return defineLifecycle<object, { go: Script }>()({
    id,
    field: {
      get: () => state.status,
      set: (_, status) => ((state.status = status), status === 'gone' && state.script.set?.()),
    },
    states: ['new', 'gone', 'poked'],
    events: {
      go: {
        to: 'gone',
        before: (_, script) => (state.script = script).before?.(),
        perform: (_, { perform }) => perform?.(),
        after: (_, { after }) => after?.(),
      },
      poke: {},
    },
    save: (_, { event }) => event !== 'go' || state.script.store?.(),
  }).bind({});
}

const later = (code: Code) => async () => {
  await pause();
  await code();
};
const stuck = { reason: 'failed', cause: { code: 'BAD_DEFINITION' } };
type Send = () => Promise<EventResult>;
const deep = async (depth: number, send: Send): Promise<unknown> =>
  depth % 2 ? await deep(depth - 1, send) : depth ? deep(depth - 1, send) : send();

describe('an event that would wait for itself', () => {
  it.each<[string, (send: Send) => unknown]>([
    ['returns it', (send) => send()],
    ['awaits it', async (send) => void (await send())],
  ])('fails at once, with no timer, if a callback %s', async (_, wait) => {
    const a = create('a');
    const settings = () => [Error.stackTraceLimit, Error.prepareStackTrace];
    const before = settings();
    expect(await a.events.go({ perform: () => wait(a.events.poke) })).toMatchObject(stuck);
    expect([vi.getTimerCount(), settings()]).toEqual([0, before]);
  });

  it.each(['before', 'perform', 'set', 'store'])('late in %s fails', async (phase) => {
    const a = create('a');
    let inner: EventResult | undefined;
    const outer = a.events.go({ [phase]: later(async () => (inner = await a.events.poke())) });
    expect(await within(10, outer)).toMatchObject(stuck);
    expect([inner, a.status]).toMatchObject([stuck, 'new']);
    expect((await a.events.poke()).ok).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each<[string, number, (send: Send) => unknown]>([
    ['Promise.all', 10, (send) => Promise.all([send(), send()])],
    ['Promise.allSettled', 10, (send) => Promise.allSettled([send()])],
    ['a chain', 10, (send) => send().then(String).catch(String).finally(String)],
    ['a later tick', 10, (send) => new Promise((end) => process.nextTick(() => send().then(end)))],
    ['Promise.race', 10, (send) => Promise.race([send(), new Promise(() => {})])],
    ['Promise.any', 10, (send) => Promise.any([send()])],
    ['50 functions', 10, (send) => deep(50, send)],
    [
      'a function that it awaits only later',
      210,
      async (send) => {
        const sent = deep(1, send);
        await pause(150);
        await sent;
      },
    ],
    [
      'a function with two listeners',
      10_010,
      (send) => {
        const sent = deep(1, send);
        return Promise.all([sent, sent]);
      },
    ],
    ['a catch', 10, (send) => send().catch(() => {})],
    ['a listener', 10_010, (send) => new Promise((end) => send().then(({ ok }) => end(ok)))],
  ])('through %s fails within %i ms', async (_, ms, wait) => {
    const a = create('a');
    const outer = a.events.go({ perform: later(() => wait(a.events.poke)) });
    expect(await within(ms, outer)).toMatchObject(stuck);
  });

  it('fails if someone else sent the event that it awaits', async () => {
    const a = create('a');
    const first = a.events.go({ perform: later(() => second) });
    const second: Promise<unknown> = a.events.poke();
    expect(await within(10, Promise.all([first, second]))).toMatchObject([stuck, stuck]);
  });

  it('through other records fails with the chain, and puts each back', async () => {
    const [a, b, c] = [create('a'), create('b'), create('c')];
    const viaC = () => c.events.go({ store: later(a.events.poke) });
    const outer = a.events.go({ perform: () => b.events.go({ before: later(viaC) }) });
    expect(await within(20, outer)).toMatchObject({
      ...stuck,
      errors: [
        expect.stringContaining(
          '"go" of "a" would wait for itself: it waits in perform for "go" of "b", ' +
            'which waits in before for "go" of "c", which waits in save for "poke" of "a", ' +
            'which is in line behind "go" of "a".',
        ),
      ],
    });
    expect([a.status, b.status, c.status]).toEqual(['new', 'new', 'new']);
  });

  it("through another's after fails, and that one stays saved", async () => {
    const [order, part] = [create('order'), create('part')];
    const outer = order.events.go({ perform: () => part.events.go({ after: order.events.poke }) });
    expect(await within(0, outer)).toMatchObject(stuck);
    expect([order.status, part.status]).toEqual(['new', 'gone']);
    expect(part.errors).toEqual([expect.stringContaining('waits in after for "poke" of "order"')]);
  });

  it('again and again fails each time', async () => {
    const order = create('order');
    const outer = order.events.go({
      async perform() {
        for (let i = 0; i < 50; i++) await create('part').events.go({ after: order.events.poke });
      },
    });
    expect(await within(0, outer)).toMatchObject(stuck);
  });

  it('by awaiting its own promise fails, or in after lists the error', async () => {
    const [a, b] = [create('a'), create('b')];
    const first: Promise<unknown> = a.events.go({ perform: () => first });
    const second: Promise<unknown> = b.events.go({ after: () => second });
    expect(await within(0, Promise.all([first, second]))).toMatchObject([
      stuck,
      { ok: true, cause: stuck.cause },
    ]);
  });

  it('does not take with it an unrelated caller that is in line', async () => {
    const a = create('a');
    const all = Promise.all([a.events.go({ perform: later(a.events.poke) }), a.events.go()]);
    expect(await within(10, all)).toMatchObject([stuck, { ok: true, from: 'new' }]);
  });
});

describe("callers that wait for each other's records", () => {
  it.each([2, 3, 10])('lose one event of %i, and the others go on', async (count) => {
    const records = Array.from({ length: count }, (_, i) => create(`r${i}`));
    const all = records.map((record, i) =>
      record.events.go({ perform: later(records[(i + 1) % count]!.events.poke) }),
    );
    const results = (await within(10, Promise.all(all))) as EventResult[];
    const failed = results.filter(({ ok }) => !ok);
    expect(failed).toMatchObject([stuck]);
    for (const i of records.keys()) expect(failed[0]!.errors[0]).toContain(`"go" of "r${i}"`);
  });

  it('lose none if one of them is in after', async () => {
    const [a, b] = [create('a'), create('b')];
    const all = Promise.all([
      a.events.go({ perform: () => pause(20), after: later(b.events.poke) }),
      b.events.go({ perform: later(a.events.poke) }),
    ]);
    expect(await within(30, all)).toMatchObject([{ errors: [] }, { errors: [] }]);
  });

  it('always end, however they are tangled', async () => {
    const call = fc.memo((depth): fc.Arbitrary<Call> =>
      fc.record({
        record: fc.nat(3),
        phase: fc.constantFrom('perform', 'store', 'after'),
        delay: fc.nat(20),
        together: fc.boolean(),
        calls: depth > 1 ? fc.array(call(), { maxLength: 2 }) : fc.constant([]),
      }),
    );
    type Call = { record: number; phase: string; delay: number; together: boolean; calls: Call[] };

    const ends = fc.asyncProperty(fc.array(call(3), { maxLength: 4 }), async (callers) => {
      const records = ['a', 'b', 'c', 'd'].map(create);
      const send = ({ record, phase, delay, together, calls }: Call): Promise<unknown> =>
        records[record]!.events.go({
          async [phase]() {
            await pause(delay);
            if (together) await Promise.all(calls.map(send));
            else for (const each of calls) await send(each);
          },
        });
      expect(await within(9000, Promise.all(callers.map(send)))).not.toBe('pending');
      expect(vi.getTimerCount()).toBe(0);
    });
    await fc.assert(ends, { seed: 12, numRuns: 300 });
  });
});

describe('an event waits its turn', () => {
  it('for as long as it takes, if an unrelated caller sent it', async () => {
    const a = create('a');
    void a.events.go({ perform: () => pause(60_000) });
    await vi.advanceTimersByTimeAsync(5);
    const second = (async () => await a.events.poke())();
    expect(await within(60_000, second)).toMatchObject({ ok: true, from: 'gone' });
  });

  it("if another record's callback awaits it, and there is no circle", async () => {
    const [a, b] = [create('a'), create('b')];
    void a.events.go({ perform: () => pause(60_000) });
    expect(await within(60_000, b.events.go({ perform: a.events.poke }))).toMatchObject({
      ok: true,
    });
    expect(a.history).toEqual(['new', 'gone', 'poked']);
  });

  it.each<[string, number, (send: Send) => unknown]>([
    ['drops it', 60_000, (send) => send()],
    ['puts a catch on it', 60_000, (send) => send().catch(() => {})],
    ['puts a then on it', 9000, (send) => send().then(String, String)],
    ['puts a finally on it', 9000, (send) => send().finally(() => {})],
    ['leaves it to an async function', 9000, async (send) => void (await send())],
  ])('if a callback %s and goes on for %i ms', async (_, ms, sendOff) => {
    const a = create('a');
    const outer = a.events.go({ perform: later(() => (sendOff(a.events.poke), pause(ms))) });
    expect(await within(ms + 10, outer)).toMatchObject({ ok: true });
    expect([a.history, vi.getTimerCount()]).toEqual([['new', 'gone', 'poked'], 0]);
  });

  it('if a callback begins by leaving it to an async function', async () => {
    const a = create('a');
    const outer = a.events.go({ perform: () => (void deep(3, a.events.poke), pause(9000)) });
    expect(await within(9000, outer)).toMatchObject({ ok: true });
    expect([a.history, vi.getTimerCount()]).toEqual([['new', 'gone', 'poked'], 0]);
  });

  it('if what awaits it outlives the callback that started it', async () => {
    const a = create('a');
    void a.events.go({ perform: () => void later(a.events.poke)(), store: () => pause(60_000) });
    await vi.advanceTimersByTimeAsync(60_000);
    expect(a.history).toEqual(['new', 'gone', 'poked']);
  });

  it('if perform sends it and after awaits it', async () => {
    const a = create('a');
    let sent: unknown;
    const outer = a.events.go({ perform: () => void (sent = a.events.poke()), after: () => sent });
    expect(await within(0, outer)).toMatchObject({ ok: true, errors: [] });
    expect(a.status).toBe('poked');
  });
});
