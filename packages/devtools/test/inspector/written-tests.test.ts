import { join } from 'node:path';
import * as core from '@treestate/core';
import * as testing from '@treestate/core/testing';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Model } from '../../src/inspector/model/model.js';
import { Recorder } from '../../src/inspector/record/recorder.js';
import { Desk } from '../../src/simulate/desk.js';
import { standIn, takeStaged } from '../../src/simulate/stand-in.js';
import { originalOf, TreeCopier } from '../../src/simulate/tree-copier.js';
import { looseTree, oven } from './trees.js';
import { shop as typedShop } from './typed-shop.js';

type Context = core.HandlerContext & { data: { root: { count: number } }; input: Iterable<number> };

let endTask: ((isGood: boolean) => void) | undefined;
let app: Context | undefined;

const ending = (): Promise<number> =>
  new Promise((resolve, reject) => {
    endTask = (isGood) => (isGood ? resolve(7) : reject(new TypeError('no')));
  });

const shopWith = (afterLoading: string) =>
  looseTree({
    id: 'shop',
    data: { count: 0 },
    effect: (ctx: Context) => void (app = ctx),
    on: { reset: 'idle' },
    states: {
      idle: {
        on: { go: 'loading', ready: ({ defer }: Context) => defer() },
        always: { when: ({ data }: Context) => data.root.count === 2, to: 'cooking' },
      },
      loading: {
        task: { run: ending, onDone: afterLoading, onError: 'idle' },
        after: { delay: 5000, to: 'idle' },
      },
      loaded: {
        data: ({ input }: Context) => input,
        onEnter: ({ schedule }: Context) => schedule('tick', { delay: 900, repeat: true }),
        task: async ({ goTo }: Context) => goTo('sent', { input: new Set([await ending()]) }),
        on: { tick: () => {} },
      },
      sent: {
        data: ({ input }: Context) => [...input],
        onEnter: ({ post }: Context) => post('go'),
        on: { go: 'cooking' },
      },
      cooking: {
        machine: core.nested(oven),
        onDone: 'over',
        idle: { delay: 40_000, to: 'loading' },
      },
      over: { final: true },
    },
  });

const ACTIONS = [
  'go',
  'ready',
  'reset',
  'succeed',
  'fail',
  'post',
  'update',
  'fire',
  'travel',
  1000,
  30_000,
] as const;

/** Does some things to a machine, and returns the test that repeats them. */
async function record(actions: readonly (typeof ACTIONS)[number][]): Promise<string> {
  const recorder = new Recorder(1000);
  const model = new Model(1000, () => {});
  model.add(recorder);
  const clock = testing.createTestClock();
  const machine = core.createMachine(shopWith('loaded'), { clock }).start();
  for (const action of actions) {
    model.refresh();
    const [run] = model.roots;
    const timer = run!.position.activities.find(({ id }) => id)?.id;
    if (typeof action === 'number') clock.advance(action);
    else if (action === 'succeed' || action === 'fail') endTask?.(action === 'succeed');
    else if (action === 'post') app!.post('go');
    else if (action === 'update') app!.merge('root', { count: app!.data.root.count + 1 });
    else if (action === 'travel') await run!.perform({ type: 'travel', step: 2 });
    else if (action !== 'fire') machine.send(action);
    else if (timer) await run!.perform({ type: 'fire', timer });
    await clock.advanceAsync(0);
  }
  model.refresh();
  recorder.stop();
  return (await [...model.roots][0]!.perform({ type: 'writeTest' })).text!;
}

function runTest(text: string, shop: core.Tree): Promise<void> {
  let body!: () => Promise<void>;
  const modules: Record<string, object> = {
    '@treestate/core': core,
    '@treestate/core/testing': testing,
    vitest: { expect, vi, onTestFinished, test: (_: string, given: typeof body) => (body = given) },
    './shop.js': { shop },
  };
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  new Function('require', 'exports', outputText)((name: string) => modules[name], {});
  return body();
}

it('writes a test that passes, whatever was done to the machine', async () => {
  // One task's error is taken by no state, and so is logged.
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const actions = fc.array(fc.constantFrom(...ACTIONS), { minLength: 4, maxLength: 16 });
  const property = fc.asyncProperty(actions, async (rest) =>
    runTest(await record(['go', ...rest]), shopWith('loaded')),
  );
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

it("writes a test that fails once a task's result leads elsewhere", async () => {
  const text = await record(['go', 'succeed']);
  await runTest(text, shopWith('loaded'));
  await expect(runTest(text, shopWith('idle'))).rejects.toThrow(/idle/);
});

async function testOf(recorder: Recorder, since?: number): Promise<string> {
  const model = new Model(1000, () => {});
  model.add(recorder);
  model.refresh();
  recorder.stop();
  return (await [...model.roots][0]!.perform({ type: 'writeTest', since })).text!;
}

it('writes a test that fails once a handler throws or refuses, though no state changes', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const fine = () => {};
  const fail = () => {
    throw new Error('Out of order');
  };
  const treeWith = ({ add = fine as unknown, save = fine, tick = fine }) =>
    looseTree({
      id: 'shop',
      on: { add, save: async () => save() },
      after: { delay: 100, run: tick },
    });
  const recorder = new Recorder(1000);
  const clock = testing.createTestClock();
  const machine = core.createMachine(treeWith({}), { clock }).start();
  machine.send('add');
  await machine.sendAsync('save');
  await clock.advanceAsync(100);
  const text = await testOf(recorder);

  await runTest(text, treeWith({}));
  await expect(runTest(text, treeWith({ add: fail }))).rejects.toThrow(/Out of order/);
  await expect(runTest(text, treeWith({ save: fail }))).rejects.toThrow(/Out of order/);
  await expect(runTest(text, treeWith({ tick: fail }))).rejects.toThrow(/Out of order/);
  await expect(runTest(text, treeWith({ add: { when: () => false } }))).rejects.toThrow(/refused/);
});

it('writes a test of a simulation that passes, and marks the steps that were answered', async () => {
  type Given = { deps: { online(): boolean; track(): void } };
  const shop = looseTree({
    id: 'shop',
    states: {
      cart: { on: { pay: { when: ({ deps }: Given) => deps.online(), to: 'paying' } } },
      paying: { on: { finish: 'paid' } },
      paid: { on: { leave: { run: ({ deps }: Given) => deps.track(), to: 'cart' } } },
    },
  });
  const desk = new Desk([], () => {});
  const recorder = new Recorder(1000, { originalOf, takeStaged });
  const copy = new TreeCopier(desk, 'shop').copy(shop, 'shop');
  const machine = core.createMachine(copy, { deps: () => standIn('deps') as never }).start();
  desk.decide({ type: 'choice', id: desk.questions.choices[0]!.id, option: 'Yes' });
  for (const type of ['pay', 'finish', 'leave']) await machine.sendAsync(type);
  const text = await testOf(recorder);

  expect(text.match(/(?<=For ')\w+(?=', the simulation)/g)).toEqual(['pay', 'leave']);
  expect(text).toContain("machine.send('finish')");
  await runTest(text, shop);
});

describe('the timers of a written test', () => {
  const shop = (open: object) =>
    looseTree({ id: 'shop', on: { note() {} }, states: { open, shut: {} } });
  const closing = (delay: unknown) => shop({ after: { delay, to: 'shut' } });
  const noting = (delay: number) =>
    shop({ on: { edit: ({ schedule }: Context) => schedule('note', { delay }) } });

  async function written(tree: core.Tree): Promise<string> {
    const recorder = new Recorder(1000);
    const clock = testing.createTestClock();
    core.createMachine(tree, { clock }).start().send('edit');
    await clock.advanceAsync(5000);
    return testOf(recorder);
  }

  it.each([
    ['an after', closing],
    ['a scheduled message that moves nothing', noting],
  ])('fail it if the delay of %s is shorter or longer', async (_, withDelay) => {
    const text = await written(withDelay(2000));
    await runTest(text, withDelay(2000));
    await expect(runTest(text, withDelay(1900))).rejects.toThrow(/has been due/);
    await expect(runTest(text, withDelay(2100))).rejects.toThrow(/should be due now/);
  });

  it('may have a random delay', async () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
    onTestFinished(() => random.mockRestore());
    const tree = closing(() => 4000 * Math.random());
    const text = await written(tree);
    for (const luck of [0.1, 0.9]) {
      random.mockReturnValue(luck);
      await runTest(text, tree);
    }
  });

  it('may be overdue in the save that the machine resumed', async () => {
    const tree = shop({ states: { a: {}, b: { after: { delay: 100, to: 'shut' } } } });
    const clock = testing.createTestClock();
    const earlier = core.createMachine(tree, { clock, passive: true, from: { active: ['b'] } });
    const from = earlier.start().checkpoint();
    clock.advance(5000);
    const recorder = new Recorder(1000);
    core.createMachine(tree, { clock, from }).start();
    await clock.advanceAsync(0);
    const text = await testOf(recorder);
    expect(text).toContain("expectIn(machine, 'shut')");
    await runTest(text, tree);
  });
});

it('writes a test in which Date follows the clock', async () => {
  const when = ({ data }: { data: { root: number } }) => new Date().getTime() - data.root > 500;
  const shop = looseTree({ id: 'shop', data: () => Date.now(), on: { resend: { when } } });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const recorder = new Recorder(1000);
  const machine = core.createMachine(shop).start();
  const statuses = [100, 900].map(
    (ms) => (vi.advanceTimersByTime(ms), machine.send('resend').status),
  );
  expect(statuses).toEqual(['refused', 'handled']);
  const text = await testOf(recorder);
  vi.useRealTimers();
  await runTest(text, shop);
});

it('writes a test that names the key of a nested machine that is missing', async () => {
  let id = 0;
  const shop = looseTree({
    id: 'shop',
    data: {},
    machine: core.nestedEach(looseTree({}), { each: ({ data }: Context) => data.root }),
    on: { add: ({ merge }: Context) => merge('root', { [`id-${id++}`]: 1 }) },
  });
  const recorder = new Recorder(1000);
  core.createMachine(shop).start().send('add');
  await expect(runTest(await testOf(recorder), shop)).rejects.toThrow(/with the key id-0 .*deps/);
});

it('writes a test that compiles, with timers and nested machines in its checkpoints', async () => {
  const recorder = new Recorder(1000);
  const clock = testing.createTestClock();
  const machine = core.createMachine(typedShop, { clock }).start();
  machine.send('order');
  machine.child('waiting')!.send('stir');
  clock.advance(1000);
  const text = await testOf(recorder, 4);
  expect(text).toMatch(/from: [^]*checkpoint: [^]*childOf[^]*expectFired/);
  const source = text.replace(/import \{ shop \}.*/, "import { shop } from './typed-shop.js';");
  const file = join(import.meta.dirname, 'written.ts');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === file ? source : readFile(path));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);
});

describe('the start of a written test', () => {
  /** `finish` is taken anywhere, so only the start tells these trees apart. */
  const shop = (fields: object = {}) =>
    looseTree({
      id: 'shop',
      on: { finish: 'over' },
      states: { open: {}, shut: {}, over: {} },
      ...fields,
    });

  async function written(tree: core.Tree, options: object = {}, since?: number): Promise<string> {
    const recorder = new Recorder(1000);
    const machine = core.createMachine(tree, { clock: testing.createTestClock(), ...options });
    machine.start().send('finish');
    machine.send('finish');
    return testOf(recorder, since);
  }

  type Given = { input: number; data: { root: { n: number } }; deps: { n(): number } };
  const inner = (initial: string) => core.nested(looseTree({ initial, states: { a: {}, b: {} } }));
  const always = { open: { always: 'shut' }, shut: {}, over: {} };
  const effect = ({ post }: Context) => post('finish');
  const onEnter = ({ schedule }: Context) => schedule('finish', { delay: 10 });
  const shut = { initial: 'shut' };

  it.each<[string, object, object, object?]>([
    ['initial', {}, shut],
    ['initial, with data and a timer', { data: () => ({ n: 1 }), after: { delay: 9 } }, shut],
    ['initial, with an input', { data: ({ input }: Given) => ({ n: input }) }, shut, { input: 3 }],
    [
      'initial, with data from deps',
      { data: ({ deps }: Given) => ({ n: deps.n() }) },
      shut,
      { deps: { n: () => 3 } },
    ],
    ['initial, which an always leaves', { states: always }, shut],
    ['initial, which an effect leaves', { effect }, shut],
    ['initial, with a scheduled message', { onEnter }, shut],
    ["a nested machine's initial", { machine: inner('a') }, { machine: inner('b') }],
    ['an always', {}, { states: always }],
    [
      'the data that initial goes by',
      { data: () => ({ n: 0 }), initial: ({ data }: Given) => (data.root.n ? 'shut' : 'open') },
      { data: () => ({ n: 1 }) },
    ],
  ])('fails after a change to %s', async (_, fields, change, options) => {
    const text = await written(shop(fields), options);
    await runTest(text, shop(fields));
    await expect(runTest(text, shop({ ...fields, ...change }))).rejects.toThrow(/ArrayContaining/);
  });

  it('is a plain start where the tree needs nothing', async () => {
    const text = await written(shop({ data: () => ({ n: 1 }), after: { delay: 9 } }));
    expect(text).not.toMatch(/from:|restore/);
  });

  it.each<[string, object, object, number?]>([
    ['a save', {}, { from: { active: ['shut'] } }],
    ['a timeline that was cleared', {}, {}, 3],
    [
      'an input that a hook reads',
      { onEnter: ({ input }: Given) => input.toFixed() },
      { input: 3 },
    ],
    [
      "a nested machine's save",
      { machine: inner('a') },
      {
        from: {
          active: ['open'],
          children: { root: [{ done: false, checkpoint: { active: ['b'] } }] },
        },
      },
    ],
  ])('resumes, and says so, after %s', async (_, fields, options, since) => {
    const text = await written(shop(fields), options, since);
    expect(text).toContain('So the test resumes.');
    await runTest(text, shop(fields));
  });

  it('keeps the data and timers of a machine that resumed in its first states', async () => {
    const tree = shop({
      data: { n: 0 },
      onEnter: ({ merge }: Context) => merge('root', { n: 0 }),
      after: { delay: 1000, when: ({ data }: Given) => data.root.n === 5, to: 'over' },
    });
    const clock = testing.createTestClock();
    const from = { ...core.createMachine(tree, { clock, passive: true }).start().checkpoint() };
    clock.advance(600);
    const recorder = new Recorder(1000);
    core.createMachine(tree, { clock, from: { ...from, data: { root: { n: 5 } } } }).start();
    clock.advance(400);
    const text = await testOf(recorder);
    expect(text).toContain("expectIn(machine, 'over')");
    await runTest(text, tree);
  });
});
