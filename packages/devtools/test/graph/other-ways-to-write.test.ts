import { extendStates, stateKey, TreeBuilder } from '@treestate/core/builder';
import { defineLifecycle } from '@treestate/core/lifecycle';
import { analyze, toText } from '@treestate/devtools';
import { expect, test } from 'vitest';
import { player } from '../trees.js';

const NOTHING = { problems: [], unknowns: [] };

test("a builder's tree is drawn and checked like any other", () => {
  const [off, on] = [stateKey('off'), stateKey('on')];
  const builder = new TreeBuilder<{ type: 'flip' }>({ initial: off });
  builder.state(off, (s) => s.onMessage('flip', (m) => m.goTo(on)));
  builder.state(on, (s) => s.onMessage('flip', (m) => m.goTo(off)));
  const tree = builder.build();
  expect(toText(tree)).toMatch(/flip → on\n[^]*flip → off\n/);
  expect(analyze(tree)).toEqual(NOTHING);
});

test('filters hide no move from a diagram or a check', () => {
  const filtered = extendStates(player, (state) => {
    state.filter({ onMessage: (_ctx, next) => next() });
  });
  const movesOf = (text: string): string[] => text.match(/[^ │].* → .*/g)!;
  expect(movesOf(toText(filtered))).toEqual(movesOf(toText(player)));
  expect(analyze(filtered)).toEqual(NOTHING);
});

test("a lifecycle's last statuses are no dead ends", () => {
  const { tree } = defineLifecycle<{ status: 'started' | 'passed' | 'failed' }>()({
    field: 'status',
    states: ['started', 'passed', 'failed'],
    events: { finish: { from: 'started', to: ['passed', 'failed'] } },
  });
  expect(toText(tree)).toContain('finish → passed | failed');
  expect(analyze(tree)).toEqual(NOTHING);
});
