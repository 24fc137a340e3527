import type { TimerKey, TimerOrder } from '../step/draft.js';
import type { Node } from '../tree/node.js';
import type { TimerInfo } from '../types/clock.js';
import { setAlarm } from './clock.js';
import type { Engine } from './engine.js';
import { announce } from './observers.js';

export interface Timer {
  readonly _owner: Node;
  readonly _info: TimerInfo;
  readonly _remove: (phase?: 'fired') => void;
}

/** A machine's timers. One that has no key is filed under its info. */
export type Timers = Map<TimerKey | TimerInfo, Timer>;

export function setTimer(engine: Engine, order: TimerOrder): void {
  const { _owner: owner, _key: key } = order;
  const timers = (engine._timers ??= new Map() as Timers);
  timers.get(key!)?._remove();
  if (order._delay === Infinity) return;

  const clock = engine._clock;
  const info = {
    state: owner.name,
    deadline: clock.now() + order._delay,
    ...(typeof key === 'string' && { name: key }),
    ...order._info,
  } as TimerInfo;
  const { message, repeat, deadline } = info;
  const releases = engine._visitOf(owner)._releases;
  const slot = key ?? info;

  const remove = (phase: 'fired' | 'cancelled' = 'cancelled'): void => {
    disarm?.();
    timers.delete(slot);
    releases.delete(remove);
    announce(engine, { type: 'timer', phase, timer: info });
  };

  // A timer stays on the books until its step begins. Until then it can be cancelled, it shows in
  // a checkpoint, and a repeating one cannot pile up behind a busy machine.
  const claim = (): boolean => {
    if (timers.get(slot)?._info !== info) return false;
    remove('fired');
    if (repeat) {
      const onTime = deadline + repeat > clock.now();
      const next = { message, repeat, ...(onTime && { deadline: deadline + repeat }) };
      setTimer(engine, { ...order, _delay: repeat, _info: next });
    }
    return true;
  };

  const rules = typeof key === 'object' ? [key] : undefined;
  const disarm = engine._options.passive
    ? undefined
    : setAlarm(clock, deadline, () =>
        engine._enqueue({ _message: message, _rules: rules, _claim: claim }),
      );
  timers.set(slot, { _owner: owner, _info: info, _remove: remove });
  releases.add(remove);
  announce(engine, { type: 'timer', phase: 'set', timer: info });
}
