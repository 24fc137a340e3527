import { defineTree } from '@treestate/core';
import { expect, test } from 'vitest';
import { createLog, flush, start } from '../support/harness.js';

test('a chain of redirects is one step, and only its end is seen', () => {
  const log = createLog();
  const { machine, send, clock } = start(
    defineTree({
      states: {
        a: { on: { go: 'b' } },
        b: { always: 'c', effect: log.resource('b'), task: log.note('task'), after: { delay: 1 } },
        c: { always: [{ when: () => false, to: 'a' }, 'd'] },
        d: {},
      },
    }),
  );
  machine.subscribe(({ state }) => log.add(state));
  expect(send('go')).toMatchObject({
    handledBy: 'a',
    exited: ['a', 'b', 'c'],
    entered: ['b', 'c', 'd'],
  });
  expect([log.take(), clock.pending]).toEqual([['d'], 0]);
});

const kettle = defineTree<{ data: { root: number } }>()({
  data: 20,
  always: { when: ({ data }) => data.root >= 100, to: 'boiling' },
  on: { heat: ({ update }) => update('root', (degrees) => degrees + 80), cool: 'warming' },
  states: {
    warming: { on: { wait: 'waiting' } },
    waiting: { task: async ({ update }) => update('root', () => 100) },
    boiling: {},
  },
});

test('it is tried after a change of data by a handler, a data value or a task', async () => {
  const [byHandler, byValue, byTask] = [start(kettle), start(kettle), start(kettle)];
  byHandler.send('heat');
  byValue.machine.data('root').update(() => 100);
  byTask.send('wait');
  await flush();
  expect([byHandler, byValue, byTask].flatMap((rig) => rig.leaves())).toEqual(
    Array(3).fill('boiling'),
  );
});

test('one whose target is active is skipped, so an ancestor can hold a redirect', () => {
  const { send } = start(kettle);
  send('heat');
  expect(send('heat')).toMatchObject({ status: 'handled', entered: [] });
  expect(send('cool').entered).toEqual(['warming', 'boiling']);
});

test('a function that goes to an active target is skipped too', () => {
  const { errors, leaves } = start(
    defineTree({ always: ({ goTo }) => goTo('b'), states: { a: {}, b: {} } }),
  );
  expect([leaves(), errors]).toEqual([['b'], []]);
});

test('it is not tried after a step that changed nothing', () => {
  let open = false;
  const { send, leaves } = start(
    defineTree({
      states: { a: { always: { when: () => open, to: 'b' }, on: { poke: {} } }, b: {} },
    }),
  );
  open = true;
  send('poke');
  send('unknown');
  expect(leaves()).toEqual(['a']);
});

test('one that changes nothing does not hide those after it or above it', () => {
  const tree = defineTree({
    states: { outer: { always: [{}, 'end'], states: { inner: { always: () => {} } } }, end: {} },
  });
  expect(start(tree).leaves()).toEqual(['end']);
});

test("a child's is tried before its parent's", () => {
  const tree = defineTree({
    states: {
      outer: { always: 'late', states: { inner: { always: 'early' } } },
      late: {},
      early: {},
    },
  });
  expect(start(tree).leaves()).toEqual(['early']);
});

test('it settles before a posted message is handled', () => {
  const tree = defineTree({
    states: {
      a: { onEnter: ({ post }) => post('next'), always: 'b', on: { next: 'wrong' } },
      b: { on: { next: 'right' } },
      wrong: {},
      right: {},
    },
  });
  expect(start(tree).leaves()).toEqual(['right']);
});

test('it reacts to a move in another region', () => {
  const { send } = start(
    defineTree({
      parallel: true,
      states: {
        lamp: {
          states: {
            dark: { always: { when: ({ matches }) => matches('open'), to: 'lit' } },
            lit: {},
          },
        },
        door: { states: { shut: { on: { pull: 'open' } }, open: {} } },
      },
    }),
  );
  expect(send('pull').entered).toEqual(['open', 'lit']);
});
