import { misspelt } from '../base/text.js';
import {
  type AnySchema,
  type Checkpoint,
  type DataName,
  type DataOf,
  type NameOf,
  type Schema,
  type Tree,
  TreeStateError,
} from '../index.js';
import { holdsData, isRecord, own, stateOf } from './util.js';

/**
 * Turns a state's data into something that can be saved, and back.
 *
 * @example
 * const money: Codec<Money, number> = { encode: (m) => m.cents, decode: (c) => new Money(c) };
 */
export interface Codec<Data = unknown, Stored = unknown> {
  encode(data: Data): Stored;
  decode(stored: Stored): Data;
}

/** The part of the Standard Schema interface that `load` uses. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
  };
}

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Codecs<S> = { readonly [Name in DataName<S>]?: Codec<DataOf<S, Name>> };

/** The schema of the machines nested in a state, if the schema declares them. */
type ChildOf<S, Name> = S extends { children: Record<Name & string, infer Declared> }
  ? Declared extends Tree<infer Child> | Record<string, Tree<infer Child>>
    ? Child
    : AnySchema
  : AnySchema;

export interface SaveOptions<S extends Schema = AnySchema> {
  /** By state name. One given here replaces the state's own `meta.codec`. */
  codecs?: Codecs<S>;
  /** States whose data is never written, and is initialised afresh on resuming. */
  omit?: readonly DataName<S>[];
  /** By state name, the same options for the machines nested there. */
  children?: { readonly [Name in NameOf<S>]?: SaveOptions<ChildOf<S, Name>> };
}

export interface LoadOptions<S extends Schema = AnySchema> {
  /** By state name. One given here replaces the state's own `meta.codec`. */
  codecs?: Codecs<S>;
  /** Upgrades a save of an earlier `version`. It takes and returns data in its encoded form. */
  migrate?: (checkpoint: Checkpoint, savedVersion: number | string | undefined) => Checkpoint;
  /** By state name, a Standard Schema (Zod, Valibot) whose output becomes the state's data. */
  schemas?: { readonly [Name in DataName<S>]?: StandardSchema<DataOf<S, Name>> };
  /** By state name, the same options for the machines nested there. */
  children?: { readonly [Name in NameOf<S>]?: LoadOptions<ChildOf<S, Name>> };
}

/** One object may serve for both directions. */
export interface Options<S extends Schema = AnySchema>
  extends Omit<SaveOptions<S>, 'children'>, Omit<LoadOptions<S>, 'children'> {
  /** By state name, the same options for the machines nested there. */
  children?: { readonly [Name in NameOf<S>]?: Options<ChildOf<S, Name>> };
}

const FIELDS = ['codecs', 'omit', 'migrate', 'schemas', 'children'];

function ensure(condition: unknown, problem: string, state?: string): asserts condition {
  if (!condition) throw new TreeStateError('BAD_OPTION', problem, { state });
}

const isCodec = (codec: Partial<Codec> | undefined): codec is Codec =>
  typeof codec?.encode === 'function' && typeof codec.decode === 'function';

/** A misspelt `omit` would write a secret, so nothing in the options is passed over. */
export function checkOptions(tree: Tree, options: Options, outer: [Tree, Options][] = []): void {
  // Options for trees that nest each other may refer to each other too.
  if (outer.some(([other, given]) => other === tree && given === options)) return;
  ensure(tree?.states instanceof Map, 'Expected a tree. Make one with defineTree.');
  ensure(isRecord(options as unknown), 'The options must be an object.');
  for (const field of Object.keys(options)) {
    if (FIELDS.includes(field)) continue;
    throw new TreeStateError('BAD_OPTION', `Unknown option ${misspelt(field, FIELDS)}`);
  }
  const { omit = [], codecs = {}, schemas = {}, children = {}, migrate } = options;
  ensure(Array.isArray(omit), 'omit must be a list of state names.');
  ensure(
    [codecs, schemas, children].every(isRecord),
    'Give codecs, schemas and children by state.',
  );
  ensure(!migrate || typeof migrate === 'function', 'migrate must be a function.');

  const fix = 'For a state of a nested machine, use the children option.';
  const named = { omit, codecs: Object.keys(codecs), schemas: Object.keys(schemas) };
  for (const [field, names] of Object.entries(named)) {
    for (const name of names) {
      const state = stateOf(tree, String(name), field, fix);
      ensure(holdsData(state), `named in ${field}, but it has no data. Name one that has.`, name);
    }
  }
  for (const [name, schema] of Object.entries(schemas)) {
    ensure(!schema || schema['~standard']?.validate, 'expected a Standard Schema.', name);
  }
  for (const name of Object.keys(codecs)) codecOf(tree, options, name);
  for (const name of Object.keys(children)) {
    const { machine } = stateOf(tree, name, 'children', fix).config;
    ensure(machine, 'named in children, but it has no nested machine.', name);
    checkOptions(machine.tree, optionsIn(tree, options, name), [...outer, [tree, options]]);
  }
}

export function codecOf(tree: Tree, options: Options, name: string): Codec | undefined {
  const codec = own(options.codecs, name) ?? tree.states.get(name)?.config.meta?.codec;
  if (codec === undefined) return undefined;
  ensure(isCodec(codec as Partial<Codec>), 'its codec needs encode and decode functions.', name);
  return codec as Codec;
}

/** The options for the machines nested in a state. A tree that nests itself keeps its own. */
export const optionsIn = (tree: Tree, options: Options, name: string): Options =>
  own(options.children, name) ??
  (tree.states.get(name)?.config.machine?.tree === tree ? options : {});
