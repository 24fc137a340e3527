import { fail } from '../base/errors.js';
import { EMPTY, NONE } from '../base/values.js';
import type { PartialCheckpoint } from '../types/checkpoint.js';
import type { TimerInfo } from '../types/clock.js';
import type { Machine } from '../types/machine.js';
import { checkpointOf } from './checkpoint.js';
import { engineOf } from './handle.js';
import { withNested } from './nesting.js';
import type { Timer } from './timers.js';
import { setOverdueAfter } from './timetable.js';

/** How many times `runDue` goes on to timers that its own steps have set with no delay. */
const MAX_PASSES = 100_000;

/**
 * Delivers every timer that is due now, earliest first, in a machine and those nested in it. A
 * machine that is busy, or has not started, takes them as soon as it is free.
 *
 * @example
 * const machine = createMachine(order, { from: load(order, row.save), passive: true }).start();
 * runDue(machine);
 */
export function runDue(machine: Machine): void {
  const engine = engineOf(machine, 'runDue');
  const clock = engine._clock;
  const began = clock.now();
  const seen = new WeakSet<Timer>();
  // A repeating timer gets one delivery, however long its step takes.
  const isDue = (timer: Timer): boolean =>
    !seen.has(timer) && timer._info.deadline <= (timer._info.repeat ? began : clock.now());
  const dueTimers = (): Timer[] =>
    withNested(engine).flatMap((each) => [...(each._timers?.values() ?? NONE)].filter(isDue));

  let due = dueTimers();
  for (let passes = 0; !passes || (due = dueTimers()).length; passes++) {
    if (passes > MAX_PASSES) fail('ENDLESS_TIMERS');
    for (const timer of due) {
      seen.add(timer);
      setOverdueAfter(timer, -Infinity);
    }
    // Overdue timers come before any job from outside, even one that then withdraws.
    engine._receive({ _message: { type: '$due' }, _claim: () => false });
  }
}

/**
 * Delivers one of a machine's own timers now, without moving its clock. A repeating timer counts its
 * next period from now. Returns `false`, and does nothing, if the timer is no longer running.
 *
 * @example
 * fireTimer(machine, machine.checkpoint().timers[0]);
 */
export function fireTimer(machine: Machine, timer: TimerInfo): boolean {
  const engine = engineOf(machine, 'fireTimer');
  const running = [...(engine._timers?.values() ?? NONE)].find((each) => each._info === timer);
  if (running) engine._receive(running);
  return !!running;
}

/**
 * When the first timer of a machine, or of one nested in it, is due by the machine's clock.
 *
 * @example
 * const wakeAt = nextDeadline(machine); // undefined if there is no timer
 */
export function nextDeadline(machine: Machine): number | undefined {
  const earliest = earliestIn(checkpointOf(engineOf(machine, 'nextDeadline')));
  return earliest < Infinity ? earliest : undefined;
}

/** A checkpoint also has the timers of a resumed machine that has not started. */
const earliestIn = ({ timers = NONE, children = EMPTY }: PartialCheckpoint): number =>
  [
    ...timers.map(({ deadline }) => deadline),
    ...Object.values(children).flatMap((list) => list.map((each) => earliestIn(each.checkpoint))),
  ].reduce((a, b) => Math.min(a, b), Infinity);
