import { listOf } from '../base/values.js';
import type {
  Checkpoint,
  HandlerFields,
  StateInfo,
  TimerInfo,
  Tree,
  UnstartedWork,
} from '../index.js';
import type { Timeout, Work } from './format.js';
import type { Draft } from './shape.js';
import { lineage, mapValues, own } from './util.js';

// A save records the timeouts, tasks and effects that its states had. A later release can then tell
// those that it has added from those that have fired or begun.

export const TIMED = ['after', 'idle'] as const;
const STARTED = ['task', 'effect'] as const;

type Timed = (typeof TIMED)[number];

export function workOf(tree: Tree, active: readonly string[]): Record<string, Work> {
  const records = active.map((name) => [name, workIn(tree.states.get(name))] as const);
  return Object.fromEntries(records.filter(([, work]) => Object.keys(work).length));
}

function workIn(state: StateInfo | undefined): Work {
  const work: Work = {};
  for (const field of TIMED) {
    const entries = listOf(state?.config[field]);
    if (entries.length) work[field] = entries.map(timeoutOf);
  }
  for (const field of STARTED) {
    const { length } = listOf<unknown>(state?.config[field]);
    if (length) work[field] = length;
  }
  return work;
}

const timeoutOf = ({ delay, to, targets, label }: HandlerFields): Timeout => ({
  ...(Number.isFinite(delay) && { delay: delay as number }),
  ...((to ?? targets) && { to: listOf(to ?? targets).join(' ') }),
  ...(label && { label }),
});

/** Which entry a timer is for, unless it is a scheduled message. */
export function entryOf({ state, message }: TimerInfo): UnstartedWork | undefined {
  const field = TIMED.find((each) => message.type === `$${each}`);
  return field && { state, field, index: (message as unknown as UnstartedWork).index };
}

export const idOf = ({ state, field, index }: UnstartedWork): string =>
  `${field} ${index} ${state}`;

/**
 * Gives a draft's timers the places that their entries have in `tree`, and lists as unstarted what
 * the tree has gained. `entered` are the states that the saved machine was in, under any name.
 */
export function withNewWork(tree: Tree, draft: Draft, entered: readonly string[]): Draft {
  const { work = {}, status } = draft;
  if (status !== 'running') return draft;
  const states = mayBeActive(tree, draft.active);
  // `migrate` may have renamed one of these by hand, and so be resuming its work elsewhere.
  const lost = Object.keys(work).filter((name) => !tree.states.has(name));
  const running = new Set(draft.timers.flatMap((timer) => listOf(entryOf(timer)).map(idOf)));
  const moved = new Map<string, number>();
  const added: UnstartedWork[] = [];

  for (const state of states) {
    const { name } = state;
    const isKnown = entered.includes(name) || !!own(work, name);
    for (const field of TIMED) {
      const now = workIn(state)[field] ?? [];
      const before = (isKnown ? [name] : lost).flatMap((each) => own(work, each)?.[field] ?? []);
      const places = match(before, now);
      if (isKnown)
        places.forEach((to, index) => moved.set(idOf({ state: name, field, index }), to));
      now.forEach((_, index) => {
        const entry = { state: name, field, index };
        // `migrate` may have given it a timer.
        const isGiven = running.has(idOf(entry)) && (!isKnown || index >= before.length);
        if (!places.includes(index) && !isGiven) added.push(entry);
      });
    }
  }

  const placeOf = (entry: UnstartedWork): number => moved.get(idOf(entry)) ?? entry.index;
  const timers = draft.timers.flatMap((timer) => {
    const entry = entryOf(timer);
    if (!entry) return [timer];
    const index = placeOf(entry);
    return index < 0 ? [] : [{ ...timer, message: { ...timer.message, index } }];
  });
  const kept = (draft.unstarted ?? []).map((entry) => ({ ...entry, index: placeOf(entry) }));
  return withUnstarted({ ...draft, timers }, [
    ...kept.filter(({ index }) => index >= 0),
    ...added,
    ...neverBegun(states, draft),
  ]);
}

function withUnstarted(draft: Draft, entries: readonly UnstartedWork[]): Draft {
  const { unstarted: _, ...rest } = draft;
  const unstarted = [...new Map(entries.map((entry) => [idOf(entry), entry])).values()];
  return unstarted.length ? { ...rest, unstarted } : rest;
}

/** From the surest sign that two entries are the same one, to the least sure. */
const LIKENESSES: readonly ((a: Timeout, b: Timeout) => boolean)[] = [
  (a, b) => a.label === b.label && a.delay === b.delay && a.to === b.to,
  (a, b) => a.label !== undefined && a.label === b.label,
  (a, b) => a.delay === b.delay && a.to === b.to,
  (a, b) => a.to !== undefined && a.to === b.to,
  (a, b) => a.delay === b.delay,
  (a, b) => a.to === b.to,
];

/** For each earlier entry, its place now, or -1. */
function match(before: readonly Timeout[], now: readonly Timeout[]): number[] {
  const places = before.map(() => -1);
  for (const areAlike of LIKENESSES) {
    before.forEach((old, i) => {
      if (places[i]! >= 0) return;
      places[i] = now.findIndex((entry, j) => areAlike(old, entry) && !places.includes(j));
    });
  }
  return places;
}

/**
 * The tasks and effects of states where none had begun. Code cannot be recognised, so if any that
 * had begun is gone from its state, it may be any of these, and none is sure to be new.
 */
function neverBegun(states: readonly StateInfo[], { work = {}, unstarted = [] }: Draft) {
  return STARTED.flatMap((field) => {
    const begunIn = (name: string): number =>
      (own(work, name)?.[field] ?? 0) -
      unstarted.filter((entry) => entry.state === name && entry.field === field).length;
    const counts = new Map(states.map((state) => [state.name, workIn(state)[field] ?? 0]));
    if (Object.keys(work).some((name) => begunIn(name) > (counts.get(name) ?? 0))) return [];
    return [...counts]
      .filter(([state]) => begunIn(state) <= 0)
      .flatMap(([state, length]) =>
        Array.from({ length }, (_, index) => ({ state, field, index })),
      );
  });
}

/** The states listed, and any that the engine may fill in where `migrate` has left some out. */
function mayBeActive(tree: Tree, active: readonly string[]): StateInfo[] {
  const listed = new Set(active.flatMap((name) => lineage(tree.states.get(name))));
  const from = (state: StateInfo): StateInfo[] => {
    const chosen = !state.config.parallel && state.children.find((child) => listed.has(child));
    return [state, ...(chosen ? [chosen] : state.children).flatMap(from)];
  };
  return from(tree.states.get('root')!);
}

/**
 * Format 1 has no record of work. But a timeout that always leaves its state cannot have fired in a
 * visit that is still going on, so if it has no timer, it is new.
 */
export function withNewExits(tree: Tree, draft: Draft): Draft {
  if (draft.status !== 'running') return draft;
  const running = new Set(draft.timers.flatMap((timer) => listOf(entryOf(timer)).map(idOf)));
  const exitsOf = (state: StateInfo, field: Timed): UnstartedWork[] =>
    listOf(state.config[field]).flatMap((entry, index) =>
      !entry.when && listOf(entry.to).some((to) => excludes(tree.states.get(to), state))
        ? [{ state: state.name, field, index }]
        : [],
    );
  const added = mayBeActive(tree, draft.active)
    .flatMap((state) => TIMED.flatMap((field) => exitsOf(state, field)))
    .filter((entry) => !running.has(idOf(entry)));
  return withUnstarted(draft, [...(draft.unstarted ?? []), ...added]);
}

/** Whether two states cannot be active together. */
function excludes(target: StateInfo | undefined, state: StateInfo): boolean {
  const shared = lineage(target).find((each) => lineage(state).includes(each));
  const mayLeadBack = shared === state || shared === target || target?.config.history;
  return !!shared && !mayLeadBack && !shared.config.parallel;
}

/** A checkpoint without the timers that run by themselves, with no message from anyone. */
export const timeless = (checkpoint: Checkpoint): Checkpoint => ({
  ...checkpoint,
  timers: checkpoint.timers.filter((timer) => !timer.repeat && !entryOf(timer)),
  children: mapValues(checkpoint.children, (children) =>
    children.map((child) => ({ ...child, checkpoint: timeless(child.checkpoint) })),
  ),
});
