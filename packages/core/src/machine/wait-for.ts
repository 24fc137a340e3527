import { errorOf, fail } from '../base/errors.js';
import { EMPTY, NONE } from '../base/values.js';
import { checkDelay } from '../tree/checks.js';
import type { Machine } from '../types/machine.js';
import type { Schema } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import { setAlarm } from './clock.js';
import type { Engine } from './engine.js';
import { engineOf, type MachineHandle } from './handle.js';
import { withNested } from './nesting.js';
import { hasEnded } from './snapshot.js';
import { catchUp } from './timetable.js';

export interface WaitOptions {
  signal?: AbortSignal;
  /** Milliseconds, by the machine's clock. */
  timeout?: number;
}

/**
 * Resolves with the first snapshot that matches, the current one included. Rejects if the machine
 * ends without one.
 *
 * @example
 * await waitFor(machine, (snapshot) => snapshot.matches('signedIn'), { timeout: 5000 });
 */
export function waitFor<S extends Schema>(
  machine: Machine<S>,
  predicate: (snapshot: Snapshot<S>) => boolean,
  options?: WaitOptions,
): Promise<Snapshot<S>> {
  return waitUntil('waitFor', machine, options, (resolve, reject) => {
    const check = (snapshot: Snapshot<S>): void => {
      try {
        if (predicate(snapshot)) resolve(snapshot);
        else if (hasEnded(snapshot.status)) fail('ENDED');
      } catch (error) {
        reject(error);
      }
    };
    return [machine.subscribe(check), () => check(machine.snapshot)];
  });
}

/**
 * Resolves with the snapshot once no task, async handler or queued message is left, in a machine or
 * in those nested in it. It does not wait for timers, effects or deferred messages.
 *
 * @example
 * machine.send('pay');
 * await settled(machine, { timeout: 10_000 });
 */
export function settled<S extends Schema>(
  machine: Machine<S>,
  options?: WaitOptions,
): Promise<Snapshot<S>> {
  return waitUntil('settled', machine, options, (resolve) => {
    const engine = engineOf(machine, 'settled');
    // Those last seen at work are asked first, so a large family is seldom searched whole.
    let working: Engine[] = [];
    const check = (): void => {
      catchUp(engine);
      while (working.length && !isWorking(working.at(-1)!)) working.pop();
      if (!working.length) working = withNested(engine).filter(isWorking);
      if (!working.length) resolve(machine.snapshot);
    };
    // By then the machine's code is off the stack, and its queue is empty unless a step holds it.
    let isPlanned = false;
    const checkSoon = async (): Promise<void> => {
      if (isPlanned) return;
      await (isPlanned = true);
      isPlanned = false;
      check();
    };
    return [machine.observe(checkSoon), checkSoon];
  });
}

const isWorking = (engine: Engine): boolean =>
  !!engine._paused || [...(engine._visits?.values() ?? NONE)].some((visit) => visit._tasks);

/** Begins to listen, and returns what ends that and what takes the first look. */
type Watch<T> = (
  resolve: (value: T) => void,
  reject: (error: unknown) => void,
) => [stop: () => void, look: () => unknown];

function waitUntil<T>(
  waiter: string,
  machine: Machine,
  { signal, timeout = Infinity }: WaitOptions = EMPTY,
  watch: Watch<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const releases: (() => void)[] = [];
    const settle =
      <V>(outcome: (value: V) => void) =>
      (value: V): void => {
        for (const release of releases.splice(0)) release();
        outcome(value);
      };
    // React Native's signals have no `reason`.
    const abort = (): void =>
      settle(reject)(
        signal!.reason ??
          Object.assign(new Error(`${waiter} was aborted.`), { name: 'AbortError' }),
      );
    const timeOut = (): void => {
      const isPassive = (machine as unknown as MachineHandle)._engine?._options.passive;
      const cause = isPassive ? (['passive'] as const) : NONE;
      settle(reject)(errorOf('TIMEOUT', undefined, timeout, waiter, ...cause));
    };

    if (signal?.aborted) return abort();
    checkDelay(undefined, timeout);
    const [stop, look] = watch(settle(resolve), settle(reject));
    const { clock } = machine;
    signal?.addEventListener('abort', abort);
    releases.push(stop, () => signal?.removeEventListener('abort', abort));
    if (timeout < Infinity) releases.push(setAlarm(clock, clock.now() + timeout, timeOut));
    look();
  });
}
