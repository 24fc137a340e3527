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
  const { _owner: owner, _key: key } = order;
  const timers = (engine._timers ??= new Map() as Timers);
  timers.get(key!)?._remove();
  if (order._delay === Infinity) return;

  const clock = engine._clock;
  const now = clock.now();
  const info = {
    state: owner.name,
    deadline: now + order._delay,
    ...(typeof key === 'string' && { name: key }),
    ...order._info,
  } as Mutable<TimerInfo>;
  const { message, repeat } = info;
  // Only a clock that has been set back puts the next beat further away than this.
  const deadline = (info.deadline = Math.min(info.deadline, now + (repeat ?? Infinity)));
  const releases = engine._visitOf(owner)._releases;
  const timetable = timetableOf(engine);
  const slot = key ?? info;

  const remove = (phase: 'fired' | 'cancelled' = 'cancelled'): void => {
    disarm?.();
    timers.delete(slot);
    timetable._timers.delete(timer);
    releases.delete(remove);
    announce(engine, { type: 'timer', phase, timer: info });
  };

  // A timer stays on the books until its step begins. Until then it can be cancelled, it shows in
  // a checkpoint, and a repeating one cannot pile up behind a busy machine.
  const claim = (): boolean => {
    if (timers.get(slot) !== timer) return false;
    remove('fired');
    if (repeat) {
      const onTime = deadline + repeat > clock.now();
      const next = { message, repeat, ...(onTime && { deadline: deadline + repeat }) };
      setTimer(engine, { ...order, _delay: repeat, _info: next });
    }
    return true;
  };

  const timer = {
    _message: message,
    _rules: typeof key === 'object' ? [key] : undefined,
    _claim: claim,
    _engine: engine,
    _owner: owner,
    _info: info,
    _remove: remove,
  } as Partial<Timer> as Timer;
  const disarm = engine._options.passive
    ? undefined
    : setAlarm(clock, deadline, () => {
        timetable._laps = 0;
        engine._receive(timer);
      });
  // Only a timer from a checkpoint comes with a deadline that has passed.
  const wasDue = order._info!.deadline! <= now;
  setOverdueAfter(timetable, timer, wasDue ? -Infinity : deadline + GRACE_MS);
  timetable._timers.add(timer);
  timers.set(slot, timer);
  releases.add(remove);
  announce(engine, { type: 'timer', phase: 'set', timer: info });
}
