import { type DataKey, TreeStateError } from '../index.js';
import { ensure } from './util.js';

declare const keyType: unique symbol;

/** The key of any state. At run time a key is its state's name. */
export type Key<Input = unknown, HoldsData extends boolean = boolean> = string & {
  readonly [keyType]: { input: Input; holdsData: HoldsData };
};

/** The key of a state with no data. `Input` is what entering it requires. */
export type StateKey<Input = void, Name extends string = string> = Name & Key<Input, false>;

/** The key of a state that holds `Data`. `Input` is what entering it requires. */
export type DataStateKey<Data, Input = void> = DataKey<Data> & Key<Input, true>;

/**
 * Names a state that holds no data.
 *
 * @example
 * const off = stateKey('off');
 */
export function stateKey<Input = void, Name extends string = string>(
  name: Name,
): StateKey<Input, Name> {
  ensure(typeof name === 'string', undefined, 'A key needs a name.');
  return name as StateKey<Input, Name>;
}

/**
 * Names a state that holds data, and carries the data's type wherever the key is used.
 *
 * @example
 * const on = dataKey<{ since: number }>('on');
 * machine.data(on).value?.since;
 */
export function dataKey<Data, Input = void>(name: string): DataStateKey<Data, Input> {
  return stateKey(name) as string as DataStateKey<Data, Input>;
}

/** The key of every tree's top state. For a root with data, `builder.rootKey` has its type. */
export const rootKey: StateKey<void, 'root'> = 'root' as StateKey<void, 'root'>;

/**
 * An active state's data, from a context or a snapshot. It throws if the state is not active.
 *
 * @example
 * m.when((ctx) => dataOf(ctx, cart).items.length > 0, (m) => m.goTo(paying));
 */
export function dataOf<Data>(source: { readonly data: object }, key: DataKey<Data>): Data {
  const data = source.data as Record<string, Data>;
  if (Object.hasOwn(data, key)) return data[key]!;
  const problem = 'dataOf needs it to be active, with data. Check with matches first.';
  throw new TreeStateError('INACTIVE_STATE', problem, { state: key });
}
