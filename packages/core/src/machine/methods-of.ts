import type { Machine } from '../types/machine.js';
import type { Outcome } from '../types/outcome.js';
import type { MessageOf, Schema, TypeOf, WithType } from '../types/schema.js';

type Method<S extends Schema, Payload> =
  Partial<Payload> extends Payload
    ? (payload?: Payload) => Outcome<S>
    : (payload: Payload) => Outcome<S>;

export type Methods<S extends Schema> = {
  readonly [Type in TypeOf<MessageOf<S>>]: Method<S, Omit<WithType<MessageOf<S>, Type>, 'type'>>;
};

/**
 * Gives a method per message, which takes the message's other fields.
 *
 * @example
 * const { press, rename } = methodsOf(machine);
 * press();
 * rename({ name: 'Ada' });
 */
export function methodsOf<S extends Schema>(machine: Machine<S>): Methods<S> {
  const { send } = machine as Machine;
  const methods: Record<string, unknown> = Object.create(null);
  // Message types exist only in the schema, so the methods are made as they are asked for.
  return new Proxy(methods, {
    get(_, type) {
      // With a `then`, awaiting the object would send a message and hang.
      if (typeof type !== 'string' || type === 'then') return undefined;
      return (methods[type] ??= (payload?: object) => send({ ...payload, type }));
    },
  }) as Methods<S>;
}
