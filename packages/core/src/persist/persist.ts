import {
  type AnySchema,
  type Checkpoint,
  createMachine,
  type Machine,
  type MachineEvent,
  type Observer,
  type Schema,
  type Tree,
  TreeStateError,
} from '../index.js';
import { load } from './load.js';
import { checkOptions, type Options } from './options.js';
import { write } from './save.js';
import { Slot, type StorageOption } from './slot.js';

export interface PersistOptions<S extends Schema = AnySchema> extends Options<S> {
  key: string;
  /** As a function, `() => localStorage`, it is safe where storage is absent or blocked. */
  storage: StorageOption;
  /** Hears of saves that cannot be read or written. Default: the machine's `onError`. */
  onError?: (error: TreeStateError) => void;
}

/** Options for `createMachine` or `useMachine`. */
export interface Persistence<S extends Schema = AnySchema> {
  readonly from: () => Checkpoint<S> | undefined;
  readonly observers: readonly Observer[];
}

/**
 * Machine options that resume from Web Storage, write to it after each step, and clear it when the
 * machine completes. Calling it reads nothing.
 *
 * @example
 * createMachine(checkout, { deps, ...persist(checkout, { key: 'cart', storage: localStorage }) });
 */
export function persist<S extends Schema>(
  tree: Tree<S>,
  options: PersistOptions<NoInfer<S>>,
): Persistence<S>;
export function persist(tree: Tree, given: PersistOptions): Persistence {
  if (typeof given?.key !== 'string') {
    throw new TreeStateError('BAD_OPTION', 'persist needs a key to keep the save under.');
  }
  const { key, storage, onError, ...options } = given;
  checkOptions(tree, options);

  const slot = new Slot(key, storage, (text) => resumable(tree, load(tree, text, options)));
  const unreported: TreeStateError[] = [];
  let lastFailure: string | undefined;

  const keep: Observer = (event) => {
    if (!mayHaveChanged(event)) return;
    const machine = topOf(event.machine);
    const checkpoint = machine.checkpoint();
    const finished = checkpoint.status === 'done' || endedItself(event);
    // Unmounting a view stops its machine. The save stays as it was while that ran.
    if (checkpoint.status !== 'running' && !finished) return;
    try {
      const produce = () => (finished ? undefined : write(machine.tree, checkpoint, options));
      slot.replace(produce, (error) => unreported.push(error));
      lastFailure = undefined;
    } catch (error) {
      const failure = error as TreeStateError;
      // A full storage fails at every step, and is news only once.
      if (failure.message !== lastFailure) unreported.push(failure);
      lastFailure = failure.message;
    }
  };

  // A throw is an observer's way to the machine's `onError`. It carries one error, and one event
  // can bring two: a save that was set aside, and a write that failed.
  const report = (): void => {
    const error = unreported.shift();
    if (error && onError) onError(error);
    else if (error) throw error;
  };

  return { from: () => slot.read(), observers: [keep, report, report] };
}

/** Timers, tasks and nested machines come and go within steps, so their events add nothing. */
function mayHaveChanged(event: MachineEvent): boolean {
  if (event.type === 'step') return event.outcome.status !== 'dropped';
  return event.type === 'restored' || (event.type === 'started' && !event.machine.owner);
}

const topOf = (machine: Machine): Machine =>
  machine.owner ? topOf(machine.owner.machine) : machine;

/** Whether a handler returned `stop()`, which is as final as completing. */
const endedItself = (event: MachineEvent): boolean =>
  event.type === 'step' && !event.machine.owner && event.outcome.snapshot?.reason === 'normal';

/**
 * Data that a save lacks is made afresh, and there is no input to make it from. If `createMachine`
 * were the first to find that out, it would throw at every reload.
 */
function resumable(tree: Tree, from: Checkpoint): Checkpoint {
  const isMadeAfresh = (name: string): boolean =>
    !Object.hasOwn(from.data, name) && typeof tree.states.get(name)!.config.data === 'function';
  try {
    if (from.active.some(isMadeAfresh)) createMachine(tree, { from });
  } catch (cause) {
    // Any other error may be for want of the real machine's `deps`.
    if (cause instanceof TreeStateError && cause.code === 'MISSING_INPUT') {
      const problem = 'its data is not in the save, and needs an input. Do not omit it.';
      throw new TreeStateError(cause.code, problem, { state: cause.state, cause });
    }
  }
  for (const [state, brood] of Object.entries(from.children)) {
    const { machine } = tree.states.get(state)!.config;
    for (const { checkpoint } of brood) resumable(machine!.tree, checkpoint);
  }
  return from;
}
