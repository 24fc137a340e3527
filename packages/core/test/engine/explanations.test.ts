import {
  allOf,
  anyOf,
  type HandlerContext,
  type MachineEvent,
  nested,
  noneOf,
} from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { boom, create, defineUnchecked, explode, flush } from '../support/harness.js';

type Context = HandlerContext<{ data: Record<string, number> }>;
type StepEvent = Extract<MachineEvent, { type: 'step' }>;

const yes = () => true;
const no = () => false;
const never = () => false;

function observed(config: object) {
  const events: MachineEvent[] = [];
  const rig = create(defineUnchecked(config), { observers: [(event) => events.push(event)] });
  rig.machine.start();
  const steps = () => events.filter((event): event is StepEvent => event.type === 'step');
  /** The event of the outer machine's step for a message. */
  const step = (type: string) => {
    const outcome = rig.send(type);
    return steps().find((event) => event.outcome === outcome)!;
  };
  return { ...rig, events, steps, step };
}

/** Each question as `state trigger index guard verdict`. */
const questions = ({ asked }: StepEvent) =>
  asked.map(({ state, trigger, index, guard = '-', verdict }) =>
    [state, trigger, index, guard, verdict].join(' '),
  );

describe('refusedBy', () => {
  const refusedBy = (config: object) =>
    create(defineUnchecked(config)).machine.start().send('go').refusedBy;

  test('lists each handler that said no, in order, with no observer', () => {
    const leaf = { on: { go: [{ when: no }, ({ refuse }: Context) => refuse()] } };
    expect(refusedBy({ on: { go: { when: () => false } }, states: { leaf } })).toEqual([
      { state: 'leaf', guard: 'no' },
      { state: 'leaf' },
      { state: 'root' },
    ]);
  });

  test.for([
    [allOf(yes, no, never), 'no'],
    [allOf(yes, allOf(yes, never)), 'never'],
    [noneOf(no, yes), 'yes'],
    [anyOf(no, never), 'anyOf(no, never)'],
    [allOf(yes, () => false), 'allOf(yes, …)'],
  ] as const)('names the member of %o that decided: %s', ([when, guard]) => {
    expect(refusedBy({ on: { go: { when } } })).toEqual([{ state: 'root', guard }]);
  });

  test("names a nested machine's guard, at the state that owns it", () => {
    const machine = nested(defineUnchecked({ on: { go: { when: no } } }));
    expect(refusedBy({ states: { owner: { machine } } })).toEqual([
      { state: 'owner', guard: 'no' },
    ]);
  });

  test('is absent once a later handler takes the message', () => {
    expect(refusedBy({ on: { go: [{ when: no }, {}] } })).toBeUndefined();
  });
});

describe('asked', () => {
  test('follows a message up the tree, and on through the automatic rounds', () => {
    const { step } = observed({
      on: { 'go.*': { when: yes, to: 'b' }, '*': {} },
      states: {
        a: { on: { 'go.on': [{ when: no }, ({ unhandled }: Context) => unhandled()] } },
        b: { always: [{ when: never, to: 'a' }, 'c'] },
        c: { states: { end: { final: true } }, onDone: 'a' },
      },
    });
    expect(questions(step('go.on'))).toEqual([
      'a go.on 0 no refused',
      'a go.on 1 - declined',
      'root go.* 0 yes taken',
      'b always 0 never refused',
      'b always 1 - taken',
      'c onDone 0 - taken',
    ]);
  });

  test('tells of a deferral, and of a move that lost to an earlier one', () => {
    const regions = {
      left: { on: { go: 'out', keep: ({ defer }: Context) => defer() } },
      right: { on: { go: 'out' } },
    };
    const { step } = observed({ states: { both: { parallel: true, states: regions }, out: {} } });
    expect(questions(step('keep'))).toEqual(['left keep 0 - deferred']);
    expect(questions(step('go'))).toEqual(['left go 0 - taken', 'right go 0 - lost']);
  });

  test('is empty for a message that nobody knows', () => {
    expect(observed({}).step('go').asked).toEqual([]);
  });

  test("names a timer's place in its list, and a task's handlers", async () => {
    const { clock, steps } = observed({
      after: [{ delay: 9 }, { delay: 1 }],
      task: [
        { run() {}, onDone: {} },
        { run: explode, onError: {} },
      ],
    });
    clock.advance(1);
    await flush();
    expect(steps().flatMap(questions).sort()).toEqual([
      'root after 1 - taken',
      'root task.onDone 0 - taken',
      'root task.onError 0 - taken',
    ]);
  });
});

test.for([
  ['when', { when: explode }, {}, 'threw'],
  ['run', { run: explode }, {}, 'threw'],
  ['handle', explode, {}, 'threw'],
  ['input', { to: 'b', input: explode }, {}, 'threw'],
  ['data', 'b', { data: explode }, 'taken'],
  ['onEnter', 'b', { onEnter: explode }, 'taken'],
] as const)('a failed step says that %s threw', ([callback, go, b, verdict]) => {
  const { outcome, thrownBy, asked } = observed({ states: { a: { on: { go } }, b } }).step('go');
  expect(outcome.error).toBe(boom);
  expect(thrownBy).toEqual({ state: verdict === 'threw' ? 'a' : 'b', callback });
  expect(asked.map((each) => each.verdict)).toEqual([verdict]);
});

test('a failed step shows the data that was rolled back, and nothing that it would have sent', () => {
  const go = ({ update, emit }: Context) => {
    update('root', () => 2);
    emit('changed');
    explode();
  };
  const { step, machine } = observed({ data: 1, on: { go } });
  const { rolledBack, emitted } = step('go');
  expect([rolledBack, emitted, machine.snapshot.data]).toEqual([
    { root: 2 },
    undefined,
    { root: 1 },
  ]);
});

test('a step tells what it sent, and which effects it released and started', () => {
  const listen = () => {};
  const run = ({ emit, post, tell }: Context) => void [emit('e'), post('p'), tell('root', 't')];
  const { step } = observed({
    machine: nested(defineUnchecked({}), { forward: false }),
    states: { a: { effect: listen, on: { go: { run, to: 'b' } } }, b: { effect: () => {} } },
  });
  expect(step('go')).toMatchObject({
    emitted: [{ type: 'e' }],
    posted: [{ type: 'p' }],
    told: [{ state: 'root', message: { type: 't' } }],
    effects: [
      { state: 'a', phase: 'released', label: 'listen' },
      { state: 'b', phase: 'started', label: undefined },
    ],
  });
});

test('a step names the machine that sent its message', () => {
  const child = defineUnchecked({ on: { ask: ({ emit }: Context) => emit('answer') } });
  const { machine, send, steps } = observed({ machine: nested(child) });
  send('ask');
  const nameOf = (each: unknown) => each && (each === machine ? 'parent' : 'child');
  expect(
    steps().map((event) => [
      nameOf(event.machine),
      event.outcome.message.type,
      nameOf(event.sender),
    ]),
  ).toEqual([
    ['child', 'ask', 'parent'],
    ['parent', 'ask', undefined],
    ['parent', 'answer', 'child'],
  ]);
});

test("a task's events carry its label and its place in a list", () => {
  const run = () => new Promise(() => {});
  const { events, machine } = observed({ task: [run, { run, label: 'Upload' }] });
  machine.stop();
  expect(events.filter((event) => event.type === 'task')).toMatchObject([
    { phase: 'started', index: 0, label: undefined },
    { phase: 'started', index: 1, label: 'Upload' },
    { phase: 'aborted', index: 0 },
    { phase: 'aborted', index: 1, label: 'Upload' },
  ]);
});
