import { readFileSync } from 'node:fs';
import { defineTree, nested } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { describe, expect, test } from 'vitest';
import { create, createLog, defineUnchecked, flush, start } from '../support/harness.js';

const never = () => new Promise<void>(() => {});

describe('deferred messages that are being replayed', () => {
  const outbox = defineTree<{
    messages: { type: 'mail'; to: string } | { type: 'connect' };
    deps: { deliver(to: string): Promise<void> };
  }>()({
    id: 'outbox',
    states: {
      offline: { on: { mail: ({ defer }) => defer(), connect: 'online' } },
      online: { on: { mail: ({ deps, message }) => deps.deliver(message.to) } },
    },
  });

  /** Has delivered `a`, and is stuck on `b`. */
  async function midway() {
    const deliver = async (to: string) => (to === 'a' ? undefined : never());
    const { machine, send } = start(outbox, { deps: { deliver } });
    for (const to of ['a', 'b', 'c', 'd']) send({ type: 'mail', to });
    send('connect');
    await flush();
    return machine;
  }

  test('are saved, with the one in progress', async () => {
    const fixture = (format: number): string =>
      readFileSync(
        new URL(`../persist/fixtures/format-${format}-replaying.json`, import.meta.url),
        'utf8',
      );
    const machine = await midway();
    expect(JSON.parse(save(machine))).toEqual(JSON.parse(fixture(2)));
    expect(load(outbox, fixture(1))).toEqual(machine.checkpoint());
  });

  test('are handled in order on resuming', async () => {
    const delivered: string[] = [];
    const deliver = async (to: string) => void delivered.push(to);

    const { machine } = start(outbox, {
      deps: { deliver },
      from: load(outbox, save(await midway())),
    });
    await flush();

    expect(delivered).toEqual(['b', 'c', 'd']);
    expect(machine.checkpoint()).not.toHaveProperty('replaying');
  });
});

test('a machine whose first step is still waiting is saved as not yet started', () => {
  const tree = defineTree({ states: { booting: { always: never } } });
  expect(start(tree).machine.checkpoint().status).toBe('created');
});

describe('a nested machine', () => {
  const log = createLog();
  const inner = defineTree({ states: { deep: log.hooks('deep') } });
  const child = defineTree<{ data: { root: string }; input: { root: string } }>()({
    data: ({ input }) => input,
    states: { working: { ...log.hooks('working'), machine: nested(inner) } },
  });
  const parent = defineUnchecked({
    states: {
      idle: { on: { open: 'busy' } },
      busy: {
        machine: nested(child, {
          input: ({ message }: { message: { user: { id: string } } }) => message.user.id,
        }),
      },
    },
  });
  function opened() {
    const rig = start(parent);
    rig.send({ type: 'open', user: { id: 'u1' } } as never);
    log.take();
    return rig.machine;
  }

  test('resumes though its input read a message that is gone', () => {
    const { machine, errors } = start(parent, { from: opened().checkpoint() });
    expect(errors).toEqual([]);
    expect(machine.child('busy')?.snapshot.data).toEqual({ root: 'u1' });
  });

  test('shows in the snapshot of a resumed machine before that starts', () => {
    const { machine } = create(parent, { from: opened().checkpoint() });
    expect(machine.snapshot.children).toMatchObject({ busy: { state: 'working' } });
    expect(log.take()).toEqual([]);
  });

  test('runs no exit hook when restore releases it, at any depth', () => {
    const machine = opened();
    const before = machine.child('busy')!;

    machine.restore(machine.checkpoint());

    expect(log.take()).toEqual([]);
    expect(before.snapshot.status).toBe('stopped');
    expect(machine.child('busy')?.snapshot.status).toBe('running');
  });
});

test.each([undefined, null, {}, '{"format":"treestate"}'])('restore refuses %j', (bad) => {
  const { machine, send } = start(defineTree({ states: { a: { on: { go: 'b' } }, b: {} } }));
  send('go');
  expect(() => machine.restore(bad as never)).toThrow(
    expect.objectContaining({ code: 'BAD_CHECKPOINT' }),
  );
  expect(machine.snapshot.state).toBe('b');
});
