import { DevalueError, stringify } from 'devalue';
import { type Checkpoint, type Machine, type Schema, type Tree, TreeStateError } from '../index.js';
import { checkSize, FORMAT, FORMAT_VERSION, type Reference, type SavedMachine } from './format.js';
import { checkOptions, codecOf, type Options, optionsIn, type SaveOptions } from './options.js';
import { clip, mapValues, quote, reasonOf } from './util.js';

/** A user's value, with what an error should say of it. */
interface Entry {
  readonly value: unknown;
  readonly state: string | undefined;
  readonly path: string;
  readonly fix: string;
}

const DATA_FIX = 'Give the state a codec, or omit it.';
const MESSAGE_FIX = 'Keep to plain data in messages that wait.';

/**
 * Writes where a machine is as JSON text, for `load`.
 *
 * @example
 * localStorage.setItem('checkout', save(machine, { omit: ['card'] }));
 */
export function save<S extends Schema>(
  machine: Machine<S>,
  options?: SaveOptions<NoInfer<S>>,
): string;
export function save(machine: Machine, options: Options = {}): string {
  if (typeof machine?.checkpoint !== 'function') {
    throw new TreeStateError('BAD_OPTION', 'save takes a machine. Make one with createMachine.');
  }
  checkOptions(machine.tree, options);
  return write(machine.tree, machine.checkpoint(), options);
}

export function write(tree: Tree, checkpoint: Checkpoint, options: Options): string {
  const entries: Entry[] = [];
  const machine = describe(tree, checkpoint, options, '', entries);
  const outline = JSON.stringify({ format: FORMAT, formatVersion: FORMAT_VERSION, ...machine });
  // devalue escapes `<` in the values. With the outline's escaped too, a save is safe in a script tag.
  const text = `${outline.slice(0, -1).replaceAll('<', '\\u003C')},"values":${tabulate(entries)}}`;
  checkSize(text);
  return text;
}

function describe(
  tree: Tree,
  { status, reason, active, data, history, timers, deferred, replaying, children }: Checkpoint,
  options: Options,
  prefix: string,
  entries: Entry[],
): SavedMachine {
  const refer = (value: unknown, path: string, fix: string, state?: string): Reference =>
    entries.push({ value, state, path: prefix + path, fix }) - 1;

  const encoded: string[] = [];
  const referToData = (value: unknown, state: string): Reference => {
    const codec = codecOf(tree, options, state);
    if (!codec) return refer(value, `data.${state}`, DATA_FIX, state);
    encoded.push(state);
    try {
      return refer(codec.encode(value), `data.${state}`, 'Mend what its codec returns.', state);
    } catch (cause) {
      const problem = `its codec could not encode its data: ${reasonOf(cause)}.`;
      throw new TreeStateError('CODEC_FAILED', problem, { state, cause });
    }
  };
  const kept = Object.entries(data).filter(([state]) => !options.omit?.includes(state));

  return {
    id: tree.id,
    version: tree.version,
    status,
    reason,
    active,
    data: mapValues(Object.fromEntries(kept), referToData),
    encoded,
    history,
    timers: timers.map((timer, i) => ({
      ...timer,
      message: refer(timer.message, `timers[${i}].message`, MESSAGE_FIX, timer.state),
    })),
    deferred: deferred.map((message, i) => refer(message, `deferred[${i}]`, MESSAGE_FIX)),
    replaying,
    children: mapValues(children, (brood, state) => {
      const nested = tree.states.get(state)?.config.machine?.tree;
      if (!nested) return [];
      return brood.map(({ key, done, checkpoint }) => {
        const path = `${prefix}children.${state}${key === undefined ? '' : `[${quote(key)}]`}.`;
        const machine = describe(nested, checkpoint, optionsIn(options, state), path, entries);
        return { key, done, machine };
      });
    }),
  };
}

function tabulate(entries: readonly Entry[]): string {
  try {
    return stringify(entries.map(({ value }) => value));
  } catch (error) {
    throw unsaveable(entries, error);
  }
}

function unsaveable(entries: readonly Entry[], error: unknown): TreeStateError {
  // devalue's error holds every value, so it is not passed on to whatever logs this one.
  const known = error instanceof DevalueError;
  const [, position, inner = ''] = (known && /^\[(\d+)\](.*)/s.exec(error.path)) || [];
  // A getter that throws, or data too deep for the stack, comes with no path.
  const entry = known ? entries[Number(position)] : entries.find(({ value }) => !canSave(value));
  const { state, path = 'the data', fix = DATA_FIX } = entry ?? {};
  const problem = `cannot save ${clip(path + inner)}: ${known ? kindOf(error.value) : reasonOf(error)}.`;
  return new TreeStateError('UNSAVEABLE', `${problem} ${fix}`, {
    state,
    ...(!known && { cause: error }),
  });
}

function canSave(value: unknown): boolean {
  try {
    return !!stringify(value);
  } catch {
    return false;
  }
}

function kindOf(value: unknown): string {
  if (typeof value !== 'object') return `it is a ${typeof value}`;
  const { name = 'Object' } = Object.getPrototypeOf(value)?.constructor ?? {};
  return name === 'Object'
    ? 'it has a symbol key, a __proto__ key or a then method'
    : `it is an instance of ${quote(name)}`;
}
