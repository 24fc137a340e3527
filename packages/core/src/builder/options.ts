import type { Reading } from './contexts.js';
import type { Key } from './keys.js';
import type { Entering } from './state-types.js';
import type { OneOrMany } from './util.js';

interface Notes {
  /** What diagrams call it. */
  label?: string;
  /** What it is for. The tools show it. */
  description?: string;
  /** For `snapshot.hasTag`. */
  tags?: readonly string[];
  meta?: Readonly<Record<string, unknown>>;
}

interface Children<S, Input> {
  /** A descendant, several (one a region) or a function that picks. Default: the first child. */
  initial?: OneOrMany<Key> | ((ctx: Reading<S> & Entering<Input>) => OneOrMany<Key>);
  /** All its children are active together. */
  parallel?: boolean;
}

export interface LeafOptions extends Notes {
  /** Default: the root. */
  parent?: Key;
}

export interface StateOptions<S, Input> extends LeafOptions, Children<S, Input> {}

export interface HistoryOptions extends LeafOptions {
  /** Remembers the active states at every level, not only its parent's child. */
  deep?: boolean;
  /** Where it leads before its parent has been visited. */
  initial?: OneOrMany<Key>;
}

export interface TreeOptions<S, Input> extends Notes, Children<S, Input> {
  /** Names the tree in saves, logs and diagrams. */
  id?: string;
  /** Written into saves, so that `migrate` can upgrade old ones. */
  version?: number | string;
}

export interface WithCodec<Data> {
  /** How `save` and `load` turn its data into something that can be saved, and back. */
  codec?: { encode(data: Data): unknown; decode(stored: unknown): Data };
}

const NOTES = ['label', 'description', 'tags', 'meta'];

export const LEAF_FIELDS: string[] = ['parent', ...NOTES];
export const STATE_FIELDS: string[] = [...LEAF_FIELDS, 'initial', 'parallel'];
export const TREE_FIELDS: string[] = [...NOTES, 'initial', 'parallel', 'id', 'version'];
