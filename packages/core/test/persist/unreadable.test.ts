import { load } from '@treestate/core/persist';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { TreeStateError } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { start, thrownBy } from '../support/harness.js';
import { OPENING_TIME, readFixture, shop } from './shop.js';
import { edited } from './support.js';

const fixture = readFixture().trim();
const saved = JSON.parse(fixture);
const withFields = (fields: object) => edited(fixture, fields);
const withActive = (...names: string[]) => withFields({ active: [...saved.active, ...names] });
const without = (name: string) =>
  withFields({ active: saved.active.filter((each: string) => each !== name) });
const withTimer = (fields: object) => withFields({ timers: [{ ...saved.timers[0], ...fields }] });
const withChildren = (children: object) =>
  withFields({ children: { ...saved.children, ...children } });
const [helper] = saved.children.help;

describe('text that cannot be loaded is named before any user code runs', () => {
  test.each<[string, unknown, string, string?]>([
    ['null', null, 'NOT_A_SAVE'],
    ['another object', { theme: 'dark' }, 'NOT_A_SAVE'],
    ['bytes', Buffer.from(fixture), 'NOT_A_SAVE'],
    ['empty text', ' \n', 'NOT_A_SAVE'],
    ['a web page', '<!doctype html>', 'NOT_A_SAVE'],
    ['other JSON', '{"theme":"dark"}', 'NOT_A_SAVE'],
    ['UTF-16 read as UTF-8', Buffer.from(fixture, 'utf16le').toString(), 'NOT_A_SAVE'],
    ['a save twice over', fixture + fixture, 'SAVE_DAMAGED'],
    ['a lost comma', fixture.replace(',', ''), 'SAVE_DAMAGED'],
    ['another tree', withFields({ id: 'blog' }), 'OTHER_TREE'],
    ['a tree with no id', withFields({ id: undefined }), 'OTHER_TREE'],
    ['a newer tree', withFields({ version: 4 }), 'NEWER_SAVE'],
    ['a newer format', withFields({ formatVersion: 3, active: 0 }), 'NEWER_SAVE'],
    ['an unknown status', withFields({ status: 'paused' }), 'SAVE_DAMAGED'],
    ['a value that is not there', withFields({ data: { root: 99 } }), 'SAVE_DAMAGED'],
    ['a value of an unknown type', withFields({ values: [[1], ['Function', '']] }), 'SAVE_DAMAGED'],
    ['data in place of a message', withFields({ deferred: [0] }), 'SAVE_DAMAGED'],
    ['a timer with no deadline', withTimer({ deadline: null }), 'SAVE_DAMAGED'],
    ['a timer that would never rest', withTimer({ repeat: 1e-9 }), 'SAVE_DAMAGED'],
    ['an unknown state', withActive('refund'), 'UNKNOWN_STATE', 'refund'],
    [
      'data under __proto__',
      fixture.replace('"order":', '"__proto__":'),
      'UNKNOWN_STATE',
      '__proto__',
    ],
    ['two siblings active', withActive('browsing'), 'BAD_CHECKPOINT', 'browsing'],
    ['an active history state', withActive('lastViewed'), 'BAD_CHECKPOINT', 'lastViewed'],
    ['nothing active', withFields({ active: [] }), 'BAD_CHECKPOINT', 'root'],
    ['a missing leaf', without('paying'), 'BAD_CHECKPOINT', 'order'],
    ['a missing parent', without('order'), 'BAD_CHECKPOINT', 'order'],
    ['a missing region', without('help'), 'BAD_CHECKPOINT', 'help'],
    [
      'history outside its state',
      withFields({ history: { browsing: ['help'] } }),
      'BAD_CHECKPOINT',
      'help',
    ],
    [
      'history in two places',
      withFields({ history: { browsing: ['list', 'item'] } }),
      'BAD_CHECKPOINT',
      'item',
    ],
    ['a timer of an inactive state', withTimer({ state: 'list' }), 'BAD_CHECKPOINT', 'list'],
    [
      'a machine where none is nested',
      withChildren({ paying: [helper] }),
      'BAD_CHECKPOINT',
      'paying',
    ],
    [
      'two machines where one is',
      withChildren({ help: [helper, helper] }),
      'BAD_CHECKPOINT',
      'help',
    ],
    [
      'an unknown state in a nested machine',
      fixture.replace('"open"]', '"ajar"]'),
      'UNKNOWN_STATE',
      'ajar',
    ],
  ])('%s', (_, text, code, state) => {
    const spy = vi.fn();
    const options = {
      migrate: spy,
      codecs: { order: { encode: spy, decode: spy } },
      schemas: { root: { '~standard': { validate: spy } } },
    };
    expect(thrownBy(() => load(shop, text as string, options))).toMatchObject({ code, state });
    expect(spy).not.toHaveBeenCalled();
  });

  test('over 64 MB, counted in bytes', () => {
    expect(thrownBy(() => load(shop, fixture.padEnd(2 ** 26 + 1))).code).toBe('SAVE_TOO_LARGE');
    expect(thrownBy(() => load(shop, '語'.repeat(23e6))).code).toBe('SAVE_TOO_LARGE');
    expect(load(shop, fixture.padEnd(2 ** 26 - 100)).status).toBe('running');
  });

  test('cut short, wherever the cut is', () => {
    const codes = new Set<string>();
    for (let length = 1; length < fixture.length; length++) {
      codes.add(thrownBy(() => load(shop, fixture.slice(0, length))).code);
    }
    expect([...codes]).toEqual(['SAVE_CUT_SHORT']);
  });

  test('machines nested without end', () => {
    const opening = JSON.stringify({ ...helper.machine, children: undefined }).slice(0, -1);
    const level = `${opening},"children":{"open":[{"done":false,"machine":`;
    const chain = `${level.repeat(5000)}0${'}]}}'.repeat(5000)}`;
    const text = withChildren({ help: [{ done: false, machine: 'CHAIN' }] }).replace(
      '"CHAIN"',
      chain,
    );
    expect(thrownBy(() => load(shop, text)).code).toBe('SAVE_DAMAGED');
  });

  test('a huge name, which the message does not repeat', () => {
    const { code, message } = thrownBy(() => load(shop, withActive('\u001b\n'.repeat(1e6))));
    expect(code).toBe('UNKNOWN_STATE');
    expect(message).toMatch(/^[ -~…]{1,2000}$/);
  });
});

describe.each([1, 2])('format %i, damaged, gives an error or a machine that works', (format) => {
  const fixture = readFixture(format);

  type Place = [holder: Record<string, unknown>, key: string];
  const placesIn = (value: unknown): Place[] =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, inner]) => [[value, key] as Place, ...placesIn(inner)])
      : [];

  function loads(text: string): boolean {
    let from;
    try {
      from = load(shop, text);
    } catch (error) {
      if (error instanceof TreeStateError) return false;
      throw error;
    }
    const { machine, send, clock, errors } = start(shop, {
      from,
      clock: createTestClock(OPENING_TIME),
    });
    expect(machine.snapshot.active).toEqual(
      [...shop.states.keys()].filter((name) => from.active.some((each) => each === name)),
    );
    clock.advance(5000);
    for (const type of ['back', 'view', 'pay']) expect(send(type).status).not.toBe('failed');
    machine.stop();
    expect({ errors, timers: clock.pending }).toEqual({ errors: [], timers: 0 });
    return true;
  }

  /** Both ends must be reached often, or the property says little. */
  function check<T>(damage: fc.Arbitrary<T>, apply: (damage: T) => string): void {
    const verdicts: boolean[] = [];
    const property = fc.property(damage, (each) => void verdicts.push(loads(apply(each))));
    fc.assert(property, { seed: 20260301, numRuns: 2000 });
    expect(verdicts.filter((loaded) => loaded).length).toBeGreaterThan(50);
    expect(verdicts.filter((loaded) => !loaded).length).toBeGreaterThan(50);
  }

  test('with fields removed, retyped or copied from elsewhere', () => {
    const place = fc.noBias(fc.nat());
    const change = fc.oneof(
      fc.constant({ remove: true }),
      fc.record({ copy: place }),
      fc.record({ put: fc.jsonValue({ maxDepth: 2 }) }),
      fc.record({ put: fc.integer({ min: -8, max: 60 }) }),
      fc.record({ put: fc.constantFrom(...shop.states.keys(), '$after', '$done', '__proto__') }),
    );
    check(fc.array(fc.tuple(place, change), { minLength: 1, maxLength: 3 }), (changes) => {
      const json = JSON.parse(fixture);
      for (const [at, change] of changes) {
        const places = placesIn(json);
        const [holder, key] = places[at % places.length]!;
        if ('put' in change) holder[key] = structuredClone(change.put);
        else if ('copy' in change)
          holder[key] = structuredClone(Reflect.get(...places[change.copy % places.length]!));
        else if (Array.isArray(holder)) holder.splice(Number(key), 1);
        else delete holder[key];
      }
      return JSON.stringify(json);
    });
  });

  test('with characters lost or changed', () => {
    const text = JSON.stringify(JSON.parse(fixture));
    const splice = fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(3), fc.string({ maxLength: 2 }));
    check(splice, ([at, lost, added]) => text.slice(0, at) + added + text.slice(at + lost));
  });
});
