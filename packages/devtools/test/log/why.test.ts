import { allOf, createMachine, nested } from '@treestate/core';
import { createLogger, type LoggerOptions } from '@treestate/devtools';
import { expect, test } from 'vitest';
import { looseTree } from '../trees.js';

const hasItems = () => true;
const isPaidUp = () => false;
const isStaff = () => false;

const payment = looseTree({
  states: { choosing: { on: { cancels: 'confirming' } }, confirming: { on: { approve: {} } } },
});
const shop = looseTree({
  id: 'shop',
  on: { checkOut: { when: isStaff }, cancel: 'cart' },
  states: {
    cart: {
      on: { checkOut: { when: allOf(hasItems, isPaidUp), to: 'paying' }, pay: 'paying' },
      task: { label: 'Load prices', run: () => new Promise(() => {}) },
    },
    paying: { machine: nested(payment), on: { refund: {} } },
    gift: { machine: nested(payment, { forward: false }) },
    shipped: { on: { refund: {}, 'parcel.*': {}, unlock: {}, step1: {} } },
  },
});

function linesOf(types: string[], options: LoggerOptions = {}) {
  const lines: string[] = [];
  const write = (line: string) => lines.push(line.replace(/ {2}[\d.]+ms$/, ''));
  const logger = createLogger({ write, level: 'warn', ...options });
  types.forEach(createMachine(shop, { observers: [logger] }).start().send);
  return lines;
}

test('a refusal names each guard that said no', () => {
  expect(linesOf(['checkOut'])).toEqual([
    '[shop] checkOut  refused in cart  by isPaidUp in cart, isStaff in root',
  ]);
});

test.each([
  ['refund', '  would be handled in paying, shipped'],
  ['parcel.lost', '  would be handled in shipped'],
  ['approve', '  would be handled in paying/confirming'],
  ['checkout', '  did you mean checkOut?'],
  ['refnud', '  did you mean refund?'],
  ['aprove', '  did you mean approve?'],
  ['lock', ''],
  ['step2', ''],
  ['dance', ''],
])('the unhandled message %s is explained as "%s"', (type, why) => {
  expect(linesOf([type])).toEqual([`[shop] ${type}  unhandled in cart${why}`]);
});

test("a nested machine does not take its owner's message for a misspelling", () => {
  expect(linesOf(['pay', 'cancel'])).toEqual(['[shop/paying] cancel  unhandled in choosing']);
});

test('JSON lines have the same reasons as fields', () => {
  const lines = linesOf(['checkOut', 'refund', 'refnud'], { json: true });
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    {
      refusedBy: [
        { state: 'cart', guard: 'isPaidUp' },
        { state: 'root', guard: 'isStaff' },
      ],
    },
    { handledIn: ['paying', 'shipped'] },
    { suggestion: 'refund' },
  ]);
});

test('a task goes by its label', () => {
  expect(linesOf([], { level: 'debug' })).toContain('[shop] task "Load prices" started in cart');
});
