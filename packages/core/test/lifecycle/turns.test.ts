import { defineLifecycle, type EventResult } from '@treestate/core/lifecycle';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, it } from 'vitest';

const define = defineLifecycle();
const states = ['created', 'started', 'finished'] as const;

function setUp() {
  const clock = createTestClock();
  const log: string[] = [];
  const slowly = (name: string) => async () => {
    await new Promise<void>((resolve) => clock.setTimeout(resolve, 10));
    log.push(`${name} at ${clock.now()}`);
  };
  const jobs = define({
    field: 'status',
    states,
    events: {
      start: { from: 'created', perform: slowly('start'), after: slowly('after start') },
      finish: { from: 'started', perform: slowly('finish') },
    },
  });
  return { clock, log, jobs };
}

describe('events on one record', () => {
  it('run one at a time, in the order sent, each seeing what the last left', async () => {
    const { clock, log, jobs } = setUp();
    const record = {};
    const results = (['start', 'start', 'finish'] as const).map((event) =>
      jobs.bind(record).send(event),
    );
    await clock.advanceAsync(100);
    expect((await Promise.all(results)).map(({ ok }) => ok)).toEqual([true, false, true]);
    expect(log).toEqual(['start at 10', 'after start at 20', 'finish at 30']);
  });

  it('need not wait for an after that was under way when they were sent', async () => {
    const { clock, log, jobs } = setUp();
    const job = jobs.bind({});
    void job.events.start();
    await clock.advanceAsync(15);
    void job.events.finish();
    await clock.advanceAsync(100);
    expect(log).toEqual(['start at 10', 'after start at 20', 'finish at 25']);
  });

  it('wait for the whole of an event that had not been saved when they were sent', async () => {
    const { clock, log, jobs } = setUp();
    const job = jobs.bind({});
    void job.events.start();
    await clock.advanceAsync(5);
    void job.events.finish();
    await clock.advanceAsync(100);
    expect(log).toEqual(['start at 10', 'after start at 20', 'finish at 30']);
  });

  it('do not overlap each other once an after has freed the record', async () => {
    const { clock, log, jobs } = setUp();
    const job = jobs.bind({});
    const results: Promise<EventResult>[] = [job.events.start(), job.events.finish()];
    await clock.advanceAsync(12);
    results.push(job.events.finish());
    await clock.advanceAsync(100);
    expect((await Promise.all(results)).map(({ ok }) => ok)).toEqual([true, true, false]);
    expect(log).toEqual(['start at 10', 'after start at 20', 'finish at 22']);
  });

  it('do not wait for those on another', async () => {
    const { clock, log, jobs } = setUp();
    void jobs.bind({}).events.start();
    void jobs.bind({}).events.start();
    await clock.advanceAsync(10);
    expect(log).toEqual(['start at 10', 'start at 10']);
  });

  it("take turns across lifecycles, so that one's failure cannot undo the other's work", async () => {
    const clock = createTestClock();
    const events = { start: {} };
    const save = () => new Promise((resolve) => clock.setTimeout(() => resolve(false), 10));
    const record = {};
    const build = define({ field: 'build', states, events, save }).bind(record);
    const review = define({ field: 'review', states, events }).bind(record);
    void build.events.start();
    await clock.advanceAsync(5);
    void review.events.start();
    await clock.advanceAsync(5);
    expect(record).toEqual({ build: 'created', review: 'started' });
  });
});

describe('an event sent from a callback', () => {
  const chain = (phase: string, callback: (finish: () => Promise<EventResult>) => unknown) => {
    const job = define({
      field: 'status',
      states,
      events: {
        start: { [phase]: (): unknown => callback(job.events.finish) },
        finish: { from: 'started' },
      },
    }).bind({});
    return job;
  };

  it.each(['before', 'perform', 'after'])('in %s waits its turn', async (phase) => {
    let finished: Promise<EventResult> | undefined;
    const job = chain(phase, (finish) => void (finished = finish()));
    expect(await job.events.start()).toMatchObject({ ok: true, to: 'started' });
    expect(await finished).toMatchObject({ ok: true, from: 'started' });
  });

  it('may be awaited in after', async () => {
    const job = chain('after', async (finish) => expect((await finish()).ok).toBe(true));
    expect(await job.events.start()).toMatchObject({ ok: true, to: 'started', errors: [] });
    expect(job.history).toEqual(['created', 'started', 'finished']);
  });

  it.each([1, 2, 50])('may be awaited in after, following %i other awaits', async (count) => {
    const job = chain('after', async (finish) => {
      for (let done = 0; done < count; done++) await Promise.resolve();
      expect((await finish()).ok).toBe(true);
    });
    expect(await job.events.start()).toMatchObject({ ok: true, to: 'started', errors: [] });
    expect(job.history).toEqual(['created', 'started', 'finished']);
  });

  it('may be awaited in after, behind an event that was waiting already', async () => {
    const clock = createTestClock();
    const job = chain('after', async (finish) => {
      await new Promise<void>((resolve) => clock.setTimeout(resolve, 10));
      expect((await finish()).reason).toBe('invalid');
    });
    const results = Promise.all([job.events.start(), job.events.finish()]);
    await clock.advanceAsync(9);
    expect(job.status).toBe('started');
    await clock.advanceAsync(1);
    expect(await results).toMatchObject([{ ok: true, errors: [] }, { ok: true }]);
  });

  it('may be awaited in after through a promise that is not native', async () => {
    const job = chain('after', (finish) => ({
      then: (resolve: () => void) => finish().then(resolve),
    }));
    await job.events.start();
    expect(job.status).toBe('finished');
  });

  it('waits its turn if an async perform does not wait for it', async () => {
    let finished: Promise<EventResult> | undefined;
    const job = chain('perform', async (finish) => {
      finished = finish();
      await Promise.resolve();
    });
    expect((await job.events.start()).ok).toBe(true);
    expect(await finished).toMatchObject({ ok: true, from: 'started' });
  });

  describe.each(['before', 'perform'])('that %s waits for', (phase) => {
    it.each<[string, Parameters<typeof chain>[1]]>([
      ['by returning it', (finish) => finish()],
      ['with await', async (finish) => void (await finish())],
      ['with then', (finish) => finish().then(({ ok }) => ok)],
      ['with finally', (finish) => finish().finally(() => {})],
      ['with Promise.all', (finish) => Promise.all([finish(), finish()])],
    ])('%s fails the event, and frees the record', async (_, callback) => {
      const job = chain(phase, callback);
      expect(await job.events.start()).toMatchObject({
        reason: 'failed',
        cause: { code: 'BAD_DEFINITION', state: 'created' },
      });
      expect((await job.events.finish()).reason).toBe('invalid');
    });
  });

  it('that save waits for never runs, and what save goes on to do is undone', async () => {
    let inner: EventResult | undefined;
    const job = define({
      field: 'status',
      states,
      events: { start: {}, finish: {} },
      async save(record): Promise<void> {
        inner = await job.events.finish();
        record.saved = true;
      },
    }).bind({});
    const { cause } = await job.events.start();
    expect(inner).toMatchObject({ event: 'finish', reason: 'failed', cause });
    expect(job.record).toEqual({ status: 'created' });
    expect(await job.events.start({ save: false })).toMatchObject({ ok: true, from: 'created' });
  });
});
