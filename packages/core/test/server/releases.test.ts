import { nested, type Tree } from '@treestate/core';
import { renameStates } from '@treestate/core/persist';
import { describe, expect, test } from 'vitest';
import { defineUnchecked } from '../support/harness.js';
import { createSite } from './support.js';

describe('a task that has finished in a state that stays active', () => {
  const ran: string[] = [];
  const bare = (name: string) => async () => void ran.push(name);
  const labelled = (label: string) => ({ label, run: bare(label) });
  const [charge, email] = [labelled('charge'), labelled('email')];

  /** The tasks that a later release runs, once an earlier one has run all of its own. */
  async function runAfter(earlier: Tree, later: Tree, saves = {}): Promise<string[]> {
    const { machines, worker, errors } = createSite(earlier);
    await machines.create('a');
    await machines.wake('a');
    ran.length = 0;
    const updated = worker({ saves }, later);
    await updated.send('a', 'note', { key: 'first' });
    await updated.wake('a');
    await updated.wake('a');
    expect(errors).toEqual([]);
    return ran;
  }

  const inState = (name: string, fields: object, version = 1) =>
    defineUnchecked({ version, states: { [name]: fields } });

  test.each<[string, unknown[], unknown[], string[]]>([
    ['adds one in front', [charge], [email, charge], ['email']],
    ['adds one behind', [charge], [charge, email], ['email']],
    ['reorders them', [charge, email], [email, charge], []],
    ['replaces it', [email], [charge], ['charge']],
    ['adds a labelled one in front of it', [bare('old')], [email, bare('old')], ['email']],
    ['adds another with no label', [bare('old')], [bare('new'), bare('old')], ['new', 'old']],
    ['removes one with no label', [bare('gone'), bare('old')], [bare('old')], ['old']],
  ])('is not taken for another when a release %s', async (_, before, after, expected) => {
    const [earlier, later] = [inState('a', { task: before }), inState('a', { task: after })];
    expect(await runAfter(earlier, later)).toEqual(expected);
  });

  const renaming = { migrate: (saved: never) => renameStates(saved, { a: 'b' }) };

  test.each<[string, object, string[]]>([
    ['is found by its label', { task: charge }, []],
    ['is found in a nested machine', { machine: nested(inState('c', { task: charge })) }, []],
    ['runs again if it has no label', { task: bare('old') }, ['old']],
  ])('%s, after its state is renamed', async (_, fields, expected) => {
    const [earlier, later] = [inState('a', fields), inState('b', fields, 2)];
    expect(await runAfter(earlier, later, renaming)).toEqual(expected);
  });

  test('is not taken for the task of a state that a migration moves to', async () => {
    const states = { a: { task: charge }, b: { task: charge } };
    const [earlier, later] = [1, 2].map((version) => defineUnchecked({ version, states }));
    expect(await runAfter(earlier!, later!, renaming)).toEqual(['charge']);
  });
});
