import type { DepsOf, Message, Schema, Tree } from '../index.js';
import { tryCreate, trySend } from './deliver.js';
import { OpenRow } from './open-row.js';
import { readRow, untilWon } from './rows.js';
import { checkFields, ensure, settingsOf } from './settings.js';
import type { StoredMachines, StoredMachinesOptions } from './types.js';
import { wake } from './wake.js';

type RequiredDeps<S extends Schema> =
  Partial<DepsOf<S>> extends DepsOf<S> ? unknown : Required<Pick<StoredMachinesOptions<S>, 'deps'>>;

const MAX_KEY_LENGTH = 255;

/**
 * Keeps the machines of one tree in a database, one a row, for any number of workers to share.
 *
 * @example
 * const orders = storedMachines(order, { store, deps: { payments } });
 * await orders.create('A17', { cents: 450 });
 * await orders.send('A17', 'pay', { key: request.headers['idempotency-key'] });
 */
export function storedMachines<S extends Schema>(
  tree: Tree<S>,
  options: StoredMachinesOptions<NoInfer<S>> & RequiredDeps<NoInfer<S>>,
): StoredMachines<S>;
export function storedMachines(tree: Tree, options: StoredMachinesOptions): StoredMachines {
  const settings = settingsOf(tree, options);

  /** By row, the end of this process's last send. Sends that take turns do not race each other. */
  const lines = new Map<string, Promise<unknown>>();
  function inTurn<T>(id: string, work: () => Promise<T>): Promise<T> {
    const result = Promise.resolve(lines.get(id)).then(work);
    const leave = (): unknown => lines.get(id) === end && lines.delete(id);
    const end: Promise<unknown> = result.then(leave, leave);
    lines.set(id, end);
    return result;
  }

  return {
    async create(id, input) {
      checkId(id);
      return inTurn(id, () => untilWon(id, () => tryCreate(settings, id, input)));
    },

    async read(id) {
      checkId(id);
      const row = await readRow(settings, id);
      return row && (await OpenRow.open(settings, id, row)).machine.snapshot;
    },

    async send(id, given, sendOptions = {}) {
      checkId(id);
      checkFields(sendOptions, ['key']);
      const { key } = sendOptions;
      ensure(
        key === undefined || (typeof key === 'string' && key && key.length <= MAX_KEY_LENGTH),
        `key must be a string of 1 to ${MAX_KEY_LENGTH} characters.`,
      );
      const message = (typeof given === 'string' ? { type: given } : given) as Message;
      return inTurn(id, () => untilWon(id, () => trySend(settings, id, message, key)));
    },

    async wake(id, wakeOptions = {}) {
      checkId(id);
      checkFields(wakeOptions, ['at']);
      const { at } = wakeOptions;
      ensure(at === undefined || Number.isFinite(at), 'at must be a time in milliseconds.');
      return wake(settings, id, at);
    },
  };
}

const checkId = (id: unknown): void =>
  ensure(typeof id === 'string' && id, "A row's id must be a string that is not empty.");
