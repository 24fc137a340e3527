import { createMachine, type Tree } from '@treestate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../../src/inspector/record/recorder.js';
import { Link } from '../../src/remote/link.js';
import { Desk } from '../../src/simulate/desk.js';
import { originalOf, TreeCopier } from '../../src/simulate/tree-copier.js';
import { Hub } from '../../src/viewer/server/hub.js';
import { diceRolls, FAMILIES, MESSAGES, treeFrom } from '../random-trees.js';

const messages = fc.array(
  fc.record({ type: fc.constantFrom(...MESSAGES, ...FAMILIES, 'other'), pass: fc.boolean() }),
  { minLength: 12, maxLength: 12 },
);

test('a simulated tree that needs no deps runs as the real one does, and no frame is refused', () => {
  let handled = 0;
  let frames = 0;
  const holds = fc.property(diceRolls, messages, (rolls, sent) => {
    let runs = 0;
    // The engine would fail a cycle of `always` too, but much later.
    const witness = (): void => {
      if (++runs > 30) throw new Error('a cycle');
    };
    const storyOf = (tree: Tree) => {
      runs = 0;
      const machine = createMachine(tree, { onError() {} }).start();
      return sent.map((message) => {
        runs = 0;
        return { status: machine.send(message).status, active: machine.snapshot.active };
      });
    };
    const tree = treeFrom(rolls, witness, true)!;
    const real = storyOf(tree);
    handled += real.filter(({ status }) => status === 'handled').length;

    const recorder = new Recorder(100, { originalOf, takeStaged: () => false });
    const texts: string[] = [];
    const link = new Link(recorder, undefined, {
      send: (text) => texts.push(text),
      backlog: () => 0,
    });
    const simulated = storyOf(new TreeCopier(new Desk([], () => {}), 'tree').copy(tree, 'key'));
    link.flush();
    link.close();
    recorder.stop();
    expect(simulated).toEqual(real);

    const hub = new Hub({ traces: [], answer: async () => ({}) });
    const listener = hub.addSimulator({ send() {}, backlog: () => 0, close() {} });
    for (const text of texts) expect(() => listener.heard(text)).not.toThrow();
    frames += texts.length;
  });

  fc.assert(holds, { seed: 7, numRuns: 150, endOnFailure: true });
  expect(Math.min(handled, frames)).toBeGreaterThan(100);
});
