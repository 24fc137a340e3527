// @vitest-environment jsdom
import { createMachine, defineTree } from '@treestate/core';
import { extendStates, stateKey, TreeBuilder } from '@treestate/core/builder';
import { analyze, toDot, toMermaid, toSvg, toText } from '@treestate/devtools';
import { describe, expect, test } from 'vitest';
import { inspect } from '../inspector/inspect.js';
import { looseTree } from '../trees.js';
import { whereGoes } from './where-goes.js';

describe('the names that a function passes to goTo', () => {
  test.each([
    ["({ goTo }) => goTo('a')", 'a'],
    ['({ data, goTo: move }) => move("a")', 'a'],
    ['(ctx) => ctx.goTo(`a`)', 'a'],
    ["c=>c['goTo']('a')", 'a'],
    ["c => c?.goTo?.('a')", 'a'],
    ["async function named(ctx) { return (0, ctx.goTo)('a') }", 'a'],
    ["({ async 'x.*'({ goTo }) { return goTo('a') } })['x.*']", 'a'],
    ["({ switch(ctx) { if (ctx) return (ctx).goTo('a') } }).switch", 'a'],
    ["(ctx) => { const { goTo: go } = ctx, again = go; return again('a') }", 'a'],
    ["(ctx) => { let go; ({ goTo: go } = ctx); return go('a') }", 'a'],
    ["(ctx) => { const go = ctx.goTo.bind(ctx); return go('a') }", 'a'],
    ["(ctx) => ctx.goTo.call(ctx, 'a')", 'a'],
    ["({ data, ...rest }) => rest.goTo('a')", 'a'],
    ["(...all) => all[0].goTo('a')", 'a'],
    ["({ goTo } = {}) => goTo('a')", 'a'],
    ["({ goTo }) => load().then(() => goTo('a'), (error) => goTo('b'))", 'a | b'],
    ["({ goTo }) => { try { return goTo('a') } catch (e) { return goTo('b') } }", 'a | b'],
    [
      "({ goTo }) => { switch (x) { case 1: return goTo('a'); default: return goTo('b') } }",
      'a | b',
    ],
    ["({ goTo }) => goTo(x === 'c' ? 'a' : 'b')", 'a | b'],
    ["({ goTo }) => goTo(x ? (y ? 'a' : 'b') : z?.w ? 'c' : 'a')", 'a | b | c'],
    ["({ goTo }) => goTo(is('c') && 'a' || 'b')", 'a | b'],
    ["({ goTo }) => goTo(['a', x ? 'b' : 'c',])", 'a | b | c'],
    ["({ goTo }) => goTo({ c: 'a', other: 'b' }[x])", 'a | b'],
    ["({ goTo }) => { let to = 'a'; if (x) to = 'b'; return goTo(to) }", 'a | b'],
    ["({ goTo }) => {\n const f = (goTo) => goTo('b')\n return goTo('a')\n }", 'a'],
    ["({ goTo }) => goTo('\\x61') ?? goTo('\\u0062') ?? goTo('\\u{63}')", 'a | b | c'],
    ["({ goTo }) => goTo(\"it's\") ?? goTo('it\\'s')", "it's"],
    ["({ goTo }) => `${{ x: 1 }.x} ${goTo('a')}`", 'a'],
  ])('are found in %s', (source, expected) => {
    expect(whereGoes(source)).toBe(expected);
  });

  test.each([
    "({ goTo }) => { // goTo('b')\n /* goTo('c') */ return goTo(/* 'b' */ 'a') }",
    "({ goTo }) => { log(\"goTo('b')\", `goTo('c') ${1} goTo('b')`); return goTo('a') }",
    "({ goTo }) => { if (x) /goTo('b')['\"`]/.test(y); return goTo('a') }",
    "({ goTo }) => { const n = x++ / 2 + y[0] / 3 + f() / 4; return goTo('a') / 5 }",
    "({ goTo }) => goTo('a', { input: 'b', reenter: 'root', inputs: { c: ['b'] } })",
    "({ goTo, deps }) => { deps.router.goTo('b'); slides.goTo('c'); return goTo('a') }",
    "({ goTo, deps: { goTo: open } }) => { open('b'); return goTo('a') }",
    "({ goTo: t }) => (list.map((t) => t('b')), t('a'))",
    "({ goTo: t }) => { { let t = f; t('b') } for (const t of list) t('c'); return t('a') }",
    "(t) => { list.forEach(function (t) { t.goTo('b') }); return t.goTo('a') }",
  ])('leave out what only looks like one in %s', (source) => {
    expect(whereGoes(source)).toBe('a');
  });

  test.each([
    ["({ goTo, message }) => goTo(message.to ?? 'a')", 'a | ?'],
    ["(ctx) => (x ? ctx.goTo('a') : decide(ctx))", 'a | ?'],
    ["({ goTo }) => (x ? goTo('a') : decide({ goTo }))", 'a | ?'],
    ["({ goTo }) => goTo(x ? 'a' : 'nowhere')", 'a | ?'],
    ["({ goTo }) => goTo('a' + x)", '?'],
    ['({ goTo }) => goTo(`a${x}`)', '?'],
    ["({ goTo }) => goTo(pick('a'))", '?'],
    ['({ goTo }) => goTo(a)', '?'],
    ["() => goTo('a')", '?'],
    ["(({ goTo }) => goTo('a')).bind(null)", '?'],
  ])('are marked as incomplete in %s', (source, expected) => {
    expect(whereGoes(source)).toBe(expected);
  });
});

test('a function is read and never run, not even its toString', () => {
  const trap = (): never => expect.unreachable();
  const go = ({ goTo }: { goTo(to: string): void }) => goTo(trap() ? 'b' : 'a');
  const tree = looseTree({
    states: { a: { on: { go: Object.assign(go, { toString: trap }) } }, b: {} },
  });
  expect(toText(tree)).toContain('go → b | a\n');
});

test('declared targets win', () => {
  const handle = ({ goTo }: { goTo(to: string): void }) => goTo('b');
  const textWith = (targets: string[]): string =>
    toText(looseTree({ states: { a: { on: { go: { handle, targets } } }, b: {}, c: {} } }));
  expect(textWith(['c'])).toContain('go → c\n');
  expect(textWith([])).toContain('go\n');
});

describe('a task that signs in', () => {
  const account = defineTree({
    states: {
      signedOut: { on: { submit: 'checking' } },
      checking: {
        task: async ({ goTo }) => goTo('signedIn', { input: await Promise.resolve('signedOut') }),
        onError: 'signedOut',
      },
      signedIn: { final: true, data: ({ input }) => input },
    },
  });

  test('is a possible move in every diagram', async () => {
    const svg = await toSvg(account);
    expect(toText(account)).toContain('task → signedIn\n');
    expect(toDot(account)).toContain('s2 -> s3 [label=< task >, style=dashed]');
    expect(toMermaid(account)).toContain('s2 --> s3 : task');
    expect(svg).toContain('class="arrow possible" data-from="checking" data-to="signedIn"');
    expect([toText(account), toDot(account), toMermaid(account), svg].join()).not.toContain('?');
  });

  test('lights that arrow in the inspector, and adds no other', async () => {
    const { trace } = inspect();
    const machine = createMachine(account).start();
    machine.send('submit');
    await new Promise((resolve) => machine.subscribe(resolve));
    const { charts, steps } = await trace();
    const { edges } = charts[0]!;
    expect(edges).toHaveLength(3);
    expect(steps.find(({ title }) => title === '$task')!.taken.map((at) => edges[at])).toEqual([
      { from: 'checking', to: 'signedIn', kind: 'possible', label: 'task' },
    ]);
  });

  test('leaves analyze nothing to say', () => {
    expect(analyze(account)).toEqual({ problems: [], unknowns: [] });
  });
});

test('a function that also goes elsewhere has both an arrow and a question mark', async () => {
  const go = (ctx: { goTo(to: string): void; message: { to?: string } }) =>
    ctx.goTo(ctx.message.to ?? 'b');
  const tree = looseTree({ states: { a: { on: { go } }, b: { states: { b1: {}, b2: {} } } } });
  expect(await toSvg(tree)).toMatch(/go → \?[^]*data-from="a" data-to="b"/);

  const { trace } = inspect();
  createMachine(tree)
    .start()
    .send({ type: 'go', to: 'b2' } as never);
  const { charts, steps } = await trace();
  expect(steps.at(-1)!.taken.map((at) => charts[0]!.edges[at])).toMatchObject([
    { to: 'b2', kind: 'observed' },
  ]);
});

test("a builder's keys are recognised by their variables' names, behind guards and filters", () => {
  const dark = stateKey('dark');
  const keys = { lit: stateKey('lit') };
  const builder = new TreeBuilder<{ type: 'flip' }>({ initial: dark });
  builder.state(dark, (s) =>
    s.onMessage('flip', (m) => m.when(Boolean, (m) => m.handle((ctx) => ctx.goTo(keys.lit)))),
  );
  builder.state(keys.lit, (s) => s.task(async ({ goTo }) => goTo(dark)));
  const tree = builder.build();
  const filtered = extendStates(tree, (state) => {
    state.filter({ onMessage: (_ctx, next) => next() });
  });
  for (const each of [tree, filtered]) {
    expect(toText(each)).toContain('flip [Boolean] → lit | ?\n');
    expect(toText(each)).toContain('task → dark | ?\n');
  }
});

test('the name of a parameter, or of a field of the message, says nothing', () => {
  const go = ({ goTo, message }: { goTo(to: string): void; message: { done: string } }) =>
    [message.done].map((done) => goTo(done) ?? goTo(message.done));
  expect(toText(looseTree({ on: { go }, states: { done: {} } }))).toContain('go → ?\n');
});
