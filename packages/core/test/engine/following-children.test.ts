import { type HandlerContext, nested, nestedEach, type Snapshot, type Tree } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { explore } from '@treestate/core/testing';
import { describe, expect, test } from 'vitest';
import { createLog, defineUnchecked, libraryError, start, thrownBy } from '../support/harness.js';

type Context = HandlerContext<{ data: { root: number } }> & {
  input: number;
  snapshot: Snapshot;
  key?: string;
  children: Record<string, Snapshot>;
};

const lamp = defineUnchecked({
  on: { nothing: {} },
  states: {
    off: { on: { press: 'on' } },
    on: { on: { press: 'broken' } },
    broken: { final: true },
  },
});

describe('onSnapshot', () => {
  function following(machine: object) {
    const log = createLog();
    const onSnapshot = ({ key = '-', snapshot }: Context) => log.add(`${key} ${snapshot.state}`);
    return { log, tree: defineUnchecked({ machine, onSnapshot, onDone: log.note('done') }) };
  }

  test('is asked when a child starts and changes, before onDone', () => {
    const { log, tree } = following(nested(lamp));
    ['press', 'nothing', 'press'].forEach(start(tree).send);
    expect(log.take()).toEqual(['- off', '- on', '- broken', 'done']);
  });

  test('says which child it was', () => {
    const { log, tree } = following(nestedEach(lamp, { each: () => ({ a: 0, b: 0 }) }));
    start(tree).machine.child('root', 'b')!.send('press');
    expect(log.take()).toEqual(['a off', 'b off', 'b on']);
  });

  test('does not hear again of a child that is resumed', () => {
    const { log, tree } = following(nested(lamp));
    const from = load(tree, save(start(tree).machine));
    log.take();
    start(tree, { from }).send('press');
    expect(log.take()).toEqual(['- on']);
  });

  test('needs a machine', () => {
    expect(thrownBy(() => defineUnchecked({ onSnapshot() {} })).code).toBe('BAD_DEFINITION');
  });
});

test('guards read ctx.children, under can too', () => {
  const when = ({ children }: Context) => children.root!.matches('on');
  const { machine, send } = start(
    defineUnchecked({ machine: nested(lamp), on: { read: { when } } }),
  );
  expect([machine.snapshot.can('read'), send('read').status]).toEqual([false, 'refused']);
  send('press');
  expect([machine.snapshot.can('read'), send('read').status]).toEqual([true, 'handled']);
});

test("an old snapshot keeps its children's snapshots, however many there are", () => {
  const inputs = { ...Array.from({ length: 300 }, () => 0) };
  const { machine } = start(
    defineUnchecked({ machine: nestedEach(lamp, { each: () => inputs as never }) }),
  );
  const lit = ({ children }: Snapshot) =>
    Object.entries((children as { root: Record<string, Snapshot> }).root)
      .filter(([, child]) => child.matches('on'))
      .map(([key]) => key);
  const snapshots = ['0', '17', '299'].map((key) => {
    machine.child('root', key)!.send('press');
    return machine.snapshot;
  });
  expect(snapshots.map(lit)).toEqual([['0'], ['0', '17'], ['0', '17', '299']]);
});

describe('a tree that nests itself', () => {
  const folder: Tree = defineUnchecked({
    states: { shut: { on: { open: 'open' } }, open: { machine: nested(() => folder) } },
  });
  const depthOf = ({ children }: Snapshot): number => {
    const { open } = children as { open?: Snapshot };
    return open ? 1 + depthOf(open) : 0;
  };

  test('goes as deep as its messages take it, and is saved whole', () => {
    const { machine, send } = start(folder);
    ['open', 'open', 'open'].forEach(send);
    const resumed = start(folder, { from: load(folder, save(machine)) });
    resumed.send('open');
    expect([machine, resumed.machine].map(({ snapshot }) => depthOf(snapshot))).toEqual([3, 4]);
  });

  test.for([1, 2])('is stopped at its limit, if each level has %i children', (count) => {
    const each = () => ({ ...Array(count).fill(0) }) as never;
    const endless: Tree = defineUnchecked({ machine: nestedEach(() => endless, { each }) });
    expect(start(endless).errors).toEqual(Array(count).fill(libraryError('TOO_DEEP', 'root')));
  });

  test('is explored to an end', async () => {
    const { unreached, hitBound } = await explore(folder, { messages: ['open'] });
    expect([unreached, hitBound]).toEqual([[], false]);
  });
});
