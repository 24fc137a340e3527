// The playground has three parts. The page holds the editor. A sandboxed frame holds the inspector.
// A worker inside that frame runs the code, so that the frame can end it whatever it is doing.
import type { Command } from '../../packages/devtools/dist/inspector/protocol/commands.js';

export type ToFrame =
  | { readonly type: 'run'; readonly id: number; readonly code: string }
  | { readonly type: 'stop' }
  | { readonly type: 'theme'; readonly theme: 'light' | 'dark' };

/** A note is the playground's own word to the reader. */
export const LEVELS = ['log', 'warn', 'error', 'note'] as const;

export interface Line {
  readonly level: (typeof LEVELS)[number];
  readonly text: string;
}

export interface Problem {
  readonly text: string;
  readonly line?: number;
}

/** What a program has done since it was last asked. */
export interface News {
  readonly lines: readonly Line[];
  readonly problem?: Problem;
}

export type ToPage =
  | { readonly type: 'ready' }
  /** Sent at once, so that the page can tell that the frame still answers. */
  | { readonly type: 'accepted'; readonly id: number }
  | ({
      readonly type: 'news';
      readonly id: number;
      readonly isRunning: boolean;
      /** The inspector still shows an earlier run. */
      readonly isOutdated: boolean;
    } & News);

export type ToWorker =
  | { readonly type: 'run'; readonly code: string }
  | { readonly type: 'poll' }
  | {
      readonly type: 'command';
      readonly id: number;
      readonly source: number;
      readonly command: Command;
    };

export interface Report extends News {
  readonly type: 'report';
  /** For each of the inspector's sources, its updates as JSON. */
  readonly updates: readonly string[];
  /** Whether there is anything to show yet, or it is known that there will not be. */
  readonly isUnderWay: boolean;
}

export type FromWorker =
  | { readonly type: 'loaded' }
  /** Asks to be ended, for this reason. */
  | { readonly type: 'overrun'; readonly reason: string }
  | Report
  | { readonly type: 'reply'; readonly id: number; readonly reply: string };

/** Characters of one line of output that are kept. */
export const MAX_LENGTH = 4000;
/** Lines of output that are kept. */
export const MAX_LINES = 200;
/** Steps that are kept for each machine. */
export const MAX_STEPS = 500;
