import { PGlite } from '@electric-sql/pglite';
import { defineTree, nestedEach } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { expect, test } from 'vitest';
import { start } from '../support/harness.js';

const ODD = ['null \0', 'half \ud83d', 'whole 😀', '\\u0000', '</script>'];

const tree = defineTree({
  data: () => ({
    zebra: ODD,
    ant: [1e21, 5e-324, -0, 0.1 + 0.2],
    keys: Object.fromEntries(ODD.map((key) => [key, new Error(key)])),
  }),
  onEnter({ schedule }) {
    for (const name of ODD) schedule({ type: name }, { name, delay: 0.1 });
  },
  machine: nestedEach(defineTree({}), { each: ({ data }) => Reflect.get(data.root!, 'keys') }),
});

test('a save comes out of a text, json or jsonb column as it went in', async () => {
  const { machine } = start(tree);
  const database = new PGlite();
  for (const type of ['text', 'json', 'jsonb']) {
    const query = `select $1::text::${type} as saved`;
    const { rows } = await database.query<{ saved: object }>(query, [save(machine)]);
    const checkpoint = load(tree, rows[0]!.saved);
    expect(checkpoint).toStrictEqual(machine.checkpoint());
    expect(Object.keys(checkpoint.data.root!)).toEqual(['zebra', 'ant', 'keys']);
  }
  await database.close();
});
