import { listOf } from '../base/values.js';
import {
  type Checkpoint,
  type Machine,
  type Schema,
  type Tree,
  TreeStateError,
  type UnstartedWork,
} from '../index.js';
import { contradictionIn, isFinished } from './contradictions.js';
import { escaped, FORMAT, FORMAT_VERSION, type Reference, type SavedMachine } from './format.js';
import { checkOptions, codecOf, type Options, optionsIn, type SaveOptions } from './options.js';
import { mapValues, quote, reasonOf } from './util.js';
import { checkSize } from './size.js';
import { type Entry, writeTable } from './value-table.js';
import { entryOf, idOf, workOf } from './work.js';

/** PostgreSQL's `jsonb` refuses a null character, and half a surrogate pair. */
const UNSTORABLE = /[\0\ud800-\udfff]/u;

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
  const values = writeTable(entries);
  const whole = { format: FORMAT, formatVersion: FORMAT_VERSION, ...machine, values };
  const text = escaped(JSON.stringify(whole));
  checkSize(text);
  return text;
}

function describe(
  tree: Tree,
  given: Checkpoint,
  options: Options,
  prefix: string,
  entries: Entry[],
): SavedMachine {
  const checkpoint = settle(tree, given);
  const { status, reason, active, data, history, timers, deferred, children } = checkpoint;
  const work = workOf(tree, active);
  const problem =
    Number.isFinite(tree.version) || typeof tree.version !== 'number'
      ? contradictionIn({ ...checkpoint, work })
      : 'its version is not a finite number';
  if (problem) throw new TreeStateError('UNSAVEABLE', `Cannot save the machine: ${problem}.`);

  const refer = (value: unknown, path: string, fix: string, state?: string): Reference =>
    entries.push({ value, state, path: prefix + path, fix }) - 1;

  const nameOf = (name: string | undefined): string | Reference | undefined =>
    name !== undefined && UNSTORABLE.test(name) ? refer(name, 'a name', '') : name;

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
      name: nameOf(timer.name),
      message: refer(timer.message, `timers[${i}].message`, MESSAGE_FIX, timer.state),
    })),
    deferred: deferred.map((message, i) => refer(message, `deferred[${i}]`, MESSAGE_FIX)),
    replaying: checkpoint.replaying,
    work,
    unstarted: checkpoint.unstarted,
    children: mapValues(children, (machines, state) => {
      const nested = tree.states.get(state)?.config.machine?.tree;
      if (!nested) return [];
      return machines.map(({ key, done, checkpoint }) => {
        const path = `${prefix}children.${state}${key === undefined ? '' : `[${quote(key)}]`}.`;
        const machine = describe(
          nested,
          checkpoint,
          optionsIn(tree, options, state),
          path,
          entries,
        );
        return { key: nameOf(key), done, machine };
      });
    }),
  };
}

/**
 * Leaves out of a checkpoint what resuming would pass over. One that is taken in a listener or an
 * exit hook may show a machine halfway through its end, and one that has not started yet is
 * whatever it was given.
 */
function settle(tree: Tree, checkpoint: Checkpoint): Checkpoint {
  const { status, active, timers, deferred, replaying, unstarted = [] } = checkpoint;
  if (status === 'running' && isFinished(tree, active)) {
    return settle(tree, { ...checkpoint, status: 'done', reason: 'normal' });
  }
  if (status === 'done' || status === 'stopped') {
    return { ...checkpoint, timers: [], deferred: [], replaying: undefined, unstarted: undefined };
  }
  const exists = ({ state, field, index }: UnstartedWork): boolean =>
    active.includes(state) && index < listOf<unknown>(tree.states.get(state)!.config[field]).length;
  const waiting = unstarted.filter(exists);
  const isSetAfresh = new Set(waiting.map(idOf));
  return {
    ...checkpoint,
    timers: timers.filter((timer) => {
      const entry = entryOf(timer);
      return !entry || (exists(entry) && !isSetAfresh.has(idOf(entry)));
    }),
    replaying: (replaying && deferred.length > 0) || undefined,
    unstarted: waiting.length ? waiting : undefined,
  };
}
