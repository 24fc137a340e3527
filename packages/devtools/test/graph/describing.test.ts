import { expect, test } from 'vitest';
import { captionOf, delayText, describeTree } from '../../src/graph/index.js';
import { looseTree, player } from '../trees.js';

const captionsOf = (config: object): string[] =>
  describeTree(looseTree(config)).states[0]!.handlers.map(captionOf);

test('a graph survives JSON', () => {
  for (const tree of [player, looseTree({ after: { delay: Infinity } })]) {
    const graph = describeTree(tree);
    expect(JSON.parse(JSON.stringify(graph))).toEqual(graph);
  }
});

test('a function goes by its own name, never by the field that holds it', () => {
  const isValid = (): boolean => true;
  const on = {
    inline: { when: () => true, run: () => {} },
    named: { when: isValid.bind(null), run: isValid },
    labelled: { run: isValid, label: 'check it' },
    decides: () => {},
  };
  expect(captionsOf({ on, after: { delay: () => 1 } })).toEqual([
    'inline […] / …',
    'named [isValid] / isValid',
    'labelled / check it',
    'decides',
    'after …',
  ]);
});

test('meta.drawAs stands in for the handlers that filters wrap', () => {
  const wrapped = { on: { '*': () => {} }, meta: { drawAs: { on: { go: 'root' } } } };
  expect(captionsOf(wrapped)).toEqual(['go']);
});

test('delays are exact', () => {
  expect([0, 250, 1001, 1500, 90_000, 120_000, 3_600_000].map(delayText).join(' ')).toBe(
    '0ms 250ms 1001ms 1.5s 90s 2min 1h',
  );
});
