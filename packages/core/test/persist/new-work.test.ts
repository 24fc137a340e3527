import { type Checkpoint, defineTree, nested, nestedEach, type Tree } from '@treestate/core';
import { load, type LoadOptions, renameStates, save } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, test } from 'vitest';
import { create, createLog, defineUnchecked, flush, start } from '../support/harness.js';

const log = createLog();
const timeout = (label: string, delay: number) => ({ delay, run: log.note(label) });
const work =
  (name: string) =>
  ({ resumed }: { resumed: boolean }) =>
    void log.add(`${name} ${resumed ? 'resumes' : 'begins'}`);

const release = (version: number, states: object) => defineUnchecked({ version, states });

/** Saves a machine 100 ms after its start. */
function saveOf(tree: Tree, passive = false): string {
  const { machine, clock } = start(tree, { passive });
  clock.advance(100);
  log.take();
  return save(machine);
}

/** Resumes at that time, and tells what runs in the next second, and when. */
function resume(tree: Tree, text: string | object, options?: LoadOptions): string[] {
  const { clock, errors } = start(tree, {
    clock: createTestClock(100),
    from: load(tree, text, options),
  });
  const lines = log.take();
  while (clock.now() < 1100) {
    clock.advance(10);
    lines.push(...log.take().map((line) => `${line} at ${clock.now()}`));
  }
  expect(errors).toEqual([]);
  return lines;
}

describe.each(['after', 'idle'])("a release's %s entries", (field) => {
  const [fired, running, added] = [timeout('fired', 50), timeout('old', 300), timeout('new', 70)];
  const waiting = (version: number, ...entries: object[]) =>
    release(version, { waiting: { [field]: entries } });
  const text = saveOf(waiting(1, fired, running));

  test.each<[string, object[], string[]]>([
    ['unchanged', [fired, running], ['old at 300']],
    ['with one added last', [fired, running, added], ['new at 170', 'old at 300']],
    ['with one added first', [added, fired, running], ['new at 170', 'old at 300']],
    ['reordered', [running, fired], ['old at 300']],
    ['with the fired one removed', [running], ['old at 300']],
    ['with the running one removed', [fired], []],
    ['with other delays', [timeout('fired', 60), timeout('old', 900)], ['old at 300']],
  ])('%s', (_, entries, expected) => {
    expect(resume(waiting(2, ...entries), text)).toEqual(expected);
  });

  test('are armed though the version is the same, in a nested machine too', () => {
    const owner = (tree: Tree) => defineTree({ machine: nested(tree) });
    expect(resume(owner(waiting(1, added)), saveOf(owner(waiting(1))))).toEqual(['new at 170']);
  });

  test('are still armed after the save is loaded and saved by a machine that never starts', () => {
    const tree = waiting(2, added, fired, running);
    const again = save(create(tree, { from: load(tree, text) }).machine);
    expect(resume(tree, again)).toEqual(['new at 170', 'old at 300']);
  });

  const byHand = (saved: Checkpoint) => ({
    ...saved,
    active: ['pending'],
    timers: saved.timers.map((timer) => ({ ...timer, state: 'pending' })),
  });

  test.each([
    ['renameStates', (saved: Checkpoint) => renameStates(saved, { waiting: 'pending' })],
    ['hand', byHand],
  ])('follow a state that is renamed by %s', (_, migrate) => {
    const tree = release(2, { pending: { [field]: [fired, running, added] } });
    expect(resume(tree, text, { migrate })).toEqual(['new at 170', 'old at 300']);
  });

  test('are armed in a state that is filled in after migrate', () => {
    const states = { first: { [field]: added }, second: { [field]: fired } };
    const tree = release(2, { waiting: { [field]: [fired, running], states } });
    expect(resume(tree, text, { migrate: (saved) => saved })).toEqual(['new at 170', 'old at 300']);
  });
});

test('in format 1, a timeout is armed only if it cannot have fired', () => {
  const text = {
    ...JSON.parse(saveOf(release(1, { waiting: {} }))),
    formatVersion: 1,
    values: [[]],
  };
  const after = [timeout('may have fired', 10), { ...timeout('leaves', 20), to: 'late' }];
  expect(resume(release(2, { waiting: { after }, late: {} }), text)).toEqual(['leaves at 120']);
});

describe('ctx.resumed', () => {
  const busy = { effect: work('effect'), task: [work('first'), { run: work('second') }] };
  const all = (verb: string) => ['effect', 'first', 'second'].map((name) => `${name} ${verb}`);
  const tree = release(1, { busy });

  test('is true for work that had begun, even after a passive machine has held it', () => {
    expect(resume(tree, saveOf(tree))).toEqual(all('resumes'));
    const { machine } = start(tree, { passive: true, from: load(tree, saveOf(tree)) });
    expect(resume(tree, save(machine))).toEqual(all('resumes'));
  });

  test('is false for work that only passive machines have held', () => {
    const { machine } = start(tree, { passive: true, from: load(tree, saveOf(tree, true)) });
    expect(resume(tree, save(machine))).toEqual(all('begins'));
    const owner = defineTree({ machine: nested(tree) });
    expect(resume(owner, saveOf(owner, true))).toEqual(all('begins'));
  });

  test('is false for work that a release gives to a state that had none', () => {
    expect(resume(tree, saveOf(release(0, { busy: {} })))).toEqual(all('begins'));
  });

  test('is true for work that a release may only have moved', () => {
    const task = work('task');
    const text = saveOf(release(1, { outer: { states: { inner: { task } } } }));
    const moved = release(2, { outer: { task, states: { inner: {} } } });
    expect(resume(moved, text)).toEqual(['task resumes']);
  });
});

test('a tree that nests itself is saved at every level, with the same options', async () => {
  const folder: Tree = defineTree({
    data: ({ input }) => input as number,
    machine: nestedEach(() => folder, {
      each: ({ data }): Record<string, number> => (data.root ? { sub: Number(data.root) - 1 } : {}),
    }),
    states: { open: { data: () => 'hunter2', task: work('task') } },
  });
  const text = save(start(folder, { input: 2, passive: true }).machine, { omit: ['open'] });
  expect(text).not.toContain('hunter2');
  const { machine } = start(folder, { from: load(folder, text) });
  await flush();
  expect(machine.child('root', 'sub')!.child('root', 'sub')!.snapshot.data.root).toBe(0);
  expect(log.take()).toEqual(Array(3).fill('task begins'));
});
