import type { Engine } from './engine.js';
import { OVERDUE } from './mailbox.js';
import type { Timer } from './timers.js';

/** What a machine and all those nested in it share about time. */
export interface Timetable {
  /** Every timer that has not been handed to its machine as overdue. */
  readonly _timers: Set<Timer>;
  /** No timer is overdue until the clock has passed this. It may be too early, but never too late. */
  _earliest: number;
  /** The timers found overdue, last first. */
  _overdue: Timer[];
  /** How many times in a row async work has begun, with no turn of the event loop between. */
  _laps: number;
  /** Resolves at the next turn of the event loop, once there have been many laps. */
  _turn?: Promise<void>;
}

export const timetableOf = (engine: Engine): Timetable =>
  (engine._timetable ??= { _timers: new Set(), _earliest: Infinity, _overdue: [], _laps: 0 });

/** Makes a timer overdue once the clock has passed `time`. */
export function setOverdueAfter(timer: Timer, time: number): void {
  timetableOf(timer._engine)._earliest = Math.min(
    timetableOf(timer._engine)._earliest,
    (timer._overdueAfter = time),
  );
}

/**
 * Hands the overdue timer with the earliest deadline to its machine, and returns it. They go one at
 * a time, since the step of one may cancel the next.
 */
export function deliverOverdue(engine: Engine): Timer | undefined {
  const timetable = timetableOf(engine);
  const now = engine._clock.now();
  if (timetable._earliest < now) {
    timetable._earliest = Infinity;
    timetable._overdue = [...timetable._timers]
      .filter((timer) => timer._overdueAfter < now || setOverdueAfter(timer, timer._overdueAfter))
      .sort(byDeadline)
      .reverse();
  }
  const timer = timetable._overdue.pop();
  if (timer) {
    timetable._timers.delete(timer);
    timer._engine._enqueue({ ...timer, _lane: OVERDUE });
  }
  return timer;
}

export const byDeadline = (a: Timer, b: Timer): number => a._info.deadline - b._info.deadline;

/** Delivers every overdue timer, if the machine is free to take a step. */
export function catchUp(engine: Engine): void {
  while (engine._timetable && engine._isFree && deliverOverdue(engine));
}

/** Whether timers are known to be overdue, without a look at the clock, as at a resume. */
export const hasOverdue = (engine: Engine): unknown =>
  timetableOf(engine)._earliest < 0 || timetableOf(engine)._overdue.length;
