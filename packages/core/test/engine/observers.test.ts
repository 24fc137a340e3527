import { defineTree, type MachineEvent, nested, observeAll } from '@treestate/core';
import { expect, test } from 'vitest';
import { boom, create, createLog, explode, flush, start } from '../support/harness.js';

function summary(event: MachineEvent): string {
  if (event.type === 'step') return `${event.outcome.message.type} ${event.outcome.status}`;
  return 'phase' in event ? `${event.type} ${event.phase}` : event.type;
}

function watch() {
  const log = createLog();
  return { log, observer: (event: MachineEvent) => log.add(summary(event)) };
}

const lamp = defineTree({ states: { off: { on: { flip: 'on' } }, on: { on: { flip: 'off' } } } });

test('an observer hears the start, each outcome and the end', async () => {
  const { log, observer } = watch();
  const { machine, send } = start(
    defineTree({ on: { yes: {}, no: { when: () => false }, bad: explode, slow: async () => {} } }),
    { observers: [observer] },
  );
  for (const message of ['yes', 'no', 'what', 'bad', 'slow']) send(message);
  await flush();
  machine.stop();
  expect(log.take()).toEqual([
    'started',
    'yes handled',
    'no refused',
    'what unhandled',
    'bad failed',
    'slow handled',
    'stopped',
  ]);
});

test('it hears timers and tasks after the step that caused them', async () => {
  const { log, observer } = watch();
  const { machine, send, clock } = start(
    defineTree({
      on: { hang: 'hanging', fail: 'failing' },
      states: {
        idle: { on: { wait: 'waiting' } },
        waiting: { after: [{ delay: 5, to: 'working' }, { delay: 9 }] },
        working: { task: async () => {} },
        hanging: { task: () => new Promise<void>(() => {}) },
        failing: { task: async () => explode() },
      },
    }),
  );
  machine.observe(observer);
  send('wait');
  expect(log.take()).toEqual(['wait handled', 'timer set', 'timer set']);
  clock.advance(5);
  expect(log.take()).toEqual(['timer fired', '$after handled', 'timer cancelled', 'task started']);
  await flush();
  send('hang');
  send('fail');
  await flush();
  expect(log.take().filter((line) => line.startsWith('task'))).toEqual([
    'task done',
    'task started',
    'task aborted',
    'task started',
    'task failed',
  ]);
});

test("an event carries the machine, its clock's time and the sender's outcome", () => {
  const events: MachineEvent[] = [];
  const { machine, send, clock } = start(lamp);
  const unobserve = machine.observe((event) => events.push(event));
  clock.advance(7);
  const outcome = send('flip');
  unobserve();
  send('flip');
  expect(events).toEqual([
    { type: 'step', machine, time: 7, outcome, duration: expect.any(Number), internal: false },
  ]);
});

test('nested machines inherit observers', () => {
  const heard: string[] = [];
  const { machine, send } = create(defineTree({ machine: nested(lamp) }));
  machine.observe((event) => event.machine.owner && heard.push(summary(event)));
  machine.start();
  send('flip');
  machine.stop();
  expect(heard).toEqual(['started', 'flip handled', 'stopped']);
});

test('observeAll covers each machine started later, once, until it is ended', () => {
  const { log, observer } = watch();
  const earlier = start(lamp);
  const later = create(defineTree({ machine: nested(lamp) }));
  const end = observeAll(observer);
  later.machine.start();
  earlier.send('flip');
  end();
  later.send('flip');
  expect(log.take()).toEqual(['started', 'started']);
});

test('an observer that throws is reported and disturbs nothing', () => {
  const { log, observer } = watch();
  const { send, errors } = start(lamp, { observers: [explode, observer] });
  expect(send('flip').status).toBe('handled');
  expect([log.take(), errors]).toEqual([
    ['started', 'flip handled'],
    [boom, boom],
  ]);
});

test('a tree describes its states to tools', () => {
  const tree = defineTree({
    id: 'site',
    version: 2,
    states: { a: { label: 'First', meta: { x: 1 }, states: { a1: {} } }, b: {} },
  });
  const a = tree.states.get('a')!;
  expect([tree.id, tree.version, [...tree.states.keys()]]).toEqual([
    'site',
    2,
    ['root', 'a', 'a1', 'b'],
  ]);
  expect([a.parent?.name, a.children.map(({ name }) => name)]).toEqual(['root', ['a1']]);
  expect(a.config).toMatchObject({ label: 'First', meta: { x: 1 } });
});

test('an onEmit listener hears an emitted message after the commit', () => {
  const { machine, send } = start(
    defineTree({
      states: { a: { on: { go: { run: ({ emit }) => emit('left'), to: 'b' } } }, b: {} },
    }),
  );
  const heard: unknown[] = [];
  machine.onEmit((message) => heard.push(message, machine.snapshot.state));
  send('go');
  expect(heard).toEqual([{ type: 'left' }, 'b']);
});
