import { listOf } from '../base/values.js';
import type { TimerKey, TimerOrder } from '../step/step.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { TimerInfo } from '../types/clock.js';
import type { Message } from '../types/schema.js';
import { setAlarm } from './clock.js';
import type { Engine } from './engine.js';
import { OUTSIDE } from './mailbox.js';
import { announce } from './observers.js';

export interface Timer {
  readonly owner: Node;
  readonly info: TimerInfo;
  readonly remove: (phase?: 'fired') => void;
}

/** A machine's timers. One that has no key is filed under its `info`. */
export type Timers = Map<TimerKey | TimerInfo, Timer>;

/** The `after` or `idle` rule that a saved timer stands for, if it is one. */
export function timedRule(owner: Node, message: Message): Rule | undefined {
  const { type, index } = message as Message & { index: number };
  return type === '$after' ? owner.after[index] : type === '$idle' ? owner.idle[index] : undefined;
}

export function setTimer(engine: Engine, { owner, delay, key, timer }: TimerOrder): void {
  const timers = (engine.timers ??= new Map() as Timers);
  if (key !== undefined) timers.get(key)?.remove();
  if (delay === Infinity) return;

  const { clock } = engine;
  const info = {
    state: owner.name,
    deadline: clock.now() + delay,
    ...(typeof key === 'string' && { name: key }),
    ...timer,
  } as TimerInfo;
  const { message, repeat, deadline } = info;
  const { releases } = engine.visitOf(owner);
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
    if (timers.get(slot)?.info !== info) return false;
    remove('fired');
    if (repeat) {
      const onTime = deadline + repeat > clock.now();
      const next = { message, repeat, ...(onTime && { deadline: deadline + repeat }) };
      setTimer(engine, { owner, delay: repeat, key, timer: next });
    }
    return true;
  };

  const rules = typeof key === 'object' ? listOf(key) : undefined;
  const disarm = engine.options.passive
    ? undefined
    : setAlarm(clock, deadline, () => engine.enqueue({ message, rules, claim }, OUTSIDE));
  timers.set(slot, { owner, info, remove });
  releases.add(remove);
  announce(engine, { type: 'timer', phase: 'set', timer: info });
}
