// What the store is asked, and the checks on its answers.
import { quote } from '../base/text.js';
import { TreeStateError } from '../index.js';
import { type Ledger, readLedger } from './ledger.js';
import { ensure, type Settings } from './settings.js';
import type { MachineRow, RowChange } from './types.js';

export interface Row extends Omit<MachineRow, 'ledger'> {
  readonly ledger: Ledger;
}

/** Each lost race means that another writer got through, so only a faulty store loses this many. */
const MAX_ATTEMPTS = 100;

export async function readRow({ store }: Settings, id: string): Promise<Row | undefined> {
  const row = await store.read(id);
  if (row == null) return undefined;
  ensure(
    Number.isSafeInteger(row.revision) && row.revision >= 1,
    'store.read must return one row, whose revision is a number from 1. Some drivers give a bigint column as text.',
  );
  return { revision: row.revision, save: row.save, ledger: readLedger(row) };
}

export async function writeRow(
  { store }: Settings,
  id: string,
  change: RowChange,
): Promise<boolean> {
  const written = await store.write(id, change);
  ensure(
    typeof written === 'boolean',
    'store.write must return true or false, such as rowCount === 1.',
  );
  return written;
}

/** What an attempt returns if another writer changed the row first. */
export const LOST: unique symbol = Symbol('lost');

export async function untilWon<T>(id: string, attempt: () => Promise<T | typeof LOST>): Promise<T> {
  for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
    const result = await attempt();
    if (result !== LOST) return result;
  }
  const problem = `Row ${quote(id)} was changed by another writer ${MAX_ATTEMPTS} times in a row. Try again, and check that store.write returns true when it has written.`;
  throw new TreeStateError('WRITE_CONFLICT', problem);
}
