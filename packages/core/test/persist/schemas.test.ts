import { defineTree, nested } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { start, thrownBy } from '../support/harness.js';
import { Money, moneyCodec } from './support.js';

const tree = defineTree({ states: { form: { data: () => null }, sent: { data: 0 } } });
const machineWith = (form: unknown) =>
  start(tree, { from: { active: ['form'], data: { form } } }).machine;

describe.each([
  {
    library: 'Zod',
    form: z.object({
      born: z.date(),
      tags: z.array(z.string()),
      theme: z.string().default('dark'),
    }),
    money: z.instanceof(Money),
    slow: z.unknown().refine(async () => true),
  },
  {
    library: 'Valibot',
    form: v.object({
      born: v.date(),
      tags: v.array(v.string()),
      theme: v.optional(v.string(), 'dark'),
    }),
    money: v.instance(Money),
    slow: v.pipeAsync(
      v.unknown(),
      v.checkAsync(async () => true),
    ),
  },
])('a $library schema', ({ form, money, slow }) => {
  const born = new Date(0);

  test('gives its output as the data, and is not asked about inactive states', () => {
    const text = save(machineWith({ born, tags: [] }));
    const { data } = load(tree, text, { schemas: { form, sent: money } });
    expect(data).toEqual({ form: { born, tags: [], theme: 'dark' } });
  });

  test('rejects wrong data by state and path', () => {
    const text = save(machineWith({ born, tags: ['a', 2] }));
    const error = thrownBy(() => load(tree, text, { schemas: { form } }));
    expect(error).toMatchObject({
      code: 'INVALID_DATA',
      state: 'form',
      cause: [expect.anything()],
    });
    expect(error.message).toContain('tags.1');
  });

  test('keeps its message short however much is wrong', () => {
    const text = save(machineWith({ born, tags: Array(1000).fill(0) }));
    expect(thrownBy(() => load(tree, text, { schemas: { form } })).message).toContain('997 more');
  });

  test('sees data after its codec', () => {
    const codecs = { form: moneyCodec };
    const text = save(machineWith(new Money(3)), { codecs });
    expect(load(tree, text, { codecs, schemas: { form: money } }).data.form).toEqual(new Money(3));
  });

  test('is not asked about omitted data', () => {
    const text = save(machineWith('secret'), { omit: ['form'] });
    expect(load(tree, text, { schemas: { form } }).data).toEqual({});
  });

  test('checks a nested machine', () => {
    const parent = defineTree({ machine: nested(tree) });
    const options = { children: { root: { schemas: { form } } } };
    const error = thrownBy(() => load(parent, save(start(parent).machine), options));
    expect(error).toMatchObject({ code: 'INVALID_DATA', state: 'form' });
  });

  test('that is async is an error, never a pass', () => {
    const error = thrownBy(() => load(tree, save(machineWith(1)), { schemas: { form: slow } }));
    expect(error).toMatchObject({ code: 'INVALID_DATA', state: 'form' });
  });
});

test('something that is no schema is an error', () => {
  const schemas = { form: (() => true) as never };
  expect(thrownBy(() => load(tree, save(machineWith(1)), { schemas })).code).toBe('BAD_OPTION');
});
