import { errorOf, fail } from '../base/errors.js';
import * as say from '../base/wording.js';
import { checkDelay } from '../tree/checks.js';
import type { Machine } from '../types/machine.js';
import type { Schema } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import { setAlarm } from './clock.js';
import { hasEnded } from './snapshot.js';

export interface WaitForOptions {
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
  { signal, timeout = Infinity }: WaitForOptions = {},
): Promise<Snapshot<S>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    checkDelay(undefined, timeout);

    const releases: (() => void)[] = [];
    const settle = <T>(outcome: (value: T) => void, value: T): void => {
      for (const release of releases) release();
      outcome(value);
    };
    const check = (snapshot: Snapshot<S>): void => {
      try {
        if (predicate(snapshot)) settle(resolve, snapshot);
        else if (hasEnded(snapshot.status)) {
          fail('ENDED', undefined, say.ended('waitFor'));
        }
      } catch (error) {
        settle(reject, error);
      }
    };
    const abort = (): void => settle(reject, signal!.reason);
    const timeOut = (): void =>
      settle(reject, errorOf('TIMEOUT', undefined, say.waitedTooLong('waitFor', timeout)));

    const { clock } = machine;
    signal?.addEventListener('abort', abort);
    releases.push(machine.subscribe(check), () => signal?.removeEventListener('abort', abort));
    if (timeout < Infinity) releases.push(setAlarm(clock, clock.now() + timeout, timeOut));
    check(machine.snapshot);
  });
}
