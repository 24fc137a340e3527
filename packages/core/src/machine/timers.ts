import type { Mutable } from '../base/values.js';
import type { TimerKey, TimerOrder } from '../step/draft.js';
import type { Node } from '../tree/node.js';
import type { TimerInfo } from '../types/clock.js';
import { setAlarm } from './clock.js';
import type { Engine } from './engine.js';
import type { Job } from './mailbox.js';
import { announce } from './observers.js';
import { setOverdueAfter, timetableOf } from './timetable.js';

/** A running timer, and the step that it asks for. */
export interface Timer extends Job {
  readonly _engine: Engine;
  readonly _owner: Node;
  readonly _info: TimerInfo;
  _overdueAfter: number;
  readonly _remove: (phase?: 'fired') => void;
}

/** A machine's timers. One that has no key is filed under its info. */
export type Timers = Map<TimerKey | TimerInfo, Timer>;

/** A timer that is no later than this may be only waiting for the event loop. */
const GRACE_MS = 1000;

export function setTimer(engine: Engine, order: TimerOrder): void {
  engine._timers ??= new Map();
  engine._timers.get(order._key!)?._remove();
  if (order._delay === Infinity) return;

  const now = engine._clock.now();
  const info = {
    state: order._owner.name,
    deadline: now + order._delay,
    ...(typeof order._key === 'string' && { name: order._key }),
    ...order._info,
  } as Mutable<TimerInfo>;
  // A beat is never more than one period away, even if the clock has been set back.
  if (info.repeat) info.deadline = Math.min(info.deadline, now + info.repeat);
  const visit = engine._visitOf(order._owner);

  const remove = (phase: 'fired' | 'cancelled' = 'cancelled'): void => {
    disarm?.();
    engine._timers!.delete(order._key ?? info);
    timetableOf(engine)._timers.delete(timer);
    visit._releases.delete(remove);
    announce(engine, { type: 'timer', phase, timer: info });
  };

  // A timer stays on the books until its step begins. Until then it can be cancelled, it shows in
  // a checkpoint, and a repeating one cannot pile up behind a busy machine.
  const claim = (): boolean => {
    if (!visit._releases.has(remove)) return false;
    remove('fired');
    if (info.repeat) {
      // Beats that were missed are not made up for.
      const next = info.deadline + info.repeat;
      const deadline = next > engine._clock.now() ? next : Infinity;
      setTimer(engine, { ...order, _info: { ...info, deadline } });
    }
    return true;
  };

  const timer = {
    _message: info.message,
    _rules: typeof order._key === 'object' ? [order._key] : undefined,
    _claim: claim,
    _engine: engine,
    _owner: order._owner,
    _info: info,
    _remove: remove,
  } as Partial<Timer> as Timer;
  const disarm = engine._options.passive
    ? undefined
    : setAlarm(engine._clock, info.deadline, () => {
        timetableOf(engine)._laps = 0;
        engine._receive(timer);
      });
  // Only a timer from a checkpoint comes with a deadline that has passed.
  const wasDue = order._info!.deadline! <= now;
  setOverdueAfter(timer, wasDue ? -Infinity : info.deadline + GRACE_MS);
  timetableOf(engine)._timers.add(timer);
  engine._timers.set(order._key ?? info, timer);
  visit._releases.add(remove);
  announce(engine, { type: 'timer', phase: 'set', timer: info });
}
