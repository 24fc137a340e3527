import { createMachine, nested, nestedEach, type Tree } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { defineUnchecked, libraryError, start, thrownBy } from '../support/harness.js';

const refusal = (config: unknown) => thrownBy(() => defineUnchecked(config));
/** A tree in which `draft` has the given fields. */
const draft = (fields: object) => ({
  states: { draft: fields, review: { states: { reading: {}, voting: {} } } },
});
const noop = () => {};

describe('a misspelt name', () => {
  test.each(
    Object.entries({
      target: { on: { go: 'reveiw' } },
      to: { on: { go: { to: 'reveiw' } } },
      'one of several targets': { on: { go: { to: ['reading', 'reveiw'] } } },
      'a later handler in a list': { on: { go: ['reading', { to: 'reveiw' }] } },
      targets: { on: { go: { handle: noop, targets: ['reveiw'] } } },
      reenter: { on: { go: { to: 'reading', reenter: 'reveiw' } } },
      always: { always: 'reveiw' },
      after: { after: { delay: 1, to: 'reveiw' } },
      idle: { idle: [{ delay: 1, to: 'reveiw' }] },
      onDone: { onDone: 'reveiw' },
      onError: { onError: 'reveiw' },
      "a task's targets": { task: { handle: noop, targets: ['reveiw'] } },
      "a task's onError": { task: { handle: noop, onError: 'reveiw' } },
      initial: { initial: 'reveiw', states: { blank: {} } },
    }),
  )('in %s names the state and the nearest name', (_, fields) => {
    const error = refusal(draft(fields));
    expect(error).toEqual(libraryError('UNKNOWN_STATE', 'draft'));
    expect(error.message).toMatch(/draft.*reveiw.*"review"/);
  });

  test.each([
    ['onEnter', { onEntr: noop }],
    ['when', { on: { go: { wen: noop, to: 'review' } } }],
    ['targets', { on: { go: { handle: noop, target: ['review'] } } }],
    ['delay', { after: { dealy: 5, to: 'review' } }],
    ['onError', { task: { handle: noop, onErorr: 'review' } }],
  ])('of the field %s suggests it', (field, fields) => {
    const error = refusal(draft(fields));
    expect(error).toEqual(libraryError('UNKNOWN_FIELD', 'draft'));
    expect(error.message).toContain(`"${field}"`);
  });

  test('is not found on Object.prototype', () => {
    expect(refusal(draft({ on: { go: 'toString' } })).code).toBe('UNKNOWN_STATE');
  });
});

describe('defineTree refuses', () => {
  test.each<[string, string, object]>([
    ['an initial outside the state', 'BAD_INITIAL', { initial: 'voting', states: { a: {} } }],
    ['an initial that is the state', 'BAD_INITIAL', { initial: 'draft', states: { a: {} } }],
    ['rival initial states', 'BAD_TARGET', { initial: ['a', 'b'], states: { a: {}, b: {} } }],
    ['integer names with no initial', 'BAD_INITIAL', { states: { first: {}, 2: {} } }],
    ['a final state with children', 'BAD_DEFINITION', { final: true, states: { a: {} } }],
    ['rival targets', 'BAD_TARGET', { on: { go: { to: ['reading', 'voting'] } } }],
    ['rivals at different depths', 'BAD_TARGET', { on: { go: { to: ['draft', 'voting'] } } }],
    ['reenter from no ancestor', 'BAD_TARGET', { always: { to: 'voting', reenter: 'draft' } }],
    ['a negative delay', 'BAD_DELAY', { after: { delay: -1, to: 'review' } }],
    ['a delay of NaN', 'BAD_DELAY', { idle: { delay: NaN, to: 'review' } }],
    ['a delay given as text', 'BAD_DELAY', { after: { delay: '5', to: 'review' } }],
    ['a missing delay', 'BAD_DELAY', { after: { to: 'review' } }],
    ['a negative timeout', 'BAD_DELAY', { on: { go: { handle: noop, timeout: -1 } } }],
    ['a reserved message type', 'RESERVED_NAME', { on: { $go: 'review' } }],
    ['a root field below the root', 'UNKNOWN_FIELD', { onStop: noop }],
    ['both handle and to', 'UNKNOWN_FIELD', { on: { go: { handle: noop, to: 'review' } } }],
    ['handlers on a history state', 'UNKNOWN_FIELD', { history: 'deep', on: { go: 'review' } }],
    ['an unknown kind of history', 'BAD_DEFINITION', { history: 'all' }],
    ['only history children', 'BAD_DEFINITION', { states: { back: { history: 'deep' } } }],
    ['a hook that is no function', 'BAD_DEFINITION', { onEnter: 'log' }],
    ['a guard that is no function', 'BAD_DEFINITION', { on: { go: { when: true } } }],
    ['a handler that is a number', 'BAD_DEFINITION', { on: { go: 7 } }],
    ['a task that is a name', 'BAD_DEFINITION', { task: 'review' }],
    ['a tree in place of nested()', 'BAD_DEFINITION', { machine: defineUnchecked({}) }],
  ])('%s', (_, code, fields) => {
    expect(refusal(draft(fields))).toEqual(libraryError(code, 'draft'));
  });

  test('a name used twice, however far apart', () => {
    expect(refusal(draft({ states: { voting: {} } }))).toEqual(
      libraryError('DUPLICATE_STATE', 'voting'),
    );
  });

  test.each(['root', '.a', '#a', '$a', '__proto__'])('the reserved name %s', (name) => {
    expect(refusal({ states: { [name]: {} } })).toEqual(libraryError('RESERVED_NAME', name));
  });

  test.each([undefined, null, 'tree', 3])('%s as a definition or a state', (config) => {
    expect(refusal(config).code).toBe('BAD_DEFINITION');
    expect(refusal({ states: { a: config } })).toEqual(libraryError('BAD_DEFINITION', 'a'));
  });
});

test('a bare definition is refused wherever a tree is due', () => {
  const config = { states: { a: {} } } as unknown as Tree;
  expect(thrownBy(() => createMachine(config)).code).toBe('BAD_DEFINITION');
  expect(thrownBy(() => nested(config)).code).toBe('BAD_DEFINITION');
  expect(thrownBy(() => nestedEach(config, { each: () => ({}) })).code).toBe('BAD_DEFINITION');
});

test('names that objects inherit are ordinary names', () => {
  const { machine, send } = start(
    defineUnchecked({
      states: { constructor: { on: { valueOf: 'toString' } }, toString: { data: 1 } },
    }),
  );
  expect(machine.data('toString').value).toBeUndefined();
  expect(machine.snapshot.matches('toString')).toBe(false);
  expect(send('hasOwnProperty').status).toBe('unhandled');
  expect(send('__proto__').status).toBe('unhandled');
  expect(send('valueOf').entered).toEqual(['toString']);
  expect(machine.data('toString').value).toBe(1);
});

test('changing a definition afterwards does not change the tree', () => {
  const config = { states: { a: { on: { go: 'b' }, tags: ['first'] }, b: {}, c: {} } };
  const tree = defineUnchecked(config);
  config.states.a.on.go = 'c';
  config.states.a.tags = [];
  const { machine, send } = start(tree);
  expect(machine.snapshot.hasTag('first')).toBe(true);
  expect(send('go').entered).toEqual(['b']);
  expect(Object.isFrozen(tree)).toBe(true);
});
