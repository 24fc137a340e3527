import type { Tree } from '@treestate/core';
import fc from 'fast-check';
import { looseTree } from '../inspector/trees.js';

interface Config {
  states?: Record<string, Config>;
  parallel?: boolean;
  on: Record<string, string>;
  label?: string;
}

const words = fc
  .array(fc.constantFrom('go', 'confirm', 'theVeryLastAttemptBeforeGivingUp', '待つ'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.join(' '));

const stateSpec = fc.record({
  parent: fc.nat(),
  parallel: fc.integer({ min: 0, max: 4 }).map((n) => n === 0),
  label: fc.option(words, { nil: undefined, freq: 2 }),
});

/** Any nesting, with arrows between any two states: ancestors, descendants, regions and the root. */
const anyTree = fc
  .tuple(
    fc.array(stateSpec, { minLength: 1, maxLength: 14, size: 'max' }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), words), { maxLength: 20, size: 'max' }),
  )
  .map(([specs, arrows]) => {
    const configs: Config[] = [{ on: {} }];
    const nameAt = (i: number) => (i ? `s${i}` : 'root');
    for (const { parent, label } of specs) {
      const config = { on: {}, label };
      (configs[parent % configs.length]!.states ??= {})[nameAt(configs.length)] = config;
      configs.push(config);
    }
    specs.forEach(({ parallel }, i) => {
      if (parallel && configs[i]!.states) configs[i]!.parallel = true;
    });
    for (const [from, to, type] of arrows) {
      configs[from % configs.length]!.on[type] = nameAt(to % configs.length);
    }
    return looseTree(configs[0]!);
  });

export const randomTrees = (count: number): Tree[] =>
  fc.sample(anyTree, { seed: 7, numRuns: count });
