import { isObject } from '../base/values.js';
import { TreeStateError } from '../index.js';
import type { MachineRow, Receipt } from './types.js';

/** One worker's right to run a row's tasks. */
export interface Lease {
  /** The revision whose write took it, which tells its holder from other workers. */
  readonly since: number;
  readonly until: number;
}

/** What a row must remember beside its save. */
export interface Ledger {
  /** Counts the writes that changed the machine, unlike those that only noted a key or a lease. */
  readonly changes: number;
  /** The latest keys, oldest first, each with the status of its message. */
  readonly keys: readonly (readonly [key: string, status: Receipt['status']])[];
  /** The tasks that have ended while their states stay active. A save would start them again. */
  readonly finished: readonly string[];
  readonly lease?: Lease;
  readonly wakeAt?: number;
}

const LEDGER_VERSION = 1;

export const NEW_LEDGER: Ledger = { changes: 0, keys: [], finished: [] };

export const writeLedger = (ledger: Ledger): string =>
  JSON.stringify({ ...ledger, ledgerVersion: LEDGER_VERSION });

export function readLedger({ ledger }: MachineRow): Ledger {
  if (ledger == null) return NEW_LEDGER;
  const parsed = typeof ledger === 'string' ? parse(ledger) : ledger;
  const version = isObject(parsed) ? parsed.ledgerVersion : undefined;
  if (typeof version === 'number' && version > LEDGER_VERSION) {
    const problem = "The row's ledger is from a later version of Treestate. Update this server.";
    throw new TreeStateError('NEWER_SAVE', problem);
  }
  if (version === LEDGER_VERSION && isLedger(parsed)) return parsed;
  const problem = "The row's ledger is damaged. Restore it, or set it to null to forget its keys.";
  throw new TreeStateError('SAVE_DAMAGED', problem);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isLedger(value: unknown): value is Ledger {
  const { changes, keys, finished, lease, wakeAt = 0 } = value as Record<string, unknown>;
  return (
    Number.isInteger(changes) &&
    Number.isFinite(wakeAt) &&
    isTextList(finished) &&
    finished.every((name) => isTaskName(parse(name))) &&
    Array.isArray(keys) &&
    keys.every((entry) => isTextList(entry) && entry.length === 2) &&
    (lease === undefined || (isObject(lease) && [lease.since, lease.until].every(Number.isFinite)))
  );
}

/** Only its places are read. The rest is compared. */
const isTaskName = (name: unknown): boolean =>
  Array.isArray(name) && Array.isArray(name[0]) && name[0].every(Array.isArray);

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');
