import { readFileSync } from 'node:fs';
import { defineTree, nested, nestedEach } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { start } from '../support/harness.js';
import { Money, moneyCodec } from './support.js';

// A tree whose save uses every feature of the format.

const parcel = defineTree({
  id: 'parcel',
  version: '1.2.0',
  data: ({ input }) => input,
  states: {
    packing: { on: { ship: 'shipped' }, after: { delay: 8000, to: 'shipped' } },
    shipped: { final: true },
  },
});

const chat = defineTree({
  id: 'chat',
  states: { open: { data: { draft: 'Grüße <b>你好</b>' } } },
});

export function createCart() {
  const tea = { name: 'tea', price: 4.5 };
  const cart = {
    opened: new Date('2026-03-01T09:30:00Z'),
    counts: new Map([[tea, 2]]),
    favourite: tea,
    coupons: new Set(['SPRING']),
    points: 2n ** 70n,
    note: undefined,
    limit: Infinity,
    self: {},
  };
  cart.self = cart;
  return cart;
}

export const shop = defineTree({
  id: 'shop',
  version: 3,
  parallel: true,
  data: createCart,
  states: {
    order: {
      data: () => new Money(900),
      meta: { codec: moneyCodec },
      states: {
        browsing: {
          on: { pay: 'paying' },
          states: {
            list: { on: { view: 'item' } },
            item: {},
            lastViewed: { history: 'deep' },
          },
        },
        paying: {
          data: { card: '' },
          onEnter: ({ schedule }) => schedule('poll', { delay: 3000, repeat: true, name: 'poll' }),
          after: { delay: 60_000, to: 'lastViewed' },
          idle: { delay: 20_000, to: 'lastViewed' },
          on: {
            type: ({ message, update }) => update('paying', () => ({ card: message.card })),
            view: ({ defer }) => defer(),
            back: 'lastViewed',
          },
        },
      },
    },
    parcels: {
      machine: nestedEach(parcel, {
        each: () => ({ first: { grams: 250 }, second: { grams: 90 } }),
      }),
    },
    help: { machine: nested(chat) },
  },
});

export const OPENING_TIME = Date.UTC(2026, 2, 1, 9, 30);

/** The machine that the fixture was saved from. */
export function goShopping() {
  const rig = start(shop, { clock: createTestClock(OPENING_TIME) });
  rig.send('view');
  rig.send('pay');
  rig.clock.advance(1000);
  rig.send({ type: 'type', card: '4000 1234 5678 9010' });
  rig.send({ type: 'view', at: new Date(OPENING_TIME + 1000) });
  rig.machine.child('parcels', 'first')!.send('ship');
  return rig;
}

export const readFixture = (format = 1): string =>
  readFileSync(new URL(`fixtures/format-${format}.json`, import.meta.url), 'utf8');
