import { runInNewContext } from 'node:vm';
import { createMachine, defineTree, nested, nestedEach } from '@treestate/core';
import { explore } from '@treestate/core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const typesOf = (path?: readonly { type: string }[]) => path?.map(({ type }) => type);

const counter = (goal: number) =>
  defineTree<{ messages: { type: 'add' }; data: { counting: number } }>()({
    states: {
      counting: {
        data: 0,
        on: { add: ({ update }) => update('counting', (count) => count + 1) },
        always: { when: ({ data }) => data.counting === goal, to: 'full' },
      },
      full: {},
    },
  });

describe('explore', () => {
  it('gives the shortest path to each state, and lists the rest', async () => {
    const tree = defineTree({
      states: {
        a: { on: { next: 'b', skip: 'c' } },
        b: { on: { next: 'c' } },
        c: { on: { next: 'a' }, states: { inner: {}, forgotten: {} } },
        island: { on: { next: 'a' } },
      },
    });
    expect(await explore(tree, { messages: ['next', 'skip'] })).toEqual({
      paths: { a: [], b: [{ type: 'next' }], c: [{ type: 'skip' }], inner: [{ type: 'skip' }] },
      unreached: ['forgotten', 'island'],
      hitBound: false,
      situations: 3,
      errors: [],
    });
  });

  it('agrees with the distances in a random graph, and its paths can be followed', async () => {
    const messages = ['x', 'y', 'z'];
    const edges = fc.dictionary(fc.constantFrom(...messages), fc.nat(7));
    const property = fc.asyncProperty(
      fc.array(edges, { minLength: 8, maxLength: 8 }),
      async (graph) => {
        const distances = graph.map((_, node) => (node ? Infinity : 0));
        for (let round = 0; round < graph.length; round++) {
          graph.forEach((out, from) => {
            for (const to of Object.values(out)) {
              distances[to] = Math.min(distances[to]!, distances[from]! + 1);
            }
          });
        }
        const states = graph.map((out, node) => [
          `s${node}`,
          { on: Object.fromEntries(Object.entries(out).map(([type, to]) => [type, `s${to}`])) },
        ]);
        const tree = defineTree<string>({ states: Object.fromEntries(states) });

        const { paths, hitBound } = await explore(tree, { messages });

        expect(hitBound).toBe(false);
        expect(graph.map((_, node) => paths[`s${node}`]?.length ?? Infinity)).toEqual(distances);
        for (const [state, path] of Object.entries(paths)) {
          const machine = createMachine(tree).start();
          for (const message of path!) machine.send(message);
          expect(machine.snapshot.state).toBe(state);
        }
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 60 });
  }, 60_000);

  it('follows guards that depend on data', async () => {
    const { paths } = await explore(counter(3), { messages: ['add'] });
    expect(typesOf(paths.full)).toEqual(['add', 'add', 'add']);
  });

  it.each<[string, (step: number) => unknown]>([
    ['a Set', (step) => new Set([step])],
    ['a Map', (step) => new Map([['step', { step }]])],
    ['a Date', (step) => new Date(step)],
    ['a BigInt', (step) => BigInt(step)],
    ['an Error', (step) => new Error(`${step}`)],
    ['a Blob', (step) => new Blob(['x'.repeat(step)])],
    ['a Map of another realm', (step) => runInNewContext(`new Map([['step', ${step}]])`)],
    ['a Date of another realm', (step) => runInNewContext(`new Date(${step})`)],
    ['a cycle', (step, loop: object[] = []) => (loop.push({ loop, step }), loop)],
  ])('compares %s in data by its contents', async (_, make) => {
    const tree = defineTree<{ messages: { type: 'set'; step: number }; data: { a: unknown } }>()({
      states: {
        a: {
          data: () => make(0),
          on: { set: ({ update, message }) => update('a', () => make(message.step)) },
        },
        island: {},
      },
    });
    const messages = [0, 1, 2].map((step) => ({ type: 'set' as const, step }));
    expect(await explore(tree, { messages })).toMatchObject({ situations: 3, hitBound: false });
  });

  it('asks a function for the messages that suit each situation', async () => {
    const lock = defineTree<{
      messages: { type: 'try'; code: string };
      input: { root: string };
      data: { root: string };
    }>()({
      data: ({ input }) => input,
      states: {
        locked: {
          on: { try: { when: ({ data, message }) => message.code === data.root, to: 'open' } },
        },
        open: {},
      },
    });
    const { paths } = await explore(lock, {
      input: '4711',
      messages: ({ data }) => [{ type: 'try', code: data.root }],
    });
    expect(paths.open).toEqual([{ type: 'try', code: '4711' }]);
  });

  it('counts states that a step only passes through, at the start too', async () => {
    const tree = defineTree({
      states: {
        boot: { always: 'check' },
        check: { always: 'ready' },
        ready: { on: { go: 'route' } },
        route: { always: 'end' },
        end: { final: true },
      },
    });
    const { paths, unreached } = await explore(tree, { messages: ['go'] });
    expect(paths.route).toEqual([{ type: 'go' }]);
    expect(unreached).toEqual([]);
  });

  it('tries regions in combination', async () => {
    const tree = defineTree({
      states: {
        form: {
          parallel: true,
          onDone: 'sent',
          states: {
            name: { states: { noName: { on: { name: 'named' } }, named: { final: true } } },
            terms: { states: { unread: { on: { agree: 'agreed' } }, agreed: { final: true } } },
          },
        },
        sent: {},
      },
    });
    const { paths } = await explore(tree, { messages: ['name', 'agree'] });
    expect(typesOf(paths.sent)).toEqual(['name', 'agree']);
  });

  it('tells situations apart by history, and does not list history states', async () => {
    const tree = defineTree({
      states: {
        away: { on: { enter: 'first', resume: 'last' } },
        book: {
          on: { leave: 'away' },
          states: {
            first: { on: { turn: 'second' } },
            second: { always: { when: ({ message }) => message.type === 'resume', to: 'recap' } },
            recap: {},
            last: { history: 'shallow' },
          },
        },
      },
    });
    const { paths, unreached } = await explore(tree, {
      messages: ['enter', 'turn', 'leave', 'resume'],
    });
    expect(typesOf(paths.recap)).toEqual(['enter', 'turn', 'leave', 'resume']);
    expect(unreached).toEqual([]);
  });

  it('tells situations apart by deferred messages', async () => {
    const tree = defineTree({
      states: {
        busy: { on: { print: ({ defer }) => defer(), free: 'brief' } },
        brief: { onEnter: ({ post }) => post('close'), on: { print: 'printing', close: 'closed' } },
        printing: {},
        closed: {},
      },
    });
    const { paths } = await explore(tree, { messages: ['print', 'free'] });
    expect(typesOf(paths.printing)).toEqual(['print', 'free']);
  });

  it('covers nested machines, as owner/state', async () => {
    const payment = defineTree({
      states: { due: { on: { pay: 'paid' } }, paid: { final: true }, disputed: {} },
    });
    const parcel = defineTree({
      states: { packed: { after: { delay: 5, to: 'sent' } }, sent: {} },
    });
    const order = defineTree({
      states: {
        paying: { machine: nested(payment), onDone: 'shipping' },
        shipping: { machine: nestedEach(parcel, { each: () => ({ one: 1, two: 2 }) }) },
      },
    });
    const { paths, unreached } = await explore(order, { messages: ['pay'] });
    expect(paths['paying/due']).toEqual([]);
    expect(typesOf(paths['paying/paid'])).toEqual(['pay']);
    expect(typesOf(paths['shipping/sent'])).toEqual(['pay', '$advance']);
    expect(unreached).toEqual(['paying/disputed']);
  });

  it('starts where from says', async () => {
    const from = { active: ['counting' as const], data: { counting: 2 } };
    const { paths } = await explore(counter(3), { messages: ['add'], from });
    expect(typesOf(paths.full)).toEqual(['add']);
  });

  it('reports each unhandled error once, and does not count a failed move', async () => {
    const tree = defineTree({
      states: {
        a: { on: { next: 'b', crash: 'broken' } },
        b: { on: { crash: 'broken' } },
        broken: {
          onEnter: () => {
            throw new Error('no');
          },
        },
      },
    });
    const { errors, unreached } = await explore(tree, { messages: ['next', 'crash'] });
    expect(errors).toEqual([{ error: new Error('no'), path: [{ type: 'crash' }] }]);
    expect(unreached).toEqual(['broken']);
  });
});

describe('the bounds of explore', () => {
  it.each([
    [{ maxSteps: 5 }, []],
    [{ maxSteps: 4 }, ['full']],
    [{ maxSituations: 6 }, []],
    [{ maxSituations: 5 }, ['full']],
  ])('with %o leaves %o unreached, and says if that is why', async (bound, unreached) => {
    expect(await explore(counter(5), { messages: ['add'], ...bound })).toMatchObject({
      unreached,
      hitBound: unreached.length > 0,
    });
  });

  it('end a search through endless data by default', async () => {
    const result = await explore(counter(-1), { messages: ['add'] });
    expect(result).toMatchObject({ unreached: ['full'], hitBound: true, situations: 101 });
  });

  it('are not hit by a search that just fits', async () => {
    const tree = defineTree({ states: { a: { on: { go: 'b' } }, b: { on: { go: 'a' } }, c: {} } });
    const { hitBound } = await explore(tree, { messages: ['go'], maxSteps: 1, maxSituations: 2 });
    expect(hitBound).toBe(false);
  });

  it('are not hit once key has made the data finite', async () => {
    const result = await explore(counter(-1), {
      messages: ['add'],
      key: ({ data }) => data.counting! % 2,
    });
    expect(result).toMatchObject({ unreached: ['full'], hitBound: false, situations: 2 });
  });

  it('are not hit by 30 regions, since the search ends with the last state', async () => {
    const messages = Array.from({ length: 30 }, (_, i) => `flip${i}`);
    const regions = messages.map((type, i) => [
      `region${i}`,
      { states: { [`off${i}`]: { on: { [type]: `on${i}` } }, [`on${i}`]: {} } },
    ]);
    const tree = defineTree<string>({ parallel: true, states: Object.fromEntries(regions) });
    expect(await explore(tree, { messages })).toMatchObject({ unreached: [], situations: 31 });
  });

  it.each([undefined, {}, { messages: [], maxSteps: -1 }, { messages: [], maxSituations: NaN }])(
    'must be given properly, unlike %o',
    async (options) => {
      await expect(explore(counter(1), options as never)).rejects.toMatchObject({
        code: 'BAD_OPTION',
      });
    },
  );
});
