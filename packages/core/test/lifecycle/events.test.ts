import { createMachine, observeAll } from '@treestate/core';
import { defineLifecycle, type LifecycleRule } from '@treestate/core/lifecycle';
import { explore } from '@treestate/core/testing';
import { describe, expect, it, vi } from 'vitest';

interface Job {
  status: 'created' | 'started' | 'passed' | 'failed';
  fuel: number;
}

const states = ['created', 'started', 'passed', 'failed'] as const;
const newJob = (fields?: Partial<Job>): Job => ({ status: 'created', fuel: 1, ...fields });
const hasFuel = (job: Job) => job.fuel > 0;

const jobs = defineLifecycle<Job>()({
  field: 'status',
  states,
  events: {
    start: { from: 'created', if: hasFuel, perform: (job) => void (job.fuel -= 1) },
    finish: { from: 'started', to: ['passed', 'failed'] },
    retry: { from: ['passed', 'failed'], to: 'created' },
    fail: {},
  },
});

describe('an event', () => {
  it('moves the record, and says from where to where', async () => {
    const record = newJob();
    expect(await jobs.bind(record).events.start()).toEqual({
      ok: true,
      event: 'start',
      from: 'created',
      to: 'started',
      fellBack: false,
      errors: [],
    });
    expect(record).toEqual({ status: 'started', fuel: 0 });
  });

  it.each(states)('applies in %s if from lists that, or is absent', async (status) => {
    const applies = status === 'passed' || status === 'failed';
    const job = jobs.bind(newJob({ status }));
    expect(job.can('retry')).toBe(applies);
    expect((await job.send('retry')).reason).toBe(applies ? undefined : 'invalid');
    expect(await jobs.bind(newJob({ status })).send('fail')).toMatchObject({ to: 'failed' });
  });

  it('is refused by a guard, which the error names', async () => {
    const job = jobs.bind(newJob({ fuel: 0 }));
    expect(job.can('start')).toBe(false);
    expect(await job.send('start')).toEqual({
      ok: false,
      event: 'start',
      reason: 'refused',
      errors: [expect.stringContaining('hasFuel')],
    });
    expect(job.record).toEqual({ status: 'created', fuel: 0 });
  });

  it('goes to the target that the call chooses', async () => {
    const job = jobs.bind(newJob({ status: 'started' }));
    expect([job.can('finish'), job.can('finish', { to: 'failed' })]).toEqual([true, true]);
    await job.send('finish', { to: 'failed' });
    expect(job.status).toBe('failed');
  });

  it.each([undefined, 'created', 'nowhere'])('does not guess a target, given %s', async (to) => {
    const job = jobs.bind(newJob({ status: 'started' }));
    expect(await job.send('finish', { to } as never)).toMatchObject({
      reason: 'invalid',
      errors: [expect.stringContaining('"passed", "failed"')],
    });
    expect(job.can('finish', { to } as never)).toBe(to === undefined);
    expect(job.status).toBe('started');
  });

  it.each(['begin', 'constructor', '$after', '*', undefined])('%s is invalid', async (event) => {
    const job = jobs.bind(newJob());
    expect(job.can(event as 'start')).toBe(false);
    expect(await job.send(event as 'start')).toMatchObject({ ok: false, reason: 'invalid' });
  });

  it('uses the first of its rules that applies', async () => {
    const listed = defineLifecycle<Job>()({
      field: 'status',
      states,
      events: {
        advance: [
          { from: 'created', to: 'started' },
          { from: 'started', to: 'passed', if: hasFuel },
          { to: 'failed' },
        ],
      },
    });
    const advance = async (fields: Partial<Job>, to?: 'failed') => {
      const job = listed.bind(newJob(fields));
      await job.events.advance({ to });
      return job.status;
    };
    expect(await advance({ status: 'created' })).toBe('started');
    expect(await advance({ status: 'started' })).toBe('passed');
    expect(await advance({ status: 'started', fuel: 0 })).toBe('failed');
    expect(await advance({ status: 'started' }, 'failed')).toBe('failed');
    expect(await advance({ status: 'passed' })).toBe('failed');
  });

  it.each([
    [[true, true], [false, false], true],
    [[true, false], [false, false], false],
    [[true, true], [false, true], false],
  ])('with if %j and unless %j is allowed: %s', async (ifs, unlesses, allowed) => {
    const guards = (answers: boolean[]) => answers.map((answer) => () => answer);
    const job = defineLifecycle<Job>()({
      field: 'status',
      states,
      events: { start: { if: guards(ifs), unless: guards(unlesses) } },
    }).bind(newJob());
    expect(job.can('start')).toBe(allowed);
    expect((await job.send('start')).reason).toBe(allowed ? undefined : 'refused');
  });

  it('may be an object of a class, with state of its own', async () => {
    class Start implements LifecycleRule<Job, Job['status']> {
      readonly from = 'created';
      readonly #cost: number;
      runs = 0;
      constructor(cost: number) {
        this.#cost = cost;
      }
      if(job: Job) {
        return job.fuel >= this.#cost;
      }
      perform(job: Job) {
        job.fuel -= this.#cost;
        this.runs++;
      }
    }
    const start = new Start(3);
    const costly = defineLifecycle<Job>()({ field: 'status', states, events: { start } });
    const job = costly.bind(newJob({ fuel: 5 }));
    await job.events.start();
    expect([job.record, start.runs]).toEqual([{ status: 'started', fuel: 2 }, 1]);
    expect(costly.bind(newJob({ fuel: 2 })).can('start')).toBe(false);
  });
});

describe('callbacks', () => {
  it("run in order, each awaited, with those of all after the event's own", async () => {
    const log: string[] = [];
    const guard = (name: string, answer: boolean) => () => (log.push(name), answer);
    const note = (name: string) => async (job: Job) => {
      for (let i = log.length; i < 20; i++) await Promise.resolve();
      log.push(`${name} ${job.status}`);
    };
    const hooks = (owner: string) => ({
      if: guard(`${owner} if`, true),
      unless: guard(`${owner} unless`, false),
      before: note(`${owner} before`),
      perform: [note(`${owner} perform 1`), note(`${owner} perform 2`)],
      after: note(`${owner} after`),
    });
    const job = defineLifecycle<Job>()({
      field: 'status',
      states,
      events: { start: hooks('own') },
      all: hooks('all'),
      save: note('save'),
    }).bind(newJob());

    job.can('start');
    const guards = ['own if', 'all if', 'own unless', 'all unless'];
    expect(log.splice(0)).toEqual(guards);
    await job.events.start();
    expect(log).toEqual([
      ...guards,
      'own before created',
      'all before created',
      'own perform 1 created',
      'own perform 2 created',
      'all perform 1 created',
      'all perform 2 created',
      'save started',
      'own after started',
      'all after started',
    ]);
  });

  it('get the record, the arguments and the change', async () => {
    const [guard, callback, save] = [vi.fn(() => true), vi.fn(), vi.fn()];
    const record = newJob();
    const job = defineLifecycle<Job, { start: { type: string } }>()({
      field: 'status',
      states,
      events: { start: { if: guard, before: callback, perform: callback, after: callback } },
      save,
    }).bind(record);

    await job.events.start({ type: 'nightly' });

    const change = { event: 'start', from: 'created', to: 'started' };
    expect(guard.mock.calls).toEqual([[record, { type: 'nightly' }]]);
    expect(callback.mock.calls).toEqual(Array(3).fill([record, { type: 'nightly' }, change]));
    expect(save.mock.calls).toEqual([[record, change, { type: 'nightly' }]]);
  });
});

describe('a bound record', () => {
  it('knows where it is and has been', async () => {
    const job = jobs.bind(newJob());
    await job.events.start();
    await job.events.start();
    await job.send('finish', { to: 'passed' });
    expect(job.history).toEqual(['created', 'started', 'passed']);
    expect(states.filter(job.is)).toEqual(['passed']);
    expect(states.filter(job.was)).toEqual(['created', 'started', 'passed']);
  });

  it('holds the errors of its latest event', async () => {
    const job = jobs.bind(newJob());
    await job.events.retry();
    expect(job.errors).toEqual([expect.stringMatching(/"retry".*"created"/)]);
    await job.events.start();
    expect(job.errors).toEqual([]);
  });

  it('follows a status that was changed from outside', async () => {
    const job = jobs.bind(newJob());
    job.record.status = 'failed';
    expect([job.status, job.can('retry')]).toEqual(['failed', true]);
    await job.events.retry();
    expect(job.history).toEqual(['created', 'failed', 'created']);
  });

  it('is the same for the same record, and adds nothing to it', () => {
    const record = newJob();
    expect(jobs.bind(record)).toBe(jobs.bind(record));
    expect(Reflect.ownKeys(record)).toEqual(['status', 'fuel']);
  });
});

describe("a lifecycle's tree", () => {
  it('runs as any other, asking guards and touching no record', () => {
    const record = newJob();
    const machine = createMachine(jobs.tree, { deps: { record } }).start();
    machine.send('start');
    machine.send({ type: 'finish', args: { to: 'passed' } });
    expect(machine.snapshot.state).toBe('passed');
    expect(record).toEqual(newJob());
  });

  it('can be explored', async () => {
    const { unreached } = await explore(jobs.tree, {
      messages: ['start', 'fail', { type: 'finish', args: { to: 'passed' } }],
      deps: { record: newJob({ fuel: 0 }) },
    });
    expect(unreached).toEqual(['started', 'passed']);
  });

  it('is what runs events, so observers hear of them', async () => {
    const heard: unknown[] = [];
    const stop = observeAll((event) => {
      heard.push(event.type === 'step' ? event.outcome.entered : event.type);
    });
    await jobs.bind(newJob()).events.start();
    stop();
    expect(heard).toEqual(['started', ['started'], 'stopped']);
  });
});
