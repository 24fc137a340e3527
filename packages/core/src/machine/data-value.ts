import type { Context } from '../step/context.js';
import { updateRequest } from '../step/step.js';
import { find } from '../tree/move.js';
import type { DataValue } from '../types/data-value.js';
import type { Engine } from './engine.js';
import { hasEnded } from './snapshot.js';

export function createDataValue(engine: Engine, state: string): DataValue<unknown> {
  const node = find(engine._configuration._tree._root, state);
  const read = (): unknown =>
    Object.hasOwn(engine._snapshot.data, state) ? engine._snapshot.data[state] : undefined;

  const subscribe = (listener: (value: unknown) => void): (() => void) => {
    let last = read();
    return engine._handle.subscribe(() => {
      if (!Object.is(last, read())) listener((last = read()));
    });
  };

  return Object.freeze({
    get value() {
      return read();
    },
    subscribe,
    update: (change: (data: unknown) => unknown) =>
      engine._receive(
        updateRequest(node, {
          when: (ctx: Context) => ctx.matches(state),
          run: (ctx: Context) => ctx.update(state, change),
        }),
      ),
    async *[Symbol.asyncIterator]() {
      const values = [read()];
      let wake: (() => void) | undefined;
      const stops = [
        subscribe((value) => values.push(value)),
        engine._handle.subscribe(() => wake?.()),
      ];
      try {
        while (values.length || !hasEnded(engine._status)) {
          if (values.length) yield* values.splice(0);
          else await new Promise<void>((resolve) => (wake = resolve));
        }
      } finally {
        for (const stop of stops) stop();
      }
    },
  });
}
