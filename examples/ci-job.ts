// Ordered states and timestamps: reports may arrive late, and a job still never moves back.
import { defineLifecycle, type StatusChange } from '@treestate/core/lifecycle';
import { createTestClock } from '@treestate/core/testing';

interface Job {
  status: 'created' | 'queued' | 'started' | 'passed' | 'failed';
  worker?: string;
  startedAt?: Date;
  passedAt?: Date;
}

const noteWorker = (job: Job, { worker }: { worker: string }) => (job.worker = worker);
const announce = (_job: Job, _args: object, { event, from, to }: StatusChange) =>
  console.log(from === to ? `${event}: still ${to}` : `${event}: ${from} -> ${to}`);

// This clock keeps the output the same. Without it, timestamps take the real time.
const clock = createTestClock(Date.parse('2030-01-01T09:00:00Z'));

export const jobs = defineLifecycle<Job, { queue: { worker: string } }>()({
  id: 'job',
  field: 'status',
  states: ['created', 'queued', 'started', 'passed', 'failed'],
  ordered: true,
  timestamps: true,
  clock,
  events: {
    queue: { perform: noteWorker },
    start: {},
    finish: { from: 'started', to: ['passed', 'failed'] },
  },
  all: { after: announce },
});

const job = jobs.bind({ status: 'created' });

await job.events.start();
// This report was overtaken. Its callbacks run, and the status stays.
await job.events.queue({ worker: 'linux-7' });
clock.advance(90_000);
await job.events.finish({ to: 'passed' });

console.log(job.history.join(', '));
console.log(JSON.stringify(job.record, null, 2));
