// Finds events that wait for each other in a circle, and fails one so that the rest can go on.
import { TreeStateError } from '../index.js';
import type { Use } from './promises.js';

/** An event or a transaction. It waits in a line, or for what its running callback waits for. */
export interface Waiter {
  readonly name: string;
  /** The status in which an event found its record. */
  state: string | undefined;
  place: Place | undefined;
  callback: Callback | undefined;
}

/** A place in a line. */
export interface Place {
  readonly blockers: () => readonly Waiter[];
  /** Ends the turn in front if only its `after` is left, and says whether it did. */
  readonly overtake: () => boolean;
  readonly leave: (error: Error) => void;
}

/** One run of a callback. */
export interface Callback {
  /** Such as `perform`. */
  readonly name: string;
  readonly waits: Map<Waiter, Use>;
  readonly onEnd: Set<() => void>;
  /** Lets its event go on without it. */
  readonly abandon: () => void;
  /** It was part of a deadlock, so it fails with this whatever it returns. */
  error?: Error;
}

/** `from` waits for `to`: in a callback or, if there is none, in a line. */
interface Wait {
  readonly from: Waiter;
  readonly to: Waiter;
  readonly callback?: Callback;
  readonly use?: Use;
}

/**
 * How many milliseconds a circle must last. An `await` may be in a function that the callback
 * started and does not wait for, and a bare `then` seldom holds it up. JavaScript does not show
 * which, so the callback gets time to end by itself.
 */
const PATIENCE = { awaited: 300, chained: 10_000 };

/** Call it whenever a new wait leads to or from `start`. */
export function checkForDeadlock(start: Waiter): void {
  const awaited = circleThrough(start, ({ use }) => use !== 'chained');
  const circle = awaited ?? circleThrough(start, () => true);
  if (!circle) return;
  if (circle.some(({ from }) => from.place?.overtake())) return checkForDeadlock(start);

  // A callback that has been stuck once gets no more time, or a loop in it would crawl.
  if (awaited?.some(({ callback }) => callback?.error)) {
    breakCircle(circle);
    return checkForDeadlock(start);
  }
  const onEnd = circle.find(({ callback }) => callback)?.callback?.onEnd;
  const lookAgain = (): void => {
    clearTimeout(timer);
    onEnd?.delete(lookAgain);
    checkForDeadlock(start);
  };
  const timer = setTimeout(
    () => {
      if (circle.every(stillWaits)) breakCircle(circle);
      lookAgain();
    },
    awaited ? PATIENCE.awaited : PATIENCE.chained,
  );
  onEnd?.add(lookAgain);
}

function waitsOf(from: Waiter): Wait[] {
  const { place, callback } = from;
  if (place) return place.blockers().map((to) => ({ from, to }));
  return callback ? [...callback.waits].map(([to, use]) => ({ from, to, callback, use })) : [];
}

const stillWaits = ({ from, to, callback }: Wait): boolean =>
  callback
    ? from.callback === callback && callback.waits.has(to)
    : !!from.place?.blockers().includes(to);

/** The shortest circle of waits that begins and ends at `start`. */
function circleThrough(start: Waiter, counts: (wait: Wait) => boolean): Wait[] | undefined {
  const reachedBy = new Map<Waiter, Wait | undefined>([[start, undefined]]);
  for (const waiter of reachedBy.keys()) {
    for (const wait of waitsOf(waiter).filter(counts)) {
      if (wait.to === start) {
        const circle: Wait[] = [];
        for (let last: Wait | undefined = wait; last; last = reachedBy.get(last.from)) {
          circle.push(last);
        }
        return circle.reverse();
      }
      if (!reachedBy.has(wait.to)) reachedBy.set(wait.to, wait);
    }
  }
  return undefined;
}

/**
 * Fails one event that has not begun, and the callbacks that lead up to it. Those of another
 * caller, which only stand in line behind them, go on.
 */
function breakCircle(circle: readonly Wait[]): void {
  const queued = circle.findIndex(({ callback }) => !callback);
  const rotated = [...circle.slice(queued + 1), ...circle.slice(0, queued + 1)];
  const first = rotated.slice(0, -1).findLastIndex(({ callback }) => !callback) + 1;
  const failing = rotated.slice(first);

  const error = errorFor([...failing, ...rotated.slice(0, first)]);
  for (const { callback } of failing) if (callback) callback.error ??= error;
  const { from, callback } = failing[failing.length - 1]!;
  // With nobody in a line, callbacks await the promises of each other's running events.
  if (callback) callback.abandon();
  else from.place!.leave(error);
}

function errorFor(circle: readonly Wait[]): Error {
  const links = circle.map(({ to, callback }) =>
    callback ? `waits in ${callback.name} for ${to.name}` : `is in line behind ${to.name}`,
  );
  const { name, state } = circle[0]!.from;
  const problem = `${name} would wait for itself: it ${links.join(', which ')}. Send one of these events without waiting for it, or from the first one's after.`;
  return new TreeStateError('BAD_DEFINITION', problem, { state });
}
