import type { Schema } from '../types/schema.js';
import type { Key, Named, RootConfig } from '../types/state.js';
import type { StateDefinition, Tree } from '../types/tree.js';
import { indexTree } from './index-tree.js';

type Define<S extends Schema> = S extends { states: infer Name extends string }
  ? (config: RootConfig<S, Name>) => Tree<S>
  : <Name extends Key = never>(config: RootConfig<S, Name>) => Tree<Named<S, Name>>;

/** A state's name. The compiler quotes this alias to someone who writes `defineTree<Schema>({ … })`. */
type ForASchemaCallDefineTreeTwice = string | number;

/**
 * Checks a definition and returns a tree. Call it twice to give a schema: the first call takes the
 * type, and the second infers the state names.
 *
 * @example
 * const lamp = defineTree<{ messages: { type: 'toggle' } }>()({
 *   states: { off: { on: { toggle: 'on' } }, on: { on: { toggle: 'off' } } },
 * });
 */
export function defineTree<S extends Schema = Schema>(): Define<S>;
export function defineTree<Name extends ForASchemaCallDefineTreeTwice = never>(
  config: RootConfig<Schema, Name>,
): Tree<{ states: `${Name}` }>;
export function defineTree(...given: unknown[]): unknown {
  return given.length ? indexTree(given[0] as StateDefinition) : indexTree;
}
