// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMachine, type HandlerContext, nested, settled } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { expect, it, vi } from 'vitest';
import { inspect } from './inspect.js';
import { bakery, looseTree, order, relay } from './trees.js';

const startOrder = (charge = () => new Promise<void>(() => {})) =>
  createMachine(order, { clock: createTestClock(), deps: { charge } }).start();
const labelsOf = (list: readonly { kind: string; label: string }[] = []) =>
  list.map(({ kind, label }) => `${kind} ${label}`);

it('names the guard that refused, and its arrow', async () => {
  const { trace } = inspect();
  startOrder().send('pay');
  const { charts, steps } = await trace();
  const [asked] = steps[1]!.why!.asked!;
  expect(asked).toMatchObject({ state: 'cart', guard: 'hasItems', verdict: 'refused' });
  expect(asked!.edges.map((edge) => charts[0]!.edges[edge]!.to)).toEqual(['paying']);
});

it('greys a message that its guard would refuse, though its fields are not known', async () => {
  inspect().open();
  startOrder();
  const panel = document.querySelector('treestate-inspector')!.shadowRoot!;
  await vi.waitUntil(() => panel.querySelector('text.greyed'), { timeout: 50_000 });
  const greyed = [...panel.querySelectorAll('text.greyed, .chip.greyed')];
  expect(greyed.map((each) => each.textContent)).toEqual(['pay [hasItems]', 'pay']);
});

it('says where an unhandled message would be taken, or how it is spelt', async () => {
  const { trace } = inspect();
  const { send } = startOrder();
  for (const type of ['collect', 'cancle']) send(type as never);
  const [, early, misspelt] = (await trace()).steps;
  expect([early!.why, misspelt!.why]).toEqual([
    { handledIn: ['waiting'] },
    { suggestion: 'cancel' },
  ]);
});

it('says who threw, from where, and what was rolled back, with secrets hidden', async () => {
  const { trace } = inspect({ redact: ['pin'] });
  function chargeTheCard() {
    throw new Error('declined\n    at nowhere');
  }
  const run = ({ merge }: HandlerContext) => merge('root', { tries: 1, pin: 1234 });
  const states = {
    idle: { on: { pay: { run, to: 'paying' } } },
    paying: { onEnter: () => chargeTheCard() },
  };
  createMachine(looseTree({ data: { tries: 0, pin: 0 }, states }), { onError() {} })
    .start()
    .send('pay');

  const { why } = (await trace()).steps[1]!;
  expect(why!.thrownBy).toEqual({ state: 'paying', callback: 'onEnter' });
  expect(why!.stack![0]).toMatch(/^chargeTheCard /);
  expect(why!.rolledBack!.changes.map(({ after }) => after)).toEqual([1, '[redacted]']);
});

it('puts tasks and timers down to the step, or the stop, that ended them', async () => {
  const { trace } = inspect();
  const machine = startOrder();
  for (const message of [{ type: 'add', item: 1 }, 'pay', 'cancel', 'pay'] as const)
    machine.send(message);
  machine.stop();
  const work = ['task task', 'timer after 1min'];
  const lists = (await trace()).steps
    .slice(2)
    .map(({ why }) => [labelsOf(why!.started).sort(), labelsOf(why!.cancelled).sort()]);
  expect(lists).toEqual([
    [work, []],
    [[], work],
    [work, []],
    [[], work],
  ]);
});

it('lists the nested machines that a step started and stopped, with their work', async () => {
  const { trace } = inspect();
  const { send } = createMachine(bakery, { clock: createTestClock() }).start();
  for (const keys of [['rye'], ['spelt']]) send({ type: 'bake', keys });
  const { why } = (await trace()).steps.findLast(({ title }) => title === 'bake')!;
  expect(labelsOf(why!.started)).toEqual(['machine oven spelt']);
  expect(why!.cancelled).toEqual([
    { kind: 'machine', state: 'open', label: 'oven rye' },
    { kind: 'timer', state: 'heating', label: 'after 30s', machine: 'oven rye' },
  ]);
});

it('says what a step sent, and who sent its message', async () => {
  const { trace } = inspect();
  const machine = createMachine(relay).start();
  machine.send('go');
  await settled(machine);
  machine.send('reset');
  const { steps } = await trace();
  const whyOf = (title: string, at = 0) =>
    steps.find((each) => each.title === title && each.machine === at)!.why;
  expect(whyOf('go')!.sent).toEqual([{ kind: 'posted', message: { type: 'posted' } }]);
  expect(whyOf('warm')).toMatchObject({
    origin: 'emitted',
    sender: 'runner',
    sent: [{ to: 'racing' }],
  });
  expect(whyOf('begin', 1)).toMatchObject({ origin: 'told', sender: 'relay' });
  expect(whyOf('reset', 1)).toMatchObject({ origin: 'forwarded' });
});

it("records a task's error, whether or not a state takes it", async () => {
  const { trace } = inspect();
  const task = { label: 'load', run: () => Promise.reject(new Error('offline')) };
  const machine = nested(looseTree({ task }));
  await settled(createMachine(looseTree({ machine, onError: () => {} })).start());
  const errors = (await trace()).steps.filter(({ title }) => title === '$error');
  expect(errors).toMatchObject([
    {
      machine: 1,
      error: 'Error: offline',
      why: { task: { label: 'load' }, thrownBy: { callback: 'task' } },
    },
    { machine: 0, error: 'Error: offline', outcome: 'handled' },
  ]);
});

it('imports its own trace of a machine whose clock gives no number', async () => {
  const { exportTrace, importTrace, trace } = inspect();
  const clock = { ...createTestClock(), now: () => NaN };
  createMachine(looseTree({ task: () => new Promise(() => {}) }), { clock }).start();
  await importTrace(await exportTrace());
  expect((await trace()).steps).toHaveLength(1);
});

// Files like this one are in users' hands, so it must go on being read as it is. Never regenerate it.
const version2 = () => readFileSync(join(import.meta.dirname, 'fixtures/trace-v2.json'), 'utf8');

it('reads a version 2 trace that has every kind of explanation, and exports it unchanged', async () => {
  const { importTrace, trace } = inspect();
  await importTrace(version2());
  const file = await trace();
  expect(file).toEqual(JSON.parse(version2()));
  expect(new Set(file.steps.flatMap(({ why = {} }) => Object.keys(why))).size).toBe(12);
});

it('refuses an explanation that points at no arrow', async () => {
  const file = JSON.parse(version2());
  file.steps[1].why.asked[0].edges = [999];
  await expect(inspect().importTrace(JSON.stringify(file))).rejects.toThrow(
    'steps[1].why.asked[0].edges[0]',
  );
});
