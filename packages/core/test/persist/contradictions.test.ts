import { defineTree } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { expect, test } from 'vitest';
import { start, thrownBy } from '../support/harness.js';
import { readFixture, shop } from './shop.js';
import { edited } from './support.js';

const fixture = readFixture(2);
const saved = JSON.parse(fixture);
const [poll, idle] = saved.timers;
const unstarted = (state: string, field: string) => ({ unstarted: [{ state, field, index: 0 }] });
const ended = { timers: [], deferred: [] };

test.each<[string, object, string?]>([
  ['running, with a reason for its end', { reason: 'normal' }],
  ['done by a failure', { ...ended, status: 'done', reason: 'failure' }],
  ['done, in no final state', { ...ended, status: 'done', reason: 'normal' }, 'BAD_CHECKPOINT'],
  ['stopped, with timers', { status: 'stopped', reason: 'normal' }],
  ['not started, with timers', { status: 'created' }],
  ['replaying nothing', { deferred: [], replaying: true }],
  ['in one state twice', { active: [...saved.active, 'paying'] }],
  ['holding two timers of one name', { timers: [poll, poll] }],
  ['holding two timers for one entry', { timers: [idle, idle] }],
  ['holding a timer for an entry that it never had', { work: {} }],
  ['holding a timer that has not started', unstarted('paying', 'idle')],
  ['yet to start a task that it never had', unstarted('paying', 'task')],
  ['holding work for an inactive state', { work: { ...saved.work, list: { task: 1 } } }],
  ['encoding data that it lacks', { encoded: ['order', 'paying'] }],
])('a save that is %s is refused', (_, fields, code = 'SAVE_DAMAGED') => {
  expect(thrownBy(() => load(shop, edited(fixture, fields))).code).toBe(code);
});

const errand = (onExit = () => {}) =>
  defineTree({
    onExit,
    after: { delay: 100, to: 'finished' },
    states: {
      going: { on: { finish: { to: 'finished', run: ({ emit }) => emit('finishing') } } },
      finished: { final: true },
    },
  });

test('a save that is running in a final state is refused', () => {
  const tree = errand();
  const text = edited(save(start(tree).machine), { active: ['root', 'finished'] });
  expect(thrownBy(() => load(tree, text)).code).toBe('BAD_CHECKPOINT');
});

test('a save that is taken halfway through the end loads as done', () => {
  const texts: string[] = [];
  const keep = () => void texts.push(save(machine));
  const { machine } = start(errand(keep));
  machine.onEmit(keep);
  machine.send('finish');
  expect(texts.map((text) => load(machine.tree, text).status)).toEqual(['done', 'done']);
});
