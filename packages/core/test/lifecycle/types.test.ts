import { afterAll, describe, expect, it } from 'vitest';
import { createProject, surprises, versions } from '../support/diagnostics.js';

const PRELUDE = `
import { createMachine, defineTree, recordHistory } from '@treestate/core';
import { defineLifecycle, inTransaction, type LifecycleRule } from '@treestate/core/lifecycle';
import { explore } from '@treestate/core/testing';

export interface Job {
  status: 'created' | 'started' | 'passed' | 'failed';
  fuel: number;
  began?: Date;
}
declare const record: Job;
const states = ['created', 'started', 'passed', 'failed'] as const;
const define = defineLifecycle<Job>();
`;

const DEFINITIONS = `
define({
  field: 'status',
  states: ['created', 'started'],
  initial: 'passed', // error "passed".* not assignable
  fallback: 'strated', // error Did you mean '"started"'
  timestamps: { started: 'begun' }, // error Did you mean '"began"'
  events: {
    a: { from: 'craeted', to: 'started' }, // error "craeted".* not assignable
    b: { to: 'failed' }, // error "failed".* not assignable
    c: [{ to: 'started' }, { to: ['started', 'passed'] }], // error "passed".* not assignable
    d: { form: 'created', to: 'started' }, // error 'form' does not exist
    e: { to: 'started', if: async (job) => job.fuel > 0 }, // error Promise<boolean>
    f: { to: 'started', perform: (job) => job.feul }, // error 'feul' does not exist on type 'Job'
    g: { to: 'started', perform: (_, args) => args.litres }, // error 'litres' does not exist
    h: { to: 'started', after: [(_, __, { from }) => from === 'failed'] }, // error no overlap
  },
});
define({ field: 'state', states, events: {} }); // error "state".* not assignable
define({ field: 'status', states: ['created', 'gone'], events: {} }); // error "gone".* not assignable
define({ field: 'status', states, events: {}, orderd: true }); // error 'orderd' does not exist
define({ field: 'status', states, events: {}, save: (job) => job.id }); // error 'id' does not exist
defineLifecycle<Job, { strat: object }>()({ field: 'status', states, events: { start: {} } }); // error 'start' does not exist.*'strat'

const elsewhere = define({
  field: { get: (job) => String(job.fuel), set: (_, status) => status satisfies 'on' | 'off' },
  states: ['on', 'off'],
  events: { flip: { to: 'on' } },
});
elsewhere.bind(record).status satisfies 'on' | 'off';

const lone = defineLifecycle<Job, { start: { litres: number } }>()({
  field: 'status',
  states,
  events: { start: { perform: (job, { litres }) => (job.fuel -= litres) } },
});
lone.bind(record).events.start({ litres: 1 });
lone.bind(record).events.stop(); // error 'stop' does not exist
`;

const CALLS = `
class Retry implements LifecycleRule<Job, Job['status']> {
  readonly to = 'created';
  attempts = 0;
  perform() { this.attempts++; }
}
export const jobs = defineLifecycle<Job, { start: { litres: number }; fail: { why?: string } }>()({
  field: 'status',
  states,
  events: {
    start: { if: (job, { litres }) => job.fuel >= litres },
    finish: { from: 'started', to: ['passed', 'failed'] },
    judge: [{ if: (job) => job.fuel > 0, to: 'passed' }, { to: 'failed' }],
    fail: { after: (_, { why }) => why?.length },
    retry: new Retry(),
  },
});
const job = jobs.bind(record);
jobs.bind({ status: 'created' }); // error 'fuel' is missing

job.events.start({ litres: 1, save: false });
job.events.start(); // error Expected 1 arguments
job.events.start({ litres: '1' }); // error 'string' is not assignable to type 'number'
job.events.fail();
job.events.fail({ wyh: '' }); // error 'wyh' does not exist
job.events.retry({ litres: 1 }); // error 'litres' does not exist
job.events.begin(); // error 'begin' does not exist
job.send('begin'); // error Expected 2|"begin"
job.send('finish', { to: 'passed' });
job.send('finish'); // error Expected 2 arguments
job.send('finish', { to: 'created' }); // error "created".* not assignable
job.send('judge');
job.send('judge', { to: 'failed' });
job.send('judge', { to: 'started' }); // error "started".* not assignable
job.can('finish');
job.can('start'); // error Expected 2 arguments
job.is('done'); // error "done".* not assignable
job.was('done'); // error "done".* not assignable
job.history satisfies readonly Job['status'][];

const result = await job.events.retry();
result.to; // error 'to' does not exist
if (result.ok) result.to satisfies Job['status'];
else result.reason satisfies 'invalid' | 'refused' | 'failed';
result.cause.message; // error 'unknown'

const history = recordHistory(createMachine(jobs.tree, { deps: { record } }));
history.was('started');
history.enteredAt('done'); // error "done".* not assignable
`;

const TRANSACTIONS = `
export interface Tx { query(sql: string): Promise<void> }
declare const db: { transaction<T>(run: (tx: Tx) => Promise<T>): Promise<T> };
declare const tx: Tx;

class Fail implements LifecycleRule<Job, Job['status'], object, Tx> {
  perform(_: Job, args: { tx: Tx }) { return args.tx.query(''); }
}
export const jobs = defineLifecycle<Job, { start: { litres: number } }>()({
  field: 'status',
  states,
  events: {
    start: { perform: (_, { tx, litres }) => tx.query(litres.toFixed()) },
    fail: new Fail(),
    a: { to: 'passed', if: (_, args) => !!args.tx }, // error 'tx' does not exist
    b: { to: 'passed', after: (_, args) => args.tx }, // error 'tx' does not exist
  },
  all: { before: (_, { tx }) => tx.query('') },
  save: (_, __, { tx, litres }) => tx.query(litres.toFixed()), // error possibly 'undefined'
  database: db,
});
const job = jobs.bind(record);
job.events.fail();
job.events.start({ litres: 1, tx });
job.events.fail({ tx: 1 }); // error 'number' is not assignable
(await inTransaction(db, (tx) => job.events.fail({ tx }))).ok satisfies boolean;

const plain = define({ field: 'status', states, events: { start: {} } });
plain.bind(record).events.start({ tx }); // error 'tx' does not exist
define({ field: 'status', states, events: {}, database: {} }); // error 'transaction' is missing
`;

const EXPLORING = `
const door = defineTree<{
  messages: { type: 'open' } | { type: 'lock'; by: 'key' | 'code' };
  input: { root: number };
  deps: { now(): number };
}>()({ states: { shut: {}, ajar: {} } });
const deps = { now: () => 0 };

const { paths } = await explore(door, { messages: ['open', { type: '$advance', ms: 5 }], deps, input: 1 });
paths.ajar?.map((step) => step.type === 'lock' && step.by);
paths.wide; // error 'wide' does not exist
explore(door, { messages: (_) => [{ type: 'lock', by: 'key' }], deps: (clock) => clock, input: 1 });
explore(door, { messages: ['lock'], deps, input: 1 }); // error "lock".* not assignable
explore(door, { messages: [], input: 1 }); // error DepsOption
explore(door, { messages: [], deps }); // error '(input|from)' is missing
`;

const files = {
  'definitions.ts': PRELUDE + DEFINITIONS,
  'calls.ts': PRELUDE + CALLS,
  'transactions.ts': PRELUDE + TRANSACTIONS,
  'exploring.ts': PRELUDE + EXPLORING,
};

const project = await createProject();
afterAll(() => project.remove());

describe('the types of lifecycles, histories and explorations', () => {
  it.each(versions)(
    'reject the marked lines, and no others, in TypeScript %s',
    async (version) => {
      const { diagnostics } = await project.compile(version, files);
      const found = Object.entries(files).flatMap(([name, source]) =>
        surprises(
          source,
          diagnostics.filter(({ file }) => file === name),
        ),
      );
      expect(found.join('\n\n')).toBe('');
    },
    180_000,
  );
});
