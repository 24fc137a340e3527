import { defineLifecycle } from '@treestate/core/lifecycle';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, it, vi } from 'vitest';

const define = defineLifecycle();
const base = {
  field: 'status',
  states: ['created', 'started', 'finished'],
  events: { start: {}, finish: {} },
} as const;

describe('initial', () => {
  it.each([{}, { status: null }])('is the first state, and bind gives it to %o', (record) => {
    expect(define(base).bind(record).record).toEqual({ status: 'created' });
  });

  it('may be another, and leaves a stored status alone', () => {
    const jobs = define({ ...base, initial: 'started' });
    expect(jobs.bind({}).history).toEqual(['started']);
    expect(jobs.bind({ status: 'created' }).status).toBe('created');
  });
});

describe('ordered', () => {
  it('runs the callbacks of an event that would move back, and leaves the status', async () => {
    const [callback, save] = [vi.fn(), vi.fn()];
    const all = { before: callback, perform: callback, after: callback };
    const job = define({ ...base, ordered: true, timestamps: true, all, save }).bind({
      status: 'finished',
    });
    expect(await job.events.start()).toMatchObject({ ok: true, from: 'finished', to: 'finished' });
    expect(job.record).toEqual({ status: 'finished' });
    expect(callback).toHaveBeenCalledTimes(3);
    expect(save).toHaveBeenCalledOnce();
  });

  it('lets an event skip ahead', async () => {
    const job = define({ ...base, ordered: true }).bind({});
    await job.events.finish();
    expect(job.history).toEqual(['created', 'finished']);
  });

  it('is off by default', async () => {
    const job = define(base).bind({ status: 'finished' });
    await job.events.start();
    expect(job.status).toBe('started');
  });
});

describe('timestamps', () => {
  it('date each status in time for save, and keep one that is set', async () => {
    const clock = createTestClock(1000);
    const saved: object[] = [];
    const save = (record: object) => saved.push({ ...record });
    const job = define({ ...base, timestamps: true, clock, save }).bind({ startedAt: null });
    for (const event of ['start', 'finish', 'start'] as const) {
      await job.send(event);
      clock.advance(1000);
    }
    expect(saved).toEqual([
      { status: 'started', startedAt: new Date(1000) },
      { status: 'finished', startedAt: new Date(1000), finishedAt: new Date(2000) },
      { status: 'started', startedAt: new Date(1000), finishedAt: new Date(2000) },
    ]);
  });

  it('keep a time that a callback has set', async () => {
    const start = { perform: (job: Record<string, unknown>) => (job.startedAt = 'noon') };
    const job = define({ ...base, timestamps: true, events: { start } }).bind({});
    await job.events.start();
    expect(job.record.startedAt).toBe('noon');
  });

  it('go only to the fields that are named, if any are', async () => {
    const job = define({ ...base, timestamps: { finished: 'ended_at' } }).bind({});
    await job.events.start();
    await job.events.finish();
    expect(job.record).toEqual({ status: 'finished', ended_at: expect.any(Date) });
  });

  it('have camel-case names', async () => {
    const states = ['new', 'on_hold'] as const;
    const job = define({
      ...base,
      states,
      events: { hold: { to: 'on_hold' } },
      timestamps: true,
    }).bind({});
    await job.events.hold();
    expect(Object.keys(job.record)).toEqual(['status', 'onHoldAt']);
  });

  it('tell was about a record that has just been loaded', () => {
    const row = { status: 'finished', createdAt: null, startedAt: new Date(0) };
    const job = define({ ...base, timestamps: true }).bind(row);
    expect(base.states.filter(job.was)).toEqual(['started', 'finished']);
  });
});

describe('save', () => {
  it('is left out when the call says so', async () => {
    const [save, after] = [vi.fn(), vi.fn()];
    const job = define({ ...base, save, all: { after } }).bind({});
    expect(await job.events.start({ save: false })).toMatchObject({ ok: true, to: 'started' });
    expect(save).not.toHaveBeenCalled();
    expect(after).toHaveBeenCalledOnce();
  });
});

describe('fallback', () => {
  const setUp = (record: Record<string, unknown>) => {
    const [own, shared, save] = [vi.fn(), vi.fn(), vi.fn()];
    const job = define({
      field: 'status',
      states: ['created', 'started', 'broken'],
      events: { start: { from: 'created', unless: (job) => !!job.paused, perform: own } },
      all: { unless: (job) => !!job.locked, after: shared },
      fallback: 'broken',
      save,
    }).bind(record);
    return { job, calls: () => [own, shared, save].map(({ mock }) => mock.calls.length) };
  };

  it('takes an event that has no rule for the status, with the callbacks of all alone', async () => {
    const { job, calls } = setUp({ status: 'started' });
    expect(job.can('start')).toBe(false);
    expect(await job.events.start()).toMatchObject({ ok: true, fellBack: true, to: 'broken' });
    expect([job.status, calls()]).toEqual(['broken', [0, 1, 1]]);
  });

  it.each([
    ['was refused', { status: 'created', paused: true }, 'start', {}, 'refused'],
    ['a guard in all refuses', { status: 'started', locked: true }, 'start', {}, 'refused'],
    ['has the wrong target', { status: 'created' }, 'start', { to: 'created' }, 'invalid'],
    ['does not exist', { status: 'created' }, 'begin', {}, 'invalid'],
  ])('does not take an event that %s', async (_, record, event, args, reason) => {
    const { job, calls } = setUp({ ...record });
    expect((await job.send(event as 'start', args as object)).reason).toBe(reason);
    expect([job.record, calls()]).toEqual([record, [0, 0, 0]]);
  });
});

describe('field as { get, set }', () => {
  it('keeps the status elsewhere, and puts it back after a failure', async () => {
    const statuses = new Map<number, string>();
    const job = defineLifecycle<{ id: number }>()({
      ...base,
      field: {
        get: ({ id }) => statuses.get(id),
        set: ({ id }, status) => statuses.set(id, status),
      },
      save: (_, { to }) => to !== 'finished',
    }).bind(Object.freeze({ id: 7 }));

    expect(statuses.get(7)).toBe('created');
    await job.events.start();
    expect((await job.events.finish()).reason).toBe('failed');
    expect(statuses.get(7)).toBe('started');
  });
});
