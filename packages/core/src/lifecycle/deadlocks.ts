// Finds events that wait for each other in a circle, and fails one so that the rest can go on.
import { TreeStateError } from '../index.js';

/** An event or a transaction. It waits in a line, or for what its running callback waits for. */
export interface Waiter {
  readonly name: string;
  /** The status in which an event found its record. */
  state: string | undefined;
  place: Place | undefined;
  callback: Callback | undefined;
}

/** A place in a line, for a record's turn or for a database's connection. */
export interface Place {
  readonly blockers: () => readonly Waiter[];
  /** A database may have other connections than the blockers hold, so this wait is only possible. */
  readonly isForConnection?: boolean;
  /** Whether that waiter's transaction holds the record, and this event is not part of it. */
  readonly isKeptBy?: (waiter: Waiter) => boolean;
  /** Ends the turn in front if only its `after` is left, and says whether it did. */
  readonly overtake: () => boolean;
  readonly leave: (error: Error) => void;
}

/**
 * How sure it is that a callback is held up by an event. An `await` may be in a function that the
 * callback started and does not wait for. It is `likely` on a host that cannot tell which.
 */
export const CERTAINTY = { possible: 0, likely: 1, certain: 2 } as const;

export interface Evidence {
  readonly certainty: number;
  /** Each looks into one `await`, and may then raise the certainty. */
  readonly probes: readonly (() => void)[];
}

/** One run of a callback. */
export interface Callback {
  /** Such as `perform`. */
  readonly name: string;
  readonly waits: Map<Waiter, Evidence>;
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
  readonly evidence?: Evidence;
}

/** How many milliseconds a callback gets to end by itself, if its circle is not certain. */
const PATIENCE = { likely: 300, possible: 10_000 };

/** A callback may come to await a function some time after it has started it. */
const PROBE_EVERY_MS = 100;

/** Call it whenever a wait that leads to or from `start` is new, or has become more certain. */
export function checkForDeadlock(start: Waiter): void {
  const possible = circleThrough(start, CERTAINTY.possible);
  if (!possible) return;
  const certain = circleThrough(start, CERTAINTY.certain);
  const likely = certain ?? circleThrough(start, CERTAINTY.likely);
  const circle = likely ?? possible;
  if (circle.some(({ from }) => from.place?.overtake())) return checkForDeadlock(start);

  // A callback that has been stuck once gets no more time, or a loop in it would crawl.
  if (certain || likely?.some(({ callback }) => callback?.error)) {
    breakCircle(circle);
    return checkForDeadlock(start);
  }
  const probe = (): void => {
    for (const { evidence } of circle) for (const each of evidence?.probes ?? []) each();
  };
  const ends = circle.flatMap(({ callback }) => callback?.onEnd ?? []);
  const lookAgain = (): void => {
    clearTimeout(timer);
    for (const onEnd of ends) onEnd.delete(lookAgain);
    checkForDeadlock(start);
  };
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    if (!circle.every(stillWaits)) return lookAgain();
    if (left <= 0) {
      breakCircle(circle);
      return lookAgain();
    }
    probe();
    timer = setTimeout(() => wait(left - PROBE_EVERY_MS), PROBE_EVERY_MS);
  };
  for (const onEnd of ends) onEnd.add(lookAgain);
  wait(likely ? PATIENCE.likely : PATIENCE.possible);
}

function waitsOf(from: Waiter): Wait[] {
  const { place, callback } = from;
  const evidence = place?.isForConnection
    ? { certainty: CERTAINTY.possible, probes: [] }
    : undefined;
  if (place) return place.blockers().map((to) => ({ from, to, evidence }));
  return [...(callback?.waits ?? [])].map(([to, evidence]) => ({ from, to, callback, evidence }));
}

const stillWaits = ({ from, to, callback }: Wait): boolean =>
  callback
    ? from.callback === callback && callback.waits.has(to)
    : !!from.place?.blockers().includes(to);

/** The shortest circle that begins and ends at `start`, of waits that are at least so certain. */
function circleThrough(start: Waiter, least: number): Wait[] | undefined {
  const counts = ({ evidence }: Wait): boolean => !evidence || evidence.certainty >= least;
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
  const links = circle.map(({ from, to, callback }) => {
    if (callback) return `waits in ${callback.name} for ${to.name}`;
    return from.place?.isForConnection
      ? `needs the connection held by ${to.name}`
      : `is in line behind ${to.name}`;
  });
  const { name, state } = circle[0]!.from;
  const problem = `${name} would wait for itself: it ${links.join(', which ')}. ${fixFor(circle)}`;
  return new TreeStateError('BAD_DEFINITION', problem, { state });
}

function fixFor(circle: readonly Wait[]): string {
  const waits = circle.filter(({ callback }) => !callback);
  const forConnection = waits.filter(({ from }) => from.place?.isForConnection);
  if (forConnection.length && forConnection.length < waits.length) {
    return 'Load the record inside the transaction, so that no other caller shares its object.';
  }
  return forConnection.length || waits.some(({ from, to }) => from.place?.isKeptBy?.(to))
    ? 'Inside a transaction, pass its tx to every event.'
    : "Send one of these events without waiting for it, or from the first one's after.";
}
