import { type HandlerContext, nested, nestedEach } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { boom, createLog, defineUnchecked, explode, flush, start } from '../support/harness.js';

type Context = HandlerContext<{ data: Record<string, number> }>;

describe('what a step tells a child that it also stops', () => {
  function setUp(owner: (machine: object) => object, each = false) {
    const log = createLog();
    let made = 0;
    const note = (what: string) => (ctx: Context) => log.add(`${what} ${ctx.data.root}`);
    const child = defineUnchecked({
      data: () => ++made,
      on: { flush: note('flush') },
      onExit: note('exit'),
    });
    const machine = each
      ? nestedEach(child, { each: ({ data }: Context) => ({ [data.editing!]: 0 }) })
      : nested(child, { forward: false });
    const tree = defineUnchecked({
      states: { editing: { data: 1, ...owner(machine) }, closed: {} },
    });
    return { log, ...start(tree) };
  }
  const flushChild = ({ tell }: Context) => tell('editing', 'flush');

  test.for([
    ['run', { on: { go: { run: flushChild, to: 'closed' } } }],
    ['onExit', { onExit: flushChild, on: { go: 'closed' } }],
    ['run, and not its successor', { on: { go: { run: flushChild, to: 'editing' } } }],
    ['onExit, and not its successor', { onExit: flushChild, on: { go: 'editing' } }],
    ['a handler that stops', { on: { go: (ctx: Context) => (flushChild(ctx), ctx.stop()) } }],
  ] as const)('reaches it from %s', ([, fields]) => {
    const { log, send } = setUp((machine) => ({ machine, ...fields }));
    send('go');
    expect(log.take()).toEqual(['flush 1', 'exit 1']);
  });

  test('reaches it when the machine is stopped from outside', () => {
    const { log, machine } = setUp((machine) => ({ machine, onExit: flushChild }));
    machine.stop();
    expect(log.take()).toEqual(['flush 1', 'exit 1']);
  });

  test('reaches one whose key goes', () => {
    const go = ({ tell, update }: Context) => {
      tell('editing', 'flush', '1');
      update('editing', () => 2);
    };
    const { log, send } = setUp((machine) => ({ machine, on: { go } }), true);
    send('go');
    expect(log.take()).toEqual(['flush 1', 'exit 1']);
  });

  test('is not mixed up with what the new visit tells its own', () => {
    const { log, send } = setUp((machine) => ({
      machine,
      onEnter: flushChild,
      on: { go: 'editing' },
    }));
    log.take();
    send('go');
    expect(log.take()).toEqual(['exit 1', 'flush 2']);
  });

  test('does not reach it if the step fails', () => {
    const { log, send } = setUp((machine) => ({
      machine,
      onExit: explode,
      on: { go: { run: flushChild, to: 'closed' } },
    }));
    expect([send('go').status, log.take()]).toEqual(['failed', []]);
  });
});

test('observers hear that a message for a child that does not exist was dropped', () => {
  const machine = nestedEach(defineUnchecked({}), { each: () => ({ here: 0 }) });
  const go = ({ tell }: Context) => tell('root', 'flush', 'gone');
  const heard: string[] = [];
  const rig = start(defineUnchecked({ machine, on: { go } }));
  rig.machine.observe((event) => {
    if (event.type === 'step') heard.push(`${event.outcome.message.type} ${event.outcome.status}`);
  });
  rig.send('go');
  expect(heard).toEqual(['go handled', 'flush dropped']);
});

describe('an always whose target is active', () => {
  const isFull = ({ data }: Context) => data.batch! >= 2;
  const add = ({ update }: Context) => update('batch', (n) => n + 1);
  const batcher = (onBatch: object, onFilling?: object) =>
    defineUnchecked({
      states: {
        batch: { data: 0, on: { add }, ...onBatch, states: { filling: { ...onFilling } } },
      },
    });

  test.for([
    ['reenter: true', batcher({ always: { when: isFull, to: 'batch', reenter: true } })],
    ['a state to re-enter', batcher({ always: { when: isFull, to: 'filling', reenter: 'batch' } })],
    ['an ancestor', batcher({}, { always: { when: isFull, to: 'batch' } })],
    [
      'reenter in goTo',
      batcher({
        always: (ctx: Context) => (isFull(ctx) ? ctx.goTo('batch', { reenter: true }) : undefined),
      }),
    ],
  ] as const)('fires if it names %s', ([, tree]) => {
    const { machine, send } = start(tree);
    send('add');
    expect(send('add').entered).toEqual(['batch', 'filling']);
    expect(machine.snapshot.data).toEqual({ batch: 0 });
  });

  test('is skipped if it only redirects', () => {
    const { send } = start(batcher({ always: { when: isFull, to: 'filling' } }));
    send('add');
    expect(send('add').entered).toEqual([]);
  });
});

test('a guard that throws under can is reported once, after the render that asked', async () => {
  const { machine, errors } = start(defineUnchecked({ on: { go: { when: explode } } }));
  expect([machine.snapshot.can('go'), machine.snapshot.can('go'), errors]).toEqual([
    false,
    false,
    [],
  ]);
  await flush();
  expect(errors).toEqual([boom]);
});
