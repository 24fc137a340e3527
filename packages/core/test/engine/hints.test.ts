import { expect, test } from 'vitest';
import { defineUnchecked, thrownBy } from '../support/harness.js';

/** What an error says after it has named the word at fault. */
const hintFor = (word: string, config: object): string =>
  thrownBy(() => defineUnchecked(config))
    .message.split(`"${word}".`)[1]!
    .trim();

test.for([
  ['guard', 'Use "when".'],
  ['target', 'Use "to".'],
  ['actions', 'Use "run".'],
  ['wehn', 'Did you mean "when"?'],
  ['Label', 'Did you mean "label"?'],
  ['timeout', 'It goes with "handle".'],
  ['entry', ''],
  ['fun', ''],
  ['constructor', ''],
])("a handler's field %s gets the hint: %s", ([field, hint]) => {
  expect(hintFor(field!, { on: { go: { [field!]: 1 } } })).toBe(hint);
});

test.for([
  ['entry', 'Use "onEnter".'],
  ['context', 'Use "data".'],
  ['onenter', 'Did you mean "onEnter"?'],
  ['intial', 'Did you mean "initial"?'],
  ['onStop', 'Only the root has it.'],
  ['guard', ''],
  ['colour', ''],
])("a state's field %s gets the hint: %s", ([field, hint]) => {
  expect(hintFor(field!, { states: { a: { [field!]: 1 } } })).toBe(hint);
});

test.for([
  ['laoding', 'Did you mean "loading"?'],
  ['LOCKED', 'Did you mean "locked"?'],
  ['#form.loading', 'A target is a state\'s name and never a path: use "loading".'],
  ['unlocked', ''],
  ['step2', ''],
  ['off', ''],
  ['bathed', ''],
])('the target %s gets the hint: %s', ([go, hint]) => {
  const states = { loading: {}, locked: {}, step1: {}, on: {}, bashed: {}, lathed: {} };
  expect(hintFor(go!, { on: { go }, states })).toBe(hint);
});

test("XState's way to write a delay gets ours", () => {
  expect(hintFor('500', { after: { 500: 'root' } })).toBe('Write { delay: 500, to: … }.');
});
