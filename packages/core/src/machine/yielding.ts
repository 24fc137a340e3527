import { isPromise, type Mutable, NONE } from '../base/values.js';
import type { Scope } from '../step/scope.js';
import { setAlarm } from './clock.js';
import type { Engine } from './engine.js';
import type { Job } from './mailbox.js';
import { withNested } from './nesting.js';
import type { Timer } from './timers.js';

// Machines that share a save have the same timers. If all fired at once, each would make the move
// and run the next state's task. So all but the one that set a timer wait, and hear of its move.

/** A machine waits from one to three times this, by chance, in case the one that set it is gone. */
const LEAST_WAIT_MS = 250;
/** How much longer it waits for a store that is slow to say where the others are. */
const MOST_FOR_STORE_MS = 10_000;

export const timersIn = (engine: Engine): Timer[] =>
  withNested(engine).flatMap((each) => [...(each._timers?.values() ?? NONE)]);

/** Returns what makes a timer yield. All of one machine's wait alike, and so keep their order. */
export function yielder(beforeFiring: () => unknown): (timer: Timer) => void {
  const wait = Math.round(LEAST_WAIT_MS * (1 + 2 * Math.random()));
  return (timer) => delay(timer, wait, beforeFiring);
}

function delay(timer: Mutable<Timer>, wait: number, beforeFiring: () => unknown): void {
  const engine = timer._engine;
  const claim = timer._claim!;
  timer._claim = function (this: Job) {
    // An overdue timer is delivered as a copy, and cannot wait: a message may be right behind it.
    if (this !== timer) return claim();
    if (!engine._configuration._has(timer._owner)) return false;
    const visit = engine._visitOf(timer._owner);
    const fire = (): void => void engine._receive({ ...timer, _claim: claim });
    alarmInVisit(engine, visit, engine._clock.now() + wait, () => {
      const looked = beforeFiring();
      if (!isPromise(looked)) return fire();
      const disarm = alarmInVisit(engine, visit, engine._clock.now() + MOST_FOR_STORE_MS, fire);
      const fireNow = (): unknown => disarm() && fire();
      looked.then(fireNow, fireNow);
    });
    return false;
  };
}

/**
 * Gives a yielding timer that has no alarm one that only begins its wait. The usual alarm would first
 * deliver it as overdue, if it is due before the machine has heard of it, or while the computer sleeps.
 */
export function arm(timer: Mutable<Timer>): void {
  const { _engine: engine, _remove: remove } = timer;
  const claim = timer._claim!;
  const visit = engine._visitOf(timer._owner);
  const disarm = alarmInVisit(engine, visit, timer._info.deadline, () => timer._claim!());
  timer._remove = (phase) => (disarm(), remove(phase));
  timer._claim = function (this: Job) {
    disarm();
    return claim.call(this);
  };
}

/** An alarm that ends with a visit. The result cancels it, and says whether it was still set. */
function alarmInVisit(
  engine: Engine,
  visit: Scope,
  time: number,
  action: () => void,
): () => boolean {
  const clear = setAlarm(engine._clock, time, () => disarm() && action());
  const disarm = (): boolean => {
    clear();
    return !visit._ended && visit._releases.delete(disarm);
  };
  visit._releases.add(disarm);
  return disarm;
}
