import { toDot, toMermaid, toSvg, toText } from '@treestate/devtools';
import { fromXState } from '@treestate/devtools/xstate';
import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import {
  and,
  type AnyStateMachine,
  cancel,
  createActor,
  createMachine,
  emit,
  enqueueActions,
  fromPromise,
  log,
  not,
  or,
  spawnChild,
  stopChild,
} from 'xstate';
import { player } from '../trees.js';
import { payment, shop } from './machines.js';

const textOf = (config: object): string => toText(fromXState(createMachine(config)));
const activeIn = (text: string): string[] => [...text.matchAll(/● (\S+)/g)].map(([, key]) => key!);

test('an outline shows all that a definition holds', () => {
  expect(toText(fromXState(shop))).toMatchInlineSnapshot(`
    "○ shop (parallel)
    ├─ ○ cart (region)
    │  │   initial / save
    │  │   cart.* / save
    │  │   back → last
    │  ├─ ○ idle (initial)
    │  │      // Waits for a choice
    │  │      #calm
    │  │      entry / save, track({ step: "a" })
    │  │      add / assign(count), raise(cart.changed)
    │  │      buy [and(not(isEmpty), stateIn({ net: "idle" }))] → paying
    │  │      buy [or(isOver({ limit: 3 }), …)]
    │  ├─ ○ paying
    │  │  │   invoke / payment as till (machine)
    │  │  │   invoke / prices
    │  │  │   pay / sendTo(till, pay)
    │  │  │     // Pays now
    │  │  │   till onDone → cart.idle
    │  │  │   till onSnapshot / save
    │  │  │   prices onError → down
    │  │  │   prices onError → cart.idle
    │  │  │   after 1.5s / sendTo(till, pay)
    │  │  │   after patience → cart.idle
    │  │  └─ ○ payment (invoked)
    │  │     ├─ ○ idle (initial)
    │  │     │      pay / sendParent(thanks) → paid
    │  │     └─ ○ paid (final)
    │  └─ ○ last (deep history)
    │         initial → paying
    └─ ○ net (region)
       ├─ ○ idle (initial)
       │      invoke / socket
       │      onError → down
       └─ ○ down
              exit / …
              always [isEmpty] → net.idle
              * → net.idle
    "
  `);
});

test('every format heads a state with its own key, and shows invoked machines', async () => {
  const graph = fromXState(shop);
  const { output, errors } = (await instance()).render(toDot(graph), { format: 'svg' });
  expect(errors.filter(({ message }) => !message.includes('no value for width'))).toEqual([]);
  expect(output!.match(/>idle</g)).toHaveLength(3);
  expect(toMermaid(graph).match(/state "idle/g)).toHaveLength(3);

  const svg = await toSvg(graph);
  expect(svg).toContain('data-state="cart.idle"');
  expect(svg).toContain('data-state="net.idle"');
  expect(svg).not.toContain('>cart.idle<');
  expect(svg).toContain('payment as till');
}, 60_000);

test('built-in actions say what they act on', () => {
  const entry = [
    emit({ type: 'ping' }),
    cancel('timer'),
    spawnChild(payment),
    stopChild('till'),
    log('hello'),
    enqueueActions(() => {}),
    function greet() {},
    () => {},
  ];
  expect(textOf({ entry })).toContain(
    'entry / emit(ping), cancel(timer), spawnChild(payment), stopChild(till), log, enqueueActions, greet, …',
  );
});

test('and, or and not are told apart after a minifier has renamed them', () => {
  const minified = <T extends object>(guard: T): T => {
    Object.defineProperty(guard, 'name', { value: 'e' });
    return guard;
  };
  const guard = minified(or([minified(and(['a', 'b'])), minified(not('c'))]));
  expect(textOf({ on: { go: { guard } } })).toContain('go [or(and(a, b), not(c))]');
});

test('inline actors go by their id, their machine or their function', () => {
  const invoke = [
    { src: fromPromise(async function load() {}), onDone: {} },
    { src: fromPromise(async () => {}), id: 'save', onDone: {} },
    { src: fromPromise(async () => {}), onDone: {} },
    { src: payment },
  ];
  expect(textOf({ invoke }).match(/invoke \/.*|\S.* onDone/g)).toEqual([
    'invoke / load',
    'invoke / save',
    'invoke / …',
    'invoke / payment (machine)',
    '│   load onDone',
    '│   save onDone',
    '│   invoke 3 onDone',
  ]);
});

test('routes, forbidden events and several targets show', () => {
  const text = textOf({
    type: 'parallel',
    on: { quiet: undefined, both: { target: ['.a.on', '.b.on'] } },
    states: {
      a: { initial: 'on', states: { on: { id: 'home', route: { guard: 'mayEnter' } } } },
      b: { initial: 'on', states: { on: {} } },
    },
  });
  expect(text).toContain('│   quiet\n');
  expect(text).toContain('both → a.on + b.on');
  expect(text).toContain('xstate.route [to #home, mayEnter] → a.on');
});

test('keys that could pass for a path, or for the root, stay apart', async () => {
  const machine = createMachine({
    initial: 'root',
    states: {
      root: { on: { go: 'a\\.b' } },
      'a.b': { id: 'dotted', on: { go: 'a.b' } },
      a: { initial: 'b', states: { b: {} } },
    },
  });
  const svg = await toSvg(fromXState(machine));
  const names = [...svg.matchAll(/data-state="(.*?)"/g)].map(([, name]) => name);
  expect(names.sort()).toEqual(['(root)', 'a', 'a.b', 'a\\.b', 'root']);
  expect(toMermaid(fromXState(machine))).toContain('state "root"');
}, 60_000);

test('a machine that invokes itself is drawn once', () => {
  const actors = {
    get self(): AnyStateMachine {
      return folder;
    },
  };
  const folder: AnyStateMachine = createMachine({ invoke: { src: 'self' } }, { actors });
  expect(toText(fromXState(folder))).toBe('○ root\n    invoke / self (machine, recursive)\n');
});

test('describing a machine calls none of its functions', () => {
  const fail = (): never => expect.unreachable();
  const on = { go: { guard: not(fail), actions: { type: 'act', params: fail } } };
  expect(textOf({ context: fail, entry: fail, on })).toContain('go [not(fail)] / act');
});

describe('a snapshot', () => {
  const actor = createActor(shop).start();
  actor.send({ type: 'buy' });
  const [live, saved] = [actor.getSnapshot(), actor.getPersistedSnapshot()];
  actor.stop();

  test.each([
    ['from an actor', live],
    ['that was persisted', JSON.parse(JSON.stringify(saved))],
  ])('%s marks the active states, in invoked machines too', (_, snapshot) => {
    const marked = activeIn(toText(fromXState(shop), snapshot));
    expect(marked).toEqual(['shop', 'cart', 'paying', 'payment', 'idle', 'net', 'idle']);
  });

  test('of another machine is refused', () => {
    expect(() => toText(fromXState(payment), live)).toThrow(/cart.*not in the machine "payment"/);
    expect(() => toText(fromXState(payment), actor as never)).toThrow('actor.getSnapshot()');
  });
});

describe('what is not an XState 5 machine gets a clear message', () => {
  const getStateNodeById = (): void => {};

  test.each([
    [{ getStateNodeById, withConfig() {}, __xstatenode: true }, 'from XState 4 or earlier'],
    [{ getStateNodeById, provide() {}, root: {}, sources: {} }, 'from XState 6 or later'],
    [createActor(payment), 'actor.logic'],
    [payment.config, 'Expected an XState machine'],
    [player, 'Expected an XState machine'],
    [undefined, 'Expected an XState machine'],
  ])('%#', (value, message) => {
    expect(() => fromXState(value as never)).toThrow(message);
  });

  test('and so does a machine that has not been through fromXState', () => {
    expect(() => toText(shop as never)).toThrow('Pass fromXState(machine)');
  });
});
