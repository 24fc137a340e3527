import { createMachine } from '@treestate/core';
import { analyze } from '@treestate/devtools';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diceRolls, FAMILIES, MESSAGES, treeFrom } from '../random-trees.js';

/** Sends every message from every place that a real machine can get to. */
function walk(rolls: number[], isRich: boolean): Record<'entered' | 'left' | 'ran', Set<string>> {
  const ran = new Set<string>();
  let runs = 0;
  const witness = (_state: string, label: string): void => {
    ran.add(label);
    // The engine would fail a cycle of `always` too, but much later.
    if (++runs > 30) throw new Error('a cycle');
  };
  const tree = treeFrom(rolls, witness, isRich)!;
  const types = isRich ? [...MESSAGES, ...FAMILIES, 'a.z', 'a.x.z'] : MESSAGES;
  const messages = [...types, 'other'].flatMap((type) => [{ type }, { type, pass: true }]);
  const entered = new Set<string>();
  const left = new Set<string>();
  const options = { onError: () => {} };
  const first = createMachine(tree, options).start();
  // A cycle of `always` can fail the very first step.
  const places = new Map(first.snapshot.status === 'stopped' ? [] : [['', first.checkpoint()]]);
  for (const from of places.values()) {
    for (const name of from.active) entered.add(name);
    for (const message of messages) {
      runs = 0;
      const machine = createMachine(tree, { ...options, from }).start();
      for (const name of machine.send(message).entered ?? []) entered.add(name);
      for (const name of from.active) if (!machine.snapshot.matches(name)) left.add(name);
      const place = machine.checkpoint();
      if (places.size < 200) places.set(JSON.stringify(place), place);
    }
  }
  return { entered, left, ran };
}

test.each([
  ['plain trees', false],
  ['trees with always and wildcards', true],
])('no problem that analyze reports is refuted by running %s', (_name, isRich) => {
  const reported = { unreachable: 0, 'dead-end': 0, shadowed: 0 };

  const holds = fc.property(diceRolls, (rolls) => {
    const { entered, left, ran } = walk(rolls, isRich);
    for (const { kind, state, message } of analyze(treeFrom(rolls, undefined, isRich)!).problems) {
      reported[kind as keyof typeof reported]++;
      if (kind === 'unreachable') expect(entered, message).not.toContain(state);
      if (kind === 'dead-end') expect(left, message).not.toContain(state);
      if (kind === 'shadowed') expect(ran, message).not.toContain(/move\d+\./.exec(message)![0]);
    }
  });

  fc.assert(holds, { seed: 5, numRuns: 400, endOnFailure: true });
  expect(Math.min(...Object.values(reported))).toBeGreaterThan(20);
});
