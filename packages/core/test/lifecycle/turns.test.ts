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

  it('wait for an after that is under way', async () => {
    const { clock, log, jobs } = setUp();
    const job = jobs.bind({});
    void job.events.start();
    await clock.advanceAsync(15);
    void job.events.finish();
    await clock.advanceAsync(100);
    expect(log).toEqual(['start at 10', 'after start at 20', 'finish at 30']);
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
});
