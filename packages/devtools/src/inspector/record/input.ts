import type { Message, Result, TimerInfo } from '@treestate/core';
import type { Waypoint } from './bursts.js';
import type { Note } from './subject.js';

/** What a test must do to bring a step about. A step that the tree itself set off has none. */
export type Input =
  | { readonly kind: 'send'; readonly message: Message }
  /** `wasEarly` if it was fired before its time. */
  | { readonly kind: 'timer'; readonly timer: TimerInfo; readonly wasEarly: boolean }
  | TaskEnd
  | { readonly kind: 'update' }
  /** Nothing will bring it about again, so a test can only be put where it led. */
  | { readonly kind: 'jump' };

export interface TaskEnd {
  readonly kind: 'done' | 'failed';
  readonly state: string;
  readonly index: number | undefined;
  readonly label: string;
  readonly result: unknown;
}

/** A step of a Treestate machine. */
export interface LiveNote extends Note {
  readonly waypoint?: Waypoint;
  readonly input?: Input;
  /** A simulation answered for some of its code, so the tree alone would not repeat it. */
  readonly isStaged?: boolean;
  /** For a machine's start, the states that it entered. */
  readonly startedIn?: readonly string[];
  /** When it set its first timer, which can be a little before its own event. */
  began?: number;
}

/** What a task returned, if that is a handler's result, such as a `goTo`, and not a value. */
export function asResult(returned: unknown): Result | undefined {
  try {
    const { kind } = Object(returned) as Partial<Result>;
    const isShaped =
      KINDS.includes(kind!) && ['to', 'options'].every((key) => key in (returned as object));
    return isShaped ? (returned as Result) : undefined;
  } catch {
    return undefined;
  }
}

const KINDS = ['goTo', 'stay', 'unhandled', 'refuse', 'defer', 'stop'];
