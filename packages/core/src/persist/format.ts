import type { Checkpoint, TimerInfo, UnstartedWork } from '../index.js';

// A save is plain JSON that says where a machine is, and one table of the users' values that it
// refers to by position. One table for all keeps an object that two states share one object.
//
// From format 2 the table is JSON inside a string. A `jsonb` column would otherwise reorder its
// keys, and refuse text that holds a null character or half a surrogate pair.

export const FORMAT = 'treestate';
export const FORMAT_VERSION = 2;

/** In place of `running`, the status of a save whose machine went on and could not be written. */
export const BEHIND = 'behind';

export type Version = number | string | undefined;

/** A position in the table of values. */
export type Reference = number;

/** What tells one `after` or `idle` entry from another, in a later release too. */
export interface Timeout {
  /** Absent if a function gives it. */
  delay?: number;
  to?: string;
  label?: string;
}

/** The work that a state's definition had: its timeouts, and how many tasks and effects. */
export interface Work {
  after?: readonly Timeout[];
  idle?: readonly Timeout[];
  task?: number;
  effect?: number;
}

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
  timers: (Omit<TimerInfo, 'message' | 'name'> & {
    message: Reference;
    name?: string | Reference;
  })[];
  deferred: Reference[];
  replaying?: boolean;
  /** For each active state that has any. */
  work: Record<string, Work>;
  unstarted?: readonly UnstartedWork[];
  children: Record<string, { key?: string | Reference; done: boolean; machine: SavedMachine }[]>;
}

const ESCAPES: Record<string, string> = {
  '<': '\\u003C',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** With these escaped, a save is safe in a script element, and in an editor that mends line ends. */
export const escaped = (json: string): string =>
  json.replace(/[<\u2028\u2029]/g, (char) => ESCAPES[char]!);
