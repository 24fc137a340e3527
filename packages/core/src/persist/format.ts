import { type Checkpoint, type TimerInfo, TreeStateError } from '../index.js';

// A save is plain JSON that says where a machine is, and one table of the users' values that it
// refers to by position. One table for all keeps an object that two states share one object.

export const FORMAT = 'treestate';
export const FORMAT_VERSION = 1;

export type Version = number | string | undefined;

/** A position in the table of values. */
export type Reference = number;

/** What wrote a machine's part of a save. */
export interface Origin {
  id?: string;
  version?: Version;
  /** The states whose data went through a codec. */
  encoded: readonly string[];
}

export interface SavedMachine extends Origin {
  status: Checkpoint['status'];
  reason?: Checkpoint['reason'];
  active: readonly string[];
  data: Record<string, Reference>;
  history: Checkpoint['history'];
  timers: (Omit<TimerInfo, 'message'> & { message: Reference })[];
  deferred: Reference[];
  replaying?: boolean;
  children: Record<string, { key?: string; done: boolean; machine: SavedMachine }[]>;
}

const MAX_BYTES = 64 * 2 ** 20;

export function checkSize(text: string): void {
  // A UTF-16 unit is one to three bytes of UTF-8, so most texts need no counting.
  if (text.length * 3 <= MAX_BYTES) return;
  if (text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES) {
    throw new TreeStateError('SAVE_TOO_LARGE', 'The save is over 64 MB. Omit its largest data.');
  }
}
