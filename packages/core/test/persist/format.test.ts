import { load, save } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, test } from 'vitest';
import { start } from '../support/harness.js';
import { createCart, goShopping, OPENING_TIME, readFixture, shop } from './shop.js';
import { Money } from './support.js';

// Users hold saves in this format. If these tests fail, add a format version: keep the fixture.

test('format 2 is what save writes', () => {
  const text = save(goShopping().machine, { omit: ['paying'] });
  expect(JSON.parse(text)).toEqual(JSON.parse(readFixture(2)));
});

describe.each([1, 2])('format %i', (format) => {
  const fixture = readFixture(format);

  test('loads as the checkpoint that was saved, less what was omitted', () => {
    const { data, ...rest } = goShopping().machine.checkpoint();
    expect(load(shop, fixture)).toStrictEqual({
      ...rest,
      data: { root: data.root, order: data.order },
    });
  });

  test('resumes with its data, children, timers, history and deferred message', () => {
    const clock = createTestClock(OPENING_TIME + 2000);
    const { machine, leaves, errors } = start(shop, { clock, from: load(shop, fixture) });
    const steps: string[] = [];
    machine.observe((event) => {
      if (event.type === 'step' && event.machine === machine)
        steps.push(event.outcome.message.type);
    });

    expect(machine.snapshot.data).toStrictEqual({
      root: createCart(),
      order: new Money(900),
      paying: { card: '' },
    });
    expect(machine.child('parcels', 'first')!.snapshot.status).toBe('done');
    expect(machine.child('parcels', 'second')!.snapshot.data).toEqual({ root: { grams: 90 } });

    clock.advance(6000);
    machine.send('back');
    expect(steps).toEqual(['poll', 'poll', '$done', 'back', 'view']);
    expect(leaves()).toEqual(['item', 'parcels', 'help']);
    expect(errors).toEqual([]);
  });

  const json: object = JSON.parse(fixture);
  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${fixture}`,
      'CRLF line ends': fixture.replaceAll('\n', '\r\n'),
      'CR line ends': fixture.replaceAll('\n', '\r'),
      tabs: JSON.stringify(json, null, '\t'),
      'no white space': JSON.stringify(json),
      'blank lines around it': `\n\n ${fixture} \n`,
      'its fields in another order': JSON.stringify(
        Object.fromEntries(Object.entries(json).sort()),
      ),
    }),
  )('reads the same with %s', (_, text) => {
    expect(load(shop, text)).toStrictEqual(load(shop, fixture));
  });

  test('reads the same once parsed, and leaves the object as it was', () => {
    const parsed = JSON.parse(fixture);
    expect(load(shop, parsed)).toStrictEqual(load(shop, fixture));
    expect(parsed).toStrictEqual(json);
  });
});

describe('a save', () => {
  test('is safe inside a script element', () => {
    const { machine } = goShopping();
    machine.restore({
      active: ['paying'],
      timers: [{ state: 'paying', deadline: 1, name: '</script>', message: { type: '<!--' } }],
    });
    const text = save(machine);
    expect(text).not.toContain('<');
    expect(load(shop, text).timers).toContainEqual(expect.objectContaining({ name: '</script>' }));
  });
});
