import type { Json, Path } from '../../values/index.js';
import type { Question } from './explanation.js';

export type PlainMessage = { readonly type: string; readonly [field: string]: Json };

/** What a panel can ask of one machine, if that lists it among its `commands`. */
export type RunCommand =
  | { readonly type: 'send'; readonly message: PlainMessage }
  /** Takes its whole family back to where they had settled after the step with this number. */
  | { readonly type: 'travel'; readonly step: number }
  /** Delivers a timer now. `timer` is an activity's `id`. */
  | { readonly type: 'fire'; readonly timer: number }
  /** Replaces a part of its data. The path begins with a state's name. */
  | { readonly type: 'edit'; readonly path: Path; readonly value: Json }
  /** Asks which arrows the guards would refuse these messages, and changes nothing. */
  | { readonly type: 'probe'; readonly messages: readonly PlainMessage[] }
  /** Asks for a test that repeats its family's steps, from one number to another. */
  | { readonly type: 'writeTest'; readonly since?: number; readonly until?: number };

export const RUN_COMMANDS = ['send', 'travel', 'fire', 'edit', 'probe', 'writeTest'] as const;

export type Command =
  | (RunCommand & { readonly run: number })
  /** While a source is paused it keeps no steps, but still says where its machines are. */
  | { readonly type: 'pause'; readonly isPaused: boolean };

export interface Reply {
  /** Why the command was not carried out, in words for the reader. */
  readonly problem?: string;
  /** For `send` and `edit`, what became of it. */
  readonly outcome?: string;
  /** For `probe`, the handlers that would be asked about each message, and their verdicts. */
  readonly answers?: readonly (readonly Question[])[];
  /** For `writeTest`. */
  readonly text?: string;
}
