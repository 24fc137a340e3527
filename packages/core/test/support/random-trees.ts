import {
  defineTree,
  type HandlerContext,
  nested,
  nestedEach,
  type ReadContext,
  type Snapshot,
  type Tree,
} from '@treestate/core';
import { defineUnchecked } from './harness.js';
import type { Callback, Probe } from './probe.js';
import {
  type HandlerSpec,
  isHistory,
  MESSAGES,
  type StateSpec,
  type TreeSpec,
  type Trigger,
} from './tree-specs.js';

/** Every state's data is a number. The root's is a count that guards read. */
export interface Random {
  deps: { probe: Probe };
  data: Record<string, number>;
}

type Context = HandlerContext<Random>;

const countOf = ({ data }: ReadContext<Random>): number => data.root ?? 0;

/** A callback that reports to the probe, which may throw, and then gives its value. */
const probed =
  <T, C extends { deps: Random['deps'] } = Context>(
    kind: Callback,
    state: string,
    body?: (ctx: C) => T,
  ) =>
  (ctx: C): T => (ctx.deps.probe.call(kind, state), body?.(ctx) as T);

type Child = Pick<Random, 'deps'> & { data: { root: { uses: number } } };

/**
 * Takes `a` until it is done, answers `c` with a `d`, nests itself at a `b`, and holds a timer and
 * an effect.
 */
const child: Tree<Child> = defineTree<Child>()({
  data: { uses: 0 },
  effect: ({ deps }) => deps.probe.hold('child', 'root'),
  onEnter: probed('child', 'root'),
  onExit: probed('child', 'root'),
  states: {
    fresh: {
      onExit: ({ data, merge }) => merge('root', { uses: data.root.uses + 1 }),
      on: { a: { run: probed('child', 'fresh'), to: 'used' } },
    },
    used: {
      after: { delay: 33, to: 'fresh' },
      on: { a: 'spent', b: 'nesting', c: ({ emit }) => emit('d') },
    },
    nesting: { machine: nested(() => child), onDone: 'fresh' },
    spent: { final: true },
  },
});

function act({ action, result }: HandlerSpec, state: string, trigger: Trigger, ctx: Context): void {
  // A handler that defers changes nothing, or it could cause its own replay without end.
  if (result === 'defer' && trigger !== 'always') return;
  if (action === 'count' || trigger === 'always') {
    ctx.update('root', (count) => (ctx.deps.probe.call('update', state), count + 1));
  }
  // Only the first two messages post, and only the third is posted, so that posts come to an end.
  if (action === 'post' && (trigger === 'a' || trigger === 'b')) ctx.post('c');
  if (action === 'schedule') ctx.schedule('b', { delay: 15 });
  if (action === 'repeat') ctx.schedule('d', { delay: 25, repeat: true, name: 'beat' });
  if (action === 'cancel') ctx.cancel('beat');
}

function decide({ to, reenter, result }: HandlerSpec, trigger: Trigger, ctx: Context) {
  // A message that posts is never deferred, or its replays and its posts could feed each other.
  if (result && (result !== 'defer' || trigger === 'c' || trigger === 'd')) return ctx[result]();
  return to.length ? ctx.goTo(to, { reenter }) : undefined;
}

function buildHandler(spec: HandlerSpec, state: string, trigger: Trigger): object {
  const { to, reenter, form } = spec;
  // An `always` runs on an odd count and makes it even. Cycles would take up most of the time.
  const parity = trigger === 'always' ? 1 : spec.parity;
  const special =
    trigger === 'always' || trigger === 'onDone' || trigger === 'onError' ? trigger : undefined;
  const when =
    parity === undefined ? undefined : probed('guard', state, (ctx) => countOf(ctx) % 2 === parity);
  const perform = (ctx: Context) => act(spec, state, trigger, ctx);

  if (form === 'transition') {
    const move = to.length ? { to, reenter, input: probed('input', state) } : {};
    return { when, run: probed(special ?? 'run', state, perform), ...move };
  }
  const conclude = (ctx: Context) => decide(spec, trigger, ctx);
  const handle = probed(special ?? 'handler', state, (ctx) => {
    perform(ctx);
    if (form === 'function' || trigger === 'always') return conclude(ctx);
    return Promise.resolve(ctx).then(probed('async', state, conclude));
  });
  return { when, handle };
}

function buildTask(spec: HandlerSpec, state: string): object {
  const work = async ({ deps: { probe }, signal }: Context, name = state) => {
    signal.addEventListener('abort', probe.hold('task', name));
    await probe.startTask(name);
    if (!signal.aborted) probe.call('taskResult', name);
  };
  if (spec.form === 'transition') return { run: work, onDone: buildHandler(spec, state, 'task') };
  const task = async (ctx: Context) => {
    await work(ctx);
    act(spec, state, 'task', ctx);
    return decide(spec, 'task', ctx);
  };
  return spec.form === 'async' ? [task, (ctx: Context) => work(ctx, `${state}+`)] : task;
}

const buildEffect = (name: string) =>
  probed('effect', name, ({ deps: { probe } }) => {
    const release = probe.hold('effect', name);
    return () => (release(), probe.call('cleanup', name));
  });

/** What a visit to a state holds in its probe. The second member of a list has a `+`. */
export function holdingsOf(
  { name, effect, holdsData, handlers }: StateSpec,
  kind: 'effect' | 'task',
): string[] {
  const [has, isList] =
    kind === 'effect' ? [effect, holdsData] : [handlers.task, handlers.task?.form === 'async'];
  return has ? [name, ...(isList ? [`${name}+`] : [])] : [];
}

/** It waits for a child that has been used, as one that followed a new child could go on for ever. */
const buildOnSnapshot = (spec: HandlerSpec, state: string): object => ({
  ...buildHandler(spec, state, 'task'),
  when: probed('guard', state, (ctx: Context & { snapshot: Snapshot }) =>
    ctx.snapshot.matches('used'),
  ),
});

function buildMachine({ name, machine }: StateSpec) {
  if (machine === 'nestedEach') {
    const each = probed('each', name, (ctx) => ({ kept: 0, [`turn${countOf(ctx) % 3}`]: 0 }));
    return nestedEach(child, { each });
  }
  return machine && nested(child, { input: probed('childInput', name) });
}

function buildState(tree: TreeSpec, state: StateSpec): object {
  const { name, kind, initial, children, handlers } = state;
  if (isHistory(state)) return { history: kind };

  const handler = (trigger: Trigger) =>
    handlers[trigger] && buildHandler(handlers[trigger], name, trigger);
  const timed = (trigger: Trigger) =>
    handlers[trigger] && {
      ...handler(trigger),
      delay: probed('delay', name, (ctx) => 10 + 10 * (countOf(ctx) % 3)),
    };
  return {
    ...((kind === 'parallel' || kind === 'final') && { [kind]: true }),
    ...(state.holdsData && { data: probed('data', name, countOf) }),
    states: Object.fromEntries(children.map((key) => [key, buildState(tree, tree[key]!)])),
    initial: initial && (state.effect ? probed('initial', name, () => initial) : initial),
    on: {
      ...Object.fromEntries(MESSAGES.map((type) => [type, handler(type)])),
      'e.*': handler('b'),
    },
    always: handler('always'),
    after: timed('after'),
    idle: timed('idle'),
    onDone: handler('onDone'),
    onError: handler('onError'),
    onEnter: probed('onEnter', name),
    onExit: probed('onExit', name),
    effect: holdingsOf(state, 'effect').map(buildEffect),
    task: handlers.task && buildTask(handlers.task, name),
    machine: buildMachine(state),
    onSnapshot: state.machine && handlers.a && buildOnSnapshot(handlers.a, name),
  };
}

/**
 * Makes a real tree of a spec. What its machines do depends only on their data, their messages and
 * the probe in their `deps`, so two in the same place go on alike.
 */
export function buildTree(tree: TreeSpec): Tree<Random> {
  return defineUnchecked({
    ...buildState(tree, tree.root!),
    id: 'random',
    onTransition: probed('onTransition', 'root'),
    onStop: probed('onStop', 'root'),
  });
}
