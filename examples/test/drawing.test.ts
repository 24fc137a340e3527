import type { Tree } from '@treestate/core';
import { analyze, toDot, toMermaid, toSvg, toText } from '@treestate/devtools';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { examples, folder } from './examples.js';

/** What each diagram must say, besides the names of the tree and its states. */
const LABELS: Record<string, string[]> = {
  'switch.ts': ['flip'],
  'microwave.ts': [
    '* / beep',
    'entry / lampOn',
    'exit / lampOff',
    'entry / heatOn',
    'exit / heatOff',
    'after cookingTime / ding',
    'open',
    'close',
    'start',
  ],
  'engine.ts': ['start [hasFuel] / burnFuel', 'stop', 'refuel / addFuel'],
  'ci-job.ts': ['queue / noteWorker, announce', 'start / announce', 'finish / announce'],
  'button.ts': ['press', 'release', 'disable', 'enable'],
  'call.ts': [
    'dial [allOf(hasSignal, anyOf(hasCredit, isFree), noneOf(isBarred, isRoaming))]',
    'answer',
    'hangUp',
    'after 30s',
  ],
  'batcher.ts': [
    'onTransition / logMove',
    'onStop / logStop',
    'close / stop',
    '* / warn',
    'entry / setDeadline',
    'exit / deliver',
    'add / append',
    'linger / liftDeadline',
    'flush',
    'idle 1s',
  ],
};

/** The words that a reader sees, between spaces, however a format marks up, escapes or wraps them. */
function wordsOf(source: string): string {
  const shown = source
    .replace(/<(style|title)>[^<]*<\/\1>|<\/?[a-z][^<>]*>/g, ' ')
    .replace(/&?#(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code)));
  return ` ${shown.match(/[\w*]+/g)?.join(' ')} `;
}

describe.each(examples)('the tree of %s', (file) => {
  let tree: Tree;

  beforeAll(async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const [exported] = Object.values<Tree | { tree: Tree }>(
      await import(new URL(file, folder).href),
    );
    log.mockRestore();
    tree = 'tree' in exported! ? exported.tree : exported!;
  }, 120_000);

  it.each(Object.entries({ toText, toDot, toMermaid, toSvg }))(
    'shows every label in %s',
    async (_, draw) => {
      const shown = wordsOf(await draw(tree));
      const [, ...states] = tree.states.keys();
      const labels = [tree.id!, ...states, ...LABELS[file]!];
      expect(labels.filter((label) => !shown.includes(wordsOf(label)))).toEqual([]);
      // That is how a function with no name is drawn.
      expect(await draw(tree)).not.toContain('…');
    },
    120_000,
  );

  it('fits 1,920 px as an image', async () => {
    expect(Number(/ width="(\d+)"/.exec(await toSvg(tree))![1])).toBeLessThanOrEqual(1920);
  }, 120_000);

  it('has nothing for analyze to object to', () => {
    expect(analyze(tree)).toEqual({ problems: [], unknowns: [] });
  });
});
