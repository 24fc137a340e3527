import { defineLifecycle } from '@treestate/core/lifecycle';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { thrownBy } from '../support/harness.js';

const define = defineLifecycle();
const states = ['created', 'started'] as const;
const down = new Error('down');

/** A store whose writes take 10 ms, and fail for the status `failsOn`. */
function setUp(options: { status?: string; failsOn?: string; save?: () => unknown }) {
  const clock = createTestClock();
  const store = { status: options.status };
  const after = vi.fn();
  const job = define({
    field: {
      get: () => store.status,
      async set(_, status) {
        await new Promise<void>((resolve) => clock.setTimeout(resolve, 10));
        if (status === options.failsOn) throw down;
        store.status = status;
      },
    },
    states,
    events: { start: { after } },
    timestamps: true,
    save: options.save,
  }).bind({});
  const start = async () => {
    const settled = job.events.start().then((result) => ({ ...result, at: clock.now() }));
    await clock.advanceAsync(100);
    return settled;
  };
  return { clock, store, after, job, start };
}

describe('an async field.set', () => {
  it('is over before save', async () => {
    const save = vi.fn((): unknown => store.status);
    const { store, start } = setUp({ status: 'created', save });
    expect(await start()).toMatchObject({ ok: true, at: 10 });
    expect(save).toHaveReturnedWith('started');
  });

  it('fails the event if it rejects', async () => {
    const save = vi.fn();
    const { job, after, start } = setUp({ status: 'created', failsOn: 'started', save });
    expect(await start()).toMatchObject({ reason: 'failed', cause: down, errors: ['down'] });
    expect([job.history, job.record]).toEqual([['created'], {}]);
    expect(save).not.toHaveBeenCalled();
    expect(after).not.toHaveBeenCalled();
  });

  it('has put the status back by the time a failure is reported', async () => {
    const { store, start } = setUp({ status: 'created', save: () => false });
    expect(await start()).toMatchObject({ reason: 'failed', at: 20 });
    expect(store.status).toBe('created');
  });

  it('that cannot put the status back is listed after the first error', async () => {
    const cause = new Error('full');
    const save = () => Promise.reject(cause);
    const { job, start } = setUp({ status: 'created', failsOn: 'created', save });
    expect(await start()).toMatchObject({ reason: 'failed', cause, errors: ['full', 'down'] });
    expect(job.status).toBe('started');
  });

  it('writes the initial status before the first event begins', async () => {
    const { store, start } = setUp({});
    expect(await start()).toMatchObject({ ok: true, from: 'created', at: 20 });
    expect(store.status).toBe('started');
  });

  it('that cannot write the initial status is listed in errors, and blocks nothing', async () => {
    const { clock, job, start } = setUp({ failsOn: 'created' });
    await clock.advanceAsync(10);
    expect([job.status, job.errors]).toEqual(['created', ['down']]);
    expect((await start()).ok).toBe(true);
  });
});

it.each([
  ['resolves', () => Promise.resolve('created')],
  ['rejects', () => Promise.reject(down)],
])('an async field.get that %s is an error from bind', (_, get) => {
  const set = vi.fn();
  const jobs = define({ field: { get: get as never, set }, states, events: { start: {} } });
  expect(thrownBy(() => jobs.bind({}))).toMatchObject({
    code: 'BAD_DEFINITION',
    message: expect.stringContaining('field.get'),
  });
  expect(set).not.toHaveBeenCalled();
});
