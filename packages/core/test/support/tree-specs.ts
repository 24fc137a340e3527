import fc from 'fast-check';

export const MESSAGES = ['a', 'b', 'c', 'd'] as const;
export type MessageType = (typeof MESSAGES)[number];

export interface HandlerSpec {
  to: string[];
  reenter: boolean | string | undefined;
  /** The parity of the root's count at which its guard passes, if it has a guard. */
  parity: 0 | 1 | undefined;
  form: 'transition' | 'function' | 'async';
  /** What a function returns in place of its move. */
  result: 'unhandled' | 'defer' | 'stop' | undefined;
  action: 'count' | 'post' | 'schedule' | 'repeat' | 'cancel' | undefined;
}

export const TRIGGERS = [
  ...MESSAGES,
  'always',
  'after',
  'idle',
  'task',
  'onDone',
  'onError',
] as const;
export type Trigger = (typeof TRIGGERS)[number];

export interface StateSpec {
  name: string;
  /** From the parent up to the root. */
  ancestors: string[];
  children: string[];
  kind: 'leaf' | 'compound' | 'parallel' | 'final' | 'shallow' | 'deep';
  initial: string | undefined;
  holdsData: boolean;
  effect: boolean;
  machine: 'nested' | 'nestedEach' | undefined;
  handlers: Partial<Record<Trigger, HandlerSpec>>;
}

/** A well-formed tree as plain data: its states by name, from `root`. */
export type TreeSpec = Record<string, StateSpec>;

export const isHistory = ({ kind }: StateSpec): boolean => kind === 'shallow' || kind === 'deep';

/** The children that can be active. */
export const substatesOf = (tree: TreeSpec, { children }: StateSpec): string[] =>
  children.filter((name) => !isHistory(tree[name]!));

/** The innermost state that is, or contains, both. */
export const commonAncestor = (tree: TreeSpec, a: StateSpec, b: StateSpec): StateSpec =>
  tree[[a.name, ...a.ancestors].find((name) => name === b.name || b.ancestors.includes(name))!]!;

// A sketch refers to states by numbers, which wrap around. So every sketch gives a well-formed tree,
// and a failing one shrinks freely.
const index = fc.nat(999);
const pick = <T>(items: readonly T[], n: number): T => items[n % items.length]!;

/** One of the values, `percent` times in a hundred. */
const sometimes = <const T>(
  percent: number,
  values: fc.Arbitrary<T>,
): fc.Arbitrary<T | undefined> =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: 100 - percent, arbitrary: fc.constant(undefined) },
    { weight: percent, arbitrary: values },
  );

const PLAIN = { noNullPrototype: true };

const handlerSketch = fc.record(
  {
    target: sometimes(85, index),
    toSpecial: sometimes(25, fc.constant(true)),
    secondTarget: sometimes(50, index),
    reenter: sometimes(25, fc.oneof(fc.constant(false as const), index)),
    parity: sometimes(25, fc.constantFrom(0, 1)),
    form: fc.constantFrom('transition', 'transition', 'function', 'function', 'async'),
    result: sometimes(
      20,
      fc.constantFrom('unhandled', 'unhandled', 'defer', 'defer', 'defer', 'stop'),
    ),
    action: sometimes(
      60,
      fc.constantFrom('count', 'count', 'post', 'schedule', 'repeat', 'cancel'),
    ),
  },
  PLAIN,
);

const FREQUENCY: Record<Trigger, number> = {
  a: 50,
  b: 50,
  c: 40,
  d: 30,
  always: 15,
  after: 20,
  idle: 8,
  task: 20,
  onDone: 50,
  onError: 25,
};

const stateSketch = fc.record(
  {
    parent: index,
    parallel: fc.boolean(),
    special: sometimes(45, fc.constantFrom('final', 'final', 'shallow', 'deep')),
    initial: sometimes(30, index),
    holdsData: fc.boolean(),
    effect: fc.boolean(),
    machine: sometimes(12, fc.constantFrom('nested', 'nestedEach')),
    handlers: fc.tuple(...TRIGGERS.map((trigger) => sometimes(FREQUENCY[trigger], handlerSketch))),
  },
  PLAIN,
);

type Sketched<A> = A extends fc.Arbitrary<infer T> ? T : never;

function shapeOf(sketches: Sketched<typeof stateSketch>[]): TreeSpec {
  const states: StateSpec[] = [];
  for (const { parent: n, special, holdsData, effect, machine } of sketches) {
    const parent = pick(
      states.filter((state) => state.kind !== 'final' && !isHistory(state)),
      n,
    ) as StateSpec | undefined;
    const name = parent ? `s${states.length}` : 'root';
    if (parent?.kind === 'leaf') {
      parent.kind = sketches[states.indexOf(parent)]!.parallel ? 'parallel' : 'compound';
    }
    // A first child is an ordinary state, and a region is never final.
    const fits = parent?.children.length && (special !== 'final' || parent.kind === 'compound');
    parent?.children.push(name);
    states.push({
      name,
      ancestors: parent ? [parent.name, ...parent.ancestors] : [],
      children: [],
      kind: (fits && special) || 'leaf',
      initial: undefined,
      holdsData: holdsData || !parent,
      effect,
      machine,
      handlers: {},
    });
  }
  return Object.fromEntries(states.map((state) => [state.name, state]));
}

function handlerOf(tree: TreeSpec, sketch: Sketched<typeof handlerSketch>): HandlerSpec {
  const { target, toSpecial, secondTarget, reenter, ...rest } = sketch;
  if (target === undefined) return { ...rest, to: [], reenter: undefined };

  // Left to chance, too few moves would go to history or complete a state below the root.
  const special = Object.values(tree).filter(
    (state) => isHistory(state) || (state.kind === 'final' && state.ancestors.length > 1),
  );
  const first = pick(toSpecial && special.length ? special : Object.values(tree), target);
  const elsewhere = Object.values(tree).filter((state) => {
    const common = commonAncestor(tree, first, state);
    return (
      common.kind === 'parallel' && ![first, state].some((end) => end === common || isHistory(end))
    );
  });
  const last =
    secondTarget !== undefined && elsewhere.length ? pick(elsewhere, secondTarget) : first;
  const shared = first.ancestors.filter((name) => last.ancestors.includes(name));
  return {
    ...rest,
    to: [...new Set([first.name, last.name])],
    reenter: typeof reenter === 'number' ? pick(shared, reenter) : reenter,
  };
}

function specOf(sketches: Sketched<typeof stateSketch>[]): TreeSpec {
  const tree = shapeOf(sketches);
  Object.values(tree).forEach((state, i) => {
    const { initial, handlers } = sketches[i]!;
    if (state.kind === 'compound' && initial !== undefined) {
      const inside = Object.values(tree).filter(({ ancestors }) => ancestors.includes(state.name));
      state.initial = pick(inside, initial).name;
    }
    if (isHistory(state)) return;
    TRIGGERS.forEach((trigger, n) => {
      if (handlers[n]) state.handlers[trigger] = handlerOf(tree, handlers[n]);
    });
  });
  return tree;
}

/** Trees of up to 20 states, with regions, history, final states and every kind of handler. */
export const treeSpecs: fc.Arbitrary<TreeSpec> = fc
  .noBias(fc.array(stateSketch, { minLength: 2, maxLength: 20, size: 'max' }))
  .map(specOf);
