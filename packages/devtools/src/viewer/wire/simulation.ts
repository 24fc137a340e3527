import type { Json } from '../../values/index.js';

// What a simulation leaves to the reader, and what the reader decides.

/** A guard, or a handler function, whose answer the reader can give in its place. */
export interface Choice {
  /** The same after a save, while it stays where it is in its tree. */
  readonly id: string;
  /** The name of the simulated machine that it belongs to, or is nested in. */
  readonly machine: string;
  readonly state: string;
  /** What sets it off, and its name if it has one. */
  readonly label: string;
  /** It has been seen to use a stand-in, so that its own answer means nothing. */
  readonly needsReader: boolean;
  readonly options: readonly string[];
  /** An index into `options`. */
  readonly chosen: number;
}

/** A task, or an invoked actor, that waits to be told how it ends. */
export interface PendingTask {
  readonly id: number;
  readonly machine: string;
  readonly state: string;
  readonly label: string;
  /** For a task that decides in code, the states that it may go to. */
  readonly targets: readonly string[];
}

export interface Questions {
  readonly choices: readonly Choice[];
  readonly tasks: readonly PendingTask[];
}

/** How a task ends. With no `value`, a stand-in takes its place. */
export type Ending =
  | { readonly how: 'finish'; readonly value?: Json; readonly target?: string }
  | { readonly how: 'fail'; readonly value?: Json }
  | { readonly how: 'run' };

export type Decision =
  | { readonly type: 'choice'; readonly id: string; readonly option: string }
  | { readonly type: 'task'; readonly id: number; readonly ending: Ending };
