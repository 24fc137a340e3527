import type { Context } from '../step/context.js';
import { find } from '../tree/move.js';
import { ruleOf } from '../tree/rule.js';
import type { Engine } from './engine.js';
import { OUTSIDE } from './mailbox.js';
import type { Outcome } from './outcome.js';
import { hasEnded } from './snapshot.js';

/**
 * One state's data, across all its visits. Iterating gives the current value and then each change,
 * until the machine ends.
 */
export interface DataValue<T> extends AsyncIterable<T | undefined> {
  /** `undefined` while the state is inactive. */
  readonly value: T | undefined;
  /** Hears each change of `value`. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (value: T | undefined) => void) => () => void;
  /** Replaces the data, as a step of its own. While the state is inactive that is `refused`. */
  readonly update: (change: (data: T) => T) => Outcome;
}

/** @internal */
export function createDataValue(engine: Engine, state: string): DataValue<unknown> {
  const { machine } = engine;
  const node = find(engine.configuration.tree.root, state);
  const read = (): unknown =>
    Object.hasOwn(engine.snapshot.data, state) ? engine.snapshot.data[state] : undefined;

  const subscribe = (listener: (value: unknown) => void): (() => void) => {
    let last = read();
    return machine.subscribe(() => {
      if (!Object.is(last, read())) listener((last = read()));
    });
  };

  return Object.freeze({
    get value() {
      return read();
    },
    subscribe,
    update(change: (data: unknown) => unknown) {
      const rule = ruleOf(node, {
        when: (ctx: Context) => ctx.matches(state),
        run: (ctx: Context) => ctx.update(state, change),
      });
      const message = { type: '$update', state };
      return engine.enqueue({ message, rules: [rule] }, OUTSIDE);
    },
    async *[Symbol.asyncIterator]() {
      const values = [read()];
      let wake: (() => void) | undefined;
      const stops = [subscribe((value) => values.push(value)), machine.subscribe(() => wake?.())];
      try {
        while (values.length || !hasEnded(engine.status)) {
          if (values.length) yield* values.splice(0);
          else await new Promise<void>((resolve) => (wake = resolve));
        }
      } finally {
        for (const stop of stops) stop();
      }
    },
  });
}
