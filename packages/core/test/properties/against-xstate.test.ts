import { createMachine, type ReadContext } from '@treestate/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type AnyStateNodeConfig,
  createActor,
  createMachine as createXState,
  not,
  stateIn,
  type StateValue,
} from 'xstate';
import { defineUnchecked } from '../support/harness.js';
import { seeded } from '../support/random-runs.js';
import {
  commonAncestor,
  isHistory,
  MESSAGES,
  type StateSpec,
  type TreeSpec,
  treeSpecs,
  type Trigger,
} from '../support/tree-specs.js';

interface Numbered {
  type: string;
  turn: number;
}

/** One move, in the words of each library. */
interface Translation {
  ours: object;
  theirs: object;
}

/**
 * Translates a state's handler if the two sets of rules agree on it. They differ on a move between
 * regions, where XState re-enters them all, and on history as a target from inside its own parent.
 */
function translate(tree: TreeSpec, source: StateSpec, trigger: Trigger): Translation | undefined {
  const handler = source.handlers[trigger];
  if (!handler) return undefined;
  const { to, reenter } = handler;
  const automatic = trigger === 'always' || trigger === 'onDone';
  if (!to.length) return automatic ? undefined : { ours: {}, theirs: { actions: () => {} } };

  const targets = to.map((name) => tree[name]!);
  const target = targets[0]!;
  const common = commonAncestor(tree, source, target);
  const branchOf = (state: StateSpec) =>
    [state.name, ...state.ancestors].find((name) => common.children.includes(name));
  const theirs = { target: to.map((name) => `#${name}`) };

  if (common === target) {
    if (automatic || to.length > 1 || target.name === 'root') return undefined;
    if (target === source && reenter === false) return { ours: { to, reenter }, theirs };
    const inRegion = tree[target.ancestors[0]!]!.kind === 'parallel';
    return inRegion ? undefined : { ours: { to }, theirs: { ...theirs, reenter: true } };
  }

  const branch = branchOf(target)!;
  const together = targets.every((state) => branchOf(state) === branch);
  if (common.kind === 'parallel' || !together || isHistory(tree[branch]!)) return undefined;
  // Into a descendant, XState exits all that is active below the source.
  if (common === source) {
    return automatic || isHistory(target) ? undefined : { ours: { to, reenter: branch }, theirs };
  }
  // Automatic moves only go forward, so that they come to an end.
  const forward = common.children.indexOf(branch) > common.children.indexOf(branchOf(source)!);
  return automatic && !forward ? undefined : { ours: { to }, theirs };
}

/** A message's guard reads the message. An automatic move's reads the active states. */
function guardOf(state: StateSpec, trigger: Trigger): Translation | undefined {
  const parity = state.handlers[trigger]?.parity;
  if (parity === undefined) return undefined;
  if (trigger === 'always' || trigger === 'onDone') {
    return {
      ours: { when: ({ matches }: ReadContext) => matches('s1') === !!parity },
      theirs: { guard: parity ? stateIn('#s1') : not(stateIn('#s1')) },
    };
  }
  return {
    ours: { when: ({ message }: { message: Numbered }) => message.turn % 2 === parity },
    theirs: { guard: ({ event }: { event: Numbered }) => event.turn % 2 === parity },
  };
}

function configOf(
  side: keyof Translation,
  tree: TreeSpec,
  state: StateSpec,
  log: string[],
): object {
  const { name, kind, children } = state;
  const ours = side === 'ours';
  if (isHistory(state))
    return ours ? { history: kind } : { id: name, type: 'history', history: kind };

  const handler = (trigger: Trigger) => {
    const move = translate(tree, state, trigger)?.[side];
    return move && { ...move, ...guardOf(state, trigger)?.[side] };
  };
  const [enter, exit] = ['enter', 'exit'].map((verb) => () => void log.push(`${verb} ${name}`));
  const special = kind === 'parallel' || kind === 'final';
  // XState's initial state is always a child.
  const initial =
    children.find((child) => child === state.initial && !isHistory(tree[child]!)) ?? children[0];
  return {
    ...(ours ? { onEnter: enter, onExit: exit } : { id: name, entry: enter, exit }),
    ...(special && (ours ? { [kind]: true } : { type: kind })),
    ...(kind === 'compound' && { initial }),
    ...(!children.length && kind !== 'final' && { always: handler('always') }),
    ...(kind === 'compound' && name !== 'root' && { onDone: handler('onDone') }),
    on: Object.fromEntries(
      MESSAGES.map((type) => [type, handler(type)]).filter(([, move]) => move),
    ),
    states: Object.fromEntries(children.map((key) => [key, configOf(side, tree, tree[key]!, log)])),
  };
}

const namesIn = (value: StateValue): string[] =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value).flatMap(([name, inner]) => [name, ...namesIn(inner!)]);

const messages = fc.noBias(fc.array(fc.constantFrom(...MESSAGES), { maxLength: 30, size: 'max' }));

test('the active states and the order of exits and entries are those of XState 5', () => {
  const reached = { moves: 0, regions: 0, history: 0, automatic: 0, completion: 0, refusals: 0 };
  const property = fc.property(treeSpecs, messages, (spec, types) => {
    const ourLog: string[] = [];
    const theirLog: string[] = [];
    const ours = createMachine(defineUnchecked(configOf('ours', spec, spec.root!, ourLog)));
    const theirs = createActor(
      createXState(configOf('theirs', spec, spec.root!, theirLog) as AnyStateNodeConfig as never),
    );
    const compare = () => {
      const { value, status } = theirs.getSnapshot() as { value: StateValue; status: string };
      expect(ourLog.splice(0)).toEqual(theirLog.splice(0));
      expect([...ours.snapshot.active].sort()).toEqual(['root', ...namesIn(value)].sort());
      expect(ours.snapshot.status === 'done').toBe(status === 'done');
    };

    ours.start();
    theirs.start();
    compare();
    for (const [turn, type] of types.entries()) {
      if (ours.snapshot.status === 'done') break;
      const message: Numbered = { type, turn };
      expect(ours.snapshot.can(message)).toBe(theirs.getSnapshot().can(message as never));
      const { history } = ours.checkpoint();
      const { entered = [], exited = [], handledBy = 'root', status } = ours.send(message);
      theirs.send(message as never);
      compare();
      if (status === 'refused') reached.refusals++;

      if (!entered.length) continue;
      const target = spec[spec[handledBy]!.handlers[type]!.to[0] ?? 'root']!;
      reached.moves++;
      if (exited.some((name) => spec[name]!.kind === 'parallel')) reached.regions++;
      if (isHistory(target) && history[target.ancestors[0]!]) reached.history++;
      if (entered.some((name) => !ours.snapshot.matches(name))) reached.automatic++;
      if (entered.some((name) => spec[name]!.kind === 'final')) reached.completion++;
    }
  });

  fc.assert(property, seeded(600));
  expect(Object.entries(reached).filter(([, times]) => times < 25)).toEqual([]);
});
