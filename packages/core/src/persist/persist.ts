import {
  type AnySchema,
  attachStore,
  type Checkpoint,
  type Machine,
  type Observer,
  type Schema,
  type StoreLink,
  type Tree,
  TreeStateError,
} from '../index.js';
import { Keeper } from './keeper.js';
import { load } from './load.js';
import { checkOptions, type Options } from './options.js';
import { resumable } from './resumable.js';
import { type Found, Slot } from './slot.js';
import { type Routine, type StorageOption, Store } from './storage.js';
import { reasonOf } from './util.js';

export interface PersistOptions<S extends Schema = AnySchema> extends Options<S> {
  key: string;
  /** As a function, `() => localStorage`, it is safe where storage is absent or blocked. */
  storage: StorageOption;
  /** Makes the machines of tabs that share the key follow each other. */
  sync?: boolean;
  /** Hears of saves that cannot be read or written. Default: the machine's `onError`. */
  onError?: (error: TreeStateError) => void;
}

/** Options for `createMachine` or `useMachine`. */
export interface Persistence<S extends Schema = AnySchema> {
  readonly from: () => Checkpoint<S> | undefined;
  readonly observers: readonly Observer[];
}

/**
 * Machine options that resume from a storage, write to it after each step, and clear it when the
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
  const { key, storage, sync = false, onError, ...options } = given;
  if (typeof sync !== 'boolean')
    throw new TreeStateError('BAD_OPTION', 'sync must be true or false.');
  checkOptions(tree, options);

  const loadText = (text: string): Checkpoint => resumable(tree, load(tree, text, options));
  const createSlot = (): Slot => new Slot(new Store(storage, key), key, tree.version, loadText);
  // These options may serve many machines. Each is attached straight after its `from` is called.
  let opening: Opening | undefined;

  const from = (): Checkpoint | undefined => {
    const slot = createSlot();
    const failures: TreeStateError[] = [];
    slot.store.onRetry = (failure) => failures.push(failure);
    const found = slot.store.inTurn(read(slot, failures));
    opening = { slot, found, failures };
    return found instanceof Promise ? undefined : found?.checkpoint;
  };

  const observer = attachStore((link) => {
    const opened = opening;
    opening = undefined;
    const keeper = new Keeper(link, opened?.slot ?? createSlot(), { key, sync, onError, options });
    const ready = opened && open(link, keeper, opened);
    const finish = (): Promise<void> => ready?.then(() => keeper.finish()) ?? keeper.finish();
    finishers.set(link.machine, [...(finishers.get(link.machine) ?? []), finish]);
    return {
      observer: (event) => keeper.observe(event),
      beforeStop: () => keeper.pace.flush(),
      beforeTimer: () => keeper.beforeTimer(),
    };
  });

  return { from, observers: [observer] };
}

const finishers = new WeakMap<Machine, (() => Promise<void>)[]>();

/**
 * Resolves once the storage holds all that a machine made with `persist` has done so far. A write
 * that had failed is tried again, and this rejects if it fails again.
 *
 * @example
 * machine.send('pay');
 * await saved(machine);
 * location.assign(bankUrl);
 */
export function saved<S extends Schema>(machine: Machine<S>): Promise<void>;
export async function saved(machine: Machine): Promise<void> {
  if (machine?.owner) return saved(machine.owner.machine);
  const all = finishers.get(machine);
  if (!all)
    throw new TreeStateError('BAD_OPTION', 'saved takes a machine that was made with persist.');
  await Promise.all(all.map((finish) => finish()));
}

/** A machine's first read, which finds nothing if it fails. */
interface Opening {
  readonly slot: Slot;
  readonly found: Found | undefined | Promise<Found | undefined>;
  readonly failures: TreeStateError[];
}

function* read(slot: Slot, failures: TreeStateError[]): Routine<Found | undefined> {
  try {
    return yield* slot.read();
  } catch (error) {
    failures.push(error as TreeStateError);
    return undefined;
  }
}

/** Returns a promise if the machine has to wait for its read. */
function open(link: StoreLink, keeper: Keeper, opening: Opening): Promise<void> | undefined {
  const { slot, found, failures } = opening;
  const begin = (origin: Found | undefined): void => {
    keeper.origin = origin;
    failures.forEach(keeper.reporter.add);
  };
  if (!found || found instanceof Promise || slot.store.isWebStorage) link.hideFromServer();
  if (!(found instanceof Promise)) return void begin(found);

  const resume = link.wait();
  return found.then((origin) => {
    begin(origin);
    try {
      resume(origin?.checkpoint);
    } catch (cause) {
      // A state's `data` function threw, and there is no caller of `createMachine` left to hear it.
      const problem = `The save cannot be resumed: ${reasonOf(cause)}.`;
      const error = new TreeStateError('BAD_CHECKPOINT', problem, { cause });
      begin(slot.accept({ ...origin!, checkpoint: undefined, error }));
      resume();
    }
  });
}
